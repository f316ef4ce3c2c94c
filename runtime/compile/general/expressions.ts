/**
 * JavaScript expressions that do just what the nodes do, on R values. Each site gets code of its own, so V8 learns
 * what that site sees. Whatever is rare is left to the node itself.
 */
import { Assignment, Replacement } from "../../eval/assignment.ts";
import { CallNode } from "../../eval/calls.ts";
import { Block, If, Missing, Parenthesis, ShortCircuit, Switch } from "../../eval/control.ts";
import { Field, Index } from "../../eval/indexing.ts";
import { SlotAccess } from "../../eval/slots.ts";
import { Constant, Inlined, type Node } from "../../eval/node.ts";
import { Binary, Unary } from "../../eval/operators.ts";
import { Variable } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import { fusedCode } from "../fusion/sites.ts";
import { isElementWise, type Operation } from "../fusion/trees.ts";
import { scalarFunction } from "./scalar_functions.ts";
import { callCode } from "./call_sites.ts";
import { numberOf, tagOf } from "../scalar/peeks.ts";
import { COMPARISONS, fitsInteger } from "../scalar/tags.ts";
import { numberLiteral, type Unit } from "../unit.ts";

const INVISIBLE_NULL = "(state.visible = false, NULL)";

export function hasClass(value: string): string {
  return `${value}.attrs !== null && ${value}.attrs.classes !== null`;
}

/** Notes that the statement at `location` is about to run. */
export function reachingCode(location: v.SourceLocation, { js, isTraced }: Unit): string {
  if (!isTraced) return js`frame.location = ${location}`;
  return js`(tally.frame === frame && ${location}.tracedBy === tally.owner
    ? (frame.location = ${location}, (tally.line = ${location}.counts).executions++)
    : reach(${location}))`;
}

function isUsual(getter: Node): boolean {
  return !(getter as Inlined).symbol.boundOutsideBase;
}

function comparesNumbers(node: Binary): boolean {
  return node.operator in COMPARISONS && !node.sawOther && !node.sawStrings;
}

/** The expressions of one JavaScript function, in which `env`, its `slots` and the current `frame` are at hand. */
export class Expressions {
  private readonly temporaries: string[] = [];
  private readonly js: Unit["js"];
  /** Set while generating what runs when scalar code has failed. */
  private isFallback = false;

  constructor(readonly unit: Unit) {
    this.js = unit.js;
  }

  temporary(): string {
    const name = this.unit.fresh("x");
    this.temporaries.push(name);
    return name;
  }

  /** What the function has to start with. */
  get preamble(): string {
    const temporaries = this.temporaries.length > 0 ? this.js`let ${this.temporaries};` : "";
    return `const slots = env.slots, frame = state.frame; ${temporaries}`;
  }

  /** The node's value. Only code that `showsValue` is sure to set its visibility. */
  value(node: Node, showsValue = false): string {
    const unboxed = this.isFallback ? null : scalarFunction(node, this);
    if (unboxed === null) return this.boxed(node, showsValue);
    this.isFallback = true;
    const general = this.boxed(node, showsValue), x = this.temporary();
    this.isFallback = false;
    return `((${x} = ${unboxed}) !== null ? ${this.shown(x, showsValue)} : ${general})`;
  }

  private boxed(node: Node, showsValue: boolean): string {
    const code = this.specialised(node, showsValue), interpreted = this.js`${node}.eval(env)`;
    if (code === null) return interpreted;
    return node instanceof Inlined ? this.unlessRedefined(node, code, interpreted) : code;
  }

  /** An operator that nothing has redefined needs no check: the unit's stamp would have changed. */
  private unlessRedefined(node: Inlined, code: string, otherwise: string): string {
    if (!node.symbol.boundOutsideBase) return code;
    const isUsual = this.unit.means(node.asCall.reference!, v.baseEnv.get(node.symbol.name));
    return `(${isUsual} ? ${code} : ${otherwise})`;
  }

  /** Completes `code`, which sets no visibility. */
  private shown(code: string, showsValue: boolean, visible = true): string {
    if (!showsValue) return code;
    const x = this.temporary();
    return `(${x} = ${code}, state.visible = ${visible}, ${x})`;
  }

