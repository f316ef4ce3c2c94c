/** STL, the seasonal decomposition of Cleveland, Cleveland, McRae and Terpenning (1990). */
import * as r from "../../api.ts";
import { arg } from "../../api.ts";
import { robustnessWeights } from "../smoothing/local_lines.ts";
import { DOUBLES, fields, INTEGERS, routine } from "../statistics/routine.ts";

type Numbers = Float64Array;

/** Loess on equally spaced values, computed at every `jump`th and interpolated between. */
class Smoother {
  private readonly window: number;
  private weights = r.newDoubles(0);

  constructor(window: number, private readonly degree: number, private readonly jump: number) {
    this.window = Math.max(3, window) | 1;
  }

  /** `undefined` where every weight is zero. */
  at(y: Numbers, robustness: Numbers | null, x: number): number | undefined {
    const n = y.length, size = Math.min(this.window, n), left = Math.max(0, Math.min(x - (this.window >> 1), n - size));
    const radius = Math.max(x - left, left + size - 1 - x) + ((this.window - size) >> 1),
      weights = this.weights.length >= size ? this.weights.fill(0, 0, size) : this.weights = r.newDoubles(size);
    let total = 0, mean = 0, spread = 0, fit = 0;
    for (let j = 0; j < size; j++) {
      const distance = Math.abs(left + j - x), share = distance / radius, near = 1 - share * share * share;
      if (distance <= 0.999 * radius) {
        total += weights[j] = (distance <= 0.001 * radius ? 1 : near * near * near) * (robustness?.[left + j] ?? 1);
      }
    }
    if (total <= 0) return undefined;
    for (let j = 0; j < size; j++) mean += (weights[j] /= total) * (left + j);
    for (let j = 0; j < size; j++) spread += weights[j] * (left + j - mean) * (left + j - mean);
    const tilt = this.degree > 0 && Math.sqrt(spread) > 0.001 * (n - 1) ? (x - mean) / spread : 0;
    for (let j = 0; j < size; j++) fit += weights[j] * (tilt * (left + j - mean) + 1) * y[left + j];
    return fit;
  }

  smooth(y: Numbers, robustness: Numbers | null): Numbers {
    const fit = y.slice(), last = y.length - 1;
    fit[0] = this.at(y, robustness, 0) ?? y[0];
    for (let from = 0, to; from < last; from = to) {
      to = Math.min(from + Math.max(1, this.jump), last);
      fit[to] = this.at(y, robustness, to) ?? y[to];
      for (let i = from + 1; i < to; i++) fit[i] = fit[from] + (fit[to] - fit[from]) / (to - from) * (i - from);
    }
    return fit;
  }
}

function movingAverage(x: Numbers, width: number): Numbers {
  let sum = x.subarray(0, width - 1).reduce((total, value) => total + value);
  return x.subarray(width - 1).map((value, i) => (sum += value - (x[i - 1] ?? 0)) / width);
}

/** Smooths the values of each season apart, and extends them by one period at both ends. */
function smoothCycles(y: Numbers, robustness: Numbers | null, period: number, smoother: Smoother): Numbers {
  const extended = r.newDoubles(y.length + 2 * period);
  for (let season = 0; season < period; season++) {
    const pick = (all: Numbers) =>
      Float64Array.from({ length: Math.ceil((y.length - season) / period) }, (_, k) => all[season + k * period]);
    const values = pick(y), weights = robustness && pick(robustness), fit = smoother.smooth(values, weights);
    [smoother.at(values, weights, -1) ?? fit[0], ...fit, smoother.at(values, weights, fit.length) ?? fit.at(-1)!]
      .forEach((value, k) => extended[season + k * period] = value);
  }
  return extended;
}

routine(
  "seasonalLoess",
  "y, period, windows, degrees, jumps, inner, outer",
  [DOUBLES, arg.int, INTEGERS, INTEGERS, INTEGERS, arg.int, arg.int],
  (y, period, windows, degrees, jumps, inner, outer) => {
    const [cycles, slow, lowPass] = [0, 1, 2].map((k) => new Smoother(windows[k], degrees[k], jumps[k])),
      ones = y.map(() => 1);
    let seasonal = r.newDoubles(y.length), trend = r.newDoubles(y.length), weights: Numbers | null = null;
    for (let round = 0; round <= outer; round++) {
      if (round > 0) weights = robustnessWeights(y.map((value, i) => value - (trend[i] + seasonal[i])), 0);
      for (let turn = 0; turn < inner; turn++) {
        const extended = smoothCycles(y.map((value, i) => value - trend[i]), weights, period, cycles);
        seasonal = lowPass.smooth([period, period, 3].reduce(movingAverage, extended), null).map((level, i) =>
          extended[period + i] - level
        );
        trend = slow.smooth(y.map((value, i) => value - seasonal[i]), weights);
      }
    }
    return fields({ seasonal, trend, weights: weights ?? ones });
  },
);
