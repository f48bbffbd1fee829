import { anneal } from "./anneal.ts";
import { auto } from "./auto.ts";
import { efi } from "./efi.ts";
import { even } from "./even.ts";
import { exhaustive } from "./exhaustive.ts";
import { genetic } from "./genetic.ts";
import { gifa } from "./gifa.ts";
import { mac } from "./mac.ts";
import { qr } from "./qr.ts";
import { sdfa } from "./sdfa.ts";
import type { Solver } from "./search.ts";

/** The names that `place` and `--solver` take. */
export type SolverName = "auto" | "gifa" | "sdfa" | "efi" | "qr" | "mac" | "genetic" | "anneal" | "even" | "exhaustive";

/** Every solver by name. */
export const SOLVERS: Readonly<Record<SolverName, Solver>> = {
  auto,
  gifa,
  sdfa,
  efi,
  qr,
  mac,
  genetic,
  anneal,
  even,
  exhaustive,
};
