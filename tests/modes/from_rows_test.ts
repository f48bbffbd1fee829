import { ArgumentError, InputError, modeShapes } from "gifa";
import { assertEquals, assertStringIncludes, assertThrows } from "../assert.ts";

Deno.test("modeShapes() copies its rows, and numbers the nodes from 1", () => {
  const rows = [[1, 2], [3, 4], [5, 6]];
  const modes = modeShapes(rows);
  rows[0][0] = 9;
  assertEquals([modes.toArray(), modes.nodes, modes.dofs], [[[1, 2], [3, 4], [5, 6]], ["1", "2", "3"], []]);
  assertEquals(modeShapes({ to2DArray: () => rows }).toArray(), rows);
});

Deno.test("modeShapes() keeps what it is told of the rows", () => {
  const about = {
    nodes: [7, 7, "B"],
    dofs: ["uz", "UX", "UZ"],
    coordinates: [[0, 1], [0, 1], [5, 2]],
    masses: [1, 1, 2],
  };
  const modes = modeShapes([[1], [[3, -4]], [2]], about);
  assertEquals([modes.nodes, modes.dofs, modes.label(0)], [["7", "B"], ["UX", "UZ"], "7:UZ"]);
  assertEquals([[...modes.coordinates.y], modes.coordinates.z, [...modes.masses]], [[1, 1, 2], undefined, [1, 1, 2]]);
  assertEquals([[...modes.imaginary], modes.magnitude(1, 0)], [[0, -4, 0], 5]);
  assertStringIncludes(String(modes), "1 complex mode at 2 nodes, in UX and UZ");
});

Deno.test("modeShapes() refuses what is not a matrix of finite numbers", () => {
  assertThrows(() => modeShapes([[1, 2], [3]]), ArgumentError, "Row 2 has 1 value");
  assertThrows(() => modeShapes([[1, "2"]]), ArgumentError, "Row 1, column 2");
  assertThrows(() => modeShapes([1, 2]), ArgumentError, "rows[0]");
  assertThrows(() => modeShapes([]), InputError, "0 rows");
  assertThrows(() => modeShapes([[1, NaN]], { dofs: ["UZ"] }), InputError, "node 1, UZ, mode 2");
});

Deno.test("modeShapes() refuses descriptions that do not fit the rows", () => {
  const refuses = (about, kind, message) => assertThrows(() => modeShapes([[1], [2]], about), kind, message);
  refuses({ nodes: [1] }, InputError, "Expected 2 nodes");
  refuses({ nodes: [1, "1"] }, InputError, "the id 1 is repeated");
  refuses({ frequenciesHz: [1, 2] }, InputError, "expected 1 frequencies");
  refuses({ coordinates: [[0, 0], [1]] }, ArgumentError, "coordinates[1]");
  refuses({ node: [1, 2] }, ArgumentError, 'Did you mean "nodes"?');
});
