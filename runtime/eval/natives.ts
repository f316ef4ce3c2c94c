/**
 * Calling a closure that is written in TypeScript. Usually its arguments are evaluated straight into the body's
 * parameters, with no promise and no environment. One that needs its frame gets a real one, like any closure.
 */
import { probe } from "../probe.ts";
import { parseExpression } from "../syntax/mod.ts";
import * as v from "../values/mod.ts";
import { type Argument, type Call, type Closure, type Environment, MISSING_ARG, type RValue } from "../values/mod.ts";
import { checkDepth, dotsAmong, dropArgument, gatherDots, leaveByJump } from "./closures.ts";
import type { Declaration } from "./declare.ts";
import { isMissing, isMissingArgument, matchFunction, missingArgumentError, valueOfVariable } from "./lookup.ts";
import { type Plan, Signature } from "./matching.ts";
import type { Dispatch } from "./methods.ts";
import { Node } from "./node.ts";
import type { Args, Param } from "./params.ts";
import { answerPoll, pollFlags } from "./poll.ts";
import { isSelfEvaluating } from "./scope.ts";
import { Frame, FrameExtras, state } from "./stack.ts";
import { Variable } from "./variables.ts";

export function parseFormals(formals: string): RValue {
  return (parseExpression(`function(${formals}) NULL`) as Call).args[0];
}

export class NativeDefinition implements v.FunctionDefinition {
  private parsed: Signature | null = null;
  private parsedFormals: RValue | null = null;
  private shownBody: RValue | null = null;

  constructor(readonly declaration: Declaration) {}

  get formals(): RValue {
    return this.parsedFormals ??= parseFormals(this.declaration.formals);
  }

  get signature(): Signature {
    return this.parsed ??= new Signature(this.formals);
  }

  /** A body that does the same, so that a copy of the closure still works after `formals<-` or serialization. */
  get body(): RValue {
    const { name, packageName } = this.declaration;
    const callee = v.symbol(packageName === "base" ? name : `${packageName}::${name}`);
    return this.shownBody ??= v.retain(
      new v.Call(v.symbol(".Internal"), [new v.Call(callee, this.signature.names.map(v.symbol))]),
    );
  }
}

/** The value of a default such as `TRUE`, `-1L` or `c("a", "b")`, or `null` if it has to be evaluated. */
export function constantDefault(expr: RValue): RValue | null {
  if (isSelfEvaluating(expr)) return expr;
  if (expr.type !== "language" || expr.names !== null || expr.args.length === 0) return null;
  const [first] = expr.args;
  if (v.isCallTo(expr, "-") && expr.args.length === 1 && (first.type === "integer" || first.type === "double")) {
    return v.retain((first.type === "integer" ? v.integer : v.double)(-v.numberAt(first, 0)));
  }
  if (!v.isCallTo(expr, "c") || !(expr as Call).args.every((item) => item.type === "character")) return null;
  return v.retain(v.characterVector((expr as Call).args.map(v.firstString)));
}

export function coerced(param: Param<unknown>, value: RValue, name: string, expr: RValue): unknown {
  if (param.coerce === null) return value;
  return param.coerce === matchFunction ? matchFunction(value, name, expr) : param.coerce(value, name);
}

/** A parameter whose value differs from call to call. `source` is the position of its argument, or -1. */
export interface Step {
  readonly position: number;
  readonly param: Param<unknown>;
  readonly name: string;
  readonly source: number;
  /** The default, for an argument that turns out to be empty. */
  readonly fallback: RValue | null;
}

/** How the arguments of one plan become the parameters of one body. */
export class Recipe {
  /** The parameters that are the same in every call. */
  readonly fixed: unknown[] = [];
  readonly steps: Step[] = [];
  needsFrame = false;
  /** How many promises for defaults the call stands for. */
  defaultCount = 0;

  constructor(readonly declaration: Declaration, signature: Signature, readonly plan: Plan) {
    declaration.params.forEach((param, position) => {
      const { mode } = param, name = signature.names[position] ?? "", source = plan.targets.indexOf(position);
      const expr = signature.defaults[position] ?? MISSING_ARG, fallback = constantDefault(expr);
      this.fixed.push(undefined);
      if (source < 0 && expr !== MISSING_ARG) this.defaultCount++;
      if (mode === "ownEnv") this.needsFrame = true;
      if (mode === "ignoredDots" || (mode === "optional" && source < 0)) return;
      if (source < 0 && (mode === "value" || mode === "lazy")) {
        if (fallback === null && expr !== MISSING_ARG) this.needsFrame = true;
        else if (mode === "lazy") return void (this.fixed[position] = fallback ?? MISSING_ARG);
        else if (fallback !== null && this.fix(position, param, fallback, name)) return;
      }
      this.steps.push({ position, param, name, source, fallback });
    });
  }

