/**
 * Figures of swarms, runs and layouts, drawn with Observable Plot. Each shows itself as the value of a notebook cell,
 * takes Plot's options, and saves as a standalone SVG.
 *
 * @example
 * ```ts
 * import { complete, createProblem, init, iterate, readModes } from "gifa";
 * import { plotDashboard } from "gifa/plot";
 * import assert from "node:assert/strict";
 *
 * const problem = createProblem(await readModes("data/cable_stayed.csv"), { sensors: 20 });
 * const figure = plotDashboard(iterate(complete(init(problem, { iterations: 10 }))));
 * assert(figure.svg.startsWith("<svg"));
 * ```
 *
 * @module
 */
export { plotChange } from "./change.ts";
export { plotPopulation } from "./population.ts";
export { plotSelection } from "./selection.ts";

export { plotConcentration } from "./concentration.ts";
export { type ConvergenceOptions, plotConvergence, type Runs } from "./convergence.ts";
export { plotDashboard } from "./dashboard.ts";
export { type DiversityOptions, plotDiversity } from "./diversity.ts";
export { plotFlattening } from "./flattening.ts";
export { watch, type Watched, type WatchOptions } from "./watch.ts";

export { type LayoutOptions, plotLayout } from "./layout.ts";
export { plotLosses } from "./losses.ts";
export { plotMac } from "./mac.ts";
export { type ModesOptions, plotModes } from "./modes.ts";
export { plotSpectrum, type SpectrumOptions } from "./spectrum.ts";

export { report, type ReportOptions } from "./report.ts";

export { table, type TableOptions } from "./table.ts";
export { plot } from "./draw.ts";
export { Plot } from "./observable.ts";
export type { Figure } from "./figure.ts";
export type { LayoutData, RunData } from "./inputs.ts";
export type { FigureOptions } from "./options.ts";
export type { ViewName } from "./views.ts";

// The types of swarms, problems and results, which the signatures above refer to. This loads nothing.
export type * from "../../mod.ts";
