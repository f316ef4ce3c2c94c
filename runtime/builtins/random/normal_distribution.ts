/** The normal distribution: Cody's (1969) approximations of its tails and Wichura's (1988, AS 241) of its quantiles. */
import { LOG_SQRT_2PI } from "../math/gamma.ts";
import { roundHalfEven } from "../math/rounding.ts";
import { fillExp } from "../math/fill.ts";

const INVERSE_SQRT_2PI = 0.398942280401432677939946059934;

/** `P(0 < Z < x)` for `|x|` up to the quartile. */
function centralMass(x: number): number {
  const s = x * x;
  const top = (((0.065682337918207449113 * s + 2.2352520354606839287) * s + 161.02823106855587881) * s +
        1067.6894854603709582) * s + 18154.981253343561249;
  const bottom = (((s + 47.20258190468824187) * s + 976.09855173777669322) * s + 10260.932208618978205) * s +
    45507.789335026729956;
  return x * top / bottom;
}

/** `P(Z > y) * exp(y^2 / 2)` beyond the quartile. */
function scaledTail(y: number): number {
  if (y <= 5.656854249492380195206754896838) {
    const top = (((((((1.0765576773720192317e-8 * y + 0.39894151208813466764) * y + 8.8831497943883759412) * y +
                          93.506656132177855979) * y + 597.27027639480026226) * y + 2494.5375852903726711) * y +
              6848.1904505362823326) * y + 11602.651437647350124) * y + 9842.7148383839780218;
    const bottom = (((((((y + 22.266688044328115691) * y + 235.38790178262499861) * y + 1519.377599407554805) * y +
                      6485.558298266760755) * y + 18615.571640885098091) * y + 34900.952721145977266) * y +
          38912.003286093271411) * y + 19685.429676859990727;
    return top / bottom;
  }
  const s = 1 / (y * y);
  const top = ((((0.02307344176494017303 * s + 0.21589853405795699) * s + 0.1274011611602473639) * s +
            0.022235277870649807) * s + 0.001421619193227893466) * s + 2.9112874951168792e-5;
  const bottom = ((((s + 1.28426009614491121) * s + 0.468238212480865118) * s + 0.0659881378689285515) * s +
        0.00378239633202758244) * s + 7.29751555083966205e-5;
  return (INVERSE_SQRT_2PI - s * top / bottom) / y;
}

let gaussianSteps: Float64Array | undefined;
const stepsOfGaussian = () => gaussianSteps ??= Float64Array.from({ length: 640 }, (_, i) => Math.exp(-i * i / 512));

/** `P(Z <= x)`, or its logarithm. */
export function standardNormalProbability(x: number, log = false): number {
  const y = Math.abs(x);
  if (y <= 0.67448975) return log ? Math.log(0.5 + centralMass(x)) : 0.5 + centralMass(x);
  if (!(y < (log ? 1e170 : 38.4674))) return x !== x ? x : x > 0 ? (log ? 0 : 1) : log ? -Infinity : 0;
  // The square is split so that its larger part is exact.
  const sixteenths = Math.floor(y * 16), coarse = sixteenths / 16, rest = (y - coarse) * (y + coarse);
  if (log && x < 0) return -coarse * coarse * 0.5 - rest * 0.5 + Math.log(scaledTail(y));
  const tail = sixteenths < 640 ? stepsOfGaussian()[sixteenths] * Math.exp(-rest * 0.5) * scaledTail(y) : 0;
  return log ? Math.log1p(-tail) : x < 0 ? tail : 1 - tail;
}

/** Sets `out` right near the centre. Notes the positions of the others in `tails`, and returns how many those are. */
function centralProbabilities(z: Float64Array, out: Float64Array, tails: Int32Array): number {
  let count = 0;
  for (let i = 0; i < out.length; i++) {
    out[i] = 0.5 + centralMass(z[i]);
    tails[count] = i;
    count += 1 - +(Math.abs(z[i]) <= 0.67448975);
  }
  return count;
}

