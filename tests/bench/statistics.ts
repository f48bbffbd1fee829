/** The few statistics that the suites report. */
import { quantile, sum } from "../../lib/numeric/order.ts";
import type { Trace } from "./job.ts";

/** The arithmetic mean. */
export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The middle value. */
export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** The standard error of the mean. */
export function standardError(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1) / values.length);
}

/** The two-sided p-value of the Mann-Whitney U test: the normal approximation, corrected for ties and continuity. */
export function rankTest(a: readonly number[], b: readonly number[]): number {
  const all = [...a, ...b], n = all.length;
  const u = sum(a.flatMap((x) => b.map((y) => x > y ? 1 : x === y ? 0.5 : 0)));
  const ties = sum(all.map((x) => all.filter((y) => y === x).length ** 2 - 1));
  const variance = a.length * b.length / 12 * (n + 1 - ties / (n * (n - 1)));
  const excess = Math.abs(u - a.length * b.length / 2) - 0.5;
  return excess > 0 ? normalTails(excess / Math.sqrt(variance)) : 1;
}

/** P(|Z| > z), by Simpson's rule. Ten units further out, nothing is left to add. */
function normalTails(z: number): number {
  const steps = 2_000, step = 10 / steps;
  let total = 0;
  for (let i = 0; i <= steps; i++) {
    total += (i % steps === 0 ? 1 : 2 + 2 * (i % 2)) * Math.exp(-((z + i * step) ** 2) / 2);
  }
  return total * step / 3 * Math.sqrt(2 / Math.PI);
}

/** The first iteration at which a run is within a share `tolerance` of the score that it ends with. */
export function convergence({ best }: Trace, tolerance: number): number {
  return best.findIndex((score) => score <= best.at(-1)! * (1 + tolerance));
}

/** The best score at the end of the last iteration that fits in a number of evaluations. */
export function bestWithin({ best, evaluations }: Trace, effort: number): number {
  return best[evaluations.findLastIndex((spent) => spent <= effort)];
}

/** A share as a percentage with its sign: -0.018 gives "-1.8%". */
export function signedPercent(share: number): string {
  const text = (100 * share).toFixed(1);
  return Number(text) === 0 ? "0.0%" : `${share > 0 ? "+" : ""}${text}%`;
}

/** A count rounded to three digits, with commas. */
export function roughly(amount: number): string {
  return Number(amount.toPrecision(3)).toLocaleString("en-US");
}

/** JSON with fractions cut to six digits, which is plenty for a figure and keeps a stored file small. */
export function storable(data: unknown): string {
  const round = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(6)) : value;
  return `${JSON.stringify(data, round)}\n`;
}
