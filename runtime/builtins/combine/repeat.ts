/** Repeating and reversing. */
import * as r from "../../api.ts";
import { type AnyVector, arg, builtin, NULL, primitive, RError, type RValue } from "../../api.ts";
import { namesValue } from "../attributes/shape.ts";
import { extractSelection, subsetOf } from "../subset/extract.ts";
import { run, select, selectionOf } from "../subset/selection.ts";
import { copyRange, take } from "../subset/transfer.ts";

/** A fresh vector of `length` elements that cycles through those of `x`, or of NA if it has none. */
export function recycled<V extends AnyVector>(x: V, length: number): V;
export function recycled(x: AnyVector, length: number): AnyVector {
  const n = x.length;
  if (length <= n || n === 0) return take(x, run(0, length));
  if (x.type === "character" || r.isListLike(x)) {
    const from: readonly (RValue | r.StringElement)[] = x.data, to = r.newArray(length, from[0]);
    if (n > 1) { for (let i = 0, j = 0; i < length; i++, j = j + 1 === n ? 0 : j + 1) to[i] = from[j]; }
    return x.type === "character" ? r.characterVector(to as r.StringElement[]) : r.listOfType(x.type, to as RValue[]);
  }
  const result = r.allocVector(x.type, length);
  if (n === 1 && r.isNumeric(x)) {
    const value = r.numberAt(x, 0);
    if (!Object.is(value, 0)) result.data.fill(value);
    return result;
  }
  copyRange(result, 0, x, 0, n);
  for (let filled = n; filled < length; filled *= 2) {
    copyRange(result, filled, result, 0, Math.min(filled, length - filled));
  }
  return result;
}

/** Each element of `x` in turn, as often as `counts` says; one count serves for all. */
function repeatedEach(x: AnyVector, counts: Float64Array, total: number): AnyVector {
  const positions = r.newIntegers(total), step = counts.length === 1 ? 0 : 1;
  for (let i = 0, at = 0; at < total; i++) {
    for (const end = Math.min(total, at + Math.trunc(counts[i * step])); at < end;) positions[at++] = i + 1;
  }
  return take(x, selectionOf(positions, x.length));
}

function repeatedTimes(x: AnyVector, times: RValue, complaint: string): AnyVector {
  if (r.lengthOf(times) !== 1 && r.lengthOf(times) !== x.length) throw new RError(complaint);
  if (r.lengthOf(times) === 1) {
    const count = Math.trunc(r.numberAt(r.asDouble(times), 0));
    if (!(count >= 0 && count * x.length < 2 ** 52)) throw new RError(complaint);
    return recycled(x, Math.abs(count) * x.length);
  }
  const counts = r.asDouble(times).data;
  let total = 0;
  for (let i = 0; i < counts.length; i++) {
    if (!(counts[i] > -1 && counts[i] < Infinity)) throw new RError(complaint);
    total += Math.trunc(counts[i]);
  }
  return repeatedEach(x, counts, total);
}

function repeated(x: AnyVector, times: RValue | undefined, length: number, each: number): AnyVector {
  if (each !== 1 && x.length > 0) {
    if (each === 0 && length > 0) throw r.invalidArgument("each");
    x = repeatedEach(x, r.double(each).data, length < 0 ? x.length * each : Math.min(length, x.length * each));
    if (length < 0 ? times === undefined : length === x.length) return x;
  }
  if (length >= 0 || times === undefined) return recycled(x, length >= 0 ? length : x.length);
  return repeatedTimes(x, times, "invalid 'times' argument");
}

function countOption(value: RValue | undefined, name: string, fallback: number): number {
  if (value === undefined) return fallback;
  const count = r.firstDouble(value);
  if (count <= -1 && count > -Infinity) throw r.invalidArgument(name);
  if (r.lengthOf(value) !== 1) r.warn(`first element used of '${name}' argument`);
  return Number.isFinite(count) ? Math.abs(Math.trunc(count)) : fallback;
}

