import { modeShapes, readModes, surveyModes } from "gifa";
import { assert, assertEquals, assertStringIncludes } from "../assert.ts";
import { REFERENCE, referenceTest } from "../reference.ts";

const X = Array.from({ length: 11 }, (_, i) => i / 10);
const sine = (n) => (x) => Math.sin(n * Math.PI * x);
const beam = (shapes, about = {}) => modeShapes(X.map((x) => shapes.map((shape) => shape(x))), about);
const warnings = (modes) => surveyModes(modes).warnings.join("\n");

Deno.test("surveyModes() gives each mode's frequency, direction and scale over the translations", () => {
  const about = { nodes: [1, 1, 1], dofs: ["UY", "UZ", "RX"], frequenciesHz: [2] };
  const survey = surveyModes(modeShapes([[1], [-1], [64]], about));
  assertEquals(survey.modes, [{ number: 1, frequencyHz: 2, direction: "UY", share: 0.5, peak: 1, norm: Math.SQRT2 }]);
  assertStringIncludes(String(survey), "1   2         UY    50%     1  1.4142");
});

Deno.test("surveyModes() has no warning for the modes of a simply supported beam", () => {
  assertEquals(warnings(beam([1, 2, 3].map(sine), { coordinates: X, frequenciesHz: [0.05, 0.2, 0.45] })), "");
});

Deno.test("surveyModes() knows rigid-body modes by a zero frequency or by the gap above them", () => {
  for (const frequenciesHz of [[0, 1e-5, 0.01], [0.02, 0.03, 40]]) {
    assertStringIncludes(warnings(beam([1, 2, 3].map(sine), { frequenciesHz })), "Modes 1 and 2 are rigid-body modes");
  }
});

Deno.test("surveyModes() knows a turn of the whole structure from a stretch", () => {
  assertStringIncludes(
    warnings(beam([sine(2), (x) => 1 - 3 * x], { coordinates: X })),
    "Mode 2 looks like a rigid-body",
  );
  const points = X.flatMap((x) => [[x, x * x], [x, x * x]]);
  const rows = points.map(([x, y], r) => r % 2 === 0 ? [x, -y, y] : [0, x, x]);
  const about = {
    nodes: points.map((_, r) => r >> 1),
    dofs: points.map((_, r) => r % 2 ? "UY" : "UX"),
    coordinates: points,
  };
  assertStringIncludes(warnings(modeShapes(rows, about)), "Mode 2 looks like a rigid-body mode:");
});

Deno.test("surveyModes() names modes that are zero, alike, or mixtures of others", () => {
  const mixture = (x) => sine(1)(x) + sine(2)(x);
  assertEquals(surveyModes(beam([sine(1), () => 0, sine(2), (x) => -1e-200 * sine(1)(x), mixture])).warnings, [
    "Mode 2 is zero everywhere.",
    "The candidates cannot tell apart modes 1 and 4 (MAC 1).",
    "The candidates cannot tell mode 5 apart from a mixture of earlier modes.",
  ]);
  assertStringIncludes(warnings(modeShapes([[1, 0, 1], [0, 1, 1]])), "With only 2 rows");
});

Deno.test("surveyModes() compares complex modes whatever their phase", () => {
  const first = (x) => [sine(1)(x), sine(2)(x)];
  const second = (x) => [sine(3)(x), sine(1)(x)];
  const turned = (x) => [-first(x)[1], first(x)[0]];
  assertStringIncludes(warnings(beam([first, turned])), "modes 1 and 2 (MAC 1)");
  assertEquals(warnings(beam([first, (x) => [sine(1)(x), -sine(2)(x)]])), "");
  const mixture = (x) => turned(x).map((part, k) => part + second(x)[k]);
  assertStringIncludes(warnings(beam([first, second, mixture])), "mode 3 apart from a mixture");
});

Deno.test("surveyModes() tells of a mode that only turns", () => {
  const modes = modeShapes([[1, 1e-16], [0, 1]], { nodes: [1, 1], dofs: ["UZ", "RX"] });
  assertStringIncludes(warnings(modes), "Mode 2 has rotations only");
});

referenceTest("surveyModes() finds the six rigid-body modes of a free aircraft, and none in a cantilever", async () => {
  const of = async (file) => warnings(await readModes(`${REFERENCE}formats/${file}`));
  assertStringIncludes(await of("nastran_flying_wing_modes.pch"), "Modes 1, 2, 3, 4, 5 and 6 are rigid-body modes");
  assert(!(await of("calculix_beam_frequency.frd")).includes("rigid"));
});
