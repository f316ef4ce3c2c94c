/** The real and imaginary parts of complex numbers are laid out independently. */
import { isNaReal } from "../../api.ts";
import { encodeDouble, type NumberLayout, type NumberOptions, NumberSpan } from "./numbers.ts";

export interface ComplexLayout {
  readonly width: number;
  readonly real: NumberLayout;
  readonly imaginary: NumberLayout;
}

export function layOutComplex(data: Float64Array, from: number, to: number, options: NumberOptions): ComplexLayout {
  const { digits, scipen, nsmall } = options;
  const reals = new NumberSpan(digits, 0), imaginaries = new NumberSpan(digits, 0);
  let naWidth = 0;
  for (let i = from; i < to; i++) {
    const re = data[2 * i], im = data[2 * i + 1];
    if (isNaReal(re) || isNaReal(im)) {
      naWidth = options.na.length;
      continue;
    }
    reals.add(re);
    imaginaries.add(Math.abs(im));
  }
  let real = reals.layout(reals.prefersFixed(scipen), nsmall);
  const imaginary = imaginaries.layout(imaginaries.prefersFixed(scipen), nsmall);
  if (naWidth > real.width + imaginary.width + 2) real = { ...real, width: naWidth - imaginary.width - 2 };
  return { width: real.width + imaginary.width + 2, real, imaginary };
}

/** One number in a layout. Only the imaginary part is padded. */
export function encodeComplex(re: number, im: number, layout: ComplexLayout, options: NumberOptions): string {
  if (isNaReal(re) || isNaReal(im)) return options.na;
  const real = encodeDouble(re, layout.real, options);
  const imaginary = encodeDouble(Math.abs(im), layout.imaginary, options).padStart(layout.imaginary.width);
  return `${real}${im < 0 ? "-" : "+"}${imaginary}i`;
}
