import type { Layout, Scored } from "../../problem/layout.ts";
import type { Problem } from "../../problem/problem.ts";
import { type Pressure, type Pull, pullFrom } from "./pull.ts";
import { SHARPEST } from "./smooth.ts";
import { Walker } from "./walker.ts";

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
  /** The power of the smooth stand-in at the start, from which it sharpens; null to go by the true score throughout. */
  readonly smoothing: number | null;
  /** It ends when either is spent. */
  readonly work: number;
  readonly evaluations: number;
}

/** A walk's best layout so far, and what it has spent in all. */
export interface WalkReport {
  readonly best: Scored;
  /** The best that met its pressure, if any. */
  readonly pulled: Scored | null;
  readonly work: number;
  readonly evaluations: number;
}

/** The work between two reports: about 20 ms. */
const REPORT_EVERY = 3e7;
/** The share of a walk after which its pressure and smoothing are lifted. */
const RELEASE = 0.6;
/** The share of a walk, at its end, that goes back to its best layout and only descends. */
const QUENCH = 0.06;

/** Runs a walk, and reports now and then. The last report is the result. */
export function* runWalk(problem: Problem, walk: Walk): Generator<WalkReport, void> {
  const walker = new Walker(problem, walk);
  const { heat: [hot, cold], pressure, smoothing } = walk;
  const report = (): WalkReport => {
    const { best, pulled, work, evaluations } = walker;
    return { best, pulled, work, evaluations };
  };
  let pull: Pull | null = null, quenching = false, reported = 0;
  while (walker.canMove) {
    const work = walker.work, done = Math.max(work / walk.work, walker.evaluations / walk.evaluations);
    if (done >= 1) break;
    if (work > reported + REPORT_EVERY) {
      reported = work;
      yield report();
    }
    if (!pressure || done > RELEASE) pull = null;
    else if (walk.start || done > 0.1) pull ??= pullFrom(problem, pressure.from ?? walker.best.layout, pressure);
    if (done > 1 - QUENCH && !quenching) {
      quenching = true;
      walker.goTo(walker.best);
    }
    const power = smoothing && done < RELEASE
      ? Math.round(smoothing * (SHARPEST / smoothing) ** (done / RELEASE))
      : null;
    walker.step(quenching ? 0 : hot * (cold / hot) ** done, pull, power);
  }
  yield report();
}
