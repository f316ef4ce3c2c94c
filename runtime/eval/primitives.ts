/** Calling a primitive on evaluated arguments. It has no frame; the caller's frame notes its call for errors. */
import * as v from "../values/mod.ts";
import { type Argument, type ArgumentNames, type Call, type Environment, RError, type RValue } from "../values/mod.ts";
import type { Declaration } from "./declare.ts";
import { dispatchPrimitive } from "./dispatch.ts";
import { isMissingArgument, missingArgumentError } from "./lookup.ts";
import { Signature } from "./matching.ts";
import { coerced, emptyArgumentError, parseFormals, Recipe, runBody } from "./natives.ts";
import { Given } from "./node.ts";
import { type BinaryOperator, scalarOperation } from "./operators.ts";
import { isSelfEvaluating } from "./scope.ts";
import { state } from "./stack.ts";

/** What a `Primitive` holds as its declaration. */
export class PrimitiveDefinition implements Declaration {
  readonly kind: Declaration["kind"];
  readonly name: string;
  readonly packageName: string;
  readonly formals: string;
  readonly params: Declaration["params"];
  readonly body: Declaration["body"];
  readonly dispatch: Declaration["dispatch"];
  readonly visibility: Declaration["visibility"];
  /** How many arguments it takes if they are matched by position alone, or else -1. */
  readonly arity: number;
  /** Whether the body takes exactly the arguments' values. */
  readonly isPlain: boolean;
  readonly takesOnlyDots: boolean;
  /** Whether an argument may be empty or missing: `MISSING_ARG` in `...`, and left out for any other formal. */
  readonly allowsEmpty: boolean;
  /** Whether it keeps nothing of its arguments, so that temporaries among them can be discarded. */
  readonly usesUpArguments: boolean;
  /** Whether methods are selected by the second argument as well as the first. */
  readonly dispatchesOnBoth: boolean;
  private parsed: Signature | null = null;

  constructor({ kind, name, packageName, formals, params, body, dispatch, visibility }: Declaration) {
    this.kind = kind;
    this.name = name;
    this.packageName = packageName;
    this.formals = formals;
    this.params = params;
    this.body = body;
    this.dispatch = dispatch;
    this.visibility = visibility;
    this.dispatchesOnBoth = dispatch === "Ops" || dispatch === "matrixOps";
    const modes = params.map(({ mode }) => mode),
      taken = modes.filter((mode) => mode !== "callerEnv" && mode !== "call");
    this.arity = !formals.includes("=") && taken.every((mode) => mode === "value") ? taken.length : -1;
    this.isPlain = this.arity === params.length && params.every(({ coerce }) => coerce === null);
    this.usesUpArguments = dispatch === "Math" || dispatch === "Summary" || name === "is.na" || name === "c";
    this.allowsEmpty = name === "rep" || name === "round" || name === "signif" || modes.includes("dotsOrEmpty");
    this.takesOnlyDots = modes.length === 1 && (modes[0] === "dots" || modes[0] === "dotsOrEmpty");
  }

  get signature(): Signature {
    return this.parsed ??= new Signature(parseFormals(this.formals));
  }

  recipeFor(count: number, names: ArgumentNames): Recipe {
    const plan = this.signature.planFor(count, this.arity >= 0 || this.dispatchesOnBoth ? null : names);
    return (plan.cache ??= new Recipe(this, this.signature, plan)) as Recipe;
  }
}

export function definitionOf(fn: v.Primitive): PrimitiveDefinition {
  return fn.declaration as PrimitiveDefinition;
}

export function arityError(name: string, count: number, arity: number, call?: Call): RError {
  return new RError(`${count} argument${count === 1 ? "" : "s"} passed to '${name}' which requires ${arity}`, { call });
}

function checkArity(definition: PrimitiveDefinition, count: number, names: ArgumentNames): void {
  if (count !== definition.arity) {
    if (definition.dispatch === "Ops" && count !== 2 && definition.arity === 2) {
      throw new RError(count === 1 ? "invalid unary operator" : "operator needs one or two arguments");
    }
    throw arityError(definition.name, count, definition.arity);
  }
  if (count !== 1 || names === null || definition.formals.startsWith(names[0])) return;
  throw new RError(`supplied argument name '${names[0]}' does not match`);
}

