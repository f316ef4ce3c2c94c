/** A run of elements of an atomic vector, formatted in common: what vectors, matrix columns and `format` share. */
import {
  type AtomicVector,
  getDisplayText,
  getStringElement,
  integerOption,
  NA_INTEGER,
  numberStyle,
  type RString,
  watchOption,
} from "../../api.ts";
import { quoteString } from "../../syntax/mod.ts";
import { encodeComplex, layOutComplex } from "./complex.ts";
import { encodeDouble, layOutDoubles, type NumberOptions } from "./numbers.ts";
import { widest } from "./text.ts";

export interface CellOptions extends NumberOptions {
  readonly quote: boolean;
  /** What stands for a missing string. */
  readonly naString: string;
}

export interface Cells {
  /** Not padded. */
  readonly texts: string[];
  readonly width: number;
}

let defaults: CellOptions | null = null;
watchOption("digits", () => defaults = null);

/** The formatting that `options()` asks for. */
export function defaultCellOptions(): CellOptions {
  const { scipen, decimalMark } = numberStyle;
  if (defaults !== null && defaults.scipen === scipen && defaults.decimalMark === decimalMark) return defaults;
  const digits = integerOption("digits", 7);
  return defaults = { digits, scipen, decimalMark, nsmall: 0, na: "NA", quote: false, naString: "NA" };
}

export function logicalText(value: number, na: string): string {
  return value === NA_INTEGER ? na : value === 0 ? "FALSE" : "TRUE";
}

export function byteText(byte: number): string {
  return byte.toString(16).padStart(2, "0");
}

/** A name or dimension label. */
export function labelText(label: RString): string {
  return label === null ? "<NA>" : quoteString(label, "");
}

export function formatCells(x: AtomicVector, from: number, to: number, options: CellOptions): Cells {
  const texts: string[] = [];
  switch (x.type) {
    case "double": {
      const data = x.data, layout = layOutDoubles(data, from, to, options);
      for (let i = from; i < to; i++) texts.push(encodeDouble(data[i], layout, options));
      return { texts, width: layout.width };
    }
    case "complex": {
      const data = x.data, layout = layOutComplex(data, from, to, options);
      for (let i = from; i < to; i++) texts.push(encodeComplex(data[2 * i], data[2 * i + 1], layout, options));
      return { texts, width: layout.width };
    }
    case "character": {
      const quote = options.quote ? '"' : "";
      for (let i = from; i < to; i++) {
        const text = getDisplayText(getStringElement(x, i));
        texts.push(text === null ? options.naString : quoteString(text, quote));
      }
      break;
    }
    case "integer": {
      const data = x.data;
      for (let i = from; i < to; i++) texts.push(data[i] === NA_INTEGER ? options.na : String(data[i]));
      break;
    }
    case "logical":
      for (const value of x.data.subarray(from, to)) texts.push(logicalText(value, options.na));
      break;
    case "raw":
      for (const byte of x.data.subarray(from, to)) texts.push(byteText(byte));
  }
  return { texts, width: widest(texts) };
}
