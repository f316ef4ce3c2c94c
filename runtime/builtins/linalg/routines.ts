/** Between R values and the factorisations: checks, messages and the shape of results. Loaded on first use. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import { generalText } from "../format/decimal.ts";
import { largestModulus, linpackCondition, reciprocalCondition, sumNorm } from "./condition.ts";
import { selectFactorizations } from "./factorizations.ts";
import { generalEigen } from "./general_eigen.ts";
import { computeGeneralEigen, computeSvd, computeSymmetricEigen } from "./lapack_decompositions.ts";
import { getLapack } from "./lapack_selection.ts";
import { factorLu, firstZeroPivot } from "./lu.ts";
import { allFinite, Matrix } from "./matrix.ts";
import { applyFullPivotQ, applyLimitedPivotQ, fullPivotQr, limitedPivotQr } from "./qr.ts";
import { singularValues } from "./svd.ts";
import { symmetricEigen } from "./symmetric_eigen.ts";
import { pivotedCholesky } from "./triangular.ts";

export { describeLapack } from "./lapack_selection.ts";

const isMatrix = (x: RValue): boolean => r.dimOf(x)?.length === 2;
const labelsOf = (x: RValue, axis: number): RValue => r.dimnamesOf(x)?.data[axis] ?? r.NULL;

function numericMatrix(x: RValue, name: string, complex = false): Matrix {
  if (isMatrix(x) && (r.isNumeric(x) || (complex && x.type === "complex"))) return Matrix.from(x, complex);
  throw new RError(`'${name}' must be a numeric matrix`);
}

function asMatrix(x: RValue): RValue {
  return isMatrix(x) && !r.isObject(x) ? x : r.callNamed("as.matrix", [x]);
}

export function solve(given: RValue, b: RValue | undefined, tolerance: number): RValue {
  const x = asMatrix(given), complex = x.type === "complex" || b?.type === "complex";
  const a = numericMatrix(x, "a", complex), n = a.rows;
  if (n === 0) throw new RError("'a' is 0-diml");
  if (a.columns !== n) throw new RError(`'a' (${n} x ${a.columns}) must be square`);
  const right = b !== undefined && r.hasClass(b, "data.frame") ? asMatrix(b) : b;
  const result = right === undefined ? Matrix.identity(n, n, complex) : Matrix.from(right, complex);
  if (result.columns === 0) throw new RError("no right-hand side in 'b'");
  if (result.rows !== n) {
    throw new RError(`'b' (${result.rows} x ${result.columns}) must be compatible with 'a' (${n} x ${n})`);
  }
  const { factorLu, estimateCondition, solveLu } = selectFactorizations(a, result);
  const norm = sumNorm(a, false), pivots = factorLu(a), zero = firstZeroPivot(a);
  if (zero > 0) {
    const place = complex ? "" : `: U[${zero},${zero}] = 0`;
    throw new RError(`Lapack routine ${complex ? "z" : "d"}gesv: system is exactly singular${place}`);
  }
  const condition = tolerance > 0 && Number.isFinite(norm) ? estimateCondition(a, norm) : Infinity;
  if (condition < tolerance) {
    const text = generalText(condition, 6, false);
    throw new RError(`system is computationally singular: reciprocal condition number = ${text}`);
  }
  solveLu(a, pivots, result);
  if (right !== undefined && !isMatrix(right)) return r.setAttr(result.toVector(), "names", labelsOf(x, 1));
  const labels = [labelsOf(x, 1), right === undefined ? labelsOf(x, 0) : labelsOf(right, 1)];
  return r.setAttr(result.toValue(), "dimnames", labels.some((side) => side !== r.NULL) ? r.list(labels) : r.NULL);
}

export function determinant(x: RValue, logarithm: boolean): RValue {
  const a = Matrix.from(x), n = a.rows;
  if (n !== a.columns) throw new RError("'x' must be a square matrix");
  if (a.complex) throw new RError("'determinant' not currently defined for complex matrices");
  if (n > 0 && !r.isNumeric(x)) throw new RError("'a' must be a numeric matrix");
  const pivots = selectFactorizations(a).factorLu(a), singular = firstZeroPivot(a) > 0;
  let sign = 1, modulus = logarithm ? 0 : 1;
  for (let i = 0; i < n; i++) {
    const pivot = a.re[i + i * n];
    if ((pivots[i] !== i) !== (pivot < 0)) sign = -sign;
    modulus = logarithm ? modulus + Math.log(Math.abs(pivot)) : modulus * Math.abs(pivot);
  }
  if (singular) [sign, modulus] = [1, logarithm ? -Infinity : 0];
  else if (modulus !== modulus && a.re.some(r.isNaReal)) modulus = r.naReal();
  const size = r.setAttr(r.double(modulus), "logarithm", r.bool(logarithm));
  return r.withClass(r.namedList({ modulus: size, sign: r.integer(sign) }), "det");
}

export function chol(given: RValue, pivoting: boolean, tolerance: number): RValue {
  if (given.type === "complex") throw new RError("complex matrices not permitted at present");
  const x = asMatrix(given), a = numericMatrix(x, "a"), n = a.rows;
  if (a.columns !== n) throw new RError("'a' must be a square matrix");
  if (n === 0) throw new RError("'a' must have dims > 0");
  const result = r.doubleVector(a.re);
  result.attrs = x.attrs;
  if (pivoting) {
    const pivot = Int32Array.from({ length: n }, (_, i) => i + 1), rank = pivotedCholesky(a, pivot, tolerance);
    if (rank < n) r.warn("the matrix is either rank-deficient or not positive definite");
    r.setAttr(r.setAttr(result, "pivot", r.integerVector(pivot)), "rank", r.integer(rank));
    const labels = labelsOf(x, 1);
    if (labels.type === "character") {
      const pivoted = r.gather(labels, pivot.map((place) => place - 1));
      r.setAttr(result, "dimnames", r.list([labelsOf(x, 0), pivoted], r.namesOf(r.getAttr(x, "dimnames"))));
    }
  } else {
    const failure = selectFactorizations(a).factorCholesky(a);
    if (failure > 0) throw new RError(`the leading minor of order ${failure} is not positive`);
  }
  a.clearLower();
  return result;
}

export function chol2inv(x: RValue, size: number): RValue {
  if (!r.isNumeric(x)) throw new RError("'a' must be a numeric matrix");
  if (size < 1) throw new RError("'size' argument must be a positive integer");
  const a = Matrix.from(x);
  if (size > a.columns) throw new RError(`'size' cannot exceed ncol(x) = ${a.columns}`);
  if (size > a.rows) throw new RError(`'size' cannot exceed nrow(x) = ${a.rows}`);
  const triangle = a.resized(size, size), zero = firstZeroPivot(triangle);
  if (zero > 0) throw new RError(`element (${zero}, ${zero}) is zero, so the inverse cannot be computed`);
  return selectFactorizations(triangle).inverseFromCholesky(triangle).toValue();
}

export function backsolve(
  t: RValue,
  x: RValue,
  k: number,
  upper: boolean,
  transpose: boolean,
  complex = false,
): RValue {
  const a = Matrix.from(asMatrix(t), complex), b = Matrix.from(r.isObject(x) ? asMatrix(x) : x, complex);
  if (k <= 0 || k > a.rows || k > a.columns || k > b.rows) throw r.invalidArgument("k");
  const triangle = a.resized(k, k), result = b.resized(k, b.columns), zero = firstZeroPivot(triangle);
  if (zero > 0) throw new RError(`singular matrix in 'backsolve'. First zero in diagonal [${zero}]`);
  selectFactorizations(triangle, result).solveTriangle(triangle, result, upper, transpose);
  return isMatrix(x) ? result.toValue() : result.toVector();
}

/** The first `k` coefficients from the compact factors `t` and the effects `x`, as `qr.coef` needs them. */
export function solveQrTriangle(t: RValue, x: RValue, k: number, isFullPivot: boolean): RValue {
  if (isFullPivot) return backsolve(t, x, k, true, false, t.type === "complex");
  const { re: factors, rows } = Matrix.from(t), effects = Matrix.from(x), result = effects.resized(k, effects.columns);
  const { addScaled } = selectFactorizations().vectorOperations;
  for (let start = 0; start < result.re.length; start += k) {
    for (let j = k - 1; j >= 0; j--) {
      addScaled(result.re, start, factors, j * rows, j, -(result.re[start + j] /= factors[j + j * rows]));
    }
  }
  return result.toValue();
}

