import type { ModeShapes } from "../modes/mode_shapes.ts";
import { sumAt } from "../numeric/order.ts";
import { InputError } from "../support/errors.ts";
import { count } from "../support/words.ts";
import { checkModes } from "./check_modes.ts";
import { stateProblem } from "./create_problem.ts";
import { evaluate, type Evaluation, resolveLayout } from "./evaluate.ts";
import type { ProblemOptions } from "./problem.ts";

/**
 * Judges a layout that exists already. Its own size stands in for a missing `sensors`, and the rules need not be
 * possible to meet, since the point is to hear which it breaks.
 */
export function judgeExisting(
  models: readonly ModeShapes[],
  options: Partial<ProblemOptions>,
  places: readonly (string | number)[],
): Evaluation {
  const { dominant, modes, dofs, triaxial } = options;
  const layout = resolveLayout(
    stateProblem(models, { sensors: 1, dominant, modes, dofs, triaxial }),
    places.map(String),
  );
  const problem = stateProblem(models, { ...options, sensors: options.sensors ?? layout.length });
  for (const model of problem.models) {
    const channels = sumAt(model.channels, layout), { modeCount } = model.modes;
    if (problem.measure.needsRank && channels < modeCount) {
      throw new InputError(
        `The layout has ${
          count(channels, "channel")
        }, and telling ${modeCount} modes apart takes at least ${modeCount}. ` +
          "Choose fewer modes",
      );
    }
    checkModes(model, problem.measure.needsRank);
  }
  return evaluate(problem, layout);
}