  private specialised(node: Node, showsValue: boolean): string | null {
    const { js } = this;
    if (node instanceof Constant) return this.shown(js`${node.expr}`, showsValue);
    if (node instanceof Variable) return `(${showsValue ? "state.visible = true, " : ""}${this.variable(node)})`;
    if (this.isFused(node)) return this.shown(fusedCode(node as Operation, this), showsValue);
    if (node instanceof CallNode) return callCode(node, this);
    if (node instanceof Parenthesis) return this.shown(this.value(node.inner), showsValue);
    if (node instanceof Binary) return this.binary(node, showsValue);
    if (node instanceof Unary) return js`${node}.apply(${this.value(node.left)}, env)`;
    if (node instanceof SlotAccess) return js`${node}.from(${this.value(node.object)}, env)`;
    if (node instanceof Field) return this.field(node, showsValue);
    if (node instanceof Index) return this.index(node, showsValue);
    if (node instanceof Missing) return this.shown(js`(${node}.test(env) ? TRUE : FALSE)`, showsValue);
    if (node instanceof ShortCircuit) return this.shown(`logical(${this.shortCircuit(node)})`, showsValue);
    if (node instanceof Replacement) return this.replacement(node);
    if (node instanceof Assignment) return this.shown(this.assignment(node), showsValue, false);
    if (node instanceof If) return this.conditional(node, showsValue);
    if (node instanceof Switch) return this.selection(node, showsValue);
    return node instanceof Block && node.statements.length > 0 ? this.block(node, showsValue) : null;
  }

  /** Traced code makes every vector that the interpreter would. */
  isFused(node: Node): boolean {
    return !this.unit.isTraced && !(node instanceof Parenthesis) && isElementWise(node);
  }

  private conditional(node: If, showsValue: boolean): string {
    const [yes, no] = [true, false].map((isTaken) => {
      if (!isTaken && node.expr.args.length < 3) return INVISIBLE_NULL;
      if (node.timesTaken(isTaken) > 0) return this.value(node.branch(isTaken)!, showsValue);
      return this.unit.unforeseen(this.js`${node}.take(${isTaken}, env)`);
    });
    return `(${this.condition(node.condition, node.expr)} ? ${yes} : ${no})`;
  }

  private selection(node: Switch, showsValue: boolean): string {
    const position = this.temporary();
    const cases = node.expr.args.map((_, i) =>
      node.hasRun(i) ? `${position} === ${i} ? ${this.value(node.branch(i), showsValue)} :` : ""
    );
    const unseen = this.unit.unforeseen(this.js`${node}.branch(${position}).eval(env)`);
    return this.js`(${position} = ${node}.select(${this.value(node.selector)}),
      ${cases.join(" ")} ${position} < 0 ? ${INVISIBLE_NULL} : ${unseen})`;
  }

  private block({ statements, locations }: Block, showsValue: boolean): string {
    const steps = statements.map((statement, i) => {
      let code = this.value(statement, showsValue && i === statements.length - 1);
      if (i > 0) code = this.js`(${this.unit.isCurrent} ? ${code} : ${statement}.eval(env))`;
      const location = locations[i];
      return location === null ? code : `${reachingCode(location, this.unit)}, ${code}`;
    });
    return this.js`(${steps})`;
  }

  private variable({ reference }: Variable): string {
    const { js } = this, x = this.temporary(), link = this.unit.linkOf(reference);
    const general = link === null ? js`${reference}.value(env)` : js`${link}.value(${reference}, env)`;
    const [isValid, binding] = this.unit.shortcut(reference);
    const value = `(((${x} = ${binding}).flags & ${v.INDIRECT}) === 0 ? ${x}
      : ${x}.type === "promise" ? ${x}.value ?? ${x}.evaluate() : ${general})`;
    return isValid === "true" ? value : `(${isValid} ? ${value} : ${general})`;
  }

  private assignment({ target, value }: Assignment): string {
    if (target.slot >= 0) {
      const code = this.isFused(value)
        ? fusedCode(value as Operation, this, `slots[${target.slot}]`)
        : this.value(value);
      return this.js`setLocal(slots, ${target.slot}, ${code}, ${target}, env)`;
    }
    const x = this.temporary();
    return this.js`(${target}.assign(env, ${x} = ${this.value(value)}), ${x})`;
  }

