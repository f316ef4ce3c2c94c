/**
 * Sums and means with the digits of GNU R's `long double` accumulator. Short sums imitate its every rounding. Long ones
 * use compensated summation, which is as accurate, and fall back on the imitation when the terms all but cancel,
 * because the rounding errors are then what gets printed.
 */
import { isNaReal, NA_INTEGER, naReal } from "../../api.ts";
import { Extended, roundTail, SUM_SCALE, sumError, tailShift } from "../arithmetic/extended.ts";

const LONGEST_IMITATED = 512;
const LONGEST_TERM_BY_TERM = 1 << 15;
const CANCELLATION = 1e-6;

/** What the last call of `sumDoubles` or `sumIntegers` found. */
export const total = new Extended();

function imitatedSum(data: Float64Array, start: number, end: number, step: number): void {
  let head = 0, tail = 0;
  for (let i = start; i < end; i += step) {
    const value = data[i], sum = head + value;
    tail += sumError(head, value, sum);
    // The shift is nearly always that of the head alone, which the processor can work out ahead of the tail.
    const shift = tailShift(sum);
    tail = shift === tailShift(sum + tail) ? (tail + shift) - shift : roundTail(sum + tail, tail);
    head = sum;
  }
  total.set(head, tail);
}

/** Tells whether the result can be trusted. */
function compensatedSum(data: Float64Array, start: number, end: number): boolean {
  let head = 0, tail = 0, size = 0, i = start;
  if (end - start > LONGEST_TERM_BY_TERM) {
    for (; i + 8 <= end; i += 8) {
      const block = ((data[i] + data[i + 1]) + (data[i + 2] + data[i + 3])) +
        ((data[i + 4] + data[i + 5]) + (data[i + 6] + data[i + 7]));
      const sum = head + block;
      tail += sumError(head, block, sum);
      size += Math.abs(data[i]) + Math.abs(block);
      head = sum;
    }
  }
  for (; i < end; i++) {
    const value = data[i], sum = head + value;
    tail += sumError(head, value, sum);
    size += Math.abs(value);
    head = sum;
  }
  total.set(head, tail === tail ? tail : 0);
  return !(Math.abs(head) < CANCELLATION * size);
}

function sumPresent(data: Float64Array, start: number, end: number, step: number): number {
  let head = 0, tail = 0, count = 0;
  for (let i = start; i < end; i += step) {
    const value = data[i];
    if (value !== value) continue;
    const sum = head + value;
    tail = roundTail(sum, tail + sumError(head, value, sum));
    head = sum;
    count++;
  }
  total.set(head, tail);
  return count;
}

/** Returns the number of terms, or -1 if the result cannot be trusted. */
function compensatedSumOfPresent(data: Float64Array, start: number, end: number): number {
  let head = 0, tail = 0, size = 0, count = 0;
  for (let i = start; i < end; i++) {
    const value = data[i], sum = head + value;
    if (value !== value) continue;
    tail += sumError(head, value, sum);
    size += Math.abs(value);
    head = sum;
    count++;
  }
  total.set(head, tail === tail ? tail : 0);
  return Math.abs(head) < CANCELLATION * size ? -1 : count;
}

/** The sum over `divisor`, computed so that no partial sum overflows. For terms whose plain sum is not finite. */
export function sumScaled(data: Float64Array, start: number, end: number, step: number, skipNa: boolean, divisor = 1) {
  const sum = new Extended();
  for (let i = start; i < end && sum.head === sum.head; i += step) {
    if (!skipNa || data[i] === data[i]) sum.add(data[i] / SUM_SCALE);
  }
  return sum.divide(divisor).value * SUM_SCALE;
}

/** Sets `total` and returns the number of terms. */
export function sumDoubles(data: Float64Array, start: number, end: number, step: number, skipNa: boolean): number {
  const count = accumulateDoubles(data, start, end, step, skipNa);
  if (total.head - total.head !== 0) total.set(sumScaled(data, start, end, step, skipNa));
  return count;
}

function accumulateDoubles(data: Float64Array, start: number, end: number, step: number, skipNa: boolean): number {
  if (skipNa) {
    const count = step === 1 && end - start > LONGEST_TERM_BY_TERM ? compensatedSumOfPresent(data, start, end) : -1;
    return count >= 0 ? count : sumPresent(data, start, end, step);
  }
  if (step !== 1 || end - start <= LONGEST_IMITATED || !compensatedSum(data, start, end)) {
    imitatedSum(data, start, end, step);
  }
  return Math.ceil((end - start) / step);
}

/** Sets `total`, to NaN if an NA is not skipped, and returns the number of terms. */
export function sumIntegers(data: Int32Array, start: number, end: number, step: number, skipNa: boolean): number {
  let sum = 0, count = 0, i = start;
  // Eight at a time while the values are neither negative, as NA is, nor too large for 32-bit sums.
  for (; step === 1 && i + 8 <= end; i += 8, count += 8) {
    const a = data[i], b = data[i + 1], c = data[i + 2], d = data[i + 3];
    const e = data[i + 4], f = data[i + 5], g = data[i + 6], h = data[i + 7];
    if ((a | b | c | d | e | f | g | h) >>> 28 !== 0) break;
    sum += a + b + c + d + e + f + g + h | 0;
  }
  for (; i < end; i += step) {
    const value = data[i];
    if (value !== NA_INTEGER) {
      sum += value;
      count++;
    } else if (!skipNa) {
      total.set(NaN);
      return count;
    }
  }
  total.set(sum);
  return count;
}

/** The NaN that a sum of these elements gives: NA if one of them is. */
export function missingResult(data: Float64Array | Int32Array, start: number, end: number, step: number): number {
  for (let i = start; i < end; i += step) if (data instanceof Int32Array || isNaReal(data[i])) return naReal();
  return NaN;
}

const deviation = new Extended(), correction = new Extended();

/** The mean, refined by a second pass where the first leaves doubt about the last bit. */
export function meanOf(data: Float64Array, start: number, end: number, step: number): number {
  const n = Math.ceil((end - start) / step);
  const trusted = step === 1 && compensatedSum(data, start, end);
  if (!trusted) imitatedSum(data, start, end, step);
  if (total.head !== total.head) return missingResult(data, start, end, step);
  if (!Number.isFinite(total.head)) {
    let scaled = 0;
    for (let i = start; i < end; i += step) scaled += data[i] / n;
    return scaled;
  }
  total.add(0).divide(n);
  if (trusted || n === 0) return total.value;
  correction.set(0);
  for (let i = start; i < end; i += step) {
    deviation.set(data[i]).add(-total.head, -total.tail);
    correction.add(deviation.head, deviation.tail);
  }
  correction.divide(n);
  return total.add(correction.head, correction.tail).value;
}
