import { type ModeShapes, peaks } from "../modes/mode_shapes.ts";
import { BlockMatrix } from "../numeric/block_matrix.ts";
import { range, sumAt } from "../numeric/order.ts";
import type { Candidate } from "./candidates.ts";
import type { Layout } from "./layout.ts";

/** One set of mode shapes, packed candidate by candidate, and the built-in measures of a layout on it. */
export class Model {
  /** The mode shapes, after selection and scaling. */
  readonly modes: ModeShapes;
  /**
   * Φ divided by `unit`, one block per candidate. A complex row a + bi becomes the two real rows [a, -b] and [b, a].
   * That matrix has each singular value of Φ twice, so everything downstream works in real numbers.
   */
  readonly matrix: BlockMatrix;
  /** A power of two near the largest |φ|; dividing by it is exact. */
  readonly unit: number;
  /** Columns of `matrix` per mode: 1 for real modes, 2 for complex ones. */
  readonly parts: number;
  /** Σ m·|φ|² over each candidate's rows, averaged over the modes. */
  readonly energies: Float64Array;
  /** The number of rows of each candidate. */
  readonly channels: Float64Array;

  constructor(modes: ModeShapes, candidates: readonly Candidate[]) {
    const { modeCount: m, real, imaginary, masses } = modes;
    this.modes = modes;
    this.parts = imaginary ? 2 : 1;
    this.unit = 2 ** Math.floor(Math.log2(Math.max(...peaks(modes)) || 1));
    this.energies = new Float64Array(candidates.length);
    this.channels = Float64Array.from(candidates, ({ rows }) => rows.length);
    const width = m * this.parts;
    const values = new Float64Array(modes.rowCount * this.parts * width);
    const starts = new Int32Array(candidates.length + 1);
    candidates.forEach(({ rows }, c) => {
      starts[c + 1] = starts[c] + rows.length * this.parts;
      rows.forEach((row, r) => {
        const at = (starts[c] + r * this.parts) * width;
        for (let j = 0; j < m; j++) {
          const a = real[row * m + j], b = imaginary ? imaginary[row * m + j] : 0;
          this.energies[c] += (masses ? masses[row] : 1) * (a * a + b * b) / m;
          values[at + j] = a / this.unit;
          if (!imaginary) continue;
          values[at + m + j] = -b / this.unit;
          values[at + width + j] = b / this.unit;
          values[at + width + m + j] = a / this.unit;
        }
      });
    });
    this.matrix = new BlockMatrix(values, width, starts);
  }

  /** σ_max / σ_min. */
  svr(layout: Layout): number {
    return this.matrix.ratio(layout);
  }

  /** ln det(ΦᴴΦ). */
  fisher(layout: Layout): number {
    return this.toFisher(this.matrix.logDeterminant(layout));
  }

  /** Turns ln det of the packed Gram matrix into ln det(ΦᴴΦ). */
  toFisher(logDeterminant: number): number {
    return logDeterminant / this.parts + 2 * this.modes.modeCount * Math.log(this.unit);
  }

  /** The mean of m·|φ|² over the chosen rows and all modes. */
  energy(layout: Layout): number {
    return sumAt(this.energies, layout) / (sumAt(this.channels, layout) || 1);
  }

  /** The largest off-diagonal MAC. */
  mac(layout: Layout): number {
    const gram = this.matrix.gram(layout);
    let largest = 0;
    for (let i = 1; i < this.modes.modeCount; i++) {
      for (let j = 0; j < i; j++) largest = Math.max(largest, this.pairMac(gram, i, j));
    }
    return largest;
  }

  /** The MAC of every pair of modes. */
  macMatrix(layout: Layout): number[][] {
    const gram = this.matrix.gram(layout), all = range(this.modes.modeCount);
    return all.map((i) => all.map((j) => i === j ? 1 : this.pairMac(gram, Math.max(i, j), Math.min(i, j))));
  }

  /** The MAC of modes i > j from a packed Gram matrix. A mode that is not seen at all counts as confused: 1. */
  pairMac(gram: Float64Array, i: number, j: number): number {
    const { width } = this.matrix;
    const re = gram[i * width + j], im = this.parts === 2 ? gram[(this.modes.modeCount + i) * width + j] : 0;
    const ii = gram[i * width + i], jj = gram[j * width + j];
    return ii > 0 && jj > 0 ? Math.min(1, (re / ii) * (re / jj) + (im / ii) * (im / jj)) : 1;
  }

  /** The singular values, largest first, one per mode. */
  singularValues(layout: Layout): number[] {
    return this.matrix.singularValues(layout).filter((_, j) => j % this.parts === 0).map((value) => value * this.unit);
  }

  /** Σ|φ|² of one zero-based mode over each candidate's rows, in packed units. */
  powers(mode: number): Float64Array {
    const { values, width, starts } = this.matrix;
    const powers = new Float64Array(starts.length - 1);
    for (let c = 0; c < powers.length; c++) {
      for (let row = starts[c]; row < starts[c + 1]; row++) powers[c] += values[row * width + mode] ** 2;
    }
    return powers;
  }
}