  /** Steps that evaluate the nodes into temporaries, holding the earlier values while the later ones are worked out. */
  operands(nodes: readonly Node[], evaluate = (node: Node) => this.value(node)): { steps: string[]; names: string[] } {
    const steps: string[] = [], releases: string[] = [];
    const names = nodes.map((node, i) => {
      const name = this.temporary();
      steps.push(`${name} = ${evaluate(node)}`);
      if (!(node instanceof Constant) && nodes.slice(i + 1).some(({ quiet }) => !quiet)) {
        steps.push(`${name}.refs++`);
        releases.push(`${name}.refs--`);
      }
      return name;
    });
    return { steps: [...steps, ...releases], names };
  }

  /** The operands as numbers, which are NaN unless they are plain scalars. */
  private numbers({ left, right }: Binary, names: string[]): string[] {
    return [left.expr, right.expr].map((expr, i) =>
      tagOf(expr) === 0 ? `plainNumber(${names[i]})` : numberLiteral(numberOf(expr as v.NumericVector))
    );
  }

  private binary(node: Binary, showsValue: boolean): string {
    const { operator, left, right, sawOther } = node;
    if (comparesNumbers(node)) {
      return this.shown(this.comparison(node, (test) => `(${test} ? TRUE : FALSE)`, (value) => value), showsValue);
    }
    const { steps, names: [x, y] } = this.operands([left, right]), general = this.js`${node}.apply(${x}, ${y}, env)`;
    if (sawOther || !["+", "-", "*", "/"].includes(operator)) return this.js`(${steps}, ${general})`;
    const [a, b] = this.numbers(node, [x, y]), result = this.temporary();
    const isDouble = operator === "/" || left.expr.type === "double" || right.expr.type === "double";
    const boxed = isDouble ? `double(${result})` : `${x}.type === "double" || ${y}.type === "double" ? double(${result})
      : ${fitsInteger(result)} ? integer(${result}) : ${general}`;
    const code = this
      .js`(${steps}, ${result} = ${a} ${operator} ${b}, ${result} === ${result} ? ${boxed} : ${general})`;
    return this.shown(code, showsValue);
  }

  private comparison(node: Binary, fromTest: (test: string) => string, fromValue: (value: string) => string): string {
    const { steps, names } = this.operands([node.left, node.right]), a = this.temporary(), b = this.temporary();
    const [first, second] = this.numbers(node, names);
    const fast = fromTest(`${a} ${COMPARISONS[node.operator]} ${b}`);
    const general = fromValue(this.js`${node}.apply(${names}, env)`);
    return this
      .js`(${steps}, ${a} = ${first}, ${b} = ${second}, ${a} === ${a} && ${b} === ${b} ? ${fast} : ${general})`;
  }

  /** 0, 1 or NA. */
  private shortCircuit(node: ShortCircuit): string {
    const first = this.temporary(), second = this.temporary(), { decisive } = node;
    return this.js`((${first} = ${node}.truth(${this.value(node.left)}, "x")) === ${decisive} ? ${first}
      : (${second} = ${node}.truth(${this.value(node.right)}, "y"),
        ${first} === ${1 - decisive} || ${second} === ${decisive} ? ${second} : ${first}))`;
  }

  /** A JavaScript boolean, for the `if` or `while` that is `call`. */
  condition(node: Node, call: v.Call): string {
    const truthOf = (value: string) => this.js`isTrue(${value}, ${call})`;
    if (!(node instanceof Binary) || !comparesNumbers(node)) return truthOf(this.value(node));
    const interpreted = truthOf(this.js`${node}.eval(env)`);
    return this.unlessRedefined(node, this.comparison(node, (test) => test, truthOf), interpreted);
  }

