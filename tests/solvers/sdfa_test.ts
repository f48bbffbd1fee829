import { complete, createProblem, grade, init, InputError, move, place } from "../../mod.ts";
import { SDFA } from "../../lib/solvers/sdfa.ts";
import { assertEquals, assertRejects } from "../assert.ts";
import { randomisedContract, searchingContract } from "./contracts.ts";
import { randomModes } from "./oracles.ts";

searchingContract("sdfa", { population: 12, iterations: 100, perturbation: 0.5 });
randomisedContract("sdfa", [100, 101, 5_000]);

const problem = createProblem(randomModes(1, 60, 5).modes, { sensors: 8 });

Deno.test("sdfa is init and move on one undivided population, and nothing else", async () => {
  const options = { seed: 3, population: 30, perturbation: SDFA.perturbation };
  let swarm = complete(grade(complete(init(problem, { ...options, grading: false, immunity: false }))));
  for (let i = 0; i < 12; i++) swarm = complete(grade(complete(move(swarm))));
  const { layout, evaluations } = await place(problem, { solver: "sdfa", seed: 3, population: 30, iterations: 12 });
  assertEquals([layout, evaluations], [swarm.best.layout, swarm.evaluations]);
});

Deno.test("sdfa refuses a parameter that only GIFA has", async () => {
  await assertRejects(
    () => place(problem, { solver: "sdfa", mutation: 0.5 }),
    InputError,
    "mutation is a parameter of",
  );
});
