// One small model, which the tests write in every format. Its values are sixty-fourths, so every format holds them
// exactly. fixtures/make.py writes the same model.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { InputError, readModes } from "gifa";
import { assertAlmostEquals, assertEquals, assertRejects } from "../assert.ts";

export const NODES = ["11", "12", "25", "40"];
export const DOFS = ["UX", "UY", "UZ"];
export const HERTZ = [1.25, 3.5, 7.75];
export const MODES = [0, 1, 2];
export const XYZ = NODES.map((_, i) => [10 * i, 3.5, 0 - i]);
export const PHI = Array.from(
  { length: 12 },
  (_, r) => MODES.map((j) => (-1) ** (r + j) * ((r + 2) ** (j + 1) % 61 + 1) / 64),
);

/** The three translations of node i in mode j. */
export const at = (i, j) => PHI.slice(3 * i, 3 * i + 3).map((row) => row[j]);

export const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
export const fixtureBytes = (name) => new Uint8Array(readFileSync(fixture(name)));

const folder = Deno.makeTempDirSync();
addEventListener("unload", () => rmSync(folder, { recursive: true }));

/** Saves text or bytes, and returns the path. */
export function save(content, name = "span") {
  writeFileSync(`${folder}/${name}`, content);
  return `${folder}/${name}`;
}

export const read = (content, options?) => readModes(save(content), options);
export const refuses = (content, message, options?) => assertRejects(() => read(content, options), InputError, message);

/** Checks the values, ids and directions, and the coordinates and frequencies if the format has them. */
export function assertSpan(modes, { placed = false, timed = false, complex = false } = {}) {
  assertEquals(modes.toArray(), PHI);
  assertEquals(modes.imaginary && [...modes.imaginary], complex ? PHI.flat().map((value) => -value / 2) : null);
  assertEquals(modes.rowNodes.map((_, r) => modes.label(r)), NODES.flatMap((node) => DOFS.map((d) => `${node}:${d}`)));
  const axes = Object.values(modes.coordinates).map((axis) => [...axis]);
  assertEquals(axes, placed ? [0, 1, 2].map((a) => PHI.map((_, r) => XYZ[Math.floor(r / 3)][a])) : []);
  if (timed) HERTZ.forEach((f, j) => assertAlmostEquals(modes.frequenciesHz[j], f, 1e-5));
  else assertEquals(modes.frequenciesHz, null);
}
