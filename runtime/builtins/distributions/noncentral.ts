/** The noncentral chi-squared, beta, F and t distributions, as Poisson mixtures. Arguments as in `Rmath.h`. */
import { logGamma } from "../math/gamma.ts";
import { normalDensity, normalProbability, normalQuantile } from "../random/normal_distribution.ts";
import { dbeta, dchisq, dt, pchisq, qt } from "./gamma_family.ts";
import { incompleteBeta } from "./incomplete.ts";
import { positiveQuantile, type Tail } from "./inversion.ts";
import { poissonTerm } from "./saddle_point.ts";
import * as t from "./tails.ts";

/**
 * The logarithm of the sum over `k` of Poisson weights times a component. The terms have one peak, found first.
 * A wide peak is smooth, so every so many terms give its sum to full accuracy.
 */
function logMixture(mean: number, logComponent: (k: number) => number, offset = 0): number {
  const term = (k: number) => poissonTerm(k + offset, mean, true) + logComponent(k);
  let peak = Math.floor(mean), top = term(peak);
  for (let step = Math.ceil(Math.sqrt(mean + 1)); step >= 1;) {
    const up = term(peak + step), down = up > top || peak < step ? -Infinity : term(peak - step);
    if (up > top || down > top) {
      [peak, top, step] = [up > top ? peak + step : peak - step, Math.max(up, down), 2 * step];
    } else step = Math.floor(step / 2);
  }
  if (!(Math.abs(top) < 1e12) || peak > 1e24) return top;
  const stride = peak < 400 ? 1 : Math.floor(Math.sqrt(peak) / 4);
  let sum = 1;
  for (const step of [stride, -stride]) {
    for (let k = peak + step, share = 1; k >= 0 && share > 1e-18; k += step) sum += share = Math.exp(term(k) - top);
  }
  return top + Math.log(sum * stride);
}

function mixedTail(mean: number, lower: boolean, log: boolean, logTail: (k: number, lower: boolean) => number): number {
  const direct = logMixture(mean, (k) => logTail(k, lower));
  return direct < -0.1
    ? t.fromLog(direct, log)
    : t.fromLogTail(logMixture(mean, (k) => logTail(k, !lower)), false, log);
}

const isParameter = (x: number): boolean => x >= 0 && x < Infinity;

export function dnchisq(x: number, df: number, ncp: number, log: boolean): number {
  if (!isParameter(df) || !isParameter(ncp)) return NaN;
  if (x === 0 && df <= 2) return df < 2 ? Infinity : t.fromLog(-ncp / 2 - Math.LN2, log);
  return t.fromLog(logMixture(ncp / 2, (k) => dchisq(x, df + 2 * k, true)), log);
}

export function pnchisq(x: number, df: number, ncp: number, lower: boolean, log: boolean): number {
  if (!isParameter(df) || !isParameter(ncp)) return NaN;
  if (x === 0 && df === 0) return t.fromLogTail(-ncp / 2, lower, log);
  if (x <= 0 || x === Infinity) return t.certain(x > 0, lower, log);
  return mixedTail(ncp / 2, lower, log, (k, side) => pchisq(x, df + 2 * k, side, true));
}

export function qnchisq(p: number, df: number, ncp: number, lower: boolean, log: boolean): number {
  if (!isParameter(df) || !isParameter(ncp)) return NaN;
  const tail: Tail = (x, side, asLog) => pnchisq(x, df, ncp, side, asLog);
  return t.edgeQuantile(p, lower, log, 0, Infinity) ??
    positiveQuantile(p, lower, log, tail, (x) => dnchisq(x, df, ncp, true), df + ncp);
}

const isBeta = (a: number, b: number, ncp: number): boolean => a > 0 && b > 0 && a + b < Infinity && isParameter(ncp);

export function dnbeta(x: number, a: number, b: number, ncp: number, log: boolean): number {
  if (!isBeta(a, b, ncp)) return NaN;
  if (x === 0 || ncp === 0) return t.fromLog(dbeta(x, a, b, true) - ncp / 2, log);
  return t.fromLog(logMixture(ncp / 2, (k) => dbeta(x, a + k, b, true)), log);
}

function betaTail(x: number, y: number, a: number, b: number, ncp: number, lower: boolean, log: boolean): number {
  if (x <= 0 || y <= 0) return t.certain(y <= 0, lower, log);
  // Lenth (1987, AS 226) and Frick (1990) stop at an error of 1e-9, which shows in the digits that GNU R prints.
  const mean = ncp / 2;
  let sum = 0, left = 1;
  for (let k = Math.max(0, Math.floor(mean - 7 * Math.sqrt(mean))), count = 0; count <= 1e4; k++, count++) {
    const tail = incompleteBeta(x, y, a + k, b, true, false), weight = poissonTerm(k, mean, false);
    if (count > 1 && tail * left <= 1e-9) break;
    sum += weight * tail;
    left -= weight;
  }
  if (left < 1e-3 || mean < 1e5) return t.fromTail(Math.min(sum, 1), lower, log);
  return mixedTail(mean, lower, log, (k, side) => incompleteBeta(x, y, a + k, b, side, true));
}

