/** The number of ways to choose `size` of `total` things. */
export function binomial(total: number, size: number): bigint {
  if (size < 0 || size > total) return 0n;
  let ways = 1n;
  for (let i = 1; i <= Math.min(size, total - size); i++) ways = ways * BigInt(total - i + 1) / BigInt(i);
  return ways;
}

/** Every choice of `size` of the items, each as a new array in the items' order. */
export function* combinations<T>(items: readonly T[], size: number): Generator<T[], void> {
  if (size < 0 || size > items.length) return;
  const at = Array.from({ length: size }, (_, i) => i);
  while (true) {
    yield at.map((i) => items[i]);
    let moving = size - 1;
    while (moving >= 0 && at[moving] === items.length - size + moving) moving--;
    if (moving < 0) return;
    at[moving]++;
    for (let i = moving + 1; i < size; i++) at[i] = at[i - 1] + 1;
  }
}
