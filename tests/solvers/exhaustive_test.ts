import { createProblem, InputError, place } from "../../mod.ts";
import { assertEquals, assertRejects } from "../assert.ts";
import { searchingContract } from "./contracts.ts";
import { randomModes } from "./oracles.ts";

const exhaustive = (nodes, options, more = {}) =>
  place(createProblem(randomModes(1, nodes, 2).modes, options), { solver: "exhaustive", bound: false, ...more });

searchingContract("exhaustive", {});

Deno.test("exhaustive tries only the free places, and then claims the optimum", async () => {
  const { evaluations, optimal } = await exhaustive(12, { sensors: 5, fixed: [4, 9], forbidden: [1, 2] });
  assertEquals([evaluations, optimal], [8 * 7 * 6 / 6, true]);
});

Deno.test("exhaustive has a layout but claims nothing when stopped before the first allowed one", async () => {
  const options = { sensors: 4, regions: [{ x: [35, 39], min: 4 }] };
  const { layout, optimal, stopped } = await exhaustive(40, options, { signal: AbortSignal.abort() });
  assertEquals([layout[0] >= 35, optimal, stopped], [true, false, "interrupted"]);
});

Deno.test("exhaustive refuses with the count", async () => {
  // Python: math.comb(83, 20), and math.comb(1000, 50), which has 85 digits and begins 946.
  await assertRejects(() => exhaustive(83, { sensors: 20 }), InputError, "8,179,808,679,272,664,720 layouts");
  await assertRejects(() => exhaustive(1000, { sensors: 50 }), InputError, "about 9.4e84 layouts");
  await assertRejects(() => exhaustive(6, { sensors: 2 }, { effort: 14 }), InputError, "15 layouts");
  assertEquals((await exhaustive(6, { sensors: 2 }, { effort: 15 })).optimal, true);
});