  /** Coerces a default once, unless the result is an object that the body might change or that depends on the call. */
  private fix(position: number, param: Param<unknown>, value: RValue, name: string): boolean {
    if (param.coerce === matchFunction) return false;
    try {
      const result = param.coerce === null ? value : param.coerce(value, name);
      if (result !== value && result !== null && typeof result === "object") return false;
      this.fixed[position] = result;
      return true;
    } catch {
      // The call will meet the same error, with its frame in place.
      return false;
    }
  }
}

/** `null` if the call needs a real frame. */
export function recipeFor(native: NativeDefinition, plan: Plan): Recipe | null {
  const recipe = (plan.cache ??= new Recipe(native.declaration, native.signature, plan)) as Recipe;
  return recipe.needsFrame ? null : recipe;
}

export function isMissingNode(node: Node, env: Environment): boolean {
  if (node.expr === MISSING_ARG) return true;
  if (!(node instanceof Variable)) return false;
  const { hops, slot } = node.reference;
  if (slot >= 0) {
    return hops === 0 && (env.slots[slot].flags & v.INDIRECT) !== 0 && isMissingArgument(env.binding(node.expr.name));
  }
  return hops === 0 && env.layout !== null && isMissingArgument(env.binding(node.expr.name));
}

export function emptyArgumentError(position: number): v.RError {
  return new v.RError(`argument ${position + 1} is empty`);
}

export function runBody({ body, visibility }: Declaration, p: unknown[]): RValue {
  if (visibility === "own") state.visible = true;
  let result: RValue;
  switch (p.length) {
    case 1:
      result = body(p[0]);
      break;
    case 2:
      result = body(p[0], p[1]);
      break;
    case 3:
      result = body(p[0], p[1], p[2]);
      break;
    case 4:
      result = body(p[0], p[1], p[2], p[3]);
      break;
    case 5:
      result = body(p[0], p[1], p[2], p[3], p[4]);
      break;
    default:
      result = body(...p);
  }
  if (visibility !== "own") state.visible = visibility === undefined;
  if (pollFlags[0] !== 0) answerPoll();
  return result;
}

/** Calls a native closure on either the `nodes` of a call that is written in `env`, or on `args`. */
export function callNative(
  recipe: Recipe,
  fn: Closure,
  nodes: readonly Node[] | null,
  args: readonly Argument[] | null,
  call: Call,
  env: Environment,
  dispatch: Dispatch | null,
): RValue {
  const frame = new Frame(call, fn, null, env, state.frame), held: v.Binding[] = [];
  if (dispatch !== null) {
    const extras = frame.extras = new FrameExtras();
    extras.dispatch = dispatch;
    extras.args = { items: args!, names: recipe.plan.names };
  }
  if (args !== null) { for (let i = 0; i < args.length; i++) args[i].refs++; }
  state.frame = frame;
  if (probe !== null) announceNative(recipe, nodes !== null);
  let result: RValue;
  try {
    if (frame.depth > state.maxDepth) checkDepth(frame);
    const parameters = recipe.fixed.slice(), { steps } = recipe;
    for (let i = 0; i < steps.length; i++) {
      parameters[steps[i].position] = parameterFor(steps[i], recipe.plan, nodes, args, frame, held);
    }
    result = runBody(recipe.declaration, parameters);
  } catch (thrown) {
    return leaveByJump(frame, thrown);
  }
  state.frame = frame.parent!;
  for (let i = 0; i < held.length; i++) dropArgument(held[i], result);
  if (args !== null) { for (let i = 0; i < args.length; i++) dropArgument(args[i], result); }
  return result;
}

export function announceNative({ plan, steps, defaultCount }: Recipe, elidesArguments: boolean): void {
  probe!.call(plan);
  let elided = defaultCount;
  if (elidesArguments) {
    elided += plan.count;
    for (const { param: { mode }, source } of steps) {
      if (mode === "lazyDots") elided -= plan.byDots;
      else if (mode === "lazy" && source >= 0) elided--;
    }
  }
  probe!.elidedFrame(elided, elided);
}

