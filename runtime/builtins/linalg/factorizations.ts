/** The steps of the LU, Cholesky and QR factorisations, from the embedded code or from an optimised library. */
import { newIntegers } from "../../api.ts";
import type { LapackLibrary } from "../../host/lapack_library.ts";
import { reciprocalCondition } from "./condition.ts";
import { getOptimizedLapack } from "./lapack_selection.ts";
import { factorLu, solveLu } from "./lu.ts";
import { allFinite, type Matrix } from "./matrix.ts";
import { mirrorUpper } from "./multiply.ts";
import { EMBEDDED_VECTOR_OPERATIONS, type VectorOperations } from "./qr.ts";
import { cholesky, inverseFromCholesky, solveTriangle } from "./triangular.ts";

const EMBEDDED = {
  factorLu,
  solveLu,
  /** The reciprocal condition number from LU factors and the 1-norm of the matrix. */
  estimateCondition: (factors: Matrix, norm: number) => reciprocalCondition(factors, norm, false, false),
  factorCholesky: (a: Matrix) => cholesky(a.block),
  inverseFromCholesky,
  solveTriangle: (t: Matrix, b: Matrix, upper: boolean, transpose: boolean) =>
    solveTriangle(t, b, upper, false, transpose),
  vectorOperations: EMBEDDED_VECTOR_OPERATIONS,
};

export type Factorizations = typeof EMBEDDED;

function bindVectorOperations(library: LapackLibrary): VectorOperations {
  const scalar = new Float64Array(1);
  const addScaled: VectorOperations["addScaled"] = (y, yStart, x, xStart, count, factor) => {
    scalar[0] = factor;
    library.call("daxpy", count, scalar, x.subarray(xStart), 1, y.subarray(yStart), 1);
  };
  return {
    computeNorm: (data, start, count) => library.call("dnrm2", count, data.subarray(start), 1),
    addScaled,
    reflectColumns(a, left, top, v, start, count, factor, divisor) {
      const reflector = v.subarray(start);
      for (let j = left; j < a.columns; j++) {
        const column = a.re.subarray(top + j * a.rows);
        scalar[0] = library.call("ddot", count, reflector, 1, column, 1) * factor / divisor;
        library.call("daxpy", count, scalar, reflector, 1, column, 1);
      }
    },
  };
}

function bindFactorizations(library: LapackLibrary): Factorizations {
  const status = new Int32Array(1);
  return {
    factorLu({ rows: n, re }) {
      const pivots = newIntegers(n);
      library.call("dgetrf", n, n, re, n, pivots, status);
      return pivots.map((row) => row - 1);
    },
    solveLu({ rows: n, re }, pivots, b) {
      library.call("dgetrs", "N", n, b.columns, re, n, pivots.map((row) => row + 1), b.re, n, status);
    },
    estimateCondition({ rows: n, re }, norm) {
      const result = new Float64Array(1);
      library.call(
        "dgecon",
        "O",
        n,
        re,
        n,
        Float64Array.of(norm),
        result,
        new Float64Array(4 * n),
        newIntegers(n),
        status,
      );
      return result[0];
    },
    factorCholesky({ rows: n, re }) {
      library.call("dpotrf", "U", n, re, n, status);
      return status[0];
    },
    inverseFromCholesky(u) {
      library.call("dpotri", "U", u.rows, u.re, u.rows, status);
      mirrorUpper(u.re, u.rows);
      return u;
    },
    solveTriangle({ rows: n, re }, b, upper, transpose) {
      const options = ["L", upper ? "U" : "L", transpose ? "T" : "N", "N"];
      library.call("dtrsm", ...options, n, b.columns, Float64Array.of(1), re, n, b.re, n);
    },
    vectorOperations: bindVectorOperations(library),
  };
}

let optimized: Factorizations | undefined;

/** The implementation for `operands`. A library gets only matrices that are real, finite and not empty. */
export function selectFactorizations(...operands: Matrix[]): Factorizations {
  const library = getOptimizedLapack();
  if (library === null || operands.some((a) => a.complex || a.re.length === 0 || !allFinite(a.re))) return EMBEDDED;
  return optimized ??= bindFactorizations(library);
}
