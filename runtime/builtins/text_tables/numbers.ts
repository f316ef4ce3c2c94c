/** The numbers in fields of text. */
import { MAX_INTEGER, textToComplex, textToDouble } from "../../api.ts";

const MINUS = 45, PLUS = 43, ZERO = 48;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** Leading blanks are allowed, and trailing ones are not. */
export function parseInteger(text: string): number | undefined {
  let at = 0, value = 0, code = text.charCodeAt(0);
  while (code <= 32) code = text.charCodeAt(++at);
  if (code === MINUS || code === PLUS) at++;
  if (at >= text.length) return undefined;
  for (; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = 10 * value + digit;
  }
  return value > MAX_INTEGER ? undefined : code === MINUS ? 0 - value : value;
}

function withPoint(text: string, mark: string): string {
  return mark === "." ? text : text.includes(".") ? "" : text.replaceAll(mark, ".");
}

export function parseDouble(text: string, mark: string): number | undefined {
  const point = mark.charCodeAt(0), start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0, whole = 0, pointAt = -1, at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      whole = 10 * whole + (code - ZERO);
      digits++;
    } else if (code === point && pointAt < 0) pointAt = digits;
    else return text.trim() === "NA" ? undefined : textToDouble(withPoint(text, mark));
  }
  if (digits === 0) return undefined;
  const decimals = pointAt < 0 ? 0 : digits - pointAt;
  if (whole >= 2 ** 53 || decimals > 15) return Number(withPoint(text, mark));
  // Both are exact, so their quotient is correctly rounded.
  return (start ? -whole : whole) / POWERS_OF_TEN[decimals];
}

export function parseComplex(text: string, mark: string): Float64Array | undefined {
  return text.trim() === "NA" ? undefined : textToComplex(withPoint(text, mark));
}

/** Whether a decimal number has more digits than a double can tell apart. */
export function losesAccuracy(text: string): boolean {
  return text.length > 15 && !/x/i.test(text) && Number(text.replace(/[eE].*|\D/g, "")) > 2 ** 53;
}
