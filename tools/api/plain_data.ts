import { deparse } from "../../runtime/syntax/mod.ts";
import { attributeEntries, getStrings, isNaReal, NA_INTEGER, type RValue } from "../../runtime/values/mod.ts";

/** An R value as plain data. `type` is what `typeof()` says, and NA is `null`. */
export type RData =
  & { attributes: Record<string, RData> }
  & (
    | { type: "logical"; values: (boolean | null)[] }
    | { type: "integer" | "double" | "raw"; values: (number | null)[] }
    | { type: "complex"; values: ({ re: number; im: number } | null)[] }
    | { type: "character"; values: (string | null)[] }
    | { type: "list" | "expression" | "pairlist" | "NULL"; values: RData[] }
    | { type: "symbol" | "language" | "closure" | "builtin" | "special"; source: string }
    | { type: "environment" | "S4" | "externalptr" | "weakref" }
  );

export function plainData(x: RValue): RData {
  // An environment's attributes can lead back to it.
  const entries = x.type === "environment"
    ? attributeEntries(x).filter(([name]) => name === "class")
    : attributeEntries(x);
  const attributes = Object.fromEntries(entries.map(([name, value]) => [name, plainData(value)]));
  switch (x.type) {
    case "logical":
      return {
        type: x.type,
        values: Array.from(x.data, (flag) => flag === NA_INTEGER ? null : flag !== 0),
        attributes,
      };
    case "integer":
    case "raw":
      return { type: x.type, values: Array.from(x.data, (value) => value === NA_INTEGER ? null : value), attributes };
    case "double": {
      const values = Array.from({ length: x.length }, (_, i) => isNaReal(x.data[i]) ? null : x.data[i]);
      return { type: x.type, values, attributes };
    }
    case "complex": {
      const element = (_: unknown, i: number) =>
        isNaReal(x.data[2 * i]) || isNaReal(x.data[2 * i + 1]) ? null : { re: x.data[2 * i], im: x.data[2 * i + 1] };
      return { type: x.type, values: Array.from({ length: x.length }, element), attributes };
    }
    case "character":
      return { type: x.type, values: getStrings(x).slice(), attributes };
    case "list":
    case "expression":
    case "pairlist":
    case "NULL":
      return { type: x.type, values: x.data.map(plainData), attributes };
    case "environment":
    case "S4":
    case "externalptr":
    case "weakref":
      return { type: x.type, attributes };
    default:
      return { type: x.type, source: deparse(x).join("\n"), attributes };
  }
}
