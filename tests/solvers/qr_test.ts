import { createProblem, modeShapes, place } from "../../mod.ts";
import { assertEquals } from "../assert.ts";
import { constructiveContract } from "./contracts.ts";
import { grow, indices, KINDS, names, randomModes, sorted, volume } from "./oracles.ts";

const qr = async (modes, options) =>
  (await place(createProblem(modes, options), { solver: "qr", bound: false })).layout;

constructiveContract("qr");

Deno.test("qr takes LAPACK's pivots, on real, complex and badly scaled modes", async () => {
  const table = (entry) => modeShapes(names(indices(40)).map((i) => names(indices(6)).map((j) => entry(i, j))));
  const a = (i, j) => Math.sin(i * i * j + j) * (1 + i / 40), b = (i, j) => Math.cos(i * j * j + i);
  // sorted(scipy.linalg.qr(M.conj().T, pivoting=True)[2][:6])
  assertEquals(await qr(table(a), { sensors: 6 }), [17, 22, 34, 35, 36, 39]);
  assertEquals(await qr(table((i, j) => [a(i, j), b(i, j)]), { sensors: 6 }), [21, 24, 34, 35, 36, 38]);
  assertEquals(await qr(table((i, j) => a(i, j) * 1e-2 ** j), { sensors: 6 }), [20, 29, 34, 36, 38, 39]);
});

Deno.test("qr equals greedy growth of the volume, past the number of modes and around given places", async () => {
  for (const [seed, kind] of KINDS.entries()) {
    const { blocks, modes } = randomModes(seed, 24, 6, kind), merit = (layout) => volume(blocks, layout);
    const options = { sensors: 10, triaxial: kind.triaxial };
    const plain = await qr(modes, options);
    assertEquals(plain, sorted(grow([], indices(24), 10, merit)));
    const banned = plain[1], kept = indices(24).find((c) => !plain.includes(c));
    const ruled = await qr(modes, { ...options, fixed: [kept + 1], forbidden: [banned + 1] });
    assertEquals(ruled, sorted(grow([kept], indices(24).toSpliced(banned, 1), 10, merit)));
  }
});

Deno.test("qr prefers a triaxial place that sees three modes to a stronger one that sees one", async () => {
  const rows = [[9, 0, 0], [9, 0, 0], [9, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]];
  const modes = modeShapes(rows, { nodes: [1, 1, 1, 2, 2, 2], dofs: ["UX", "UY", "UZ", "UX", "UY", "UZ"] });
  assertEquals(await qr(modes, { sensors: 1, triaxial: true }), [1]);
});
