import { binomial, combinations } from "../../lib/numeric/combinations.ts";
import { greatest, quantile, range } from "../../lib/numeric/order.ts";
import { Random } from "../../lib/numeric/random.ts";
import { assert, assertEquals } from "../assert.ts";

Deno.test("a random source continues from its saved state", () => {
  const random = Random.seeded(0);
  random.next();
  const twin = new Random(random.state);
  assertEquals(range(5).map(() => twin.next()), range(5).map(() => random.next()));
});

Deno.test("seeds that differ in sign, high bits or stream start differently", () => {
  const sources = [[0], [1], [-1], [2 ** 32], [2 ** 32 + 1], [1, 1]].map((args) => Random.seeded(...args));
  assertEquals(new Set(sources.map((random) => random.next())).size, 6);
});

Deno.test("shuffle() gives the six orders of three items equally often", () => {
  const random = Random.seeded(1);
  const counts = Object.values(Object.groupBy(range(6000), () => random.shuffle([1, 2, 3]).join())).map((g) =>
    g.length
  );
  assertEquals(counts.length, 6);
  // The 99.9th percentile of χ² with five degrees of freedom.
  assert(counts.reduce((sum, n) => sum + (n - 1000) ** 2 / 1000, 0) < 20.5);
});

Deno.test("combinations() lists every choice once, and binomial() counts them", () => {
  assertEquals([...combinations([..."abcd"], 2)].map((c) => c.join("")), ["ab", "ac", "ad", "bc", "bd", "cd"]);
  assertEquals([[...combinations([1], 0)], [...combinations([1], 2)]], [[[]], []]);
  assertEquals([binomial(52, 5), binomial(3, 4)], [2598960n, 0n]);
});

Deno.test("greatest() equals a stable sort, and quantile() interpolates", () => {
  const random = Random.seeded(2), keys = range(50).map(() => random.below(10));
  assertEquals(greatest(range(50), 12, (i) => keys[i]), range(50).sort((a, b) => keys[b] - keys[a]).slice(0, 12));
  assertEquals([quantile([4, 1, 3, 2], 0.5), quantile([1, Infinity], 1)], [2.5, Infinity]);
});
