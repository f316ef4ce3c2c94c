/** Turns expressions into nodes. */
import * as v from "../values/mod.ts";
import { type Call, type RSymbol, type RValue } from "../values/mod.ts";
import { Assignment, Replacement } from "./assignment.ts";
import { CallNode } from "./calls.ts";
import * as control from "./control.ts";
import { Field, Index } from "./indexing.ts";
import { dotsPosition } from "./lookup.ts";
import { For, type Loop, While } from "./loops.ts";
import { Constant, type Context, Given, type Node } from "./node.ts";
import { Binary, BINARY_OPERATORS, type BinaryOperator, Unary } from "./operators.ts";
import { arityError } from "./primitives.ts";
import type { Scope } from "./scope.ts";
import { SlotAccess } from "./slots.ts";
import { DotsElement, Failure, LocalVariable, Variable } from "./variables.ts";

/** Builds the node for a call of a base function, or gives `null` to leave it to an ordinary call. */
type Inliner = (call: Call, symbol: RSymbol, context: Context) => Node | null;

function isPlain({ args }: Call): boolean {
  return !args.includes(v.DOTS_SYMBOL) && !args.includes(v.MISSING_ARG);
}

/** Syntax that takes from `least` to `most` arguments. */
function syntax(name: string, least: number, most: number, inline: Inliner): [string, Inliner] {
  return [name, (call, symbol, context) => {
    const count = call.args.length;
    if (count >= least && count <= most) return inline(call, symbol, context);
    return new Failure(call, arityError(name, count, count < least ? least : most).message, call);
  }];
}

function assignment(isOuter: boolean): Inliner {
  return (call, symbol, context) => {
    const parts: Call[] = [];
    let target = call.args[0];
    for (; target.type === "language"; target = target.args[0]) {
      const { fn } = target;
      if (control.nameIn(fn) === null && !v.isCallTo(fn, "::") && !v.isCallTo(fn, ":::")) {
        return new Failure(call, "invalid function in complex assignment", call);
      }
      if (target.args.length === 0) return new Failure(call, "invalid (NULL) left side of assignment", call);
      parts.unshift(target);
    }
    const name = parts.length > 0 && target.type !== "symbol" ? null : control.nameIn(target);
    if (name === "") return new Failure(call, "attempt to use zero-length variable name");
    if (name === null) {
      const problem = parts.length > 0
        ? "target of assignment expands to non-language object"
        : "invalid (do_set) left-hand side to assignment";
      return new Failure(call, problem, call);
    }
    if (parts.length === 0) return new Assignment(call, symbol, context, v.symbol(name), isOuter);
    return new Replacement(call, symbol, context, v.symbol(name), parts, isOuter);
  };
}

function index(isElement: boolean): Inliner {
  return (call, symbol, context) => {
    const { args, names } = call;
    if (names !== null || args.length < 2 || args.length > 4) return null;
    return args.includes(v.DOTS_SYMBOL) || args[0] === v.MISSING_ARG
      ? null
      : new Index(call, symbol, context, isElement);
  };
}

function operator(name: BinaryOperator | "!"): Inliner {
  return (call, symbol, context) => {
    if (!isPlain(call)) return null;
    if (call.args.length === 2 && name !== "!") return new Binary(call, symbol, context, name);
    const isUnary = name === "+" || name === "-" || name === "!";
    return call.args.length === 1 && isUnary ? new Unary(call, symbol, context, name) : null;
  };
}

