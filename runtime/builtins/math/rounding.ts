/** Rounding of doubles, as `?Round` describes it for R 4. */

/** To the nearest whole number, and to the even one from halfway. */
export function roundHalfEven(x: number): number {
  if (!(Math.abs(x) < 2 ** 52)) return x;
  // Doubles of this size have no fraction, so the addition itself rounds.
  return x > 0 ? (x + 2 ** 52) - 2 ** 52 : x === 0 ? x : -((2 ** 52 - x) - 2 ** 52);
}

let powersOfTen: Float64Array | undefined;

/** Correctly rounded, for whole exponents from 0 to 308. */
export function powerOfTen(exponent: number): number {
  return (powersOfTen ??= Float64Array.from({ length: 309 }, (_, i) => Number(`1e${i}`)))[exponent];
}

/** The closer of the two doubles that stand for the neighbours with that many decimals; the even one on a tie. */
export function roundToDigits(x: number, requested: number): number {
  if (requested === 0) return roundHalfEven(x);
  if (!Number.isFinite(x) || requested > 323 || x === 0) return x;
  if (requested < -308) return 0;
  if (x < 0) return -roundToDigits(-x, requested);
  const digits = Math.floor(requested + 0.5);
  if (digits === 0) return roundHalfEven(x);
  const mayHaveFewDigits = digits > 8 || x > 1e6;
  if (mayHaveFewDigits && digits + (Math.floor(Math.log2(x)) + 0.5) * Math.LOG10E * Math.LN2 > 15) return x;
  const extra = digits > 308 ? powerOfTen(digits - 308) : 1;
  const factor = digits < 0 ? 1 / powerOfTen(-digits) : powerOfTen(Math.min(digits, 308));
  const scaled = factor * x * extra, whole = Math.floor(scaled);
  const lower = whole / factor / extra, upper = Math.ceil(scaled) / factor / extra;
  const down = x - lower, up = upper - x;
  return down < up || (down === up && whole % 2 === 0) ? lower : upper;
}

export function roundToSignificant(x: number, requested: number): number {
  if (!Number.isFinite(x) || x === 0 || requested > 22) return x;
  if (x < 0) return -roundToSignificant(-x, requested);
  const digits = Math.max(1, Math.round(requested)), shift = digits - 1 - Math.floor(Math.log10(x));
  if (Math.abs(shift) > 308 || x > 1e307) {
    const rounded = Number(x.toExponential(digits - 1));
    return Number.isFinite(rounded) ? rounded : x;
  }
  const factor = powerOfTen(Math.abs(shift));
  return shift > 0 ? roundHalfEven(x * factor) / factor : roundHalfEven(x / factor) * factor;
}
