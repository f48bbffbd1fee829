/** What the default solver's speed rests on, and what rules and the bound add to a run. */
import { Matrix, SingularValueDecomposition } from "npm:ml-matrix@6.15.1";
import { createProblem, place, type PlaceOptions, type Problem, readModes, readProblem } from "../../mod.ts";
import { range } from "../../lib/numeric/order.ts";
import { Random } from "../../lib/numeric/random.ts";
import { bridge } from "./cases.ts";
import { median, roughly } from "./statistics.ts";
import type { Suite } from "./suite.ts";

/** Swaps judged per second, and the cost of rules and of the bound, on the bundled bridge. */
export const swaps: Suite = {
  summary: "swaps judged per second, and the time that rules and the bound add",
  timed: true,
  async run({ long }) {
    const { file } = bridge(20), rounds = range(long ? 3 : 1);
    const plain = createProblem(await readModes(file), { sensors: 20 });
    const { problem: ruled } = await readProblem(file.replace(".csv", "_study.json"));

    const rates = [];
    for (const seed of rounds) {
      const { evaluations, seconds } = await place(plain, { seed, workers: 1, bound: false });
      rates.push({ ours: evaluations / seconds, svd: svdsPerSecond(plain) });
    }
    const [ours, svd] = [median(rates.map((rate) => rate.ours)), median(rates.map((rate) => rate.svd))];

    const costs = [];
    for (const solver of ["auto", "gifa", "sdfa", "genetic", "anneal"] as const) {
      const times = [];
      for (const seed of rounds) {
        const options = { solver, seed, ...(solver === "sdfa" && { iterations: 100 }) };
        times.push([await timed(plain, options), await timed(ruled, options)]);
      }
      const [without, within] = [0, 1].map((side) => median(times.map((pair) => pair[side].seconds)));
      costs.push({ solver, without, within, bound: median(times.map(([run]) => run.bound / run.seconds)) });
    }
    return {
      tables: {
        rate: {
          title: "One-sensor swaps judged per second over a whole search of the bundled bridge, on one core",
          columns: ["auto", "ml-matrix's SVD, values only", "ratio"],
          rows: [[roughly(ours), roughly(svd), (ours / svd).toFixed(0)]],
        },
        rules: {
          title: "Seconds on the bundled bridge, without rules and with those of data/cable_stayed_study.json",
          columns: ["solver", "without", "with", "ratio", "the bound's share, without"],
          rows: costs.map(({ solver, without, within, bound }) => [
            solver,
            ...[without, within, within / without].map((value) => value.toFixed(1)),
            `${(100 * bound).toFixed(0)}%`,
          ]),
          notes: ["Default settings, but 100 iterations for sdfa."],
        },
      },
      data: { rates, costs },
    };
  },
};

/** A run's time, and the part of it after the search's last report. */
async function timed(problem: Problem, options: PlaceOptions): Promise<{ seconds: number; bound: number }> {
  let searched = 0;
  const { seconds } = await place(problem, { ...options, onProgress: () => searched = performance.now() });
  return { seconds, bound: (performance.now() - searched) / 1000 };
}

function svdsPerSecond(problem: Problem): number {
  const rows = problem.modes.toArray(), random = Random.seeded(1);
  const matrices = range(100).map(() => new Matrix(problem.randomLayout(random).map((c) => rows[c])));
  const options = { computeLeftSingularVectors: false, computeRightSingularVectors: false };
  const rates = range(40).map(() => {
    const started = performance.now();
    const results = matrices.map((matrix) => new SingularValueDecomposition(matrix, options).condition);
    return 1000 * results.length / (performance.now() - started);
  });
  return median(rates);
}
