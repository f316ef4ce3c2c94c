/** A call whose function is looked up when it runs. */
import { probe } from "../probe.ts";
import * as v from "../values/mod.ts";
import { type Argument, type ArgumentNames, type Call, type Environment, RError, type RValue } from "../values/mod.ts";
import { applyClosure, enterClosure } from "./closures.ts";
import { applyPrimitiveMethod, primitiveMethod, startsWithOption } from "./dispatch.ts";
import { dotsPosition, isMissingArgument } from "./lookup.ts";
import type { Plan } from "./matching.ts";
import { callNative, isMissingNode, promiseFor, type Recipe, recipeFor } from "./natives.ts";
import { type Context, Node } from "./node.ts";
import { applyPrimitive, definitionOf, type PrimitiveDefinition, runPrimitive } from "./primitives.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { state } from "./stack.ts";
import { Reference } from "./variables.ts";

export class CallNode extends Node {
  declare readonly expr: Call;
  /** The function's name, or else the code that computes it. */
  readonly reference: Reference | null = null;
  readonly head: Node | null = null;
  /** Finds `...`, if the call passes it on. */
  readonly dots: Reference | null = null;
  private timesDots = 0;
  /** Built on first use, because a special never needs them. */
  private built: Node[] | null = null;
  /** The last closure called, and how its arguments matched. */
  scope: Scope | null = null;
  plan: Plan | null = null;
  recipe: Recipe | null = null;
  /** For the compiler: the last function called, and whether there have been no, one or more kinds of closure. */
  seen: v.RFunction | null = null;
  scopesSeen = 0;
  private isRegistered = false;
  private lastDotsNames: ArgumentNames = null;
  private lastDotsCount = -1;
  private lastNames: ArgumentNames = null;
  private sharedNames: v.Attributes | null = null;

  constructor(call: Call, readonly context: Context) {
    super(call);
    const { fn } = call;
    const name = fn.type === "symbol" ? fn : fn.type === "character" ? v.symbol(v.firstString(fn) ?? "NA") : null;
    if (name === null || dotsPosition(name.name) > 0) this.head = context.operand(fn);
    else this.reference = new Reference(name, context.scope);
    for (const argument of call.args) if (argument === v.DOTS_SYMBOL) this.timesDots++;
    if (this.timesDots > 0) this.dots = new Reference(v.DOTS_SYMBOL, context.scope);
  }

  get args(): readonly Node[] {
    return this.built ??= this.expr.args.map((argument) => this.context.operand(argument));
  }

  /** Every list that this call makes shares one set of names, which `$` then knows by sight. */
  get namesAttribute(): v.Attributes | null {
    const { names } = this.expr;
    return names &&
      (this.sharedNames ??= v.attributesWith(null, "names", v.characterVector(names.map(v.getNameElement))));
  }

  callee(env: Environment): v.RFunction {
    if (this.reference === null) return this.checked(this.head!.eval(env));
    const fn = this.reference.findFunction(env);
    if (fn !== undefined) return fn;
    throw new RError(`could not find function "${this.reference.symbol.name}"`, { call: this.expr });
  }

  checked(fn: RValue): v.RFunction {
    if (v.isFunction(fn)) return fn;
    throw new RError("attempt to apply non-function");
  }

  eval(env: Environment): RValue {
    const fn = this.callee(env);
    if (fn !== this.seen) this.recordCallee(fn);
    return this.call(fn, env);
  }

  private recordCallee(fn: v.RFunction): void {
    if (!this.isRegistered && fn.type === "closure" && !v.isTopLevel(fn.env)) {
      v.registerTransientCache(this);
      this.isRegistered = true;
    }
    this.seen = fn;
  }

  clearCache(): void {
    this.seen = null;
    this.isRegistered = false;
  }

  call(fn: v.RFunction, env: Environment): RValue {
    if (fn.type === "closure") return this.callClosure(fn, env);
    return fn.type === "builtin" ? this.callBuiltin(fn, env) : definitionOf(fn).body(this.expr, env);
  }

  private callClosure(fn: v.Closure, env: Environment): RValue {
    const call = this.expr;
    if (this.dots !== null) {
      const dots = this.dotsIn(env);
      return applyClosure(fn, this.promises(env, dots, null), this.namesWith(dots), call, env);
    }
    const scope = scopeOf(fn);
    if (scope !== this.scope) {
      const plan = scope.signature.planFor(call.args.length, call.names);
      if (plan.isIrregular) plan.complain(call.args, call);
      this.plan = plan;
      if (this.scopesSeen < 2) this.scopesSeen++;
      this.recipe = scope.native && recipeFor(scope.native, plan);
      // A partial match is planned afresh each time, so that it can warn each time.
      this.scope = plan.isIrregular ? null : scope;
    }
    if (this.recipe !== null) return callNative(this.recipe, fn, this.args, null, call, env, null);
    const args = this.promises(env, v.NO_DOTS, null);
    if (this.context.scope === null) this.delayConstants(args, this.plan!.dots, env);
    return enterClosure(fn, scope, this.plan!, args, call, env, null);
  }

