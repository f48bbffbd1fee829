import { greatest, sumAt } from "../../numeric/order.ts";
import { count, list } from "../../support/words.ts";
import type { Quota } from "./quotas.ts";
import type { RuleSet } from "./rules.ts";

/**
 * A counting argument that `chosen` cannot be completed from `open`, in words, or null when none is found. Every
 * argument is a proof; null proves nothing. `open` is in sweep order and holds nothing that clashes with `chosen`.
 */
export function obstacle(rules: RuleSet, chosen: readonly number[], open: readonly number[]): string | null {
  const { sensors, spacing, quotas } = rules;
  const needed = sensors - chosen.length;
  const room = (places: readonly number[], enough: number): number =>
    spacing ? spacing.capacity(places, enough) : places.length;
  const spaced = spacing ? ` with ${spacing.rule}` : "";

  const fit = room(open, needed);
  if (fit < needed) return `at most ${chosen.length + fit} fit${spaced}`;

  for (const { weights, least, most, rule, amount } of quotas) {
    const extreme = (sign: number): number =>
      sumAt(weights, chosen) + sumAt(weights, greatest(open, needed, (c) => sign * weights[c]));
    if (least > most) return `no count is ${rule}`;
    if (least > 0 && extreme(1) < least) return `the rule of ${rule} cannot be met with ${amount(extreme(1))} at most`;
    if (most < Infinity && extreme(-1) > most) {
      return `the rule of ${rule} cannot be met with ${amount(extreme(-1))} at least`;
    }
  }

  const regions = quotas.filter(({ name }) => name === "regions");
  const lacking = (region: Quota): number => region.least - sumAt(region.weights, chosen);
  const short = regions.filter((region) => lacking(region) > 0).sort((a, b) => lacking(b) - lacking(a));
  for (const region of short) {
    const fit = room(open.filter((c) => region.weights[c] > 0), lacking(region));
    const most = region.amount(region.least - lacking(region) + fit);
    if (fit < lacking(region)) return `the rule of ${region.rule} cannot be met${spaced}, with ${most} at most`;
  }
  const apart: Quota[] = [];
  for (const region of short) {
    if (apart.every((other) => !open.some((c) => other.weights[c] * region.weights[c] > 0))) apart.push(region);
  }
  const demand = apart.reduce((total, region) => total + lacking(region), 0);
  if (demand > needed) return `${words(apart)} take ${count(chosen.length + demand, "sensor")} in all`;

  const capped = regions.filter(({ most }) => most < Infinity);
  const outside = open.filter((c) => capped.every(({ weights }) => weights[c] === 0));
  const supply = capped.reduce((total, { most, weights }) => total + most - sumAt(weights, chosen), 0) +
    room(outside, needed);
  return supply < needed ? `${words(capped)} leave room for ${chosen.length + supply} in all${spaced}` : null;
}

function words(quotas: readonly Quota[]): string {
  return `the rules of ${list(quotas.map(({ rule }) => rule))}`;
}
