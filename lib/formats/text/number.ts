/** The one number parser for all text. Whatever is not plainly a number comes back as NaN, for the caller to refuse. */

/** The character between the whole and the fractional part. */
export type DecimalMark = "." | ",";

const MANTISSA = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
const PLAIN = new RegExp(String.raw`^[+-]?${MANTISSA}(?:[eE][+-]?\d+)?$`);
// Fortran writes D for a double's exponent, and drops the letter when the exponent needs three digits.
const FORTRAN = new RegExp(String.raw`^([+-]?${MANTISSA})[dD]([+-]?\d+)$|^([+-]?\d*\.\d+)([+-]\d{3})$`);
// A lone comma or point before three digits could be either mark, so it counts as grouping only beside a fraction.
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:(?:[ '’\u00a0\u202f]\d{3})+(?:\.\d+)?|(?:,\d{3})+\.\d+|(?:,\d{3}){2,})$/;

/** The value of `text` if the whole of it is one finite number, and NaN if not. */
export function parseNumber(text: string, mark: DecimalMark = "."): number {
  if (mark === ",") {
    text = text.includes(".") ? text.replace(/[.,]/g, (sign) => sign === "." ? "," : ".") : text.replace(",", ".");
  }
  const value = PLAIN.test(text) ? Number(text) : parseUnusual(text);
  return Number.isFinite(value) ? value : NaN;
}

function parseUnusual(typed: string): number {
  if (typed.length > 100) return NaN;
  // Word processors put in a true minus sign, and Chinese keyboards full-width digits.
  const text = typed.replaceAll("−", "-").replace(/[＋－．０-９]/g, (sign) => sign.normalize("NFKC"));
  if (PLAIN.test(text)) return Number(text);
  if (GROUPED.test(text)) return Number(text.replace(/[^\d.+-]/g, ""));
  const parts = FORTRAN.exec(text);
  return parts ? Number(`${parts[1] ?? parts[3]}e${parts[2] ?? parts[4]}`) : NaN;
}

/** Reads `1.5-0.25i`, `2j` or NumPy's `(1.5-0.25j)` as `[re, im]`; null if the text is no such thing. */
export function parseComplex(text: string, mark: DecimalMark = "."): [number, number] | null {
  const body = text.startsWith("(") && text.endsWith(")") ? text.slice(1, -1) : text;
  if (body.length > 80 || !/[ij]$/.test(body)) return null;
  const sum = body.slice(0, -1).replace(/ ?([+-]) ?/g, "$1").replace("+-", "-");
  const split = sum.search(/(?<=[\d.,])[+-]/);
  const re = split < 0 ? 0 : parseNumber(sum.slice(0, split), mark);
  const im = parseNumber(sum.slice(Math.max(split, 0)), mark);
  return Number.isNaN(re + im) ? null : [re, im];
}

// A field ends at a blank, at the sign or the asterisks of the next, or, after an exponent, at the next one's "0.".
const END = String.raw`\s|$|[+*-]|[Nn][Aa][Nn]|[Ii][Nn][Ff]`;
const FIELD = new RegExp(
  String.raw`[+-]?${MANTISSA}(?:[eEdD][+-]?\d+(?=${END}|\d\.)|[+-]\d{3}(?=${END})|(?=${END}))`,
  "y",
);
const BAD_FIELD = /[+-]?[^\s+-]*(?:(?<=[eEdD])[+-]\d+)?/y;

/**
 * The numbers on a line of Fortran output, from column `from`, even where they touch. A field that is not a number
 * gives one NaN. `centres`, if given, receives the column at the middle of each field.
 */
export function parseFields(line: string, from = 0, centres?: number[]): number[] {
  const values: number[] = [];
  for (let at = from; at < line.length;) {
    if (line.charCodeAt(at) <= 32) {
      at++;
      continue;
    }
    FIELD.lastIndex = BAD_FIELD.lastIndex = at;
    const good = FIELD.test(line);
    if (!good) BAD_FIELD.test(line);
    const end = good ? FIELD.lastIndex : Math.max(BAD_FIELD.lastIndex, at + 1);
    values.push(good ? parseNumber(line.slice(at, end)) : NaN);
    centres?.push((at + end) / 2);
    at = end;
  }
  return values;
}

/**
 * The numbers of a printed row under titles whose middles are at the columns `titles`. Where fields are left blank,
 * each number goes to the nearest title and the rest are undefined. Null if the numbers do not fit the titles.
 */
export function parseColumns(line: string, from: number, titles: readonly number[]): (number | undefined)[] | null {
  const centres: number[] = [];
  const values = parseFields(line, from, centres);
  // Asterisks run together over several fields, so a bad field is placed by counting.
  if (values.length === titles.length || values.includes(NaN)) return values;
  const placed = new Array<number | undefined>(titles.length).fill(undefined);
  for (const [k, centre] of centres.entries()) {
    const gaps = titles.map((title) => Math.abs(title - centre));
    const nearest = gaps.indexOf(Math.min(...gaps));
    if (placed[nearest] !== undefined) return null;
    placed[nearest] = values[k];
  }
  return placed;
}
