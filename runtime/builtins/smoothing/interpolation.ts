/** Linear, constant and cubic-spline interpolation through points with increasing abscissae. */
import * as r from "../../api.ts";
import { arg } from "../../api.ts";
import { DOUBLES, fields, routine } from "../statistics/routine.ts";

/** The last `i` with `x[i] <= value`, or 0. */
export function intervalOf(x: Float64Array, value: number, low = 0, high = x.length): number {
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (value < x[middle]) high = middle;
    else low = middle;
  }
  return low;
}

const { number, int, value } = arg;

routine(
  "interpolate",
  "x, y, at, linear, yleft, yright, f",
  [DOUBLES, DOUBLES, value, arg.flag, number, number, number],
  (x, y, at, linear, left, right, f) => {
    const result = r.doubleVector(
      r.asDouble(at).data.map((v) => {
        if (!(v >= x[0] && v <= x[x.length - 1])) return v !== v ? v : v < x[0] ? left : right;
        const i = intervalOf(x, v);
        if (v === x[i]) return y[i];
        if (linear) return y[i] + (y[i + 1] - y[i]) * ((v - x[i]) / (x[i + 1] - x[i]));
        return (f === 1 ? 0 : y[i] * (1 - f)) + (f === 0 ? 0 : y[i + 1] * f);
      }),
    );
    return result;
  },
);

const PERIODIC = 1, NATURAL = 2;

/** Solves a symmetric tridiagonal system in place; `diagonal` is overwritten too. */
function solveTridiagonal(diagonal: Float64Array, beside: Float64Array, b: Float64Array): Float64Array {
  for (let i = 1; i < b.length; i++) {
    const factor = beside[i - 1] / diagonal[i - 1];
    diagonal[i] -= factor * beside[i - 1];
    b[i] -= factor * b[i - 1];
  }
  for (let i = b.length - 1; i >= 0; i--) b[i] = (b[i] - (i + 1 < b.length ? beside[i] * b[i + 1] : 0)) / diagonal[i];
  return b;
}

/** Sixths of the second derivatives at the points, as Forsythe, Malcolm and Moler (1977) find them. */
function curvatures(method: number, x: Float64Array, h: Float64Array, slopes: Float64Array): Float64Array {
  const n = x.length, last = n - 1;
  const diagonal = x.map((_, i) => 2 * (h[i - 1] + h[i])),
    c = x.map((_, i) => i > 0 && i < last ? slopes[i] - slopes[i - 1] : 0);
  const inner = (b: Float64Array) => solveTridiagonal(diagonal.slice(1, last), h.subarray(1), b.subarray(1, last));
  if (method === NATURAL || method === PERIODIC) inner(c);
  if (method === PERIODIC && n > 2) {
    const coupling = new Float64Array(n);
    coupling[1] = h[0];
    coupling[last - 1] += h[last - 1];
    inner(coupling);
    const end = (slopes[0] - slopes[last - 1] - h[0] * c[1] - h[last - 1] * c[last - 1]) /
      (2 * (h[0] + h[last - 1]) - h[0] * coupling[1] - h[last - 1] * coupling[last - 1]);
    return c.map((own, i) => i === 0 || i === last ? end : own - end * coupling[i]);
  }
  if (method === NATURAL || n < 3) return c;
  // The third derivative at each end is that of the cubic through the four nearest points.
  [diagonal[0], diagonal[last]] = [-h[0], -h[last - 1]];
  if (n > 3) {
    c[0] = (c[2] / (x[3] - x[1]) - c[1] / (x[2] - x[0])) * h[0] * h[0] / (x[3] - x[0]);
    c[last] = -(c[last - 1] / (x[last] - x[last - 2]) - c[last - 2] / (x[last - 1] - x[last - 3])) * h[last - 1] *
      h[last - 1] /
      (x[last] - x[last - 3]);
  }
  return solveTridiagonal(diagonal, h, c);
}

routine("splineCoefficients", "method, x, y", [int, DOUBLES, DOUBLES], (method, x, y) => {
  const last = x.length - 1,
    h = x.subarray(1).map((next, i) => next - x[i]),
    slopes = h.map((step, i) => (y[i + 1] - y[i]) / step);
  const c = curvatures(method, x, h, slopes), d = c.map((own, i) => i < last ? (c[i + 1] - own) / h[i] : 0);
  const b = c.map((own, i) =>
    i < last ? slopes[i] - h[i] * (c[i + 1] + 2 * own) : i && slopes[i - 1] + h[i - 1] * (c[i - 1] + 2 * own)
  );
  if (method !== NATURAL && last > 0) d[last] = d[method === PERIODIC ? 0 : last - 1];
  return fields({
    method: r.integer(method),
    n: r.integer(x.length),
    x: x.slice(),
    y: y.slice(),
    b,
    c: c.map((own) => 3 * own),
    d,
  });
});

routine("splineValues", "at, spline, deriv", [DOUBLES, arg.custom(r.asList), int], (at, spline, order) => {
  const [[method], x, y, b, c, d] = ["method", "x", "y", "b", "c", "d"].map((name) =>
    r.asDouble(r.fieldOf(spline, name)).data
  );
  const period = x[x.length - 1] - x[0];
  return r.doubleVector(at.map((u) => {
    if (method === PERIODIC && period > 0) u = (u - x[0]) % period + ((u - x[0]) % period < 0 ? period : 0) + x[0];
    const i = intervalOf(x, u), t = u - x[i], cubic = method === NATURAL && t < 0 ? 0 : d[i];
    if (order === 0) return y[i] + t * (b[i] + t * (c[i] + t * cubic));
    return order === 1
      ? b[i] + t * (2 * c[i] + t * 3 * cubic)
      : order === 2
      ? 2 * c[i] + t * 6 * cubic
      : 6 * cubic + 0 * t;
  }));
});
