/** The entry of a worker thread: it is sent a problem once, and then one walk at a time. */
import { parentPort } from "node:worker_threads";
import { Problem, type ProblemOptions } from "../../problem/problem.ts";
import { type Parcel, unpack } from "./parcel.ts";
import { runWalk, type Walk, type WalkReport } from "./walk.ts";

/** What a worker is sent. */
export type Request = { sources: Parcel[]; options: ProblemOptions } | Walk;
/** What it sends back; null ends a walk. */
export type Reply = WalkReport | null;

let problem: Problem;

parentPort!.on("message", (request: Request) => {
  if ("sources" in request) {
    problem = new Problem(request.sources.map(unpack), request.options);
    return;
  }
  for (const report of runWalk(problem, request)) parentPort!.postMessage(report satisfies Reply);
  parentPort!.postMessage(null satisfies Reply);
});
