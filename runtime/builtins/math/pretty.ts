/** Round numbers that cover a range, by the rules of `?pretty`. */
import { warn } from "../../api.ts";
import { generalText } from "../format/decimal.ts";

export interface PrettyOptions {
  intervals: number;
  fewest: number;
  shrink: number;
  highBias: number;
  fiveBias: number;
  correction: number;
  smallest: number;
}

const EPSILON = 2 ** -52, SLACK = 1e-10, TINY = 2 ** -1022;

function cellSize(low: number, high: number, options: PrettyOptions): [cell: number, small: boolean] {
  const { intervals, fewest, highBias, fiveBias } = options, size = Math.max(Math.abs(low), Math.abs(high));
  const bias = 1 + (fiveBias >= 1.5 * highBias + 0.5 ? 1 / (1 + highBias) : 1.5 / (1 + fiveBias));
  const small = size === 0 || high - low < size * (bias * Math.max(1, intervals) * EPSILON) * 3, parts = intervals || 1;
  const cell = small
    ? (size > 10 ? 9 + size / 10 : size || 1) * options.shrink / Math.max(fewest, 1)
    : (high - low < Infinity ? (high - low) / parts : high / parts - low / parts);
  const limited = Math.min(Math.max(cell, options.smallest * TINY || Number.MIN_VALUE), Number.MAX_VALUE / 1.25);
  if (limited !== cell) {
    const [given, used] = [generalText(cell, 3, false), generalText(limited, 6, false)];
    warn(
      `R_pretty(): very ${limited > cell ? "small" : "large"} range 'cell'=${given}, ${
        limited > cell ? "in" : "de"
      }creased to ${used}`,
    );
  }
  return [limited, small];
}

/** The breakpoints are the multiples of `unit` from `first` to `last`. */
export function prettyRange(low: number, high: number, options: PrettyOptions) {
  const [cell, small] = cellSize(low, high, options), base = Number(`1e${Math.floor(Math.log10(cell))}`);
  let unit = base;
  for (const [factor, bias] of [[2, options.highBias], [5, options.fiveBias], [10, options.highBias]]) {
    if (!(factor * base - cell < bias * (cell - unit))) break;
    unit = factor * base;
  }
  let first = Math.floor(low / unit + 1e-7), last = Math.ceil(high / unit - 1e-7) + 0;
  if (options.correction > (small ? 1 : 0)) {
    low = low === 0 ? -Math.min(TINY, unit) : low * (1 - EPSILON);
    high = high === 0 ? Math.min(TINY, unit) : high * (1 + EPSILON);
  }
  while (first * unit > low + SLACK * unit) first--;
  while (last * unit < high - SLACK * unit) last++;
  if (!Number.isFinite(first * unit)) first++;
  if (!Number.isFinite(last * unit)) last--;
  const lacking = Math.max(0, options.fewest - (last - first)), half = lacking >> 1;
  const before = first >= 0 && last >= 0 ? lacking - half : half;
  [first, last] = [first - before, last + lacking - before];
  return { unit, first, last, low: Math.min(first * unit, low), high: Math.max(last * unit, high) };
}
