/** The Math group apart from its cumulative members, and the special functions of two arguments. */
import * as r from "../../api.ts";
import { arg, builtin, primitive, RError, type RValue } from "../../api.ts";
import { combineComplex, type Complex, divide } from "../arithmetic/complex.ts";
import { integerResult } from "../arithmetic/results.ts";
import { liftBinary, liftUnary } from "./apply.ts";
import * as complex from "./complex_functions.ts";
import { complexModulus } from "./complex_parts.ts";
import { fillExp, fillLog } from "./fill.ts";
import { beta, choose, digamma, gamma, logBeta, logChoose, logGamma, polygamma } from "./gamma.ts";
import { roundHalfEven, roundToDigits, roundToSignificant } from "./rounding.ts";
import { cosPi, sinPi, tanPi } from "./trigonometry.ts";

const MATH = { dispatch: "Math" } as const;

function mapComplex(name: string, x: RValue, y: RValue, fn?: (a: Complex, b: Complex) => Complex): RValue {
  if (fn === undefined) throw new RError("unimplemented complex function");
  if (![x, y].every((operand) => r.isNumeric(operand) || operand.type === "complex")) {
    throw new RError("non-numeric argument to mathematical function");
  }
  const a = r.asComplex(x), b = r.asComplex(y), n = a.length && b.length && Math.max(a.length, b.length);
  const result = combineComplex(a, b, n, fn);
  result.attrs = a.length === n ? x.attrs : y.attrs;
  if (result.data.some(Number.isNaN) && !a.data.some(Number.isNaN) && !b.data.some(Number.isNaN)) {
    r.warn(`NaNs produced in function "${name}"`);
  }
  return result;
}

function unary(name: string, fn: (x: number) => number): (x: RValue) => RValue {
  const lifted = liftUnary(fn, name === "exp" ? fillExp : name === "log" ? fillLog : undefined);
  return (x) => x.type === "complex" ? mapComplex(name, x, r.TRUE, complex.COMPLEX_FUNCTIONS[name]) : lifted(x);
}

function binary(name: string, fn: (x: number, y: number) => number, complexFn?: (a: Complex, b: Complex) => Complex) {
  const lifted = liftBinary(fn);
  return (x: RValue, y: RValue): RValue =>
    x.type === "complex" || y.type === "complex" ? mapComplex(name, x, y, complexFn) : lifted(x, y);
}

const trigamma = (x: number): number => polygamma(x, 1);
const sign = (x: number): number => Math.sign(x) + 0;

/** The members of the Math group that are plain functions of one double. */
export const UNARY_MATH: Readonly<Record<string, (x: number) => number>> = {
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceiling: Math.ceil,
  sign,
  exp: Math.exp,
  expm1: Math.expm1,
  log1p: Math.log1p,
  log2: Math.log2,
  log10: Math.log10,
  cos: Math.cos,
  sin: Math.sin,
  tan: Math.tan,
  acos: Math.acos,
  asin: Math.asin,
  atan: Math.atan,
  cosh: Math.cosh,
  sinh: Math.sinh,
  tanh: Math.tanh,
  acosh: Math.acosh,
  asinh: Math.asinh,
  atanh: Math.atanh,
  cospi: cosPi,
  sinpi: sinPi,
  tanpi: tanPi,
  gamma,
  lgamma: logGamma,
  digamma,
  trigamma,
};

for (const name in UNARY_MATH) primitive(name, "x", [arg.value], unary(name, UNARY_MATH[name]), MATH);

const truncate = unary("trunc", Math.trunc);
primitive("trunc", "x, ...", [arg.value, arg.ignoredDots], (x) => truncate(x), MATH);

const absoluteDoubles = liftUnary(Math.abs, undefined, "x abs");

primitive("abs", "x", [arg.value], (x) => {
  if (x.type === "complex") return complexModulus(x);
  if ((x.type !== "integer" && x.type !== "logical") || r.isFactor(x)) return absoluteDoubles(x);
  // The absolute value of NA wraps round to NA.
  if (x.length === 1 && x.attrs === null) return r.integer(Math.abs(r.numberAt(x, 0)));
  const result = integerResult(x.length, x, x), from = x.data, to = result.data;
  for (let i = 0; i < to.length; i++) to[i] = Math.abs(from[i]);
  result.attrs = x.attrs;
  return result;
}, MATH);

function logToBase(x: number, base: number): number {
  return base === 10 ? Math.log10(x) : base === 2 ? Math.log2(x) : Math.log(x) / Math.log(base);
}

/** A member of the group whose second argument has a default; `plain` serves when it is left out. */
function declareWithDefault(
  name: string,
  formals: string,
  plain: (x: RValue) => RValue,
  full: (x: RValue, y: RValue) => RValue,
): void {
  primitive(
    name,
    formals,
    [arg.value, arg.optional(arg.value)],
    (x, y) => y === undefined ? plain(x) : full(x, y),
    MATH,
  );
}

const logarithm = binary("log", logToBase, (a, base) => divide(complex.log(a), complex.log(base)));
const round = binary("round", roundToDigits, complex.round), roundWhole = liftUnary(roundHalfEven);
const signif = binary("signif", roundToSignificant, complex.signif);

declareWithDefault("log", "x, base = exp(1)", unary("log", Math.log), logarithm);
declareWithDefault("round", "x, digits = 0", (x) => x.type === "complex" ? round(x, r.FALSE) : roundWhole(x), round);
declareWithDefault("signif", "x, digits = 6", (x) => signif(x, r.double(6)), signif);

const TWO = [arg.value, arg.value] as const;
builtin("atan2", "y, x", TWO, binary("atan2", Math.atan2, complex.atan2));
builtin("beta", "a, b", TWO, binary("beta", beta));
builtin("lbeta", "a, b", TWO, binary("lbeta", logBeta));
builtin("choose", "n, k", TWO, binary("choose", choose));
builtin("lchoose", "n, k", TWO, binary("lchoose", logChoose));
builtin("psigamma", "x, deriv = 0L", TWO, binary("psigamma", polygamma));
