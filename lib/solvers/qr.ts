import type { BlockMatrix } from "../numeric/block_matrix.ts";
import { dot } from "../numeric/cholesky.ts";
import { constructive, stage } from "./construct.ts";
import { BlockProducts, Information } from "./information.ts";
import type { Search, Solver } from "./search.ts";

/** What is left of a row, squared and as a share of the whole row's, below which it is only rounding. */
const NOISE = 1e-24;
/** In the volume of a block, a direction weaker than this share of the strongest one left counts as absent. */
const FAINT = 1e-12;

/** QR of Φᴴ with column pivoting. Once every mode is seen, each further sensor is the one that raises det(ΦᴴΦ) most. */
export const qr: Solver = constructive("pivoted QR, continued by the greatest gain in the determinant", extend);

function* extend(search: Search): Generator<number, number[], void> {
  const { sensors, rules, models: [{ matrix }] } = search.problem;
  const chosen = yield* stage(pivots(search, sensors), 0, 0.6);
  if (chosen.length === sensors) return chosen;

  const taken = new Set(chosen), vacant = rules.set.free.filter((c) => !taken.has(c));
  const information = new Information(matrix, [...chosen, ...vacant], search);
  yield 0.6;
  information.reset(chosen, vacant);
  while (chosen.length < sensors) {
    yield 0.6 + 0.4 * chosen.length / sensors;
    const [added] = vacant.splice(information.leverages.greatest(vacant, 1), 1);
    chosen.push(added);
    information.change(added, 1, vacant);
  }
  return chosen;
}

/**
 * The fixed sensors and then the pivots, in order, until there are `most` or they span all that the candidates do.
 * Each pivot is the candidate with the most left outside that span: by length for a row, and by volume for a block.
 */
export function* pivots(search: Search, most: number): Generator<number, number[], void> {
  const { rules, models: [{ matrix }] } = search.problem, { fixed, free } = rules.set;
  const residuals = new Residuals(matrix);
  const chosen: number[] = [], vacant = [...free];
  while (chosen.length < most && residuals.rank < matrix.width) {
    const pivot = fixed[chosen.length] ?? residuals.takeLargest(vacant);
    if (pivot === undefined) break;
    chosen.push(pivot);
    const others = [...fixed.slice(chosen.length), ...vacant];
    residuals.projectOut(pivot, others);
    search.work += 3 * others.length * matrix.tallest ** 2 * matrix.width;
    yield Math.max(residuals.rank / matrix.width, chosen.length / most);
  }
  return [...chosen, ...fixed.slice(chosen.length)];
}

/** What is left of each row outside the span of the pivots, by modified Gram-Schmidt. */
class Residuals {
  rank = 0;
  readonly #matrix: BlockMatrix;
  readonly #rows: Float64Array;
  readonly #products: BlockProducts;
  /** Each block's squared size before any projection. */
  readonly #sizes: Float64Array;

  constructor(matrix: BlockMatrix) {
    const { values, starts, width } = this.#matrix = matrix;
    this.#rows = values.slice();
    this.#products = new BlockProducts(matrix);
    this.#sizes = Float64Array.from(starts.subarray(1), (_, block) => {
      this.#products.set(block, values, starts[block] * width, width);
      return this.#products.trace(block);
    });
  }

  /** Takes the next pivot out of `blocks`; undefined when nothing but rounding is left of them. */
  takeLargest(blocks: number[]): number | undefined {
    const products = this.#products;
    const alive = blocks.filter((block) => products.trace(block) > NOISE * this.#sizes[block]);
    if (alive.length === 0) return undefined;
    const strongest = alive.reduce((most, block) => Math.max(most, products.trace(block)), 0);
    const pivot = alive[products.greatest(alive, 1 / (FAINT * strongest))];
    return blocks.splice(blocks.indexOf(pivot), 1)[0];
  }

  /** Widens the span by the rows of `pivot`, and takes that part out of the `others`. */
  projectOut(pivot: number, others: readonly number[]): void {
    const { starts, width } = this.#matrix, rows = this.#rows;
    const own = rows.subarray(starts[pivot] * width, starts[pivot + 1] * width);
    while (this.rank < width) {
      // The longest row goes first: a row that the others nearly span would otherwise set a direction of noise.
      let longest = 0, squares = 0;
      for (let at = 0; at < own.length; at += width) {
        const length = dot(own, at, own, at, width);
        if (length > squares) [longest, squares] = [at, length];
      }
      if (!(squares > NOISE * this.#sizes[pivot])) break;
      const unit = own.slice(longest, longest + width).map((value) => value / Math.sqrt(squares));
      this.#subtract(unit, pivot);
      for (const block of others) this.#subtract(unit, block);
      this.rank++;
    }
    for (const block of others) this.#products.set(block, rows, starts[block] * width, width);
  }

  #subtract(unit: Float64Array, block: number): void {
    const { starts, width } = this.#matrix, rows = this.#rows;
    for (let at = starts[block] * width; at < starts[block + 1] * width; at += width) {
      const along = dot(rows, at, unit, 0, width);
      for (let j = 0; j < width; j++) rows[at + j] -= along * unit[j];
    }
  }
}
