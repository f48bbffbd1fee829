/** `place` and `score`, the two commands that end in one layout. */
import { fileURLToPath } from "node:url";
import { findBound } from "../problem/bounds/bound.ts";
import { createProblem } from "../problem/create_problem.ts";
import type { Evaluation } from "../problem/evaluate.ts";
import { judgeExisting } from "../problem/existing.ts";
import { layoutCsv } from "../problem/layout_file.ts";
import { findings, headline, sensorTable } from "../problem/verdict.ts";
import { place } from "../solvers/place.ts";
import { certificate, provenance, type Run } from "../solvers/placement.ts";
import { type OpenStudy, openStudy, studyJson } from "../solvers/study.ts";
import { InputError } from "../support/errors.ts";
import { summaryText, tableText } from "../support/summary.ts";
import { list, quote } from "../support/words.ts";
import { checkOutputs, writeWhole } from "./files.ts";
import type { Request } from "./request.ts";
import { print, supervise, tell } from "./terminal.ts";

/** The request, on the bundled bridge with 20 sensors if it names no file. */
export function orBundledBridge(request: Request): Request {
  if (request.study.files) return request;
  const bridge = fileURLToPath(new URL("../../data/cable_stayed.csv", import.meta.url));
  return { ...request, study: { files: [bridge], sensors: 20, ...request.study }, inputs: [...request.inputs, bridge] };
}

/** Checks the outputs and reads the inputs. */
export function begin(request: Request): Promise<OpenStudy> {
  checkOutputs(request);
  return openStudy(request.study);
}

/** What the readers had to say. It is told once the input has been accepted, so that a refusal stays one message. */
export function noticesOf({ models }: OpenStudy): string[] {
  return models.flatMap(({ name, notices }) => notices.map((notice) => `${name}: ${notice}`));
}

/** Finds a layout. */
export async function placeCommand(asked: Request): Promise<void> {
  const request = orBundledBridge(asked), { sensors } = request.study;
  const opened = await begin(request);
  if (sensors === undefined) throw new InputError("Say how many sensors to place, with --sensors");
  if (typeof sensors !== "number") throw new InputError(`place takes one number of sensors, not ${quote(sensors)}`);
  const problem = createProblem(opened.models, { ...opened.problem, sensors });
  const placement = await supervise((hooks) => place(problem, { ...opened.how, ...hooks }));
  await deliver(request, opened, placement, [provenance(placement)]);
}

/** Judges a layout. */
export async function scoreCommand(request: Request): Promise<void> {
  const { layout, sensors } = request.study;
  if (!layout) throw new InputError("Say which layout to score, with --layout A,B,C or --layout FILE");
  const opened = await begin(request), started = performance.now();
  const size = typeof sensors === "number" ? sensors : undefined;
  const evaluation = judgeExisting(opened.models, { ...opened.problem, sensors: size }, layout);
  const { problem, broken } = evaluation;
  // There was no search, so the bound gets the work that it would after a short one.
  const bound = broken.length === 0 ? findBound(problem, evaluation, 4e9) : null;
  const seconds = (performance.now() - started) / 1000;
  await deliver(request, opened, { ...evaluation, problem, bound, evaluations: 1, seconds }, []);
}

async function deliver(
  { study, outputs, command }: Request,
  opened: OpenStudy,
  result: Evaluation & Partial<Run>,
  closing: readonly string[],
): Promise<void> {
  const { problem, solver = null, seed = null, ...fields } = result, notices = noticesOf(opened);
  const input = `Modes from ${list(problem.models.map(({ modes }) => modes.name))}; scaling: ${result.normalize}.`;
  const lines = [
    problem.measure.meaning,
    ...certificate(result),
    ...findings(result),
    input,
    ...closing,
  ];
  // The result is printed first, so that a disk that has filled up meanwhile does not lose it.
  if (outputs.json) print(JSON.stringify({ ...fields, solver, seed, notices }));
  else print(`${tableText(sensorTable(result))}\n\n${summaryText({ title: headline(result), notes: lines })}`);
  tell("Note", notices);
  tell("Warning", result.warnings);

  const files: [string, string][] = [];
  if (outputs.out) files.push([outputs.out, layoutCsv(result)]);
  if (outputs.saveProblem) files.push([outputs.saveProblem, studyJson(study, outputs.saveProblem)]);
  if (outputs.report) {
    const { report } = await import("../plot/report.ts");
    files.push([outputs.report, await report(result, { command })]);
  }
  writeWhole(files);
}
