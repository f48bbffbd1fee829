/** How much the readers accept. Each limit is checked before the memory that it guards is taken. */
import { InputError } from "../support/errors.ts";
import { count } from "../support/words.ts";

/** The largest file, and the most that a compressed file may unpack to. A JavaScript string ends near 536 MB. */
export const MAX_BYTES = 500e6;
/** The most that a workbook may unpack to: it is held as one object per cell. */
export const MAX_WORKBOOK_BYTES = 200e6;

const MAX_ROWS = 5e6;
const MAX_MODES = 1e4;
const MAX_VALUES = 5e7;

/** Refuses a size in bytes above `most`. `what` completes "… 600 MB", as in "it unpacks to". */
export function checkBytes(bytes: number, what: string, most = MAX_BYTES): void {
  if (bytes <= most) return;
  throw new InputError(
    `${what} ${Math.ceil(bytes / 1e6)} MB, above the limit of ${most / 1e6} MB. Export fewer nodes or modes`,
  );
}

/** Refuses a mode shape matrix with too many rows, modes or values. */
export function checkMatrix(rows: number, modes: number): void {
  if (rows <= MAX_ROWS && modes <= MAX_MODES && rows * modes <= MAX_VALUES) return;
  throw new InputError(
    `${count(rows, "row")} by ${count(modes, "mode")} is above the limit of ${count(MAX_ROWS, "row")}, ` +
      `${count(MAX_MODES, "mode")} and ${count(MAX_VALUES, "value")}. Export fewer nodes or modes`,
  );
}
