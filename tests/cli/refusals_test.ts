import { assertEquals, assertStringIncludes } from "../assert.ts";
import { BEAM, cliTest } from "./run.ts";

const PLACE = ["place", "beam.csv", "--sensors", "2"];

cliTest("a fault in a file gets exit status 2 and one message with its place", {
  "empty.csv": BEAM.replace("c,20,2,", "c,20,,"),
  "nan.csv": BEAM.replace("c,20,2,", "c,20,NaN,"),
  "twice.csv": BEAM.replace("c,", "b,"),
  "copy.csv": "id,mode_1,mode_2\n1,1,2\n2,3,6\n",
  "bad.json": '{"sensers": 3}',
  "cut.json": '{"sensors": ',
  "new.json": '{"version": 2}',
}, async ({ refuses }) => {
  const faults = {
    "empty.csv": "row 4",
    "nan.csv": "row 4",
    "twice.csv": "repeated",
    "copy.csv": "mode 2 is a copy of mode 1",
    "absent.csv": "no such file",
    "bad.json": 'Did you mean "sensors"?',
    "cut.json": "not valid JSON",
    "new.json": "version 2",
  };
  for (const [file, message] of Object.entries(faults)) await refuses(["place", file, "--sensors", "2"], message);
});

cliTest("a fault in the options gets exit status 2 and one message", { "beam.csv": BEAM }, async ({ refuses, ok }) => {
  const faults = [
    [["--sensors", "1"], "1 channel"],
    [["--sensors", "6"], "only 5 candidates"],
    [["--sensors", "2-4"], "--sensors takes a number"],
    [["--sensors", "2.5"], "--sensors must be a whole number"],
    [["--solvr", "gifa"], "Did you mean --solver?"],
    [["--solver", "gfia"], 'Did you mean "gifa"?'],
    [["--solver", "gifa", "--population", "5"], "population of 5 is too small"],
    [["--population", "50"], "the solver is auto"],
    [["--solver", "efi", "--min-spacing", "5"], "cannot honour a minimum spacing"],
    [["--min-spacing", "41"], "impossible"],
    [["--region", "x=0-10,min=1"], "a range such as"],
    [["--modes", "3"], "has 2 modes"],
    [["--out", "--json"], "--out needs a value"],
  ];
  for (const [args, message] of faults) await refuses([...PLACE, ...args], message);
  await refuses(["place", "beam.csv"], "--sensors");
  await refuses(["place", "--sensors", "3"], "3 channels");
  await refuses(["score", "beam.csv", "--layout", "a,z"], 'Unknown node "z"');
  await refuses(["score", "beam.csv", "--layout", "a"], "1 channel");
  assertStringIncludes(await ok("place", "--help"), "--min-spacing");
});

cliTest(
  "an input is never overwritten, and a refusal leaves no file behind",
  { "beam.csv": BEAM, "old.csv": "old" },
  async (t) => {
    await Deno.symlink("beam.csv", `${t.folder}/link.csv`);
    for (const out of ["./beam.csv", "link.csv"]) await t.refuses([...PLACE, "--out", out], "never overwritten");
    await t.refuses([...PLACE, "--out", "x", "--report", "x"], "two outputs");
    await t.refuses([...PLACE, "--out", "old.csv", "--report", "absent/r.html"], "folder does not exist");
    await t.refuses([...PLACE, "--out", "old.csv", "--min-spacing", "99"], "impossible");
    assertEquals([await t.read("beam.csv"), await t.read("old.csv")], [BEAM, "old"]);
    assertEquals([...Deno.readDirSync(t.folder)].map(({ name }) => name).sort(), ["beam.csv", "link.csv", "old.csv"]);
  },
);
