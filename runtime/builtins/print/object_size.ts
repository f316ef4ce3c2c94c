/** `object.size` reports the bytes that a 64-bit GNU R would use, so that programs print the same figures. */
import * as r from "../../api.ts";
import type { RValue } from "../../api.ts";

const NODE = 56, VECTOR_HEADER = 48, POINTER = 8;
/** Short vectors come from pools of these sizes. */
const POOLS = [0, 8, 16, 32, 48, 64, 128];

function vectorSize(bytes: number): number {
  return VECTOR_HEADER + (POOLS.find((size) => bytes <= size) ?? Math.ceil(bytes / 8) * 8);
}

function sum<T>(items: Iterable<T>, size: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += size(item);
  return total;
}

/** A cell for each element and a symbol for each tag. */
function cellsSize(x: RValue): number {
  const tags = r.namesOf(x)?.filter((name) => name !== "").length ?? 0;
  return sum(r.elementsOf(x), (element) => NODE + sizeOf(element)) + tags * NODE;
}

function contentSize(x: RValue): number {
  switch (x.type) {
    case "NULL":
      return 0;
    case "raw":
      return vectorSize(x.length);
    case "logical":
    case "integer":
      return vectorSize(4 * x.length);
    case "double":
      return vectorSize(8 * x.length);
    case "complex":
      return vectorSize(16 * x.length);
    case "character":
      return vectorSize(POINTER * x.length) +
        sum(
          new Map(x.data.map((element) => [element && `${r.getEncoding(element)} ${element}`, element])).values(),
          (element) => element === null ? 0 : vectorSize(r.countBytes(element) + 1),
        );
    case "list":
    case "expression":
      return vectorSize(POINTER * x.length) + sum(x.data, sizeOf);
    case "pairlist":
    case "language":
      return cellsSize(x);
    case "closure":
      return NODE + sizeOf(x.formals) + sizeOf(x.body);
    case "externalptr":
      return NODE + POINTER + sizeOf(x.tag) + sizeOf(x.protectedValue);
    default:
      return NODE;
  }
}

function sizeOf(x: RValue): number {
  if (x.attrs === null) return contentSize(x);
  const attributes = r.attributeEntries(x).filter(([name]) => name !== "names" || x.type !== "pairlist");
  return contentSize(x) + sum(attributes, ([, value]) => 2 * NODE + sizeOf(value));
}

r.builtinsOf("utils")("object.size", "x", [r.arg.value], (x) => r.withClass(r.double(sizeOf(x)), "object_size"));
