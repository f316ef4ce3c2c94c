/** `cbind` and `rbind`. An argument's lines are the columns it gives to `cbind`, or the rows it gives to `rbind`. */
import * as r from "../../api.ts";
import { type AnyVector, arg, builtin, NULL, RError, type RValue, type StringElement } from "../../api.ts";
import { missingArgumentError } from "../../eval/lookup.ts";
import { copyRange } from "../subset/transfer.ts";
import { combinedType } from "./concatenate.ts";
import { recycled } from "./repeat.ts";

/** The dimension that grows: 0 for `rbind`, 1 for `cbind`. */
type Axis = 0 | 1;

function matrixDim(x: RValue): Int32Array | null {
  const dim = r.dimOf(x);
  return dim !== null && dim.length === 2 ? dim : null;
}

function itemCount(x: RValue): number {
  return r.isVector(x) || x.type === "NULL" ? x.length : 1;
}

/** The length of every line: that of the matrices, else that of the longest vector. */
function lineLength(values: readonly RValue[], axis: Axis): number {
  const unit = axis === 1 ? "rows" : "columns";
  let ofMatrices = -1, longest = 0;
  for (let i = 0; i < values.length; i++) {
    const dim = matrixDim(values[i]);
    if (dim === null) longest = Math.max(longest, itemCount(values[i]));
    else if (ofMatrices < 0) ofMatrices = dim[1 - axis];
    else if (dim[1 - axis] !== ofMatrices) {
      throw new RError(`number of ${unit} of matrices must match (see arg ${i + 1})`);
    }
  }
  const length = ofMatrices < 0 ? longest : ofMatrices;
  for (let i = 0; i < values.length; i++) {
    const count = matrixDim(values[i]) === null ? itemCount(values[i]) : 0;
    if (count === 0 || count === length || count < length && length % count === 0) continue;
    r.warn(`number of ${unit} of result is not a multiple of vector length (arg ${i + 1})`);
    break;
  }
  return length;
}

function scatterDoubles(to: Float64Array, at: number, step: number, from: Float64Array, lines: number): void {
  for (let i = 0; i < from.length; at += step) for (let j = 0; j < lines; j++) to[at + j] = from[i++];
}

function scatterIntegers(to: Int32Array, at: number, step: number, from: Int32Array, lines: number): void {
  for (let i = 0; i < from.length; at += step) for (let j = 0; j < lines; j++) to[at + j] = from[i++];
}

/** Writes a matrix of `lines` rows into one of `rows` rows, from row `at` down. */
function copyRows(to: AnyVector, at: number, rows: number, from: AnyVector, lines: number): void {
  if (to.type === "double" && lines < 48) scatterDoubles(to.data, at, rows, (from as typeof to).data, lines);
  else if ((to.type === "integer" || to.type === "logical") && lines < 48) {
    scatterIntegers(to.data, at, rows, (from as typeof to).data, lines);
  } else if (to.type === "character" && lines === 1) {
    for (let i = 0, data = to.data; i < from.length; i++) {
      data[at + i * rows] = r.getStringElement(from as typeof to, i);
    }
  } else for (let start = 0; start < from.length; start += lines, at += rows) copyRange(to, at, from, start, lines);
}

const LONGEST_LABEL = 10;

function labelFor(dots: r.Dots, i: number, deparseLevel: number): string {
  if (dots.names !== null && dots.names[i] !== "") return dots.names[i];
  const expr = r.expressionOf(dots.items[i]);
  if (expr.type === "symbol") return deparseLevel > 0 ? expr.name : "";
  if (deparseLevel !== 2) return "";
  const lines = r.asCharacter(r.callNamed(".deparse_label", [r.list([expr])])), first = r.stringAt(lines, 0) ?? "NA";
  return first.length > LONGEST_LABEL || lines.length > 1 ? `${first.slice(0, LONGEST_LABEL)}...` : first;
}

