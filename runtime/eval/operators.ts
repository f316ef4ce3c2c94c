/** Arithmetic, comparison and logic. Plain scalars are worked out here; the rest goes to the primitive or a method. */
import { scalarComplex } from "../builtins/arithmetic/complex.ts";
import { floorDivide, modulo, power } from "../builtins/arithmetic/scalar.ts";
import { probe } from "../probe.ts";
import * as v from "../values/mod.ts";
import { type Call, type Environment, NA_INTEGER, type RSymbol, type RValue } from "../values/mod.ts";
import { evaluated } from "./calls.ts";
import { applyPrimitiveMethod, primitiveMethod } from "./dispatch.ts";
import { type Context, evalHolding, Inlined, type Node } from "./node.ts";
import { answerPoll, pollFlags } from "./poll.ts";
import { definitionOf, type PrimitiveDefinition } from "./primitives.ts";
import { state } from "./stack.ts";

export const BINARY_OPERATORS = [
  "+",
  "-",
  "*",
  "/",
  "^",
  "%%",
  "%/%",
  "<",
  ">",
  "<=",
  ">=",
  "==",
  "!=",
  "&",
  "|",
] as const;
export type BinaryOperator = typeof BINARY_OPERATORS[number];

const ARITHMETIC: ReadonlySet<string> = new Set(BINARY_OPERATORS.slice(0, BINARY_OPERATORS.indexOf("<")));

export function basePrimitive(name: string): PrimitiveDefinition {
  return definitionOf(v.baseEnv.get(name) as v.Primitive);
}

/** The value of a number with no attributes, or NaN for NA and anything else. */
export function plainNumber(x: RValue): number {
  if (x.attrs !== null) return NaN;
  if (x.type === "double") return x.length !== 1 ? NaN : x.store === null ? x.first : x.store[0];
  if ((x.type !== "integer" && x.type !== "logical") || x.length !== 1) return NaN;
  const value = x.store === null ? x.first : x.store[0];
  return value === NA_INTEGER ? NaN : value;
}

function isBareScalar(x: RValue): boolean {
  return x.attrs === null && v.isNumeric(x) && x.length === 1;
}

function isNamedScalar(x: RValue): x is v.DoubleVector {
  return x.type === "double" && x.length === 1 && x.attrs !== null && x.attrs.names !== null &&
    x.attrs.earlier === null;
}

function isRegular(x: RValue): x is v.NumericVector {
  return v.isNumeric(x) && (x.attrs === null || (x.attrs.earlier === null && x.attrs.dim !== null));
}

export const fuser = {
  /** How many elements an operator works out before the expression that it heads is compiled on its own. */
  threshold: Infinity,
  compile: (node: Binary, _env: Environment) => (env: Environment): RValue => node.stepwise(env),
};

/** `null` where the result is NA or NaN or calls for a warning. */
function scalarResult(operator: BinaryOperator, a: number, b: number, isDouble: boolean): RValue | null {
  let result: number;
  switch (operator) {
    case "+":
      result = a + b;
      break;
    case "-":
      result = a - b;
      break;
    case "*":
      result = a * b;
      break;
    case "/":
      result = a / b;
      isDouble = true;
      break;
    case "^":
      result = power(a, b);
      isDouble = true;
      break;
    case "%%":
      result = Math.abs(a) < 2 ** 52 && Math.abs(b) >= 1 ? modulo(a, b) : NaN;
      break;
    case "%/%":
      result = b === 0 ? NaN : floorDivide(a, b);
      break;
    case "<":
      return v.bool(a < b);
    case ">":
      return v.bool(a > b);
    case "<=":
      return v.bool(a <= b);
    case ">=":
      return v.bool(a >= b);
    case "==":
      return v.bool(a === b);
    case "!=":
      return v.bool(a !== b);
    case "&":
      return v.bool(a !== 0 && b !== 0);
    case "|":
      return v.bool(a !== 0 || b !== 0);
    default:
      return null;
  }
  if (isDouble) return result === result ? v.double(result) : null;
  return result > NA_INTEGER && result <= v.MAX_INTEGER ? v.integer(result) : null;
}

/** `null` unless both are plain numbers, and nothing unusual comes of them. */
export function scalarOperation(operator: BinaryOperator, x: RValue, y: RValue): RValue | null {
  const a = plainNumber(x), b = plainNumber(y);
  if (a !== a || b !== b) return null;
  state.visible = true;
  return scalarResult(operator, a, b, x.type === "double" || y.type === "double");
}

abstract class Operator<Name extends string> extends Inlined {
  readonly left: Node = this.context.operand(this.expr.args[0]);
  readonly definition: PrimitiveDefinition;

  constructor(call: Call, symbol: RSymbol, context: Context, readonly operator: Name) {
    super(call, symbol, context);
    this.definition = basePrimitive(operator);
  }

