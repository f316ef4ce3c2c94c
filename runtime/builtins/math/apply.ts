/** Lifts functions of doubles to vectors, with R's rules for attributes, missing values and new NaNs. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import { Formula } from "../arithmetic/loops.ts";
import { doubleResult } from "../arithmetic/results.ts";
import type { Fill } from "./fill.ts";

const FEWEST_FILLED = 64;

export function numericArgument(x: RValue): r.NumericVector {
  if (r.isNumeric(x) && !r.isFactor(x)) return x;
  throw new RError("non-numeric argument to mathematical function");
}

/** `fn` must give NaN for NaN. `fill` does the same for many doubles, and so does the `wide` formula. */
export function liftUnary(fn: (x: number) => number, fill?: Fill, wide?: string): (x: RValue) => r.DoubleVector {
  const formula = new Formula(
    "double",
    "const value = fn(a); if (value === value) out[i] = value; else if (a !== a) out[i] = a; " +
      "else { out[i] = NaN; flagged = true; }",
    { fn },
  );
  if (wide !== undefined) formula.orWide(wide);
  return (argument) => {
    const x = numericArgument(argument);
    if (x.length === 1 && x.attrs === null && (x.store === null || x.type !== "double")) {
      const value = fn(x.type === "double" ? x.first : r.integerToDouble(r.numberAt(x, 0)));
      if (value === value) return r.double(value);
    }
    const result = doubleResult(x.length, x, x);
    result.attrs = x.attrs;
    const isFilled = fill !== undefined && x.length >= FEWEST_FILLED && x.type === "double";
    if (isFilled ? fill(result.store!, x.data) : formula.run(result.store!, x, r.TRUE)) r.warn("NaNs produced");
    return result;
  };
}

/** The result has the attributes of the first argument that is as long as it. */
export function liftBinary(fn: (x: number, y: number) => number): (x: RValue, y: RValue) => r.DoubleVector {
  const formula = new Formula(
    "double",
    "if (a !== a || b !== b) out[i] = isNaReal(a) || isNaReal(b) ? naReal() : NaN; " +
      "else { const value = out[i] = fn(a, b); if (value !== value) flagged = true; }",
    { fn, isNaReal: r.isNaReal },
  );
  return (first, second) => {
    const x = numericArgument(first), y = numericArgument(second);
    const n = x.length === 0 || y.length === 0 ? 0 : Math.max(x.length, y.length);
    const attrs = x.length === n ? x.attrs : n > 0 ? y.attrs : null, result = doubleResult(n, x, y);
    result.attrs = attrs;
    if (formula.run(result.store!, x, y)) r.warn("NaNs produced");
    return result;
  };
}
