import { Matrix } from "npm:ml-matrix@6.15.1";
import { addBlock, beamMatrices, type Matrices, rodMatrices, STRETCH } from "./elements.ts";
import { FREEDOMS, type Model, rowOf } from "./model.ts";

/** K and M of the whole model, with three rows per node and the supports not yet applied. */
export function assemble(model: Model): Matrices {
  const size = model.nodes.length * FREEDOMS.length;
  const stiffness = Matrix.zeros(size, size);
  const mass = Matrix.zeros(size, size);

  function addMember(nodes: readonly number[], element: Matrices): void {
    const rows = nodes.flatMap((node) => FREEDOMS.map((freedom) => rowOf(node, freedom)));
    addBlock(stiffness, rows, element.stiffness.to2DArray());
    addBlock(mass, rows, element.mass.to2DArray());
  }

  for (const { nodes, section } of model.beams) {
    addMember(nodes, beamMatrices(model.nodes[nodes[0]], model.nodes[nodes[1]], section));
  }
  for (const { nodes, section } of model.rods) {
    addMember(nodes, rodMatrices(model.nodes[nodes[0]], model.nodes[nodes[1]], section));
  }
  for (const spring of model.springs) {
    // A spring to the ground has one row, and so takes only the first entry of the block.
    addBlock(stiffness, spring.nodes.map((node) => rowOf(node, spring.freedom)), STRETCH, spring.stiffness);
  }
  return { stiffness, mass };
}

/** The rows that can move: no support holds them and they carry mass, which a rotation between rods does not. */
export function freeRows(model: Model, mass: Matrix): number[] {
  const fixed = new Set(model.supports.flatMap(({ node, held }) => held.map((freedom) => rowOf(node, freedom))));
  return mass.diag().flatMap((inertia, row) => inertia > 0 && !fixed.has(row) ? [row] : []);
}