  protected run(x: RValue, y: RValue | undefined): RValue {
    const { frame } = state;
    frame.primitiveCall = this.expr;
    const result = this.definition.body(x, y);
    if (pollFlags[0] !== 0) answerPoll();
    frame.primitiveCall = null;
    if (x !== result) v.discard(x);
    if (y !== undefined && y !== result) v.discard(y);
    state.visible = true;
    return result;
  }
}

export class Binary extends Operator<BinaryOperator> {
  readonly right: Node = this.context.operand(this.expr.args[1]);
  override quiet: boolean = this.left.quiet && this.right.quiet;
  /** Whether it has met anything but plain scalars, which tells the compiler what to expect. */
  sawOther = false;
  sawStrings = false;
  /** Whether it has met numeric vectors that go together element by element, and whether it has met anything else. */
  sawVectors = false;
  sawIrregular = false;
  /** How many elements it has worked out. */
  private work = 0;
  private compiled: ((env: Environment) => RValue) | null = null;

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    if (this.work > fuser.threshold && probe === null) return (this.compiled ??= fuser.compile(this, env))(env);
    return this.stepwise(env);
  }

  stepwise(env: Environment): RValue {
    const x = this.left.eval(env);
    return this.apply(x, evalHolding(this.right, env, x), env);
  }

  apply(x: RValue, y: RValue, env: Environment): RValue {
    const result = scalarOperation(this.operator, x, y);
    if (result !== null) return result;
    if (x.attrs === null && y.attrs === null) {
      if (x.type === "character" && y.type === "character" && x.length === 1 && y.length === 1) {
        const s = v.stringAt(x, 0), t = v.stringAt(y, 0);
        if (s !== null && t !== null && (this.operator === "==" || this.operator === "!=")) {
          state.visible = this.sawStrings = true;
          return v.bool((s === t) === (this.operator === "=="));
        }
      } else if (x.type === "complex" && y.type === "complex" && x.length === 1 && y.length === 1) {
        const complex = scalarComplex(this.operator, x, y);
        state.visible = this.sawOther = this.sawIrregular = true;
        if (complex !== null) return complex;
      }
    } else if (isNamedScalar(x) || isNamedScalar(y)) {
      const named = this.namedResult(x, y);
      if (named !== null) return named;
    }
    if (v.isObject(x) || v.isObject(y)) {
      this.sawOther = this.sawIrregular = true;
      const dispatch = primitiveMethod(this.definition, x, y, env, this.expr);
      if (dispatch !== null) {
        const args = [evaluated(this.left, x), evaluated(this.right, y)];
        return applyPrimitiveMethod(this.definition, dispatch, args, null, this.expr);
      }
    }
    // An occasional NA or overflow is no reason to stop expecting scalars.
    if (!isBareScalar(x) || !isBareScalar(y)) this.noteOperands(x, y);
    return this.run(x, y);
  }

  /** Arithmetic on a number taken from a named vector, as in `rates["birth"] * n`. */
  private namedResult(x: RValue, y: RValue): RValue | null {
    const a = isNamedScalar(x) ? v.numberAt(x, 0) : plainNumber(x),
      b = isNamedScalar(y) ? v.numberAt(y, 0) : plainNumber(y);
    const result = a === a && b === b && ARITHMETIC.has(this.operator) ? scalarResult(this.operator, a, b, true) : null;
    if (result === null) return null;
    state.visible = this.sawOther = this.sawIrregular = true;
    result.attrs = x.attrs ?? y.attrs;
    return result;
  }

  private noteOperands(x: RValue, y: RValue): void {
    this.sawOther = true;
    if (x === v.NULL || y === v.NULL || this.sawIrregular) return;
    if (isRegular(x) && isRegular(y) && (x.length === y.length || x.length <= 1 || y.length <= 1)) {
      this.sawVectors = true;
      if (this.work <= fuser.threshold) this.work += x.length > y.length ? x.length : y.length;
    } else this.sawIrregular = true;
  }
}

export class Unary extends Operator<"+" | "-" | "!"> {
  override quiet: boolean = this.left.quiet;
  sawOther = false;

  eval(env: Environment): RValue {
    if (this.symbol.boundOutsideBase && this.isRedefined(env)) return this.asCall.eval(env);
    return this.apply(this.left.eval(env), env);
  }

  apply(x: RValue, env: Environment): RValue {
    const a = plainNumber(x);
    if (a === a && this.operator !== "+") {
      state.visible = true;
      return this.operator === "!" ? v.bool(a === 0) : x.type === "double" ? v.double(-a) : v.integer(-a);
    }
    this.sawOther = true;
    const dispatch = v.isObject(x) ? primitiveMethod(this.definition, x, null, env) : null;
    if (dispatch === null) return this.run(x, undefined);
    return applyPrimitiveMethod(this.definition, dispatch, [evaluated(this.left, x)], null, this.expr);
  }
}
