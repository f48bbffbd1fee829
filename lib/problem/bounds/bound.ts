import type { Scored } from "../layout.ts";
import type { Problem } from "../problem.ts";

export function findBound(_problem: Problem, _best: Scored, _proved: boolean, _work: number): number | null {
  return null;
}
