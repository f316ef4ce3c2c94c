/**
 * Tukey's studentized range. The distribution function is the double Gauss-Legendre quadrature of Copenhaver and
 * Holland (1988), and the quantile is found by the secant method, as `?Tukey` describes.
 *
 * Neither is accurate to more than about 8 digits, so the digits that `TukeyHSD` prints depend on the subintervals,
 * the starting values and the stopping rule. The constants marked "compatibility" are therefore facts about GNU R's
 * results, not part of the publications.
 */
import { logGamma } from "../math/gamma.ts";
import { normalDensity, standardNormalProbability } from "../random/normal_distribution.ts";
import * as t from "./tails.ts";

type QuadratureRule = (readonly [node: number, weight: number])[];

/** The normal density is negligible beyond this value. */
const NORMAL_LIMIT = 8;
/** A node of the outer integral is skipped if its log density is below this; it adds less than 1e-13. */
const MIN_LOG_DENSITY = -30;
const OUTER_INTERVAL_COUNT = 50;
/** Compatibility: the width of the outer subintervals up to each `df`. Beyond the last, `df` counts as infinite. */
const OUTER_WIDTHS = [[100, 2], [800, 1], [5000, 0.5], [25000, 0.25]] as const;

/**
 * Coefficients of the rational function in Odeh and Evans (1974, AS 70), highest power first. Compatibility: the
 * numerator's second coefficient is ten times theirs and its last has the opposite sign. The result is only a starting
 * value, but with the published coefficients a third of the quantiles differ from GNU R's in the eighth digit.
 */
const NORMAL_NUMERATOR = [-0.453642210148e-4, -0.204231210125, -0.342242088547, -1, 0.322232421088];
const NORMAL_DENOMINATOR = [0.38560700634e-2, 0.103537752850, 0.531103462366, 0.588581570495, 0.993484626060e-1];
/** Compatibility: the intercept of the slope in the starting value, which also decides the eighth digit. */
const SLOPE_INTERCEPT = 0.8832;
/** `?Tukey` promises four decimals. */
const QUANTILE_TOLERANCE = 1e-4;
const MAX_SECANT_STEPS = 49;

/** The `n` nodes on [-1, 1], by Newton's method on the Legendre polynomial, with their weights. */
function createLegendreRule(n: number): QuadratureRule {
  return Array.from({ length: n }, (_, i) => {
    let x = Math.cos(Math.PI * (i + 0.75) / (n + 0.5)), slope = 0;
    for (let iteration = 0; iteration < 8; iteration++) {
      let value = 1, previous = 0;
      for (let k = 1; k <= n; k++) [value, previous] = [((2 * k - 1) * x * value - (k - 1) * previous) / k, value];
      slope = n * (x * value - previous) / (x * x - 1);
      x -= value / slope;
    }
    return [x, 2 / ((1 - x * x) * slope * slope)];
  });
}

let innerRule: QuadratureRule | undefined, outerRule: QuadratureRule | undefined;

/** The integral of `integrand` over `count` adjacent subintervals of `width` that start at `from`. */
function integrate(rule: QuadratureRule, from: number, width: number, count: number, integrand: (x: number) => number) {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    for (const [node, weight] of rule) sum += weight * integrand(from + width * (i + (node + 1) / 2));
  }
  return sum * width / 2;
}

/** The probability that each of `ranges` ranges of `means` standard normal values is at most `w` (Hartley's form). */
function computeRangeProbability(w: number, ranges: number, means: number): number {
  if (w / 2 >= NORMAL_LIMIT) return 1;
  const intervalCount = w > 3 ? 2 : 3, width = (NORMAL_LIMIT - w / 2) / intervalCount;
  const integrand = (x: number) =>
    normalDensity(x, 0, 1, false) * (standardNormalProbability(x) - standardNormalProbability(x - w)) ** (means - 1);
  const central = (2 * standardNormalProbability(w / 2) - 1) ** means;
  const offCenter = 2 * means * integrate(innerRule ??= createLegendreRule(12), w / 2, width, intervalCount, integrand);
  return Math.min((central + offCenter) ** ranges, 1);
}

/** Averages the range's probability over `u`, twice the ratio of the estimated to the true variance. */
export function ptukey(q: number, ranges: number, means: number, df: number, lower: boolean, log: boolean): number {
  if (q <= 0) return t.certain(false, lower, log);
  if (df < 2 || ranges < 1 || means < 2) return NaN;
  const width = OUTER_WIDTHS.find(([maxDf]) => df <= maxDf)?.[1];
  if (width === undefined || q === Infinity) return t.fromTail(computeRangeProbability(q, ranges, means), lower, log);
  const logNormalizer = df / 2 * Math.log(df) - df * Math.LN2 - logGamma(df / 2);
  const integrand = (u: number) => {
    const logDensity = logNormalizer + (df / 2 - 1) * Math.log(u) - u * df / 4;
    if (logDensity < MIN_LOG_DENSITY) return 0;
    return Math.exp(logDensity) * computeRangeProbability(q * Math.sqrt(u / 2), ranges, means);
  };
  const probability = integrate(outerRule ??= createLegendreRule(16), 0, width, OUTER_INTERVAL_COUNT, integrand);
  return t.fromTail(Math.min(probability, 1), lower, log);
}

function evaluatePolynomial(coefficients: number[], x: number): number {
  return coefficients.reduce((sum, coefficient) => sum * x + coefficient);
}

/** The starting value of Lund and Lund (1983, AS 190): a two-sided t quantile, scaled for the number of `means`. */
function estimateQuantile(p: number, means: number, df: number): number {
  const y = Math.sqrt(-2 * Math.log((1 - p) / 2)), inverseDf = df < 120 ? 1 / df : 0;
  const z = y + evaluatePolynomial(NORMAL_NUMERATOR, y) / evaluatePolynomial(NORMAL_DENOMINATOR, y);
  const student = z + (z + z ** 3) * inverseDf / 4;
  const slope = SLOPE_INTERCEPT - 0.2368 * student + (1.208 * student - 1.214) * inverseDf;
  return student * (slope * Math.log(means - 1) + 1.4142);
}

/** The secant method. Compatibility: its second point is one unit from the estimate, towards the root. */
export function qtukey(p: number, ranges: number, means: number, df: number, lower: boolean, log: boolean): number {
  if (df < 2 || ranges < 1 || means < 2) return NaN;
  const edge = t.edgeQuantile(p, lower, log, 0, Infinity), target = t.toTail(p, lower, log);
  if (edge !== undefined) return edge;
  const computeResidual = (q: number) => ptukey(q, ranges, means, df, true, false) - target;
  let previous = estimateQuantile(target, means, df), previousResidual = computeResidual(previous);
  let q = previous + (previousResidual > 0 && previous > 1 ? -1 : 1);
  for (let step = 0; step < MAX_SECANT_STEPS; step++) {
    const residual = computeResidual(q), next = q - residual * (q - previous) / (residual - previousResidual);
    [previous, previousResidual, q] = [q, residual, Math.max(0, next)];
    if (Math.abs(q - previous) < QUANTILE_TOLERANCE) break;
  }
  return q;
}
