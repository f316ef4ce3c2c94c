/** Crossing factors: the kernel of `table`, `tapply`, `interaction` and `aggregate`. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError } from "../../api.ts";

function addOffsets(cells: Int32Array, codes: Int32Array, stride: number): void {
  for (let i = 0; i < cells.length; i++) {
    cells[i] = codes[i] === NA_INTEGER || cells[i] === NA_INTEGER ? NA_INTEGER : cells[i] + (codes[i] - 1) * stride;
  }
}

/** The cell, from 1, of each observation in an array of these extents; NA if any code is NA. */
export function cellNumbers(factors: readonly r.RValue[], extents: ArrayLike<number>): r.IntegerVector {
  const result = r.allocUnset("integer", r.lengthOf(factors[0])), cells = result.data;
  for (let k = 0, stride = 1; k < factors.length; k++) {
    if (k === 0) cells.set(r.asInteger(factors[k]).data);
    else addOffsets(cells, r.asInteger(factors[k]).data, stride);
    stride *= extents[k];
    if (stride > r.MAX_INTEGER) throw new RError("attempt to make a table with >= 2^31 elements");
  }
  return result;
}

builtin(
  ".cellNumbers",
  "codes, extents",
  [arg.value, arg.integers],
  (factors, extents) => cellNumbers(r.elementsOf(factors), extents.data),
);
