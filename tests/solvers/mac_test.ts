import { createProblem, place } from "../../mod.ts";
import { assertEquals } from "../assert.ts";
import { constructiveContract } from "./contracts.ts";
import { grow, indices, KINDS, largestMac, names, randomModes, shrink, sorted, volume } from "./oracles.ts";

constructiveContract("mac");

Deno.test("mac equals adding and dropping by whole MAC matrices, also around given places", async () => {
  for (const [seed, kind] of KINDS.entries()) {
    const { blocks, modes } = randomModes(seed, 30, 6, kind), merit = (layout) => -largestMac(blocks, layout);
    for (const [fixed, forbidden] of [[[], []], [[3], [0, 1, 2, 10, 11, 12]]]) {
      const pool = indices(30).filter((c) => !forbidden.includes(c));
      const pivots = grow(fixed, pool, kind.triaxial ? 2 : 6, (layout) => volume(blocks, layout));
      const expected = shrink(grow(pivots, pool, 7 + 6, merit), fixed, 7, merit);
      const options = { sensors: 7, triaxial: kind.triaxial, fixed: names(fixed), forbidden: names(forbidden) };
      const { layout } = await place(createProblem(modes, options), { solver: "mac", bound: false });
      assertEquals(layout, sorted(expected));
    }
  }
});
