/** Summaries of a few noisy measurements. Intervals are Student's, at 95%. */

/** The 97.5% quantile of t, from 1 degree of freedom. */
const T_QUANTILES = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

function tQuantile(freedom: number): number {
  return T_QUANTILES[Math.max(1, Math.floor(freedom)) - 1] ?? 1.96 + 2.372 / freedom + 3.05 / freedom ** 2;
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function varianceOfMean(values: readonly number[]): number {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

export interface Statistics {
  readonly median: number;
  readonly mean: number;
  readonly min: number;
  readonly max: number;
  /** Of the mean. One value has none. */
  readonly interval?: readonly [low: number, high: number];
}

export function summarise(values: readonly number[]): Statistics {
  const centre = mean(values), margin = tQuantile(values.length - 1) * Math.sqrt(varianceOfMean(values));
  const interval = values.length > 1 ? [centre - margin, centre + margin] as const : undefined;
  return { median: median(values), mean: centre, min: Math.min(...values), max: Math.max(...values), interval };
}

/** Welch's test. Each sample needs two values or more. */
export function differ(a: readonly number[], b: readonly number[]): boolean {
  const [va, vb] = [a, b].map(varianceOfMean), distance = Math.abs(mean(a) - mean(b));
  if (va + vb === 0) return distance > 0;
  const freedom = (va + vb) ** 2 / (va ** 2 / (a.length - 1) + vb ** 2 / (b.length - 1));
  return distance > tQuantile(freedom) * Math.sqrt(va + vb);
}
