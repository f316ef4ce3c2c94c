/** The entries of a lazy-load database (`.rdb`): serialized values, each compressed on its own. */
import { RError, type RValue } from "../../api.ts";
import { compress, expand, joinBytes } from "../../host/compression.ts";
import { Failure, fileInfo, readFile } from "../../host/file_system.ts";
import { type ReadHook, unserialize } from "./reader.ts";
import { ByteStream } from "./sources.ts";

const databases = new Map<string, Uint8Array>();

export function forgetDatabase(path: string): void {
  databases.delete(path);
}

function contentOf(path: string, leastSize: number): Uint8Array {
  const known = databases.get(path);
  if (known !== undefined && known.length >= leastSize) return known;
  const bytes = readFile(path);
  if (bytes instanceof Failure) throw new RError(`cannot open file '${path}': ${bytes.reason}`);
  if (fileInfo(path)?.isFile) databases.set(path, bytes);
  return bytes;
}

/** After the expanded size, levels 2 and 3 have a letter that names the method. */
function expandEntry(entry: Uint8Array, level: number): Uint8Array | null {
  if (level === 0) return entry;
  if (level === 1) return expand("zlib", entry.subarray(4));
  const method = String.fromCharCode(entry[4]), packed = entry.subarray(5);
  return method === "0" ? packed : expand(method === "Z" ? "lzma2" : method === "2" ? "bzip2" : "zlib", packed);
}

export function fetchEntry(path: string, offset: number, size: number, level: number, hook: ReadHook | null): RValue {
  const database = contentOf(path, offset + size);
  const isInside = offset >= 0 && size >= 0 && offset + size <= database.length;
  const bytes = isInside ? expandEntry(database.subarray(offset, offset + size), level) : null;
  if (bytes === null) throw new RError(`lazy-load database '${path}' is corrupt`);
  return unserialize(new ByteStream(bytes), hook);
}

export function packEntry(bytes: Uint8Array, level: number): Uint8Array {
  if (level === 0) return bytes;
  const header = new Uint8Array(level === 1 ? 4 : 5);
  new DataView(header.buffer).setUint32(0, bytes.length);
  // Level 3 allows bzip2 as well as LZMA.
  if (level > 1) header[4] = "2".charCodeAt(0);
  return joinBytes([header, level === 1 ? compress("zlib", bytes, 6) : compress("bzip2", bytes, 9)]);
}
