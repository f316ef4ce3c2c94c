/** The normal generators that older versions of R used, with the constants of their papers. */
import { uniform } from "./uniform.ts";

// deno-fmt-ignore
const EDGES = [
  0.0000000, 0.03917609, 0.07841241, 0.1177699, 0.1573107, 0.19709910, 0.23720210, 0.2776904, 0.3186394, 0.36012990,
  0.40225010, 0.4450965, 0.4887764, 0.53340970, 0.57913220, 0.6260990, 0.6744898, 0.72451440, 0.77642180, 0.8305109,
  0.8871466, 0.94678180, 1.00999000, 1.0775160, 1.1503490, 1.22985900, 1.31801100, 1.4177970, 1.5341210, 1.67594000,
  1.86273200, 2.1538750,
];
// deno-fmt-ignore
const TAIL_WIDTHS = [
  0, 0, 0, 0, 0, 0.2636843, 0.2425085, 0.2255674, 0.2116342, 0.1999243, 0.1899108, 0.1812252, 0.1736014, 0.1668419,
  0.1607967, 0.1553497, 0.1504094, 0.1459026, 0.1417701, 0.1379632, 0.1344418, 0.1311722, 0.1281260, 0.1252791,
  0.1226109, 0.1201036, 0.1177417, 0.1155119, 0.1134023, 0.1114027, 0.1095039,
];
// deno-fmt-ignore
const THRESHOLDS = [
  7.673828e-4, 0.002306870, 0.003860618, 0.005438454, 0.007050699, 0.008708396, 0.010423570, 0.012209530, 0.014081250,
  0.016055790, 0.018152900, 0.020395730, 0.022811770, 0.025434070, 0.028302960, 0.031468220, 0.034992330, 0.038954830,
  0.043458780, 0.048640350, 0.054683340, 0.061842220, 0.070479830, 0.081131950, 0.094624440, 0.112300100, 0.136498000,
  0.171688600, 0.227624100, 0.330498000, 0.584703100,
];
// deno-fmt-ignore
const SLOPES = [
  0.03920617, 0.03932705, 0.03950999, 0.03975703, 0.04007093, 0.04045533, 0.04091481, 0.04145507, 0.04208311,
  0.04280748, 0.04363863, 0.04458932, 0.04567523, 0.04691571, 0.04833487, 0.04996298, 0.05183859, 0.05401138,
  0.05654656, 0.05953130, 0.06308489, 0.06737503, 0.07264544, 0.07926471, 0.08781922, 0.09930398, 0.11555990,
  0.14043440, 0.18361420, 0.27900160, 0.70104740,
];

/** Forsythe's test: whether a falling run of uniforms that starts at `first`, below `bound`, has even length. */
function survives(bound: number, first: number): boolean {
  for (let current = first; current <= bound; current = uniform()) {
    bound = uniform();
    if (current < bound) return false;
  }
  return true;
}

function centralDeviate(interval: number, fraction: number): number {
  const edge = EDGES[interval - 1], threshold = THRESHOLDS[interval - 1];
  for (; fraction <= threshold; fraction = uniform()) {
    const offset = uniform() * (EDGES[interval] - edge);
    if (survives((offset * 0.5 + edge) * offset, fraction)) return edge + offset;
  }
  return edge + (fraction - threshold) * SLOPES[interval - 1];
}

function tailDeviate(fraction: number): number {
  let interval = 5, edge = EDGES[31];
  for (fraction *= 2; fraction < 1; fraction *= 2) edge += TAIL_WIDTHS[interval++];
  for (fraction -= 1;; fraction = uniform()) {
    const offset = fraction * TAIL_WIDTHS[interval];
    if (survives((offset * 0.5 + edge) * offset, uniform())) return edge + offset;
  }
}

/** Algorithm FL of Ahrens and Dieter (1973), with 32 intervals. */
export function ahrensDieterNormal(): number {
  const u = uniform(), negative = u > 0.5, scaled = 32 * (u + u - (negative ? 1 : 0));
  const interval = Math.min(31, Math.floor(scaled));
  const size = interval === 0 ? tailDeviate(scaled) : centralDeviate(interval, scaled - interval);
  return negative ? -size : size;
}

const REACH = 2.216035867166471;

function wedge(origin: number, slope: number, sure: number, scale: number): number {
  for (;;) {
    const u = uniform(), v = uniform(), t = origin + slope * Math.min(u, v);
    if (t < 0) continue;
    const excess = 0.398942280401433 * Math.exp(-t * t / 2) - 0.180025191068563 * (REACH - t);
    if (Math.max(u, v) <= sure || scale * Math.abs(u - v) <= excess) return u < v ? t : -t;
  }
}

/** Kinderman and Ramage (1976). `buggy` keeps the faults that R had before 1.7.1. */
export function kindermanRamageNormal(buggy: boolean): number {
  const u = uniform();
  if (u < 0.884070402298758) return REACH * ((buggy ? 1.13113163544180 : 1.131131635444180) * u + uniform() - 1);
  if (u >= 0.973310954173898) {
    for (;;) {
      const v = uniform(), square = REACH * REACH - 2 * Math.log(uniform());
      if (v * v < REACH * REACH / square) return u < 0.986655477086949 ? Math.sqrt(square) : -Math.sqrt(square);
    }
  }
  if (u >= 0.958720824790463) return wedge(REACH, -0.630834801921960, 0.755591531667601, 0.034240503750111);
  if (u >= 0.911312780288703) return wedge(0.479727404222441, 1.105473661022070, 0.872834976671790, 0.049264496373128);
  if (!buggy) return wedge(0.479727404222441, -0.595507138015940, 0.805577924423817, 0.053377549506886);
  for (;;) {
    const v = uniform(), w = uniform(), t = 0.479727404222441 - 0.595507138015940 * Math.min(v, w);
    if (Math.max(v, w) <= 0.805577924423817) return v < w ? t : -t;
  }
}
