/** Smoothers that rest on order: running medians and isotonic regression. Also the binning behind `density`. */
import * as r from "../../api.ts";
import { arg } from "../../api.ts";
import { DOUBLES, fields, routine } from "../statistics/routine.ts";
import { intervalOf } from "./interpolation.ts";

const WIDEST_SHIFTED_BY_HAND = 200;

/** The ends keep their values. The window is held sorted; moving memory beats a heap at any usual width. */
routine("runningMedians", "x, k", [DOUBLES, arg.int], (x, k) => {
  const result = x.slice(), window = x.slice(0, k).sort(), half = k >> 1;
  for (let i = half; i + half < x.length; i++) {
    result[i] = window[half];
    if (i + half + 1 === x.length) break;
    const incoming = x[i + half + 1], from = intervalOf(window, x[i - half]);
    let to = from;
    if (k <= WIDEST_SHIFTED_BY_HAND) {
      for (; to + 1 < k && window[to + 1] <= incoming; to++) window[to] = window[to + 1];
      for (; to > 0 && window[to - 1] > incoming; to--) window[to] = window[to - 1];
    } else if ((to = incoming < window[0] ? -1 : intervalOf(window, incoming)) >= from) {
      window.copyWithin(from, from + 1, to + 1);
    } else window.copyWithin(++to + 1, to, from);
    window[to] = incoming;
  }
  return r.doubleVector(result);
});

/** The greatest convex minorant of the cumulative sums, with a knot at every point that lies on it. */
routine("isotonicFit", "y", [DOUBLES], (y) => {
  const sums = r.newDoubles(y.length + 1), fit = r.newDoubles(y.length), knots = [0];
  const slope = (from: number, to: number) => (sums[to] - sums[from]) / (to - from);
  for (let i = 1; i <= y.length; i++) {
    sums[i] = sums[i - 1] + y[i - 1];
    while (knots.length > 1 && slope(knots.at(-2)!, i) < slope(knots.at(-2)!, knots.at(-1)!)) knots.pop();
    knots.push(i);
  }
  for (let k = 1; k < knots.length; k++) fit.fill(slope(knots[k - 1], knots[k]), knots[k - 1], knots[k]);
  return fields({ yf: fit, yc: sums, iKnots: Int32Array.from(knots.slice(1)) });
});

/** Shares each weight between the two nearest of `n` grid points. */
routine(
  "linearBins",
  "x, weights, low, high, n",
  [DOUBLES, DOUBLES, arg.number, arg.number, arg.int],
  (x, weights, low, high, n) => {
    const bins = r.newDoubles(n), width = (high - low) / (n - 1);
    for (let i = 0; i < x.length; i++) {
      const place = (x[i] - low) / width, bin = Math.floor(place), share = place - bin;
      if (bin >= 0 && bin < n) bins[bin] += weights[i] * (1 - share);
      if (bin >= -1 && bin < n - 1) bins[bin + 1] += weights[i] * share;
    }
    return r.doubleVector(bins);
  },
);
