/** The text of a flag, turned into the library's values. Ranges of values are the library's to check. */
import { statSync } from "node:fs";
import { parseNumber } from "../formats/text/number.ts";
import type { Region } from "../problem/rules/options.ts";
import { InputError } from "../support/errors.ts";
import { quote, suggest } from "../support/words.ts";

/** Reads one use of a flag. `earlier` is what its earlier uses gave. */
export type Parser = (text: string, flag: string, earlier: never) => unknown;

/** A plain number. */
export function number(text: string, flag: string): number {
  // The readers' parser also takes Fortran's 1.25-101, which here would make a number of the range 15-40.
  const value = /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(text.trim()) ? parseNumber(text.trim()) : NaN;
  if (Number.isNaN(value)) throw new InputError(`${flag} takes a number, but got ${quote(text)}`);
  return value;
}

/** Names between commas. Using the flag again adds to the list. */
export function names(text: string, flag: string, earlier: readonly string[] = []): string[] {
  const items = text.split(",").map((item) => item.trim());
  if (items.includes("")) throw new InputError(`${flag} has an empty item in ${quote(text)}`);
  return [...earlier, ...items];
}

/** Whether a flag's value names a file rather than a place. It must look like one, or be one. */
export function isFileName(text: string): boolean {
  if (/\.(csv|tsv|txt|json)$/i.test(text)) return true;
  try {
    return /[./\\]/.test(text) && statSync(text).isFile();
  } catch {
    return false;
  }
}

/** A table's path, or `place=cost` between commas. */
export function costs(text: string, flag: string): string | Record<string, number> {
  if (isFileName(text) || !text.includes("=")) return text;
  const pairs = names(text, flag).map((item) => {
    const at = item.lastIndexOf("=");
    if (at < 1) throw new InputError(`${flag} takes a file or place=cost pairs, but got ${quote(item)}`);
    return [item.slice(0, at).trim(), number(item.slice(at + 1), flag)] as const;
  });
  const twice = pairs.find(([place], i) => pairs.findIndex(([other]) => other === place) < i);
  if (twice) throw new InputError(`${flag} prices ${twice[0]} twice`);
  return Object.fromEntries(pairs);
}

const REGION_KEYS = ["name", "x", "y", "z", "nodes", "min", "max"];

/** A region such as `x=0..125,min=2` or `nodes=4,5,6,max=1`. Using the flag again adds a region. */
export function regions(text: string, flag: string, earlier: readonly Region[] = []): Region[] {
  const region: Record<string, unknown> = {};
  for (const part of text.split(/,(?=\s*\w+\s*=)/)) {
    const [, key, value] = /^\s*(\w+)\s*=(.*)$/s.exec(part) ?? [];
    if (!key) throw new InputError(`${flag} takes parts such as x=0..125,min=2, but got ${quote(part)}`);
    if (!REGION_KEYS.includes(key)) throw new InputError(`${flag} has no part "${key}". ${suggest(key, REGION_KEYS)}`);
    if (key in region) throw new InputError(`${flag} has ${key} twice in ${quote(text)}. Use it once per region`);
    const where = `${flag} ${key}`;
    if (key === "name") region.name = value.trim();
    else if (key === "nodes") region.nodes = names(value, where);
    else region[key] = key === "min" || key === "max" ? number(value, where) : span(value, where);
  }
  return [...earlier, region];
}

function span(text: string, flag: string): (number | null)[] {
  const ends = text.split("..");
  if (ends.length !== 2 || text.includes("...")) {
    throw new InputError(`${flag} takes a range such as 0..125, 385.. or ..40, but got ${quote(text)}`);
  }
  return ends.map((end) => end.trim() === "" ? null : number(end, flag));
}
