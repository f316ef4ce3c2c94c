/** Smoothers of sorted points by local averages and lines: lowess, the super smoother and Nadaraya-Watson. */
import * as r from "../../api.ts";
import { arg, RError } from "../../api.ts";
import { DOUBLES, routine } from "../statistics/routine.ts";

type Numbers = Float64Array;
const { number, int, flag } = arg;
export const cube = (x: number): number => x * x * x;

/** The tricube-weighted line at `x[at]`, over the window from `left` to `right` and any ties beyond it. */
function localLine(
  x: Numbers,
  y: Numbers,
  robustness: Numbers,
  w: Numbers,
  at: number,
  left: number,
  right: number,
): number {
  const center = x[at], radius = Math.max(center - x[left], x[right] - center);
  let total = 0, end = left, mean = 0, spread = 0, fit = 0;
  for (; end < x.length; end++) {
    const distance = Math.abs(x[end] - center), outside = distance > 0.999 * radius;
    if (outside && x[end] > center) break;
    total += w[end] = outside
      ? 0
      : (distance <= 0.001 * radius ? 1 : cube(1 - cube(distance / radius))) * robustness[end];
  }
  if (total <= 0) return y[at];
  for (let j = left; j < end; j++) mean += (w[j] /= total) * x[j];
  for (let j = left; j < end; j++) spread += w[j] * (x[j] - mean) * (x[j] - mean);
  const tilt = radius > 0 && Math.sqrt(spread) > 0.001 * (x[x.length - 1] - x[0]) ? (center - mean) / spread : 0;
  for (let j = left; j < end; j++) fit += w[j] * (tilt * (x[j] - mean) + 1) * y[j];
  return fit;
}

/** Tukey's biweight of the residuals over six times their median; `null` if that is negligible. */
export function robustnessWeights(residuals: Numbers, negligible: number): Numbers | null {
  const sizes = residuals.map(Math.abs), sorted = sizes.toSorted(), n = sizes.length;
  const scale = 3 * (sorted[n >> 1] + sorted[(n - 1) >> 1]);
  if (scale < negligible) return null;
  return sizes.map((size) => size <= 0.001 * scale ? 1 : size <= 0.999 * scale ? (1 - (size / scale) ** 2) ** 2 : 0);
}

/** Cleveland (1979, 1981). */
routine(
  "lowessFit",
  "x, y, f, iter, delta",
  [DOUBLES, DOUBLES, number, int, number],
  (x, y, span, iterations, delta) => {
    if (x.length === 0) throw new RError("invalid input");
    if (!(span > 0 && span < Infinity)) throw new RError("'f' must be finite and > 0");
    if (iterations < 0) throw new RError("'iter' must be finite and >= 0");
    if (!(delta >= 0 && delta < Infinity)) throw new RError("'delta' must be finite and > 0");
    const n = x.length,
      fit = y.slice(),
      work = r.newDoubles(n),
      size = Math.max(2, Math.min(n, Math.floor(span * n + 1e-7)));
    for (
      let turn = 0, weights: Numbers | null = r.newDoubles(n).fill(1);
      n > 1 && turn <= iterations && weights;
      turn++
    ) {
      for (let i = 0, last = -1, left = 0; last < n - 1; i = Math.max(last + 1, i - 1)) {
        while (left + size < n && x[i] - x[left] > x[left + size] - x[i]) left++;
        fit[i] = localLine(x, y, weights, work, i, left, left + size - 1);
        for (let j = last + 1; j < i; j++) {
          const share = (x[j] - x[last]) / (x[i] - x[last]);
          fit[j] = share * fit[i] + (1 - share) * fit[last];
        }
        for (last = i++; i < n && x[i] <= x[last] + delta; i++) if (x[i] === x[last]) fit[i] = fit[last], last = i;
      }
      const residuals = y.map((value, i) => value - fit[i]);
      weights = robustnessWeights(
        residuals,
        1e-7 * residuals.reduce((sum, residual) => sum + Math.abs(residual), 0) / n,
      );
    }
    return r.doubleVector(fit);
  },
);

