import { sumAt } from "../../numeric/order.ts";
import type { Model } from "../model.ts";
import type { Screen } from "./screen.ts";

/** Energy is a ratio of two sums, so a swap is judged from two running totals. */
export function energyScreen({ energies, channels }: Model): Screen {
  let energy = 0, rows = 0;
  return {
    work: 0,
    vacate(rest) {
      energy = sumAt(energies, rest);
      rows = sumAt(channels, rest);
    },
    passes: (candidate, limit) => (energy + energies[candidate]) / (rows + channels[candidate]) >= -limit,
  };
}
