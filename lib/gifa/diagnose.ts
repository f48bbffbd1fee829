import { shown, type Summary } from "../support/summary.ts";
import { count, figure } from "../support/words.ts";
import { quantile } from "../numeric/order.ts";
import type { Standing } from "./events.ts";
import type { Firefly } from "./firefly.ts";
import { select } from "./immune.ts";
import { type GroupStatistics, groupStatistics, positionUse } from "./statistics.ts";
import { checkSwarm, type Swarm } from "./swarm.ts";

/** A firefly with its standing, and what `immune` would do with it now. */
export interface FireflyDiagnosis extends Firefly, Standing {
  /** Whether it would be kept as a memory cell, be culled, or neither. */
  readonly fate: "memory" | "culled" | "survives";
}

/** The state of a swarm in numbers. */
export interface Diagnosis {
  /** How many iterations are complete. */
  readonly iteration: number;
  /** How many layouts have been scored. */
  readonly evaluations: number;
  /** The mean Hamming distance between two fireflies. */
  readonly meanDistance: number;
  /** How many different layouts the population has. */
  readonly distinct: number;
  /** For each candidate, how many fireflies have a sensor there. */
  readonly positionUse: readonly number[];
  /** The whole population first, then each group. */
  readonly groups: readonly GroupStatistics[];
  /** α: the weight of affinity against concentration in this iteration's selection. */
  readonly alpha: number;
  /** One row per firefly. */
  readonly fireflies: readonly FireflyDiagnosis[];
  /** Those of the best layout ever scored, largest first; of several models, on the first. */
  readonly singularValues: readonly number[];
}

const asDiagnosis = shown<Diagnosis>(describe);

/**
 * Measures a swarm, without changing it or counting an evaluation.
 *
 * @param swarm Any swarm. Just after `move`, the fates are exactly those that `immune` will deal.
 * @returns Its diversity, each firefly's affinity, concentration and survival, and the best layout's singular values.
 *
 * @example
 * ```ts
 * import { complete, createProblem, diagnose, init, readModes } from "gifa";
 * import assert from "node:assert/strict";
 *
 * const swarm = complete(init(createProblem(await readModes("data/cable_stayed.csv"), { sensors: 20 })));
 * assert.equal(diagnose(swarm).distinct, 100);
 * ```
 */
export function diagnose(swarm: Swarm): Diagnosis {
  checkSwarm(swarm, "diagnose()");
  const { problem, iteration, evaluations, fireflies, best } = swarm;
  const { alpha, standings, memory, culled } = select(swarm);
  const groups = groupStatistics(swarm);
  const use = new Array<number>(problem.candidates.length).fill(0);
  for (const [position, users] of positionUse(fireflies)) use[position] = users;
  const fate = (firefly: Firefly): FireflyDiagnosis["fate"] => {
    if (memory.includes(firefly)) return "memory";
    return culled.includes(firefly) ? "culled" : "survives";
  };
  return asDiagnosis({
    iteration,
    evaluations,
    meanDistance: groups[0].meanDistance,
    distinct: groups[0].distinct,
    positionUse: use,
    groups,
    alpha,
    fireflies: fireflies.map((firefly) => ({ ...firefly, ...standings.get(firefly)!, fate: fate(firefly) })),
    singularValues: problem.models[0].singularValues(best.layout),
  });
}

function describe(diagnosis: Diagnosis): Summary {
  const { iteration, evaluations, fireflies, meanDistance, distinct, alpha, singularValues } = diagnosis;
  const spread = (name: string, values: readonly number[]): (string | number)[] => [
    name,
    ...[0, 0.5, 1].map((share) => quantile(values, share)),
  ];
  return {
    title: `After iteration ${iteration} and ${count(evaluations, "evaluation")}: ` +
      `${count(distinct, "distinct layout")}, mean distance ${figure(meanDistance)}, α = ${figure(alpha)}`,
    table: {
      columns: ["", "least", "median", "greatest"],
      rows: [
        spread("affinity AV", fireflies.map(({ affinity }) => affinity)),
        spread("concentration CV", fireflies.map(({ concentration }) => concentration)),
        spread("survival P", fireflies.map(({ survival }) => survival)),
        spread("fireflies at a position", diagnosis.positionUse),
        spread("singular values of the best", singularValues),
      ],
    },
  };
}
