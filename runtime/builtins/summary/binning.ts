/** Counting codes and runs, and placing numbers among breaks. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError } from "../../api.ts";

/** How often each code from 1 to `size` occurs. */
export function countsOf(codes: Int32Array, size: number): Int32Array {
  const counts = r.newIntegers(size);
  for (let start = 0; start < codes.length; start += 4096) {
    addCounts(counts, codes, start, Math.min(start + 4096, codes.length));
  }
  return counts;
}

function addCounts(counts: Int32Array, codes: Int32Array, start: number, end: number): void {
  const size = counts.length | 0;
  let i = start;
  // Read as unsigned, NA and the codes below 1 are too large as well.
  for (; i + 4 <= end; i += 4) {
    const a = codes[i] - 1 | 0, b = codes[i + 1] - 1 | 0, c = codes[i + 2] - 1 | 0, d = codes[i + 3] - 1 | 0;
    if (a >>> 0 < size) counts[a]++;
    if (b >>> 0 < size) counts[b]++;
    if (c >>> 0 < size) counts[c]++;
    if (d >>> 0 < size) counts[d]++;
  }
  for (; i < end; i++) if (codes[i] >= 1 && codes[i] <= size) counts[codes[i] - 1]++;
}

builtin("tabulate", "bin, nbins = max(1L, bin, na.rm = TRUE)", [arg.value, arg.optional(arg.value)], (bin, nbins) => {
  if (bin.type !== "integer" && bin.type !== "double") throw new RError("'bin' must be numeric or a factor");
  const codes = r.asInteger(bin).data;
  let size = 1;
  if (nbins === undefined) { for (let i = 0; i < codes.length; i++) size = Math.max(size, codes[i]); }
  else if (r.firstDouble(nbins) > r.MAX_INTEGER) throw new RError("attempt to make a table with >= 2^31 elements");
  else size = r.firstInteger(nbins);
  if (size < 0) throw r.invalidArgument("nbin");
  return r.integerVector(countsOf(codes, size));
});

/** The lengths of the runs of a vector whose element `i + 1` continues a run if `continuesRun[i]` is TRUE. */
function countRunLengths(continuesRun: Int32Array): Int32Array {
  let runCount = 1;
  for (let i = 0; i < continuesRun.length; i++) runCount += +(continuesRun[i] !== 1);
  const lengths = r.newIntegers(runCount);
  lengths[0] = 1;
  for (let i = 0, run = 0; i < continuesRun.length; i++) lengths[run += +(continuesRun[i] !== 1)]++;
  return lengths;
}

builtin(".countRunLengths", "continuesRun", [arg.value], (continuesRun) => {
  return r.integerVector(countRunLengths(r.asInteger(continuesRun).data));
});

/** How many of the sorted breaks are below `value`, or with `strictly` false, no greater than it. */
function breaksBelow(breaks: Float64Array, value: number, strictly: boolean): number {
  // The comparisons are added rather than branched on, since they cannot be predicted.
  let low = 0, count = breaks.length;
  if (count === 0) return 0;
  if (strictly) {
    for (let half; (half = count >> 1) > 0; count -= half) low += half & -+(breaks[low + half - 1] < value);
  } else for (let half; (half = count >> 1) > 0; count -= half) low += half & -+(breaks[low + half - 1] <= value);
  return low + +(strictly ? breaks[low] < value : breaks[low] <= value);
}

builtin(
  "findInterval",
  "x, vec, rightmost.closed = FALSE, all.inside = FALSE, left.open = FALSE, checkSorted = TRUE, checkNA = TRUE",
  [arg.doubles, arg.doubles, arg.flag, arg.flag, arg.flag, arg.flag, arg.flag],
  ({ data }, { data: breaks }, closeOutermost, allInside, leftOpen, checksSorted) => {
    // `checkNA = FALSE` only promises that `x` has no NA, so it cannot change the result.
    const n = breaks.length, result = r.allocInteger(data.length), out = result.data;
    for (let i = 0; checksSorted && i < n; i++) {
      if (!(breaks[i] >= breaks[Math.max(i - 1, 0)])) {
        throw new RError("'vec' must be sorted non-decreasingly and not contain NAs");
      }
    }
    for (let i = 0; i < out.length; i++) {
      const value = data[i];
      let interval = breaksBelow(breaks, value, leftOpen);
      if (value !== value) interval = NA_INTEGER;
      else if (n === 0) interval = 0;
      else if (interval === 0 && (allInside || (closeOutermost && value === breaks[0]))) interval = 1;
      else if (interval === n && (allInside || (closeOutermost && value === breaks[n - 1]))) interval = n - 1;
      out[i] = interval;
    }
    return result;
  },
);

builtin(
  ".bincode",
  "x, breaks, right = TRUE, include.lowest = FALSE",
  [arg.doubles, arg.doubles, arg.flag, arg.flag],
  ({ data }, { data: breaks }, right, includeBorder) => {
    const n = breaks.length, result = r.allocInteger(data.length), out = result.data;
    for (let i = 1; i < n; i++) if (breaks[i - 1] > breaks[i]) throw new RError("'breaks' is not sorted");
    for (let i = 0; i < out.length; i++) {
      const value = data[i];
      let bin = breaksBelow(breaks, value, right);
      if (includeBorder && value === breaks[right ? 0 : n - 1]) bin = right ? 1 : n - 1;
      out[i] = bin >= 1 && bin < n ? bin : NA_INTEGER;
    }
    return result;
  },
);
