// Checks the bridge against CalculiX, whose `ccx` must be on the PATH. Exits with status 1 if they disagree.
//
//   deno run --allow-read --allow-write --allow-env --allow-run=ccx tests/bridge/calculix.ts
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cableStayedBridge } from "../../lib/bridge/cable_stayed.ts";
import { deflections, verticalModes } from "../../lib/bridge/vertical_modes.ts";
import { tableText } from "../../lib/support/summary.ts";
import { assert } from "../assert.ts";
import { calculixDeck } from "./calculix_deck.ts";

const CASES = [
  { title: "Solid beams", shearFactor: 1, frequencyTolerance: 0.01, leastMac: 0.999 },
  { title: "Solid beams, 100 times stiffer in shear", shearFactor: 100, frequencyTolerance: 0.003, leastMac: 0.9999 },
];

function runCalculix(deck) {
  const folder = mkdtempSync(join(tmpdir(), "gifa-ccx-"));
  try {
    writeFileSync(join(folder, "bridge.inp"), deck);
    execFileSync("ccx", ["bridge"], { cwd: folder });
    return readFileSync(join(folder, "bridge.dat"), "utf8");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// The listing has a table of (mode, ω², ω, Hz, …), then a table of (node, ux, uy, uz) for each mode.
function parseModes(listing) {
  const numberRows = (text) => text.split("\n").filter((line) => /^\s*\d+\s/.test(line)).map(numbers);
  const numbers = (line) => line.trim().split(/\s+/).map(Number);
  const [head, ...blocks] = listing.split("displacements");
  const eigenvalues = numberRows(head);
  return blocks.map((block, j) => ({ frequencyHz: eigenvalues[j][3], values: numberRows(block).map((row) => row[3]) }));
}

function mac(a, b) {
  const dot = (u, v) => u.reduce((sum, value, i) => sum + value * v[i], 0);
  return dot(a, b) ** 2 / (dot(a, a) * dot(b, b));
}

const bridge = cableStayedBridge();
const printed = bridge.girder.slice(1, -1);
const ours = verticalModes(bridge, 15);

for (const { title, shearFactor, frequencyTolerance, leastMac } of CASES) {
  const theirs = parseModes(runCalculix(calculixDeck(bridge, { modeCount: 24, printed, shearFactor })));
  // Modes are paired by their place in the whole spectrum, so a missing or extra mode shows as a disagreement.
  const pairs = ours.map((mode) => {
    const { frequencyHz, values } = theirs[mode.order - 1];
    const difference = mode.frequencyHz / frequencyHz - 1;
    return { ...mode, theirHz: frequencyHz, difference, likeness: mac(deflections(mode, printed), values) };
  });
  const rows = pairs.map(({ order, share, frequencyHz, theirHz, difference, likeness }, j) => [
    j + 1,
    order,
    share.toFixed(2),
    frequencyHz.toFixed(4),
    theirHz.toFixed(4),
    `${(100 * difference).toFixed(2)}%`,
    likeness.toFixed(5),
  ]);
  const columns = ["mode", "order", "share", "Hz", "CalculiX Hz", "difference", "MAC"];
  console.log(`${title}\n${tableText({ columns, rows })}\n`);
  for (const [j, { difference, likeness }] of pairs.entries()) {
    assert(Math.abs(difference) <= frequencyTolerance && likeness >= leastMac, `Mode ${j + 1} disagrees`);
  }
}