  private replacement(node: Replacement): string {
    const { js } = this, { parts, target } = node, { getter } = parts[0], code = this.value(node.value);
    const x = this.temporary(), value = this.temporary(), general = js`${node}.apply(${value}, env)`;
    if (!parts.every((part) => part.setterSymbol?.boundOutsideBase === false && isUsual(part.getter))) {
      return js`${node}.apply(${code}, env)`;
    }
    const inLists = this.inLists(node, value);
    if (inLists !== null) return `(${value} = ${code}, ${inLists} ? (state.visible = false, ${value}) : ${general})`;
    if (parts.length > 1 || !(getter instanceof Index)) return js`${node}.apply(${code}, env)`;
    const { steps, names } = this.subscripts(getter);
    const found = target.slot >= 0 ? `slots[${target.slot}]` : js`${target}.binding(env)`;
    return js`(${value} = ${code}, ((${x} = ${found}).flags & ${v.INDIRECT}) !== 0 || ${hasClass(x)} ? ${general}
      : (${value}.refs++, ${steps}, ${node}.finish(${x}, ${names}, ${value}, env)))`;
  }

  /** For `x$a[[i]] <- value` on plain lists: code that does it if it can in place, and says whether it did. */
  private inLists({ parts, target }: Replacement, value: string): string | null {
    const { js } = this, list = this.temporary(), offset = this.temporary();
    const offsets = parts.map(({ getter, sawList }) => {
      if (!sawList) return null;
      if (getter instanceof Field) return js`${getter}.offsetIn(${list})`;
      const { isElement, first, second } = getter as Index;
      if (!isElement || second !== null || !(first instanceof Variable || first instanceof Constant)) return null;
      const index = first instanceof Variable ? this.unit.peeked(first.reference) : js`${first.expr}`;
      return `plainOffset(${index}, ${list}.length)`;
    });
    if (offsets.includes(null)) return null;
    const outermost = target.slot >= 0 ? `slots[${target.slot}]` : js`owned(${target}, env)`;
    const steps = offsets.map((found, i) =>
      `isOwnedList(${list} = ${
        i === 0 ? outermost : `${list}.store[${offset}]`
      }, ${value}) && (${offset} = ${found}) >= 0`
    );
    return `${value} !== NULL && ${steps.join(" && ")} && (setElement(${list}, ${offset}, ${value}), true)`;
  }

  /** Always three names, with `null` for the subscripts that are not there. */
  private subscripts({ subscripts }: Index): { steps: string[]; names: string[] } {
    const { steps, names } = this.operands(subscripts, (node) => this.subscript(node));
    return { steps, names: [...names, "null", "null"].slice(0, 3) };
  }

  /** A variable of this frame may be a missing argument, which stands for an empty subscript. */
  private subscript(node: Node): string {
    if (node.expr === v.MISSING_ARG) return "MISSING_ARG";
    if (node.expr.type !== "symbol" || (node instanceof Variable && node.reference.hops > 0)) return this.value(node);
    const general = this.js`subscriptValue(${node}, env)`, slot = node instanceof Variable ? node.reference.slot : -1;
    if (slot < 0) return general;
    const x = this.temporary();
    return `(((${x} = slots[${slot}]).flags & ${v.INDIRECT}) === 0 ? ${x} : ${x}.type === "promise" && ${x}.value || ${general})`;
  }

  private field(node: Field, showsValue: boolean): string {
    const x = this.temporary(), object = this.value(node.object);
    if (node.position < 0) return this.js`${node}.from(${object}, env)`;
    const element = this.shown(this.js`${x}.store[${node}.position]`, showsValue);
    return this.js`((${x} = ${object}).attrs === ${node}.plainAttrs && ${x}.type === "list"
      ? ${element} : ${node}.from(${x}, env))`;
  }

  private index(node: Index, showsValue: boolean): string {
    const x = this.temporary(), result = this.temporary(), { steps, names } = this.subscripts(node);
    const holding = node.subscripts.every(({ quiet }) => quiet) ? steps : [`${x}.refs++`, ...steps, `${x}.refs--`];
    const isInList = node.sawList && node.second === null && !showsValue;
    return this.js`(${x} = ${this.value(node.object)},
      ${hasClass(x)} && (${result} = ${node}.dispatch(${x}, env)) !== null ? ${result}
      : (${holding}, ${isInList ? `listElement(${x}, ${names[0]}) ??` : ""} ${node}.apply(${x}, ${names})))`;
  }
}
