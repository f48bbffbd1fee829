import { kernel } from "./kernel.ts";
import { paper } from "./paper.ts";
import { parameters } from "./parameters.ts";
import { solvers } from "./solvers.ts";
import type { Suite } from "./suite.ts";

/** Every suite by name, in the order in which they run. */
export const SUITES: Readonly<Record<string, Suite>> = {
  paper,
  parameters,
  solvers,
  kernel,
};
