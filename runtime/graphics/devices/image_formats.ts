/** Bitmap file formats. `dpi` is the resolution to record, if any. */
import { compress, crc32, joinBytes } from "../../host/compression.ts";
import { onDemand } from "../../host/on_demand.ts";
import type { Picture } from "../surface.ts";

const jpeg = onDemand(import.meta, () => import("jpeg-js"));

/** Unsigned integers, each given with its size in bytes. */
export function fields(littleEndian: boolean, ...values: [size: 1 | 2 | 4, value: number][]): Uint8Array {
  return Uint8Array.from(values.flatMap(([size, value]) => {
    const bytes = Array.from({ length: size }, (_, i) => value >>> 8 * i & 255);
    return littleEndian ? bytes : bytes.reverse();
  }));
}

export const ascii = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));
const perMetre = (dpi: number): number => Math.round(dpi / 0.0254);

export function isOpaque({ pixels }: Picture): boolean {
  for (let i = 3; i < pixels.length; i += 4) if (pixels[i] !== 255) return false;
  return true;
}

/** The pixels laid over white, for a format with no transparency. */
export function onWhite({ pixels }: Picture): Uint8Array {
  return pixels.map((value, i) => i % 4 === 3 ? 255 : 255 - Math.round((255 - value) * pixels[i | 3] / 255));
}

export function encodePng(picture: Picture, dpi: number | null): Uint8Array {
  const { pixels, columns, rows } = picture, channels = isOpaque(picture) ? 3 : 4;
  const lines = new Uint8Array(rows * (1 + columns * channels));
  for (let row = 0, from = 0, to = 0; row < rows; row++) {
    to++;
    for (let column = 0; column < columns; column++, from += 4) {
      for (let channel = 0; channel < channels; channel++) lines[to++] = pixels[from + channel];
    }
  }
  const chunk = (type: string, data: Uint8Array) => {
    const body = joinBytes([ascii(type), data]);
    return joinBytes([fields(false, [4, data.length]), body, fields(false, [4, crc32(body)])]);
  };
  return joinBytes([
    ascii("\x89PNG\r\n\x1A\n"),
    chunk("IHDR", fields(false, [4, columns], [4, rows], [1, 8], [1, channels === 3 ? 2 : 6], [2, 0], [1, 0])),
    ...dpi === null ? [] : [chunk("pHYs", fields(false, [4, perMetre(dpi)], [4, perMetre(dpi)], [1, 1]))],
    chunk("IDAT", compress("zlib", lines, 6)),
    chunk("IEND", new Uint8Array()),
  ]);
}

export function encodeJpeg(picture: Picture, dpi: number | null, quality: number): Uint8Array {
  const image = { data: onWhite(picture), width: picture.columns, height: picture.rows };
  const bytes = new Uint8Array(jpeg().default.encode(image, Math.min(Math.max(quality, 1), 100)).data);
  const DENSITY_OFFSET = 13;
  if (dpi !== null) bytes.set(fields(false, [1, 1], [2, dpi], [2, dpi]), DENSITY_OFFSET);
  return bytes;
}

export function encodeBmp(picture: Picture, dpi: number | null): Uint8Array {
  const { columns, rows } = picture, pixels = onWhite(picture), stride = Math.ceil(3 * columns / 4) * 4;
  const body = new Uint8Array(stride * rows), density = perMetre(dpi ?? 72);
  for (let i = 0; i < columns * rows; i++) {
    const to = (rows - 1 - Math.floor(i / columns)) * stride + 3 * (i % columns);
    for (let channel = 0; channel < 3; channel++) body[to + channel] = pixels[4 * i + 2 - channel];
  }
  return joinBytes([
    ascii("BM"),
    fields(true, [4, 54 + body.length], [4, 0], [4, 54]),
    fields(true, [4, 40], [4, columns], [4, rows], [2, 1], [2, 24], [4, 0], [4, body.length]),
    fields(true, [4, density], [4, density], [4, 0], [4, 0]),
    body,
  ]);
}
