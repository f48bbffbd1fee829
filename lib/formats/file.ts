import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../support/errors.ts";
import { type Check, kindOf } from "../support/options.ts";
import { checkBytes } from "./limits.ts";

/** Checks that an argument can name a file. */
export const checkPath: Check = kindOf(
  "a path or a file URL",
  (value) => typeof value === "string" || (value instanceof URL && value.protocol === "file:"),
);

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has locked it",
};

/** Hands a file's bytes and base name to `read`, and puts that name before the message of any fault it finds. */
export async function withFile<T>(
  path: string | URL,
  read: (bytes: Uint8Array, name: string) => T | Promise<T>,
): Promise<T> {
  const where = path instanceof URL ? fileURLToPath(path) : path;
  const name = basename(where);
  const bytes = await load(where).catch((error) => {
    throw new InputError(`Cannot read ${where || '""'}: ${CAUSES[error.code] ?? error.message}`);
  });
  try {
    return await read(bytes, name);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

async function load(path: string): Promise<Uint8Array> {
  const about = await stat(path);
  if (about.isDirectory()) throw new InputError("it is a folder, not a file");
  if (about.isCharacterDevice() || about.isBlockDevice()) throw new InputError("it is a device, not a file");
  checkBytes(about.size, "it takes");
  const bytes = await readFile(path);
  if (bytes.length === 0) throw new InputError("the file is empty");
  return bytes;
}

/** The fault of a file that stops early. `sign` says what shows it. */
export function cutShort(sign: string): InputError {
  return new InputError(`the file is truncated: ${sign}`);
}

/** Turns whatever a third-party decoder threw into a plain fault of a file of this `kind`. */
export function damaged(kind: string, error: unknown): InputError {
  return error instanceof InputError ? error : new InputError(`this ${kind} is damaged or truncated`, { cause: error });
}
