import { createProblem, place } from "../../mod.ts";
import { assert, assertEquals } from "../assert.ts";
import { randomisedContract, searchingContract } from "./contracts.ts";
import { randomModes } from "./oracles.ts";

searchingContract("anneal", { effort: 6_000 });
randomisedContract("anneal", [1, 2, 50, 1_001]);

const { modes } = randomModes(1, 40, 1);

/** Every layout that a run scores, in order, with its score. */
async function walk(score) {
  const visited = [];
  const criterion = (_, { layout }) => {
    visited.push({ layout, score: score(layout) });
    return visited.at(-1).score;
  };
  const { evaluations } = await place(createProblem(modes, { sensors: 8, criterion }), {
    solver: "anneal",
    effort: 5e3,
  });
  return visited.slice(0, evaluations);
}

const total = (layout) => layout.reduce((a, b) => a + b);

Deno.test("anneal leaves the optimum while it is hot, and is back when it is cold", async () => {
  // The least total is 0 + 1 + … + 7. A proposal that has two sensors beyond those places came from another layout.
  const visited = await walk(total), away = ({ layout }) => layout[6] > 7;
  const reached = visited.findIndex(({ score }) => score === 28);
  assert(reached >= 0 && visited.slice(reached).some(away));
  assert(!visited.slice(-200).some(away));
});

Deno.test("anneal takes the same walk whatever the unit of the criterion", async () => {
  const layouts = async (unit) => (await walk((layout) => unit * total(layout))).map(({ layout }) => layout);
  assertEquals(await layouts(2 ** 40), await layouts(2 ** -40));
});
