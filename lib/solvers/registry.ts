import { gifa } from "./gifa.ts";
import type { Solver } from "./search.ts";

/** The names that `place` and `--solver` take. */
export type SolverName = "gifa";

/** Every solver by name. */
export const SOLVERS: Readonly<Record<SolverName, Solver>> = { gifa };