  /**
   * GNU R passes a constant as a promise in code that it has not compiled, such as the top level. Packages tell an
   * unused element of `...` by that.
   */
  private delayConstants(args: Argument[], indices: readonly number[], env: Environment): void {
    for (const index of indices) {
      const argument = args[index];
      if (argument.type !== "promise" && argument !== v.MISSING_ARG) args[index] = v.makePromise(this.args[index], env);
    }
  }

  dotsIn(env: Environment): v.Dots {
    if (this.dots === null) return v.NO_DOTS;
    const dots = this.dots.binding(env);
    if (dots.type === "...") return dots;
    if (dots === v.MISSING_ARG || dots === v.NULL) return v.NO_DOTS;
    throw new RError("'...' used in an incorrect context");
  }

  /** The arguments' names once `...` is spread. The array is reused, so that plans are found by identity. */
  namesWith(dots: v.Dots): ArgumentNames {
    const { args, names } = this.expr;
    if (this.dots === null || (names === null && dots.names === null)) return names;
    if (dots.names !== this.lastDotsNames || dots.items.length !== this.lastDotsCount) {
      const spread = dots.names ?? dots.items.map(() => "");
      const all = args.flatMap((argument, i) => argument === v.DOTS_SYMBOL ? spread : names?.[i] ?? "");
      this.lastNames = all.some((name) => name !== "") ? all : null;
      this.lastDotsNames = dots.names;
      this.lastDotsCount = dots.items.length;
    }
    return this.lastNames;
  }

  /** How many arguments there are once `...` is spread. */
  private countWith(dots: v.Dots): number {
    return this.expr.args.length + this.timesDots * (dots.items.length - 1);
  }

  /** The arguments as a closure takes them. `first` is the value of the first, if that has been evaluated. */
  promises(env: Environment, dots: v.Dots, first: RValue | null): Argument[] {
    const nodes = this.args, args = new Array<Argument>(this.countWith(dots));
    let count = 0;
    if (first !== null) args[count++] = evaluated(nodes[0], first);
    for (let i = count; i < nodes.length; i++) {
      if (nodes[i].expr !== v.DOTS_SYMBOL) args[count++] = promiseFor(nodes[i], env);
      else for (let k = 0; k < dots.items.length; k++) args[count++] = dots.items[k];
    }
    return args;
  }

  /** The arguments' values, each held while the later ones are evaluated. */
  values(env: Environment, dots: v.Dots, first: RValue | null, allowsEmpty: boolean): RValue[] {
    const nodes = this.args, values = new Array<RValue>(this.countWith(dots));
    let count = 0;
    if (first !== null) values[count++] = v.retain(first);
    for (let i = count; i < nodes.length; i++) {
      const node = nodes[i];
      if (node.expr === v.DOTS_SYMBOL) {
        for (const item of dots.items) {
          if (item === v.MISSING_ARG && !allowsEmpty) throw new RError("argument is missing, with no default");
          values[count++] = v.retain(allowsEmpty && isMissingArgument(item) ? v.MISSING_ARG : v.forceArgument(item));
        }
      } else if (allowsEmpty && i > 0 && isMissingNode(node, env)) values[count++] = v.retain(v.MISSING_ARG);
      else if (node.expr === v.MISSING_ARG) throw new RError(`argument ${i + 1} is empty`, { call: this.expr });
      else values[count++] = v.retain(node.eval(env));
    }
    for (let i = 0; i < values.length; i++) values[i].refs--;
    return values;
  }

  private callBuiltin(fn: v.Primitive, env: Environment): RValue {
    const definition = definitionOf(fn), call = this.expr, nodes = this.args, dots = this.dotsIn(env);
    if (definition.dispatch === undefined || nodes.length === 0) {
      const values = this.values(env, dots, null, definition.allowsEmpty);
      if (definition.name === "list" && this.dots === null && probe === null) {
        return listWith(values, this.namesAttribute);
      }
      return runPrimitive(definition, values, this.namesWith(dots), call, env);
    }
    const first = nodes[0].expr;
    if (
      first === v.DOTS_SYMBOL || first === v.MISSING_ARG || definition.dispatchesOnBoth || startsWithOption(call.names)
    ) {
      return applyPrimitive(fn, this.promises(env, dots, null), this.namesWith(dots), call, env);
    }
    return this.callGeneric(definition, nodes[0].eval(env), env);
  }

  /** Goes on with a primitive that dispatches on its first argument, whose value is `x`. */
  callGeneric(definition: PrimitiveDefinition, x: RValue, env: Environment): RValue {
    const dots = this.dotsIn(env), call = this.expr;
    const dispatch = v.isObject(x) ? primitiveMethod(definition, x, null, env) : null;
    if (dispatch !== null) {
      return applyPrimitiveMethod(definition, dispatch, this.promises(env, dots, x), this.namesWith(dots), call);
    }
    return runPrimitive(definition, this.values(env, dots, x, definition.allowsEmpty), this.namesWith(dots), call, env);
  }
}

export function listWith(elements: RValue[], attrs: v.Attributes | null): RValue {
  const list = v.list(elements);
  list.attrs = attrs;
  state.visible = true;
  return list;
}

/** An argument that has been evaluated already, and still shows its expression to `substitute`. */
export function evaluated(code: v.Evaluable, value: RValue): Argument {
  return code.expr === value && probe === null ? value : v.forcedPromise(code, value);
}
