import { assertAlmostEquals, assertEquals } from "../assert.ts";
import { L9, levelRange, rangeChance } from "./arrays.ts";
import { bestWithin, convergence, rankTest, standardError } from "./statistics.ts";

Deno.test("rankTest() agrees with SciPy, with and without ties", () => {
  // scipy.stats.mannwhitneyu(a, b, method="asymptotic").pvalue
  const twenty = Array.from({ length: 20 }, (_, i) => i);
  for (
    const [a, b, p] of [
      [[1, 2, 3, 4, 5, 6, 7, 8], [3.5, 5.5, 7.5, 9, 10, 11, 12], 0.03227734609479715],
      [[1, 1, 2, 2, 3, 3], [2, 3, 3, 3, 4, 4, 5], 0.03158504615162917],
      [twenty, twenty.map((x) => x + 20), 6.795615128173358e-08],
      [[1, 2, 3], [1, 2, 3], 1.0],
    ]
  ) {
    assertAlmostEquals(rankTest(a, b) / p, 1, 1e-6);
    assertAlmostEquals(rankTest(b, a) / p, 1, 1e-6);
  }
});

Deno.test("standardError() agrees with SciPy's sem", () => {
  assertAlmostEquals(standardError([1, 2, 4, 3, 7, 6]), 0.9457507306074072);
});

Deno.test("any two columns of L9 hold every pair of levels", () => {
  assertEquals(L9.length, 9);
  for (let i = 1; i < 4; i++) {
    for (let j = 0; j < i; j++) assertEquals(new Set(L9.map((row) => 3 * row[i] + row[j])).size, 9);
  }
});

Deno.test("rangeChance() comes close to the share among all 720 permutations, counted in Python", () => {
  const levels = [0, 0, 1, 1, 2, 2], scores = [1, 2, 4, 3, 7, 6];
  assertEquals(levelRange(levels, scores), 6.5 - 1.5);
  assertAlmostEquals(rangeChance(levels, scores), 48 / 720, 0.015);
});

Deno.test("a trace is read at the right iteration", () => {
  const trace = { best: [3, 2.01, 2.01, 2, 2], evaluations: [100, 200, 300, 400, 500] };
  assertEquals([convergence(trace, 0), convergence(trace, 0.01)], [3, 1]);
  assertEquals([bestWithin(trace, 399), bestWithin(trace, 400)], [2.01, 2]);
});
