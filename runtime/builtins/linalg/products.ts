/** `%*%`, `crossprod` and `tcrossprod`: how vectors are read as matrices, and which names the result gets. */
import * as r from "../../api.ts";
import { tryMultiply } from "./blas_products.ts";
import { arg, primitive, RError, type RValue } from "../../api.ts";
import { addProduct, Block, mirrorUpper } from "./multiply.ts";

type Operand = r.NumericVector | r.ComplexVector;
const PLAIN = 0, CROSS = 1, TCROSS = 2;

function operand(x: RValue): Operand {
  if ((r.isNumeric(x) && !r.isFactor(x)) || x.type === "complex") return x;
  throw new RError("requires numeric/complex matrix/vector arguments");
}

function matrixDim(x: RValue): Int32Array | null {
  const dim = r.dimOf(x);
  return dim !== null && dim.length === 2 ? dim : null;
}

/** The rows and columns of both operands as they are multiplied, after any transposition. */
function shapes(kind: number, x: Operand, y: Operand): [number, number, number, number] {
  const xDim = matrixDim(x), yDim = matrixDim(y), nx = x.length, ny = y.length;
  const xRow = kind === CROSS ? 1 : 0, yRow = kind === TCROSS ? 1 : 0;
  if (xDim !== null) {
    const m = xDim[xRow], k = xDim[1 - xRow];
    if (yDim !== null) return [m, k, yDim[yRow], yDim[1 - yRow]];
    if (kind === TCROSS) return m === 1 && ny === k ? [m, k, ny, 1] : [m, k, 1, ny];
    return ny === k ? [m, k, ny, 1] : [m, k, 1, ny];
  }
  if (yDim !== null) {
    const k = yDim[yRow], n = yDim[1 - yRow];
    return nx === k || kind === CROSS ? [1, nx, k, n] : [nx, 1, k, n];
  }
  if (kind === TCROSS) return [nx, 1, 1, ny];
  return nx === 1 ? [1, 1, 1, ny] : [1, nx, ny, 1];
}

/** The labels of a side of the result, and the name of that side. */
function side(x: RValue, axis: number, extent: number): [RValue, r.StringElement] {
  const dimnames = r.dimnamesOf(x);
  if (dimnames === null || dimnames.length > 2) return [r.NULL, ""];
  const index = dimnames.length === 1 ? 0 : axis, labels = dimnames.data[index];
  if (dimnames.length === 1 && r.lengthOf(labels) !== extent) return [r.NULL, ""];
  return [labels, r.namesOf(dimnames)?.[index] ?? ""];
}

function label(result: RValue, kind: number, x: RValue, y: RValue, m: number, n: number): void {
  const [rows, rowTitle] = side(x, kind === CROSS ? 1 : 0, m);
  const [columns, columnTitle] = side(y, kind === TCROSS ? 0 : 1, n);
  if (rows === r.NULL && columns === r.NULL) return;
  r.setAttr(result, "dimnames", r.list([rows, columns], rowTitle || columnTitle ? [rowTitle, columnTitle] : null));
}

function block(data: Float64Array, rows: number, columns: number, transposed: boolean, part = 0, step = 1): Block {
  return new Block(data, rows, columns, part, transposed ? step * columns : step, transposed ? step : step * rows);
}

function complexProduct(kind: number, x: Operand, y: Operand, m: number, k: number, n: number): r.ComplexVector {
  const [xReal, xImaginary] = [0, 1].map((part) => block(r.asComplex(x).data, m, k, kind === CROSS, part, 2));
  const [yReal, yImaginary] = [0, 1].map((part) => block(r.asComplex(y).data, k, n, kind === TCROSS, part, 2));
  const real = new Block(r.newDoubles(m * n), m, n), imaginary = new Block(r.newDoubles(m * n), m, n);
  addProduct(real, xReal, yReal);
  addProduct(real, xImaginary, yImaginary, -1);
  addProduct(imaginary, xReal, yImaginary);
  addProduct(imaginary, xImaginary, yReal);
  const result = r.allocComplex(m * n), out = result.data;
  for (let i = 0; i < m * n; i++) out[2 * i] = real.data[i], out[2 * i + 1] = imaginary.data[i];
  return result;
}

function product(kind: number, left: RValue, right: RValue): RValue {
  const symmetric = kind !== PLAIN && right === r.NULL;
  const x = operand(left), y = symmetric ? x : operand(right), [m, k, depth, n] = shapes(kind, x, y);
  if (k !== depth) throw new RError("non-conformable arguments");
  let result: Operand;
  if (x.type === "complex" || y.type === "complex") result = complexProduct(kind, x, y, m, k, n);
  else {
    result = r.allocDouble(m * n);
    const a = r.asDouble(x).data, b = symmetric ? a : r.asDouble(y).data;
    const isLeftTransposed = kind === CROSS, isRightTransposed = kind === TCROSS;
    const shape = { rows: m, depth: k, columns: n, isLeftTransposed, isRightTransposed, isSymmetric: symmetric };
    if (!tryMultiply(result.data, a, b, shape)) {
      const target = new Block(result.data, m, n);
      addProduct(target, block(a, m, k, isLeftTransposed), block(b, k, n, isRightTransposed), 1, symmetric);
    }
    if (symmetric) mirrorUpper(result.data, n);
  }
  r.setAttr(result, "dim", r.integerVector([m, n]));
  if (x.attrs !== null || y.attrs !== null) label(result, kind, x, y, m, n);
  return result;
}

primitive("%*%", "x, y", [arg.value, arg.value], (x, y) => product(PLAIN, x, y), { dispatch: "matrixOps" });

for (const [name, kind] of [["crossprod", CROSS], ["tcrossprod", TCROSS]] as const) {
  primitive(name, "x, y = NULL, ...", [arg.value, arg.value, arg.dots], (x, y, extra) => {
    if (extra.values.length > 0) r.warn(`more than 2 arguments passed to default method of '${name}'`);
    return product(kind, x, y);
  }, { dispatch: "matrixOps" });
}
