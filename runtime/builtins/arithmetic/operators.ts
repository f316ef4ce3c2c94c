/** `+`, `-`, `*`, `/`, `^`, `%%` and `%/%`. */
import * as r from "../../api.ts";
import { arg, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import * as z from "./complex.ts";
import { Formula } from "./loops.ts";
import { binaryAttributes, doubleResult, integerResult, recycledLength, shapeAttributes } from "./results.ts";
import { floorDivide, modulo, power } from "./scalar.ts";

interface Operator {
  readonly doubles: Formula;
  /** `null` where integers give a double. */
  readonly integers: Formula | null;
  readonly complex: (a: z.Complex, b: z.Complex) => z.Complex;
}

function checked(symbol: string, complex: Operator["complex"]): Operator {
  return {
    // Of NA and NaN the first operand wins, as in GNU R, though V8 may swap the operands of a sum or product.
    doubles: new Formula(
      "double",
      "+*".includes(symbol) ? `if (a === a) out[i] = a ${symbol} b; else out[i] = a;` : `out[i] = a ${symbol} b;`,
    ).orWide(`x x ${symbol}`),
    integers: new Formula(
      "stored",
      `if (a === NA || b === NA) out[i] = NA;
       else {
         const exact = a ${symbol} b;
         if (exact > NA && exact <= 2147483647) out[i] = exact;
         else { out[i] = NA; flagged = true; }
       }`,
    ),
    complex,
  };
}

const OPERATORS = {
  "+": checked("+", z.add),
  "-": checked("-", z.subtract),
  "*": checked("*", z.multiply),
  "/": { doubles: new Formula("double", "out[i] = a / b;").orWide("x x /"), integers: null, complex: z.divide },
  "^": {
    doubles: new Formula("double", "out[i] = b === 2 ? a * a : power(a, b);", { power }).orWide("x x ^"),
    integers: null,
    complex: z.raise,
  },
  "%%": {
    doubles: new Formula("double", "out[i] = modulo(a, b);", { modulo }),
    integers: new Formula("stored", "out[i] = a === NA || b === NA || b === 0 ? NA : a - Math.floor(a / b) * b;"),
    complex: z.unimplementedComplexOperation,
  },
  "%/%": {
    doubles: new Formula("double", "out[i] = floorDivide(a, b);", { floorDivide }),
    integers: new Formula("stored", "out[i] = a === NA || b === NA || b === 0 ? NA : Math.floor(a / b);"),
    complex: z.unimplementedComplexOperation,
  },
} satisfies Record<string, Operator>;

export type ArithmeticOperator = keyof typeof OPERATORS;

function operand(x: RValue): r.NumericVector | r.ComplexVector {
  if (r.isNumeric(x) || x.type === "complex") return x;
  if (x.type === "NULL") return r.allocInteger(0);
  throw new RError("non-numeric argument to binary operator");
}

let realOperand: r.ComplexVector | undefined;

/** At most one operand is not complex, so a single number can always go in the same vector. */
function complexOperand(x: r.NumericVector | r.ComplexVector): r.ComplexVector {
  if (x.type !== "double" || x.length !== 1 || x.store !== null || r.probe !== null) return r.asComplex(x);
  (realOperand ??= r.retain(r.allocComplex(1))).data[0] = x.first;
  return realOperand;
}

function apply(operator: Operator, left: RValue, right: RValue): RValue {
  const x = operand(left), y = operand(right);
  const attrs = x.attrs === null && y.attrs === null ? null : binaryAttributes(x, y, true);
  const n = recycledLength(x.length, y.length);
  let result: RValue;
  if (x.type === "complex" || y.type === "complex") {
    result = z.combineComplex(complexOperand(x), complexOperand(y), n, operator.complex, true);
  } else if (x.type === "double" || y.type === "double" || operator.integers === null) {
    result = doubleResult(n, x, y);
    operator.doubles.run(result.store!, x, y);
  } else {
    result = integerResult(n, x, y);
    if (operator.integers.run(result.store!, x, y)) r.warn("NAs produced by integer overflow");
  }
  result.attrs = attrs;
  return result;
}

/** `x op y` without dispatch. An operand that nothing holds may become the result. */
export function arithmetic(operator: ArithmeticOperator, x: RValue, y: RValue): RValue {
  return apply(OPERATORS[operator], x, y);
}

function unary(x: RValue, negate: boolean): RValue {
  if (!r.isNumeric(x) && x.type !== "complex") throw new RError("invalid argument to unary operator");
  if (!negate && x.type !== "logical") return x;
  if (x.length === 1 && x.attrs === null) {
    if (x.type === "double") return r.double(-r.numberAt(x, 0));
    if (x.type === "integer") return r.integer(-r.numberAt(x, 0));
  }
  const attrs = x.type === "logical" ? shapeAttributes(x) : x.attrs;
  let result: RValue;
  if (x.type === "double" || x.type === "complex") {
    result = x.type === "double" ? doubleResult(x.length, x, x) : r.allocComplex(x.length);
    const from = x.data, to = result.data;
    for (let i = 0; i < to.length; i++) to[i] = -from[i];
  } else {
    result = integerResult(x.length, x, x);
    const from = x.data, to = result.data;
    if (!negate) to.set(from);
    else for (let i = 0; i < to.length; i++) to[i] = from[i] === NA_INTEGER ? NA_INTEGER : -from[i] | 0;
  }
  result.attrs = attrs;
  return result;
}

const OPERAND = arg.optional(arg.value);

for (const [name, operator] of Object.entries(OPERATORS)) {
  if (name === "+" || name === "-") {
    primitive(name, "e1, e2", [OPERAND, OPERAND], (x, y) => {
      if (x === undefined) throw new RError("operator needs one or two arguments");
      return y === undefined ? unary(x, name === "-") : apply(operator, x, y);
    }, { dispatch: "Ops" });
  } else primitive(name, "e1, e2", [arg.value, arg.value], (x, y) => apply(operator, x, y), { dispatch: "Ops" });
}
