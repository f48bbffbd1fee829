import { quantile } from "../numeric/order.ts";
import type { Layout } from "../problem/layout.ts";
import { Budget } from "./budget.ts";
import type { Search, Solver } from "./search.ts";

/** The share of the effort spent on going downhill only, to learn the size of the steps near a good layout. */
const CALIBRATION = 0.05;
/** The first temperature is this quantile of those uphill steps. */
const FIRST_QUANTILE = 0.05;
/** The last temperature, as a share of the first. */
const COOLING = 0.02;

/** Simulated annealing: random one-sensor swaps, Metropolis acceptance and geometric cooling. */
export const anneal: Solver = {
  summary: "simulated annealing over one-sensor swaps",
  honours: "everything",
  *solve(search) {
    const budget = new Budget(search);
    const walker = new Walker(search);

    // The steps from a random layout can be a thousand times those that matter, so the first half is not measured.
    const rises: number[] = [];
    while (budget.spent < CALIBRATION) {
      const rise = walker.step(0);
      if (budget.spent > CALIBRATION / 2 && rise > 0 && rise < Number.MAX_VALUE / 2) rises.push(rise);
      if (budget.propose()) yield budget.spent;
    }

    const first = rises.length > 0 ? quantile(rises, FIRST_QUANTILE) : 0;
    while (budget.spent < 1) {
      walker.step(first * COOLING ** ((budget.spent - CALIBRATION) / (1 - CALIBRATION)));
      if (budget.propose()) yield budget.spent;
    }
  },
};

/** One layout on a random walk. */
class Walker {
  readonly #search: Search;
  #layout: Layout;
  #penalty: number;

  constructor(search: Search) {
    this.#search = search;
    this.#layout = search.problem.randomLayout(search.random);
    this.#penalty = search.problem.penalty(search.score(this.#layout));
  }

  /** Tries one swap, and returns how much worse it was, whether taken or not; 0 when it was not allowed. */
  step(temperature: number): number {
    const { problem, random } = this.#search;
    const layout = problem.shake(this.#layout, 1, random);
    if (!problem.allows(layout)) return 0;
    const penalty = problem.penalty(this.#search.score(layout));
    // Two infinite penalties are a level step, so that the walk can cross a plateau of worthless layouts.
    const rise = penalty === this.#penalty ? 0 : penalty - this.#penalty;
    if (rise <= 0 || random.chance(Math.exp(-rise / temperature))) {
      this.#layout = layout;
      this.#penalty = penalty;
    }
    return rise;
  }
}
