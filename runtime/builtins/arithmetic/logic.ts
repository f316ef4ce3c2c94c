/** `!`, `&` and `|`. */
import * as r from "../../api.ts";
import { arg, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import { Formula } from "./loops.ts";
import { binaryAttributes, logicalResult, recycledLength, shapeAttributes } from "./results.ts";

// NA is the only negative logical, so one test of the sign leaves the usual case without a branch on the data.
const AND = new Formula("stored", "out[i] = (a | b) >= 0 ? a & b : a === 0 || b === 0 ? 0 : NA;").orWide("x x &");
const OR = new Formula("stored", "out[i] = (a | b) >= 0 ? a | b : a === 1 || b === 1 ? 1 : NA;").orWide("x x |");

function operand(x: RValue): r.NumericVector | r.ComplexVector {
  if (r.isNumeric(x) || x.type === "complex") return x;
  if (x.type === "NULL") return r.allocLogical(0);
  throw new RError("operations are possible only for numeric, logical or complex types");
}

function connectBytes(formula: Formula, x: r.RawVector, y: r.RawVector): RValue {
  const attrs = x.attrs === null && y.attrs === null ? null : binaryAttributes(x, y, false);
  const result = r.allocRaw(recycledLength(x.length, y.length)), out = result.data, a = x.data, b = y.data;
  for (let i = 0; i < out.length; i++) {
    out[i] = formula === AND ? a[i % a.length] & b[i % b.length] : a[i % a.length] | b[i % b.length];
  }
  result.attrs = attrs;
  return result;
}

function connect(formula: Formula, left: RValue, right: RValue): RValue {
  if (left.type === "raw" && right.type === "raw") return connectBytes(formula, left, right);
  const x = operand(left), y = operand(right);
  const attrs = x.attrs === null && y.attrs === null ? null : binaryAttributes(x, y, false);
  const n = recycledLength(x.length, y.length), a = r.asLogical(x), b = r.asLogical(y);
  const result = logicalResult(n, a, b);
  formula.run(result.store!, a, b);
  result.attrs = attrs;
  return result;
}

function not(x: RValue): RValue {
  if (x.type === "logical" && x.length === 1 && x.attrs === null) {
    const value = r.numberAt(x, 0);
    return value === NA_INTEGER ? r.NA : r.bool(value === 0);
  }
  if (x.type === "raw") {
    const flipped = r.rawVector(x.data.map((byte) => ~byte));
    flipped.attrs = x.attrs;
    return flipped;
  }
  if (!r.isNumeric(x) && x.type !== "complex") {
    if (r.isVector(x) && x.length === 0) return r.allocLogical(0);
    throw new RError("invalid argument type");
  }
  const attrs = x.type === "logical" ? x.attrs : shapeAttributes(x), truth = r.asLogical(x);
  const result = logicalResult(x.length, truth, truth), from = truth.data, to = result.data;
  for (let i = 0; i < to.length; i++) to[i] = from[i] < 0 ? NA_INTEGER : from[i] ^ 1;
  result.attrs = attrs;
  return result;
}

primitive("&", "e1, e2", [arg.value, arg.value], (x, y) => connect(AND, x, y), { dispatch: "Ops" });
primitive("|", "e1, e2", [arg.value, arg.value], (x, y) => connect(OR, x, y), { dispatch: "Ops" });
primitive("!", "x", [arg.value], not, { dispatch: "Ops" });
