/** gzip through `node:zlib`; bzip2, xz and zstd through the system's libraries. Each is loaded on first use. */
import { RError } from "../values/errors.ts";
import { nodeModule } from "./on_demand.ts";
import { addressOfBuffer, systemLibrary } from "./shared_library.ts";

/** `zlib` and `deflate` are gzip's algorithm with a short header and with none; `lzma2` is xz's with none. */
export type Codec = "gzip" | "zlib" | "deflate" | "bzip2" | "xz" | "lzma2" | "zstd";

/** The codecs that a file announces in its first bytes. */
export type FileCodec = "gzip" | "bzip2" | "xz" | "zstd";

/** Nothing is expanded to more than this in memory. */
export const EXPANSION_LIMIT = 2 ** 32;

const zlib = () => nodeModule("node:zlib");

const libbz2 = systemLibrary(["libbz2.so.1", "libbz2.so.1.0", "libbz2.dylib"], {
  BZ2_bzCompressInit: { parameters: ["buffer", "i32", "i32", "i32"], result: "i32" },
  BZ2_bzCompress: { parameters: ["buffer", "i32"], result: "i32" },
  BZ2_bzCompressEnd: { parameters: ["buffer"], result: "i32" },
  BZ2_bzDecompressInit: { parameters: ["buffer", "i32", "i32"], result: "i32" },
  BZ2_bzDecompress: { parameters: ["buffer"], result: "i32" },
  BZ2_bzDecompressEnd: { parameters: ["buffer"], result: "i32" },
});

const liblzma = systemLibrary(["liblzma.so.5", "liblzma.5.dylib"], {
  lzma_easy_encoder: { parameters: ["buffer", "u32", "i32"], result: "i32" },
  lzma_auto_decoder: { parameters: ["buffer", "u64", "u32"], result: "i32" },
  lzma_raw_decoder: { parameters: ["buffer", "buffer"], result: "i32" },
  lzma_lzma_preset: { parameters: ["buffer", "u32"], result: "u8" },
  lzma_code: { parameters: ["buffer", "i32"], result: "i32" },
  lzma_end: { parameters: ["buffer"], result: "void" },
});

// `node:zlib` has zstd too, but it returns the start of a truncated frame without an error.
const libzstd = systemLibrary(["libzstd.so.1", "libzstd.1.dylib"], {
  ZSTD_compressBound: { parameters: ["usize"], result: "usize" },
  ZSTD_compress: { parameters: ["buffer", "usize", "buffer", "usize", "i32"], result: "usize" },
  ZSTD_isError: { parameters: ["usize"], result: "u32" },
  ZSTD_createDStream: { parameters: [], result: "pointer" },
  ZSTD_decompressStream: { parameters: ["pointer", "buffer", "buffer"], result: "usize" },
  ZSTD_freeDStream: { parameters: ["pointer"], result: "usize" },
});

const BZ_FINISH = 2, BZ_STREAM_END = 4;
const LZMA_FINISH = 3, LZMA_STREAM_END = 1, LZMA_CHECK_CRC32 = 1, LZMA_CONCATENATED = 8, LZMA_FILTER_LZMA2 = 0x21n;
const LZMA_PRESET_EXTREME = 2 ** 31, LZMA_MEMORY_LIMIT = 1n << 30n;

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/** A `bz_stream` or `lzma_stream`: both have the input at word 0 and the output at word 3, each before its length. */
class NativeStream {
  readonly words = new BigUint64Array(32);
  readonly output: Uint8Array[] = [];
  private produced = 0;

  constructor(readonly input: Uint8Array) {
    this.words[0] = addressOfBuffer(input);
    this.words[1] = BigInt(input.length);
  }

  get unread(): Uint8Array {
    return this.input.subarray(this.input.length - Number(this.words[1] & 0xffffffffn));
  }

  /** Repeats `step` until it gives `end`; false if it fails or the input stops short. */
  drain(step: () => number, end: number, isFailure: (status: number) => boolean): boolean {
    for (;;) {
      const chunk = new Uint8Array(Math.min(2 ** 24, Math.max(2 ** 14, this.produced)));
      this.words[3] = addressOfBuffer(chunk);
      this.words[4] = BigInt(chunk.length);
      const status = step(), size = chunk.length - Number(this.words[4] & 0xffffffffn);
      this.output.push(chunk.subarray(0, size));
      if ((this.produced += size) > EXPANSION_LIMIT) throw tooLarge();
      if (status === end) return true;
      if (isFailure(status) || size === 0) return false;
    }
  }
}

function tooLarge(): RError {
  return new RError("compressed data expand to more than the limit of 4 GiB");
}

function runLzma(bytes: Uint8Array, start: (words: BigUint64Array<ArrayBuffer>) => number): Uint8Array | null {
  const stream = new NativeStream(bytes);
  try {
    if (start(stream.words) !== 0) return null;
    const done = stream.drain(() => liblzma().lzma_code(stream.words, LZMA_FINISH), LZMA_STREAM_END, (s) => s !== 0);
    return done ? joinBytes(stream.output) : null;
  } finally {
    liblzma().lzma_end(stream.words);
  }
}

function expandRawLzma(bytes: Uint8Array): Uint8Array | null {
  const options = new BigUint64Array(32);
  liblzma().lzma_lzma_preset(options, 6);
  const filters = BigUint64Array.of(LZMA_FILTER_LZMA2, addressOfBuffer(options), 2n ** 64n - 1n, 0n);
  return runLzma(bytes, (words) => options.length && liblzma().lzma_raw_decoder(words, filters));
}