function hold<B extends v.Binding>(held: v.Binding[], binding: B): B {
  binding.refs++;
  held.push(binding);
  return binding;
}

export function promiseFor(node: Node, env: Environment): Argument {
  const { expr } = node;
  return expr === MISSING_ARG || (probe === null && isSelfEvaluating(expr)) ? expr : v.makePromise(node, env);
}

function parameterFor(
  { param, name, source, fallback }: Step,
  plan: Plan,
  nodes: readonly Node[] | null,
  args: readonly Argument[] | null,
  frame: Frame,
  held: v.Binding[],
): unknown {
  const env = frame.callerEnv;
  switch (param.mode) {
    case "optional":
    case "value": {
      const expr = source < 0 ? MISSING_ARG : nodes !== null ? nodes[source].expr : v.expressionOf(args![source]);
      if (param.mode === "optional") {
        if (nodes !== null ? isMissingNode(nodes[source], env) : isMissingArgument(args![source])) return undefined;
      } else if (expr === MISSING_ARG) {
        if (fallback === null) throw missingArgumentError(name);
        return coerced(param, fallback, name, fallback);
      }
      return coerced(
        param,
        nodes !== null ? hold(held, nodes[source].eval(env)) : v.forceArgument(args![source]),
        name,
        expr,
      );
    }
    case "lazy": {
      const argument = nodes !== null ? hold(held, promiseFor(nodes[source], env)) : args![source];
      return argument === MISSING_ARG ? fallback ?? argument : argument;
    }
    case "dots":
    case "dotsOrEmpty": {
      if (nodes === null) return forceAll(dotsAmong(plan, args!), plan.dotsNames, param.mode === "dotsOrEmpty");
      const values: RValue[] = [];
      for (let i = 0; i < plan.byDots; i++) {
        const node = nodes[plan.dots[i]];
        values.push(
          param.mode === "dotsOrEmpty" && isMissingNode(node, env) ? MISSING_ARG : hold(held, node.eval(env)),
        );
      }
      return { values, names: plan.dotsNames };
    }
    case "lazyDots":
      if (plan.byDots === 0) return v.NO_DOTS;
      if (nodes === null) return hold(held, gatherDots(plan, args!));
      return hold(held, new v.Dots(plan.dots.map((i) => promiseFor(nodes[i], env)), plan.dotsNames));
    case "callerEnv":
      return env;
    default:
      return frame.call;
  }
}

export function forceAll(items: readonly Argument[], names: v.ArgumentNames, allowsEmpty: boolean): Args {
  const values = new Array<RValue>(items.length);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (allowsEmpty && isMissingArgument(item)) values[i] = MISSING_ARG;
    else if (item === MISSING_ARG) throw missingArgumentError("");
    else values[i] = v.forceArgument(item);
  }
  return { values, names };
}

/** The body of a native closure that has a real frame. */
export class NativeBody extends Node {
  constructor(private readonly native: NativeDefinition) {
    super(v.NULL);
  }

  eval(env: Environment): RValue {
    const { declaration, signature: { names } } = this.native, frame = state.frame;
    const { params } = declaration, parameters = new Array<unknown>(params.length);
    for (let i = 0; i < params.length; i++) {
      parameters[i] = i < names.length ? fromFrame(params[i], names[i], env.slots[i]) : fromCall(params[i], frame);
    }
    return runBody(declaration, parameters);
  }
}

function fromCall({ mode }: Param<unknown>, frame: Frame): unknown {
  return mode === "ownEnv" ? frame.env : mode === "call" ? frame.call : frame.callerEnv;
}

function fromFrame(param: Param<unknown>, name: string, slot: v.Slot): unknown {
  const binding = slot.type === "cell" ? slot.value : slot;
  if (binding.type === "...") {
    if (param.mode === "lazyDots") return binding;
    return param.mode === "ignoredDots"
      ? undefined
      : forceAll(binding.items, binding.names, param.mode === "dotsOrEmpty");
  }
  if (param.mode === "lazy") return binding;
  if (param.mode === "optional" && isMissing(binding)) return undefined;
  return coerced(param, valueOfVariable(binding, name), name, v.expressionOf(binding as Argument));
}
