/** Columns for a table whose header names no modes, or that has no header. Every guess comes with a notice. */
import { DOFS, type ModeData } from "../../modes/mode_shapes.ts";
import { InputError } from "../../support/errors.ts";
import { upright } from "../arrays/matrix.ts";
import { withNotices } from "../contents.ts";
import { standardDof } from "../directions.ts";
import { parseNumber } from "../text/number.ts";
import { Body } from "./body.ts";
import { columnsOf, modeTitle } from "./columns.ts";
import { isFailedNumber, isNumeric, type Table } from "./header.ts";
import { Case, readLong } from "./long.ts";
import { readWide } from "./wide.ts";

/** What the cells of a table show about its columns. */
interface Evidence {
  readonly width: number;
  /** For each column, whether it has more words than numbers in the first rows. */
  readonly isText: boolean[];
  /** Whether the first column looks like node numbers: whole, beside values that are not. */
  readonly startsWithIds: boolean;
  /** Whether the second column names directions. */
  readonly hasDofs: boolean;
  /** Which of the first two columns numbers the modes, if they hold every pair of a node and a mode. */
  readonly modeAt?: number;
}

function examine(table: Table): Evidence {
  const { mark } = table.sheet;
  const words: number[] = [];
  const distinct = [new Set<number>(), new Set<number>()];
  const isWhole = [true, true];
  let [rows, width, hasFractions, hasDofs] = [0, 0, false, true];
  const everyColumn = { ...table, columns: table.header ? table.columns : columnsOf(["", ""]) };
  for (const { cells } of new Body(everyColumn).rows()) {
    width ||= cells.length;
    if (rows++ < 100) {
      cells.slice(0, table.columns.titles.length || 1).forEach((cell, j) =>
        words[j] = (words[j] ?? 0) + (isNumeric(cell, mark) || isFailedNumber(cell) ? -1 : 1)
      );
      hasDofs &&= DOFS.includes(standardDof(cells[1] ?? ""));
    }
    hasFractions ||= cells.slice(1).some((cell) => isNumeric(cell, mark) && !Number.isInteger(parseNumber(cell, mark)));
    for (const j of [0, 1]) {
      const value = isWhole[j] ? parseNumber(cells[j] ?? "", mark) : NaN;
      isWhole[j] &&= Number.isInteger(value) && value >= 0;
      if (isWhole[j]) distinct[j].add(value);
    }
    if (rows >= (width > 1e4 ? 2 : 100) && !isWhole[0]) break;
  }
  const startsWithIds = isWhole[0] && hasFractions && [...distinct[0]].some((id) => id > 1);
  const isGrid = isWhole[1] && startsWithIds && distinct[1].size > 1 && distinct[0].size * distinct[1].size === rows;
  const counts = (j: number): boolean => [...distinct[j]].every((number) => number >= 1 && number <= distinct[j].size);
  const modeAt = (distinct[0].size < distinct[1].size ? [0, 1] : [1, 0]).find(counts);
  return { width, isText: words.map((n) => n > 0), startsWithIds, hasDofs, modeAt: isGrid ? modeAt : undefined };
}

/** Reads a table whose header, if it has one, names no modes. */
export function readByGuess(table: Table): ModeData {
  const evidence = examine(table);
  return table.header ? readUnnamed(table, evidence) : readHeaderless(table, evidence);
}

function readUnnamed(table: Table, { isText, startsWithIds }: Evidence): ModeData {
  const { columns } = table;
  const startsWithLabels = columns.node === undefined && (startsWithIds || isText[0] || columns.titles[0] === "");
  const places = columns.unknown.filter((at) => isText[at] === false && !(at === 0 && startsWithLabels));
  const hertz = (at: number): number | undefined =>
    /hz/i.test(columns.titles[at])
      ? parseNumber(/\d+(?:[.,]\d+)?(?= ?hz)/i.exec(columns.titles[at].slice(0, 200))?.[0].replace(",", ".") ?? "")
      : undefined;
  const modes = places.map((at, j) => ({ at, number: j + 1, frequencyHz: hertz(at) }));
  const data = readWide({ ...table, columns: { ...columns, modes } });
  if (data.rowNodes.length > 1 && data.rowNodes.every((id) => modeTitle(id)?.rest === "")) {
    throw new InputError("the table has one row per mode. Transpose it, so that each mode is a column");
  }
  const notice = `The header names no modes, such as mode_1, so took ${new Body(table).name(places)} for the modes.`;
  const isBare = places.length === columns.titles.length && columns.titles.every((title) => /^\d+$/.test(title));
  return withNotices(isBare ? upright(data) : data, notice);
}

function readHeaderless(table: Table, { width, isText, startsWithIds, hasDofs, modeAt }: Evidence): ModeData {
  const titled = (titles: string[]): Table => ({ ...table, columns: columnsOf(titles) });
  const told = (what: string): string => `The table has no header, so took ${what}. Add a header if that is wrong.`;
  if (modeAt !== undefined && [3, 5, 8].includes(width)) {
    const values = width === 3 ? ["value"] : DOFS.slice(0, width - 2);
    const titles = [...modeAt === 0 ? ["mode", "node"] : ["node", "mode"], ...values];
    const modal = new Case();
    readLong(titled(titles), () => modal);
    return withNotices(modal.finish(), told(`its columns for ${titles.join(", ")}`));
  }
  const labels = width < 2 ? [] : hasDofs && width > 2 ? ["node", "dof"] : startsWithIds || isText[0] ? ["node"] : [];
  const modes = Array.from({ length: width - labels.length }, (_, j) => ({ at: labels.length + j, number: j + 1 }));
  const columns = { ...columnsOf(labels), titles: [...labels, ...modes.map(() => "")], modes };
  const data = readWide({ ...table, columns }, labels.length === 0);
  if (data.real.length === 1) throw new InputError("found no mode shapes, only one number");
  if (labels.length === 0) {
    const turned = upright(data);
    return turned === data ? withNotices(data, told(`each column for a mode`)) : turned;
  }
  const dofs = labels.length === 2 ? ", the second for directions" : "";
  return withNotices(data, told(`the first column for node ids${dofs} and the other ${modes.length} for modes`));
}
