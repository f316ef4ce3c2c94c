/** The interpreter runs a tree of nodes built from an expression. Each node caches what it learns as it runs. */
import { baseEnv, forceArgument } from "../values/mod.ts";
import type { Argument, Call, Environment, Evaluable, RSymbol, RValue } from "../values/mod.ts";
import type { CallNode } from "./calls.ts";
import type { Loop } from "./loops.ts";
import type { Scope } from "./scope.ts";
import { state } from "./stack.ts";

/** Where an expression stands, and the means to build its parts. */
export interface Context {
  /** The function whose frame the code runs in; `null` for code that may run anywhere. */
  readonly scope: Scope | null;
  /** Whether `return`, and `break` or `next`, may evaluate to `JUMP` here. */
  readonly handsUpReturn: boolean;
  readonly handsUpBreak: boolean;
  /** The innermost loop of which this is a statement. */
  readonly loop: Loop | null;
  /** Builds a part whose value is the value of the whole, or is dropped. */
  statement(expr: RValue): Node;
  /** Builds a part whose value is used. */
  operand(expr: RValue): Node;
  loopBody(expr: RValue, loop: Loop): Node;
  /** Builds a call that looks its function up, whatever its name. */
  ordinaryCall(call: Call): CallNode;
}

export abstract class Node implements Evaluable {
  declare readonly expr: RValue;
  /** Whether running it can change no variable, so that values computed before it need no protection. */
  declare quiet: boolean;

  constructor(expr: RValue) {
    this.expr = expr;
    this.quiet = false;
  }

  abstract eval(env: Environment): RValue;
}

export class Constant extends Node {
  constructor(value: RValue) {
    super(value);
    this.quiet = true;
  }

  eval(): RValue {
    state.visible = true;
    return this.expr;
  }
}

/** Code whose value is that of an argument which exists already. */
export class Given extends Node {
  constructor(expr: RValue, private readonly argument: Argument) {
    super(expr);
  }

  eval(): RValue {
    state.visible = true;
    return forceArgument(this.argument);
  }
}

/** A call to a base function, such as `if` or `+`, done on the spot for as long as the name means that function. */
export abstract class Inlined extends Node {
  declare readonly expr: Call;
  declare readonly symbol: RSymbol;
  declare readonly context: Context;
  declare private ordinary: CallNode | null;
  declare private original: RValue | null;

  constructor(call: Call, symbol: RSymbol, context: Context) {
    super(call);
    this.symbol = symbol;
    this.context = context;
    this.ordinary = null;
    this.original = null;
  }

  /** The same call, with nothing assumed. */
  get asCall(): CallNode {
    return this.ordinary ??= this.context.ordinaryCall(this.expr);
  }

  /** Worth asking only once `symbol.boundOutsideBase` is true. */
  isRedefined(env: Environment): boolean {
    return this.asCall.callee(env) !== (this.original ??= baseEnv.get(this.symbol.name)!);
  }
}

/** Evaluates `node` while `earlier`, the value of a previous operand, is safe from being changed in place. */
export function evalHolding(node: Node, env: Environment, earlier: RValue): RValue {
  if (node.quiet) return node.eval(env);
  earlier.refs++;
  const value = node.eval(env);
  earlier.refs--;
  return value;
}
