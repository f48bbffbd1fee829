import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import Papa from "npm:papaparse@5.7.2";
import { AXES, ModeShapes } from "../modes/mode_shapes.ts";
import { InputError } from "../support/errors.ts";
import { type Check, checkOptions, listOf, text } from "../support/options.ts";

/** How to read a file that does not say everything itself. */
export interface ReadOptions {
  /** The array of a `.mat` or `.npz`, the sheet of a workbook, or the case of a file that holds several. */
  variable?: string;
  /** A second file that gives coordinates, matched by node id. */
  coordinates?: string | URL;
  /** The directions that the rows of a bare matrix cycle through. */
  rowDofs?: readonly string[];
  /** The encoding of a text file without a byte-order mark. */
  encoding?: string;
}

/** The run-time checks of {@linkcode ReadOptions}. */
export const READ_CHECKS: Record<keyof ReadOptions, Check> = {
  variable: text,
  coordinates: text,
  rowDofs: listOf(text),
  encoding: text,
};

/** Reads mode shapes from a CSV file. */
export async function readModes(path: string | URL, options: ReadOptions = {}): Promise<ModeShapes> {
  checkOptions("readModes()", options, READ_CHECKS);
  const name = basename(path instanceof URL ? fileURLToPath(path) : path);
  const content = await readFile(path, "utf8").catch((error) => {
    throw new InputError(`Cannot read ${path}: ${error.code}`);
  });
  const [header, ...rows]: string[][] = Papa.parse(content, { delimiter: ",", skipEmptyLines: true }).data;
  const cell = (i: number, j: number): number => {
    if (rows[i][j]?.trim() && Number.isFinite(Number(rows[i][j]))) return Number(rows[i][j]);
    throw new InputError(`${name}: row ${i + 2}, column ${j + 1} is not a finite number`);
  };
  const column = (title: string): Float64Array | undefined =>
    header.includes(title) ? Float64Array.from(rows, (_, i) => cell(i, header.indexOf(title))) : undefined;
  const modes = [...header.keys()].filter((j) => header[j].startsWith("mode"));
  return new ModeShapes({
    name,
    modeCount: modes.length,
    rowNodes: rows.map((row) => row[0]),
    rowDofs: header.includes("dof") ? rows.map((row) => row[header.indexOf("dof")]) : null,
    real: Float64Array.from(rows.flatMap((_, i) => modes.map((j) => cell(i, j)))),
    coordinates: Object.fromEntries(AXES.filter((axis) => header.includes(axis)).map((axis) => [axis, column(axis)])),
    masses: column("mass"),
  });
}
