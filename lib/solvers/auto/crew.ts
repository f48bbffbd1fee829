import type { Worker } from "node:worker_threads";
import type { Problem } from "../../problem/problem.ts";
import { pack } from "./parcel.ts";
import { runWalk, type Walk, type WalkReport } from "./walk.ts";
import type { Reply, Request } from "./worker.ts";

/** A report, with the index of the walk that it is from. */
export type Dispatch = [walk: number, report: WalkReport];

/** Runs walks on worker threads, or in this thread where there are none to be had. The results are the same. */
export class Crew {
  readonly #problem: Problem;
  #workers: Worker[] = [];
  #failed = false;
  #wake: () => void = () => {};

  private constructor(problem: Problem) {
    this.#problem = problem;
  }

  /** Starts `size` workers. A criterion of the user's own cannot be sent to one, and a single one would gain nothing. */
  static async hire(problem: Problem, size: number): Promise<Crew> {
    const crew = new Crew(problem);
    if (size < 2 || !problem.measure.builtIn) return crew;
    try {
      const threads = await import("node:worker_threads");
      const entry = new URL(import.meta.url.replace(/crew(\.[jt]s)$/, "worker$1"));
      // Bundled into one file, this module has no neighbour to start.
      if (entry.href === import.meta.url) return crew;
      const briefing = { sources: problem.sources.map(pack), options: problem.options };
      while (crew.#workers.length < size) crew.#enlist(new threads.Worker(entry), briefing);
    } catch {
      // No permission to read the entry, or it is not a local file.
      crew.dismiss();
    }
    return crew;
  }

  /** Runs the walks, and passes on their reports as they come. */
  async *run(walks: readonly Walk[]): AsyncGenerator<Dispatch, void> {
    const unfinished = new Set(walks.keys());
    if (this.#workers.length > 0) yield* this.#shareOut(walks, unfinished);
    for (const i of unfinished) for (const report of runWalk(this.#problem, walks[i])) yield [i, report];
  }

  /** Stops the workers. */
  dismiss(): void {
    for (const worker of this.#workers.splice(0)) worker.terminate();
  }

  #enlist(worker: Worker, briefing: Request): void {
    this.#workers.push(worker);
    // The walks are then run here instead, where a fault in them shows itself.
    worker.on("error", () => {
      this.#failed = true;
      this.#wake();
    });
    worker.postMessage(briefing);
  }

  async *#shareOut(walks: readonly Walk[], unfinished: Set<number>): AsyncGenerator<Dispatch, void> {
    const waiting = [...walks.keys()], inbox: Dispatch[] = [];
    const assign = (worker: Worker): void => {
      const i = waiting.shift();
      worker.removeAllListeners("message");
      if (i === undefined) return;
      worker.on("message", (reply: Reply) => {
        if (reply) inbox.push([i, reply]);
        else if (unfinished.delete(i)) assign(worker);
        this.#wake();
      });
      worker.postMessage(walks[i] satisfies Request);
    };
    this.#workers.forEach(assign);
    while (!this.#failed && (unfinished.size > 0 || inbox.length > 0)) {
      if (inbox.length > 0) yield inbox.shift()!;
      else await new Promise<void>((resolve) => this.#wake = resolve);
    }
    if (this.#failed) this.dismiss();
  }
}