export function qr(given: RValue, tolerance: number, lapack: boolean): RValue {
  const x = asMatrix(given), a = Matrix.from(x), full = lapack || a.complex;
  if (!full && !allFinite(a.re)) throw new RError("NA/NaN/Inf in foreign function call (arg 1)");
  const { rank, qraux, pivot } = full
    ? fullPivotQr(a)
    : limitedPivotQr(a, tolerance, selectFactorizations().vectorOperations);
  const factors = a.toValue(), dimnames = r.dimnamesOf(x), labels = labelsOf(x, 1);
  if (!full) factors.attrs = x.attrs;
  if (dimnames !== null) {
    const columns = labels.type === "character" ? r.gather(labels, pivot.map((place) => place - 1)) : r.NULL;
    r.setAttr(factors, "dimnames", r.list([dimnames.data[0], columns], r.namesOf(dimnames)));
  }
  const result = r.namedList({
    qr: factors,
    rank: r.integer(rank),
    qraux: qraux.toVector(),
    pivot: r.integerVector(pivot),
  });
  return r.withClass(lapack && !a.complex ? r.setAttr(result, "useLAPACK", r.TRUE) : result, "qr");
}

/** `Q y` or its adjoint's product, with the attributes of `y`. */
export function applyQ(
  factors: RValue,
  qraux: RValue,
  rank: number,
  y: RValue,
  adjoint: boolean,
  full: boolean,
): RValue {
  const result = Matrix.from(y, factors.type === "complex"), [n, p] = r.dimOf(factors) ?? [r.lengthOf(factors), 1];
  if (result.rows !== n) throw new RError("'qr' and 'y' must have the same number of rows");
  if (rank < 0 || rank > p || rank > r.lengthOf(qraux)) throw new RError("invalid 'qr$rank'");
  if (full) applyFullPivotQ(Matrix.from(factors), Matrix.from(qraux), result, adjoint);
  else if (!allFinite(result.re)) throw new RError("NA/NaN/Inf in foreign function call (arg 5)");
  else {
    const operations = selectFactorizations().vectorOperations;
    applyLimitedPivotQ(r.asDouble(factors).data, r.asDouble(qraux).data, rank, result, adjoint, operations);
  }
  return Object.assign(result.toVector(), { attrs: y.attrs });
}

