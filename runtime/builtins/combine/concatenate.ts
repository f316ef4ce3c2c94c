/** `c` and `unlist`. */
import * as r from "../../api.ts";
import { type AnyVector, arg, builtin, NULL, primitive, type RString, type RValue } from "../../api.ts";
import { extractSelection } from "../subset/extract.ts";
import { run } from "../subset/selection.ts";
import { copyRange } from "../subset/transfer.ts";
import { combinedNames, hasAnyNames } from "./combined_names.ts";

/** The values at the bottom of nested lists, in order. */
function collectLeaves(values: readonly RValue[], leaves: RValue[]): RValue[] {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (r.isListLike(value)) collectLeaves(value.data, leaves);
    else leaves.push(value);
  }
  return leaves;
}

/** The type that holds the elements of all the values; `undefined` if all are `NULL`. */
export function combinedType(values: readonly RValue[]): r.VectorType | undefined {
  let type: r.VectorType | undefined;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value.type === type || value === NULL) continue;
    const own = r.isVector(value) && value.type !== "pairlist" ? value.type : "list";
    type = type === undefined ? own : r.commonType(type, own);
  }
  return type;
}

function joinNumbers(parts: readonly RValue[], result: r.NumericVector): AnyVector {
  for (let i = 0, at = 0; i < parts.length; i++) {
    const part = parts[i] as r.NumericVector;
    if (part.length === 0) continue;
    if (part.length === 1 && part.type === result.type) result.data[at] = r.numberAt(part, 0);
    else if (part.length === 1) {
      const number = r.numberAt(part, 0);
      result.data[at] = result.type === "double" ? r.integerToDouble(number) : number;
    } else if (part.length <= 16 && part.type === result.type) {
      for (let k = 0, data = result.data; k < part.length; k++) data[at + k] = r.numberAt(part, k);
    } else {
      const fitsAsIs = part.store === null && part.length > 1;
      copyRange(result, at, fitsAsIs ? part : r.coerce(part, result.type), 0, part.length);
    }
    at += part.length;
  }
  return result;
}

function joinStrings(parts: readonly RValue[], length: number): AnyVector {
  if (parts.length === 2) return r.characterVector(r.asCharacter(parts[0]).data.concat(r.asCharacter(parts[1]).data));
  const strings = r.newArray<r.StringElement>(length, null);
  for (let i = 0, at = 0; i < parts.length; i++) {
    const part = r.asCharacter(parts[i]);
    for (let j = 0; j < part.length; j++) strings[at++] = r.getStringElement(part, j);
  }
  return r.characterVector(strings);
}

function joinValues(parts: readonly RValue[], type: "list" | "expression", length: number): AnyVector {
  const elements = r.newArray<RValue>(length, NULL);
  for (let i = 0, at = 0; i < parts.length; i++) {
    const part = parts[i];
    if (!r.isVector(part) && part !== NULL) elements[at++] = part;
    else for (let j = 0, own = r.elementsOf(part); j < own.length; j++) elements[at++] = own[j];
  }
  return r.listOfType(type, elements);
}

/** The elements of all the parts in one fresh vector, with no attributes. */
export function concatenate(parts: readonly RValue[], type = combinedType(parts)): AnyVector | r.Null {
  if (type === undefined) return NULL;
  let length = 0;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    length += part.type === type || r.isVector(part) || part.type === "NULL" ? (part as AnyVector).length : 1;
  }
  if (type === "list" || type === "expression") return joinValues(parts, type, length);
  if (type === "character") return joinStrings(parts, length);
  if (type === "double" || type === "integer" || type === "logical") {
    return joinNumbers(parts, r.allocUnset(type, length));
  }
  const result = r.allocVector(type, length);
  let at = 0;
  for (const part of parts) {
    copyRange(result, at, r.coerce(part, type), 0, r.lengthOf(part));
    at += r.lengthOf(part);
  }
  return result;
}

/** The usual call of `c`: a few doubles and integers with no attributes, of which one is a double. Or else `null`. */
function joinFewDoubles(parts: readonly RValue[]): r.DoubleVector | null {
  let length = 0, hasDouble = false;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (part.type === "double") hasDouble = true;
    else if (part.type !== "integer") return null;
    if (part.attrs !== null) return null;
    length += part.length;
  }
  if (!hasDouble || length > 32) return null;
  const result = r.allocUnset("double", length), data = result.store!;
  for (let i = 0, at = 0; i < parts.length; i++) {
    const part = parts[i] as r.NumericVector, isDouble = part.type === "double";
    for (let k = 0; k < part.length; k++) {
      data[at++] = isDouble ? r.numberAt(part, k) : r.integerToDouble(r.numberAt(part, k));
    }
  }
  return result;
}

