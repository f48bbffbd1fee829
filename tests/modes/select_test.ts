import { InputError, modeShapes, selectModes } from "gifa";
import { assertEquals, assertThrows } from "../assert.ts";

// Modes 1 and 3 move mostly in UZ, mode 2 in UY; mode 4 is torsion, with rounding noise in UZ.
const DECK = modeShapes([[0, 3, 1, 0], [3, 1, 2, 1e-15], [100, 0, 0, 1], [0, 4, 0, 0], [-4, 0, -8, 0]], {
  nodes: [1, 1, 1, 2, 2],
  dofs: ["UY", "UZ", "RX", "UY", "UZ"],
  coordinates: [0, 0, 0, 9, 9],
  masses: [1, 2, 3, 4, 5],
  frequenciesHz: [1, 2, 3, 4],
});

Deno.test("selectModes() leaves rotations out unless they are named", () => {
  assertEquals(selectModes(DECK).rowDofs, ["UY", "UZ", "UY", "UZ"]);
  assertEquals(selectModes(DECK, { dofs: ["rx"] }).toArray(), [[100, 0, 0, 1]]);
});

Deno.test("selectModes() carries numbers, frequencies, positions and masses along", () => {
  const part = selectModes(DECK, { dofs: ["UZ"], modes: "3,1-2" });
  assertEquals([part.toArray(), part.modeNumbers, part.frequenciesHz], [[[2, 3, 1], [-8, -4, 0]], [3, 1, 2], [
    3,
    1,
    2,
  ]]);
  assertEquals([[...part.coordinates.x], [...part.masses]], [[0, 9], [2, 5]]);
});

Deno.test("selectModes() applies dominant before modes, and takes no noise for a direction", () => {
  assertEquals(selectModes(DECK, { dominant: "UZ" }).modeNumbers, [1, 3]);
  assertEquals(selectModes(DECK, { dominant: "UZ", modes: [2] }).modeNumbers, [3]);
  assertEquals(selectModes(DECK, { dominant: "RX" }).modeNumbers, [4]);
});

Deno.test("selectModes() scales over the rows that are left", () => {
  const scaled = (normalize) => selectModes(DECK, { dofs: ["UZ"], modes: [1], normalize }).toArray();
  assertEquals([scaled("unit-norm"), scaled("unit-peak")], [[[0.6], [-0.8]], [[0.75], [-1]]]);
  const tiny = selectModes(modeShapes([[[3e-200, 0]], [[0, 3e-200]]]), { normalize: "unit-peak" });
  assertEquals([[...tiny.real], [...tiny.imaginary]], [[1, 0], [0, 1]]);
});

Deno.test("selectModes() says what is wrong with a selection", () => {
  const refuses = (selection, message) => assertThrows(() => selectModes(DECK, selection), InputError, message);
  refuses({ modes: "1-999999999999" }, "has 4 modes");
  refuses({ modes: "3-1" }, "rising ranges");
  refuses({ modes: [1, 1] }, "chosen twice");
  refuses({ dominant: "UZ", modes: [3] }, "2 modes mostly in UZ");
  refuses({ dofs: ["UX"] }, "it has UY, UZ and RX");
  refuses({ normalize: "unit_norm" }, 'Did you mean "unit-norm"?');
});
