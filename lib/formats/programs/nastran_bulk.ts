/** The grid points of Nastran bulk data, in small, large or free fields, from an input deck or its echo. */
import type { Contents, Points } from "../contents.ts";
import { parseNumber } from "../text/number.ts";

type Vector = readonly number[];
/** Takes a position in some coordinate system to the basic one. */
type ToBasic = (point: Vector) => Vector;

/** Reads the positions of the grid points, and which of them have their own axes for results. */
export function readBulk(lines: readonly string[]): Required<Pick<Contents, "points" | "localNodes">> {
  const cards = joinCards(lines);
  const grids = cards.filter(([name]) => name === "GRID");
  const defaults = cards.find(([name]) => name === "GRDSET") ?? [];
  const systemOf = (grid: string[], field: number): number => Number(grid[field] || defaults[field] || 0);
  const systems = new Map(cards.filter(([name]) => name.startsWith("CORD2")).map((card) => [Number(card[1]), card]));
  const resolved = new Map<number, ToBasic | null>([[0, (point) => point]]);

  function toBasic(id: number, depth = 0): ToBasic | null {
    const card = systems.get(id);
    if (!resolved.has(id) && card && depth < 50) {
      const parent = toBasic(Number(card[2] || 0), depth + 1);
      resolved.set(id, parent && frame(card[0], [3, 6, 9].map((at) => parent(vectorAt(card, at)))));
    }
    return resolved.get(id) ?? null;
  }

  function points(): Points {
    const found: Points = new Map();
    for (const grid of grids) {
      const point = toBasic(systemOf(grid, 2))?.(vectorAt(grid, 3));
      if (point?.every(Number.isFinite)) found.set(grid[1], point);
    }
    return found;
  }

  return { points, localNodes: new Set(grids.filter((grid) => systemOf(grid, 6) > 0).map((grid) => grid[1])) };
}

/** The wanted entries, each as its name and its fields with the continuations joined on. */
function joinCards(lines: readonly string[]): string[][] {
  const cards: string[][] = [];
  let card: string[] | null = null;
  for (const written of lines) {
    const line = written.split("$")[0].toUpperCase().replace(/([^\t]*)\t/gy, toTabStop);
    if (line.trim() === "") continue;
    const free = line.includes(",") ? line.split(",") : null;
    const name = (free?.[0] ?? line.slice(0, 8)).trim();
    if (/^[A-Z]/.test(name)) {
      card = /^(GRID|GRDSET|CORD2[RCS]) *\*?$/.test(name) ? [name.replace("*", "").trim()] : null;
      if (card) cards.push(card);
    }
    const width = name.startsWith("*") || name.endsWith("*") ? 16 : 8;
    for (let k = 0; card && k < 64 / width; k++) {
      card.push((free ? free[k + 1] ?? "" : line.slice(8 + k * width, 8 + (k + 1) * width)).trim());
    }
  }
  return cards;
}

function toTabStop(_: string, field: string): string {
  return field.padEnd(8 * Math.floor(field.length / 8) + 8);
}

/** Three reals. A blank is zero, and an exponent needs no letter: 1.5-3. */
function vectorAt(card: readonly string[], at: number): Vector {
  return [0, 1, 2].map((k) => parseNumber((card[at + k] || "0").replace(/(?<=[\d.])(?=[+-])/, "E")));
}

/** A system from its origin, a point on its z axis and a point in its xz plane. */
function frame(kind: string, [origin, onZ, inXz]: Vector[]): ToBasic {
  const from = (point: Vector): Vector => point.map((value, a) => value - origin[a]);
  const unit = (v: Vector): Vector => v.map((value) => value / Math.hypot(...v));
  const cross = (u: Vector, v: Vector): Vector =>
    u.map((_, a) => u[(a + 1) % 3] * v[(a + 2) % 3] - u[(a + 2) % 3] * v[(a + 1) % 3]);
  const z = unit(from(onZ));
  const y = unit(cross(z, from(inXz)));
  const x = cross(y, z);
  return (point) => {
    const [u, v, w] = cartesian(kind, point);
    return origin.map((start, a) => start + u * x[a] + v * y[a] + w * z[a]);
  };
}

function cartesian(kind: string, [r, second, third]: Vector): Vector {
  const [theta, phi] = [second * Math.PI / 180, third * Math.PI / 180];
  if (kind === "CORD2C") return [r * Math.cos(theta), r * Math.sin(theta), third];
  if (kind === "CORD2R") return [r, second, third];
  return [r * Math.sin(theta) * Math.cos(phi), r * Math.sin(theta) * Math.sin(phi), r * Math.cos(theta)];
}