/** The specials, which have no other definition than their nodes. */
function specials(): [string, Inliner][] {
  return [
    syntax("{", 0, Infinity, (...site) => new control.Block(...site)),
    syntax("if", 2, 3, (...site) => new control.If(...site)),
    syntax("&&", 2, 2, (...site) => new control.ShortCircuit(...site, 0)),
    syntax("||", 2, 2, (...site) => new control.ShortCircuit(...site, 1)),
    syntax("while", 2, 2, (...site) => new While(...site)),
    syntax("repeat", 1, 1, (...site) => new While(...site)),
    syntax("for", 3, 3, (call, ...rest) => {
      return call.args[0].type === "symbol"
        ? new For(call, ...rest)
        : new Failure(call, "non-symbol loop variable", call);
    }),
    syntax("break", 0, 0, (...site) => new control.LoopExit(...site, true)),
    syntax("next", 0, 0, (...site) => new control.LoopExit(...site, false)),
    syntax("return", 0, Infinity, (call, ...rest) => {
      if (call.args.length > 1) return new Failure(call, "multi-argument returns are not permitted", call);
      return call.args[0] === v.DOTS_SYMBOL
        ? new Failure(call, "... not allowed in return", call)
        : new control.Return(call, ...rest);
    }),
    syntax("function", 2, Infinity, (call, ...rest) => {
      const [formals] = call.args;
      if (formals === v.NULL || (formals.type === "pairlist" && formals.attrs?.names)) {
        return new control.FunctionLiteral(call, ...rest);
      }
      return new Failure(call, 'invalid formal argument list for "function"');
    }),
    syntax("<-", 2, 2, assignment(false)),
    syntax("=", 2, 2, assignment(false)),
    syntax("<<-", 2, 2, assignment(true)),
    syntax("quote", 1, 1, (...site) => new control.Quote(...site)),
    syntax("missing", 1, 1, (...site) => new control.Missing(...site)),
    syntax("UseMethod", 0, 2, (...site) => new control.UseMethod(...site)),
    ["switch", (call, ...rest) => {
      if (call.args.length === 0) return new Failure(call, "'EXPR' is missing", call);
      if (call.names?.[0] && !"EXPR".startsWith(call.names[0])) {
        return new Failure(call, `supplied argument name '${call.names[0]}' does not match`, call);
      }
      return call.args.includes(v.DOTS_SYMBOL) ? null : new control.Switch(call, ...rest);
    }],
    syntax("@", 2, 2, (call, ...rest) => {
      if (control.nameIn(call.args[1]) === null) return new Failure(call, "invalid type or length for slot name");
      return call.args[0] === v.DOTS_SYMBOL ? null : new SlotAccess(call, ...rest);
    }),
    syntax("$", 2, 2, (call, ...rest) => {
      if (control.nameIn(call.args[1]) !== null) {
        return call.args[0] === v.DOTS_SYMBOL ? null : new Field(call, ...rest);
      }
      return new Failure(call, `invalid subscript type '${call.args[1].type}'`, call);
    }),
  ];
}

let knownInliners: Map<string, Inliner> | undefined;

function inliners(): Map<string, Inliner> {
  return knownInliners ??= new Map([
    ...specials(),
    ["(", (call, ...rest) => call.args.length === 1 && isPlain(call) ? new control.Parenthesis(call, ...rest) : null],
    ["[", index(false)],
    ["[[", index(true)],
    ...[...BINARY_OPERATORS, "!" as const].map((name): [string, Inliner] => [name, operator(name)]),
  ]);
}

class Place implements Context {
  private operands: Place | null = null;

  constructor(
    readonly scope: Scope | null,
    readonly handsUpReturn: boolean,
    readonly handsUpBreak: boolean,
    private readonly inlines = true,
    readonly loop: Loop | null = null,
  ) {}

  statement(expr: RValue): Node {
    if (expr.type === "symbol") return this.variable(expr);
    if (expr.type !== "language") return new Constant(v.retain(expr));
    // Code that stands for a value in a special's call brings its own node.
    if (expr.cache !== null && (this === ANYWHERE || expr.cache instanceof Given)) return expr.cache as Node;
    const inline = this.inlines && expr.fn.type === "symbol" ? inliners().get(expr.fn.name) : undefined;
    const node = inline?.(expr, expr.fn as RSymbol, this) ?? this.ordinaryCall(expr);
    // Calls that are built for one use, as by `substitute`, then share the nodes of their parts.
    return this === ANYWHERE ? expr.cache = node : node;
  }

  private variable(symbol: RSymbol): Node {
    if (symbol === v.MISSING_ARG) return new Failure(symbol, "argument is missing, with no default");
    if (symbol === v.DOTS_SYMBOL) return new Failure(symbol, "'...' used in an incorrect context");
    const position = dotsPosition(symbol.name);
    if (position > 0) return new DotsElement(symbol, position);
    return new (this.scope?.slotOf.has(symbol.name) ? LocalVariable : Variable)(symbol, this.scope);
  }

  private get forOperands(): Place {
    if (!this.handsUpReturn && !this.handsUpBreak) return this;
    return this.operands ??= new Place(this.scope, false, false, this.inlines);
  }

  operand(expr: RValue): Node {
    return this.forOperands.statement(expr);
  }

  loopBody(expr: RValue, loop: Loop): Node {
    return new Place(this.scope, this.handsUpReturn, true, this.inlines, loop).statement(expr);
  }

  ordinaryCall(call: Call): CallNode {
    return new CallNode(call, this.forOperands);
  }
}

/** The context of a function's body. */
export function contextFor(scope: Scope): Context {
  return new Place(scope, true, false);
}

const ANYWHERE = new Place(null, false, false);

/** A node that can run in any environment from which base is visible. */
export function nodeFor(expr: RValue): Node {
  return ANYWHERE.statement(expr);
}

/** A node that assumes nothing, not even that `{` and `+` exist. */
export function literalNodeFor(expr: RValue): Node {
  return new Place(null, false, false, false).statement(expr);
}

const NEVER_REDEFINED = Object.assign(new v.RSymbol("<special>"), { boundOutsideBase: false });

/** The node for a call that has been found to be of the special `name`, or `null` if `...` must be spread first. */
export function specialNode(name: string, call: Call): Node | null {
  return inliners().get(name)!(call, NEVER_REDEFINED, ANYWHERE);
}
