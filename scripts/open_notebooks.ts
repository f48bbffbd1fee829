/** `deno task notebook [JUPYTER OPTIONS]`: opens the lessons, after registering Deno's kernel if Jupyter lacks it. */
import { askJupyter, GET_JUPYTER, NOTEBOOKS } from "./jupyter.ts";

async function run(program: string, args: string[]): Promise<void> {
  const { code } = await new Deno.Command(program, { args, cwd: NOTEBOOKS }).spawn().status;
  if (code !== 0) Deno.exit(code);
}

const lab = await askJupyter("lab", "--version");
if (!lab && !await askJupyter("notebook", "--version")) {
  console.error(`Jupyter was not found. ${GET_JUPYTER}\nThe lessons in notebooks/ can be read without it.`);
  Deno.exit(2);
}

const { kernelspecs = {} } = JSON.parse(await askJupyter("kernelspec", "list", "--json") ?? "{}");
if (!kernelspecs.deno) await run("deno", ["jupyter", "--install"]);

// Ctrl-C is for Jupyter, which asks before it shuts down.
Deno.addSignalListener("SIGINT", () => {});
await run("jupyter", [lab ? "lab" : "notebook", ...Deno.args]);
