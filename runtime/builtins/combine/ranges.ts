/** Sequences that count in ones. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import { environmentVariable } from "../../host/process_state.ts";
import { dispatchedLength } from "../attributes/shape.ts";

/** `from:to` for numbers that are not NA. */
export function colon(from: number, to: number): r.IntegerVector | r.DoubleVector {
  const span = Math.abs(to - from);
  if (!(span < 2 ** 52)) throw new RError("result would be too long a vector");
  // An end that rounding has left just short still counts.
  const length = Math.floor(span + 1 + 2 ** -23);
  if (Number.isInteger(from)) return r.sequence(from, length, from > to);
  const result = r.allocDouble(length), data = result.data, step = from > to ? -1 : 1;
  for (let i = 0; i < length; i++) data[i] = from + i * step;
  return result;
}

function crossedFactors(a: r.IntegerVector, b: r.IntegerVector): RValue {
  if (a.length !== b.length) throw new RError("unequal factor lengths");
  const outer = r.asCharacter(r.getAttr(a, "levels")).data, inner = r.asCharacter(r.getAttr(b, "levels")).data;
  const codes = a.data.map((code, i) => {
    return code === NA_INTEGER || b.data[i] === NA_INTEGER ? NA_INTEGER : (code - 1) * inner.length + b.data[i];
  });
  const levels = outer.flatMap((first) => inner.map((second) => `${first ?? "NA"}:${second ?? "NA"}`));
  return r.withClass(r.setAttr(r.integerVector(codes), "levels", r.characterVector(levels)), "factor");
}

primitive(":", "from, to", [arg.value, arg.value], (from, to) => {
  if (r.isFactor(from) && r.isFactor(to)) return crossedFactors(from as r.IntegerVector, to as r.IntegerVector);
  const fromLength = r.lengthOf(from), toLength = r.lengthOf(to);
  if (fromLength === 0 || toLength === 0) throw new RError("argument of length 0");
  if (
    (fromLength > 1 || toLength > 1) && /^(true|t|yes|1)$/i.test(environmentVariable("_R_CHECK_LENGTH_COLON_") ?? "")
  ) {
    throw new RError("numerical expression has length > 1");
  }
  if (fromLength > 1) r.warn(`numerical expression has ${fromLength} elements: only the first used`);
  if (toLength > 1) r.warn(`numerical expression has ${toLength} elements: only the first used`);
  const first = r.firstDouble(from), last = r.firstDouble(to);
  if (first !== first || last !== last) throw new RError("NA/NaN argument");
  return colon(first, last);
});

primitive("seq_len", "length.out", [arg.value], (lengthOut) => {
  if (r.lengthOf(lengthOut) !== 1) r.warn("first element used of 'length.out' argument");
  const length = r.firstDouble(lengthOut);
  if (!(length >= 0 && length < Infinity)) throw new RError("argument must be coercible to non-negative integer");
  if (length >= 2 ** 52) throw new RError("result would be too long a vector");
  return r.sequence(1, Math.floor(length));
});

primitive("seq_along", "along.with", [arg.value], (x) => r.sequence(1, dispatchedLength(x)));

builtin(
  "sequence.default",
  "nvec, from = 1L, by = 1L, ...",
  [arg.integers, arg.integers, arg.integers, arg.dots],
  ({ data: lengths }, { data: starts }, { data: steps }, extra) => {
    // `recycle` is an argument of R 4.6.
    const recycle = extra.values[extra.names?.indexOf("recycle") ?? -1];
    if (recycle !== undefined && r.firstLogical(recycle) === 1 && lengths.length > 0) {
      const counts = lengths;
      lengths = r.newIntegers(Math.max(counts.length, starts.length, steps.length)).map((_, i) =>
        counts[i % counts.length]
      );
    }
    if (lengths.length > 0 && starts.length === 0) throw new RError("'from' has length 0, but not 'lengths'");
    if (lengths.length > 0 && steps.length === 0) throw new RError("'by' has length 0, but not 'lengths'");
    let total = 0;
    for (let i = 0; i < lengths.length; i++) {
      if (lengths[i] < 0) throw new RError("'lengths' must be a vector of non-negative integers");
      total += lengths[i];
    }
    const result = r.allocInteger(total), data = result.data;
    for (let i = 0, at = 0; i < lengths.length; i++) {
      const length = lengths[i], start = starts[i % starts.length], step = steps[i % steps.length];
      if (length > 0 && start === NA_INTEGER) throw new RError("'from' contains NAs");
      if (length > 1 && step === NA_INTEGER) throw new RError("'by' contains NAs");
      if (length > 1 && Math.abs(start + (length - 1) * step) > r.MAX_INTEGER) {
        throw new RError(
          `'from[${i + 1}] + (nvec[${i + 1}] - 1) * by[${i + 1}]' results in NAs produced by integer overflow`,
        );
      }
      for (let j = 0, value = start; j < length; j++, value += step) data[at++] = value;
    }
    return result;
  },
);
