/** Input decks, which hold no modes but can give the coordinates. */
import type { Contents, Points } from "../contents.ts";
import { Lines } from "../text/lines.ts";
import { parseNumber } from "../text/number.ts";
import { readBulk } from "./nastran_bulk.ts";

/** Reads the `GRID` entries of a Nastran deck. */
export function readNastranDeck(text: string): Contents {
  const ifNone = "This is a Nastran input deck: give the .f06 or .pch file, and this one as --coordinates";
  return { ...readBulk(text.split(/\r?\n/)), sets: [], ifNone };
}

/** Reads the `*NODE` blocks of a CalculiX or Abaqus deck. */
export function readKeywordDeck(text: string): Contents {
  const ifNone = "This is a CalculiX or Abaqus input deck: give the results, and this file as --coordinates";
  return { sets: [], ifNone, points: () => readNodes(new Lines(text)) };
}

function readNodes(lines: Lines): Points {
  const points: Points = new Map();
  let inNodes = false;
  for (let line; (line = lines.next()) !== null;) {
    if (line.startsWith("**") || line.trim() === "") continue;
    if (line.startsWith("*")) {
      inNodes = /^\*NODE\s*(?:,|$)/i.test(line);
      if (/^\*SYSTEM\b|^\*NODE\s*,.*SYSTEM\s*=\s*[CS]/i.test(line)) {
        throw lines.fault("nodes in a local coordinate system are not read");
      }
    } else if (inNodes) {
      const [node, ...point] = line.split(",").map((field) => field.trim());
      if (points.has(node)) throw lines.fault(`node ${node} is repeated, as in a model of several parts`);
      points.set(node, [0, 1, 2].map((a) => parseNumber(point[a] || "0")));
    }
  }
  return points;
}
