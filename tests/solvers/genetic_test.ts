import { createProblem, place } from "../../mod.ts";
import { assertEquals } from "../assert.ts";
import { randomisedContract, searchingContract } from "./contracts.ts";
import { indices, randomModes } from "./oracles.ts";

searchingContract("genetic", { effort: 2_000 });
randomisedContract("genetic", [1, 19, 21, 1_001]);

Deno.test("genetic breeds a planted layout that is one among 10^13", async () => {
  const planted = indices(10).map((i) => 10 * i + 3);
  const criterion = (_, { layout }) => layout.filter((c) => !planted.includes(c)).length;
  const problem = createProblem(randomModes(1, 100, 1).modes, { sensors: 10, criterion });
  assertEquals((await place(problem, { solver: "genetic", effort: 6_000 })).layout, planted);
});