const unconverged = (routine: string): RError => new RError(`error code 1 from Lapack routine '${routine}'`);

export function svd(x: RValue, withVectors: boolean, complete: boolean): RValue {
  const a = Matrix.from(x), lapack = getLapack();
  const result = lapack ? computeSvd(lapack, a, withVectors, complete) : singularValues(a, withVectors, complete);
  if (result === null) throw unconverged("dgesdd");
  const [u, v] = [result.u, result.v].map((vectors) => vectors?.toValue() ?? r.NULL);
  return r.namedList({ d: r.doubleVector(result.d), u, v });
}

/** The values in LAPACK's order, and the vectors or `NULL`. */
export function eigen(x: RValue, symmetric: boolean, withVectors: boolean): RValue {
  const a = Matrix.from(x), lapack = getLapack();
  const result = lapack === null
    ? (symmetric ? symmetricEigen : generalEigen)(a, withVectors)
    : (symmetric ? computeSymmetricEigen : computeGeneralEigen)(lapack, a, withVectors);
  if (result === null) throw unconverged(symmetric ? "dsyevr" : "dgeev");
  const values = result.values instanceof Matrix ? result.values : new Matrix(a.rows, 1, result.values);
  const real = !a.complex && !values.im?.some((part, i) => Math.abs(part) > 10 * 2 ** -52 * Math.abs(values.re[i]));
  const narrowed = (m: Matrix) => real ? new Matrix(m.rows, m.columns, m.re) : m;
  const vectors = result.vectors === null ? r.NULL : narrowed(result.vectors).toValue();
  return r.namedList({ values: narrowed(values).toVector(), vectors });
}

export function norm(x: RValue, type: string): RValue {
  const a = numericMatrix(x, "A", x.type === "complex"), letter = type.toUpperCase();
  if (type.length !== 1) throw new RError(`argument type[1]='${type}' must be a character string of string length 1`);
  if (!"M1OIFE".includes(letter)) {
    throw new RError(`argument type[1]='${type}' must be one of 'M','1','O','I','F' or 'E'`);
  }
  if (!allFinite(a.re) && a.re.some(r.isNaReal)) return r.double(r.naReal());
  if (letter === "F" || letter === "E") return r.double(a.length(0, a.re.length));
  return r.double(letter === "M" ? largestModulus(a) : sumNorm(a, letter === "I"));
}

export function rcond(x: RValue, byRow: boolean, form: "general" | "triangular" | "linpack"): RValue {
  const a = numericMatrix(x, "A", x.type === "complex");
  if (a.rows !== a.columns) throw new RError("'A' must be a square matrix");
  if (form !== "general") a.clearLower();
  if (form === "linpack") return r.double(linpackCondition(a));
  const size = sumNorm(a, byRow);
  if (form === "general") factorLu(a);
  return r.double(firstZeroPivot(a) > 0 ? 0 : reciprocalCondition(a, size, byRow, form !== "general"));
}
