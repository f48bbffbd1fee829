/** The paper's comparison of GIFA with SDFA, on the bundled bridge. */
import { quantile, range } from "../../lib/numeric/order.ts";
import { list } from "../../lib/support/words.ts";
import { bridge } from "./cases.ts";
import type { Outcome } from "./job.ts";
import { type Contest, digest, type Method } from "./paper_runs.ts";
import { bestWithin, median, rankTest, roughly, signedPercent, storable } from "./statistics.ts";
import type { Context, ResultTable, Suite } from "./suite.ts";

/** What the paper reports, by number of sensors. It gives no iteration for SDFA with 30, only that it stalled. */
const PUBLISHED = [
  { sensors: 20, GIFA: { svr: 1.152, converged: 130 }, SDFA: { svr: 1.23, converged: 385 } },
  { sensors: 30, GIFA: { svr: 1.122, converged: 125 }, SDFA: { svr: 1.17, converged: null } },
];

/** Annealing is also run with the effort divided by this. */
const THRIFT = 12;

/** GIFA against SDFA, at equal iterations and at equal evaluations. */
export const paper: Suite = {
  summary: "GIFA against SDFA on the bundled bridge",
  async run(context) {
    const contests: Contest[] = [];
    for (const published of PUBLISHED) contests.push(await contest(context, published));
    return {
      tables: { claims: claims(contests), iterations: byIterations(contests), evaluations: byEvaluations(contests) },
      data: contests,
      files: async () => ({
        "paper.json": storable(contests),
        ...await (await import("./paper_figures.ts")).paperFigures(contests),
      }),
    };
  },
};

async function contest({ long, run }: Context, published: Contest["published"]): Promise<Contest> {
  const { sensors } = published, seeds = range(20).map((i) => i + 1), iterations = long ? 400 : 40;
  const runs = (options: object, trace = false): Promise<Outcome[]> =>
    run(seeds.map((seed) => ({ case: bridge(sensors), options: { ...options, seed }, trace })));
  const gifa = await runs({ solver: "gifa", iterations }, true),
    sdfa = await runs({ solver: "sdfa", iterations }, true);

  // The most that every run of both has spent.
  const effort = 1000 * Math.floor(Math.min(...[...gifa, ...sdfa].map(({ evaluations }) => evaluations)) / 1000);
  const equal = Object.entries({ GIFA: gifa, SDFA: sdfa }).map(([name, outcomes]) => (
    { name, effort, scores: outcomes.map(({ trace }) => bestWithin(trace!, effort)) }
  ));
  for (const share of [effort, Math.round(effort / THRIFT)]) {
    const scores = (await runs({ solver: "anneal", effort: share })).map(({ score }) => score);
    equal.push({ name: "annealing", effort: share, scores });
  }
  const [{ score: even }] = await run([{ case: bridge(sensors), options: { solver: "even" } }]);
  return { sensors, iterations, seeds, published, GIFA: digest(gifa, seeds), SDFA: digest(sdfa, seeds), equal, even };
}

function claims(contests: readonly Contest[]): ResultTable {
  const svr = (value: number): string => value.toFixed(3), best = ({ scores }: Method): number => Math.min(...scores);
  const theirs = ({ published: { GIFA, SDFA } }: Contest): string[] => [
    svr(GIFA.svr),
    svr(SDFA.svr),
    signedPercent(GIFA.svr / SDFA.svr - 1),
    "",
    String(GIFA.converged),
    String(SDFA.converged ?? "stalled, 100 to 300"),
    "",
    "",
  ];
  const ours = ({ GIFA, SDFA }: Contest): string[] => [
    svr(best(GIFA)),
    svr(best(SDFA)),
    signedPercent(best(GIFA) / best(SDFA) - 1),
    signedPercent(median(GIFA.scores) / median(SDFA.scores) - 1),
    ...[GIFA.lastGain, SDFA.lastGain, GIFA.nearlyDone, SDFA.nearlyDone].map((at) => median(at).toFixed(0)),
  ];
  const columns = contests.flatMap((one) => [theirs(one), ours(one)]);
  return {
    title: "The paper's figures beside ours",
    columns: ["sensors", ...contests.flatMap(({ sensors }) => [`${sensors}, paper`, `${sensors}, ours`])],
    rows: [
      "GIFA's best SVR",
      "SDFA's best SVR",
      "GIFA against SDFA, best",
      "GIFA against SDFA, median",
      "GIFA converged at iteration",
      "SDFA converged at iteration",
      "GIFA within 1% of its result at",
      "SDFA within 1% of its result at",
    ].map((label, i) => [label, ...columns.map((column) => column[i])]),
    notes: [`Ours are over ${contests[0].seeds.length} seeds, and our iterations are medians.`],
  };
}

const SPREAD = ["sensors", "method", "evaluations", "best", "lower quartile", "median", "upper quartile"];
const COLUMNS = [...SPREAD, "against GIFA", "p"];

function spread(scores: readonly number[], gifa: readonly number[] | null): string[] {
  const quartiles = [0, 0.25, 0.5, 0.75].map((share) => quantile(scores, share).toFixed(3));
  if (!gifa) return [...quartiles, "", ""];
  const p = rankTest(scores, gifa);
  return [...quartiles, signedPercent(median(scores) / median(gifa) - 1), p < 0.001 ? "<0.001" : p.toPrecision(2)];
}

function byIterations(contests: readonly Contest[]): ResultTable {
  return {
    title: `SVR after ${contests[0].iterations} iterations`,
    columns: COLUMNS,
    rows: contests.flatMap(({ sensors, GIFA, SDFA }) => [
      [sensors, "GIFA", roughly(median(GIFA.evaluations)), ...spread(GIFA.scores, null)],
      [sensors, "SDFA", roughly(median(SDFA.evaluations)), ...spread(SDFA.scores, GIFA.scores)],
    ]),
  };
}

function byEvaluations(contests: readonly Contest[]): ResultTable {
  return {
    title: "SVR after equal evaluations",
    columns: COLUMNS,
    rows: contests.flatMap(({ sensors, equal }) =>
      equal.map(({ name, effort, scores }, i) => [
        sensors,
        name,
        roughly(effort),
        ...spread(scores, i === 0 ? null : equal[0].scores),
      ])
    ),
    notes: [
      `The second row of annealing has 1/${THRIFT} of the evaluations.`,
      `Even spacing scores ${list(contests.map(({ even, sensors }) => `${even.toFixed(3)} with ${sensors} sensors`))}.`,
    ],
  };
}
