export { type AboutModes, type ModeRows, modeShapes } from "./lib/modes/from_rows.ts";
export type { Axis, Coordinates, ModeData, ModeShapes } from "./lib/modes/mode_shapes.ts";
export { type Normalization, type Selection, selectModes } from "./lib/modes/select.ts";
export { ArgumentError, InputError } from "./lib/support/errors.ts";
export { readModes, type ReadOptions } from "./lib/formats/read_modes.ts";
