/** The far end of pool.ts. */
import { parentPort } from "node:worker_threads";
import { runJob } from "./job.ts";

parentPort!.on("message", async (job) => parentPort!.postMessage(await runJob(job)));
