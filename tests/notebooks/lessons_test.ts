import { join } from "node:path";
import { execute, lessons, NOTEBOOKS } from "../../scripts/jupyter.ts";
import { errorsIn, figuresOf, joined, serialize, tidy } from "../../scripts/notebook_file.ts";
import { assert, assertEquals } from "../assert.ts";
import { dataMarks } from "../plot/svg.ts";
import { jupyterTest } from "./jupyter.ts";

// A cell that ends on a figure, or runs a live one.
const DRAWS = /^plot\w*\(|await watch\(/m;

function assertShown(notebook) {
  assertEquals(errorsIn(notebook), []);
  const code = [...notebook.cells.entries()].filter(([, { cell_type }]) => cell_type === "code");
  const drawing = code.filter(([, { source }]) => DRAWS.test(joined(source)));
  assert(drawing.length > 0, "The lesson has no figure");
  for (const [i, cell] of drawing) {
    const figures = figuresOf(cell);
    assert(figures.length > 0, `Cell ${i + 1} shows no figure`);
    assert(figures.every((svg) => dataMarks(svg).length > 0), `The figure of cell ${i + 1} has no data marks`);
  }
}

const kinds = ({ cells }) => cells.map(({ outputs = [] }) => outputs.map(({ data = {} }) => Object.keys(data).sort()));

for (const file of lessons()) {
  const text = await Deno.readTextFile(join(NOTEBOOKS, file));

  Deno.test(`${file} is committed with its figures, tidy, under 1 MB and without a local path`, () => {
    assertShown(JSON.parse(text));
    assert(serialize(tidy(JSON.parse(text))) === text, "Run deno task notebook:refresh");
    assert(new Blob([text]).size < 1_000_000);
    assert(!text.includes(NOTEBOOKS) && !/file:\/\/|\/tmp\/|\/home\//.test(text));
  });

  jupyterTest(`${file} runs in the Deno kernel, and every cell shows what it should`, async () => {
    const executed = await execute(JSON.parse(text));
    assertShown(executed);
    assertEquals(kinds(executed), kinds(JSON.parse(text)));
  });
}
