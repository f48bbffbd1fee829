import { constructive } from "./construct.ts";
import { Information } from "./information.ts";
import type { Search, Solver } from "./search.ts";

/** Up to this many candidates, they go one at a time. The time of that grows with the square of their number. */
const ONE_BY_ONE = 8_000;
/** Members whose leverages add up to less than 1 can all go at once without the loss of a mode. */
const BATCH_LEVERAGE = 0.95;
/** An update divides by the share of det G that a removal keeps. Below this, it is safer to start afresh. */
const LEAST_KEPT = 1e-3;

/**
 * Kammer's effective independence: starting from all candidates, drop the one whose loss shrinks det(ΦᴴΦ) least, until
 * the sensors are left. For a block of rows that is the triaxial form, 1 − det(I − Φ G⁻¹ Φᴴ).
 */
export const efi: Solver = constructive("effective independence, by backward elimination", eliminate);

function* eliminate(search: Search): Generator<number, number[], void> {
  const { problem } = search, { fixed, free } = problem.rules.set;
  const wanted = problem.sensors - fixed.length;
  if (wanted === 0) return [...fixed];
  const information = new Information(problem.models[0].matrix, [...fixed, ...free], search);
  let left = [...free];
  const refresh = (): void => information.reset([...fixed, ...left], left);
  const done = (): number => (free.length - left.length) / free.length;

  yield 0;
  refresh();
  while (left.length > Math.max(ONE_BY_ONE, wanted)) {
    yield done();
    left = withoutBatch(information, left, left.length - Math.max(ONE_BY_ONE, wanted));
    refresh();
  }

  while (left.length > wanted) {
    const [dropped] = left.splice(information.leverages.greatest(left, -1), 1);
    // Starting afresh at every power of two also keeps rounding errors from piling up.
    const stale = (left.length & (left.length - 1)) === 0;
    if (stale || information.leverages.determinant(dropped, -1) < LEAST_KEPT) refresh();
    else information.change(dropped, -1, left);
    if (left.length % 16 === 0) yield done();
  }
  return [...fixed, ...left];
}

/** Drops the members of least leverage: at least one, at most `most`, and never so many that a mode could be lost. */
function withoutBatch({ leverages }: Information, members: readonly number[], most: number): number[] {
  const traces = members.map((c) => leverages.trace(c)), sorted = Float64Array.from(traces).sort();
  let size = 1;
  for (let total = sorted[0]; size < most && (total += sorted[size]) < BATCH_LEVERAGE;) size++;
  const cut = sorted[size - 1];
  let tied = size - sorted.indexOf(cut);
  return members.filter((_, i) => traces[i] > cut || traces[i] === cut && tied-- <= 0);
}
