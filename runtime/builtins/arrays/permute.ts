/** Transposing and permuting dimensions. */
import * as r from "../../api.ts";
import { type AnyVector, arg, builtin, NULL, RError, type RValue, setAttr } from "../../api.ts";
import { namesValue } from "../attributes/shape.ts";
import { selectionOf } from "../subset/selection.ts";
import { slice, take } from "../subset/transfer.ts";

/** Square tiles of this side keep both matrices in the cache. */
const TILE = 32;

function transposeNumbers<A extends Float64Array | Int32Array>(to: A, from: A, rows: number, columns: number): void {
  for (let left = 0; left < columns; left += TILE) {
    const right = Math.min(left + TILE, columns);
    for (let row = 0; row < rows; row++) {
      for (let column = left; column < right; column++) to[row * columns + column] = from[column * rows + row];
    }
  }
}

/** Where each cell of the permuted array lies in the original, from 1. */
function permutedPositions(dim: ArrayLike<number>, order: readonly number[], size: number): Int32Array {
  const positions = r.newIntegers(size), strides = [1];
  if (size === 0) return positions;
  for (let axis = 1; axis < dim.length; axis++) strides.push(strides[axis - 1] * dim[axis - 1]);
  positions[0] = 1;
  let filled = 1;
  for (const axis of order) {
    const end = filled * dim[axis], stride = strides[axis];
    for (let i = filled; i < end; i++) positions[i] = positions[i - filled] + stride;
    filled = end;
  }
  return positions;
}

/** The elements of the transpose of a `rows` by `columns` matrix, with no attributes. */
export function transposed(x: AnyVector, rows: number, columns: number): AnyVector {
  if (rows === 1 || columns === 1) return slice(x, 0, x.length);
  if (!r.isNumeric(x)) return take(x, selectionOf(permutedPositions([rows, columns], [1, 0], x.length), x.length));
  const result = r.allocUnset(x.type, x.length);
  transposeNumbers(result.data, x.data, rows, columns);
  return result;
}

function reordered<V extends AnyVector>(x: V, order: readonly number[]): V {
  const names = x.attrs?.names;
  return r.withNames(r.gather(x, order), names ? r.gather(names, order) : null);
}

builtin("t.default", "x", [arg.value], (x) => {
  const dim = r.dimOf(x);
  if (!r.isVector(x) || x.type === "pairlist" || (dim !== null && dim.length > 2)) {
    throw new RError("argument is not a matrix");
  }
  const dimnames = r.dimnamesOf(x);
  if (dim?.length === 2) {
    const result = transposed(x, dim[0], dim[1]);
    setAttr(result, "dim", reordered(r.getAttr(x, "dim") as r.IntegerVector, [1, 0]));
    if (dimnames !== null) setAttr(result, "dimnames", reordered(dimnames, [1, 0]));
    return r.copyMostAttributes(result, x);
  }
  const result = r.withDim(slice(x, 0, x.length), [1, x.length]);
  const names = namesValue(x), title = dimnames && r.namesOf(dimnames);
  if (names !== NULL || dimnames !== null) setAttr(result, "dimnames", r.list([NULL, names], title && ["", title[0]]));
  return r.copyMostAttributes(result, x);
});

function axisOrder(a: RValue, perm: RValue, rank: number): number[] {
  if (r.lengthOf(perm) === 0) return Array.from({ length: rank }, (_, i) => rank - 1 - i);
  if (r.lengthOf(perm) !== rank) throw new RError(`'perm' is of wrong length ${r.lengthOf(perm)} (!= ${rank})`);
  let order: number[];
  if (perm.type === "character") {
    const names = r.getNameStrings(r.getAttr(a, "dimnames"));
    if (names === null) throw new RError("'a' does not have named dimnames");
    order = r.getStrings(perm).map((name) => names.indexOf(name));
    if (order.includes(-1)) throw new RError(`'perm[${order.indexOf(-1) + 1}]' does not match a dimension name`);
  } else order = Array.from(r.asInteger(perm).data, (axis) => axis - 1);
  if (order.some((axis) => axis < 0 || axis >= rank)) throw new RError("value out of range in 'perm'");
  if (new Set(order).size < rank) throw r.invalidArgument("perm");
  return order;
}

builtin(
  "aperm.default",
  "a, perm = NULL, resize = TRUE, ...",
  [arg.value, arg.value, arg.logical, arg.ignoredDots],
  (a, perm, resize) => {
    const dim = r.getAttr(a, "dim"), dimnames = r.dimnamesOf(a);
    if (!r.isVector(a) || dim.type !== "integer") throw new RError("invalid first argument, must be an array");
    const order = axisOrder(a, perm, dim.length);
    if (resize === r.NA_INTEGER) throw new RError("'resize' must be TRUE or FALSE");
    const isTranspose = order.length === 2 && order[0] === 1 && a.length > 0;
    const result = isTranspose
      ? transposed(a, dim.data[0], dim.data[1])
      : take(a, selectionOf(permutedPositions(dim.data, order, a.length), a.length));
    setAttr(result, "dim", resize ? reordered(dim, order) : dim);
    return resize && dimnames !== null ? setAttr(result, "dimnames", reordered(dimnames, order)) : result;
  },
);
