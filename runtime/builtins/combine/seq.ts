/** `seq.default` and `seq.int`, which give the same numbers and differ in when they store them as integers. */
import * as r from "../../api.ts";
import { arg, builtin, MAX_INTEGER, NULL, primitive, RError, type RValue } from "../../api.ts";
import { dispatchedLength } from "../attributes/shape.ts";
import { colon } from "./ranges.ts";

type Given = RValue | undefined;

function isWhole(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) <= MAX_INTEGER;
}

function storesIntegers(x: Given): boolean {
  return x !== undefined && (x.type === "integer" || x.type === "logical");
}

function progression(first: number, step: number, length: number, asIntegers: boolean): r.NumericVector {
  if (asIntegers && isWhole(first) && (length < 2 || (isWhole(step) && isWhole(first + (length - 1) * step)))) {
    if (Math.abs(step) === 1) return r.sequence(first, length, step < 0);
    const result = r.allocInteger(length), data = result.data;
    for (let i = 0; i < length; i++) data[i] = i === 0 ? first : first + i * step;
    return result;
  }
  const result = r.allocDouble(length), data = result.data;
  for (let i = 0; i < length; i++) data[i] = first + i * step;
  return result;
}

function single(x: RValue, name: string): number {
  if (r.lengthOf(x) !== 1) throw new RError(`'${name}' must be of length 1`);
  return r.firstDouble(x);
}

function finite(x: RValue, name: string): number {
  const value = single(x, name);
  if (!Number.isFinite(value)) throw new RError(`'${name}' must be a finite number`);
  return value;
}

function wantedLength(lengthOut: Given, along: Given): number | undefined {
  if (along !== undefined) return dispatchedLength(along);
  if (lengthOut === undefined || lengthOut === NULL) return undefined;
  if (r.lengthOf(lengthOut) > 1) r.warn("first element used of 'length.out' argument");
  const length = r.firstDouble(lengthOut);
  if (!(length >= 0 && length < Infinity)) throw new RError("'length.out' must be a non-negative number");
  return Math.ceil(length);
}

function byStep(from: Given, to: Given, by: Given, isPrimitive: boolean): RValue {
  const first = from === undefined ? 1 : finite(from, "from"), last = to === undefined ? 1 : finite(to, "to");
  if (by === undefined) return colon(first, last);
  const step = single(by, "by"), span = last - first, start = from?.type === "character" ? undefined : from;
  if (span === 0 && last === 0) return to ?? r.double(last);
  const steps = Number.isFinite(span) ? span / step : last / step - first / step;
  if (!Number.isFinite(steps)) {
    if (span === 0 && step === 0) return start ?? r.double(first);
    throw new RError("invalid '(to - from)/by'");
  }
  if (steps < 0) throw new RError("wrong sign in 'by' argument");
  if (steps > MAX_INTEGER) throw new RError("'by' argument is much too small");
  if (isPrimitive && Math.abs(step) === 1) return colon(first, last);
  if (Math.abs(span) / Math.max(Math.abs(first), Math.abs(last)) < 100 * Number.EPSILON) {
    return start ?? r.double(first);
  }
  const asIntegers = storesIntegers(by) && storesIntegers(to) &&
    (from === undefined ? isPrimitive : storesIntegers(from));
  if (asIntegers) return progression(first, step, Math.floor(steps) + 1, true);
  const length = Math.floor(steps + 1e-10) + 1, scale = Number.isFinite(span) ? 1 : 4;
  const result = progression(first / scale, step / scale, length, false), data = result.data;
  if (scale !== 1) { for (let i = 0; i < length; i++) data[i] *= scale; }
  if (step > 0 ? data[length - 1] > last : data[length - 1] < last) data[length - 1] = last;
  return result;
}

function between(first: number, last: number, length: number, asIntegers: boolean): RValue {
  const scale = Number.isFinite(last - first) ? 1 : 4;
  const step = length === 1 ? 0 : (last / scale - first / scale) / (length - 1);
  const result = progression(first / scale, step, length, asIntegers);
  if (result.type !== "double") return result;
  if (scale !== 1) { for (let i = 0; i < length; i++) result.data[i] *= scale; }
  if (length > 1) result.data[length - 1] = last;
  return result;
}

