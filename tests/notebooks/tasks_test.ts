// The tasks `notebook` and `notebook:refresh`, run as deno.json has them, on a copy of the scripts.
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { tidy } from "../../scripts/notebook_file.ts";
import { assertEquals, assertStringIncludes } from "../assert.ts";
import { jupyterTest } from "./jupyter.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const posix = { ignore: Deno.build.os === "windows" };

async function inCopy(body) {
  const folder = await Deno.makeTempDir();
  const path = (...parts) => join(folder, ...parts);
  for (const part of ["deno.json", "deno.lock", "scripts", "lib/support"]) {
    await cp(join(ROOT, part), path(part), { recursive: true });
  }
  for (const part of ["notebooks", "docs", "bin"]) await Deno.mkdir(path(part));
  async function task(args, env = {}) {
    const command = new Deno.Command(Deno.execPath(), { args: ["task", "--quiet", ...args], cwd: folder, env });
    const { code, stdout, stderr } = await command.output();
    return { code, said: new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr) };
  }
  try {
    await body(path, task);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

const lesson = (source, tags = []) => JSON.stringify({ cells: [{ cell_type: "code", source, metadata: { tags } }] });

Deno.test("without Jupyter, both tasks say how to get it", () =>
  inCopy(async (path, task) => {
    for (const name of ["notebook", "notebook:refresh"]) {
      const { code, said } = await task([name], { PATH: path("bin") });
      assertStringIncludes(said, "pip install notebook");
      assertEquals(code, 2);
    }
  }));

Deno.test(
  "deno task notebook registers the kernel only if it is missing, then opens Jupyter",
  posix,
  () =>
    inCopy(async (path, task) => {
      const mock = (name, body) => Deno.writeTextFile(path("bin", name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
      await mock("deno", 'echo "deno $*"');
      await mock(
        "jupyter",
        `case "$*" in lab*) exit 1;; *--version) echo 7;; kernelspec*) echo "$KERNELS";; *) echo "jupyter $*";; esac`,
      );
      const open = async (kernelspecs) => {
        const env = { PATH: path("bin"), KERNELS: JSON.stringify({ kernelspecs }) };
        return (await task(["notebook", "--no-browser"], env)).said;
      };
      assertEquals(await open({}), "deno jupyter --install\njupyter notebook --no-browser\n");
      assertEquals(await open({ deno: {} }), "jupyter notebook --no-browser\n");
    }),
);

jupyterTest(
  "a refresh saves outputs and the README's figure, a second changes nothing, and a failure is not saved",
  () =>
    inCopy(async (path, task) => {
      const figure = '({ [Symbol.for("Jupyter.display")]: () => ({ "image/svg+xml": "<svg/>" }) })';
      const failing = lesson('throw new Error("no such bridge")');
      await Deno.writeTextFile(path("notebooks/01_good.ipynb"), lesson(figure, ["readme-figure"]));
      await Deno.writeTextFile(path("notebooks/02_bad.ipynb"), failing);

      assertStringIncludes((await task(["notebook:refresh", "01"])).said, "01_good.ipynb: updated");
      assertEquals(await Deno.readTextFile(path("docs/dashboard.svg")), "<svg/>\n");
      const { code, said } = await task(["notebook:refresh"]);
      assertStringIncludes(said, "01_good.ipynb: unchanged");
      assertStringIncludes(said, "02_bad.ipynb: not saved, because of cell 1: Error: no such bridge");
      assertEquals([code, await Deno.readTextFile(path("notebooks/02_bad.ipynb"))], [1, failing]);
      assertStringIncludes((await task(["notebook:refresh", "03"])).said, 'No lesson is called "03"');
    }),
);

Deno.test("tidy() gives the same notebook however printed text was cut up", () => {
  const printed = (...pieces) => ({
    cells: [{
      cell_type: "code",
      source: "",
      outputs: pieces.map((text) => ({ output_type: "stream", name: "stdout", text })),
    }],
  });
  assertEquals(tidy(printed("a", "b\nc", "\n")), tidy(printed(["ab\n", "c\n"])));
});
