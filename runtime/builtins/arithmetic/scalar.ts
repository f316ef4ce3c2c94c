/** `^`, `%%` and `%/%` on doubles, shared by the vector loops, the interpreter and the compiler. */
import { isNaReal, warn } from "../../values/mod.ts";
import { Extended } from "./extended.ts";

/** From here on every double is a whole number. */
const WHOLE = 2 ** 52;

/** `x ^ y`. */
export function power(x: number, y: number): number {
  if (y === 2) return x * x;
  if (x === 1 || y === 0) return 1;
  if (x !== 0 && x - x === 0 && y - y === 0) return Math.pow(x, y);
  return unusualPower(x, y);
}

function unusualPower(x: number, y: number): number {
  if (x === 0) return y > 0 ? 0 : y < 0 ? Infinity : y;
  if (x !== x || y !== y) return y === y ? x : y;
  if (x === Infinity) return y < 0 ? 0 : Infinity;
  if (x === -Infinity && Number.isInteger(y)) return y < 0 ? 0 : y % 2 === 0 ? Infinity : x;
  if (x < 0) return NaN;
  return x > 1 === y > 0 ? Infinity : 0;
}

/** `x %% y`, which has the sign of `y`. */
export function modulo(x: number, y: number): number {
  // With a whole divisor the product below is exact.
  if (y > 0 && y < WHOLE && Math.abs(x) < WHOLE && Math.floor(y) === y) {
    const rest = x - Math.floor(x / y) * y;
    if (rest >= 0 && rest < y) return rest;
  }
  return extendedModulo(x, y);
}

const remainder = new Extended();

function setRemainder(x: number, y: number, quotient: number): Extended {
  return remainder.set(-quotient).multiply(y).add(x);
}

/** `floor(remainder / y)`, minding a tail that keeps the remainder just short of a multiple. */
function wholeParts(y: number): number {
  const ratio = remainder.head / y, whole = Math.floor(ratio);
  return whole === ratio && remainder.tail / y < 0 ? whole - 1 : whole;
}

function extendedModulo(x: number, y: number): number {
  if (y === 0) return NaN;
  if (x !== x || y !== y) return isNaReal(y) || x === x ? y : x;
  if (Math.abs(y) > WHOLE && Number.isFinite(x) && Math.abs(x) <= Math.abs(y)) {
    return Math.abs(x) === Math.abs(y) ? 0 : (x < 0 && y > 0) || (x > 0 && y < 0) ? x + y : x;
  }
  const quotient = x / y;
  if (!Number.isFinite(quotient)) return NaN;
  if (Math.abs(quotient) > 2 ** 63) warn("probable complete loss of accuracy in modulus");
  setRemainder(x, y, Math.floor(quotient));
  return remainder.add(-wholeParts(y) * y).value;
}

/** `x %/% y`. */
export function floorDivide(x: number, y: number): number {
  const quotient = x / y, whole = Math.floor(quotient);
  // Rounding can only mislead when it lands on a whole number.
  if (whole < quotient || (whole * y === x && (y | 0) === y && Math.abs(x) < WHOLE)) return whole;
  if (y === 0 || !(Math.abs(quotient) <= 2 ** 63)) return quotient;
  if (Math.abs(quotient) < 1) return (x < 0 && y > 0) || (x > 0 && y < 0) ? -1 : 0;
  setRemainder(x, y, whole);
  return whole + wholeParts(y);
}