/** Running lines of a fixed span, and the sizes of their cross-validated residuals. */
function runningLines(x: Numbers, y: Numbers, w: Numbers, span: number, periodic: boolean, flat: number) {
  const n = x.length,
    reach = Math.max(2, Math.floor(0.5 * span * n + 0.5)),
    fit = r.newDoubles(n),
    errors = r.newDoubles(n);
  let xMean = 0, yMean = 0, total = 0, variance = 0, covariance = 0;
  const include = (place: number, sign: number) => {
    const j = (place + n) % n, own = x[j] + Math.floor(place / n), weight = sign * w[j], before = total;
    const dx = own - xMean, dy = y[j] - yMean, share = (total += weight) > 0 ? weight / total : 0;
    xMean += share * dx, yMean += share * dy;
    variance += before * share * dx * dx, covariance += before * share * dx * dy;
  };
  for (let i = 0; i < Math.min(2 * reach + 1, n); i++) include(periodic ? i - reach - 1 : i, 1);
  for (let j = 0; j < n; j++) {
    if (periodic || (j > reach && j + reach < n)) include(j - reach - 1, -1), include(j + reach, 1);
    const offset = x[j] - xMean, sloped = variance > flat;
    fit[j] = (sloped ? covariance / variance : 0) * offset + yMean;
    const freedom = 1 - w[j] * ((total > 0 ? 1 / total : 0) + (sloped ? offset * offset / variance : 0));
    errors[j] = freedom > 0 ? Math.abs(y[j] - fit[j]) / freedom : errors[j - 1] ?? 0;
  }
  for (let start = 0, end = 0; start < n; start = end) {
    let sum = 0, weight = 0;
    for (; end < n && x[end] <= x[start]; end++) sum += w[end] * fit[end], weight += w[end];
    if (end - start > 1) fit.fill(weight > 0 ? sum / weight : 0, start, end);
  }
  return { fit, errors };
}

const SPANS = [0.05, 0.2, 0.5];

/** Friedman (1984). A span of 0 is chosen at each point by cross-validation. */
export function superSmooth(
  x: Numbers,
  y: Numbers,
  w: Numbers,
  span: number,
  periodic: boolean,
  bass: number,
): Numbers {
  const n = x.length;
  if (x[n - 1] <= x[0]) {
    const mean = y.reduce((sum, value, i) => sum + w[i] * value, 0) / w.reduce((sum, weight) => sum + weight);
    return y.map(() => mean || 0);
  }
  let low = Math.max(n >> 2, 1) - 1, high = Math.max(3 * (n >> 2), 1) - 1;
  while (x[high] <= x[low]) [low, high] = [Math.max(low - 1, 0), Math.min(high + 1, n - 1)];
  const smooth = (values: Numbers, width: number) =>
    runningLines(x, values, w, width, periodic, (1e-3 * (x[high] - x[low])) ** 2);
  if (span > 0) return smooth(y, span).fit;
  const trials = SPANS.map((width) => smooth(y, width)),
    errors = trials.map((trial) => smooth(trial.errors, SPANS[1]).fit);
  const chosen = x.map((_, j) => {
    const best = errors.reduce((least, error, k) => error[j] < errors[least][j] ? k : least, 0),
      ratio = errors[best][j] / errors[2][j];
    const boosted = bass > 0 && bass <= 10 && errors[best][j] > 0 && ratio < 1;
    return SPANS[best] + (boosted ? (SPANS[2] - SPANS[best]) * Math.max(1e-7, ratio) ** (10 - bass) : 0);
  });
  const blended = smooth(chosen, SPANS[1]).fit.map((width, j) => {
    const other = width >= SPANS[1] ? 2 : 0, share = Math.min(1, (width - SPANS[1]) / (SPANS[other] - SPANS[1]));
    return (1 - share) * trials[1].fit[j] + share * trials[other].fit[j];
  });
  return smooth(blended, SPANS[0]).fit;
}

routine(
  "superSmooth",
  "x, y, w, span, periodic, bass",
  [DOUBLES, DOUBLES, DOUBLES, number, flag, number],
  (...args) => r.doubleVector(superSmooth(...args)),
);

routine(
  "kernelAverages",
  "x, y, at, normal, bandwidth",
  [DOUBLES, DOUBLES, DOUBLES, flag, number],
  (x, y, at, normal, bandwidth) => {
    // The kernels are scaled to have their quartiles at a quarter of the bandwidth.
    const sd = 0.3706506 * bandwidth, reach = normal ? 4 * sd : 0.5 * bandwidth;
    let first = 0;
    return r.doubleVector(at.map((center) => {
      let sum = 0, total = 0;
      while (x[first] < center - reach) first++;
      for (let i = first; x[i] <= center + reach; i++) {
        const weight = normal ? Math.exp(-0.5 * ((x[i] - center) / sd) ** 2) : 1;
        sum += weight * y[i], total += weight;
      }
      return total > 0 ? sum / total : r.naReal();
    }));
  },
);