function tailExponents(z: Float64Array, tails: Int32Array, exponents: Float64Array): void {
  for (let k = 0; k < exponents.length; k++) {
    const y = Math.abs(z[tails[k]]), coarse = Math.floor(y * 16) / 16;
    exponents[k] = -(y - coarse) * (y + coarse) * 0.5;
  }
}

function tailProbabilities(z: Float64Array, out: Float64Array, tails: Int32Array, factors: Float64Array): void {
  const steps = stepsOfGaussian();
  for (let k = 0; k < factors.length; k++) {
    const i = tails[k], x = z[i], y = Math.abs(x), upper = +(x > 0);
    if (y < 38.4674) out[i] = upper + (1 - 2 * upper) * (steps[y * 16 | 0] * factors[k] * scaledTail(y));
    else out[i] = x !== x ? x : upper;
  }
}

/** `standardNormalProbability` of many, in passes that have no branch to mispredict. The last two are scratch. */
export function toNormalProbabilities(z: Float64Array, out: Float64Array, tails: Int32Array, spare: Float64Array) {
  const factors = spare.subarray(0, centralProbabilities(z, out, tails));
  tailExponents(z, tails, factors);
  fillExp(factors, factors);
  tailProbabilities(z, out, tails, factors);
}

/** `normalDensity` of many standard scores. */
export function toNormalDensities(z: Float64Array, out: Float64Array, sd: number): void {
  for (let i = 0; i < out.length; i++) out[i] = -0.5 * z[i] * z[i];
  fillExp(out, out);
  for (let i = 0; i < out.length; i++) {
    if (Math.abs(z[i]) < 5) out[i] = INVERSE_SQRT_2PI * out[i] / sd;
    else out[i] = z[i] !== z[i] ? z[i] : farDensity(Math.abs(z[i]), sd);
  }
}

/** The quantile of `0.5 + q`, for `|q| <= 0.425`. */
function centralQuantile(q: number): number {
  const s = 0.180625 - q * q;
  const top = ((((((s * 2509.0809287301226727 + 33430.575583588128105) * s + 67265.770927008700853) * s +
                    45921.953931549871457) * s + 13731.693765509461125) * s + 1971.5909503065514427) * s +
        133.14166789178437745) * s + 3.387132872796366608;
  const bottom = ((((((s * 5226.495278852854561 + 28729.085735721942674) * s + 39307.89580009271061) * s +
                    21213.794301586595867) * s + 5394.1960214247511077) * s + 687.1870074920579083) * s +
        42.313330701600911252) * s + 1;
  return q * top / bottom;
}

/** Solves Mills' asymptotic series for the quantile by fixed-point iteration, for `logTail < -729`. */
function farTailQuantile(logTail: number): number {
  let x = Math.sqrt(-logTail) * Math.SQRT2;
  for (let iteration = 0; iteration < 6 && x < 1e10; iteration++) {
    const u = 1 / (x * x), series = Math.log1p(-u * (1 - 3 * u * (1 - 5 * u * (1 - 7 * u * (1 - 9 * u)))));
    x = Math.sqrt(-2 * (logTail + LOG_SQRT_2PI + Math.log(x) - series));
  }
  return x;
}

/** The positive quantile whose upper tail has that logarithm. */
function tailQuantile(logTail: number): number {
  const root = Math.sqrt(-logTail);
  if (root > 27) return farTailQuantile(logTail);
  if (root <= 5) {
    const s = root - 1.6;
    const top = ((((((s * 7.7454501427834140764e-4 + 0.0227238449892691845833) * s + 0.24178072517745061177) * s +
                      1.27045825245236838258) * s + 3.64784832476320460504) * s + 5.7694972214606914055) * s +
          4.6303378461565452959) * s + 1.42343711074968357734;
    const bottom = ((((((s * 1.05075007164441684324e-9 + 5.475938084995344946e-4) * s + 0.0151986665636164571966) * s +
                      0.14810397642748007459) * s + 0.68976733498510000455) * s + 1.6763848301838038494) * s +
          2.05319162663775882187) * s + 1;
    return top / bottom;
  }
  const s = root - 5;
  const top = ((((((s * 2.01033439929228813265e-7 + 2.71155556874348757815e-5) * s + 0.0012426609473880784386) * s +
                    0.026532189526576123093) * s + 0.29656057182850489123) * s + 1.7848265399172913358) * s +
        5.4637849111641143699) * s + 6.6579046435011037772;
  const bottom = ((((((s * 2.04426310338993978564e-15 + 1.4215117583164458887e-7) * s + 1.8463183175100546818e-5) * s +
                    7.868691311456132591e-4) * s + 0.0148753612908506148525) * s + 0.13692988092273580531) * s +
        0.59983220655588793769) * s + 1;
  return top / bottom;
}