function byLength(from: Given, to: Given, by: Given, length: number, isPrimitive: boolean, isCounted: boolean): RValue {
  const first = from && finite(from, "from"), last = to && finite(to, "to");
  if (length === 0 || (!from && !to && !by)) return r.sequence(1, length);
  if (first !== undefined && last !== undefined) {
    if (by !== undefined) throw new RError("too many arguments");
    return between(
      first,
      last,
      length,
      isPrimitive ||
        (storesIntegers(from) && (length > 2 ? first === last || storesIntegers(to) && isCounted : storesIntegers(to))),
    );
  }
  const step = by === undefined ? 1 : isPrimitive ? finite(by, "by") : single(by, "by");
  const asIntegers = isPrimitive || (storesIntegers(from ?? to) && (by === undefined ? isCounted : storesIntegers(by)));
  if (last === undefined) return progression(first ?? 1, step, length, asIntegers);
  const result = progression(last, -step, length, asIntegers);
  if (result.store === null) return progression(last - (length - 1) * step, step, length, asIntegers);
  result.store.reverse();
  return result;
}

function seq(from: Given, to: Given, by: Given, lengthOut: Given, along: Given, isPrimitive: boolean): RValue {
  if (from !== undefined && !to && !by && !lengthOut && !along) {
    const isCount = (from.type === "double" || from.type === "integer") && from.length === 1 &&
      (isPrimitive || !r.isObject(from) || r.firstLogical(r.callNamed("is.numeric", [from])) === 1);
    return isCount ? colon(1, finite(from, "from")) : r.sequence(1, dispatchedLength(from));
  }
  const length = wantedLength(lengthOut, along);
  if (!isPrimitive && (needsArithmetic(from) || needsArithmetic(to) || needsArithmetic(by))) {
    return r.callNamed(".seq_by_arithmetic", [
      from ?? NULL,
      to ?? NULL,
      by ?? NULL,
      length === undefined ? NULL : r.count(length),
    ]);
  }
  if (length === undefined) return byStep(from, to, by, isPrimitive);
  return byLength(from, to, by, length, isPrimitive, along !== undefined || storesIntegers(lengthOut));
}

function needsArithmetic(x: Given): boolean {
  return x !== undefined && (x.type === "complex" || r.isObject(x));
}

function warnOfExtraArguments({ items, names }: r.Dots, call: r.Call): void {
  const listed = (names ?? []).map((name) => `‘${name}’`).join(", ");
  const place = r.asCharacter(r.list([new r.Call(r.symbol("seq.default"), call.args, call.names)])).data[0];
  r.warn(`In ${place} :\n extra argument${items.length > 1 ? "s" : ""} ${listed} will be disregarded`, NULL);
}

const optional = arg.optional(arg.value);

builtin(
  "seq.default",
  "from = 1, to = 1, by = ((to - from)/(length.out - 1)), length.out = NULL, along.with = NULL, ...",
  [optional, optional, optional, optional, optional, arg.lazyDots, arg.call],
  (from, to, by, lengthOut, along, extra, call) => {
    if (extra.items.length > 0) warnOfExtraArguments(extra, call);
    return seq(from, to, by, lengthOut, along, false);
  },
);

primitive(
  "seq.int",
  "from, to, by, length.out, along.with, ...",
  [optional, optional, optional, optional, optional, arg.dots],
  (from, to, by, lengthOut, along, extra) => {
    if (from !== undefined && r.isObject(from)) {
      const given = Object.entries({ "": from, to, by, "length.out": lengthOut, "along.with": along })
        .filter((entry): entry is [string, RValue] => entry[1] !== undefined);
      const names = [...given.map((entry) => entry[0]), ...extra.names ?? extra.values.map(() => "")];
      const dispatched = r.tryDispatch("seq", [...given.map((entry) => entry[1]), ...extra.values], names);
      if (dispatched !== undefined) return dispatched;
    }
    return seq(from, to, by, lengthOut, along, true);
  },
);
