/** Stiffness and consistent mass of one element. Rows are x, z and rotation of the first node, then of the second. */
import { Matrix } from "npm:ml-matrix@6.15.1";
import type { BeamSection, Point, RodSection } from "./model.ts";

/** The stiffness matrix K and the mass matrix M of an element or of a whole model. */
export interface Matrices {
  readonly stiffness: Matrix;
  readonly mass: Matrix;
}

// Rows in the element's own axes.
const ALONG = [0, 3];
const ACROSS = [1, 4];
const BENDING = [1, 2, 4, 5];

/** The stiffness of a unit spring between two freedoms. */
export const STRETCH: readonly (readonly number[])[] = [[1, -1], [-1, 1]];

/** A unit mass whose motion varies linearly between two ends. */
const LINEAR_MASS = [[1 / 3, 1 / 6], [1 / 6, 1 / 3]];

/** Adds `factor` times a square block to the given rows, and the same columns, of `target`. */
export function addBlock(
  target: Matrix,
  rows: readonly number[],
  block: readonly (readonly number[])[],
  factor = 1,
): void {
  for (const [i, row] of rows.entries()) {
    for (const [j, column] of rows.entries()) target.set(row, column, target.get(row, column) + factor * block[i][j]);
  }
}

/** An Euler-Bernoulli beam that also stretches: no shear deformation and no rotary inertia. 6 × 6, in x and z. */
export function beamMatrices(from: Point, to: Point, section: BeamSection): Matrices {
  const l = distance(from, to);
  const { stiffness, mass } = axialMatrices(l, section);
  addBlock(stiffness, BENDING, [
    [12, 6 * l, -12, 6 * l],
    [6 * l, 4 * l * l, -6 * l, 2 * l * l],
    [-12, -6 * l, 12, -6 * l],
    [6 * l, 2 * l * l, -6 * l, 4 * l * l],
  ], section.modulus * section.inertia / (l * l * l));
  addBlock(mass, BENDING, [
    [156, 22 * l, 54, -13 * l],
    [22 * l, 4 * l * l, 13 * l, -3 * l * l],
    [54, 13 * l, 156, -22 * l],
    [-13 * l, -3 * l * l, -22 * l, 4 * l * l],
  ], section.massPerLength * l / 420);
  return toModelAxes({ stiffness, mass }, from, to);
}

/** A pin-ended rod: it resists only stretching, but its mass moves both ways. 6 × 6, in x and z. */
export function rodMatrices(from: Point, to: Point, section: RodSection): Matrices {
  const length = distance(from, to);
  const { stiffness, mass } = axialMatrices(length, section);
  addBlock(mass, ACROSS, LINEAR_MASS, section.massPerLength * length);
  return toModelAxes({ stiffness, mass }, from, to);
}

function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.z - from.z);
}

function axialMatrices(length: number, { modulus, area, massPerLength }: RodSection): Matrices {
  const stiffness = Matrix.zeros(6, 6);
  const mass = Matrix.zeros(6, 6);
  addBlock(stiffness, ALONG, STRETCH, modulus * area / length);
  addBlock(mass, ALONG, LINEAR_MASS, massPerLength * length);
  return { stiffness, mass };
}

function toModelAxes({ stiffness, mass }: Matrices, from: Point, to: Point): Matrices {
  const cos = (to.x - from.x) / distance(from, to);
  const sin = (to.z - from.z) / distance(from, to);
  const turn = Matrix.zeros(6, 6);
  for (const rows of [[0, 1, 2], [3, 4, 5]]) addBlock(turn, rows, [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]);
  const turned = (local: Matrix): Matrix => turn.transpose().mmul(local).mmul(turn);
  return { stiffness: turned(stiffness), mass: turned(mass) };
}
