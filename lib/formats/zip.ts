/** The parts of a zip archive, as `.xlsx` and `.npz` are. The only file that imports the zip reader. */
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from "npm:@zip.js/zip.js@2.25.1/lib/zip-core-native.js";
import { damaged } from "./file.ts";
import { checkBytes } from "./limits.ts";

/** One file in an archive. */
export interface ZipEntry {
  /** Its path inside the archive. */
  readonly name: string;
  /** Its unpacked size in bytes. */
  readonly size: number;
  /** Its content, verified against that size and its checksum. */
  unpack(): Promise<Uint8Array>;
}

/** Lists an archive, and refuses one that would unpack to more than the limit. */
export async function zipEntries(bytes: Uint8Array): Promise<ZipEntry[]> {
  const refuse = (error: unknown): never => {
    throw damaged("zip archive (.xlsx or .npz)", error);
  };
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkSignature: true });
  const entries = (await reader.getEntries().catch(refuse)).flatMap((entry) =>
    entry.directory ? [] : {
      name: entry.filename,
      size: entry.uncompressedSize,
      unpack: () => entry.getData<Uint8Array>(new Uint8ArrayWriter()).catch(refuse),
    }
  );
  checkBytes(entries.reduce((sum, { size }) => sum + size, 0), "it unpacks to");
  return entries;
}
