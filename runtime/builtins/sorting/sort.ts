/** `sort.int`, and selection for partial sorting. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";
import { fromOne, isMissingAt, type Sortable, sortedPositions } from "./keys.ts";
import { ranksOf } from "./order.ts";
import { gatherPresent } from "../subset/transfer.ts";
import { sortedByCounting } from "./radix.ts";

/** Hoare's FIND: puts element `k` of `values[low..high]` in its sorted place. `companion` is moved in step. */
export function select(values: Float64Array, low: number, high: number, k: number, companion?: Int32Array): void {
  while (low < high) {
    const pivot = values[k];
    let i = low, j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (pivot < values[j]) j--;
      if (i > j) break;
      const value = values[i];
      values[i] = values[j];
      values[j] = value;
      if (companion !== undefined) {
        const position = companion[i];
        companion[i] = companion[j];
        companion[j] = position;
      }
      i++;
      j--;
    }
    if (j < k) low = i;
    if (k < i) high = j;
  }
}

function selectAll(values: Float64Array, low: number, high: number, places: Int32Array, companion: Int32Array): void {
  if (places.length === 0 || high <= low) return;
  const middle = Math.max(0, places.findLastIndex((place) => place - 1 <= (low + high) >> 1)), k = places[middle] - 1;
  select(values, low, high, k, companion);
  selectAll(values, low, k - 1, places.subarray(0, middle), companion);
  selectAll(values, k + 1, high, places.subarray(middle + 1), companion);
}

function partialPositions(x: Sortable, partial: RValue, naLast: number): Int32Array {
  const keys = r.isNumeric(x) ? r.asDouble(x).data : ranksOf(x, "min");
  const values = r.newDoubles(x.length), present = r.newIntegers(x.length), missing: number[] = [];
  let n = 0;
  for (let i = 0; i < x.length; i++) {
    if (isMissingAt(x, i)) missing.push(i);
    else values[n] = keys[i], present[n++] = i;
  }
  if (!r.asDouble(partial).data.every(Number.isFinite)) throw new RError("non-finite 'partial'");
  const places = r.asInteger(partial).data.slice().sort();
  if (places.length > 10) return sortedPositions(x, false, naLast);
  for (const place of places) if (place < 1 || place > n) throw new RError(`index ${place} outside bounds`);
  selectAll(values, 0, n - 1, places, present);
  if (naLast === NA_INTEGER) return present.subarray(0, n);
  if (naLast === 0) present.copyWithin(missing.length, 0, n);
  present.set(missing, naLast === 0 ? 0 : n);
  return present;
}

function sortInternal(
  x: RValue,
  partial: RValue,
  naLast: number,
  decreasing: number,
  method = "auto",
  withIndex = false,
): RValue {
  if (x.type === "NULL") return x;
  if (decreasing === NA_INTEGER) throw new RError("'decreasing' elements must be TRUE or FALSE");
  if (withIndex && r.isFactor(x) && method !== "radix") throw new RError("'index.return' only for non-factors");
  if (!r.isAtomic(x)) throw new RError("'x' must be atomic");
  if (x.type === "raw") throw new RError("raw vectors cannot be sorted");
  if (partial.type !== "NULL") {
    if (method === "radix") throw new RError("'partial' sorting not supported by radix method");
    if (decreasing || withIndex || r.isFactor(x)) throw new RError("unsupported options for partial sorting");
    return gatherPresent(x, partialPositions(x, partial, naLast));
  }
  const counted = x.type === "integer" && x.attrs === null && !withIndex && sortedByCounting(x.data, decreasing !== 0);
  if (counted) return r.integerVector(counted);
  let positions = sortedPositions(x, decreasing !== 0, naLast, method === "radix");
  const sorted = gatherPresent(x, positions), names = r.namesOf(x);
  if (names !== null) r.withNames(sorted, r.gather(r.characterVector(names as r.StringElement[]), positions));
  if (r.isFactor(x)) r.setAttr(r.setAttr(sorted, "levels", r.getAttr(x, "levels")), "class", r.getAttr(x, "class"));
  if (!withIndex) return r.recycle(positions), sorted;
  if (positions.length < x.length) {
    // The index refers to the vector without its missing values.
    positions = sortedPositions(r.gather(x, positions.sort()), decreasing !== 0, naLast, method === "radix");
  }
  return r.namedList({ x: sorted, ix: fromOne(positions) });
}

builtin(
  "sort.int",
  'x, partial = NULL, na.last = NA, decreasing = FALSE, method = c("auto", "shell", "quick", "radix"), ' +
    "index.return = FALSE",
  [
    arg.value,
    arg.value,
    arg.logical,
    arg.logical,
    arg.optional(arg.choice("auto", "shell", "quick", "radix")),
    arg.flag,
  ],
  sortInternal,
);
