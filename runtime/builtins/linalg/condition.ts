/** Matrix norms and cheap estimates of condition numbers. */
import { addScaled, Matrix, withSign } from "./matrix.ts";
import { solveTriangle } from "./triangular.ts";

const larger = (best: number, value: number): number => value > best || value !== value ? value : best;

/** The largest sum of moduli over the columns, or over the rows. */
export function sumNorm(a: Matrix, byRow: boolean): number {
  const [lines, count, lineStep, step] = byRow ? [a.rows, a.columns, 1, a.rows] : [a.columns, a.rows, a.rows, 1];
  let best = 0;
  for (let line = 0; line < lines; line++) {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += a.modulus(line * lineStep + i * step);
    best = larger(best, sum);
  }
  return best;
}

export const largestModulus = (a: Matrix): number => a.re.reduce((best, _, i) => larger(best, a.modulus(i)), 0);

/** Higham's (1988) estimate of the 1-norm of an operator that `apply` applies in place, or whose adjoint it does. */
function estimateNorm(n: number, complex: boolean, apply: (x: Matrix, adjoint: boolean) => void): number {
  const x = Matrix.zeros(n, 1, complex), { re, im } = x, signs = new Int8Array(n);
  const measure = () => (apply(x, false), sumNorm(x, false));
  re.fill(1 / n);
  let estimate = measure();
  if (n === 1) return estimate;
  for (let turn = 1, best = -1;; turn++) {
    for (let i = 0; i < n; i++) {
      const size = x.modulus(i);
      if (im !== null && size > 0) re[i] /= size, im[i] /= size;
      else signs[i] = re[i] = re[i] >= 0 || im !== null ? 1 : -1;
    }
    apply(x, true);
    const last = best;
    best = 0;
    for (let i = 1; i < n; i++) if (x.modulus(i) > x.modulus(best)) best = i;
    if (last >= 0 && ((complex ? x.modulus(last) : re[last]) === x.modulus(best) || turn >= 5)) break;
    re.fill(0)[best] = 1;
    im?.fill(0);
    const before = estimate;
    estimate = measure();
    if (estimate <= before || (!complex && signs.every((sign, i) => sign === (re[i] >= 0 ? 1 : -1)))) break;
  }
  for (let i = 0; i < n; i++) re[i] = (i % 2 ? -1 : 1) * (1 + i / (n - 1));
  im?.fill(0);
  return Math.max(estimate, 2 * (measure() / (3 * n)));
}

/** The reciprocal condition number from LU factors, or from an upper triangle, given the norm of the matrix. */
export function reciprocalCondition(factors: Matrix, norm: number, byRow: boolean, triangular: boolean): number {
  const inverseNorm = estimateNorm(factors.rows, factors.complex, (x, adjoint) => {
    const flipped = adjoint !== byRow;
    if (!triangular && !flipped) solveTriangle(factors, x, false, true);
    solveTriangle(factors, x, true, false, flipped);
    if (!triangular && flipped) solveTriangle(factors, x, false, true, true);
  });
  return 1 / inverseNorm / norm || 0;
}

/** The estimate of Cline, Moler, Stewart and Wilkinson (1979) for an upper triangle, whose lower part is zero. */
export function linpackCondition(t: Matrix): number {
  const n = t.rows, data = t.re, vector = Matrix.zeros(n, 1), z = vector.re;
  const rescale = (factor: number) => (z.forEach((value, i) => z[i] = value * factor), factor);
  let unit = 1;
  for (let k = 0; k < n; k++) {
    const diagonal = data[k + k * n];
    if (z[k] !== 0) unit = withSign(unit, -z[k]);
    if (Math.abs(unit - z[k]) > Math.abs(diagonal)) unit *= rescale(Math.abs(diagonal / (unit - z[k])));
    let growth = Math.abs(unit - z[k]), otherGrowth = Math.abs(-unit - z[k]);
    const choice = diagonal === 0 ? 1 : (unit - z[k]) / diagonal,
      other = diagonal === 0 ? 1 : (-unit - z[k]) / diagonal;
    for (let j = k + 1; j < n; j++) {
      otherGrowth += Math.abs(z[j] + other * data[k + j * n]);
      growth += Math.abs(z[j] + choice * data[k + j * n]);
    }
    z[k] = k + 1 < n && growth < otherGrowth ? other : choice;
    for (let j = k + 1; j < n; j++) z[j] += z[k] * data[k + j * n];
  }
  rescale(1 / sumNorm(vector, false));
  let size = 1;
  for (let k = n - 1; k >= 0; k--) {
    const diagonal = data[k + k * n];
    if (Math.abs(z[k]) > Math.abs(diagonal)) size *= rescale(Math.abs(diagonal / z[k]));
    z[k] = diagonal === 0 ? 1 : z[k] / diagonal;
    addScaled(z, 0, data, k * n, k, -z[k]);
  }
  return size / sumNorm(vector, false) / sumNorm(t, false) || 0;
}
