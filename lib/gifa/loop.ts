import { exchange } from "./exchange.ts";
import { grade } from "./grade.ts";
import { immune } from "./immune.ts";
import { move } from "./move.ts";
import { complete, peekable } from "./phase.ts";
import { checkSwarm, type Swarm } from "./swarm.ts";

/**
 * Runs one whole iteration: move, immune, exchange, grade. A swarm fresh from `init` is graded first.
 *
 * @param swarm The swarm, which stays as it is.
 * @returns The same swarm that driving the phases by hand gives.
 *
 * @example
 * ```ts
 * import { complete, createProblem, init, readModes, step } from "gifa";
 * import assert from "node:assert/strict";
 *
 * const swarm = complete(init(createProblem(await readModes("data/cable_stayed.csv"), { sensors: 20 })));
 * assert.equal(step(swarm).iteration, 1);
 * ```
 */
export function step(swarm: Swarm): Swarm {
  checkSwarm(swarm, "step()");
  if (!swarm.graded) swarm = complete(grade(swarm));
  swarm = complete(move(swarm));
  swarm = complete(immune(swarm));
  swarm = complete(exchange(swarm));
  return complete(grade(swarm));
}

/**
 * Repeats {@linkcode step} until the `iterations` given to `init` are complete, or its `effort` is spent.
 *
 * @param swarm The swarm to go on from.
 * @returns A generator that yields the swarm after each iteration, and returns the last.
 *
 * @example
 * ```ts
 * import { complete, createProblem, init, iterate, readModes } from "gifa";
 * import assert from "node:assert/strict";
 *
 * const problem = createProblem(await readModes("data/cable_stayed.csv"), { sensors: 20 });
 * const run = [...iterate(complete(init(problem, { iterations: 3 })))];
 * assert.deepEqual(run.map((swarm) => swarm.iteration), [1, 2, 3]);
 * ```
 */
export function* iterate(swarm: Swarm): Generator<Swarm, Swarm, void> {
  checkSwarm(swarm, "iterate()");
  const { iterations, effort } = swarm.settings;
  while (swarm.iteration < iterations && swarm.evaluations < (effort ?? Infinity)) yield swarm = step(swarm);
  return swarm;
}
peekable(iterate);
