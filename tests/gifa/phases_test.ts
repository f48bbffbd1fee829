import * as fc from "fast-check";
import {
  checkpoint,
  complete,
  createProblem,
  diagnose,
  exchange,
  grade,
  immune,
  init,
  move,
  polish,
  step,
} from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals } from "../assert.ts";
import { solvableSites } from "../problem/site.ts";
import { indices } from "../solvers/oracles.ts";
import { drain, graded, hamming, problem } from "./swarms.ts";

const anySeed = (check, numRuns = 8) =>
  fc.assert(fc.property(fc.maxSafeInteger(), check), { seed: 1, numRuns, examples: [[0]] });
const ofType = (events, type) => events.filter((event) => event.type === type);
const ranked = (swarm, group) =>
  swarm.fireflies.filter((f) => !group || f.grade === group).sort((a, b) => a.score - b.score || a.id - b.id);
const ids = (fireflies) => fireflies.map(({ id }) => id).sort((a, b) => a - b);
const layoutsIn = ({ firefly, after, children = [] }) => [firefly, after, ...children].filter(Boolean);

Deno.test("after every event each layout has the right sensors and a true score; the best never worsens", () => {
  anySeed((seed) => {
    let swarm = graded({ seed, exchangeEvery: 2 });
    for (const phase of indices(4).flatMap(() => [move, immune, exchange, grade]).concat(polish)) {
      const frozen = checkpoint(swarm), { events, swarm: next } = drain(phase(swarm));
      const seen = [...events.flatMap(layoutsIn), ...next.fireflies];
      for (const { layout, score } of [...seen, next.best]) {
        assertEquals(layout.length, 8);
        assert(layout.every((c, i) => Number.isInteger(c) && c > (layout[i - 1] ?? -1) && c < 83));
        assertEquals(score, problem.score(layout));
      }
      assertEquals(next.best.score, Math.min(swarm.best.score, ...seen.map(({ score }) => score)));
      assertEquals(new Set(ids(next.fireflies)).size, 50);
      assertEquals(checkpoint(swarm), frozen, "the swarm that was given is unchanged");
      swarm = next;
    }
  });
});

Deno.test("every event of every phase obeys the rules of the site", () => {
  for (const { models, options, obeys, seed } of solvableSites(20)) {
    let { events, swarm } = drain(init(createProblem(models, options), { seed, population: 20, exchangeEvery: 1 }));
    for (const phase of [grade, move, immune, exchange, polish]) {
      const next = drain(phase(swarm));
      [events, swarm] = [[...events, ...next.events], next.swarm];
    }
    assert(events.flatMap(layoutsIn).every(({ layout }) => obeys(layout)), `seed ${seed}`);
  }
});

Deno.test("init() uses all positions about equally", () => {
  const { positionUse } = diagnose(complete(init(problem, { population: 2000 })));
  const expected = 2000 * 8 / 83;
  // The 99.9th percentile of χ² with 82 degrees of freedom.
  assert(positionUse.reduce((sum, n) => sum + (n - expected) ** 2 / expected, 0) < 127.3);
});

Deno.test("grade() makes the brightest tenth the elite and deals out the rest; later it only regroups if asked", () => {
  const dealt = [...Array(5).fill("elite"), ...indices(45).map((i) => i % 2 ? "P2" : "P1")];
  const grades = (swarm) => ranked(swarm).map((firefly) => firefly.grade);
  assertEquals(grades(graded()), dealt);
  assertEquals(grades(step(graded({ regroup: true }))), dealt);
  assertEquals(ids(ranked(complete(grade(complete(move(graded())))), "elite")), ids(ranked(graded(), "elite")));
  assertEquals(new Set(grades(step(graded({ grading: false })))), new Set(["ungraded"]));
});

Deno.test("move() closes 2d of the distance to a brighter firefly of the same group, whose leader stays put", () => {
  anySeed((seed) => {
    const swarm = graded({ seed }), { events } = drain(move(swarm));
    for (const { before, after, toward, distance, steps, perturbed } of events) {
      assert(toward.score <= before.score && toward.grade === before.grade);
      assertEquals(distance, hamming(before.layout, toward.layout));
      assert(distance === 0 ? steps === 0 : steps >= 1 && steps <= distance / 2);
      if (!perturbed) assertEquals(hamming(after.layout, toward.layout), distance - 2 * steps);
      else if (steps === 0) assertEquals(hamming(after.layout, before.layout), 4);
    }
    const leaders = ["elite", "P1", "P2"].map((group) => ranked(swarm, group)[0].id);
    assertEquals(
      [...new Set(ids(events.map(({ before }) => before)))],
      ids(swarm.fireflies).filter((id) => !leaders.includes(id)),
    );
  });
  const movers = ids(drain(move(graded({ attraction: "random" }))).events.map(({ before }) => before));
  assertEquals([movers.length, new Set(movers).size], [47, 47]);
});

