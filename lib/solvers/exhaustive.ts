import { binomial, combinations } from "../numeric/combinations.ts";
import { replace } from "../problem/layout.ts";
import type { Problem } from "../problem/problem.ts";
import { InputError } from "../support/errors.ts";
import { count } from "../support/words.ts";
import { stride } from "./budget.ts";
import type { Search, Solver } from "./search.ts";

/** The multiply-adds that may be spent when no effort is given: about a minute. */
const MOST_WORK = 3e10;

/** Tries every layout, and so proves its answer. */
export const exhaustive: Solver = {
  summary: "every layout, for small problems; proves the optimum",
  honours: "everything",
  *solve(search) {
    const { problem } = search, { fixed, free } = problem.rules.set;
    const total = affordableCount(search), pause = stride(search);
    let tried = 0;
    for (const chosen of combinations(free, problem.sensors - fixed.length)) {
      const layout = fixed.length > 0 ? replace(chosen, [], fixed) : chosen;
      if (problem.allows(layout)) search.score(layout);
      if (++tried % pause !== 0 || tried === total) continue;
      // Under tight rules the first allowed layout may come late, and a run cannot be stopped until it has one.
      if (!search.best) search.score(problem.allowedLayout());
      yield tried / total;
    }
    search.proved = true;
  },
};

/** How many layouts `exhaustive` looks at: the ways to put the sensors that are not fixed on the free places. */
export function layoutCount({ rules, sensors }: Problem): bigint {
  return binomial(rules.set.free.length, sensors - rules.set.fixed.length);
}

function affordableCount({ problem, settings: { effort } }: Search): number {
  const total = layoutCount(problem), digits = String(total);
  const most = effort ?? Math.max(1, Math.floor(MOST_WORK / problem.scoreWork));
  if (total <= most) return Number(total);
  const layouts = digits.length <= 24
    ? count(total, "layout")
    : `about ${digits[0]}.${digits[1]}e${digits.length - 1} layouts`;
  const limit = effort === undefined
    ? `too many to try: about a minute allows ${count(most, "evaluation")}`
    : `more than the effort of ${count(effort, "evaluation")}`;
  throw new InputError(`There are ${layouts}, ${limit}. Use the solver auto, or raise the effort to that count`);
}
