import { fileURLToPath } from "node:url";
import { InputError } from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertRejects, assertThrows } from "../assert.ts";
import { bridge, readCases } from "./cases.ts";
import { runJob } from "./job.ts";
import { replaceBlock } from "./page.ts";
import { runJobs } from "./pool.ts";
import { solvers } from "./solvers.ts";

async function withCases(cases, action) {
  const folder = await Deno.makeTempDir();
  try {
    await Deno.copyFile(new URL("../../data/tiny_beam.csv", import.meta.url), `${folder}/beam.csv`);
    await Deno.writeTextFile(`${folder}/cases.json`, JSON.stringify(cases));
    await action(`${folder}/cases.json`);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

Deno.test("replaceBlock() rewrites one block and leaves the prose and the other blocks", () => {
  const page = (a) => `One\n<!-- bench s/a -->${a}<!-- /bench -->\nTwo\n<!-- bench s/ab -->kept<!-- /bench -->\n`;
  assertEquals(replaceBlock(page("old"), "s/a", "$& new"), page("\n\n$& new\n\n"));
  assertThrows(() => replaceBlock(page("").replace("<!-- /bench -->", ""), "s/a", ""), InputError, "without its");
});

Deno.test("jobs give the same outcomes on two threads as on one, traced or not", async () => {
  const jobs = ["gifa", "sdfa"].map((solver) => ({ case: bridge(20), options: { solver, seed: 2, iterations: 2 } }));
  const brief = (outcomes) => outcomes.map(({ score, layout, evaluations }) => [score, [...layout], evaluations]);
  const traced = await runJobs(jobs.map((job) => ({ ...job, trace: true })), 2);
  assertEquals(brief(traced), brief(await runJobs(jobs, 1)));
});

Deno.test("the solvers suite reads a case beside its file, and shows the peers and the best known", async () => {
  const beam = { name: "beam", file: "beam.csv", sensors: 2, peers: { Other: { score: 2 } }, bestKnown: 1 };
  await withCases([beam], async (path) => {
    const run = (jobs) => Promise.all(jobs.map((job) => runJob({ ...job, options: { ...job.options, effort: 200 } })));
    const { tables, data } = await solvers.run({ long: false, cases: await readCases(path), run });
    // The two modes are sin(πx/12) and sin(2πx/12), which x = 4 and x = 8 sample orthogonally.
    assertAlmostEquals(data.at(-1).scores.exhaustive, 1, 1e-4);
    assert(!("exhaustive" in data[0].scores));
    assertEquals(tables.others.rows.at(-1).slice(-2), ["2.000", "1.000"]);
    assertEquals(tables.standing.rows.at(-1), ["Other", 1, 0, 1, "+100.0%"]);
  });
});

Deno.test("a faulty case file is refused by its cause", async () => {
  await withCases([{ sensors: 2 }], (path) => assertRejects(() => readCases(path), TypeError, "The file of case 1"));
  await assertRejects(() => readCases("absent.json"), InputError, "Cannot read the cases");
});

Deno.test("the command refuses an unknown suite with status 2 and a suggestion", async () => {
  const args = [
    "run",
    "--allow-read",
    "--allow-env",
    "--allow-sys",
    fileURLToPath(new URL("main.ts", import.meta.url)),
    "papr",
  ];
  const { code, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  assertEquals(code, 2);
  assert(new TextDecoder().decode(stderr).includes('Did you mean "paper"?'));
});
