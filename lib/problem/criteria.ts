import { ArgumentError } from "../support/errors.ts";
import { callable, type Check, checkOptions, oneOf, text } from "../support/options.ts";
import { quote } from "../support/words.ts";
import type { Candidate } from "./candidates.ts";
import type { Layout } from "./layout.ts";
import type { Model } from "./model.ts";
import { energyScreen } from "./screens/energy.ts";
import { FisherScreen } from "./screens/fisher.ts";
import { MacScreen } from "./screens/mac.ts";
import { openScreen, type Screen } from "./screens/screen.ts";
import { SvrScreen } from "./screens/svr.ts";

/** The built-in criteria. */
export type CriterionName = "svr" | "mac" | "fisher" | "energy";

/** Scores the chosen rows of Φ, one column per mode. `imaginary` is their imaginary part, or null for real modes. */
export type ScoreFunction = (rows: number[][], about: { layout: Layout; imaginary: number[][] | null }) => number;

/** A criterion of your own. A bare {@linkcode ScoreFunction} stands for one where lower is better. */
export interface OwnCriterion {
  /** Its name in results. Default: "custom". */
  name?: string;
  /** Which way is better. Default: "lower". */
  better?: "lower" | "higher";
  /** The score of a layout. It may be negative; NaN ranks last. */
  score: ScoreFunction;
  /** GIFA's affinity AV of a score: positive, and higher for better. Default: a monotone map of the score. */
  affinity?: (score: number) => number;
}

/** All that a problem needs to know of a criterion. */
export interface Criterion {
  readonly name: string;
  readonly builtIn: boolean;
  readonly better: "lower" | "higher";
  /** Whether the score is worthless with fewer channels than modes. */
  readonly needsRank: boolean;
  /** A score that nothing can beat, whatever the modes. */
  readonly ideal: number;
  /** Whether changes in the score matter by their ratio rather than their difference. */
  readonly relative: boolean;
  /** One line for a reader who has not met it. */
  readonly meaning: string;
  score(model: Model, layout: Layout): number;
  affinity(score: number, modeCount: number): number;
  screen(model: Model): Screen;
}

/** The built-in criteria by name. */
const CRITERIA: Readonly<Record<CriterionName, Criterion>> = {
  svr: {
    name: "svr",
    builtIn: true,
    better: "lower",
    needsRank: true,
    ideal: 1,
    relative: true,
    meaning: "SVR is the largest singular value of the sampled modes over the smallest. Lower is better: " +
      "at 1 the sensors see the modes as orthogonal and equally strong.",
    score: (model, layout) => model.svr(layout),
    affinity: (score) => 1 / score,
    screen: (model) => new SvrScreen(model.matrix),
  },
  mac: {
    name: "mac",
    builtIn: true,
    better: "lower",
    needsRank: false,
    ideal: 0,
    relative: true,
    meaning: "MAC is the likeness of the two modes that look most alike at the sensors. Lower is better: " +
      "0 is orthogonal and 1 is indistinguishable.",
    score: (model, layout) => model.mac(layout),
    affinity: (score) => 1 - score,
    screen: (model) => new MacScreen(model),
  },
  fisher: {
    name: "fisher",
    builtIn: true,
    better: "higher",
    needsRank: true,
    ideal: Infinity,
    relative: false,
    meaning: "The Fisher score is ln det(ΦᴴΦ) at the sensors. Higher is better: " +
      "noise then disturbs the estimated modal coordinates less.",
    score: (model, layout) => model.fisher(layout),
    // The geometric mean of the eigenvalues.
    affinity: (score, modeCount) => Math.exp(score / modeCount),
    screen: (model) => new FisherScreen(model),
  },
  energy: {
    name: "energy",
    builtIn: true,
    better: "higher",
    needsRank: false,
    ideal: Infinity,
    relative: true,
    meaning: "Energy is the mean modal kinetic energy at the sensors. Higher is better for signal strength, " +
      "but says nothing of telling the modes apart.",
    score: (model, layout) => model.energy(layout),
    affinity: (score) => score,
    screen: energyScreen,
  },
};

/** Checks the `criterion` option. */
export const checkCriterion: Check = (value, name) => {
  if (typeof value === "function") return;
  if (typeof value !== "object" || value === null) return oneOf(Object.keys(CRITERIA))(value, name);
  const checks = { name: text, better: oneOf(["lower", "higher"]), score: callable, affinity: callable };
  callable(checkOptions("A criterion", value as OwnCriterion, checks).score, "criterion.score");
};

/** The criterion that the option stands for. */
export function resolveCriterion(
  option: CriterionName | ScoreFunction | OwnCriterion,
  candidates: readonly Candidate[],
): Criterion {
  if (typeof option === "string") return CRITERIA[option];
  const { name = "custom", better = "lower", score, affinity }: OwnCriterion = typeof option === "function"
    ? { score: option }
    : option;
  return {
    name,
    builtIn: false,
    better,
    needsRank: false,
    ideal: better === "lower" ? -Infinity : Infinity,
    relative: false,
    meaning: `The criterion "${name}" is your own; ${better} is better.`,
    score({ modes }, layout) {
      const m = modes.modeCount;
      const chosen = layout.flatMap((c) => candidates[c].rows);
      const rowsOf = (values: Float64Array): number[][] => chosen.map((i) => [...values.subarray(i * m, i * m + m)]);
      const value = score(rowsOf(modes.real), {
        layout: [...layout],
        imaginary: modes.imaginary && rowsOf(modes.imaginary),
      });
      if (typeof value === "number") return value;
      throw new ArgumentError(`The criterion "${name}" must return a number, but returned ${quote(value)}`);
    },
    affinity: affinity ?? ((value) => {
      const merit = better === "higher" ? value : -value;
      return merit >= 0 ? 1 + merit : 1 / (1 - merit);
    }),
    screen: openScreen,
  };
}
