import { dot } from "./cholesky.ts";

/**
 * Singular values by one-sided Jacobi rotations. Slower than going through the Gram matrix, but it does not square the
 * condition number, and badly scaled columns cost it no accuracy.
 *
 * @param columns The matrix, column by column; destroyed.
 * @param height The length of a column.
 * @param values Receives one singular value per column, in no order.
 */
export function jacobiSingularValues(columns: Float64Array, height: number, values: Float64Array): void {
  const width = values.length;
  for (let sweep = 0, turned = true; turned && sweep < 60; sweep++) {
    turned = false;
    let total = 0;
    for (let j = 0; j < width; j++) total += values[j] = dot(columns, j * height, columns, j * height, height);
    // What is left of a dependent column is rounding noise, which would be turned for ever.
    const noise = 1e-36 * total;
    for (let i = 0; i < width; i++) {
      for (let j = i + 1; j < width; j++) {
        if (values[i] <= noise || values[j] <= noise) continue;
        const p = i * height, q = j * height;
        const product = dot(columns, p, columns, q, height);
        if (Math.abs(product) <= 1e-13 * Math.sqrt(values[i]) * Math.sqrt(values[j])) continue;
        turned = true;
        const half = (values[j] - values[i]) / (2 * product);
        const tan = (half < 0 ? -1 : 1) / (Math.abs(half) + Math.sqrt(1 + half * half));
        const cos = 1 / Math.sqrt(1 + tan * tan), sin = cos * tan;
        let left = 0, right = 0;
        for (let k = 0; k < height; k++) {
          const x = cos * columns[p + k] - sin * columns[q + k], y = sin * columns[p + k] + cos * columns[q + k];
          columns[p + k] = x;
          columns[q + k] = y;
          left += x * x;
          right += y * y;
        }
        values[i] = left;
        values[j] = right;
      }
    }
  }
  for (let j = 0; j < width; j++) values[j] = Math.sqrt(values[j]);
}
