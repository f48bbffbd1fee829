import type { RandomState } from "../numeric/random.ts";
import { resolveLayout } from "../problem/evaluate.ts";
import { fingerprint } from "../problem/fingerprint.ts";
import type { Scored } from "../problem/layout.ts";
import { checkProblem, type Problem } from "../problem/problem.ts";
import { InputError, isInputFault } from "../support/errors.ts";
import { flag, kindOf, listOf, oneOf, text as isText, whole } from "../support/options.ts";
import { quote } from "../support/words.ts";
import { GRADES } from "./firefly.ts";
import { settle } from "./parameters.ts";
import { checkSwarm, makeSwarm, type Swarm } from "./swarm.ts";

const FORMAT = "gifa-checkpoint";
const VERSION = 1;

type Stored = Omit<Swarm, "problem"> & { format: unknown; version: unknown; fingerprint: unknown };

/**
 * Saves a swarm, after any phase. The mode shapes are not in it, only a fingerprint of the problem.
 *
 * @param swarm The swarm.
 * @returns JSON text for {@linkcode resume}.
 *
 * @example
 * ```ts
 * import { checkpoint, complete, createProblem, init, readModes, resume, step } from "gifa";
 * import assert from "node:assert/strict";
 *
 * const problem = createProblem(await readModes("data/cable_stayed.csv"), { sensors: 20 });
 * const swarm = complete(init(problem));
 * assert.deepEqual(step(resume(problem, checkpoint(swarm))), step(swarm));
 * ```
 */
export function checkpoint(swarm: Swarm): string {
  checkSwarm(swarm, "checkpoint()");
  const stored: Stored = { format: FORMAT, version: VERSION, fingerprint: fingerprint(swarm.problem), ...swarm };
  // JSON has no Infinity or NaN, and a layout that cannot tell the modes apart scores one of them.
  return JSON.stringify(stored, (key, value) => key === "score" && !Number.isFinite(value) ? String(value) : value);
}

/**
 * Restores a swarm, which then goes on exactly as the saved one would have. See {@linkcode checkpoint} for an example.
 *
 * @param problem The same problem as before: the same numbers, criterion and rules.
 * @param text What `checkpoint` gave.
 * @returns The swarm.
 */
export function resume(problem: Problem, text: string): Swarm {
  checkProblem(problem, "The first argument of resume()");
  isText(text, "The second argument of resume()");
  const stored = parse(text);
  if (stored?.format !== FORMAT) throw new InputError("Cannot resume: the text is not a gifa checkpoint");
  if (stored.version !== VERSION) {
    throw new InputError(`Cannot resume: the checkpoint has format version ${quote(stored.version)}, not ${VERSION}`);
  }
  const different = "Cannot resume: the checkpoint is for a different problem";
  if (stored.fingerprint !== fingerprint(problem)) {
    throw new InputError(`${different}. The mode shapes, scaling, sensors, criterion and rules must all be the same`);
  }
  let swarm: Swarm;
  try {
    swarm = restore(problem, stored);
  } catch (error) {
    throw isInputFault(error) ? new InputError(`Cannot resume: the checkpoint is damaged. ${error.message}`) : error;
  }
  // A fingerprint cannot see inside a criterion of the user's own, but a score can.
  const { layout, score } = swarm.best, again = problem.score(layout);
  if (!Object.is(again, score) && !(Math.abs(again - score) <= 1e-6 * Math.abs(score))) {
    throw new InputError(`${different}: its best layout scored ${score}, and now scores ${again}`);
  }
  return swarm;
}

function parse(text: string): Stored | null {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError("Cannot resume: the checkpoint is not valid JSON, and may have been cut short");
  }
}

function restore(problem: Problem, stored: Stored): Swarm {
  const { settings, iteration, graded, evaluations, nextId, random } = stored;
  const isObject = kindOf("an object", (value) => typeof value === "object" && value !== null);
  for (const [name, value] of Object.entries({ iteration, evaluations, nextId })) whole(0)(value, name);
  flag(graded, "graded");
  listOf(whole(-(2 ** 31), 2 ** 31 - 1))(random, "random");
  listOf(isObject)(stored.fireflies, "fireflies");
  isObject(stored.best, "best");
  isObject(settings, "settings");
  const ids = new Set(stored.fireflies.map(({ id }) => id));
  if (random.length !== 4) throw new InputError("random must have four words");
  if (ids.size === 0 || ids.size < stored.fireflies.length) throw new InputError("fireflies must have different ids");

  const scored = ({ layout, score }: Scored): Scored => {
    if (typeof score !== "number") oneOf(["Infinity", "-Infinity", "NaN"])(score, "score");
    listOf(whole(0))(layout, "layout");
    const checked = resolveLayout(problem, layout);
    for (const fault of problem.rules.broken(checked)) throw new InputError(`A layout breaks a rule: ${fault}`);
    return { layout: checked, score: Number(score) };
  };
  const fireflies = stored.fireflies.map((firefly) => {
    whole(0, nextId - 1)(firefly.id, "id");
    oneOf(GRADES)(firefly.grade, "grade");
    return Object.freeze({ id: firefly.id, ...scored(firefly), grade: firefly.grade });
  });
  return makeSwarm({
    problem,
    settings: settle(settings),
    random: Object.freeze(random) as RandomState,
    iteration,
    graded,
    fireflies,
    evaluations,
    nextId,
    best: Object.freeze(scored(stored.best)),
  });
}
