/** Finite, non-negative doubles as C's `printf` writes them: exact digits, with ties going to the even one. */

const MOST_NATIVE_DIGITS = 99;
const SMALL_SCALES = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];

/** `magnitude * 10^decimals`, rounded to a whole number. */
function scaledExactly(magnitude: number, decimals: number): bigint {
  let denominator = 1n;
  for (; !Number.isInteger(magnitude); magnitude *= 2) denominator *= 2n;
  let numerator = BigInt(magnitude);
  if (decimals >= 0) numerator *= 10n ** BigInt(decimals);
  else denominator *= 10n ** BigInt(-decimals);
  const quotient = numerator / denominator, twiceRest = 2n * (numerator % denominator);
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** Whether a number lies exactly between two with that many decimals, where JavaScript would round up. */
function isTie(magnitude: number, decimals: number): boolean {
  if (decimals < 0) return 2 * (magnitude % 10 ** -decimals) === 10 ** -decimals;
  const scaled = magnitude * (decimals < 30 ? 2 << decimals : 2 ** (decimals + 1));
  return scaled === Math.floor(scaled) && scaled % 2 === 1;
}

/** `magnitude * 10^decimals` as a whole number, or -1 where the error of the scaling could change the digits. */
export function roundedIfSafe(magnitude: number, decimals: number): number {
  if (decimals >= SMALL_SCALES.length) return -1;
  const scaled = magnitude * SMALL_SCALES[decimals], rounded = Math.floor(scaled + 0.5);
  return scaled < 1e12 && Math.abs(scaled - rounded) < 0.499 ? rounded : -1;
}

/** `%.*f` */
export function fixedText(magnitude: number, decimals: number): string {
  const rounded = roundedIfSafe(magnitude, decimals);
  if (rounded >= 0) {
    const scale = SMALL_SCALES[decimals], whole = Math.floor(rounded / scale);
    return decimals === 0 ? String(whole) : whole + "." + String(rounded - whole * scale + scale).slice(1);
  }
  if (magnitude < 1e21 && decimals <= MOST_NATIVE_DIGITS && !isTie(magnitude, decimals)) {
    return magnitude.toFixed(decimals);
  }
  const digits = scaledExactly(magnitude, decimals).toString().padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** `%.*e` */
export function exponentialText(magnitude: number, decimals: number): string {
  const native = magnitude.toExponential(Math.min(decimals, MOST_NATIVE_DIGITS));
  const marker = native.lastIndexOf("e");
  const power = native.slice(marker + 2);
  const exponent = native[marker + 1] === "-" ? -power : +power;
  let mantissa = native.slice(0, marker);
  if (decimals > MOST_NATIVE_DIGITS || isTie(magnitude, decimals - exponent)) {
    const digits = scaledExactly(magnitude, decimals - exponent).toString().padEnd(decimals + 1, "0");
    mantissa = decimals === 0 ? digits : `${digits[0]}.${digits.slice(1)}`;
  }
  return mantissa + (exponent < 0 ? "e-" : "e+") + (power.length < 2 ? "0" + power : power);
}

/** The power of ten in a text from `exponentialText`. */
export function exponentOf(text: string): number {
  return Number(text.slice(text.lastIndexOf("e") + 1));
}

/** Drops the zeros that end a fraction, and the point if nothing is left. */
export function withoutTrailingZeros(fixed: string): string {
  if (!fixed.includes(".")) return fixed;
  let end = fixed.length;
  while (fixed[end - 1] === "0") end--;
  return fixed.slice(0, fixed[end - 1] === "." ? end - 1 : end);
}

/** `%.*g`, or `%#.*g` with `keepZeros`. */
export function generalText(magnitude: number, precision: number, keepZeros: boolean): string {
  const digits = Math.max(precision, 1);
  const scientific = exponentialText(magnitude, digits - 1);
  const exponent = exponentOf(scientific);
  if (exponent >= -4 && exponent < digits) {
    const fixed = fixedText(magnitude, digits - 1 - exponent);
    return keepZeros ? fixed : withoutTrailingZeros(fixed);
  }
  if (keepZeros) return scientific;
  const marker = scientific.lastIndexOf("e");
  return withoutTrailingZeros(scientific.slice(0, marker)) + scientific.slice(marker);
}

/** `%.*a` without its `0x`; a negative precision gives as many digits as the number needs. */
export function hexadecimalText(magnitude: number, precision: number): string {
  const bits = new BigUint64Array(Float64Array.of(magnitude).buffer)[0];
  const biased = Number(bits >> 52n);
  const significand = (bits & (1n << 52n) - 1n) | (biased === 0 ? 0n : 1n << 52n);
  const exponent = magnitude === 0 ? 0 : Math.max(biased, 1) - 1023;
  const kept = precision < 0 ? 13 : Math.min(precision, 13);
  const digits = scaledExactly(Number(significand) / 16 ** (13 - kept), 0).toString(16).padStart(kept + 1, "0");
  const fraction = precision < 0 ? digits.slice(1).replace(/0+$/, "") : digits.slice(1).padEnd(precision, "0");
  return `${digits[0]}${fraction && "."}${fraction}p${exponent < 0 ? "" : "+"}${exponent}`;
}