function compressBzip2(bytes: Uint8Array, level: number): Uint8Array | null {
  const stream = new NativeStream(bytes);
  if (libbz2().BZ2_bzCompressInit(stream.words, level, 0, 0) !== 0) return null;
  const done = stream.drain(() => libbz2().BZ2_bzCompress(stream.words, BZ_FINISH), BZ_STREAM_END, (s) => s < 0);
  libbz2().BZ2_bzCompressEnd(stream.words);
  return done ? joinBytes(stream.output) : null;
}

function expandBzip2(bytes: Uint8Array): Uint8Array | null {
  const stream = new NativeStream(bytes);
  do {
    if (libbz2().BZ2_bzDecompressInit(stream.words, 0, 0) !== 0) return null;
    try {
      if (!stream.drain(() => libbz2().BZ2_bzDecompress(stream.words), BZ_STREAM_END, (s) => s < 0)) return null;
    } finally {
      libbz2().BZ2_bzDecompressEnd(stream.words);
    }
  } while (detectCodec(stream.unread) === "bzip2");
  return joinBytes(stream.output);
}

function compressZstd(bytes: Uint8Array, level: number): Uint8Array {
  const inputSize = BigInt(bytes.length), output = new Uint8Array(Number(libzstd().ZSTD_compressBound(inputSize)));
  const size = libzstd().ZSTD_compress(
    output,
    BigInt(output.length),
    bytes as Uint8Array<ArrayBuffer>,
    inputSize,
    level,
  );
  if (libzstd().ZSTD_isError(size)) throw new RError("zstd compression failed");
  return output.slice(0, Number(size));
}

function expandZstd(bytes: Uint8Array): Uint8Array | null {
  // A `ZSTD_inBuffer` or `ZSTD_outBuffer` is an address, a size and a position.
  const describeBuffer = (buffer: Uint8Array) => BigUint64Array.of(addressOfBuffer(buffer), BigInt(buffer.length), 0n);
  const stream = libzstd().ZSTD_createDStream(), input = describeBuffer(bytes), chunks: Uint8Array[] = [];
  try {
    for (let expandedSize = 0; expandedSize <= EXPANSION_LIMIT;) {
      const chunk = new Uint8Array(Math.min(2 ** 24, Math.max(2 ** 14, expandedSize))), output = describeBuffer(chunk);
      const status = libzstd().ZSTD_decompressStream(stream, output, input), size = Number(output[2]);
      if (libzstd().ZSTD_isError(status)) return null;
      chunks.push(chunk.subarray(0, size));
      expandedSize += size;
      if (Number(input[2]) < bytes.length) continue;
      if (status === 0n) return joinBytes(chunks);
      if (size < chunk.length) return null;
    }
    throw tooLarge();
  } finally {
    libzstd().ZSTD_freeDStream(stream);
  }
}

/** A `Buffer` has its own `slice`, which does not copy. */
const plain = (buffer: Uint8Array) => new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);

/** For xz, a negative level asks for the "extreme" variant. */
export function compress(codec: FileCodec | "zlib", bytes: Uint8Array, level: number): Uint8Array {
  if (codec === "zstd") return compressZstd(bytes, level);
  if (codec === "gzip") return plain(zlib().gzipSync(bytes, { level, chunkSize: chunkSizeFor(bytes) }));
  if (codec === "zlib") return plain(zlib().deflateSync(bytes, { level, chunkSize: chunkSizeFor(bytes) }));
  const preset = level < 0 ? LZMA_PRESET_EXTREME - level : level;
  const result = codec === "bzip2"
    ? compressBzip2(bytes, level)
    : runLzma(bytes, (words) => liblzma().lzma_easy_encoder(words, preset, LZMA_CHECK_CRC32));
  if (result === null) throw new RError(`${codec} compression failed`);
  return result;
}

function chunkSizeFor(bytes: Uint8Array): number {
  return Math.min(2 ** 22, Math.max(2 ** 12, 4 * bytes.length));
}

/** `null` if the data are damaged or cut short. */
export function expand(codec: Codec, bytes: Uint8Array, limit = EXPANSION_LIMIT): Uint8Array | null {
  if (codec === "bzip2") return expandBzip2(bytes);
  if (codec === "zstd") return expandZstd(bytes);
  if (codec === "lzma2") return expandRawLzma(bytes);
  if (codec === "xz") {
    return runLzma(bytes, (words) => liblzma().lzma_auto_decoder(words, LZMA_MEMORY_LIMIT, LZMA_CONCATENATED));
  }
  const method = codec === "gzip" ? "gunzipSync" : codec === "zlib" ? "inflateSync" : "inflateRawSync";
  try {
    return plain(zlib()[method](bytes, { maxOutputLength: Math.max(limit, 1), chunkSize: chunkSizeFor(bytes) }));
  } catch (error) {
    if (limit === EXPANSION_LIMIT && (error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") throw tooLarge();
    return null;
  }
}

export function crc32(bytes: Uint8Array): number {
  return zlib().crc32(bytes);
}

/** The compression that the first bytes of a file announce. */
export function detectCodec(bytes: Uint8Array): FileCodec | null {
  const startsWith = (magic: string) => [...magic].every((character, i) => bytes[i] === character.charCodeAt(0));
  if (startsWith("\x1f\x8b")) return "gzip";
  if (startsWith("\x28\xb5\x2f\xfd")) return "zstd";
  if (startsWith("BZh") && bytes[3] > 0x30 && bytes[3] <= 0x39 && (bytes[4] === 0x31 || bytes[4] === 0x17)) {
    return "bzip2";
  }
  return startsWith("\xfd7zXZ") || startsWith("]\0\0\x80\0") ? "xz" : null;
}
