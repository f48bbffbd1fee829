import { sum } from "../../numeric/order.ts";
import { Random } from "../../numeric/random.ts";
import { replace, type Scored } from "../../problem/layout.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Screen } from "../../problem/screens/screen.ts";
import type { Pull } from "./pull.ts";
import { spanningLayout, usefulPlaces } from "./start.ts";
import type { Walk } from "./walk.ts";

/** Where the screen lets many through, as on a plateau, a visit ends after this many full evaluations. */
const MOST_SCORED = 8;
/** The share of steps that move several sensors at once, where rules tie the sensors together. */
const LEAPS = 0.1;
/** The share of visits that take the first acceptable place. Always taking the best would leave some layouts out of reach. */
const HASTY = 0.25;

/** How many replacements a visit looks at, if there are so many: screening them costs about as much as preparing to. */
export function batchSize(problem: Problem): number {
  return 60 * problem.models[0].matrix.width;
}

/**
 * Annealing that changes one sensor per visit. It takes the sensor out, draws how much worse a result it would accept,
 * and only then looks at replacements, so that a screen can refuse nearly all of them unscored.
 */
export class Walker {
  best: Scored;
  evaluations = 1;
  readonly #problem: Problem;
  readonly #random: Random;
  readonly #screen: Screen;
  readonly #places: Int32Array;
  readonly #taken: Uint8Array;
  readonly #mostEvaluations: number;
  readonly #batch: number;
  /** The work of holding one swap against the rules; 0 when no rule ties the sensors together. */
  readonly #ruleWork: number;
  readonly #slowCallsBefore: number;
  #current: Scored;
  #work = 0;

  constructor(problem: Problem, walk: Walk) {
    const { sensors, rules: { set: { quotas, spacing } } } = problem;
    const random = Random.seeded(walk.seed, walk.stream);
    const places = random.shuffle(usefulPlaces(problem));
    const layout = walk.start ?? spanningLayout(problem, places, random);
    this.#problem = problem;
    this.#random = random;
    this.#screen = problem.screen();
    this.#places = Int32Array.from(places);
    this.#taken = new Uint8Array(problem.candidates.length);
    this.#mostEvaluations = walk.evaluations;
    // On a small budget of evaluations, many short visits get further than a few long ones.
    this.#batch = Math.min(batchSize(problem), Math.max(4, walk.evaluations / sensors / 100));
    this.#ruleWork = 4 * quotas.length + (spacing ? 4 * sensors : 0);
    this.#slowCallsBefore = this.#slowCalls();
    this.best = this.#current = { layout, score: problem.score(layout) };
    this.goTo(this.best);
  }

  /** The arithmetic done so far, with the evaluations that had to take the slow, accurate route. */
  get work(): number {
    const { width, tallest } = this.#problem.models[0].matrix;
    const slow = (this.#slowCalls() - this.#slowCallsBefore) * 15 * width * width * this.#problem.sensors * tallest;
    return this.#work + this.#screen.work + slow;
  }

  /** Whether there is a sensor to move, and anything to gain. */
  get canMove(): boolean {
    const { rules, sensors, measure } = this.#problem;
    return rules.set.fixed.length < sensors && !(Math.abs(this.best.score - measure.ideal) < 1e-9);
  }

  /** Continues from a layout. */
  goTo(scored: Scored): void {
    for (const c of this.#current.layout) this.#taken[c] = 0;
    for (const c of scored.layout) this.#taken[c] = 1;
    this.#current = scored;
    if (this.#problem.compare(scored.score, this.best.score) < 0) this.best = scored;
  }

  /** Tries one change, and takes it unless it is too much worse for the temperature. */
  step(heat: number, pull: Pull | null): void {
    const penalty = this.#problem.penalty(this.#current.score);
    const relative = this.#problem.measure.relative && penalty < 1e300, unit = relative ? Math.abs(penalty) : 1;
    const slack = -heat * Math.log(1 - this.#random.next());
    const limit = penalty + (relative ? unit * Math.expm1(slack) : slack);
    if (this.#ruleWork > 0 && !pull && this.#random.chance(LEAPS)) return this.#leap(limit);
    // The last descent should miss little, and a costly toll is paid on fewer.
    this.#visit(limit, this.#batch * (heat === 0 ? 4 : pull && pull.work > 10 ? 0.3 : 1), pull, unit);
  }

  /** Moves one random sensor to the best of a batch of places, if that keeps the penalty and toll within the limit. */
  #visit(limit: number, batch: number, pull: Pull | null, unit: number): void {
    const problem = this.#problem, random = this.#random, screen = this.#screen;
    const places = this.#places, taken = this.#taken;
    let leaving: number;
    do leaving = random.pick(this.#current.layout); while (!problem.rules.isFree(leaving));
    const rest = replace(this.#current.layout, [leaving], []);
    const allowed = problem.rules.completions(rest), tolls = pull?.tolls(rest);
    screen.vacate(rest);
    if (tolls) limit += unit * tolls(leaving);

    let chosen: Scored | null = null, judged = 0, scored = 0, checked = 0;
    const hasty = random.chance(HASTY), most = Math.min(batch, this.#mostEvaluations - this.evaluations);
    for (let left = places.length, at = random.below(left); left > 0 && judged < most; left--) {
      const c = places[at];
      if (++at === places.length) at = 0;
      if (taken[c]) continue;
      judged++;
      const toll = tolls ? unit * tolls(c) : 0;
      if (tolls && toll >= limit || !screen.passes(c, limit - toll)) continue;
      checked++;
      if (!allowed(c)) continue;
      const layout = replace(rest, [], [c]), score = problem.score(layout);
      if (problem.penalty(score) + toll <= limit) {
        chosen = { layout, score };
        limit = problem.penalty(score) + toll;
      }
      if (++scored === MOST_SCORED || hasty && chosen) break;
    }
    this.evaluations += judged;
    this.#work += 1000 + (10 + (pull?.work ?? 0)) * judged + checked * this.#ruleWork + scored * problem.scoreWork;
    if (chosen) this.goTo(chosen);
  }

  /** Tight rules can leave islands of allowed layouts with no single swap between them. */
  #leap(limit: number): void {
    const problem = this.#problem, random = this.#random;
    for (let tries = 0; tries < 8; tries++) {
      const layout = problem.shake(this.#current.layout, random.between(2, 3), random);
      this.#work += 500 + this.#ruleWork * problem.sensors / 2;
      if (!problem.allows(layout)) continue;
      const score = problem.score(layout);
      this.evaluations++;
      this.#work += problem.scoreWork;
      if (problem.penalty(score) <= limit) this.goTo({ layout, score });
      return;
    }
  }

  #slowCalls(): number {
    return sum(this.#problem.models.map(({ matrix }) => matrix.slowCalls));
  }
}