export function pnbeta(x: number, a: number, b: number, ncp: number, lower: boolean, log: boolean): number {
  return isBeta(a, b, ncp) ? betaTail(x, 1 - x, a, b, ncp, lower, log) : NaN;
}

export function qnbeta(p: number, a: number, b: number, ncp: number, lower: boolean, log: boolean): number {
  if (!isBeta(a, b, ncp)) return NaN;
  const tail: Tail = (x, side, asLog) => pnbeta(x, a, b, ncp, side, asLog), mean = (a + ncp / 2) / (a + b + ncp / 2);
  return t.edgeQuantile(p, lower, log, 0, 1) ??
    positiveQuantile(p, lower, log, tail, (x) => dnbeta(x, a, b, ncp, true), mean, 1);
}

const isF = (m: number, n: number, ncp: number): boolean =>
  m > 0 && n > 0 && Math.min(m, n) < Infinity && isParameter(ncp);

export function dnf(x: number, m: number, n: number, ncp: number, log: boolean): number {
  if (!isF(m, n, ncp)) return NaN;
  if (x < 0 || x === Infinity) return t.zero(log);
  if (m === Infinity) return t.fromLog(dchisq(n / x, n, true) + Math.log(n / (x * x)), log);
  if (n > 1e8) return t.fromLog(dnchisq(x * m, m, ncp, true) + Math.log(m), log);
  const y = m / n * x;
  return t.fromLog(dnbeta(y / (1 + y), m / 2, n / 2, ncp, true) + Math.log(m / n) - 2 * Math.log1p(y), log);
}

export function pnf(x: number, m: number, n: number, ncp: number, lower: boolean, log: boolean): number {
  if (!isF(m, n, ncp)) return NaN;
  if (x <= 0 || x === Infinity) return t.certain(x > 0, lower, log);
  if (n > 3e8) return pnchisq(x * m, m, ncp, lower, log);
  const y = m / n * x;
  return m === Infinity ? NaN : betaTail(y / (1 + y), 1 / (1 + y), m / 2, n / 2, ncp, lower, log);
}

export function qnf(p: number, m: number, n: number, ncp: number, lower: boolean, log: boolean): number {
  if (!isF(m, n, ncp)) return NaN;
  const tail: Tail = (x, side, asLog) => pnf(x, m, n, ncp, side, asLog);
  return t.edgeQuantile(p, lower, log, 0, Infinity) ??
    positiveQuantile(p, lower, log, tail, (x) => dnf(x, m, n, ncp, true), 1 + ncp / m);
}

/** Lenth's (1989) series, with the normal approximation that `?pt` documents for large arguments. */
export function pnt(q: number, df: number, ncp: number, lower: boolean, log: boolean): number {
  if (df <= 0) return NaN;
  if (!Number.isFinite(q)) return t.certain(q > 0, lower, log);
  const size = Math.abs(q), shift = q < 0 ? -ncp : ncp, side = q < 0 ? !lower : lower;
  if (df > 4e5 || Math.abs(ncp) > 37.62) {
    return normalProbability(size * (1 - 1 / (4 * df)), shift, Math.sqrt(1 + size * size / (2 * df)), side, log);
  }
  const x = 1 / (1 + df / (q * q)), y = df / (df + q * q);
  const [even, odd] = [0, 0.5].map((offset) =>
    Math.exp(logMixture(ncp * ncp / 2, (k) => incompleteBeta(x, y, k + offset + 0.5, df / 2, side, true), offset))
  );
  const tail = (side ? normalProbability(-shift, 0, 1, true, false) : 0) + (even + Math.sign(shift) * odd) / 2;
  return t.fromPlain(Math.min(Math.max(tail, 0), 1), log);
}

export function dnt(x: number, df: number, ncp: number, log: boolean): number {
  if (df <= 0) return NaN;
  if (ncp === 0 || !Number.isFinite(x)) return dt(x, df, log);
  if (df > 1e8) return normalDensity(x, ncp, 1, log);
  if (Math.abs(x) <= Math.sqrt(df * t.EPSILON)) {
    return t.fromLog(logGamma((df + 1) / 2) - logGamma(df / 2) - 0.5 * (Math.log(Math.PI * df) + ncp * ncp), log);
  }
  const side = x < ncp,
    gap = pnt(x * Math.sqrt((df + 2) / df), df + 2, ncp, side, false) - pnt(x, df, ncp, side, false);
  return t.fromPlain(Math.abs(df / x * gap), log);
}

export function qnt(p: number, df: number, ncp: number, lower: boolean, log: boolean): number {
  if (df <= 0) return NaN;
  if (ncp === 0) return qt(p, df, lower, log);
  if (df === Infinity) return normalQuantile(p, ncp, 1, lower, log);
  const edge = t.edgeQuantile(p, lower, log, -Infinity, Infinity);
  if (edge !== undefined) return edge;
  const positive = (p > pnt(0, df, ncp, lower, log)) === lower, shift = positive ? ncp : -ncp;
  const tail: Tail = (x, side, asLog) => pnt(x, df, shift, side, asLog);
  const size = positiveQuantile(p, lower === positive, log, tail, null, Math.abs(ncp));
  return positive ? size : -size;
}
