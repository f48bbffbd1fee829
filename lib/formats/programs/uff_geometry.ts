import type { Points } from "../contents.ts";
import { parseFields } from "../text/number.ts";
import type { Dataset } from "./uff_dataset.ts";

const TOLERANCE = 1e-6;

/** The nodes (datasets 15, 781 and 2411) and coordinate systems (18 and 2420) of a universal file. */
export class Geometry {
  /** The position of each node. */
  readonly points: Points = new Map();
  readonly #resultSystems = new Map<string, number>();
  readonly #positionSystems = new Set<number>();
  readonly #isGlobal = new Map<number, { axes: boolean; origin: boolean }>();

  /** Takes what it can from a dataset of any type. */
  read(dataset: Dataset): void {
    if (dataset.type === 2420) dataset.pass(2);
    const isNodes = [15, 781, 2411].includes(dataset.type);
    if (!isNodes && dataset.type !== 18 && dataset.type !== 2420) return;
    for (let line; (line = dataset.record()) !== null;) {
      if (isNodes) this.#readNode(dataset, parseFields(line));
      else this.#readSystem(dataset, parseFields(line));
    }
  }

  /** The nodes whose results are along other axes than the global ones. */
  localNodes(): Set<string> {
    // Where no system is defined, the global one is 0, or 1 for writers that count from 1.
    const global = [...this.#resultSystems.values()].includes(0) ? 0 : 1;
    const isLocal = (system: number): boolean => !(this.#isGlobal.get(system)?.axes ?? system === global);
    return new Set([...this.#resultSystems].filter(([, system]) => isLocal(system)).map(([node]) => node));
  }

  /** A warning if positions are not global. */
  notices(): string[] {
    const systems = [...this.#positionSystems].map((system) => this.#isGlobal.get(system));
    if (systems.every((system) => !system || (system.axes && system.origin))) return [];
    return ["Some nodes are defined in a local coordinate system; their coordinates are used as written."];
  }

  #readNode(dataset: Dataset, [label, positionSystem, resultSystem, , ...rest]: number[]): void {
    const node = String(dataset.whole(label));
    const point = dataset.type === 15 ? rest : dataset.numbers(3);
    if (point.length !== 3) throw dataset.fault(`expected 3 coordinates for node ${node}`);
    this.points.set(node, point);
    this.#resultSystems.set(node, resultSystem);
    // Dataset 2411 always gives positions in the part's own system.
    if (dataset.type !== 2411) this.#positionSystems.add(positionSystem);
  }

  #readSystem(dataset: Dataset, [label, kind]: number[]): void {
    dataset.pass(1);
    const isZero = (value: number): boolean => Math.abs(value) < TOLERANCE;
    // Dataset 2420 gives three unit vectors and the origin; 18 the origin, a point on +x and one in the +xz plane.
    const values = dataset.numbers(dataset.type === 2420 ? 12 : 9);
    const origin = dataset.type === 2420 ? values.slice(9) : values.slice(0, 3);
    const from = (at: number): number[] => origin.map((start, a) => values[at + a] - start);
    const [x, z] = dataset.type === 2420 ? [values.slice(0, 3), values.slice(6, 9)] : [from(3), from(6)];
    const parallel = x[0] > 0 && z[2] > 0 && [x[1] / x[0], x[2] / x[0], z[1] / z[2]].every(isZero);
    this.#isGlobal.set(label, { axes: kind === 0 && parallel, origin: origin.every(isZero) });
  }
}
