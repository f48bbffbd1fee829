import { kernel } from "./kernel.ts";
import type { Suite } from "./suite.ts";

/** Every suite by name, in the order in which they run. */
export const SUITES: Readonly<Record<string, Suite>> = {
  kernel,
};
