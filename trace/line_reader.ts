/**
 * Streams the lines of a file of any size, through gzip, byte-order marks and any line ending.
 *
 * Lines are handed over undecoded, one character per byte. Readers look most of them up in a table and so pay for
 * `decodeLine` only on the first sight of each.
 */
import { Buffer, isUtf8 } from "node:buffer";
import { Gunzip } from "fflate";
import { InputError, systemReason } from "./input_error.ts";

const CHUNK_BYTES = 1 << 16;
const LONGEST_LINE = 1 << 26;
const OTHER_COMPRESSIONS = { bzip2: "BZh", xz: "\xfd7zXZ", zip: "PK\x03\x04", zstd: "\x28\xb5\x2f\xfd" };

export interface LineHandler {
  /** `complete` is false for a last line with no line end. */
  line(bytes: string, complete: boolean): void;
  /** `total` is 0 for a pipe. */
  progress?(bytesRead: number, total: number): void;
}

/** The text of an undecoded line: UTF-8 where that is valid, otherwise Latin-1. Shares no memory with the chunk. */
export function decodeLine(bytes: string): string {
  const buffer = Buffer.from(bytes, "latin1");
  return buffer.toString(isUtf8(buffer) ? "utf8" : "latin1");
}

/** A copy that is safe to keep: a substring would hold its whole chunk in memory. */
export function detach(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString("latin1");
}

export function displayName(path: string): string {
  return path === "-" ? "standard input" : path;
}

function asLatin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

class LineSplitter {
  #rest = "";
  #started = false;
  #separator = "\n";
  #utf16?: TextDecoder;

  constructor(private readonly name: string, private readonly handler: LineHandler) {}

  push(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (!this.#started && bytes[0] + bytes[1] === 0xff + 0xfe) {
      this.#utf16 = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-16be");
    }
    let text = asLatin1(this.#utf16 ? Buffer.from(this.#utf16.decode(bytes, { stream: true })) : bytes);
    if (!this.#started) {
      this.#started = true;
      text = text.replace(/^\xef\xbb\xbf/, "");
      if (!text.includes("\n") && /\r./.test(text)) this.#separator = "\r";
    }
    let start = 0;
    for (let end; (end = text.indexOf(this.#separator, start)) >= 0; start = end + 1) {
      const line = start === 0 ? this.#rest + text.slice(0, end) : text.slice(start, end);
      this.handler.line(line.charCodeAt(line.length - 1) === 13 ? line.slice(0, -1) : line, true);
    }
    this.#rest = start === 0 ? this.#rest + text : text.slice(start);
    if (this.#rest.length > LONGEST_LINE) throw new InputError(`${this.name}: not a text file: it has no line ends`);
  }

  end(): void {
    if (this.#rest !== "") this.handler.line(this.#rest.replace(/\r$/, ""), false);
  }
}

type Source = Pick<Deno.FsFile, "readSync">;

/** Fills a whole chunk unless the input ends, so that a slow pipe cannot split a file's signature. */
function readChunk(source: Source, name: string): Uint8Array {
  const chunk = new Uint8Array(CHUNK_BYTES);
  let filled = 0;
  try {
    while (filled < CHUNK_BYTES) {
      const count = source.readSync(chunk.subarray(filled));
      if (count === null) break;
      filled += count;
    }
  } catch (error) {
    throw new InputError(`cannot read ${name}: ${systemReason(error)}`);
  }
  return chunk.subarray(0, filled);
}

function streamLines(source: Source, name: string, size: number, handler: LineHandler): boolean {
  const splitter = new LineSplitter(name, handler);
  let chunk = readChunk(source, name);
  const signature = asLatin1(chunk.subarray(0, 6));
  for (const [format, magic] of Object.entries(OTHER_COMPRESSIONS)) {
    if (signature.startsWith(magic)) {
      throw new InputError(`${name} is compressed with ${format}; unpack it first (only gzip is read directly)`);
    }
  }
  const gunzip = signature.startsWith("\x1f\x8b") ? new Gunzip((data: Uint8Array) => splitter.push(data)) : undefined;
  let intact = true;
  for (let done = 0; chunk.length > 0; chunk = readChunk(source, name)) {
    try {
      (gunzip ?? splitter).push(chunk);
    } catch (error) {
      if (error instanceof InputError || !gunzip) throw error;
      throw new InputError(`${name}: the gzip data is damaged near byte ${done} (${systemReason(error)})`);
    }
    handler.progress?.(done += chunk.length, size);
  }
  try {
    gunzip?.push(chunk, true);
  } catch (error) {
    if (error instanceof InputError) throw error;
    intact = false;
  }
  splitter.end();
  return intact;
}

/** Reads `path`, or standard input for `-`. Returns false when a gzip stream ends early. */
export function readLines(path: string, handler: LineHandler): boolean {
  if (path === "-") return streamLines(Deno.stdin, displayName(path), 0, handler);
  let file: Deno.FsFile;
  try {
    file = Deno.openSync(path);
  } catch (error) {
    throw new InputError(`cannot open ${path}: ${systemReason(error)}`);
  }
  try {
    return streamLines(file, path, file.statSync().size, handler);
  } finally {
    file.close();
  }
}
