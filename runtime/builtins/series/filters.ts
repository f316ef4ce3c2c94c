/** Linear filters, lagged products and exponential smoothing. */
import * as r from "../../api.ts";
import { arg, RError } from "../../api.ts";
import { DOUBLES, fields, routine } from "../statistics/routine.ts";

const { int, number, flag } = arg;

/** The first weight goes with the value `lead` steps ahead. */
routine("movingSums", "x, weights, lead, circular", [DOUBLES, DOUBLES, int, flag], (x, weights, lead, circular) => {
  const n = x.length, out = r.newDoubles(n);
  for (let i = 0; i < n; i++) {
    const top = i + lead;
    let sum = 0;
    if (top < n && top >= weights.length - 1) {
      for (let j = 0; j < weights.length; j++) sum += weights[j] * x[top - j];
    } else if (circular) { for (let j = 0; j < weights.length; j++) sum += weights[j] * x[(top - j + n) % n]; }
    else sum = NaN;
    out[i] = sum === sum ? sum : r.naReal();
  }
  return r.doubleVector(out);
});

/** `before` holds the values before the first, latest first. */
routine("recursiveFilter", "x, weights, before", [DOUBLES, DOUBLES, DOUBLES], (x, weights, before) => {
  const out = r.newDoubles(x.length);
  for (let i = 0; i < x.length; i++) {
    let sum = x[i];
    for (let j = 0; j < weights.length; j++) sum += (j < i ? out[i - j - 1] : before[j - i]) * weights[j];
    out[i] = sum === sum ? sum : r.naReal();
  }
  return r.doubleVector(out);
});

function meanLaggedProduct(x: Float64Array, y: Float64Array, lag: number): number {
  let sum = 0, count = 0;
  for (let t = 0; t + lag < x.length; t++) {
    const product = x[t + lag] * y[t];
    if (product === product) sum += product, count++;
  }
  return count > 0 ? sum / (count + lag) : r.naReal();
}

/** Four lags side by side, which hides the latency of the sums. They are NaN if anything is missing. */
function fourLaggedProducts(x: Float64Array, y: Float64Array, lag: number, out: Float64Array): void {
  const n = x.length, shared = n - lag - 3;
  let a = 0, b = 0, c = 0, d = 0;
  for (let t = 0, at = lag; t < shared; t++, at++) {
    const factor = y[t];
    a += x[at] * factor, b += x[at + 1] * factor, c += x[at + 2] * factor, d += x[at + 3] * factor;
  }
  [a, b, c, d].forEach((sum, k) => {
    for (let t = shared; t + lag + k < n; t++) sum += x[t + lag + k] * y[t];
    out[lag + k] = sum / n;
  });
}

/** The autocovariance estimator: sums of `x[t + lag] * y[t]` over the length of the series, less its missing pairs. */
routine("laggedProducts", "x, y, lag.max", [DOUBLES, DOUBLES, int], (x, y, most) => {
  const out = r.newDoubles(most + 1).fill(NaN);
  for (let lag = 0; lag + 3 <= Math.min(most, x.length - 1); lag += 4) fourLaggedProducts(x, y, lag, out);
  for (let lag = 0; lag <= most; lag++) if (Number.isNaN(out[lag])) out[lag] = meanLaggedProduct(x, y, lag);
  return r.doubleVector(out);
});

/** The innovations of an ARMA model, taking those of the first `skipped` values to be zero. */
routine(
  "conditionalResiduals",
  "x, phi, theta, skipped",
  [DOUBLES, DOUBLES, DOUBLES, int],
  (x, phi, theta, skipped) => {
    const out = r.newDoubles(x.length);
    for (let t = skipped; t < x.length; t++) {
      let residual = x[t];
      for (let j = 0; j < phi.length && j < t; j++) residual -= phi[j] * x[t - j - 1];
      for (let j = 0; j < theta.length && j < t; j++) residual -= theta[j] * out[t - j - 1];
      out[t] = residual;
    }
    return r.doubleVector(out);
  },
);

routine(
  "holtWinters",
  "x, rates, level, trend, season, multiplicative",
  [DOUBLES, DOUBLES, number, number, DOUBLES, flag],
  (x, [alpha, beta, gamma], firstLevel, firstTrend, firstSeason, multiplicative) => {
    const n = x.length, period = firstSeason.length, predicted = r.newDoubles(n), season = r.newDoubles(n + period);
    const level = r.newDoubles(n + 1).fill(firstLevel), trend = r.newDoubles(n + 1).fill(firstTrend);
    if (period === 0) throw new RError("invalid 's.start' argument");
    season.set(firstSeason);
    let squares = 0;
    for (let t = 0; t < n; t++) {
      const base = level[t] + trend[t], own = season[t];
      squares += (x[t] - (predicted[t] = multiplicative ? base * own : base + own)) ** 2;
      level[t + 1] = alpha * (multiplicative ? x[t] / own : x[t] - own) + (1 - alpha) * base;
      trend[t + 1] = beta * (level[t + 1] - level[t]) + (1 - beta) * trend[t];
      season[t + period] = gamma * (multiplicative ? x[t] / level[t + 1] : x[t] - level[t + 1]) + (1 - gamma) * own;
    }
    return fields({ predicted, level, trend, season, SSE: squares });
  },
);
