import { auto } from "./auto.ts";
import { kernel } from "./kernel.ts";
import { paper } from "./paper.ts";
import { parameters } from "./parameters.ts";
import { scale } from "./scale.ts";
import { solvers } from "./solvers.ts";
import type { Suite } from "./suite.ts";
import { swaps } from "./swaps.ts";

/** Every suite by name, in the order in which they run. */
export const SUITES: Readonly<Record<string, Suite>> = {
  paper,
  parameters,
  solvers,
  auto,
  swaps,
  scale,
  kernel,
};
