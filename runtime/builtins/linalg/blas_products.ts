/** Matrix products on an optimised BLAS. Each function declines where there is none. */
import { getOptimizedLapack } from "./lapack_selection.ts";
import { allFinite } from "./matrix.ts";
import type { Block } from "./multiply.ts";

const ZERO = Float64Array.of(0), ONE = Float64Array.of(1), MINUS_ONE = Float64Array.of(-1);

const isColumnMajor = (block: Block): boolean => block.rowStep === 1 && block.columnStep >= block.rows;
const isRowMajor = (block: Block): boolean => block.columnStep === 1 && block.rowStep >= block.columns;
const getTransposeOption = (block: Block): string => isColumnMajor(block) ? "N" : "T";

/** The array and its leading dimension. */
function getStorage(block: Block): [Float64Array, number] {
  return [block.data.subarray(block.offset), isColumnMajor(block) ? block.columnStep : block.rowStep];
}

/** `addProduct` for blocks that are stored by rows or by columns. */
export function tryAddProduct(c: Block, a: Block, b: Block, sign: number): boolean {
  const library = getOptimizedLapack();
  if (library === null || ![a, b].every((block) => isColumnMajor(block) || isRowMajor(block))) return false;
  const shape = [getTransposeOption(a), getTransposeOption(b), c.rows, c.columns, a.columns];
  library.call(
    "dgemm",
    ...shape,
    sign < 0 ? MINUS_ONE : ONE,
    ...getStorage(a),
    ...getStorage(b),
    ONE,
    ...getStorage(c),
  );
  return true;
}

export interface ProductShape {
  rows: number;
  depth: number;
  columns: number;
  isLeftTransposed: boolean;
  isRightTransposed: boolean;
  /** The operands are one matrix and its transpose, and only the upper triangle of the result is needed. */
  isSymmetric: boolean;
}

/**
 * Stores the product of `x` and `y` in `result`, by the routine that gives GNU R's bits for that shape. Declines
 * operands that are not finite, for which a BLAS need not follow IEEE 754.
 */
export function tryMultiply(result: Float64Array, x: Float64Array, y: Float64Array, shape: ProductShape): boolean {
  const library = getOptimizedLapack(), { rows, depth, columns, isLeftTransposed, isRightTransposed } = shape;
  if (library === null || rows * depth * columns === 0 || !allFinite(x) || (y !== x && !allFinite(y))) return false;
  const xOption = isLeftTransposed ? "T" : "N", xRows = isLeftTransposed ? depth : rows;
  const yOption = isRightTransposed ? "T" : "N", yRows = isRightTransposed ? columns : depth;
  if (shape.isSymmetric) library.call("dsyrk", "U", xOption, rows, depth, ONE, x, xRows, ZERO, result, rows);
  else if (columns === 1) library.call("dgemv", xOption, xRows, x.length / xRows, ONE, x, xRows, y, 1, ZERO, result, 1);
  else if (rows === 1) {
    library.call("dgemv", isRightTransposed ? "N" : "T", yRows, y.length / yRows, ONE, y, yRows, x, 1, ZERO, result, 1);
  } else library.call("dgemm", xOption, yOption, rows, columns, depth, ONE, x, xRows, y, yRows, ZERO, result, rows);
  return true;
}
