/** One run of the scale suite: the lowest 50 modes of a simply supported plate, 120 m by 30 m, at scattered points. */
import process from "node:process";
import { createProblem, place } from "../../mod.ts";
import { ModeShapes } from "../../lib/modes/mode_shapes.ts";
import { range } from "../../lib/numeric/order.ts";
import { Random } from "../../lib/numeric/random.ts";

const { candidates, solver, minSpacing } = JSON.parse(Deno.args[0]);
const random = Random.seeded(1);
const [x, y] = [120, 30].map((length) => Float64Array.from({ length: candidates }, () => length * random.next()));
const waves = range(400).map((i) => [(1 + i % 40) * Math.PI / 120, (1 + Math.floor(i / 40)) * Math.PI / 30])
  .sort((a, b) => Math.hypot(...a) - Math.hypot(...b)).slice(0, 50);
const real = new Float64Array(candidates * 50).map((_, at) => {
  const row = Math.floor(at / 50), [along, across] = waves[at % 50];
  return Math.sin(along * x[row]) * Math.sin(across * y[row]);
});
const modes = new ModeShapes({ modeCount: 50, rowNodes: range(candidates).map(String), real, coordinates: { x, y } });

const started = performance.now();
const { score } = await place(createProblem(modes, { sensors: 100, minSpacing }), { solver });
const seconds = (performance.now() - started) / 1000;
console.log(JSON.stringify({ score, seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
