import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { tryCommand, tryLibrary } from "./jobs.ts";
import { installTest, npmInstall } from "./sandbox.ts";

installTest("npm install from a local git URL", async (t, { checkout, home }) => {
  await npmInstall(home, `git+${pathToFileURL(checkout)}`);
  await Deno.remove(checkout, { recursive: true });

  await tryCommand(t, [join(home, "node_modules/.bin/gifa")], home);
  await tryLibrary(t, ["node"], ["gifa", "gifa/plot"], home);
});
