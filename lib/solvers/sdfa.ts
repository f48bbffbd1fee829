import type { GifaParameters } from "../gifa/parameters.ts";
import { InputError } from "../support/errors.ts";
import { list } from "../support/words.ts";
import { flySwarm } from "./gifa.ts";
import type { Solver } from "./search.ts";

/** What turns GIFA into SDFA: `init(problem, { ...SDFA, seed })` steps through it. Its η is tuned on its own. */
export const SDFA = {
  grading: false,
  immunity: false,
  exchange: false,
  perturbation: 0.2,
} as const satisfies Partial<GifaParameters>;

const OWN_PARAMETERS = ["iterations", "population", "perturbation", "attraction"];

/** The paper's baseline: `init` and `move` on one undivided population. */
export const sdfa: Solver = {
  summary: "the simple discrete firefly algorithm, the paper's baseline",
  honours: "everything",
  swarm: true,
  solve(search) {
    const { parameters } = search.settings;
    const foreign = Object.keys(parameters).find((name) => !OWN_PARAMETERS.includes(name));
    if (foreign) throw new InputError(`${foreign} is a parameter of gifa only; sdfa takes ${list(OWN_PARAMETERS)}`);
    return flySwarm(search, { ...SDFA, ...parameters });
  },
};
