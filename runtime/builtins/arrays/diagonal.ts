/** Reading a diagonal, and making a matrix from one. */
import * as r from "../../api.ts";
import { arg, builtin, NULL, RError, type RValue } from "../../api.ts";
import { missingArgumentError } from "../../eval/lookup.ts";
import { subsetOf } from "../subset/extract.ts";
import { type Selection, selectionOf } from "../subset/selection.ts";
import { put, slice } from "../subset/transfer.ts";
import { isIdentical } from "../types/identical.ts";
import { matrixExtent } from "./construct.ts";

function diagonalCells(rows: number, columns: number): Selection {
  const positions = r.newIntegers(Math.min(rows, columns));
  for (let i = 0; i < positions.length; i++) positions[i] = 1 + i * (rows + 1);
  return selectionOf(positions, rows * columns);
}

function diagonalOf(x: RValue, dim: Int32Array, keepsNames: boolean): RValue {
  const cells = diagonalCells(dim[0], dim[1]), bare = r.isObject(x) ? r.callNamed("c", [x]) : x;
  const result = r.clone(subsetOf(bare, r.integerVector(cells.positions!)));
  const [rowNames, columnNames] = r.dimnamesOf(x)?.data ?? [NULL, NULL];
  if (!keepsNames || !r.isVector(rowNames) || !r.isVector(columnNames)) return result;
  const names = slice(rowNames, 0, cells.length);
  return isIdentical(names, slice(columnNames, 0, cells.length)) ? r.setAttr(result, "names", names) : result;
}

function diagonalMatrix(given: RValue, rows: number, columns: number): r.AnyVector {
  const values = r.isAtomic(given) && given.type !== "character" ? given : r.asDouble(given);
  const cells = diagonalCells(rows, columns), result = r.allocVector(values.type, rows * columns);
  if (values.length === 0 && cells.length > 0) throw new RError("'x' must have positive length");
  put(result, cells, values);
  return r.withDim(result, [rows, columns]);
}

const optional = arg.optional(arg.value);

builtin("diag", "x = 1, nrow, ncol, names = TRUE", [optional, optional, optional, arg.flag], (x, nrow, ncol, names) => {
  const dim = x === undefined ? null : r.dimOf(x);
  if (x !== undefined && dim?.length === 2) {
    if (nrow || ncol) throw new RError("'nrow' or 'ncol' cannot be specified when 'x' is a matrix");
    return diagonalOf(x, dim, names);
  }
  if (dim !== null && dim.length > 2) throw new RError("'x' is an array, but not one-dimensional.");
  if (x === undefined && nrow === undefined) throw missingArgumentError("nrow");
  const isSize = x !== undefined && r.lengthOf(x) === 1 && !nrow && !ncol;
  const rows = matrixExtent(isSize ? r.asInteger(x) : nrow ?? r.count(r.lengthOf(x!)), "nrow");
  const columns = ncol === undefined ? rows : matrixExtent(ncol, "ncol");
  if (x === undefined || isSize) return diagonalMatrix(r.double(1), rows, columns);
  return diagonalMatrix(x, rows, columns);
});