function bindDimnames(
  dots: r.Dots,
  values: readonly RValue[],
  lines: readonly number[],
  total: number,
  length: number,
  axis: Axis,
  deparseLevel: number,
): RValue {
  let labels: StringElement[] | null = null, ofMatrix: RValue = NULL, ofVector: RValue = NULL, at = 0;
  for (let i = 0; i < values.length; at += lines[i++]) {
    if (matrixDim(values[i]) !== null) {
      const dimnames = r.dimnamesOf(values[i])?.data, own = dimnames?.[axis];
      if (dimnames !== undefined && ofMatrix === NULL) ofMatrix = dimnames[1 - axis];
      if (own?.type !== "character") continue;
      labels ??= r.newArray<StringElement>(total, "");
      for (let j = 0, from = own.data; j < from.length; j++) labels[at + j] = from[j];
    } else if (lines[i] > 0) {
      const label = labelFor(dots, i, deparseLevel), names = r.isVector(values[i]) ? r.namesOf(values[i]) : null;
      if (label !== "") (labels ??= r.newArray<StringElement>(total, ""))[at] = label;
      if (ofVector === NULL && names?.length === length && length > 0) ofVector = r.characterVector(names.slice());
    }
  }
  const across = ofMatrix === NULL ? ofVector : ofMatrix, along = labels === null ? NULL : r.characterVector(labels);
  if (across === NULL && along === NULL && length > 0) return NULL;
  return r.list(axis === 1 ? [across, along] : [along, across]);
}

function bind(dots: r.Dots, values: readonly RValue[], axis: Axis, deparseLevel: number): RValue {
  const type = combinedType(values);
  if (type === undefined) return NULL;
  if (type === "expression") throw new RError(`cannot create a matrix from type '${type}'`);
  const length = lineLength(values, axis);
  // Empty vectors give a line only when nothing has anything to put in one.
  const keepsEmpty = length === 0 && values.every((x) => matrixDim(x) !== null || itemCount(x) === 0);
  const lines = new Array<number>(values.length);
  let total = 0;
  for (let i = 0; i < values.length; i++) {
    const dim = matrixDim(values[i]);
    total += lines[i] = dim !== null ? dim[axis] : keepsEmpty || itemCount(values[i]) > 0 ? 1 : 0;
  }
  const result = r.allocVector(type, total * length);
  for (let i = 0, at = 0; i < values.length; at += lines[i++]) {
    const size = lines[i] * length, value = values[i];
    if (size === 0) continue;
    let part: AnyVector = value.type === type
      ? value as AnyVector
      : r.isVector(value)
      ? r.coerce(value, type)
      : r.list([value]);
    if (part.length !== size) part = recycled(part, size);
    if (axis === 1) copyRange(result, at * length, part, 0, size);
    else copyRows(result, at, total, part, lines[i]);
  }
  const extents = r.newIntegers(2);
  extents[axis] = total;
  extents[1 - axis] = length;
  r.setAttr(result, "dim", r.integerVector(extents));
  return r.setAttr(result, "dimnames", bindDimnames(dots, values, lines, total, length, axis, deparseLevel));
}

/** The first method that any argument has. S4 arguments with none go to the methods package. */
function bindMethod(generic: string, values: readonly RValue[], env: r.Environment): RValue | undefined {
  for (const value of values) {
    if (!r.isObject(value)) continue;
    for (const name of r.dispatchClassOf(value)) {
      const method = r.findMethod(generic, name, env);
      if (method !== undefined) return method;
    }
  }
  return s4Fallback(generic, values);
}

function s4Fallback(generic: string, values: readonly RValue[]): RValue | undefined {
  return values.some(r.isS4) ? r.namespaceOf("methods").get(generic) : undefined;
}

for (const [generic, axis] of [["rbind", 0], ["cbind", 1]] as const) {
  builtin(
    generic,
    "..., deparse.level = 1",
    [arg.lazyDots, arg.optional(arg.value), arg.callerEnv],
    (dots, level, env) => {
      const deparseLevel = level ?? r.double(1);
      const values = dots.items.map(r.forceArgument), empty = values.indexOf(r.MISSING_ARG);
      if (empty >= 0) throw missingArgumentError("");
      const method = bindMethod(generic, values, env);
      if (method === undefined || !r.isFunction(method)) return bind(dots, values, axis, r.firstInteger(deparseLevel));
      const call = r.makeCall(generic, [r.symbol("deparse.level"), r.DOTS_SYMBOL]);
      if (level === undefined && method !== s4Fallback(generic, values)) {
        return r.applyFunction(method, [...dots.items], dots.names, call, env);
      }
      const names = [
        "deparse.level",
        ...dots.names ?? values.map(() => ""),
      ];
      return r.applyFunction(method, [deparseLevel, ...dots.items], names, call, env);
    },
  );
}
