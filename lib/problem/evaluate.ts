import type { Axis } from "../modes/mode_shapes.ts";
import type { Normalization } from "../modes/select.ts";
import { sumAt } from "../numeric/order.ts";
import { InputError } from "../support/errors.ts";
import { label, listOf, whole } from "../support/options.ts";
import { shown } from "../support/summary.ts";
import { finder } from "./candidates.ts";
import { ascending, type Layout, replace, type Scored } from "./layout.ts";
import type { Model } from "./model.ts";
import { checkProblem, Problem } from "./problem.ts";
import { signalShares } from "./rules/quotas.ts";
import { describeEvaluation } from "./verdict.ts";
import { warningsOf } from "./warnings.ts";

/** One sensor of a layout, with its coordinates where they are known. */
export interface Sensor extends Readonly<Partial<Record<Axis, number>>> {
  /** The node's id in the file. */
  readonly node: string;
  /** The directions measured; empty when the file names none. */
  readonly dofs: readonly string[];
}

/** Every measure of a layout on one model. All but `score` are those of the layout with no sensor lost. */
export interface Measures {
  /** The score under the problem's criterion, after the worst loss if the problem asks to survive one. */
  readonly score: number;
  /** σ_max / σ_min; lower is better. */
  readonly svr: number;
  /** The largest off-diagonal MAC; lower is better. */
  readonly mac: number;
  /** ln det(ΦᴴΦ); higher is better. */
  readonly fisher: number;
  /** The mean modal kinetic energy; higher is better. */
  readonly energy: number;
  /** One per mode, largest first. */
  readonly singularValues: readonly number[];
  /** The MAC of every pair of modes. */
  readonly macMatrix: readonly (readonly number[])[];
  /** The modes' one-based positions in their file. */
  readonly modeNumbers: readonly number[];
  /** Each mode's root-sum-square amplitude at the sensors, as a share of the most that as many allowed places give. */
  readonly signals: readonly number[];
  /** The least of `signals`, and its mode. */
  readonly weakestSignal: { readonly mode: number; readonly share: number };
}

/** All that is known of a layout. With several models, the measures are those of the model that scores worst. */
export interface Evaluation extends Measures, Scored {
  /** The problem it was judged on. It is left out of JSON. */
  readonly problem: Problem;
  /** The sensors, in the order of `layout`. */
  readonly sensors: readonly Sensor[];
  /** The criterion's name. */
  readonly criterion: string;
  /** How the modes were scaled. */
  readonly normalize: Normalization;
  /** The measures on each model. */
  readonly models: readonly (Measures & { readonly name: string })[];
  /** For each sensor, the score of the others once it alone is lost. */
  readonly losses: readonly number[];
  /** The sensor whose loss hurts most, and the score without it. */
  readonly critical: Sensor & { readonly name: string; readonly score: number };
  /** The total cost, or null when the problem has no costs. */
  readonly cost: number | null;
  /** One sentence for each rule that the layout breaks. */
  readonly broken: readonly string[];
  /** What a good score may be hiding. */
  readonly warnings: readonly string[];
}

const asEvaluation = shown<Evaluation>(describeEvaluation);

/**
 * Judges any layout under every criterion and every rule.
 *
 * @param problem The problem.
 * @param layout Zero-based candidate indices as numbers, or places as text (`node` or `node:dof`), in any order.
 * @returns The scores, singular values, MAC matrix, signals, the effect of losing each sensor, and broken rules.
 *
 * @example
 * ```ts
 * import { createProblem, evaluate, modeShapes } from "gifa";
 * import assert from "node:assert/strict";
 *
 * const problem = createProblem(modeShapes([[4, 0], [1, 1], [0, 2]]), { sensors: 2 });
 * assert.deepEqual(evaluate(problem, [0, 2]).singularValues, [4, 2]);
 * assert.equal(evaluate(problem, ["1", "3"]).mac, 0);
 * ```
 */
