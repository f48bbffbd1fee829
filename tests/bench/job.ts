/** One run of one solver, as plain data that can go to a worker and back. */
import { InputError, type Layout, place, type PlaceOptions } from "../../mod.ts";
import { complete, grade, init, step } from "../../mod.ts";
import { sum } from "../../lib/numeric/order.ts";
import { SDFA } from "../../lib/solvers/sdfa.ts";
import { type Case, problemOf } from "./cases.ts";

/** What to run. */
export interface Job {
  readonly case: Case;
  /** As for `place`, but `bound` is off unless asked for. */
  readonly options: Omit<PlaceOptions, "signal" | "onProgress">;
  /** For gifa and sdfa: whether to record every iteration. */
  readonly trace?: boolean;
}

/** A swarm's course, indexed by iteration. */
export interface Trace {
  /** The best score so far. */
  readonly best: number[];
  /** The mean of the population's finite scores. */
  readonly mean: number[];
  readonly evaluations: number[];
}

/** What came of a job. */
export interface Outcome {
  /** NaN when the solver refused. */
  readonly score: number;
  readonly layout: Layout;
  readonly evaluations: number;
  readonly seconds: number;
  readonly bound?: number | null;
  readonly trace?: Trace;
  /** Why the solver would not take the problem. */
  readonly refusal?: string;
}

/** Runs a job in this thread. */
export async function runJob(job: Job): Promise<Outcome> {
  if (job.trace) return await traceSwarm(job);
  const problem = await problemOf(job.case);
  try {
    const { score, layout, evaluations, seconds, bound } = await place(problem, { bound: false, ...job.options });
    return { score, layout, evaluations, seconds, bound };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { score: NaN, layout: [], evaluations: 0, seconds: 0, refusal: error.message };
  }
}

async function traceSwarm(job: Job): Promise<Outcome> {
  const problem = await problemOf(job.case), { solver, ...options } = job.options;
  const started = performance.now();
  const trace: Trace = { best: [], mean: [], evaluations: [] };
  let swarm = complete(grade(complete(init(problem, { ...(solver === "sdfa" ? SDFA : {}), ...options }))));
  for (;; swarm = step(swarm)) {
    const finite = swarm.fireflies.map(({ score }) => score).filter(Number.isFinite);
    trace.best.push(swarm.best.score);
    trace.mean.push(sum(finite) / finite.length);
    trace.evaluations.push(swarm.evaluations);
    if (swarm.iteration === swarm.settings.iterations) break;
  }
  return { ...swarm.best, evaluations: swarm.evaluations, seconds: (performance.now() - started) / 1000, trace };
}
