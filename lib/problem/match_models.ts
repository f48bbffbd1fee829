import { axesOf, ModeShapes } from "../modes/mode_shapes.ts";
import { takeRows } from "../modes/select.ts";
import { InputError } from "../support/errors.ts";

/** Puts the rows of every model in the first one's order, by node and direction. Positions come from the first with any. */
export function matchModels(models: readonly ModeShapes[]): ModeShapes[] {
  const [first] = models;
  const matched = models.map((model) => model === first ? model : takeRows(model, rowsLike(first, model)));
  const { coordinates } = matched.find((model) => axesOf(model).length > 0) ?? first;
  return matched.map((model, i) => {
    const repeated = matched.some((other, j) => j !== i && other.name === model.name);
    if (!repeated && model.coordinates === coordinates) return model;
    return new ModeShapes({ ...model, coordinates, name: repeated ? `${model.name} (${i + 1})` : model.name });
  });
}

function rowsLike(first: ModeShapes, model: ModeShapes): number[] {
  const lacks = (has: ModeShapes, row: number, without: ModeShapes): InputError =>
    new InputError(`The models do not match: ${has.name} has node ${has.label(row)}, but ${without.name} does not`);
  const unmatched = new Map(model.rowNodes.map((_, row) => [model.label(row), row]));
  const rows = first.rowNodes.map((_, row) => {
    const match = unmatched.get(first.label(row));
    if (match === undefined) throw lacks(first, row, model);
    unmatched.delete(first.label(row));
    return match;
  });
  for (const row of unmatched.values()) throw lacks(model, row, first);
  return rows;
}