export function evaluate(problem: Problem, layout: readonly (number | string)[]): Evaluation {
  checkProblem(problem, "The first argument of evaluate()");
  const chosen = resolveLayout(problem, layout);
  const { candidates, measure, rules } = problem;
  const models = problem.models.map((model) => measuresOn(problem, model, chosen));
  const worst = problem.worst(models.map(({ score }) => score));
  const { name: _, ...governing } = models.find(({ score }) => Object.is(score, worst))!;
  const sensors = chosen.map((c) => {
    const { name: _name, rows: _rows, ...sensor } = candidates[c];
    return sensor;
  });
  const losses = chosen.map((c) =>
    problem.worst(problem.models.map((model) => measure.score(model, replace(chosen, [c], []))))
  );
  const critical = losses.findIndex((loss) => Object.is(loss, problem.worst(losses)));
  return asEvaluation({
    problem,
    sensors,
    layout: chosen,
    criterion: problem.criterion,
    normalize: problem.options.normalize ?? "none",
    ...governing,
    models,
    losses,
    critical: { ...sensors[critical], name: candidates[chosen[critical]].name, score: losses[critical] },
    cost: rules.set.costs && sumAt(rules.set.costs, chosen),
    broken: rules.broken(chosen),
    warnings: warningsOf(problem, models),
  });
}

/** Whether a value is a result of `place()` or `evaluate()`. */
export function isEvaluation(value: unknown): value is Evaluation {
  return (value as Evaluation)?.problem instanceof Problem && "macMatrix" in (value as Evaluation);
}

/** Checks indices and looks up names, and returns the layout that they stand for. */
export function resolveLayout(problem: Problem, places: readonly (number | string)[]): Layout {
  listOf(label)(places, "layout");
  const find = finder(problem.candidates, problem.sources[0]);
  const isIndex = whole(0, problem.candidates.length - 1);
  const named = new Set<string>(), chosen = new Set<number>();
  for (const place of places) {
    if (typeof place === "number") isIndex(place, "A candidate index");
    for (const c of typeof place === "number" ? [place] : find(place, "the layout")) {
      // The directions of one triaxial sensor may be listed one by one; anything else named twice is a slip.
      const byDirection = typeof place === "string" && place.trim() !== problem.candidates[c].node;
      const key = String(place).trim().toUpperCase();
      if (chosen.has(c) && !(byDirection && problem.options.triaxial && !named.has(key))) {
        throw new InputError(`The layout has ${problem.candidates[c].name} twice`);
      }
      named.add(key);
      chosen.add(c);
    }
  }
  for (const c of problem.options.triaxial ? chosen : []) {
    // Scoring all of a node's directions when only some were listed would judge another layout than the one given.
    const { node, dofs } = problem.candidates[c];
    const listed = dofs.filter((dof) => named.has(`${node}:${dof}`.toUpperCase()));
    if (listed.length > 0 && listed.length < dofs.length) {
      const has = `The layout has ${listed.join("+")} at node ${node}`;
      throw new InputError(`${has}, but a triaxial sensor there takes ${dofs.join("+")}. Choose those dofs`);
    }
  }
  if (chosen.size === 0) throw new InputError("The layout has no sensors");
  return Object.freeze(ascending(chosen));
}

function measuresOn(problem: Problem, model: Model, layout: Layout): Measures & { name: string } {
  const { name, modeNumbers } = model.modes;
  const allowed = [...problem.rules.set.fixed, ...problem.rules.set.free];
  const signals = modeNumbers.map((_, j) => Math.sqrt(sumAt(signalShares(model, j, allowed, layout.length), layout)));
  const share = Math.min(...signals);
  return {
    name,
    score: problem.scoreOn(model, layout),
    svr: model.svr(layout),
    mac: model.mac(layout),
    fisher: model.fisher(layout),
    energy: model.energy(layout),
    singularValues: model.singularValues(layout),
    macMatrix: model.macMatrix(layout),
    modeNumbers,
    signals,
    weakestSignal: { mode: modeNumbers[signals.indexOf(share)], share },
  };
}
