import { checkpoint, complete, createProblem, init, InputError, iterate, modeShapes, move, resume } from "../../mod.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";
import { BRIDGE, bridge, graded, problem } from "./swarms.ts";

Deno.test("ten steps, a checkpoint, a new process and ten more equal twenty", async () => {
  const run = [...iterate(graded({ seed: 5, iterations: 20 }))];
  const script = `
    import * as gifa from "${new URL("../../mod.ts", import.meta.url)}";
    const problem = gifa.createProblem(await gifa.readModes(new URL("${BRIDGE}")), { sensors: 8, modes: "1-5" });
    console.log(gifa.checkpoint(gifa.complete(gifa.iterate(gifa.resume(problem, Deno.args[0])))));`;
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", script, checkpoint(run[9])],
    stderr: "inherit",
  }).output();
  assertEquals(new TextDecoder().decode(stdout).trim(), checkpoint(run[19]));
});

Deno.test("a checkpoint holds a swarm between phases, with infinite and NaN scores", () => {
  const criterion = (_, { layout }) => [NaN, Infinity, -Infinity, 0.1][layout[0] % 4];
  const odd = createProblem(bridge, { sensors: 3, criterion });
  for (const swarm of [complete(init(odd)), complete(move(graded({}, odd)))]) {
    assert(swarm.fireflies.some(({ score }) => !Number.isFinite(score)));
    assertEquals(resume(odd, checkpoint(swarm)), swarm);
  }
});

Deno.test("a checkpoint is refused for a different problem", () => {
  const text = checkpoint(graded()), same = { sensors: 8, modes: "1-5" };
  const changes = [{ sensors: 9 }, { modes: "2-6" }, { normalize: "unit-peak" }, { criterion: "mac" }, {
    forbidden: [1],
  }, { survive: 1 }];
  for (const change of changes) {
    assertThrows(() => resume(createProblem(bridge, { ...same, ...change }), text), InputError, "different problem");
  }
  assertEquals(resume(createProblem(modeShapes(bridge.toArray()), same), text).best, graded().best);

  const own = (offset) => createProblem(bridge, { sensors: 3, criterion: (rows) => rows[0][0] + offset });
  assertThrows(() => resume(own(2), checkpoint(graded({}, own(1)))), InputError, "different problem");
});

Deno.test("a damaged or newer checkpoint is refused with the cause", () => {
  const text = checkpoint(graded()), stored = JSON.parse(text);
  const open = (change) => () => resume(problem, JSON.stringify({ ...stored, ...change }));
  assertThrows(() => resume(problem, text.slice(0, 500)), InputError, "cut short");
  assertThrows(() => resume(problem, "null"), InputError, "not a gifa checkpoint");
  assertThrows(open({ version: 2 }), InputError, "version 2");
  for (const key of ["settings", "fireflies", "best", "random", "iteration", "nextId"]) {
    for (const value of [null, undefined]) assertThrows(open({ [key]: value }), InputError, "damaged");
  }
  assertThrows(open({ best: { layout: [1, 2], score: 1 } }), InputError, "damaged");
});