/** `c(...)` without dispatch. */
export function combine(
  values: readonly RValue[],
  tags: readonly r.StringElement[] | null = null,
  recursive = false,
  useNames = true,
): RValue {
  const result = concatenate(recursive && values.some(r.isListLike) ? collectLeaves(values, []) : values);
  if (!useNames || result.length === 0 || (tags === null && !hasAnyNames(values, recursive))) return result;
  return r.withNames(result, r.characterVector(combinedNames(values, tags, recursive, result.length)));
}

function isOption(name: string): boolean {
  return name === "use.names" || name === "recursive";
}

primitive("c", "...", [arg.dots], ({ values, names }) => {
  if (names === null) return joinFewDoubles(values) ?? combine(values);
  if (!names.some(isOption)) return combine(values, r.getNameElements(names));
  const option = (name: string) => names.includes(name) ? r.firstLogical(values[names.indexOf(name)]) : r.NA_INTEGER;
  const tags = names.filter((name) => !isOption(name)), parts = values.filter((_, i) => !isOption(names[i]));
  return combine(parts, tags.some((tag) => tag) ? tags : null, option("recursive") === 1, option("use.names") !== 0);
}, { dispatch: "internal" });

/** Factors at the bottom of `x` and nothing else but empty lists. */
function holdsOnlyFactors(x: r.ListLike, recursive: boolean): boolean {
  return x.data.every((part) => recursive && r.isListLike(part) ? holdsOnlyFactors(part, true) : r.isFactor(part));
}

/** Gives the joined codes of several factors the union of their levels. */
export function uniteLevels(codes: r.IntegerVector, factors: readonly RValue[]): RValue {
  const united = new Map<RString, number>(), levels: r.StringElement[] = [], data = codes.data;
  let at = 0;
  for (const factor of factors) {
    const recoded = r.asCharacter(r.getAttr(factor, "levels")).data.map((level) => {
      const text = r.getText(level);
      if (!united.has(text)) united.set(text, levels.push(level));
      return united.get(text)!;
    });
    for (const end = at + r.lengthOf(factor); at < end; at++) data[at] = recoded[data[at] - 1] ?? r.NA_INTEGER;
  }
  return r.withClass(r.setAttr(codes, "levels", r.characterVector(levels)), "factor");
}

builtin(
  "unlist",
  "x, recursive = TRUE, use.names = TRUE",
  [arg.value, arg.logical, arg.logical],
  (x, recursive, useNames) => {
    const dispatched = r.isObject(x)
      ? r.tryDispatch("unlist", [x, r.logical(recursive), r.logical(useNames)])
      : undefined;
    if (dispatched !== undefined) return dispatched;
    if (!r.isListLike(x)) return x;
    const result = combine(x.data, r.namesOf(x), recursive !== 0, useNames !== 0);
    if (result.type === "integer" && holdsOnlyFactors(x, recursive !== 0)) {
      return uniteLevels(result, collectLeaves(x.data, []));
    }
    if (result.type !== "list" || x.type !== "expression") return result;
    return r.coerce(result, "expression");
  },
);

builtin(
  "append",
  "x, values, after = length(x)",
  [arg.value, arg.value, arg.optional(arg.value)],
  (x, values, after) => {
    const at = after === undefined ? NaN : r.firstDouble(after), isPlain = r.isVector(x) && x.type !== "pairlist";
    if (isPlain && !r.isObject(x) && !r.isObject(values) && Number.isInteger(at) && at > 0 && at < x.length) {
      return combine([extractSelection(x, run(0, at)), values, extractSelection(x, run(at, x.length - at))]);
    }
    if (after !== undefined) return r.callNamed(".insert_after", [x, values, after]);
    if (!r.isObject(x) && !r.isObject(values)) return combine(r.lengthOf(x) === 0 ? [values, x] : [x, values]);
    return r.callNamed(".insert_after", [x, values, r.callNamed("length", [x])]);
  },
);
