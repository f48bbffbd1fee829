/** The Fisher information of a changing set of candidates, and what each candidate would add to it or take from it. */
import { BlockMatrix } from "../numeric/block_matrix.ts";
import { cholesky, dot, solve, solveLower } from "../numeric/cholesky.ts";

/** Added to the information's diagonal, where all candidates together have 1, so that a lost rank stays solvable. */
const RIDGE = 1e-11;

/** One small symmetric matrix H per block, held as lower triangles, with as many rows as the block. */
export class BlockProducts {
  /** Entry (i, j ≤ i) of block b is at (b · tallest + i) · tallest + j. */
  readonly entries: Float64Array;
  readonly #starts: Int32Array;
  readonly #tallest: number;
  readonly #scratch: Float64Array;

  constructor({ starts, tallest }: BlockMatrix) {
    this.#starts = starts;
    this.#tallest = tallest;
    this.entries = new Float64Array((starts.length - 1) * tallest ** 2);
    this.#scratch = new Float64Array(tallest ** 2);
  }

  /** Sets H = R Rᵀ, where the block's rows R begin at `from` in `rows`. */
  set(block: number, rows: Float64Array, from: number, width: number): void {
    const tallest = this.#tallest, height = this.#starts[block + 1] - this.#starts[block];
    for (let i = 0; i < height; i++) {
      const at = (block * tallest + i) * tallest;
      for (let j = 0; j <= i; j++) this.entries[at + j] = dot(rows, from + i * width, rows, from + j * width, width);
    }
  }

  /** The sum of H's diagonal. */
  trace(block: number): number {
    const tallest = this.#tallest;
    let trace = 0;
    for (let i = 0; i < tallest; i++) trace += this.entries[(block * tallest + i) * tallest + i];
    return trace;
  }

  /** det(I + factor · H), or 0 where that is not positive. */
  determinant(block: number, factor: number): number {
    const n = this.#tallest, scratch = this.#scratch;
    if (n === 1) return Math.max(0, 1 + factor * this.entries[block]);
    for (let i = 0; i < n * n; i++) scratch[i] = factor * this.entries[block * n * n + i];
    for (let i = 0; i < n; i++) scratch[i * n + i] += 1;
    if (cholesky(scratch, n) < n) return 0;
    let root = 1;
    for (let i = 0; i < n; i++) root *= scratch[i * n + i];
    return root * root;
  }

  /** The index in `blocks` of the greatest {@linkcode determinant}; of equals, the first. */
  greatest(blocks: readonly number[], factor: number): number {
    let best = 0, most = -1;
    for (let i = 0; i < blocks.length; i++) {
      const value = this.determinant(blocks[i], factor);
      if (value > most) [best, most] = [i, value];
    }
    return best;
  }
}

/** G = Σ ΦᵀΦ over some member blocks, and the leverage H = Φ G⁻¹ Φᵀ of each block that is watched. */
export class Information {
  /** Adding a block multiplies det G by det(I + H), and removing a member multiplies it by det(I − H). */
  readonly leverages: BlockProducts;
  readonly #matrix: BlockMatrix;
  readonly #gram: Float64Array;
  readonly #factor: Float64Array;
  readonly #account: { work: number };

  /** Works on a copy in which the columns are orthonormal over `blocks`. That changes no leverage, and saves digits. */
  constructor({ values, width, starts }: BlockMatrix, blocks: readonly number[], account: { work: number }) {
    const matrix = this.#matrix = new BlockMatrix(values.slice(), width, starts);
    this.leverages = new BlockProducts(matrix);
    this.#gram = new Float64Array(width * width);
    this.#factor = new Float64Array(width * width);
    this.#account = account;
    const factor = matrix.gram(blocks, this.#factor);
    for (let j = 0; j < width; j++) factor[j * width + j] = factor[j * width + j] * (1 + 1e-12) || 1;
    cholesky(factor, width);
    for (const block of blocks) {
      for (let at = starts[block] * width; at < starts[block + 1] * width; at += width) {
        solveLower(factor, width, values, at, matrix.values, at);
      }
    }
    account.work += blocks.length * matrix.tallest * width * width;
  }

  /** Computes everything afresh. */
  reset(members: readonly number[], watched: readonly number[]): void {
    const { values, width, starts, tallest } = this.#matrix;
    this.#matrix.gram(members, this.#gram);
    for (let j = 0; j < width; j++) this.#gram[j * width + j] += RIDGE;
    this.#factorize();
    const solved = new Float64Array(tallest * width);
    for (const block of watched) {
      for (let row = starts[block]; row < starts[block + 1]; row++) {
        solveLower(this.#factor, width, values, row * width, solved, (row - starts[block]) * width);
      }
      this.leverages.set(block, solved, 0, width);
    }
    this.#account.work += (members.length + watched.length) * tallest * width * width / 2;
  }

  /** Adds (`sign` 1) or removes (−1) a block, by one rank-one update of every watched leverage for each of its rows. */
  change(block: number, sign: 1 | -1, watched: readonly number[]): void {
    const { values, width, starts, tallest } = this.#matrix, gram = this.#gram;
    for (let row = starts[block]; row < starts[block + 1]; row++) {
      const z = values.subarray(row * width, (row + 1) * width), direction = z.slice();
      solve(this.#factor, width, direction);
      this.#correct(watched, direction, -sign / (1 + sign * dot(z, 0, direction, 0, width)));
      for (let i = 0; i < width; i++) for (let j = 0; j <= i; j++) gram[i * width + j] += sign * z[i] * z[j];
      this.#factorize();
      this.#account.work += watched.length * tallest * (width + tallest * tallest);
    }
  }

  /** Sherman and Morrison: H += weight · (Φ u)(Φ u)ᵀ. */
  #correct(watched: readonly number[], u: Float64Array, weight: number): void {
    const { values, width, starts, tallest } = this.#matrix, { entries } = this.leverages;
    const along = new Float64Array(tallest);
    for (let w = 0; w < watched.length; w++) {
      const block = watched[w], first = starts[block], height = starts[block + 1] - first;
      for (let i = 0; i < height; i++) {
        const scaled = weight * (along[i] = dot(values, (first + i) * width, u, 0, width));
        for (let j = 0; j <= i; j++) entries[(block * tallest + i) * tallest + j] += scaled * along[j];
      }
    }
  }

  #factorize(): void {
    this.#factor.set(this.#gram);
    cholesky(this.#factor, this.#matrix.width);
    this.#account.work += this.#matrix.width ** 3 / 6;
  }
}
