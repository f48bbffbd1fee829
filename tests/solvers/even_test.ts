import { createProblem, modeShapes, place } from "../../mod.ts";
import { assertAlmostEquals, assertEquals } from "../assert.ts";
import { constructiveContract } from "./contracts.ts";
import { indices, names, randomModes } from "./oracles.ts";

const even = (modes, options) => place(createProblem(modes, options), { solver: "even", bound: false });
const flat = (length, about) => modeShapes(indices(length).map(() => [1]), about);

constructiveContract("even");

Deno.test("even samples sines orthogonally, as the discrete sine transform does", async () => {
  const sines = names(indices(83)).map((i) => names(indices(15)).map((j) => Math.sin(Math.PI * i * j / 84)));
  const { layout, score } = await even(modeShapes(sines), { sensors: 20 });
  assertEquals(layout, indices(20).map((i) => 4 * i + 3));
  assertAlmostEquals(score, 1);
});

Deno.test("even goes by distance along the longest axis, not by the order of the rows", async () => {
  // The mean step is 10, so the span runs from -10 to 70, and its quarter points are 10, 30 and 50.
  const y = [60, 11, 0, 48, 1, 29, 2];
  const { layout } = await even(flat(7, { coordinates: y.map((y, i) => [i, y]) }), { sensors: 3 });
  assertEquals(layout.map((c) => y[c]), [11, 48, 29]);
});

Deno.test("even lets a fixed sensor serve its nearest target, and steps aside from a forbidden place", async () => {
  // The targets are nodes 3, 6 and 9.
  assertEquals(names((await even(flat(11), { sensors: 3, fixed: [5] })).layout), [3, 5, 9]);
  assertEquals(names((await even(flat(11), { sensors: 3, forbidden: [8, 9] })).layout).slice(2), [10]);
});

Deno.test("even takes the direction that moves most, or all of a node when triaxial", async () => {
  const about = { nodes: [1, 1, 2, 2, 3, 3], dofs: ["UY", "UZ", "UY", "UZ", "UY", "UZ"] };
  assertEquals((await even(modeShapes([[5], [5], [1], [2], [5], [5]], about), { sensors: 1 })).layout, [3]);
  const { modes } = randomModes(1, 11, 4, { complex: true, triaxial: true });
  assertEquals(names((await even(modes, { sensors: 3, triaxial: true })).layout), [3, 6, 9]);
});