function replicable(x: RValue): AnyVector {
  if (x.type === "pairlist") throw new RError("replication of pairlists is defunct");
  if (!r.isVector(x)) throw new RError(`attempt to replicate an object of type '${r.getTypeName(x)}'`);
  return x;
}

function keepFactor(result: AnyVector, x: RValue): AnyVector {
  if (!r.isFactor(x)) return result;
  r.withClass(result, ...r.hasClass(x, "ordered") ? ["ordered", "factor"] : ["factor"]);
  return r.setAttr(result, "levels", r.getAttr(x, "levels"));
}

const optional = arg.optional(arg.value);

primitive(
  "rep",
  "x, times, length.out, each, ...",
  [optional, optional, optional, optional, arg.ignoredDots],
  (x = NULL, times, lengthOut, eachGiven) => {
    const length = countOption(lengthOut, "length.out", -1), each = countOption(eachGiven, "each", 1);
    if (x === NULL && length > 0) r.warn("'x' is NULL so the result will be NULL");
    if (x === NULL || (r.isVector(x) && x.length === 0 && length <= 0)) return x;
    const result = repeated(replicable(x), times, length, each);
    if (x.attrs === null) return result;
    const names = namesValue(x);
    if (names.type === "character") {
      r.setAttr(result, "names", names.length > 0 ? repeated(names, times, length, each) : r.allocCharacter(length));
    }
    return r.isS4(x) ? r.setS4(r.setAttr(result, "class", r.getAttr(x, "class")), true) : keepFactor(result, x);
  },
  { dispatch: "internal" },
);

builtin("rep_len", "x, length.out", [arg.value, arg.value], (x, lengthOut) => {
  if (r.isObject(x)) {
    const args = [x, lengthOut], names = ["", "length.out"];
    const dispatched = r.tryDispatch("rep_len", args, names) ?? r.tryDispatch("rep", args, names);
    if (dispatched !== undefined) return dispatched;
  }
  if ((!r.isVector(x) && x !== NULL) || x.type === "pairlist") throw new RError("attempt to replicate non-vector");
  const length = r.lengthOf(lengthOut) === 1 ? Math.trunc(r.firstDouble(lengthOut)) : NaN;
  if (!(length >= 0 && length < 2 ** 52)) throw new RError("invalid 'length.out' value");
  if (x !== NULL) return keepFactor(recycled(replicable(x), Math.abs(length)), x);
  if (length > 0) throw new RError("cannot replicate NULL to a non-zero length");
  return NULL;
});

builtin("rep.int", "x, times", [arg.value, arg.value], (x, times) => {
  const dispatched = r.isObject(x)
    ? r.tryDispatch("rep.int", [x, times]) ?? r.tryDispatch("rep", [x, times])
    : undefined;
  if (dispatched !== undefined) return dispatched;
  if (!r.isVector(times)) throw new RError("invalid type passed to 'times'");
  return x === NULL ? NULL : keepFactor(repeatedTimes(replicable(x), times, "invalid 'times' value"), x);
});

builtin("rev.default", "x", [arg.value], (x) => {
  if (r.isObject(x) || !r.isVector(x) || x.type === "pairlist") {
    const length = r.firstDouble(r.callNamed("length", [x]));
    return length === 0 ? x : subsetOf(x, r.sequence(length, length, true));
  }
  if (x.length === 0) return x;
  if (x.attrs !== null) return extractSelection(x, select(r.sequence(x.length, x.length, true), x.length, null));
  if (x.store === null && x.type === "integer") {
    return r.sequence(r.numberAt(x, x.length - 1), x.length, !(x.flags & r.DESCENDING));
  }
  if (x.type === "complex") return take(x, select(r.sequence(x.length, x.length, true), x.length, null));
  const result = r.clone(x);
  (result.data as { reverse(): unknown }).reverse();
  return result;
});
