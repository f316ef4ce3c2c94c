/** Least squares by the QR decomposition: what `.lm.fit` gives. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import { selectFactorizations } from "../linalg/factorizations.ts";
import { Matrix } from "../linalg/matrix.ts";
import { applyLimitedPivotQ, limitedPivotQr } from "../linalg/qr.ts";

function finiteCopy(x: RValue, name: string): r.DoubleVector {
  const values = r.asDouble(x).data, copy = r.allocDouble(values.length);
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) throw new RError(`NA/NaN/Inf in '${name}'`);
  }
  copy.data.set(values);
  copy.attrs = x.attrs;
  return copy;
}

export function leastSquares(x: RValue, y: RValue, tolerance: number): RValue {
  const dim = r.dimOf(x);
  if (dim?.length !== 2) throw new RError("'x' is not a matrix");
  const [n, p] = dim, responses = n === 0 ? 0 : r.lengthOf(y) / n;
  if (!Number.isInteger(responses)) {
    throw new RError(`dimensions of 'x' (${n},${p}) and 'y' (${r.lengthOf(y)}) do not match`);
  }
  const qr = finiteCopy(x, "x"), effects = finiteCopy(y, "y"), factors = qr.data;
  const operations = selectFactorizations().vectorOperations;
  const { rank, qraux, pivot } = limitedPivotQr(new Matrix(n, p, factors), tolerance, operations);
  applyLimitedPivotQ(factors, qraux.re, rank, new Matrix(n, responses, effects.data), true, operations);
  const residuals = r.clone(effects), coefficients = r.allocDouble(p * responses), solved = coefficients.data;
  for (let k = 0; k < responses; k++) {
    solved.set(effects.data.subarray(k * n, k * n + rank), k * p);
    residuals.data.fill(0, k * n, k * n + rank);
    for (let j = rank - 1; j >= 0; j--) {
      solved[k * p + j] /= factors[j + j * n];
      operations.addScaled(solved, k * p, factors, j * n, j, -solved[k * p + j]);
    }
  }
  applyLimitedPivotQ(factors, qraux.re, rank, new Matrix(n, responses, residuals.data), false, operations);
  return r.namedList({
    qr,
    coefficients: responses > 1 ? r.withDim(coefficients, [p, responses]) : coefficients,
    residuals,
    effects,
    rank: r.integer(rank),
    pivot: r.integerVector(pivot),
    qraux: r.doubleVector(qraux.re),
    tol: r.double(tolerance),
    pivoted: r.bool(pivot.some((column, j) => column !== j + 1)),
  });
}
