/** `max.col`. */
import * as r from "../../api.ts";
import { arg, builtin } from "../../api.ts";

/** Under random tie-breaking, entries tie if they differ by less than this share of the row's largest magnitude. */
const TIE_TOLERANCE = 1e-5;

function randomMaximum(row: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < row.length; i++) if (Number.isFinite(row[i])) largest = Math.max(largest, Math.abs(row[i]));
  const tolerance = TIE_TOLERANCE * largest;
  let best = 0;
  for (let i = 1, record = row[0], ties = 1; i < row.length; i++) {
    if (row[i] > record + tolerance) {
      record = row[best = i];
      ties = 1;
    } else if (
      row[i] >= record - tolerance && ++ties * r.firstDouble(r.callNamed("stats::runif", [r.integer(1)])) < 1
    ) {
      best = i;
    }
  }
  return best;
}

function orderedMaximum(row: Float64Array, prefersLast: boolean): number {
  let best = 0;
  for (let i = 1; i < row.length; i++) if (row[i] > row[best] || (prefersLast && row[i] === row[best])) best = i;
  return best;
}

builtin(
  "max.col",
  'm, ties.method = c("random", "first", "last")',
  [arg.value, arg.choice("random", "first", "last")],
  (given, ties) => {
    const m = r.callNamed("as.matrix", [given]), [rows, columns] = r.dimOf(m)!, data = r.asDouble(m).data;
    const result = r.allocInteger(rows), row = r.newDoubles(columns);
    for (let i = 0; i < rows; i++) {
      let isMissing = false;
      for (let j = 0; j < columns; j++) if (Number.isNaN(row[j] = data[i + j * rows])) isMissing = true;
      if (isMissing) result.data[i] = r.NA_INTEGER;
      else result.data[i] = 1 + (ties === "random" ? randomMaximum(row) : orderedMaximum(row, ties === "last"));
    }
    return result;
  },
);
