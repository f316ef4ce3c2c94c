/** Adaptive quadrature with extrapolation: de Doncker's (1978) algorithm, as Piessens and others (1983) describe it. */
import type { Piece } from "./kronrod.ts";
import { EPSILON } from "./problem.ts";

/** The failures, numbered as `integrate` words them. */
const SUBDIVISIONS = 1, ROUNDOFF = 2, BEHAVIOUR = 3, TABLE_ROUNDOFF = 4, DIVERGENT = 5;

/** Wynn's epsilon algorithm, which keeps the last two diagonals of its table. */
class Extrapolation {
  private readonly recent: number[] = [];

  constructor(public table: number[]) {}

  /** The limit of the sequence so far, and its error. */
  add(term: number): [limit: number, error: number] {
    const table = this.table, n = table.push(term), steps = (n - 1) >> 1;
    let best = term, least = Infinity, kept = n === 50 ? 49 : n;
    if (n < 3) return [term, Infinity];
    table[n + 1] = term;
    table[n - 1] = Number.MAX_VALUE;
    for (let i = 1, k = n - 1; i <= steps; i++, k -= 2) {
      const middle = table[k - 1], sides = [table[k], table[k + 2], table[k - 2]];
      const close = sides.map((side) =>
        Math.abs(side - middle) <= Math.max(Math.abs(side), Math.abs(middle)) * EPSILON
      );
      const motion = Math.abs(sides[1] - middle) + Math.abs(middle - sides[2]);
      if (close[1] && close[2]) return table.length = n, [sides[1], Math.max(motion, 5 * EPSILON * Math.abs(sides[1]))];
      table[k] = middle;
      const sum = 1 / (middle - sides[0]) + 1 / (sides[1] - middle) - 1 / (middle - sides[2]);
      if (close.includes(true) || Math.abs(sum * middle) <= 1e-4) {
        kept = 2 * i - 1;
        break;
      }
      const error = motion + Math.abs((table[k] = middle + 1 / sum) - sides[1]);
      if (error <= least) [least, best] = [error, table[k]];
    }
    for (let i = 0, k = 1 - n % 2; i <= steps; i++, k += 2) table[k] = table[k + 2];
    this.table = table.slice(n - kept, n);
    const error = this.recent.length < 3
      ? Infinity
      : this.recent.slice(-3).reduce((sum, old) => sum + Math.abs(best - old), 0);
    this.recent.push(best);
    return [best, Math.max(error, 5 * EPSILON * Math.abs(best))];
  }
}

export interface Demands {
  absolute: number;
  relative: number;
  subdivisions: number;
}

export function adaptiveQuadrature(
  measure: (from: number, to: number) => Piece,
  from: number,
  to: number,
  demands: Demands,
) {
  const whole = measure(from, to),
    pieces = [whole],
    limit = demands.subdivisions,
    sequence = new Extrapolation([whole.area]);
  const bound = (area: number) => Math.max(demands.absolute, demands.relative * Math.abs(area));
  const result = (value: number, error: number, code: number) => ({ value, error, code, subdivisions: pieces.length });
  let { area, error } = whole,
    code = limit === 1 ? SUBDIVISIONS : error <= 100 * EPSILON * whole.size && error > bound(area) ? ROUNDOFF : 0;
  if (code > 0 || (error <= bound(area) && error !== whole.spread) || error === 0) return result(area, error, code);
  const summed = () => result(pieces.reduce((sum, piece) => sum + piece.area, 0), error, code);
  const roundoff = { plain: 0, extrapolating: 0, growing: 0 },
    width = (piece: Piece) => Math.abs(piece.to - piece.from);
  let best = { value: area, error: Infinity, correction: 0 }, small = 0.375 * width(whole), largeError = 0, wanted = 0;
  for (let worst = whole, extrapolating = false, allowed = true, idle = 0;;) {
    const middle = (worst.from + worst.to) / 2, halves = [measure(worst.from, middle), measure(middle, worst.to)];
    const newArea = halves[0].area + halves[1].area, newError = halves[0].error + halves[1].error;
    error = error + newError - worst.error;
    area = area + newArea - worst.area;
    pieces.splice(pieces.indexOf(worst), 1);
    pieces.unshift(...halves);
    pieces.sort((a, b) => b.error - a.error);
    if (halves.every((half) => half.spread !== half.error)) {
      const stagnant = Math.abs(worst.area - newArea) <= 1e-5 * Math.abs(newArea) && newError >= 0.99 * worst.error;
      if (stagnant) roundoff[extrapolating ? "extrapolating" : "plain"]++;
      if (pieces.length > 10 && newError > worst.error) roundoff.growing++;
    }
    if (roundoff.plain + roundoff.extrapolating >= 10 || roundoff.growing >= 20) code = ROUNDOFF;
    if (pieces.length === limit) code = SUBDIVISIONS;
    if (
      Math.max(Math.abs(worst.from), Math.abs(worst.to)) <= (1 + 100 * EPSILON) * (Math.abs(middle) + 1000 * 2 ** -1022)
    ) code = BEHAVIOUR;
    if (error <= bound(area)) return summed();
    if (code > 0) break;
    largeError += (width(halves[0]) > small ? newError : 0) - worst.error;
    worst = pieces[0];
    if (pieces.length === 2) [largeError, wanted] = [error, bound(area)], sequence.add(area);
    if (pieces.length === 2 || !allowed || (!extrapolating && width(worst) > small)) continue;
    // The smallest piece is the worst: first mend the larger ones, then extrapolate.
    extrapolating = true;
    const reach = pieces.length > limit / 2 + 2 ? limit + 3 - pieces.length : pieces.length;
    const large = roundoff.extrapolating < 5 && largeError > wanted &&
      pieces.slice(0, reach).find((piece) => width(piece) > small);
    if (large) {
      worst = large;
      continue;
    }
    const [value, doubt] = sequence.add(area);
    if (++idle > 5 && best.error < 1e-3 * error) code = TABLE_ROUNDOFF;
    if (doubt < best.error) {
      [idle, best, wanted] = [0, { value, error: doubt, correction: largeError }, bound(value)];
      if (doubt <= wanted) break;
    }
    if (code > 0) break;
    [allowed, extrapolating, small, largeError] = [sequence.table.length > 1, false, small / 2, error];
  }
  if (best.error === Infinity) return summed();
  if (roundoff.extrapolating >= 5) [best.error, code] = [best.error + best.correction, code || ROUNDOFF];
  if (code > 0) {
    if (
      best.value !== 0 && area !== 0 ? best.error / Math.abs(best.value) > error / Math.abs(area) : best.error > error
    ) return summed();
    if (area === 0) return result(best.value, best.error, code);
  }
  const cancels = Math.abs(whole.area) < (1 - 50 * EPSILON) * whole.size &&
    Math.max(Math.abs(best.value), Math.abs(area)) <= 0.01 * whole.size;
  const ratio = best.value / area, diverges = !cancels && (ratio < 0.01 || ratio > 100 || error > Math.abs(area));
  return result(best.value, best.error, diverges ? DIVERGENT : code);
}
