/** A study: the files, the problem and the solver's settings in one record, which a JSON problem file holds. */
import { dirname, relative, resolve, sep } from "node:path";
import { withFile } from "../formats/file.ts";
import { READ_CHECKS, readModes } from "../formats/read_modes.ts";
import { decode } from "../formats/text/decode.ts";
import type { ModeShapes } from "../modes/mode_shapes.ts";
import { createProblem, PROBLEM_CHECKS } from "../problem/create_problem.ts";
import { readCosts } from "../problem/layout_file.ts";
import type { Problem, ProblemOptions } from "../problem/problem.ts";
import { InputError, isInputFault } from "../support/errors.ts";
import { type Check, checkOptions, label, listOf, real, text, whole } from "../support/options.ts";
import { quote } from "../support/words.ts";
import { PLACE_CHECKS, type PlaceOptions } from "./place.ts";

const FORMAT = "gifa-problem";
const VERSION = 1;

/** Everything that a command can be told, under the library's names. */
export interface Study
  extends Omit<Partial<ProblemOptions>, "sensors" | "costs">, Omit<PlaceOptions, "signal" | "onProgress"> {
  /** The files of mode shapes, one per model. */
  files?: readonly string[];
  variable?: string;
  coordinates?: string;
  rowDofs?: readonly string[];
  encoding?: string;
  /** A number; for a sweep, also a list or text such as "15-40". */
  sensors?: number | string | readonly number[];
  /** As for `createProblem`, or the path of a table. */
  costs?: ProblemOptions["costs"] | string;
  /** For a sweep. */
  target?: number;
  /** For judging an existing layout. */
  layout?: readonly (string | number)[];
}

const { signal: _signal, onProgress: _onProgress, ...SOLVE_CHECKS } = PLACE_CHECKS;
const orText = (check: Check): Check => (value, name) => typeof value === "string" || check(value, name);

/** The run-time checks of a {@linkcode Study}. */
export const STUDY_CHECKS: Record<keyof Study, Check> = {
  files: listOf(text),
  ...READ_CHECKS,
  ...PROBLEM_CHECKS,
  sensors: orText((value, name) => (Array.isArray(value) ? listOf(whole(1)) : whole(1))(value, name)),
  costs: orText(PROBLEM_CHECKS.costs),
  ...SOLVE_CHECKS,
  target: real(),
  layout: listOf(label),
};

/** Reads a problem file. The paths in it are relative to the file. */
export function readStudy(path: string): Promise<Study> {
  return withFile(path, (bytes) => {
    try {
      const { format = FORMAT, version = VERSION, ...study } = JSON.parse(decode(bytes).text) ?? {};
      if (format !== FORMAT) throw new InputError(`its format is ${quote(format)}, not "${FORMAT}"`);
      if (version !== VERSION) throw new InputError(`it has format version ${quote(version)}, not ${VERSION}`);
      return mapPaths(checkOptions("A problem file", study, STUDY_CHECKS), (file) => resolve(dirname(path), file));
    } catch (error) {
      if (error instanceof SyntaxError) throw new InputError(`it is not valid JSON. ${error.message}`);
      throw isInputFault(error) ? new InputError(error.message) : error;
    }
  });
}

/** The text of a problem file that is to be kept at `path`. */
export function studyJson(study: Study, path: string): string {
  const portable = mapPaths(study, (file) => relative(dirname(resolve(path)), resolve(file)).replaceAll(sep, "/"));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...portable }, null, 2)}\n`;
}

/** The files that a study reads. */
export function studyPaths({ files = [], coordinates, costs }: Study): string[] {
  return [...files, coordinates, costs].filter((path) => typeof path === "string");
}

/** A study with its files read, sorted into the arguments of the library's functions. */
export interface OpenStudy {
  readonly models: ModeShapes[];
  readonly problem: Omit<ProblemOptions, "sensors">;
  readonly how: PlaceOptions;
}

/** Reads the files that a study names. */
export async function openStudy(study: Study): Promise<OpenStudy> {
  const { files = [], variable, coordinates, rowDofs, encoding, costs } = study;
  if (files.length === 0) throw new InputError("No file of mode shapes is named");
  const models: ModeShapes[] = [];
  for (const file of files) models.push(await readModes(file, { variable, coordinates, rowDofs, encoding }));
  const only = (checks: object): object =>
    Object.fromEntries(Object.entries(study).filter(([name]) => name in checks && name !== "sensors"));
  const prices = typeof costs === "string" ? await readCosts(costs, encoding) : costs;
  return { models, problem: { ...only(PROBLEM_CHECKS), costs: prices }, how: only(SOLVE_CHECKS) };
}

/**
 * Opens a JSON problem file, as `--problem` does.
 *
 * @param path The file, written by hand or by `--save-problem`.
 * @param changes Options of `createProblem` that override the file's. Default: none.
 * @returns The problem, and the file's options for `place`.
 *
 * @example
 * ```ts
 * import { place, readProblem } from "gifa";
 * import assert from "node:assert/strict";
 *
 * const { problem, options } = await readProblem("data/cable_stayed_study.json");
 * assert.deepEqual((await place(problem, { ...options, effort: 1000 })).broken, []);
 * ```
 */
export async function readProblem(
  path: string,
  changes: Partial<ProblemOptions> = {},
): Promise<{ problem: Problem; options: PlaceOptions }> {
  text(path, "The first argument of readProblem()");
  const study = { ...await readStudy(path), ...checkOptions("readProblem()", changes, PROBLEM_CHECKS) };
  const { models, problem, how } = await openStudy(study);
  return { problem: createProblem(models, { ...problem, sensors: study.sensors as number }), options: how };
}

function mapPaths(study: Study, map: (path: string) => string): Study {
  const { files, coordinates, costs } = study;
  return {
    ...study,
    ...(files && { files: files.map(map) }),
    ...(coordinates && { coordinates: map(coordinates) }),
    ...(typeof costs === "string" && { costs: map(costs) }),
  };
}
