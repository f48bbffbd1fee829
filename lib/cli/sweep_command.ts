import { csvText } from "../formats/write_csv.ts";
import { parseSpans } from "../modes/select.ts";
import { range } from "../numeric/order.ts";
import { type Study, studyJson } from "../solvers/study.ts";
import { sweep } from "../solvers/sweep.ts";
import { InputError } from "../support/errors.ts";
import { writeWhole } from "./files.ts";
import { begin, noticesOf, orBundledBridge } from "./layout_commands.ts";
import type { Request } from "./request.ts";
import { print, supervise, tell } from "./terminal.ts";

/** More numbers of sensors than this would take hours, and are more likely a slip. */
const MOST_SIZES = 1000;

/** Finds a layout for each of several numbers of sensors. */
export async function sweepCommand(asked: Request): Promise<void> {
  const sensors = sizesOf(asked.study.sensors);
  const request = orBundledBridge(asked), { study, outputs } = request;
  const opened = await begin(request);
  const options = { ...opened.problem, sensors, target: study.target };
  const result = await supervise((hooks) => sweep(opened.models, options, { ...opened.how, ...hooks }));

  const rows = result.placements.map((
    { layout, sensors, score, bound, mac, weakestSignal, evaluations, seconds, stopped },
  ) => (
    { count: layout.length, score, bound, mac, weakestSignal, evaluations, seconds, stopped, sensors }
  ));
  const [{ criterion, normalize, solver, seed, problem }] = result.placements, { target, fewest, skipped } = result;
  const json = { criterion, normalize, solver, seed, target, fewest, results: rows, skipped };
  print(outputs.json ? JSON.stringify(json) : String(result));
  tell("Note", noticesOf(opened));
  const advised = result.placements.find(({ layout }) => layout.length === fewest) ?? result.placements.at(-1)!;
  tell(`Warning, for ${advised.layout.length} sensors`, advised.warnings);

  const table = result.placements.map((
    { layout, score, bound, mac, weakestSignal },
  ) => [
    layout.length,
    score,
    bound ?? "",
    mac,
    weakestSignal.share,
    layout.map((c) => problem.candidates[c].name).join(","),
  ]);
  const files: [string, string][] = [];
  if (outputs.out) {
    files.push([outputs.out, csvText([["sensors", "score", "bound", "mac", "weakest_signal", "layout"], ...table])]);
  }
  if (outputs.saveProblem) files.push([outputs.saveProblem, studyJson(study, outputs.saveProblem)]);
  writeWhole(files);
}

function sizesOf(sensors: Study["sensors"]): readonly number[] {
  if (sensors === undefined) throw new InputError("Say which numbers of sensors to try, such as --sensors 15-40");
  if (typeof sensors !== "string") return [sensors].flat();
  const spans = parseSpans(sensors, "--sensors");
  const total = spans.reduce((sizes, [first, last]) => sizes + last - first + 1, 0);
  if (total > MOST_SIZES) {
    throw new InputError(`--sensors ${sensors} asks for ${total} searches; the most is ${MOST_SIZES}`);
  }
  return spans.flatMap(([first, last]) => range(last - first + 1).map((i) => first + i));
}
