/** Making matrices and arrays. */
import * as r from "../../api.ts";
import { type AnyVector, arg, builtin, NA_INTEGER, NULL, RError, type RValue } from "../../api.ts";
import { assignAttribute } from "../attributes/assign.ts";
import { dispatchedDim } from "../attributes/shape.ts";
import { recycled } from "../combine/repeat.ts";
import { asVector } from "../types/conversion.ts";
import { transposed } from "./permute.ts";

function vectorData(given: RValue): AnyVector {
  const data = r.isObject(given)
    ? r.callNamed("as.vector", [given])
    : r.isAtomic(given)
    ? given
    : asVector(given, "any");
  if (r.isVector(data) && data.type !== "pairlist") return data;
  throw new RError(`'data' must be of a vector type, was '${data.type}'`);
}

export function matrixExtent(value: RValue, name: string): number {
  if (!r.isNumeric(value) || r.isFactor(value)) throw new RError("non-numeric matrix extent");
  const extent = r.firstInteger(value);
  if (extent === NA_INTEGER) throw new RError(`invalid '${name}' value (too large or NA)`);
  if (extent < 0) throw new RError(`invalid '${name}' value (< 0)`);
  return extent;
}

function otherExtent(length: number, known: number): number {
  if (known === 0 && length > 0) throw new RError("data is too long");
  return known === 0 ? 0 : Math.ceil(length / known);
}

function warnOfMisfit(length: number, rows: number, columns: number): void {
  const size = rows * columns;
  if (length <= 1 || length === size) return;
  if (size === 0) return r.warn("non-empty data for zero-extent matrix");
  if (size % length === 0) return;
  for (const [extent, unit] of [[rows, "rows"], [columns, "columns"]] as const) {
    if (length > extent ? length % extent !== 0 : extent % length !== 0) {
      return r.warn(`data length [${length}] is not a sub-multiple or multiple of the number of ${unit} [${extent}]`);
    }
  }
  r.warn(`data length differs from size of matrix: [${length} != ${rows} x ${columns}]`);
}

const optional = arg.optional(arg.value);

builtin(
  "matrix",
  "data = NA, nrow = 1, ncol = 1, byrow = FALSE, dimnames = NULL",
  [arg.value, optional, optional, arg.flag, arg.value],
  (given, nrow, ncol, byRow, dimnames) => {
    const data = vectorData(given);
    const givenRows = nrow && matrixExtent(nrow, "nrow"), givenColumns = ncol && matrixExtent(ncol, "ncol");
    const rows = givenRows ?? otherExtent(data.length, givenColumns ?? 1);
    const columns = givenColumns ?? (givenRows === undefined ? 1 : otherExtent(data.length, rows));
    warnOfMisfit(data.length, rows, columns);
    let result = recycled(data, rows * columns);
    if (byRow && data.length > 1) result = transposed(result, columns, rows);
    r.setAttr(result, "dim", r.integerVector([rows, columns]));
    return r.lengthOf(dimnames) === 0 ? result : assignAttribute(result, "dimnames", dimnames);
  },
);

builtin(
  "array",
  "data = NA, dim = length(data), dimnames = NULL",
  [arg.value, optional, arg.value],
  (given, extents, dimnames) => {
    const data = vectorData(given), dim = extents === undefined ? r.integer(data.length) : r.asInteger(extents);
    if (dim.length === 0) throw new RError("'dims' cannot be of length 0");
    const size = dim.data.reduce((product, extent) => product * extent, 1);
    if (size < 0) throw new RError("negative length vectors are not allowed");
    if (dim.data.some((extent) => extent < 0)) throw new RError("the dims contain negative values");
    const result = assignAttribute(recycled(data, size), "dim", extents ?? dim);
    return r.lengthOf(dimnames) === 0 ? result : assignAttribute(result, "dimnames", dimnames);
  },
);

/** An array of the given shape in which each cell holds its own position along `axis`. */
function positionsAlong(dim: Int32Array, axis: number): r.IntegerVector {
  const result = r.allocInteger(dim[0] * dim[1]), data = result.data;
  for (let column = 1, at = 0; column <= dim[1]; column++) {
    for (let row = 1; row <= dim[0]; row++) data[at++] = axis === 0 ? row : column;
  }
  return r.withDim(result, dim);
}

function matrixShape(dim: RValue, name: string): Int32Array {
  if (!r.isNumeric(dim) || dim.length !== 2) {
    throw new RError(`a matrix-like object is required as argument to '${name}'`);
  }
  const shape = r.asInteger(dim).data;
  if (shape[0] < 0 || shape[1] < 0) throw new RError("negative extents to matrix");
  return shape;
}

for (const [name, axis] of [["row", 0], ["col", 1]] as const) {
  builtin(`.${name}`, "dim", [arg.value], (dim) => positionsAlong(matrixShape(dim, name), axis));
  builtin(name, "x, as.factor = FALSE", [arg.value, arg.flag], (x, asFactor) => {
    const positions = positionsAlong(matrixShape(dispatchedDim(x), name), axis);
    if (!asFactor) return positions;
    const labels = r.callNamed(`${name}names`, [x, r.FALSE, r.string("")]);
    const result = r.clone(r.callNamed("factor", [positions, labels], ["", "labels"]));
    return r.setAttr(result, "dim", r.getAttr(positions, "dim"));
  });
}

for (const [name, sign] of [["lower.tri", 1], ["upper.tri", -1]] as const) {
  builtin(name, "x, diag = FALSE", [arg.value, arg.flag], (x, withDiagonal) => {
    let dim = dispatchedDim(x);
    if (r.lengthOf(dim) !== 2) dim = dispatchedDim(r.callNamed("as.matrix", [x]));
    const [rows, columns] = matrixShape(dim, name), result = r.allocLogical(rows * columns), data = result.data;
    for (let column = 0, at = 0, least = withDiagonal ? 0 : 1; column < columns; column++) {
      for (let row = 0; row < rows; row++) data[at++] = +(sign * (row - column) >= least);
    }
    return r.withDim(result, [rows, columns]);
  });
}

builtin("as.matrix.default", "x, ...", [arg.value, arg.ignoredDots], (x) => {
  if (r.isObject(x) ? r.firstLogical(r.callNamed("is.matrix", [x])) === 1 : r.dimOf(x)?.length === 2) return x;
  const names = r.callNamed("names", [x]), dim = r.integerVector([r.firstInteger(r.callNamed("length", [x])), 1]);
  return r.callNamed("array", [x, dim, names === NULL ? NULL : r.list([names, NULL])]);
});
