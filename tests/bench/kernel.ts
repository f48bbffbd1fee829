/** Full evaluations of the SVR per second, against ml-matrix's SVD on the same layouts in the same run. */
import { Matrix, SingularValueDecomposition } from "npm:ml-matrix@6.15.1";
import { createProblem, type Layout, modeShapes } from "../../mod.ts";
import { quantile, range } from "../../lib/numeric/order.ts";
import { Random } from "../../lib/numeric/random.ts";
import { figure } from "../../lib/support/words.ts";
import type { Suite } from "./suite.ts";

const SIZES = [[20, 15], [45, 30], [100, 50]];
const VALUES_ONLY = { computeLeftSingularVectors: false, computeRightSingularVectors: false };

/** The speed of one evaluation. */
export const kernel: Suite = {
  summary: "evaluations per second, against ml-matrix's SVD",
  timed: true,
  run({ long }) {
    const data = SIZES.map(([sensors, modes]) => measure(sensors, modes, long ? 15 : 5));
    const rate = (value: number): string => Number(value.toPrecision(3)).toLocaleString("en-US");
    const speed = {
      title: "Full evaluations of the SVR per second, on one core",
      columns: [
        "sensors × modes",
        "ours",
        "ml-matrix",
        "ratio",
        "ml-matrix, values only",
        "ratio",
        "largest difference",
      ],
      rows: data.map(({ sensors, modes, ours, full, valuesOnly, difference }) => [
        `${sensors} × ${modes}`,
        rate(ours),
        ...[full, valuesOnly].flatMap((theirs) => [rate(theirs), (ours / theirs).toFixed(1)]),
        figure(difference, 1),
      ]),
      notes: ["Medians of alternating rounds on random layouts of a random matrix. The difference is relative."],
    };
    return { tables: { speed }, data };
  },
};

function measure(sensors: number, modes: number, rounds: number) {
  const random = Random.seeded(1);
  const rows = range(4 * sensors).map(() => range(modes).map(() => random.next() - 0.5));
  const problem = createProblem(modeShapes(rows), { sensors });
  const layouts = range(32).map(() => problem.randomLayout(random));
  const svd = (layout: Layout, options = {}): number =>
    new SingularValueDecomposition(new Matrix(layout.map((c) => rows[c])), options).condition;
  const methods = [(l: Layout) => problem.score(l), (l: Layout) => svd(l), (l: Layout) => svd(l, VALUES_ONLY)];

  // Taking turns gives each method the same share of any noise. The first round only warms up the compiler.
  const rates = range(rounds + 1).map(() => methods.map((method) => perSecond(method, layouts))).slice(1);
  const [ours, full, valuesOnly] = methods.map((_, m) => quantile(rates.map((round) => round[m]), 0.5));
  const difference = Math.max(...layouts.map((layout) => Math.abs(problem.score(layout) / svd(layout) - 1)));
  return { sensors, modes, ours, full, valuesOnly, difference };
}

function perSecond(method: (layout: Layout) => number, layouts: readonly Layout[]): number {
  const started = performance.now();
  let calls = 0;
  for (; performance.now() - started < 100; calls += layouts.length) {
    // Using the result keeps the compiler from leaving the call out.
    for (const layout of layouts) if (!(method(layout) >= 1)) throw new Error("An SVR came out below 1");
  }
  return 1000 * calls / (performance.now() - started);
}
