/** Channels onto files, plain and compressed. */
import { RError, type RValue, warn } from "../../api.ts";
import { compress, detectCodec, expand, type FileCodec, joinBytes } from "../../host/compression.ts";
import { attempt, expandPath, Failure, fileInfo, type OpenFile, openFile } from "../../host/file_system.ts";
import { readFile, readStandardInput, seekFile } from "../../host/file_system.ts";
import { expandGzipMembers } from "../../host/gzip_members.ts";
import { flushOutput, writeBytes } from "../../host/output.ts";
import { type Channel, MemoryChannel } from "./channel.ts";

export type { FileCodec };

const FIRST_READ_BYTES = 1 << 13, LARGEST_READ_BYTES = 1 << 22;
/** A compressed file is written as members of about this size, which bounds the memory it takes. */
const MEMBER_BYTES = 1 << 26;

export function cannotOpen(warning: string, call?: RValue): RError {
  warn(warning, call);
  return new RError("cannot open the connection", { call });
}

export function cannotOpenFile(path: string, { reason }: Failure, call?: RValue): RError {
  if (reason === "Is a directory") {
    warn(`'raw = FALSE' but '${expandPath(path)}' is not a regular file`, call);
    return cannotOpen(`cannot open file '${expandPath(path)}': it is a directory`, call);
  }
  return cannotOpen(`cannot open file '${expandPath(path)}': ${reason}`, call);
}

export function cannotOpenCompressed(path: string, { reason }: Failure, call?: RValue, codec = "gzip"): RError {
  if (reason === "Is a directory") return cannotOpen(`cannot open file '${expandPath(path)}': it is a directory`, call);
  const kind = codec === "bzip2" ? "bzip2-ed" : "compressed";
  return cannotOpen(`cannot open ${kind} file '${expandPath(path)}', probable reason '${reason}'`, call);
}

/** Reads in chunks that grow while they keep being filled. */
export function chunkReader(readInto: (buffer: Uint8Array) => number): () => Uint8Array | null {
  let size = FIRST_READ_BYTES;
  return () => {
    const buffer = new Uint8Array(size), count = readInto(buffer);
    size = count === size ? Math.min(4 * size, LARGEST_READ_BYTES) : Math.max(FIRST_READ_BYTES, count);
    return count === 0 ? null : buffer.subarray(0, count);
  };
}

export function standardInputChannel(): Channel {
  return {
    read: chunkReader((buffer) => {
      flushOutput();
      return readStandardInput(buffer);
    }),
  };
}

export function standardStreamOf(path: string): "stdout" | "stderr" | null {
  return path === "/dev/stdout" ? "stdout" : path === "/dev/stderr" ? "stderr" : null;
}

function orError<T>(action: () => T, what: string): T {
  const result = attempt(action);
  if (result instanceof Failure) throw new RError(`error ${what} connection: ${result.reason}`);
  return result;
}

function writeAll(file: OpenFile, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += orError(() => file.writeSync(bytes.subarray(at)), "writing to");
}

function openInMode(path: string, mode: string): OpenFile | Failure {
  const both = mode.includes("+");
  if (mode[0] === "r") return openFile(path, { read: true, write: both });
  if (mode[0] === "w") return openFile(path, { read: both, write: true, create: true, truncate: true });
  return mode[0] === "a" ? openFile(path, { read: both, append: true, create: true }) : new Failure("Invalid argument");
}

