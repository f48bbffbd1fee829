import { ArgumentError } from "../support/errors.ts";
import { showAs } from "../support/summary.ts";
import { quote } from "../support/words.ts";
import type { Swarm } from "./swarm.ts";

/** A phase under way: it yields one event per decision, and returns the next swarm. */
export type Phase<Event> = Generator<Event, Swarm, void>;

const results = new WeakMap<object, unknown>();

/**
 * Makes the generators of `phase` safe to peek at. `break`, `.take()` and destructuring normally close a generator, and
 * a loop that runs to its end throws the returned swarm away; after this, `complete` works in all those cases.
 */
export function peekable(phase: (...input: never[]) => Generator): void {
  const advance = phase.prototype.next as Generator["next"];
  phase.prototype.next = function (this: Generator): IteratorResult<unknown> {
    const step = advance.call(this);
    if (!step.done) return step;
    if (step.value !== undefined) results.set(this, step.value);
    return { done: true, value: results.get(this) };
  };
  phase.prototype.return = (value: unknown): IteratorResult<unknown> => ({ done: true, value });
  showAs(phase.prototype, (generator) => ({
    title: `A generator from ${phase.name}()${results.has(generator) ? ", finished" : ""}: ` +
      ".next().value is what it yields next, and complete() gives its swarm",
  }));
}

/**
 * Runs what is left of a phase.
 *
 * @param phase A generator from `init`, `grade`, `move`, `immune`, `exchange`, `polish` or a phase of your own.
 * @returns The swarm that it ends with.
 *
 * @example
 * ```ts
 * import { complete, createProblem, init, readModes } from "gifa";
 * import assert from "node:assert/strict";
 *
 * const births = init(createProblem(await readModes("data/cable_stayed.csv"), { sensors: 20 }));
 * const [first, second] = births;
 * assert.deepEqual([first.firefly.id, second.firefly.id], [0, 1]);
 * assert.equal(complete(births).fireflies.length, 100);
 * ```
 */
export function complete<Result = Swarm>(phase: Iterator<unknown, Result>): Result {
  if (typeof phase?.next !== "function" || Symbol.asyncIterator in phase) {
    throw new ArgumentError(`complete() needs a running phase, such as move(swarm), but got ${quote(phase)}`);
  }
  let step = phase.next();
  while (!step.done) step = phase.next();
  if (step.value !== undefined) return step.value;
  throw new ArgumentError(
    "This phase gave no swarm. It must end with `return`, and must not have failed or been used up already: " +
      "break, take() and destructuring close a generator of your own, so peek at one with next()",
  );
}
