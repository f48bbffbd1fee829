import { InputError } from "../support/errors.ts";
import { type Check, checkOptions, flag, oneOf, real, whole } from "../support/options.ts";

/** GIFA's parameters, with the paper's symbols. */
export interface GifaParameters {
  /** Iter: how many iterations `iterate` runs. Default: 400, as in the paper. */
  readonly iterations: number;
  /** N: the number of fireflies. Default: 100. */
  readonly population: number;
  /** η: the chance that a move ends with two sensors jumping at random. Default: 0.4, tuned. */
  readonly perturbation: number;
  /** k: how many fireflies are culled in each iteration. Default: 3, as in the paper. */
  readonly culled: number;
  /** h: the number of memory cells, less than half the elite. Default: 3, or as many as a smaller elite allows. */
  readonly memoryCells: number;
  /** η0: the chance that a firefly mutates. Default: 0.2, as in the paper. */
  readonly mutation: number;
  /** w: how many sensors the mutation of an ordinary firefly moves. Default: 2, as in the paper. */
  readonly mutationSize: number;
  /** z: how many of each ordinary group go up in an exchange. Default: 2, as in the paper, or 1 for an elite of 2 or 3. */
  readonly promoted: number;
  /** Nc: the iterations from one exchange to the next. Default: 2, tuned. */
  readonly exchangeEvery: number;
  /** Whether a firefly moves toward "each" brighter one in turn, or toward one at "random". Default: "each". */
  readonly attraction: "each" | "random";
  /** Whether `grade` forms the groups anew in every iteration, the paper's other reading. Default: false. */
  readonly regroup: boolean;
  /** Whether there are three groups; if not, the population is undivided. Default: true. */
  readonly grading: boolean;
  /** Whether `immune` does anything. Default: true. */
  readonly immunity: boolean;
  /** Whether `exchange` does anything. Default: true. */
  readonly exchange: boolean;
}

/** The parameters of a swarm, with its seed and budget. */
export interface SwarmSettings extends GifaParameters {
  /** Any whole number; the same seed repeats a run. Default: 1. */
  readonly seed: number;
  /** The most evaluations to spend, after which no firefly changes. Default: null, for no limit. */
  readonly effort: number | null;
}

/** The options of `init`. */
export type InitOptions = Partial<SwarmSettings>;

/** The run-time checks of {@linkcode GifaParameters}. */
export const GIFA_CHECKS: Record<keyof GifaParameters, Check> = {
  iterations: whole(0),
  population: whole(1, 100_000),
  perturbation: real(0, 1),
  culled: whole(0),
  memoryCells: whole(0),
  mutation: real(0, 1),
  mutationSize: whole(1),
  promoted: whole(0),
  exchangeEvery: whole(1),
  attraction: oneOf(["each", "random"]),
  regroup: flag,
  grading: flag,
  immunity: flag,
  exchange: flag,
};

/** The size of the elite: the brightest tenth. */
export function eliteSize(population: number): number {
  return Math.floor(population / 10);
}

/** Checks the options, fills in the defaults, and makes sure that the groups are large enough for what is asked. */
export function settle(options: InitOptions): SwarmSettings {
  const effort: Check = (value, name) => value === null || whole(1)(value, name);
  const given = checkOptions("init()", options, { ...GIFA_CHECKS, seed: whole(), effort });
  const { population = 100 } = given;
  const elite = eliteSize(population);
  const settings: SwarmSettings = Object.freeze({
    seed: 1,
    effort: null,
    iterations: 400,
    population,
    perturbation: 0.4,
    culled: 3,
    memoryCells: Math.max(0, Math.min(3, Math.ceil(elite / 2) - 1)),
    mutation: 0.2,
    mutationSize: 2,
    promoted: elite < 4 ? 1 : 2,
    exchangeEvery: 2,
    attraction: "each",
    regroup: false,
    grading: true,
    immunity: true,
    exchange: true,
    ...given,
  });
  checkSizes(settings);
  return settings;
}

function checkSizes(settings: SwarmSettings): void {
  const { population, grading, immunity, exchange, memoryCells, promoted, culled, effort } = settings;
  const needs: [applies: boolean, least: number, what: string][] = [
    [grading || immunity, 20, "an elite, which is a tenth of it and needs two members"],
    [
      grading && exchange,
      20 * promoted,
      `an exchange with promoted = ${promoted}, which replaces ${2 * promoted} of the elite`,
    ],
    [immunity, 20 * memoryCells + 10, `memoryCells = ${memoryCells}, which must be under half the elite`],
    [immunity, culled + memoryCells, `culled = ${culled} beside memoryCells = ${memoryCells}`],
  ];
  const unmet = needs.filter(([applies, least]) => applies && population < least).sort((a, b) => b[1] - a[1]);
  for (const [, least, what] of unmet) {
    throw new InputError(`A population of ${population} is too small for ${what}. Use at least ${least}`);
  }
  if (effort !== null && effort < population) {
    throw new InputError(`An effort of ${effort} evaluations cannot score a population of ${population} even once`);
  }
}