export function fileChannel(path: string, mode: string, call?: RValue): Channel {
  const stream = standardStreamOf(path);
  if (stream !== null && mode[0] !== "r") return { write: (bytes) => writeBytes(stream, bytes) };
  const file = openInMode(path, mode);
  if (file instanceof Failure) throw cannotOpenFile(path, file, call);
  const { isFile, isDirectory, size } = file.statSync();
  if (isDirectory) {
    file.close();
    throw cannotOpenFile(path, new Failure("Is a directory"), call);
  }
  const positions = { read: 0, write: mode[0] === "a" ? size : 0 };
  // Forked processes share the offset of the descriptor. Their writes follow each other as long as none of them seeks.
  let lastWriteEnd: number | null = 0;
  return {
    read: chunkReader((buffer) => {
      if (isFile) seekFile(file, positions.read);
      lastWriteEnd = null;
      const count = orError(() => file.readSync(buffer), "reading from") ?? 0;
      positions.read += count;
      return count;
    }),
    write(bytes) {
      if (isFile && positions.write !== lastWriteEnd) seekFile(file, positions.write);
      writeAll(file, bytes);
      lastWriteEnd = positions.write += bytes.length;
    },
    seekable: isFile
      ? { positions, size: () => file.statSync().size, truncate: () => file.truncateSync(positions.write) }
      : undefined,
    close: () => file.close(),
  };
}

/** The compression of a regular file, from its first bytes. */
export function codecOfFile(path: string): FileCodec | null {
  const file = fileInfo(path)?.isFile ? openFile(path, { read: true }) : null;
  if (file === null || file instanceof Failure) return null;
  const magic = new Uint8Array(6);
  attempt(() => file.readSync(magic));
  file.close();
  return detectCodec(magic);
}

/** The content of a file, expanded if it is compressed. */
export function expandIfCompressed(bytes: Uint8Array, description: string): Uint8Array {
  const { content, isTruncated } = expandAvailableData(bytes, description);
  if (isTruncated) throw new RError(describeInvalidData(description));
  return content;
}

const describeInvalidData = (description: string) => `invalid or incomplete compressed data in '${description}'`;

function expandAvailableData(bytes: Uint8Array, description: string): { content: Uint8Array; isTruncated: boolean } {
  const codec = detectCodec(bytes), content = codec === null ? bytes : expand(codec, bytes);
  const result = content !== null ? { content, isTruncated: false } : codec === "gzip" && expandGzipMembers(bytes);
  if (!result) throw new RError(describeInvalidData(description));
  return result;
}

/** Reads a file's expanded content. The start of a truncated gzip file can be read; reaching its end is an error. */
export function createExpandingChannel(bytes: Uint8Array, description: string): Channel {
  const { content, isTruncated } = expandAvailableData(bytes, description), channel = new MemoryChannel(content);
  if (!isTruncated) return channel;
  return {
    seekable: channel,
    read() {
      const chunk = channel.read();
      if (chunk === null) throw new RError(describeInvalidData(description));
      return chunk;
    },
  };
}

/** Collects what is written, and hands it on compressed. */
export function compressingChannel(codec: FileCodec, level: number, target: Channel): Channel {
  let chunks: Uint8Array[] = [], held = 0, written = 0;
  const emit = () => {
    target.write!(compress(codec, joinBytes(chunks), level));
    chunks = [];
    held = 0;
  };
  const positions = { read: 0, write: 0 };
  return {
    write(bytes) {
      // Seeking forwards leaves zeros.
      if (positions.write < written) throw new RError("cannot seek backwards in a compressed file open for writing");
      chunks.push(new Uint8Array(positions.write - written), bytes.slice());
      written = positions.write += bytes.length;
      if ((held += bytes.length) >= MEMBER_BYTES) emit();
    },
    seekable: { positions, size: () => written },
    close() {
      if (held > 0 || written === 0) emit();
      target.close?.();
    },
  };
}

export function compressedFileChannel(path: string, mode: string, codec: FileCodec, level: number): Channel {
  if (mode[0] === "r") {
    const bytes = readFile(path);
    if (bytes instanceof Failure) throw cannotOpenCompressed(path, bytes, undefined, codec);
    if (codec === "bzip2" && detectCodec(bytes) !== codec) {
      throw cannotOpen(`file '${expandPath(path)}' appears not to be compressed by bzip2`);
    }
    return createExpandingChannel(bytes, path);
  }
  const file = openInMode(path, mode);
  if (file instanceof Failure) throw cannotOpenCompressed(path, file, undefined, codec);
  return compressingChannel(codec, level, { write: (bytes) => writeAll(file, bytes), close: () => file.close() });
}
