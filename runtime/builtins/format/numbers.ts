/** The common layout of a run of doubles: the fewest digits that show each, fixed unless scientific is narrower. */
import { isNaReal } from "../../api.ts";
import { exponentialText, exponentOf, fixedText } from "./decimal.ts";

export interface NumberOptions {
  readonly digits: number;
  readonly scipen: number;
  readonly decimalMark: string;
  /** The fewest decimals in fixed notation. */
  readonly nsmall: number;
  readonly na: string;
}

export interface NumberLayout {
  readonly width: number;
  readonly decimals: number;
  /** 0 for fixed notation, else one less than the digits of the exponent, as `format.info` reports it. */
  readonly exponent: number;
}

// deno-fmt-ignore
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** What `measure` found: the power of ten of the rounded number, and its digits without trailing zeros. */
let power = 0, significant = 0;

function measure(magnitude: number, digits: number): void {
  power = 0;
  significant = 1;
  if (magnitude === 0) return;
  power = Math.floor(Math.log10(magnitude));
  const shift = digits - 1 - power;
  if (digits <= 9 && shift >= -22 && shift <= 22) {
    const scaled = shift >= 0 ? magnitude * POWERS_OF_TEN[shift] : magnitude / POWERS_OF_TEN[-shift];
    let whole = (scaled + 0.5) | 0;
    // Near a tie or a power of ten the rounding error of the scaling could decide, so those go the exact way.
    if (Math.abs(scaled - whole) < 0.4999 && scaled >= POWERS_OF_TEN[digits - 1] && whole < POWERS_OF_TEN[digits]) {
      for (significant = digits; whole % 10 === 0; whole = (whole / 10) | 0) significant--;
      return;
    }
  }
  const text = exponentialText(magnitude, digits - 1);
  power = exponentOf(text);
  significant = digits;
  while (significant > 1 && text[significant] === "0") significant--;
}

/** Gathers what numbers need in each notation. */
export class NumberSpan {
  private negative = false;
  private left = 0;
  private right = 0;
  private mostDigits = 0;
  private longExponent = false;
  private nonFiniteWidth = 0;

  constructor(private readonly digits: number, private readonly naWidth: number) {}

  add(x: number): void {
    if (!Number.isFinite(x)) {
      this.nonFiniteWidth = Math.max(this.nonFiniteWidth, x < 0 ? 4 : isNaReal(x) ? this.naWidth : 3);
      return;
    }
    const magnitude = Math.abs(x);
    measure(magnitude, this.digits);
    let left = power < 0 ? 1 : power + 1;
    // 99999.4 is 1e+05 to three digits, yet its fixed form is still five wide.
    if (significant === 1 && power > 0 && power <= 22) {
      const halfUnit = 0.5 / POWERS_OF_TEN[Math.min(Math.max(this.digits - power, 0), 22)];
      if (magnitude < POWERS_OF_TEN[power] - halfUnit) left--;
    }
    if (x < 0) {
      this.negative = true;
      left++;
    }
    if (left > this.left) this.left = left;
    if (significant - power - 1 > this.right) this.right = significant - power - 1;
    if (significant > this.mostDigits) this.mostDigits = significant;
    if (power >= 100 || power <= -100) this.longExponent = true;
  }

  get fixedWidth(): number {
    return this.left + (this.right > 0 ? this.right + 1 : 0);
  }

  get scientificWidth(): number {
    if (this.mostDigits === 0) return 0;
    return +this.negative + this.mostDigits + +(this.mostDigits > 1) + (this.longExponent ? 5 : 4);
  }

  prefersFixed(scipen: number): boolean {
    return this.fixedWidth <= this.scientificWidth + scipen;
  }

  layout(fixed: boolean, nsmall: number): NumberLayout {
    if (this.mostDigits === 0) return { width: this.nonFiniteWidth, decimals: 0, exponent: 0 };
    const decimals = fixed ? Math.max(this.right, nsmall) : this.mostDigits - 1;
    const width = fixed ? this.left + (decimals > 0 ? decimals + 1 : 0) : this.scientificWidth;
    return { width: Math.max(width, this.nonFiniteWidth), decimals, exponent: fixed ? 0 : this.longExponent ? 2 : 1 };
  }
}

export function layOutDoubles(data: Float64Array, from: number, to: number, options: NumberOptions): NumberLayout {
  const span = new NumberSpan(options.digits, options.na.length);
  for (let i = from; i < to; i++) span.add(data[i]);
  return span.layout(span.prefersFixed(options.scipen), options.nsmall);
}

/** One number in a layout, not padded. */
export function encodeDouble(x: number, layout: NumberLayout, options: NumberOptions): string {
  if (!Number.isFinite(x)) return x > 0 ? "Inf" : x < 0 ? "-Inf" : isNaReal(x) ? options.na : "NaN";
  const magnitude = Math.abs(x);
  let text = layout.exponent > 0 ? exponentialText(magnitude, layout.decimals) : fixedText(magnitude, layout.decimals);
  if (options.decimalMark !== ".") text = text.replace(".", () => options.decimalMark);
  return x < 0 ? "-" + text : text;
}

/** One number on its own. */
export function formatDouble(x: number, options: NumberOptions): string {
  if ((x | 0) === x && x > -1e5 && x < 1e5 && options.scipen >= 0 && options.nsmall === 0) return String(x);
  const span = new NumberSpan(options.digits, 0);
  span.add(x);
  return encodeDouble(x, span.layout(span.prefersFixed(options.scipen), options.nsmall), options);
}
