/** Draws from urns: hypergeometric and multinomial counts, and tables with given margins. */
import { MAX_INTEGER } from "../../api.ts";
import { Extended } from "../arithmetic/extended.ts";
import { logGamma } from "../math/gamma.ts";
import { roundHalfEven } from "../math/rounding.ts";
import { uniform } from "../random/uniform.ts";
import { rbinom } from "./count_variates.ts";
import { qhyper } from "./discrete.ts";

const logFactorials = new Float64Array(1024);

const logFactorial = (n: number): number => n < 1024 ? logFactorials[n] ||= logGamma(n + 1) : logGamma(n + 1);

/** Algorithm HIN of Kachitvichyanukul and Schmeiser (1985): inversion from the least possible count. */
function hypergeometricByInversion(few: number, many: number, k: number): number {
  const least = Math.max(0, k - many);
  const logFirst = k < many
    ? logFactorial(many) + logFactorial(few + many - k) - logFactorial(many - k) - logFactorial(few + many)
    : logFactorial(few) + logFactorial(k) - logFactorial(k - many) - logFactorial(few + many);
  for (;;) {
    let u = uniform() * 1e25, term = Math.exp(logFirst + 57.5646273248511421), x = least;
    for (; u > term && term > 0; x++) {
      u -= term;
      term *= (few - x) * (k - x) / (x + 1) / (many - k + x + 1);
    }
    if (term > 0) return x;
  }
}

/** Their algorithm H2PE: rejection from a rectangle with exponential tails. */
function hypergeometricByRejection(few: number, many: number, k: number, mode: number): number {
  const total = few + many, sd = Math.sqrt((total - k) * k * few * many / (total - 1) / total / total);
  const radius = Math.floor(1.5 * sd) + 0.5, left = mode - radius + 0.5, right = mode + radius + 0.5;
  const logWeight = (x: number) =>
    -logFactorial(Math.trunc(x)) - logFactorial(Math.trunc(few - x)) - logFactorial(Math.trunc(k - x)) -
    logFactorial(Math.trunc(many - k + x));
  const top = logWeight(mode);
  const leftRate = -Math.log(left * (many - k + left) / (few - left + 1) / (k - left + 1));
  const rightRate = -Math.log((few - right + 1) * (k - right + 1) / right / (many - k + right));
  const body = 2 * radius, withLeft = body + Math.exp(logWeight(left) - top) / leftRate;
  const area = withLeft + Math.exp(logWeight(right - 1) - top) / rightRate;
  for (;;) {
    const u = uniform() * area, v = uniform();
    const x = Math.trunc(
      u < body ? left + u : u <= withLeft ? left + Math.log(v) / leftRate : right - Math.log(v) / rightRate,
    );
    if (x < Math.max(0, k - many) || x > Math.min(few, k)) continue;
    const height = u < body ? v : u <= withLeft ? v * (u - body) * leftRate : v * (u - withLeft) * rightRate;
    if (Math.log(height) <= logWeight(x) - top) return x + 0;
  }
}

export function rhyper(m: number, n: number, size: number): number {
  const white = roundHalfEven(m), black = roundHalfEven(n), drawn = roundHalfEven(size), total = white + black;
  if (!(white >= 0 && black >= 0 && drawn >= 0 && drawn <= total && total < Infinity)) return NaN;
  if (Math.max(white, black, drawn) >= MAX_INTEGER) {
    return drawn === 1 ? rbinom(1, white / total) : qhyper(uniform(), white, black, drawn, false, false);
  }
  const few = Math.min(white, black), many = total - few, complement = 2 * drawn >= total;
  const k = complement ? total - drawn : drawn, least = Math.max(0, k - many);
  const mode = Math.floor((k + 1) * (few + 1) / (total + 2));
  let x = least;
  if (least < Math.min(few, k)) {
    x = mode - least < 10 ? hypergeometricByInversion(few, many, k) : hypergeometricByRejection(few, many, k, mode);
  }
  if (complement) return white > black ? drawn - black + x : white - x;
  return white > black ? drawn - x : x;
}

/** Fills `counts`, which holds zeros, for probabilities that sum to 1. */
export function rmultinom(size: number, prob: Float64Array, counts: Int32Array): void {
  const rest = prob.reduce((sum, p) => sum.add(p), new Extended()), share = new Extended();
  for (let k = 0; k < prob.length - 1 && size > 0; rest.add(-prob[k++])) {
    if (prob[k] !== 0) {
      size -= counts[k] = rbinom(size, Math.min(1, share.set(prob[k]).divide(rest.head, rest.tail).value));
    }
  }
  counts[prob.length - 1] = size;
}

/** One cell of Patefield's algorithm: a hypergeometric count, searched for outwards from the mean. */
function drawCell(row: number, column: number, total: number): number {
  const rest = total - row - column, start = Math.floor(row * (column / total) + 0.5), f = logFactorial;
  const peak = Math.exp(
    f(row) + f(total - row) + f(total - column) + f(column) - f(start) - f(column - start) - f(row - start) -
      f(rest + start) - f(total),
  );
  for (let u = uniform();;) {
    let sum = peak, above = peak, below = peak, up = start, down = start;
    if (sum >= u) return start;
    for (let rising = true, falling = true; rising || falling;) {
      rising = (column - up) * (row - up) > 0;
      if (rising && (sum += above = above * (column - up) * (row - up) / (++up * (rest + up))) >= u) return up;
      falling = down * (rest + down) > 0;
      if (falling && (sum += below = below * down * (rest + down) / ((column - --down) * (row - down))) >= u) {
        return down;
      }
    }
    u = sum * uniform();
  }
}

/** Fills `table`, by columns, with a random table of those margins (Patefield, 1981, AS 159). */
export function randomTable(rowSums: Int32Array, columnSums: Int32Array, table: Int32Array): void {
  const rows = rowSums.length, last = columnSums.length - 1, open = columnSums.slice();
  let remaining = rowSums.reduce((sum, count) => sum + count, 0);
  for (let i = 0; i < rows - 1; remaining -= rowSums[i++]) {
    let row = rowSums[i], total = remaining;
    for (let j = 0; j <= last; j++) {
      const count = table[i + j * rows] = j === last ? row : total === 0 ? 0 : drawCell(row, open[j], total);
      total -= open[j];
      open[j] -= count;
      row -= count;
    }
  }
  open.forEach((count, j) => table[rows - 1 + j * rows] = count);
}
