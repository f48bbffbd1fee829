/** Where each walk of a round starts, how hot it is, and what pulls it. */
import type { Layout, Scored } from "../../problem/layout.ts";
import type { Search } from "../search.ts";
import type { Pressure } from "./pull.ts";

/** How one walk goes about it. */
export interface Tactic {
  /** Null for a new random layout. */
  readonly start: Layout | null;
  /** Steps of the climate's spread above its typical temperature. */
  readonly warmth: number;
  readonly pressure: Pressure | null;
}

/** A walk's result, and how it was come by. */
export interface Find extends Scored {
  readonly tactic: Tactic;
}

/** Below this SVR the whole spectrum is nearly level, and levelling it is a good guide. */
const NEARLY_FLAT = 1.35;
const FLATTEN: Tactic = { start: null, warmth: 1.3, pressure: { kind: "flatten", amount: 8 } };

/** The tactics of the first round, which starts afresh at a range of temperatures. */
export function openingTactics(search: Search, size: number): Tactic[] {
  const plain = [0, -1, 1, -2, 0, -1, 1, 0].map((warmth): Tactic => ({ start: null, warmth, pressure: null }));
  if (!canPull(search) || size < 8) return plain.slice(0, size);
  const pressures = [null, null, null, null, shrink(search), raise(search), shrink(search)];
  return [...pressures.map((pressure, i) => ({ ...plain[i], pressure })), FLATTEN];
}

/** The tactics of a later round, given all finds so far, best first. The last round only deepens the best valleys. */
export function laterTactics(search: Search, finds: readonly Find[], size: number, last: boolean): Tactic[] {
  const [best] = finds, second = finds.find(({ score }) => !isTie(score, best.score)) ?? best;
  const from = ({ layout, tactic }: Find, pressure: Pressure | null): Tactic => {
    const warmth = Math.max(-1.5, Math.min(1, tactic.warmth)) + search.random.next() - 0.6;
    return { start: layout, warmth, pressure: pressure && { from: layout, ...pressure } };
  };
  // A walk that a pressure led to a new valley would slip back without it.
  const deepen = (find: Find): Tactic => from(find, find.tactic.pressure?.from ? find.tactic.pressure : null);
  const afresh: Tactic = { start: null, warmth: best.tactic.warmth, pressure: null };

  let tactics = [deepen(best), deepen(second), from(best, null), last ? deepen(best) : afresh];
  if (canPull(search) && !last) {
    tactics = best.score < NEARLY_FLAT
      ? [
        from(best, null),
        FLATTEN,
        FLATTEN,
        search.random.pick([FLATTEN, from(best, shrink(search)), from(second, raise(search))]),
      ]
      : [
        deepen(best),
        from(best, raise(search)),
        from(best, shrink(search)),
        from(second, search.random.pick([null, raise(search)])),
      ];
  }
  return tactics.slice(0, size);
}

/** Whether two scores differ by rounding alone, as those of mirror images do. */
export function isTie(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-7 * Math.abs(a);
}

function canPull({ problem }: Search): boolean {
  return problem.measure.builtIn && problem.criterion === "svr";
}

function raise({ random }: Search): Pressure {
  return { kind: "raise", amount: 0.06 + 0.08 * random.next() };
}

function shrink({ random }: Search): Pressure {
  return { kind: "shrink", amount: 0.1 + 0.25 * random.next() };
}
