/** `cumsum`, `cumprod`, `cummax` and `cummin`. */
import * as r from "../../api.ts";
import { arg, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import { Extended, roundTail, SUM_SCALE, sumError, WideProduct } from "../arithmetic/extended.ts";
import { doubleResult, integerResult } from "../arithmetic/results.ts";

/** Up to this length sums imitate every rounding of a `long double`. */
const LONGEST_IMITATED = 1 << 16;

/** Continues a running sum from `head + tail`, in units in which it cannot overflow. */
function continueScaledSum(
  from: Float64Array,
  to: Float64Array,
  start: number,
  step: number,
  head: number,
  tail: number,
) {
  const sum = new Extended().set(head / SUM_SCALE, tail / SUM_SCALE);
  for (let i = start; i < to.length; i += step) to[i] = sum.add(from[i] / SUM_SCALE).value * SUM_SCALE;
}

function runningSum(from: Float64Array, to: Float64Array, start: number, step: number): void {
  if (step === 1 && to.length > LONGEST_IMITATED) return longRunningSum(from, to);
  let head = 0, tail = 0;
  for (let i = start; i < to.length; i += step) {
    const value = from[i], sum = head + value;
    if (Math.abs(sum) === Infinity) return continueScaledSum(from, to, i, step, head, tail);
    tail += sumError(head, value, sum);
    tail = roundTail(sum + tail, tail);
    head = sum;
    to[i] = tail === tail ? head + tail : head;
  }
}

/** Compensates once per four terms, which leaves each sum within a rounding or two of the exact one. */
function longRunningSum(from: Float64Array, to: Float64Array): void {
  let head = 0, tail = 0, i = 0;
  for (; i + 4 <= to.length; i += 4) {
    const a = from[i], b = a + from[i + 1], c = b + from[i + 2], d = c + from[i + 3], sum = head + d;
    if (sum - sum !== 0) break;
    to[i] = head + (tail + a),
      to[i + 1] = head + (tail + b),
      to[i + 2] = head + (tail + c),
      to[i + 3] = head + (tail + d);
    tail += sumError(head, d, sum);
    head = sum;
  }
  if (i + 4 <= to.length || Math.abs(head) > 1e300) return continueScaledSum(from, to, i, 1, head, tail);
  for (; i < to.length; i++) to[i] = head + (tail += from[i]);
}

function runningIntegerSum(from: Int32Array, to: Int32Array): void {
  for (let i = 0, sum = 0; i < to.length; i++) {
    const value = from[i];
    sum += value;
    if (value === NA_INTEGER || Math.abs(sum) > r.MAX_INTEGER) {
      to.fill(NA_INTEGER, i);
      if (value !== NA_INTEGER) r.warn("integer overflow in 'cumsum'; use 'cumsum(as.numeric(.))'");
      return;
    }
    to[i] = sum;
  }
}

function runningProduct(from: Float64Array, to: Float64Array): void {
  const product = new WideProduct();
  for (let i = 0; i < to.length; i++) {
    const value = from[i];
    product.multiply(value);
    if (Number.isNaN(to[i] = product.value)) return void to.fill(value !== value ? value : NaN, i);
  }
}

function runningComplexProduct(from: Float64Array, to: Float64Array): void {
  for (let i = 0, re = 1, im = 0; i < to.length; i += 2) {
    to[i] = from[i] * re - from[i + 1] * im;
    im = to[i + 1] = from[i] * im + from[i + 1] * re;
    re = to[i];
  }
}

function runningExtreme(from: Float64Array, to: Float64Array, sign: number): void {
  for (let i = 0, best = -sign * Infinity; i < to.length; i++) {
    const value = from[i];
    if (sign * value > sign * best) best = value;
    else if (value !== value) {
      // NA replaces an earlier NaN.
      for (let missing = i; i < to.length; i++) to[i] = from[r.isNaReal(from[i]) ? missing = i : missing];
      return;
    }
    to[i] = best;
  }
}

function runningIntegerExtreme(from: Int32Array, to: Int32Array, sign: number): void {
  for (let i = 0, best = from[0]; i < to.length; i++) {
    const value = from[i];
    if (value === NA_INTEGER) return void to.fill(NA_INTEGER, i);
    if (sign > 0 ? value > best : value < best) best = value;
    to[i] = best;
  }
}

type Scan<Data> = (from: Data, to: Data) => void;

function declare(name: string, doubles: Scan<Float64Array>, integers?: Scan<Int32Array>, complex?: Scan<Float64Array>) {
  primitive(name, "x", [arg.value], (x): RValue => {
    const names = x.attrs?.names ?? (x.attrs?.dim?.length === 1 ? r.namesOf(x) : null);
    let result: RValue;
    if (x.type === "complex") {
      if (complex === undefined) throw new RError(`'${name}' not defined for complex numbers`);
      complex(x.data, (result = r.allocComplex(x.length)).data);
    } else if (integers !== undefined && (x.type === "integer" || x.type === "logical")) {
      integers(x.data, (result = integerResult(x.length, x, x)).data);
    } else {
      const values = r.asDouble(x);
      doubles(values.data, (result = doubleResult(values.length, values, values)).data);
    }
    result.attrs = null;
    return names === null ? result : r.withNames(result, names);
  }, { dispatch: "Math" });
}

declare("cumsum", (from, to) => runningSum(from, to, 0, 1), runningIntegerSum, (from, to) => {
  runningSum(from, to, 0, 2);
  runningSum(from, to, 1, 2);
});
declare("cumprod", runningProduct, undefined, runningComplexProduct);
declare("cummax", (from, to) => runningExtreme(from, to, 1), (from, to) => runningIntegerExtreme(from, to, 1));
declare("cummin", (from, to) => runningExtreme(from, to, -1), (from, to) => runningIntegerExtreme(from, to, -1));
