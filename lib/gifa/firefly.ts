import type { Layout, Scored } from "../problem/layout.ts";
import type { Problem } from "../problem/problem.ts";
import { listOf, whole } from "../support/options.ts";

/** The elite E, the ordinary groups P1 and P2, or no group: before `grade`, and when grading is off. */
export type Grade = "elite" | "P1" | "P2" | "ungraded";

/** Every grade, in the order in which groups are listed. */
export const GRADES: readonly Grade[] = ["elite", "P1", "P2", "ungraded"];

/** One member of a swarm: a layout with its brightness. */
export interface Firefly extends Scored {
  /** Stays with the firefly for life; a child of a crossover gets a new one. */
  readonly id: number;
  /** Its group. */
  readonly grade: Grade;
}

/** Orders fireflies from brightest to dimmest. Of two equal scores the older is brighter, so clones still have a leader. */
export function byBrightness(problem: Problem): (a: Firefly, b: Firefly) => number {
  return (a, b) => problem.compare(a.score, b.score) || a.id - b.id;
}

/**
 * The paper's dual-structure code of a layout.
 *
 * @param layout Zero-based candidate indices.
 * @param positions The number of candidates.
 * @returns The append code, which numbers the candidates from 1, and the state code, with a 1 for each sensor.
 *
 * @example
 * ```ts
 * import { dualCode } from "gifa";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(dualCode([0, 2, 3], 6), { append: [1, 2, 3, 4, 5, 6], state: [1, 0, 1, 1, 0, 0] });
 * ```
 */
export function dualCode(layout: Layout, positions: number): { append: number[]; state: number[] } {
  whole(1)(positions, "positions");
  listOf(whole(0, positions - 1))(layout, "layout");
  const state = new Array<number>(positions).fill(0);
  for (const position of layout) state[position] = 1;
  return { append: state.map((_, position) => position + 1), state };
}
