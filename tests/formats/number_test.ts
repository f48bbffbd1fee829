import * as fc from "fast-check";
import { parseColumns, parseComplex, parseFields, parseNumber } from "../../lib/formats/text/number.ts";
import { assertEquals } from "../assert.ts";

Deno.test("parseNumber() reads Fortran's exponents and grouped digits", () => {
  const cases = {
    "1.5D+02": 150,
    "-.5d-1": -0.05,
    "1.25-101": 1.25e-101,
    "2.E+003": 2000,
    "−3": -3,
    "1,234.5": 1234.5,
  };
  for (const [text, value] of Object.entries(cases)) assertEquals(parseNumber(text), value, text);
  assertEquals(["1,5E-3", "1.234,5", "1 234,5", "1.5"].map((text) => parseNumber(text, ",")), [
    0.0015,
    1234.5,
    1234.5,
    NaN,
  ]);
});

Deno.test("parseNumber() refuses what Number or parseFloat would let through", () => {
  for (
    const text of ["", " ", "0x1F", "0b1", "1e", "1.5m", "1,200", "1-2", "3-101", "1.5-2", "Infinity", "1e400", "."]
  ) {
    assertEquals(parseNumber(text), NaN, text);
  }
});

Deno.test("parseFields() parts numbers that touch, and keeps the place of a bad one", () => {
  assertEquals(parseFields("-0.99E-015-0.14E-014 71.380-123.45"), [-0.99e-15, -0.14e-14, 71.38, -123.45]);
  assertEquals(parseFields("1.25000-101-4.50000-112"), [1.25e-101, -4.5e-112]);
  assertEquals(parseFields("1.50000E+0002.50000E-001"), [1.5, 0.25]);
  assertEquals(parseFields("1.0E+00-1.#IND0E+00-2.0E+00*****"), [1, NaN, -2, NaN]);
});

Deno.test("parseFields() recovers any doubles printed without gaps before the negatives", () => {
  const doubles = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0));
  const print = (value) => (value < 0 ? "" : " ") + value.toExponential(16).replace("e", "D");
  fc.assert(fc.property(doubles, (values) => assertEquals(parseFields(values.map(print).join("")), values)), {
    seed: 1,
  });
});

Deno.test("parseColumns() puts each number under its title when fields are blank", () => {
  assertEquals(parseColumns("           1.5       2.5", 0, [3, 13, 23]), [undefined, 1.5, 2.5]);
  assertEquals(parseColumns("1.5 2.5", 0, [3, 23, 43]), null);
});

Deno.test("parseComplex() reads the spellings of MATLAB and NumPy", () => {
  const found = ["1.5-0.25i", "(1e-3+2E+2j)", "-2j", "1 + 2i", "pi", "1+nani"].map((text) => parseComplex(text));
  assertEquals(found, [[1.5, -0.25], [0.001, 200], [0, -2], [1, 2], null, null]);
});
