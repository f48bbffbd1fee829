import { grade } from "../gifa/grade.ts";
import { init } from "../gifa/init.ts";
import { step } from "../gifa/loop.ts";
import { eliteSize, type GifaParameters, settle } from "../gifa/parameters.ts";
import { complete } from "../gifa/phase.ts";
import type { Search, Solver } from "./search.ts";

/** The paper's algorithm, exactly as `iterate` runs it. */
export const gifa: Solver = {
  summary: "the gradation-immune firefly algorithm, as in the paper",
  honours: "everything",
  swarm: true,
  solve: (search) => flySwarm(search, search.settings.parameters),
};

/** Runs a swarm for its iterations; or, given an effort and no iterations, until that effort is spent. */
export function* flySwarm(search: Search, parameters: Partial<GifaParameters>): Generator<number> {
  const { seed, effort = null } = search.settings;
  const byEffort = effort !== null && parameters.iterations === undefined;
  // α falls over the planned iterations, so the plan has to fit the effort.
  const plan = byEffort ? { iterations: Math.ceil(effort / evaluationsPerIteration(settle(parameters))) } : {};
  let swarm = complete(grade(complete(init(search.problem, { ...parameters, ...plan, seed, effort }))));
  // A swarm that has come to rest spends nothing, and must still end.
  const last = swarm.settings.iterations * (byEffort ? 50 : 1);
  while (true) {
    search.record(swarm.best, swarm.evaluations - search.evaluations);
    if (swarm.iteration >= last || swarm.evaluations === effort) return;
    yield byEffort ? swarm.evaluations / effort : swarm.iteration / last;
    swarm = step(swarm);
  }
}

/** A rough figure: moves that change nothing are free, and a firefly that overtakes another skips it. */
function evaluationsPerIteration(parameters: GifaParameters): number {
  const { population, grading, attraction, immunity, culled, mutation } = parameters;
  const elite = eliteSize(population), ordinary = (population - elite) / 2;
  const pairs = (grading ? elite ** 2 + 2 * ordinary ** 2 : population ** 2) / 2;
  return (attraction === "each" ? pairs / 3.5 : population / 2) + (immunity ? 2 * culled + mutation * population : 0);
}
