/**
 * Passing pressures on a walk under SVR, which lead it to valleys that single swaps do not reach.
 *
 * SVR does not change when all singular values grow or shrink together, so good layouts lie in separate valleys, one per
 * overall size: one more sensor on the weakest mode pays only after all the others have been rearranged. And it sees
 * only the two ends of the spectrum, so it gives no credit for a swap that evens out the rest.
 */
import type { BlockMatrix } from "../../numeric/block_matrix.ts";
import { dot } from "../../numeric/cholesky.ts";
import { sumAt } from "../../numeric/order.ts";
import { SymmetricSolver } from "../../numeric/symmetric.ts";
import type { Layout } from "../../problem/layout.ts";
import type { Problem } from "../../problem/problem.ts";

/** Which pressure, and how much of it. */
export interface Pressure {
  /** "raise" the weakest direction's signal, "shrink" the signal in all, or "flatten" the whole spectrum. */
  readonly kind: "raise" | "shrink" | "flatten";
  /** The share by which to raise or shrink; or the weight of the spectrum's spread beside the score. */
  readonly amount: number;
  /** The layout that the share is measured from. Default: the walk's best when the pressure sets in. */
  readonly from?: Layout;
}

/** A pressure at work: a toll on each swap, as a share of the score. */
export interface Pull {
  /** The multiply-adds of one toll. */
  readonly work: number;
  /** The tolls of adding a candidate to these sensors. */
  tolls(rest: readonly number[]): (candidate: number) => number;
}

/** Sets a pressure up, relative to a layout, on the model where that layout is worst. */
export function pullFrom(problem: Problem, layout: Layout, { kind, amount }: Pressure): Pull {
  const scores = problem.models.map((model) => model.svr(layout));
  const { matrix, energies } = problem.models[scores.indexOf(Math.max(...scores))];
  if (kind === "flatten") return flattening(matrix, amount);
  const weights = kind === "raise" ? weakestPowers(matrix, layout) : energies;
  const before = sumAt(weights, layout) || 1, sign = kind === "raise" ? 1 : -1;
  return {
    work: 4,
    tolls(rest) {
      const kept = sumAt(weights, rest);
      return (c) => Math.max(0, amount + sign * (1 - (kept + weights[c]) / before));
    },
  };
}

/** Each block's squared component along the layout's weakest direction. */
function weakestPowers(matrix: BlockMatrix, layout: Layout): Float64Array {
  const { values, width, starts } = matrix;
  const vectors = new Float64Array(width * width);
  new SymmetricSolver(width).decompose(matrix.gram(layout), new Float64Array(width), vectors);
  return Float64Array.from({ length: starts.length - 1 }, (_, c) => {
    let squares = 0;
    for (let row = starts[c]; row < starts[c + 1]; row++) squares += dot(values, row * width, vectors, 0, width) ** 2;
    return squares;
  });
}

/** The toll is the eigenvalues' standard deviation over their mean, which the traces of G and G² give. */
function flattening(matrix: BlockMatrix, weight: number): Pull {
  const { values, width, starts, tallest } = matrix;
  const gram = new Float64Array(width * width);
  return {
    work: tallest * width * (width / 2 + 4 + tallest),
    tolls(rest) {
      matrix.gram(rest, gram);
      let restTrace = 0, restSquares = 0;
      for (let i = 0, at = 0; i < width; i++, at += width) {
        restTrace += gram[at + i];
        restSquares += 2 * dot(gram, at, gram, at, i) + gram[at + i] ** 2;
      }
      return (c) => {
        let trace = restTrace, squares = restSquares;
        for (let from = starts[c] * width, row = from; row < starts[c + 1] * width; row += width) {
          for (let i = 0, at = 0; i < width; i++, at += width) {
            const x = values[row + i];
            squares += 2 * x * (2 * dot(gram, at, values, row, i) + gram[at + i] * x);
          }
          for (let other = from; other < row; other += width) {
            squares += 2 * dot(values, row, values, other, width) ** 2;
          }
          const length = dot(values, row, values, row, width);
          trace += length;
          squares += length * length;
        }
        return weight * Math.sqrt(Math.max(0, width * squares / trace ** 2 - 1)) || 0;
      };
    },
  };
}
