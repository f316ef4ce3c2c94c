/** TIFF 6.0 files, with its lossless compressions. */
import { compress, joinBytes } from "../../host/compression.ts";
import type { Picture } from "../surface.ts";
import { ascii, fields } from "./image_formats.ts";

/** PackBits: runs and literal stretches of up to 128 bytes, within each row. */
function packBits(bytes: Uint8Array, rowBytes: number): Uint8Array {
  const packed = new Uint8Array(2 * bytes.length);
  const startsRun = (at: number) => bytes[at] === bytes[at + 1] && bytes[at] === bytes[at + 2];
  let size = 0;
  for (let from = 0, to = 1; from < bytes.length; from = to++) {
    const limit = Math.min(from + 128, from - from % rowBytes + rowBytes), isRun = startsRun(from);
    while (to < limit && (isRun ? bytes[to] === bytes[from] : !startsRun(to))) to++;
    packed[size++] = isRun ? from + 1 - to : to - from - 1;
    for (let i = from; i < (isRun ? from + 1 : to); i++) packed[size++] = bytes[i];
  }
  return packed.subarray(0, size);
}

/** TIFF's LZW, whose codes widen one entry early. */
function lzw(bytes: Uint8Array): Uint8Array {
  const CLEAR = 256, END = 257, FIRST_ENTRY = 258, FULL = 4094;
  const packed = new Uint8Array(2 * bytes.length + 8), longer = new Uint16Array(FULL << 8);
  let size = 0, pending = 0, pendingBits = 0, next = FIRST_ENTRY, prefix = bytes[0];
  const put = (code: number) => {
    const width = 32 - Math.clz32(next);
    pending = pending << width | code;
    for (pendingBits += width; pendingBits >= 8;) packed[size++] = pending >> (pendingBits -= 8);
  };
  put(CLEAR);
  for (let i = 1; i <= bytes.length; i++) {
    const key = prefix << 8 | bytes[i];
    if (i < bytes.length && longer[key] !== 0) {
      prefix = longer[key];
      continue;
    }
    put(prefix);
    longer[key] = next++;
    prefix = bytes[i];
    if (next < FULL) continue;
    put(CLEAR);
    longer.fill(0);
    next = FIRST_ENTRY;
  }
  put(END);
  if (pendingBits > 0) packed[size++] = pending << 8 - pendingBits;
  return packed.subarray(0, size);
}

const METHODS: Record<string, { code: number; pack(bytes: Uint8Array, rowBytes: number): Uint8Array }> = {
  none: { code: 1, pack: (bytes) => bytes },
  lzw: { code: 5, pack: lzw },
  zip: { code: 8, pack: (bytes) => compress("zlib", bytes, 6) },
  rle: { code: 32773, pack: packBits },
};

/** Each sample less the one to its left. */
function differenced(pixels: Uint8Array, rowBytes: number): Uint8Array {
  return pixels.map((value, i) => i % rowBytes < 4 ? value : value - pixels[i - 4]);
}

/** One strip of RGBA. `compression` is as `tiff()` takes it. */
export function encodeTiff({ pixels, columns, rows }: Picture, dpi: number | null, compression: string): Uint8Array {
  const SHORT = 3, LONG = 4, RATIONAL = 5, BITS_AT = 8, RESOLUTION_AT = 16, STRIP_AT = 24;
  const [method, predictor] = compression.split("+"), { code, pack } = METHODS[method];
  const strip = pack(predictor ? differenced(pixels, 4 * columns) : pixels, 4 * columns),
    padding = new Uint8Array(strip.length % 2);
  const tags = {
    imageWidth: [256, LONG, 1, columns],
    imageLength: [257, LONG, 1, rows],
    bitsPerSample: [258, SHORT, 4, BITS_AT],
    compression: [259, SHORT, 1, code],
    photometricInterpretation: [262, SHORT, 1, 2],
    stripOffsets: [273, LONG, 1, STRIP_AT],
    samplesPerPixel: [277, SHORT, 1, 4],
    rowsPerStrip: [278, LONG, 1, rows],
    stripByteCounts: [279, LONG, 1, strip.length],
    xResolution: [282, RATIONAL, 1, RESOLUTION_AT],
    yResolution: [283, RATIONAL, 1, RESOLUTION_AT],
    resolutionUnit: [296, SHORT, 1, 2],
    ...predictor && { predictor: [317, SHORT, 1, 2] },
    extraSamples: [338, SHORT, 1, 2],
  };
  return joinBytes([
    ascii("II*\0"),
    fields(true, [4, STRIP_AT + strip.length + padding.length], [2, 8], [2, 8], [2, 8], [2, 8], [4, dpi ?? 72], [4, 1]),
    strip,
    padding,
    fields(true, [2, Object.keys(tags).length]),
    ...Object.values(tags).map(([tag, type, count, value]) =>
      fields(true, [2, tag], [2, type], [4, count], [4, value])
    ),
    fields(true, [4, 0]),
  ]);
}
