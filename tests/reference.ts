// Real mode shapes and solver output belong to others, so they live beside the checkout and not in it.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const REFERENCE = fileURLToPath(new URL("../../shared/reference/", import.meta.url));

/** A test that needs the reference folder, and says that it was skipped when the folder is absent. */
export function referenceTest(name, fn) {
  const ignore = !existsSync(REFERENCE);
  Deno.test({ name: ignore ? `${name} (skipped: ../shared/reference is absent)` : name, ignore, fn });
}
