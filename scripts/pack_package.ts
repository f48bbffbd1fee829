/** Packs dist/, which must have been built, as an npm tarball in the checkout. */
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../package.json" with { type: "json" };

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const folder = Deno.makeTempDirSync({ prefix: "gifa-pack-" });
try {
  for (const part of [...manifest.files, "README.md"].filter((part) => existsSync(join(ROOT, part)))) {
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  }
  // Only an install from git needs `prepare`. Left in, it would make npm ask whoever installs the tarball to approve it.
  Deno.writeTextFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: undefined }, null, 2));
  const args = ["pack", "--loglevel=warn", `--pack-destination=${ROOT}`];
  Deno.exitCode = (await new Deno.Command("npm", { args, cwd: folder }).spawn().status).code;
} finally {
  Deno.removeSync(folder, { recursive: true });
}
