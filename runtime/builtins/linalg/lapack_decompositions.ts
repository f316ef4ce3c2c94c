/**
 * Eigenvalues and singular values by the LAPACK drivers that GNU R calls, so that the vectors have GNU R's signs.
 * The functions have the contracts of their embedded counterparts.
 */
import { newDoubles } from "../../api.ts";
import type { FortranArgument, LapackLibrary } from "../../host/lapack_library.ts";
import { Matrix } from "./matrix.ts";
import type { Svd } from "./svd.ts";

/** The elements as LAPACK stores them: a complex one is two adjacent doubles. */
function interleave({ re, im }: Matrix): Float64Array {
  if (im === null) return re;
  const data = new Float64Array(2 * re.length);
  for (let i = 0; i < re.length; i++) data[2 * i] = re[i], data[2 * i + 1] = im[i];
  return data;
}

function separate(data: Float64Array, rows: number, columns: number, isComplex: boolean): Matrix {
  if (!isComplex) return new Matrix(rows, columns, data);
  const result = Matrix.zeros(rows, columns, true);
  for (let i = 0; i < rows * columns; i++) result.re[i] = data[2 * i], result.im![i] = data[2 * i + 1];
  return result;
}

/** Queries the size of the workspace, which follows `leading`, and runs the driver. Returns whether it converged. */
function runDriver(library: LapackLibrary, name: string, leading: FortranArgument[], trailing: FortranArgument[] = []) {
  const optimalSize = new Float64Array(2), status = new Int32Array(1);
  library.call(name, ...leading, optimalSize, -1, ...trailing, status);
  const workspace = new Float64Array((name.startsWith("z") ? 2 : 1) * optimalSize[0]);
  library.call(name, ...leading, workspace, optimalSize[0], ...trailing, status);
  return status[0] === 0;
}

export function computeSymmetricEigen(library: LapackLibrary, a: Matrix, withVectors: boolean) {
  const n = a.rows, job = withVectors ? "V" : "N", values = new Float64Array(n), input = interleave(a);
  const vectors = a.complex ? input : newDoubles(withVectors ? n * n : 1), zero = new Float64Array(1);
  const isConverged = a.complex
    ? runDriver(library, "zheev", [job, "L", n, input, n, values], [new Float64Array(3 * n)])
    : runDriver(
      library,
      "dsyevr",
      [
        job,
        "A",
        "L",
        n,
        input,
        n,
        zero,
        zero,
        0,
        0,
        zero,
        new Int32Array(1),
        values,
        vectors,
        n,
        new Int32Array(2 * n),
      ],
      [new Int32Array(10 * n), 10 * n],
    );
  return isConverged ? { values, vectors: withVectors ? separate(vectors, n, n, a.complex) : null } : null;
}

/** `dgeev` stores the vectors of a conjugate pair as a column of real parts and a column of imaginary parts. */
function unpackConjugatePairs(packed: Float64Array, values: Matrix): Matrix {
  const n = values.rows, result = new Matrix(n, n, packed, newDoubles(n * n));
  for (let j = 0; j < n; j++) {
    if (!(values.im![j] > 0)) continue;
    for (let i = j * n; i < (j + 1) * n; i++) {
      result.im![i] = packed[i + n];
      result.im![i + n] = -packed[i + n];
      packed[i + n] = packed[i];
    }
  }
  return result;
}

export function computeGeneralEigen(library: LapackLibrary, a: Matrix, withVectors: boolean) {
  const n = a.rows, vectors = newDoubles(withVectors ? (a.complex ? 2 : 1) * n * n : 2);
  const input = ["N", withVectors ? "V" : "N", n, interleave(a), n], output = [new Float64Array(2), 1, vectors, n];
  if (a.complex) {
    const values = new Float64Array(2 * n);
    if (!runDriver(library, "zgeev", [...input, values, ...output], [new Float64Array(2 * n)])) return null;
    return { values: separate(values, n, 1, true), vectors: withVectors ? separate(vectors, n, n, true) : null };
  }
  const values = Matrix.zeros(n, 1, true);
  if (!runDriver(library, "dgeev", [...input, values.re, values.im!, ...output])) return null;
  return { values, vectors: withVectors ? unpackConjugatePairs(vectors, values) : null };
}

export function computeSvd(library: LapackLibrary, a: Matrix, withVectors: boolean, complete: boolean): Svd | null {
  const { rows: m, columns: n, complex } = a, order = Math.min(m, n), d = new Float64Array(order);
  const leftCount = complete ? m : order, rightCount = complete ? n : order;
  const [u, vt] = [m * leftCount, rightCount * n].map((size) =>
    newDoubles((complex ? 2 : 1) * (withVectors ? size : 1))
  );
  const job = !withVectors ? "N" : complete ? "A" : "S";
  const realWorkspaceSize = order * (withVectors ? Math.max(5 * order + 7, 2 * (m + n) + 1) : 7);
  const workspaces = [...complex ? [new Float64Array(realWorkspaceSize)] : [], new Int32Array(8 * order)];
  const leading = [job, m, n, interleave(a), m, d, u, m, vt, rightCount];
  if (!runDriver(library, complex ? "zgesdd" : "dgesdd", leading, workspaces)) return null;
  if (!withVectors) return { d, u: null, v: null };
  return { d, u: separate(u, m, leftCount, complex), v: separate(vt, rightCount, n, complex).adjoint() };
}
