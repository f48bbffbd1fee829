import { difference, type Layout, replace, type Scored } from "../problem/layout.ts";
import { Budget } from "./budget.ts";
import type { Search, Solver } from "./search.ts";

/** The population grows with the effort, between these sizes, so that there is time for this many generations. */
const LEAST_POPULATION = 20, MOST_POPULATION = 400, GENERATIONS = 400;
/** The chance that a child has one sensor moved at random. */
const MUTATION = 0.5;

/** A (μ + λ) genetic algorithm: binary tournaments, uniform crossover that keeps the count, and swap mutation. */
export const genetic: Solver = {
  summary: "a genetic algorithm with tournaments, uniform crossover and swap mutation",
  honours: "everything",
  *solve(search) {
    const { problem, random } = search;
    const budget = new Budget(search);
    const size = Math.min(MOST_POPULATION, Math.max(LEAST_POPULATION, Math.round(budget.effort / GENERATIONS)));
    let parents: Scored[] = [];
    while (budget.spent < 1) {
      const children: Scored[] = [];
      while (children.length < size && budget.spent < 1) {
        const layout = parents.length === 0 ? problem.randomLayout(random) : breed(search, budget, parents);
        if (layout) children.push({ layout, score: search.score(layout) });
        if (budget.propose()) yield budget.spent;
      }
      // Children go first and so win ties, which lets the population drift across a plateau.
      parents = fittest(search, [...children, ...parents], size);
    }
  },
};

/** A child of two tournament winners, or null when the rules leave it a copy of one. `parents` is best first. */
function breed({ problem, random }: Search, budget: Budget, parents: readonly Scored[]): Layout | null {
  const winner = (): Layout => parents[Math.min(random.below(parents.length), random.below(parents.length))].layout;
  const mother = winner(), father = winner();
  const onlyHers = difference(mother, father), onlyHis = difference(father, mother);
  const leaving = onlyHers.filter(() => random.chance(0.5));
  let child: Layout = replace(mother, leaving, random.sample(onlyHis, leaving.length));
  const isCopy = leaving.length === 0 || leaving.length === onlyHers.length;
  if (isCopy || random.chance(MUTATION)) child = problem.shake(child, 1, random);
  const allowed = problem.repair(child, random, mother);
  if (allowed !== child) budget.repaired();
  return same(allowed, mother) || same(allowed, father) ? null : allowed;
}

/** The best `size` different layouts, best first. Clones would soon take over the population. */
function fittest({ problem }: Search, members: Scored[], size: number): Scored[] {
  const kept: Scored[] = [];
  let tiedFrom = 0;
  for (const member of members.sort((a, b) => problem.compare(a.score, b.score))) {
    if (kept.length === size) break;
    if (kept.length > 0 && problem.compare(kept[tiedFrom].score, member.score) !== 0) tiedFrom = kept.length;
    if (!kept.slice(tiedFrom).some(({ layout }) => same(layout, member.layout))) kept.push(member);
  }
  return kept;
}

function same(a: Layout, b: Layout): boolean {
  return a.every((position, i) => position === b[i]);
}
