/** `deno task data`: writes the files of data/ from their models. */
import { writeFileSync } from "node:fs";
import { axesOf, type ModeShapes } from "../modes/mode_shapes.ts";
import { cableStayedModes, tinyBeamModes } from "./data_sets.ts";

/** The text of each file in data/, by its name. */
export function dataFiles(): Record<string, string> {
  return {
    "cable_stayed.csv": csvText(cableStayedModes(), 6),
    "tiny_beam.csv": csvText(tinyBeamModes(), 2),
  };
}

/** Rows are numbered from 1, positions are rounded to the millimetre, and mode shapes to `decimals`. */
function csvText(modes: ModeShapes, decimals: number): string {
  const axes = axesOf(modes);
  const header = ["id", ...axes, ...modes.modeNumbers.map((number) => `mode_${number}`)];
  const rows = modes.toArray().map((values, i) => [
    i + 1,
    ...axes.map((axis) => Number(modes.coordinates[axis]![i].toFixed(3))),
    // Rounding twice drops the sign of a zero, which is only rounding noise.
    ...values.map((value) => Number(value.toFixed(decimals)).toFixed(decimals)),
  ]);
  return [header, ...rows].map((row) => `${row.join(",")}\n`).join("");
}

if (import.meta.main) {
  for (const [name, text] of Object.entries(dataFiles())) {
    writeFileSync(new URL(`../../data/${name}`, import.meta.url), text);
    console.log(`Wrote data/${name}`);
  }
}
