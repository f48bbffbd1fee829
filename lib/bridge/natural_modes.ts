import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from "npm:ml-matrix@6.15.1";
import { InputError } from "../support/errors.ts";
import { assemble, freeRows } from "./assemble.ts";
import type { Model } from "./model.ts";

/** One undamped mode of a whole model. */
export interface NaturalMode {
  readonly frequencyHz: number;
  /** φ, indexed by `rowOf`, with φᵀMφ = 1. Its sign is arbitrary. */
  readonly shape: readonly number[];
}

/** Solves Kφ = ω²Mφ for the `count` lowest modes, in rising order. The supports must prevent rigid motion. */
export function naturalModes(model: Model, count: number): NaturalMode[] {
  const { stiffness, mass } = assemble(model);
  const free = freeRows(model, mass);

  // With K = LLᵀ and y = Lᵀφ the problem is (L⁻¹ M L⁻ᵀ) y = y / ω². Factoring K rather than M makes the lowest modes
  // the largest eigenvalues, which are the ones computed to full precision.
  const cholesky = new CholeskyDecomposition(symmetric(stiffness.selection(free, free)));
  if (!cholesky.isPositiveDefinite()) {
    throw new InputError("Cannot find the modes: the model can move without straining, so it needs more supports");
  }
  const lower = cholesky.lowerTriangularMatrix.to2DArray();
  const solveRows = (matrix: Matrix): Matrix => new Matrix(matrix.to2DArray().map((row) => solveLower(lower, row)));
  const reduced = solveRows(solveRows(mass.selection(free, free)).transpose());
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(reduced, { assumeSymmetric: true });

  const lowestFirst = [...free.keys()].sort((a, b) => realEigenvalues[b] - realEigenvalues[a]);
  return lowestFirst.slice(0, count).map((j) => {
    const omega = 1 / Math.sqrt(realEigenvalues[j]);
    const shape = new Array<number>(mass.rows).fill(0);
    solveTransposed(lower, eigenvectorMatrix.getColumn(j)).forEach((value, i) => shape[free[i]] = omega * value);
    return { frequencyHz: omega / (2 * Math.PI), shape };
  });
}

/** Rotating an element leaves rounding errors, and ml-matrix's Cholesky asks for exact symmetry. */
function symmetric(matrix: Matrix): Matrix {
  return matrix.transpose().add(matrix).div(2);
}

/** Solves Lx = b. */
function solveLower(lower: number[][], b: readonly number[]): number[] {
  const x = [...b];
  for (let i = 0; i < x.length; i++) {
    for (let k = 0; k < i; k++) x[i] -= lower[i][k] * x[k];
    x[i] /= lower[i][i];
  }
  return x;
}

/** Solves Lᵀx = b. */
function solveTransposed(lower: number[][], b: readonly number[]): number[] {
  const x = [...b];
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) x[i] -= lower[k][i] * x[k];
    x[i] /= lower[i][i];
  }
  return x;
}
