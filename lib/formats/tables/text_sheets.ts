/** The tables in a text: just one, or the many that SAP2000, ETABS and CSiBridge put under "TABLE:" lines. */
import { cutShort } from "../file.ts";
import { Lines } from "../text/lines.ts";
import { delimitedSheet } from "./delimited.ts";
import { decimalMark, type Row, type Sheet } from "./sheet.ts";

/** The name in a "TABLE:" line, without quotes, padding or "Part 1 of 2"; undefined for any other line. */
export function tableTitle(line: string): string | undefined {
  return /^[ "]*TABLE:[\s"]*([^",;\t\r\n]*)/i.exec(line)?.[1].trim();
}

/** Splits a text into its tables. */
export function textSheets(text: string): Sheet[] {
  const titles = [...text.matchAll(/^\f?[ "]{0,80}TABLE:.*/gim)];
  if (titles.length === 0) return [delimitedSheet(text)];
  const ending = text.search(/^END TABLE DATA/m);
  if (ending < 0 && /^File .* was saved on/.test(text) && /^ +\w+=/m.test(text)) {
    throw cutShort("the closing END TABLE DATA line is missing");
  }
  let above = 0;
  let counted = 0;
  return titles.map((title, k) => {
    for (let at; (at = text.indexOf("\n", counted)) >= 0 && at < title.index; counted = at + 1) above++;
    const end = titles[k + 1]?.index ?? (ending > title.index ? ending : text.length);
    const body = text.slice(title.index + title[0].length, end);
    const name = tableTitle(title[0].replace("\f", ""))!;
    return /^\s*\w+=/.test(body) ? keyedSheet(body, name, above) : delimitedSheet(body, name, above);
  });
}

/** A table of an `.s2k`, `.$2k` or `.b2k` file, whose records are `Key=value` pairs that leave out the empty ones. */
function keyedSheet(text: string, name: string, above: number): Sheet {
  function* records(): Generator<[number, Map<string, string>]> {
    const lines = new Lines(text);
    let record = new Map<string, string>();
    for (let line; (line = lines.next()) !== null;) {
      for (const [, key, quoted, plain] of line.matchAll(/\b(\w+)=(?:"([^"]*)"|(\S*))/g)) {
        record.set(key, quoted ?? plain);
      }
      if (record.size === 0 || line.trimEnd().endsWith(" _")) continue;
      yield [above + lines.number, record];
      record = new Map();
    }
  }
  let keys: string[] | undefined;
  function* rows(): Generator<Row> {
    if (!keys) {
      const found = new Set<string>();
      for (const [, record] of records()) for (const key of record.keys()) if (found.size < 200) found.add(key);
      keys = [...found];
    }
    yield { number: above + 1, cells: keys };
    for (const [number, record] of records()) yield { number, cells: keys.map((key) => record.get(key) ?? "") };
  }
  return { name, rows, mark: decimalMark(rows(), ".") };
}
