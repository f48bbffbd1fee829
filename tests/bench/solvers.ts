/** Every solver on the same problems with the same budget of evaluations, beside the peers and the best known. */
import { range } from "../../lib/numeric/order.ts";
import { type SolverName, SOLVERS } from "../../lib/solvers/registry.ts";
import { count, figure } from "../../lib/support/words.ts";
import { bridge, type Case, NO_REFERENCE, problemOf } from "./cases.ts";
import type { Outcome } from "./job.ts";
import { median, roughly, signedPercent } from "./statistics.ts";
import type { Context, ResultTable, Suite } from "./suite.ts";

/** How the solvers did on one case. */
interface Entry {
  readonly case: Case;
  /** -1 where higher is better, so that a lower product is always better. */
  readonly sign: 1 | -1;
  readonly runs: Record<string, Outcome[]>;
  /** The median score of each solver that took the case, and the score of each peer. */
  readonly scores: Record<string, number>;
}

/** All solvers, side by side. */
export const solvers: Suite = {
  summary: "every solver on the same problems, at equal evaluations",
  async run(context) {
    const effort = context.long ? 50_000 : 10_000, seeds = range(context.long ? 3 : 1).map((i) => i + 1);
    const entries: Entry[] = [];
    for (const given of [bridge(20), bridge(30), ...context.cases]) {
      entries.push(await enter(context, given, effort, seeds));
    }

    const took = (name: string): boolean => entries.some(({ scores }) => name in scores);
    const names = Object.keys(SOLVERS), searching = names.filter((name) => took(name) && searches(name));
    const others = [...names.filter((name) => !searches(name)), ...new Set(entries.flatMap(peersOf))].filter(took);
    const notes = [
      `At most ${roughly(effort)} evaluations; the median of ${count(seeds.length, "seed")}.`,
      ...names.filter((name) => !took(name)).map((name) => `\`${name}\` refused every case.`),
      ...(context.cases.length === 0 ? [NO_REFERENCE] : []),
    ];
    return {
      tables: {
        searching: { ...scoreTable("The searching solvers", entries, searching), notes },
        others: scoreTable("The constructive solvers and the peers", entries, others),
        standing: standing(entries, [...searching, ...others]),
      },
      data: entries.map(({ case: { name }, runs, scores }) => ({ name, effort, scores, runs })),
    };
  },
};

function searches(name: string): boolean {
  return SOLVERS[name as SolverName].honours === "everything";
}

function peersOf(entry: Entry): string[] {
  return Object.keys(entry.case.peers ?? {});
}

async function enter({ run }: Context, given: Case, effort: number, seeds: readonly number[]): Promise<Entry> {
  const names = Object.keys(SOLVERS) as SolverName[];
  const jobs = names.flatMap((solver) =>
    seeds.slice(0, searches(solver) ? undefined : 1)
      .map((seed) => ({ case: given, options: { solver, seed, effort, workers: 1 } }))
  );
  const outcomes = await run(jobs);
  const runs = Object.fromEntries(
    names.map((name) => [name, outcomes.filter((_, i) => jobs[i].options.solver === name)]),
  );
  const scores = Object.fromEntries([
    ...names.filter((name) => !runs[name][0].refusal).map((
      name,
    ) => [name, median(runs[name].map(({ score }) => score))]),
    ...Object.entries(given.peers ?? {}).map(([name, { score }]) => [name, score]),
  ]);
  return { case: given, sign: (await problemOf(given)).better === "lower" ? 1 : -1, runs, scores };
}

function scoreTable(title: string, entries: readonly Entry[], names: readonly string[]): ResultTable {
  const cell = (score?: number): string => {
    if (score === undefined) return "";
    return Math.abs(score) < 1e4 ? score.toPrecision(Math.abs(score) >= 100 ? 5 : 4) : figure(score, 2);
  };
  return {
    title,
    columns: ["case", "criterion", ...names, "best known"],
    rows: entries.map(({ case: { name, criterion = "svr", bestKnown }, scores }) => [
      name,
      criterion,
      ...names.map((solver) => cell(scores[solver])),
      cell(bestKnown),
    ]),
  };
}

function standing(entries: readonly Entry[], names: readonly string[]): ResultTable {
  return {
    title: "Each method over all the cases",
    columns: ["method", "cases", "better than gifa", "worse than gifa", "median SVR against the best known"],
    rows: names.map((name) => {
      const taken = entries.filter(({ scores }) => name in scores);
      // The peers' scores have six digits, so anything closer is a tie.
      const leads = taken.map(({ scores, sign }) => sign * (scores.gifa - scores[name]) / Math.abs(scores.gifa));
      const gaps = taken.filter(({ case: { criterion = "svr", bestKnown } }) => criterion === "svr" && bestKnown)
        .map((entry) => entry.scores[name] / entry.case.bestKnown! - 1);
      return [
        name,
        taken.length,
        ...[1, -1].map((way) => name === "gifa" ? "" : leads.filter((lead) => way * lead > 1e-5).length),
        gaps.length === 0 ? "" : Number.isFinite(median(gaps)) ? signedPercent(median(gaps)) : "∞",
      ];
    }),
  };
}
