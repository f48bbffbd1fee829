/** Designs of experiments with nine rows. */
import { range } from "../../lib/numeric/order.ts";
import { Random } from "../../lib/numeric/random.ts";
import { mean } from "./statistics.ts";

/** Taguchi's L9: four factors at three levels, in which any two columns hold every pair of levels once. */
export const L9: readonly (readonly number[])[] = [0, 1, 2].flatMap((a) =>
  [0, 1, 2].map((b) => [a, b, (a + b) % 3, (2 * a + b) % 3])
);

/** The nine settings that give each of up to four named factors a column of {@linkcode L9}. */
export function orthogonal<Name extends string>(levels: Record<Name, readonly number[]>): Record<Name, number>[] {
  const factors = Object.entries<readonly number[]>(levels);
  return L9.map((row) =>
    Object.fromEntries(factors.map(([name, values], j) => [name, values[row[j]]])) as Record<Name, number>
  );
}

/** A factor's effect, as range analysis has it: the highest mean at one of its levels, less the lowest. */
export function levelRange(levels: readonly number[], scores: readonly number[]): number {
  const means = [...new Set(levels)].map((level) => mean(scores.filter((_, i) => levels[i] === level)));
  return Math.max(...means) - Math.min(...means);
}

/** The chance of so wide a {@linkcode levelRange} if the factor did nothing, from shuffles of the scores. */
export function rangeChance(levels: readonly number[], scores: readonly number[], shuffles = 4_000): number {
  const random = Random.seeded(1), seen = levelRange(levels, scores) * (1 - 1e-9);
  const asWide = range(shuffles).filter(() => levelRange(levels, random.shuffle(scores)) >= seen);
  return (asWide.length + 1) / (shuffles + 1);
}