function parametersFor(
  definition: PrimitiveDefinition,
  values: RValue[],
  names: ArgumentNames,
  call: Call,
  env: Environment,
): unknown[] {
  if (definition.takesOnlyDots) return [{ values, names }];
  if (definition.arity >= 0) checkArity(definition, values.length, names);
  if (definition.isPlain) return values;
  const { plan, fixed, steps } = definition.recipeFor(values.length, names), parameters = fixed.slice();
  if (plan.isIrregular) plan.complain(values, call);
  for (let i = 0; i < steps.length; i++) {
    const { position, param, name, source, fallback } = steps[i];
    if (param.mode === "value" || param.mode === "optional") {
      const value = source < 0 || values[source] === v.MISSING_ARG && definition.allowsEmpty
        ? fallback
        : values[source];
      if (value !== null) parameters[position] = coerced(param, value, name, value);
      else if (param.mode === "value") throw missingArgumentError(name);
    } else if (param.mode === "callerEnv") parameters[position] = env;
    else if (param.mode === "call") parameters[position] = call;
    else {
      const dots = plan.byDots === values.length ? values : plan.dots.map((at) => values[at]);
      parameters[position] = { values: dots, names: plan.dotsNames };
    }
  }
  return parameters;
}

/** Runs a primitive with no dispatch. It takes over `values`. */
export function runPrimitive(
  definition: PrimitiveDefinition,
  values: RValue[],
  names: ArgumentNames,
  call: Call,
  env: Environment,
): RValue {
  const { frame } = state, outer = frame.primitiveCall;
  frame.primitiveCall = call;
  const result = runBody(definition, parametersFor(definition, values, names, call, env));
  frame.primitiveCall = outer;
  if (definition.usesUpArguments) { for (const value of values) if (value !== result) v.discard(value); }
  return result;
}

/** Runs a primitive, with no dispatch, on arguments that may be promises. */
export function forceAndRun(
  definition: PrimitiveDefinition,
  args: readonly Argument[],
  names: ArgumentNames,
  call: Call,
  env: Environment,
): RValue {
  const values = new Array<RValue>(args.length);
  for (let i = 0; i < args.length; i++) {
    if (definition.allowsEmpty && i > 0 && isMissingArgument(args[i])) values[i] = v.MISSING_ARG;
    else if (args[i] === v.MISSING_ARG) throw Object.assign(emptyArgumentError(i), { details: { call } });
    else values[i] = v.forceArgument(args[i]);
  }
  if (definition.dispatch === "Ops" && values.length === 2) {
    const result = scalarOperation(definition.name as BinaryOperator, values[0], values[1]);
    if (result !== null) return result;
  }
  return runPrimitive(definition, values, names, call, env);
}

/** Calls a primitive on arguments that may be promises, trying its methods first. */
export function applyPrimitive(
  fn: v.Primitive,
  args: readonly Argument[],
  names: ArgumentNames,
  call: Call,
  env: Environment,
): RValue {
  const definition = definitionOf(fn);
  for (let i = 0; i < args.length; i++) args[i].refs++;
  const result = fn.type === "special"
    ? definition.body(new v.Call(call.fn, args.map((argument) => asExpression(argument, env)), names), env)
    : dispatchPrimitive(definition, args, names, call, env) ?? forceAndRun(definition, args, names, call, env);
  for (let i = 0; i < args.length; i++) v.release(args[i]);
  return result;
}

/** An expression that has the argument's value in `env`, for a special, which takes nothing else. */
export function asExpression(argument: Argument, env: Environment): RValue {
  const expr = v.expressionOf(argument);
  if (argument.type !== "promise" ? isSelfEvaluating(expr) || expr === v.MISSING_ARG : argument.env === env) {
    return expr;
  }
  if (argument.type === "promise" && isSelfEvaluating(expr)) return argument.force();
  const stand = expr.type === "language" ? v.clone(expr) : new v.Call(v.symbol("("), [expr]);
  stand.cache = new Given(stand, argument);
  return stand;
}
