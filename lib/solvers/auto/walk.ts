import { sum } from "../../numeric/order.ts";
import { Random } from "../../numeric/random.ts";
import { type Layout, replace, type Scored } from "../../problem/layout.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Screen } from "../../problem/screens/screen.ts";
import { type Pressure, type Pull, pullFrom } from "./pull.ts";
import { spanningLayout, usefulPlaces } from "./start.ts";

/** One annealing walk, as plain data. It and the problem fix the result, whichever thread runs it. */
export interface Walk {
  readonly seed: number;
  readonly stream: number;
  /** Where to begin; null for a new random layout. */
  readonly start: Layout | null;
  /** The first and last temperature, as a share of the score where the criterion is relative. */
  readonly heat: readonly [number, number];
  /** What it is pulled by until shortly before its end. */
  readonly pressure: Pressure | null;
  /** It ends when either is spent. */
  readonly work: number;
  readonly evaluations: number;
}

/** A walk's best layout so far, and what it has spent in all. */
export interface WalkReport {
  readonly best: Scored;
  readonly work: number;
  readonly evaluations: number;
}

/** The work between two reports: about 20 ms. */
const REPORT_EVERY = 3e7;
/** The share of a walk after which its pressure is lifted. */
const RELEASE = 0.8;
/** The share of a walk, at its end, that goes back to its best layout and only descends. */
const QUENCH = 0.06;
/** Where the screen lets many through, as on a plateau, a visit ends after this many full evaluations. */
const MOST_SCORED = 8;

/** How many replacements a visit looks at, if there are so many: screening them costs about as much as preparing to. */
export function batchSize(problem: Problem): number {
  return 60 * problem.models[0].matrix.width;
}

/** Runs a walk, and reports now and then. The last report is the result. */
export function* runWalk(problem: Problem, walk: Walk): Generator<WalkReport, void> {
  const walker = new Walker(problem, walk);
  const { heat: [hot, cold], pressure } = walk;
  let pull: Pull | null = null, quenching = false, reported = 0;
  while (walker.canMove) {
    const done = Math.max(walker.work / walk.work, walker.evaluations / walk.evaluations);
    if (done >= 1) break;
    if (!pressure || done > RELEASE) pull = null;
    else if (walk.start || done > 0.1) pull ??= pullFrom(problem, pressure.from ?? walker.best.layout, pressure);
    if (done > 1 - QUENCH && !quenching) {
      quenching = true;
      walker.goTo(walker.best);
    }
    walker.visit(quenching ? 0 : hot * (cold / hot) ** done, pull);
    if (walker.work < reported + REPORT_EVERY) continue;
    reported = walker.work;
    yield walker.report();
  }
  yield walker.report();
}

/**
 * Annealing that changes one sensor per visit. It takes the sensor out, draws how much worse a result it would accept,
 * and only then looks at replacements, so that a screen can refuse nearly all of them unscored.
 */
class Walker {
  best: Scored;
  evaluations = 1;
  readonly #problem: Problem;
  readonly #random: Random;
  readonly #screen: Screen;
  readonly #places: Int32Array;
  readonly #taken: Uint8Array;
  readonly #mostEvaluations: number;
  readonly #batch: number;
  readonly #slowCallsBefore: number;
  #current: Scored;
  #work = 0;

  constructor(problem: Problem, walk: Walk) {
    const random = Random.seeded(walk.seed, walk.stream);
    const places = random.shuffle(usefulPlaces(problem));
    const layout = walk.start ?? spanningLayout(problem, places, random);
    this.#problem = problem;
    this.#random = random;
    this.#screen = problem.screen();
    this.#places = Int32Array.from(places);
    this.#taken = new Uint8Array(problem.candidates.length);
    this.#mostEvaluations = walk.evaluations;
    this.#batch = batchSize(problem);
    this.#slowCallsBefore = this.#slowCalls();
    this.best = this.#current = { layout, score: problem.score(layout) };
    this.goTo(this.best);
  }

  /** The arithmetic done so far. An evaluation by the accurate route costs about twelve ordinary ones. */
  get work(): number {
    const { width, tallest } = this.#problem.models[0].matrix;
    const slow = (this.#slowCalls() - this.#slowCallsBefore) * 15 * width * width * this.#problem.sensors * tallest;
    return this.#work + this.#screen.work + slow;
  }

  get canMove(): boolean {
    const { rules, sensors, measure } = this.#problem;
    return rules.set.fixed.length < sensors && !(Math.abs(this.best.score - measure.ideal) < 1e-9);
  }

  report(): WalkReport {
    return { best: this.best, work: this.work, evaluations: this.evaluations };
  }

  goTo(scored: Scored): void {
    for (const c of this.#current.layout) this.#taken[c] = 0;
    for (const c of scored.layout) this.#taken[c] = 1;
    this.#current = scored;
    if (this.#problem.compare(scored.score, this.best.score) < 0) this.best = scored;
  }

  /** Moves one random sensor to the best of a batch of places, if that is not too much worse. */
  visit(heat: number, pull: Pull | null): void {
    const problem = this.#problem, random = this.#random, screen = this.#screen;
    const places = this.#places, taken = this.#taken;
    let leaving: number;
    do leaving = random.pick(this.#current.layout); while (!problem.rules.isFree(leaving));
    const rest = replace(this.#current.layout, [leaving], []);
    const allowed = problem.rules.completions(rest);
    screen.vacate(rest);

    const penalty = problem.penalty(this.#current.score);
    const relative = problem.measure.relative && penalty < 1e300, unit = relative ? Math.abs(penalty) : 1;
    const tolls = pull?.tolls(rest);
    const slack = -heat * Math.log(1 - random.next());
    let limit = penalty + (relative ? unit * Math.expm1(slack) : slack);
    if (tolls) limit += unit * tolls(leaving);

    let chosen: Scored | null = null, judged = 0, scored = 0, checked = 0;
    const most = this.#mostEvaluations - this.evaluations;
    const batch = Math.min(places.length, this.#batch * (heat === 0 ? 4 : pull && pull.work > 10 ? 0.3 : 1));
    for (let left = batch, at = random.below(places.length); left > 0 && judged < most; left--) {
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
      if (++scored === MOST_SCORED) break;
    }
    const { quotas, spacing } = problem.rules.set;
    const ruleWork = 4 * quotas.length + (spacing ? 4 * problem.sensors : 0);
    this.evaluations += judged;
    this.#work += 1000 + (10 + (pull?.work ?? 0)) * judged + checked * ruleWork + scored * problem.scoreWork;
    if (chosen) this.goTo(chosen);
  }

  #slowCalls(): number {
    return sum(this.#problem.models.map(({ matrix }) => matrix.slowCalls));
  }
}
