/** Sums, ranks and quantiles of plain lists of numbers. */

/** 0, 1, … up to but not including `length`. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

/** The total. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** The `size` items with the greatest keys, greatest first; of equal keys, the earliest. Fast when `size` is small. */
export function greatest<T>(items: readonly T[], size: number, key: (item: T) => number): T[] {
  const kept: T[] = [], keys: number[] = [];
  for (let i = 0; size > 0 && i < items.length; i++) {
    const value = key(items[i]);
    if (kept.length === size && !(value > keys[size - 1])) continue;
    let at = Math.min(kept.length, size - 1);
    for (; at > 0 && value > keys[at - 1]; at--) {
      kept[at] = kept[at - 1];
      keys[at] = keys[at - 1];
    }
    kept[at] = items[i];
    keys[at] = value;
  }
  return kept;
}

/** The total of `values` at the given indices. */
export function sumAt(values: ArrayLike<number>, indices: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < indices.length; i++) total += values[indices[i]];
  return total;
}

/** The quantile at `share`, interpolated between neighbours. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  const at = share * (sorted.length - 1);
  const low = sorted[Math.floor(at)], high = sorted[Math.ceil(at)];
  return Number.isFinite(high - low) ? low + (high - low) * (at - Math.floor(at)) : at % 1 < 0.5 ? low : high;
}
