/** Reads the vectors that drawing functions take: colours, line types, symbols, sizes and images. */
import {
  asDouble,
  dimOf,
  getStrings,
  hasClass,
  isFactor,
  isNumeric,
  lengthOf,
  RError,
  type RValue,
} from "../values/mod.ts";
import { alphaOf, type Color, colorFromNumber, colorFromText, TRANSPARENT } from "./color.ts";
import type { Picture } from "./surface.ts";

/** The value for item `i`. */
export type Recycled<T> = (i: number) => T;

export function recycled<T>(values: ArrayLike<T>, fallback: T): Recycled<T> {
  if (values.length > 1) return (i) => values[i % values.length];
  const only = values.length === 0 ? fallback : values[0];
  return () => only;
}

export const numbersOf = (x: RValue): Float64Array => x.type === "NULL" ? new Float64Array() : asDouble(x).data;

/** NA stands for the fallback. */
export function recycledNumbers(x: RValue, fallback: number): Recycled<number> {
  return recycled(numbersOf(x).map((value) => Number.isFinite(value) ? value : fallback), fallback);
}

export function colorsOf(x: RValue, background: Color = TRANSPARENT): Color[] {
  if (x.type === "character") {
    const known = new Map<string | null, Color>();
    return getStrings(x).map((text) => known.get(text) ?? known.set(text, colorFromText(text, background)).get(text)!);
  }
  if (x.type === "list") return x.data.map((element) => colorsOf(element, background)[0] ?? TRANSPARENT);
  if (!isNumeric(x) && x.type !== "NULL") throw new RError("invalid color specification");
  return Array.from(numbersOf(x), (index) => colorFromNumber(index, background));
}

/** Which elements are NA, for the functions in which an NA colour means the default and not transparency. */
export function missingAt(x: RValue): Recycled<boolean> {
  if (x.type === "character") return recycled(x.data.map((text) => text === null), true);
  return isNumeric(x) ? recycled(Array.from(numbersOf(x), Number.isNaN), true) : () => lengthOf(x) === 0;
}

/** The dash pattern of each named line type; `null` draws nothing. */
export const LINE_TYPES: ReadonlyMap<string, string | null> = new Map(Object.entries({
  blank: null,
  solid: "",
  dashed: "44",
  dotted: "13",
  dotdash: "1343",
  longdash: "73",
  twodash: "2262",
}));

function dashesFromText(text: string | null): string | null {
  if (text === null) return null;
  if (LINE_TYPES.has(text)) return LINE_TYPES.get(text) ?? null;
  if (![2, 4, 6, 8].includes(text.length)) {
    throw new RError("invalid line type: must be length 2, 4, 6 or 8");
  }
  const wrong = /[^0-9a-f]/i.exec(text);
  if (wrong) throw new RError(`invalid hex digit ${wrong[0]} in 'color' or 'lty'`);
  if (text.includes("0")) throw new RError("invalid line type: zeroes are not allowed");
  return text.toUpperCase();
}

export function dashesOf(x: RValue): (string | null)[] {
  if (x.type === "character") return getStrings(x).map(dashesFromText);
  if (isFactor(x) || !isNumeric(x) && x.type !== "NULL") throw new RError("invalid line type");
  const patterns = [...LINE_TYPES.values()];
  return Array.from(numbersOf(x), (code) => {
    if (code < 0) throw new RError("invalid line type");
    return code >= 1 ? patterns[(Math.trunc(code) - 1) % 6 + 1] : null;
  });
}

/** Symbol numbers, with characters as their codes, negated beyond ASCII. NaN draws nothing. */
export function symbolsOf(x: RValue): number[] {
  if (x.type === "list") return x.data.map((element) => symbolsOf(element)[0] ?? NaN);
  if (x.type === "character") {
    return getStrings(x).map((text) => text ? text.codePointAt(0)! : NaN).map((code) => code > 127 ? -code : code);
  }
  if (!isNumeric(x) && x.type !== "NULL") throw new RError("invalid plotting symbol");
  const codes = Array.from(numbersOf(x), Math.trunc);
  if (x.type === "logical" && !codes.every(Number.isNaN)) {
    throw new RError("only NA allowed in logical plotting symbol");
  }
  return codes;
}

export function pictureOf(image: RValue): Picture {
  const [rows, columns] = dimOf(image) ?? [0, 0];
  if (!(rows * columns > 0)) throw new RError("Empty raster");
  if (hasClass(image, "nativeRaster") && image.type === "integer") {
    return { pixels: new Uint8Array(image.data.slice().buffer), rows, columns };
  }
  const pixels = new Uint8Array(4 * rows * columns);
  colorsOf(image).forEach((color, i) => {
    pixels[4 * i] = color >> 16;
    pixels[4 * i + 1] = color >> 8;
    pixels[4 * i + 2] = color;
    pixels[4 * i + 3] = alphaOf(color);
  });
  return { pixels, rows, columns };
}
