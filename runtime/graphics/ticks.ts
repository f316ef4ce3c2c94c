/** Chooses an axis's tick marks. */

/** `par("xaxp")`: the outermost ticks, and the number of intervals or, on a log axis, the kind of ticks. */
export type TickRange = readonly [first: number, last: number, kind: number];

/** A step of 1, 2 or 5 times a power of ten, with the larger steps favoured as `?pretty` describes. */
function roundStep(wanted: number): number {
  const power = 10 ** Math.floor(Math.log10(wanted));
  let step = power;
  for (const [multiple, bias] of [[2, 0.8], [5, 1.7], [10, 0.8]]) {
    if (multiple * power - wanted < bias * (wanted - step)) step = multiple * power;
  }
  return step;
}

function linearRange(low: number, high: number, intervals: number): TickRange {
  const width = high / intervals - low / intervals;
  const step = roundStep(Math.max(width, Math.max(Math.abs(low), Math.abs(high)) * Number.EPSILON, 1e-307));
  let first = Math.floor(low / step + 1e-7), last = Math.ceil(high / step - 1e-7);
  if (first === last) last++;
  if (first * step < low - 1e-10 * step) first++;
  if (last > first + 1 && last * step > high + 1e-10 * step) last--;
  return [first * step + 0, last * step + 0, Math.max(last - first, 1)];
}

function logRange(low: number, high: number, intervals: number): TickRange {
  let first = Math.ceil(low), last = Math.floor(high);
  if (last <= first && high - low > 1) [first, last] = [Math.ceil(low - 0.5), Math.floor(high + 0.5)];
  if (last > first) return [powerOfTen(first), powerOfTen(last), last - first <= 2 ? 3 : last - first <= 3 ? 2 : 1];
  const [from, to, count] = linearRange(10 ** low, 10 ** high, intervals);
  return [from, to, -count];
}

const powerOfTen = (exponent: number): number => Number(`1e${Math.min(Math.max(exponent, -307), 308)}`);

/** `from` and `to` are as in `par("usr")`, so they are logarithms on a log axis. */
export function tickRange(from: number, to: number, intervals: number, log: boolean): TickRange {
  const [first, last, kind] = (log ? logRange : linearRange)(Math.min(from, to), Math.max(from, to), intervals);
  return from > to ? [last, first, kind] : [first, last, kind];
}

/** The ticks themselves. `limits` are in the data's units; only a log axis needs them and `intervals`. */
export function ticksOf(
  [first, last, kind]: TickRange,
  log: boolean,
  limits: readonly number[],
  intervals: number,
): number[] {
  if (!log || kind < 0) {
    const count = Math.floor(Math.abs(kind) + 0.25), span = last - first, steps = Math.max(count, 1);
    return Array.from({ length: count + 1 }, (_, i) => {
      const at = Number.isFinite(span) ? first + i / steps * span : first * (1 - i / steps) + last * (i / steps);
      return Math.abs(at) < Math.abs(last / steps - first / steps) / 100 ? 0 : at;
    });
  }
  const low = Math.min(...limits, limits[0] < limits[1] ? first : last) * (1 - 1e-12),
    high = Math.min(Math.max(...limits) * (1 + 1e-12), Number.MAX_VALUE);
  const start = Math.log10(Math.min(first, last)), ticks: number[] = [];
  if (Math.round(kind) === 1) {
    const stride = Math.max(1, Math.floor(Math.abs(Math.log10(last) - Math.log10(first)) / intervals + 1e-9));
    for (let power = Math.floor(start + 1e-9); Number(`1e${power}`) <= high; power += stride) {
      if (Number(`1e${power}`) >= low) ticks.push(Number(`1e${power}`));
    }
  } else {
    for (let power = Math.floor(Math.log10(Math.max(low, 1e-307))); Number(`1e${power}`) <= high; power++) {
      const candidates = (Math.round(kind) === 2 ? [1, 5] : [1, 2, 5]).map((multiple) => multiple * powerOfTen(power));
      ticks.push(...candidates.filter((at) => at >= low && at <= high));
    }
  }
  return limits[0] > limits[1] ? ticks.reverse() : ticks;
}
