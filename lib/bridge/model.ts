/** The description of a plane structure, in metres, kilograms and newtons: x runs along the span and z points up. */

/** A position in the plane. */
export interface Point {
  readonly x: number;
  readonly z: number;
}

/** The ways a node can move, in the order of the matrices. A positive rotation turns x toward z. */
export const FREEDOMS = ["x", "z", "rotation"] as const;

/** One way a node can move. */
export type Freedom = typeof FREEDOMS[number];

/** The cross-section and material of a rod. */
export interface RodSection {
  /** Young's modulus E, in Pa. */
  readonly modulus: number;
  /** A, in m². */
  readonly area: number;
  /** In kg/m, with all that the member carries. */
  readonly massPerLength: number;
}

/** The cross-section and material of a beam. */
export interface BeamSection extends RodSection {
  /** The second moment of area I, in m⁴. */
  readonly inertia: number;
}

/** A straight element between two zero-based nodes. */
export interface Member<Section> {
  readonly nodes: readonly [number, number];
  readonly section: Section;
}

/** A massless spring between two nodes, or between one node and the ground. */
export interface Spring {
  readonly nodes: readonly [number] | readonly [number, number];
  readonly freedom: Freedom;
  /** In N/m, or N·m/rad for a rotation. */
  readonly stiffness: number;
}

/** The freedoms of a node that are held at zero. */
export interface Support {
  readonly node: number;
  readonly held: readonly Freedom[];
}

/** A plane finite element model. */
export interface Model {
  readonly nodes: readonly Point[];
  readonly beams: readonly Member<BeamSection>[];
  readonly rods: readonly Member<RodSection>[];
  readonly springs: readonly Spring[];
  readonly supports: readonly Support[];
}

/** The row of the model's matrices that belongs to one freedom of a node. */
export function rowOf(node: number, freedom: Freedom): number {
  return node * FREEDOMS.length + FREEDOMS.indexOf(freedom);
}

/** Beams of one section that join the given nodes in order. */
export function beamsThrough(nodes: readonly number[], section: BeamSection): Member<BeamSection>[] {
  return nodes.slice(1).map((node, i) => ({ nodes: [nodes[i], node], section }));
}