/** For `0 < p < 1`. */
export function standardNormalQuantile(p: number): number {
  const q = p - 0.5;
  if (Math.abs(q) <= 0.425) return centralQuantile(q);
  return q < 0 ? -tailQuantile(Math.log(p)) : tailQuantile(Math.log(0.5 - p + 0.5));
}

/** Many standard quantiles. The tails wait for a second pass, so that the first has no branch to mispredict. */
export function toNormalQuantiles(p: Float64Array, out: Float64Array, tails: Int32Array): void {
  let count = 0;
  for (let i = 0; i < out.length; i++) {
    const q = p[i] - 0.5;
    out[i] = centralQuantile(q);
    tails[count] = i;
    count += +(Math.abs(q) > 0.425);
  }
  for (let k = 0; k < count; k++) {
    const own = p[tails[k]];
    out[tails[k]] = Math.sign(own - 0.5) * tailQuantile(Math.log(Math.min(own, 0.5 - own + 0.5)));
  }
}

export function normalProbability(x: number, mean: number, sd: number, lower: boolean, log: boolean): number {
  if (sd < 0 || (x === mean && !Number.isFinite(x))) return NaN;
  let z = (x - mean) / sd;
  if (z !== z) z = x < mean ? -Infinity : Infinity;
  return standardNormalProbability(lower ? z : -z, log);
}

export function normalQuantile(p: number, mean: number, sd: number, lower: boolean, log: boolean): number {
  const given = log ? Math.exp(p) : p, sign = lower ? 1 : -1;
  if (log ? p > 0 : p < 0 || p > 1) return NaN;
  if (p === (log ? 0 : 1)) return sign * Infinity;
  if (p === (log ? -Infinity : 0)) return -sign * Infinity;
  if (sd <= 0) return sd === 0 ? mean : NaN;
  const other = log ? -Math.expm1(p) : 0.5 - p + 0.5, q = (lower ? given : other) - 0.5;
  if (Math.abs(q) <= 0.425) return mean + sd * centralQuantile(q);
  return mean + sd * Math.sign(q) * tailQuantile(given > 0.5 ? Math.log(other) : log ? p : Math.log(p));
}

export function normalDensity(x: number, mean: number, sd: number, log: boolean): number {
  if (sd < 0 || (x === mean && !Number.isFinite(x) && sd < Infinity)) return NaN;
  if (sd === 0 && x === mean) return Infinity;
  const z = Math.abs((x - mean) / sd);
  if (sd === Infinity || !(z < 1e154)) return log ? -Infinity : 0;
  if (log) return -(LOG_SQRT_2PI + 0.5 * z * z + Math.log(sd));
  return z < 5 ? INVERSE_SQRT_2PI * Math.exp(-0.5 * z * z) / sd : farDensity(z, sd);
}

/** For a finite mean and a positive, finite `sd`. */
export function toLogNormalDensities(x: Float64Array, out: Float64Array, mean: number, sd: number): void {
  const logSd = Math.log(sd);
  for (let i = 0; i < out.length; i++) {
    const value = x[i], z = Math.abs((value - mean) / sd);
    out[i] = z < 1e154 ? -(LOG_SQRT_2PI + 0.5 * z * z + logSd) : value === value ? -Infinity : value;
  }
}

function farDensity(z: number, sd: number): number {
  if (z > 38.6) return 0;
  const coarse = roundHalfEven(z * 65536) / 65536, fine = z - coarse;
  return INVERSE_SQRT_2PI / sd * (Math.exp(-0.5 * coarse * coarse) * Math.exp((-0.5 * fine - coarse) * fine));
}