Deno.test("immune() culls the lowest survival expectations, as the paper's formulas give them pair by pair", () => {
  anySeed((seed) => {
    const swarm = complete(move(step(graded({ seed, iterations: 4 })))), { fireflies } = swarm;
    const distances = fireflies.map((a) => fireflies.reduce((sum, b) => sum + hamming(a.layout, b.layout), 0) / 49);
    const share = (values, i) => values[i] / values.reduce((a, b) => a + b);
    const memory = ids(ranked(swarm, "elite").slice(0, 2)), affinities = fireflies.map(({ score }) => 1 / score);
    const survival = fireflies.map(({ id }, i) =>
      memory.includes(id) ? 1 : (share(affinities, i) + share(distances, i)) / 2
    );
    diagnose(swarm).fireflies.forEach((firefly, i) => {
      assertAlmostEquals(firefly.survival, survival[i], 1e-12);
      assertAlmostEquals(firefly.concentration, 1 / distances[i], 1e-12);
    });
    const culls = ofType([...immune(swarm)], "cull");
    survival.toSorted((a, b) => a - b).slice(0, 3).forEach((p, i) => assertAlmostEquals(culls[i].survival, p, 1e-12));
    assertEquals(
      ids(culls.map(({ firefly }) => firefly)),
      ids(diagnose(swarm).fireflies.filter((f) => f.fate === "culled")),
    );
  });
});

Deno.test("immune() spares memory cells, keeps what parents share, seats the best children, and grades mutation", () => {
  anySeed((seed) => {
    const before = graded({ seed, culled: 40, mutation: 1, mutationSize: 3 }),
      { events, swarm } = drain(immune(before));
    for (const cell of ranked(before, "elite").slice(0, 2)) {
      assertEquals(swarm.fireflies.find(({ id }) => id === cell.id), cell);
    }

    const crossings = ofType(events, "crossover"), pooled = (pair) => pair.flatMap(({ layout }) => layout).sort();
    assertEquals(crossings.length, 40);
    for (const { parents: [a, b], children, traded } of crossings) {
      assert(a.id !== b.id && a.grade === "elite" && b.grade === "elite");
      const shared = a.layout.filter((c) => b.layout.includes(c));
      assert(children.every(({ layout }) => shared.every((c) => layout.includes(c))));
      assertEquals([pooled(children), hamming(children[0].layout, a.layout)], [pooled([a, b]), 2 * traded]);
    }
    const scores = crossings.flatMap(({ children }) => children.map(({ score }) => score)).sort((a, b) => a - b);
    assertEquals(ofType(events, "replace").map(({ after }) => after.score), scores.slice(0, 40));
    assertEquals(ranked(swarm, "elite").length, 5);

    assertEquals(ofType(events, "mutate").length, 48);
    for (const { before, after } of ofType(events, "mutate")) {
      assertEquals(hamming(before.layout, after.layout), before.grade === "elite" ? 2 : 6);
    }
  });
});

Deno.test("exchange() trades the best ordinary fireflies for the worst of the elite, only when due", () => {
  let swarm = graded({ exchangeEvery: 3, promoted: 2 });
  for (const _ of [1, 2]) {
    assertEquals([...exchange(swarm)], []);
    swarm = step(swarm);
  }
  const after = complete(exchange(swarm));
  const expected = [ranked(swarm, "elite")[0], ...ranked(swarm, "P1").slice(0, 2), ...ranked(swarm, "P2").slice(0, 2)];
  assertEquals(ids(ranked(after, "elite")), ids(expected));
  assertEquals([ranked(after, "P1").length, ranked(after, "P2").length], [23, 22]);
});

Deno.test("polish() ends where no single swap is better", () => {
  const { layout, score } = complete(polish(graded())).best;
  for (const c of indices(83).filter((c) => !layout.includes(c))) {
    for (const i of indices(8)) assert(problem.score(layout.with(i, c)) >= score - 1e-9);
  }
});
