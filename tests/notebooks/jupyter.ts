import { askJupyter } from "../../scripts/jupyter.ts";

const installed = await askJupyter("nbconvert", "--version") !== null;

// A test that needs Jupyter, and says so when it is skipped.
export function jupyterTest(name, body) {
  Deno.test(installed ? name : `${name} (skipped: Jupyter's nbconvert was not found)`, { ignore: !installed }, body);
}
