import { AXES } from "../../modes/mode_shapes.ts";
import { figure } from "../../support/words.ts";
import type { Candidate } from "../candidates.ts";

/** A least distance between sensors at different nodes. Checks look only at a layout's sensors, never at all places. */
export class Spacing {
  /** The least distance. */
  readonly least: number;
  /** The rule in words. */
  readonly rule: string;
  readonly #points: Float64Array;
  readonly #nodes: Int32Array;
  /** The squared distance below which two sensors clash; 0.3 - 0.1 must still count as 0.2 apart. */
  readonly #clash: number;
  /** The axis along which the structure is longest. */
  readonly #axis: number;

  constructor(candidates: readonly Candidate[], least: number) {
    const ids = new Map(candidates.map(({ node }, c) => [node, c]));
    this.least = least;
    this.rule = `a minimum spacing of ${figure(least, 6)}`;
    this.#clash = (least * (1 - 1e-9)) ** 2;
    this.#nodes = Int32Array.from(candidates, ({ node }) => ids.get(node)!);
    this.#points = Float64Array.from(candidates.flatMap((candidate) => AXES.map((axis) => candidate[axis] ?? 0)));
    const extents = AXES.map((axis) => {
      const along = candidates.map((candidate) => candidate[axis] ?? 0);
      return along.reduce((a, b) => Math.max(a, b)) - along.reduce((a, b) => Math.min(a, b));
    });
    this.#axis = extents.indexOf(Math.max(...extents));
  }

  /** The distance between two candidates. */
  distance(a: number, b: number): number {
    return Math.sqrt(this.#squared(a, b));
  }

  /** Whether two candidates are too close to both have a sensor. */
  clash(a: number, b: number): boolean {
    return this.#squared(a, b) < this.#clash && this.#nodes[a] !== this.#nodes[b];
  }

  /** Some two of the positions that clash, or null. */
  firstClash(positions: readonly number[]): [number, number] | null {
    const points = this.#points, axis = this.#axis, least = this.least;
    // Places usually come in order along the structure, and one that is well beyond all before it needs no check.
    let reached = -Infinity;
    for (let i = 0; i < positions.length; i++) {
      const c = positions[i], along = points[3 * c + axis];
      for (let j = i - 1; j >= 0 && along - reached < least; j--) {
        if (this.clash(c, positions[j])) return [positions[j], c];
      }
      reached = Math.max(reached, along);
    }
    return null;
  }

  /** The positions in order along the structure. */
  sweep(positions: readonly number[]): number[] {
    return positions.toSorted((a, b) => this.#points[3 * a + this.#axis] - this.#points[3 * b + this.#axis]);
  }

  /**
   * A number of sensors that the positions, given in {@linkcode sweep} order, cannot exceed; counting stops at `enough`.
   * It covers them with boxes so small that only one node in each can be used, which is exact along a straight line.
   */
  capacity(positions: readonly number[], enough: number): number {
    const boxes: { low: number[]; high: number[]; room: number }[] = [];
    const perNode = new Map<number, number>();
    let total = 0;
    for (const c of positions) {
      const point = [this.#points[3 * c], this.#points[3 * c + 1], this.#points[3 * c + 2]];
      let box = boxes.find(({ low, high }) =>
        point.reduce((sum, x, a) => sum + (Math.max(high[a], x) - Math.min(low[a], x)) ** 2, 0) < this.#clash
      );
      if (!box) boxes.push(box = { low: [...point], high: [...point], room: 0 });
      for (let a = 0; a < 3; a++) {
        box.low[a] = Math.min(box.low[a], point[a]);
        box.high[a] = Math.max(box.high[a], point[a]);
      }
      const sharing = (perNode.get(this.#nodes[c]) ?? 0) + 1;
      perNode.set(this.#nodes[c], sharing);
      total += Math.max(0, sharing - box.room);
      box.room = Math.max(box.room, sharing);
      if (total >= enough) break;
    }
    return total;
  }

  #squared(a: number, b: number): number {
    const p = this.#points;
    const x = p[3 * a] - p[3 * b], y = p[3 * a + 1] - p[3 * b + 1], z = p[3 * a + 2] - p[3 * b + 2];
    return x * x + y * y + z * z;
  }
}
