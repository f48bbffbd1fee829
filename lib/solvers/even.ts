import { axesOf } from "../modes/mode_shapes.ts";
import { range } from "../numeric/order.ts";
import type { Problem } from "../problem/problem.ts";
import { constructive } from "./construct.ts";
import type { Search, Solver } from "./search.ts";

/** Equal gaps along the structure's longest axis, or along the rows of a file without coordinates. */
export const even: Solver = constructive("equal gaps along the longest axis", spread);

function* spread(search: Search): Generator<number, number[], void> {
  const { problem } = search, { fixed, free } = problem.rules.set, { energies } = problem.models[0];
  const along = stations(problem);
  const targets = evenTargets([...fixed, ...free].map((c) => along[c]), problem.sensors);
  const tolerance = 1e-9 * (targets.at(-1)! - targets[0]);

  // A fixed sensor serves the target nearest to it.
  for (const c of fixed) {
    const gaps = targets.map((target) => Math.abs(target - along[c]));
    targets.splice(gaps.indexOf(Math.min(...gaps)), 1);
  }

  const layout = [...fixed], vacant = [...free];
  for (const target of targets) {
    let nearest = 0;
    for (let i = 1; i < vacant.length; i++) {
      const closer = Math.abs(along[vacant[nearest]] - target) - Math.abs(along[vacant[i]] - target);
      // Of the directions and nodes of one cross-section, take the one that moves most.
      if (closer > tolerance || closer >= -tolerance && energies[vacant[i]] > energies[vacant[nearest]]) nearest = i;
    }
    layout.push(...vacant.splice(nearest, 1));
    search.work += 4 * vacant.length;
    yield layout.length / problem.sensors;
  }
  return layout;
}

/** Each candidate's coordinate along the longest axis; without one, the number of its node. */
function stations({ candidates, modes }: Problem): number[] {
  const numbers = new Map(modes.nodes.map((node, i) => [node, i]));
  let longest = candidates.map(({ node }) => numbers.get(node)!), extent = 0;
  for (const axis of axesOf(modes)) {
    const along = candidates.map((candidate) => candidate[axis]!);
    const length = along.reduce((a, b) => Math.max(a, b)) - along.reduce((a, b) => Math.min(a, b));
    if (length > extent) [longest, extent] = [along, length];
  }
  return longest;
}

/** Points that cut the span into equal gaps. The span is taken to end one mean step beyond the outermost places. */
function evenTargets(places: readonly number[], size: number): number[] {
  const distinct = Float64Array.from(new Set(places)).sort();
  const first = distinct[0], last = distinct.at(-1)!;
  const step = (last - first) / Math.max(1, distinct.length - 1);
  return range(size).map((i) => first - step + (last - first + 2 * step) * (i + 1) / (size + 1));
}
