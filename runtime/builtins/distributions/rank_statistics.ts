/** The exact distributions of Wilcoxon's rank-sum and signed-rank statistics. */
import { newDoubles } from "../../api.ts";
import { roundHalfEven } from "../math/rounding.ts";
import * as t from "./tails.ts";

/** A symmetric distribution on `0..high`, of which `counts` holds the lower half. */
interface Symmetric {
  key: string;
  high: number;
  counts: Float64Array;
  cumulative: Float64Array;
  total: number;
}

let latest: Symmetric | undefined;

function symmetric(key: string, high: number, fill: (counts: Float64Array) => void): Symmetric {
  if (latest?.key === key) return latest;
  const counts = newDoubles(Math.floor(high / 2) + 1);
  counts[0] = 1;
  fill(counts);
  let sum = 0;
  const cumulative = counts.map((count) => sum += count);
  return latest = { key, high, counts, cumulative, total: 2 * sum - (high % 2 === 0 ? counts.at(-1)! : 0) };
}

/** The Gaussian binomial coefficient. Its recurrence cancels badly, so it runs on exact integers. */
function rankSum(first: number, second: number): Symmetric | undefined {
  const m = roundHalfEven(Math.min(first, second)), n = roundHalfEven(Math.max(first, second));
  if (m <= 0 || n === Infinity) return undefined;
  return symmetric(`${m},${n}`, m * n, (counts) => {
    const exact = Array.from(counts, BigInt);
    for (let i = 1; i <= m; i++) {
      for (let k = exact.length - 1; k >= n + i; k--) exact[k] -= exact[k - n - i];
      for (let k = i; k < exact.length; k++) exact[k] += exact[k - i];
    }
    counts.set(exact.map(Number));
  });
}

function signedRank(size: number): Symmetric | undefined {
  const n = roundHalfEven(size);
  if (n <= 0 || n === Infinity) return undefined;
  return symmetric(`${n}`, n * (n + 1) / 2, (counts) => {
    for (let i = 1; i <= n; i++) for (let k = counts.length - 1; k >= i; k--) counts[k] += counts[k - i];
  });
}

function density(x: number, law: Symmetric | undefined, log: boolean): number {
  if (law === undefined) return NaN;
  const k = roundHalfEven(x);
  if (Math.abs(x - k) > 1e-7 || k < 0 || k > law.high) return t.zero(log);
  return t.fromPlain(law.counts[Math.min(k, law.high - k)] / law.total, log);
}

function probability(k: number, law: Symmetric | undefined, lower: boolean, log: boolean): number {
  if (law === undefined) return NaN;
  if (k < 0 || k >= law.high) return t.certain(k >= 0, lower, log);
  const near = k <= law.high / 2;
  return t.fromTail(law.cumulative[near ? k : law.high - k - 1] / law.total, near === lower, log);
}

function quantile(p: number, law: Symmetric | undefined, lower: boolean, log: boolean): number {
  if (law === undefined) return NaN;
  const edge = t.edgeQuantile(p, lower, log, 0, law.high), below = t.toTail(p, lower, log), slack = 10 * t.EPSILON;
  if (edge !== undefined) return edge;
  if (below <= 0.5) return law.cumulative.findIndex((count) => count / law.total >= below - slack);
  const mirrored = law.cumulative.findIndex((count) => count / law.total > 1 - below + slack);
  return law.high - (mirrored < 0 ? law.counts.length : mirrored);
}

export const dwilcox = (x: number, m: number, n: number, log: boolean): number => density(x, rankSum(m, n), log);
export const pwilcox = (x: number, m: number, n: number, lower: boolean, log: boolean): number =>
  probability(Math.floor(x + 1e-7), rankSum(m, n), lower, log);
export const qwilcox = (p: number, m: number, n: number, lower: boolean, log: boolean): number =>
  quantile(p, rankSum(m, n), lower, log);

export const dsignrank = (x: number, n: number, log: boolean): number => density(x, signedRank(n), log);
export const psignrank = (x: number, n: number, lower: boolean, log: boolean): number =>
  probability(roundHalfEven(x + 1e-7), signedRank(n), lower, log);
export const qsignrank = (p: number, n: number, lower: boolean, log: boolean): number =>
  quantile(p, signedRank(n), lower, log);
