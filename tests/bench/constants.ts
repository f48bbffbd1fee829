/** The constants that the paper leaves open, on several structures, with seeds that no other table uses. */
import { range } from "../../lib/numeric/order.ts";
import { count } from "../../lib/support/words.ts";
import { orthogonal } from "./arrays.ts";
import { bridge, NO_REFERENCE, referenceCases } from "./cases.ts";
import type { Job, Outcome } from "./job.ts";
import { bestWithin, mean, roughly, signedPercent, standardError } from "./statistics.ts";
import type { Context, ResultTable } from "./suite.ts";

const STRUCTURES = ["xihoumen-20", "shenzhong-18"];
const FIRST_SEED = 1001;

const LEVELS = { perturbation: [0.1, 0.2, 0.4], memoryCells: [0, 2, 4], exchangeEvery: [2, 10, 50] };
const SYMBOLS = { perturbation: "η", memoryCells: "h", exchangeEvery: "Nc" };
const POPULATIONS = [50, 100, 200];

type Run = Omit<Job, "trace"> & Outcome;

/** One table of the three studies: GIFA's η, h and Nc in an orthogonal array, its N, and SDFA's η. */
export async function constants({ long, run }: Context): Promise<ResultTable> {
  const real = (await referenceCases()).filter(({ name }) => STRUCTURES.includes(name));
  const cases = [bridge(20), ...real], seeds = range(long ? 4 : 1).map((i) => FIRST_SEED + i);
  const iterations = long ? 400 : 100, effort = 250 * iterations;

  async function study(settings: readonly Job["options"][], trace: boolean): Promise<Run[]> {
    // Each setting has seeds of its own, so that all runs are independent, as a standard error assumes.
    const jobs = settings.flatMap((options, s) =>
      cases.flatMap((given) =>
        seeds.map((seed) => ({ case: given, options: { ...options, seed: seed + 10 * s }, trace }))
      )
    );
    return (await run(jobs)).map((outcome, i) => ({ case: jobs[i].case, options: jobs[i].options, ...outcome }));
  }
  const array = await study(orthogonal(LEVELS).map((levels) => ({ solver: "gifa", iterations, ...levels })), true);
  const sizes = await study(POPULATIONS.map((population) => ({ solver: "gifa", population, effort })), false);
  const plain = await study(
    LEVELS.perturbation.map((perturbation) => ({ solver: "sdfa", iterations, perturbation })),
    true,
  );

  const on = (runs: Run[], name: string): Run[] => runs.filter((one) => one.case.name === name);
  const average = new Map(cases.map(({ name }) => [name, mean(on(array, name).map(({ score }) => score))]));
  function relative(runs: Run[], score: (one: Run) => number): string {
    const shares = runs.map((one) => score(one) / average.get(one.case.name)! - 1);
    const error = runs.length > 1 ? ` ± ${(100 * standardError(shares)).toFixed(1)}` : "";
    return signedPercent(mean(shares)) + error;
  }
  function rows(label: string, runs: Run[], name: keyof Job["options"], values: number[]): string[][] {
    return values.map((value) => {
      const these = runs.filter(({ options }) => options[name] === value);
      return [
        `${label} = ${value}`,
        ...cases.map(({ name }) => mean(on(these, name).map(({ score }) => score)).toFixed(3)),
        these[0].trace ? relative(these, ({ score }) => score) : "",
        roughly(mean(these.map(({ evaluations }) => evaluations))),
        relative(these, ({ trace, score }) => trace ? bestWithin(trace, effort) : score),
      ];
    });
  }

  const factors = Object.keys(LEVELS) as (keyof typeof LEVELS)[];
  return {
    title: "The open constants: mean SVR",
    columns: [
      "setting",
      ...cases.map(({ name }) => name),
      `after ${iterations} iterations`,
      "evaluations",
      `after ${roughly(effort)} evaluations`,
    ],
    rows: [
      ...factors.flatMap((name) => rows(`GIFA ${SYMBOLS[name]}`, array, name, LEVELS[name])),
      ...rows("GIFA N", sizes, "population", POPULATIONS),
      ...rows("SDFA η", plain, "perturbation", LEVELS.perturbation),
    ],
    notes: [
      "GIFA's η, h and Nc vary together in an L9 array.",
      `Each setting is run with ${count(seeds.length, "seed")} on each structure.`,
      "Percentages are against the mean of the array's runs on the same structure, ± one standard error.",
      ...(real.length === 0 ? [NO_REFERENCE] : []),
    ],
  };
}
