import { ascending } from "../problem/layout.ts";
import type { Search, Solver } from "./search.ts";

/** Builds one layout, in any order, yielding the share that is done and adding its arithmetic to `search.work`. */
export type Construction = (search: Search) => Generator<number, readonly number[], void>;

/** After this many multiply-adds, a few tenths of a second, a run must be ready to be stopped. */
const LONG_WORK = 3e8;

/** A solver that builds one layout without looking at the criterion, and then scores it. */
export function constructive(summary: string, build: Construction): Solver {
  return {
    summary,
    honours: ["fixed", "forbidden"],
    *solve(search) {
      const { problem, best: earlier } = search;
      const steps = build(search);
      let step = steps.next();
      for (; !step.done; step = steps.next()) {
        // There is no layout until the last step, so a random one stands in for a long run that is cut short.
        const needsStandIn = !search.best && search.work > LONG_WORK && search.settings.effort !== 1;
        if (needsStandIn) search.score(problem.randomLayout(search.random));
        yield step.value;
      }
      // The method's own layout is the answer, even if the stand-in happened to score better.
      search.best = earlier;
      search.score(ascending(step.value));
    },
  };
}

/** Runs one stage of a construction, and reports its progress as the stretch from `from` to `to` of the whole. */
export function* stage<T>(steps: Generator<number, T, void>, from: number, to: number): Generator<number, T, void> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield from + (to - from) * step.value;
  return step.value;
}
