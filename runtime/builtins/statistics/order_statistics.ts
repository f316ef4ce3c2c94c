/** Order statistics of plain numbers by selection, for `median` and `quantile`. */
import * as r from "../../api.ts";
import { arg } from "../../api.ts";

const builtin = r.builtinsOf("stats");

const LONGEST_SORTED = 32, DEEPEST = 100;

/** Moves the values below `pivot`, or up to it, to the front, with no branch that depends on them. */
function partition(values: Float64Array, start: number, end: number, pivot: number, inclusive: boolean): number {
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[start];
    values[start] = value;
    start += inclusive ? +(value <= pivot) : +(value < pivot);
  }
  return start;
}

/** Puts in their sorted places the elements at `places`, which count from 1. */
function selectAll(values: Float64Array, start: number, end: number, places: Int32Array, depth = 0): void {
  const wanted = places.filter((place) => place > start && place <= end), quarter = (end - start) >> 2;
  if (wanted.length === 0) return;
  if (end - start <= LONGEST_SORTED || depth > DEEPEST) return void values.subarray(start, end).sort();
  const a = values[start + quarter], b = values[start + 2 * quarter], c = values[start + 3 * quarter];
  const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c)),
    split = partition(values, start, end, pivot, false);
  selectAll(values, start, split, wanted, depth + 1);
  // A pivot that is the least value splits nothing off, so its equals are set aside.
  selectAll(values, split > start ? split : partition(values, start, end, pivot, true), end, wanted, depth + 1);
}

/** `sort(x)[ranks]` for numbers with no missing value. */
builtin("selectRanks", "x, ranks", [arg.value, arg.integers], (x, ranks) => {
  const values = r.newDoubles(r.lengthOf(x), false), result = r.allocDouble(ranks.length), places = ranks.data;
  values.set((x as r.NumericVector).data);
  if (places.length > 256 || values.length <= LONGEST_SORTED) values.sort();
  else selectAll(values, 0, values.length, places);
  for (let i = 0; i < places.length; i++) result.data[i] = values[places[i] - 1] ?? r.naReal();
  r.recycle(values);
  return r.coerce(result, (x as r.NumericVector).type);
});
