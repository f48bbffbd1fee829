import { AXES, type ModeData } from "../modes/mode_shapes.ts";
import { list } from "../support/words.ts";
import type { Points } from "./contents.ts";

/** The nodes of `data` that have no position among `points`. */
export function unplaced(data: ModeData, points: Points): string[] {
  return [...new Set(data.rowNodes.filter((node) => !points.has(node)))];
}

/** "node 7" or "nodes 7, 8 and 9". */
export function nodeList(nodes: readonly string[]): string {
  return `${nodes.length === 1 ? "node" : "nodes"} ${list(nodes, "and", 6)}`;
}

/** Gives every row the position of its node, along each axis that any node has. */
export function withPoints(data: ModeData, points: Points): ModeData {
  const rows = data.rowNodes.map((node) => points.get(node)!);
  const known = [...AXES.entries()].filter(([a]) => rows.some((point) => point[a] !== undefined));
  const along = (a: number): Float64Array => Float64Array.from(rows, (point) => point[a] ?? NaN);
  return { ...data, coordinates: Object.fromEntries(known.map(([a, axis]) => [axis, along(a)])) };
}

/** The positions that mode shapes carry with them. */
export function pointsOf({ rowNodes, coordinates = {} }: ModeData): Points {
  if (!AXES.some((axis) => coordinates[axis])) return new Map();
  return new Map(rowNodes.map((node, i) => [node, AXES.map((axis) => coordinates[axis]?.[i])]));
}
