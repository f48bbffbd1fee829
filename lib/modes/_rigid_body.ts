/** Two signs of a rigid-body mode: its frequency and its shape. */
import { AXES, DOFS, type ModeShapes, peaks } from "./mode_shapes.ts";

/** A period of over a quarter of an hour; the longest bridges swing in under a minute. */
const STILL_HZ = 1e-3;
/** Rounding lifts the frequencies of a free model's rigid-body modes, but leaves them this far below the rest. */
const GAP = 100;
/** The share of a mode's Σ|φ|² that may lie outside the rigid motions: files round to about five digits. */
const MISFIT = 1e-7;

/** The zero-based modes whose frequency is zero but for rounding. A free body has at most six. */
export function rigidByFrequency(frequenciesHz: readonly number[]): number[] {
  const sorted = [...frequenciesHz].sort((a, b) => a - b);
  const belowGap = sorted.slice(0, 6).findLast((f, k) => f * GAP < sorted[k + 1]) ?? 0;
  return [...frequenciesHz.keys()].filter((j) => frequenciesHz[j] <= Math.max(STILL_HZ, belowGap));
}

/** Those of the zero-based `columns` that a shift and a turn of the whole structure reproduce. */
export function rigidByShape(modes: ModeShapes, columns: readonly number[]): number[] {
  const basis = orthonormal(rigidMotions(modes));
  // With few more rows than motions, any shape fits.
  if (basis.length === 0 || modes.rowCount < basis.length + 3) return [];
  const { modeCount, rowCount } = modes;
  const scales = peaks(modes);
  return columns.filter((j) => {
    let [total, fitted] = [0, 0];
    for (const part of modes.imaginary ? [modes.real, modes.imaginary] : [modes.real]) {
      const shape = new Float64Array(rowCount).map((_, i) => part[i * modeCount + j] / scales[j]);
      total += dot(shape, shape);
      for (const motion of basis) fitted += dot(motion, shape) ** 2;
    }
    return total - fitted < MISFIT * total;
  });
}

function rigidMotions({ rowDofs, rowCount, coordinates }: ModeShapes): Float64Array[] {
  const perRow = (value: (row: number) => number): Float64Array => new Float64Array(rowCount).map((_, i) => value(i));
  const position = (a: number, row: number): number => {
    const axis = coordinates[AXES[a]];
    return axis ? axis[row] - axis[0] : 0;
  };
  // Rows that name no direction share one, along which a rigid motion is linear in the coordinates.
  if (!rowDofs) return [perRow(() => 1), ...AXES.map((_, a) => perRow((i) => position(a, i)))];
  const along = rowDofs.map((dof) => DOFS.slice(0, 3).indexOf(dof));
  const turn = (a: number, i: number): number => {
    const [b, c] = [(a + 1) % 3, (a + 2) % 3];
    if (along[i] === b) return -position(c, i);
    return along[i] === c ? position(b, i) : 0;
  };
  return AXES.flatMap((_, a) => [perRow((i) => Number(along[i] === a)), perRow((i) => turn(a, i))]);
}

function orthonormal(vectors: readonly Float64Array[]): Float64Array[] {
  const basis: Float64Array[] = [];
  for (const vector of vectors) {
    const before = dot(vector, vector);
    for (const unit of basis) {
      const overlap = dot(unit, vector);
      for (let i = 0; i < vector.length; i++) vector[i] -= overlap * unit[i];
    }
    const after = dot(vector, vector);
    if (after > 1e-12 * before) basis.push(vector.map((value) => value / Math.sqrt(after)));
  }
  return basis;
}

/** The scalar product of two vectors of one length. */
export function dot(u: Float64Array, v: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}
