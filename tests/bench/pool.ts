import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { problemOf } from "./cases.ts";
import { type Job, type Outcome, runJob } from "./job.ts";

/** Runs jobs on a number of threads. Each is seeded, so the scores are the same for any number. */
export async function runJobs(
  jobs: readonly Job[],
  threads: number,
  onDone: (done: number) => void = () => {},
): Promise<Outcome[]> {
  // A faulty case is reported at once, and in this thread, where its error keeps its class.
  for (const job of jobs) await problemOf(job.case);
  const outcomes: Outcome[] = [];
  let started = 0, done = 0;
  async function drain(run: (job: Job) => Promise<Outcome>): Promise<void> {
    while (started < jobs.length) {
      const at = started++;
      outcomes[at] = await run(jobs[at]);
      onDone(++done);
    }
  }

  const size = Math.min(threads, jobs.length);
  const workers = Array.from({ length: size > 1 ? size : 0 }, () => new Worker(new URL("worker.ts", import.meta.url)));
  try {
    await (size > 1 ? Promise.all(workers.map((worker) => drain((job) => ask(worker, job)))) : drain(runJob));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return outcomes;
}

async function ask(worker: Worker, job: Job): Promise<Outcome> {
  worker.postMessage(job);
  const [outcome] = await once(worker, "message");
  return outcome;
}
