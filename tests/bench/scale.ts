/** How time and memory grow with the number of candidates. Each run has a process of its own, for its peak memory. */
import { fileURLToPath } from "node:url";
import { figure } from "../../lib/support/words.ts";
import type { Suite } from "./suite.ts";

const RUN = fileURLToPath(new URL("./scale_run.ts", import.meta.url));

/** 50 modes and 100 sensors on ever finer meshes. */
export const scale: Suite = {
  summary: "time and memory against the number of candidates",
  timed: true,
  async run({ long }) {
    const data = [];
    for (const candidates of long ? [1000, 10_000, 100_000] : [1000]) {
      data.push({ candidates, auto: await measure(candidates, "auto"), qr: await measure(candidates, "qr") });
    }
    const spaced = long ? [{ candidates: 100_000, auto: await measure(100_000, "auto", 3), qr: null }] : [];
    const growth = {
      title: "100 sensors for 50 modes of a plate",
      columns: ["candidates", "auto's SVR", "qr's SVR", "auto's seconds", "auto's peak MB"],
      rows: [...data, ...spaced].map(({ candidates, auto, qr }) => [
        `${candidates.toLocaleString("en-US")}${qr ? "" : ", 3 m apart"}`,
        figure(auto.score),
        qr ? figure(qr.score) : "",
        auto.seconds.toFixed(1),
        auto.megabytes.toFixed(0),
      ]),
      notes: ["One run each, with default settings, from mode shapes in memory to the placement with its bound."],
    };
    return { tables: { growth }, data: [...data, ...spaced] };
  },
};

async function measure(
  candidates: number,
  solver: string,
  minSpacing = 0,
): Promise<{ score: number; seconds: number; megabytes: number }> {
  const args = ["run", "--allow-read", "--allow-sys", RUN, JSON.stringify({ candidates, solver, minSpacing })];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).output();
  return JSON.parse(new TextDecoder().decode(stdout));
}
