/**
 * Code that works an expression out on unboxed scalars. It has no side effects until its last step, so when anything
 * unusual turns up it just fails, and the interpreter does the whole statement again.
 */
import { CallNode } from "../../eval/calls.ts";
import { Block, If, Parenthesis, ShortCircuit, Switch } from "../../eval/control.ts";
import { Field, Index } from "../../eval/indexing.ts";
import { Constant, Inlined, type Node } from "../../eval/node.ts";
import { Binary, Unary } from "../../eval/operators.ts";
import { SlotAccess } from "../../eval/slots.ts";
import { Variable } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import { numberLiteral, UNFIT, type Unit } from "../unit.ts";
import { drawCode } from "./draws.ts";
import { INTRINSICS, makesOneScalar } from "./intrinsics.ts";
import { numberOf, tagOf } from "./peeks.ts";
import { reductionCode } from "./reductions.ts";
import type { Surroundings } from "./surroundings.ts";
import { combinedTag, COMPARISONS, DOUBLE, fitsInteger, INTEGER, isWhole, LOGICAL } from "./tags.ts";
import type { Scalar, Tag } from "./tags.ts";
import { textCode } from "./texts.ts";

/** Adds up the scalars of a statement, straight into the tracer's tally while that is for this frame. */
const COUNT_SCALARS = `if (tally.frame !== frame) countScalars(integers, doubles);
  else {
    const count = integers + doubles, bytes = 4 * integers + 8 * doubles, line = tally.line;
    tally.scalars += count; tally.scalarBytes += bytes; line.vectors += count; line.bytes += bytes;
  }`;

/** The code of one statement or condition. */
export class ScalarCode {
  private lines: string[] = [];
  private start = "";
  private end = "";
  private countsScalars = false;
  readonly unit: Unit;
  /** Whether it saves the cost of a call, which pays even outside a loop. */
  savesCall = false;
  /** How many operations it does, which would each need a box or a call. */
  operations = 0;
  /** How many random numbers it draws, and how many of its calls assign variables. */
  draws = 0;
  effects = 0;
  /** `false` while generating an argument that the interpreter might never evaluate. */
  isSurelyNeeded = true;

  /** `fail` is the statement that gives up. */
  constructor(readonly surroundings: Surroundings, public fail: string) {
    this.unit = surroundings.unit;
  }

  add(line: string): void {
    this.lines.push(line);
  }

  /** Adds code before all the rest, code that undoes on failure what follows, and code for when nothing can fail. */
  prepare(start: string, undo: string, end = ""): void {
    this.start += start;
    this.end += end;
    this.fail = `{ ${undo} ${this.fail} }`;
  }

  /** All that has been generated. Nothing after it may fail. */
  finish(): string {
    const code = this.start + this.lines.join("\n") + this.end;
    return this.countsScalars ? `let integers = 0, doubles = 0; ${code} ${COUNT_SCALARS}` : code;
  }

  failIf(condition: string): void {
    this.add(`if (${condition}) ${this.fail}`);
  }

  /** A form of the expression that is cheap to repeat. */
  named(expression: string): string {
    if (/^[\w.]+$/.test(expression)) return expression;
    return this.copied(expression);
  }

  /** A name for the value that the expression has now. */
  copied(expression: string): string {
    const name = this.unit.fresh("n");
    this.add(`const ${name} = ${expression};`);
    return name;
  }

  namedTag(tag: Tag): Tag {
    return typeof tag === "number" ? tag : this.named(tag);
  }

  /** The scalar with a number that is not NaN and is cheap to repeat. */
  sound(scalar: Scalar): Scalar {
    const number = this.named(scalar.number);
    if (!scalar.isSound) this.failIf(`${number} !== ${number}`);
    return { tag: scalar.tag, number, isSound: true, isWhole: scalar.isWhole };
  }

  /** A result, unless it is too large for its type. */
  checked(resultTag: Tag, expression: string, isWhole = false): Scalar {
    if (resultTag === DOUBLE) return { tag: DOUBLE, number: `(${expression})`, isSound: false, isWhole };
    const number = this.copied(expression), tag = this.namedTag(resultTag);
    this.failIf(`!${fitsInteger(number)}${tag === INTEGER ? "" : ` && ${tag} !== ${DOUBLE}`}`);
    return { tag, number, isSound: tag === INTEGER, isWhole };
  }

  truth(condition: string): Scalar {
    return { tag: LOGICAL, number: `(${condition} ? 1 : 0)`, isSound: true };
  }

  /** Notes the scalar that the interpreter would have allocated. */
  counted(scalar: Scalar): Scalar {
    const { tag } = scalar;
    if (!this.unit.isTraced || tag === LOGICAL) return scalar;
    this.countsScalars = true;
    if (typeof tag === "number") this.add(tag === DOUBLE ? "doubles++;" : "integers++;");
    else this.add(`if (${tag} === ${DOUBLE}) doubles++; else if (${tag} === ${INTEGER}) integers++;`);
    return scalar;
  }

  /** The lines that `generate` adds, taken apart from the rest, and what it gives. */
  nested<T>(generate: () => T): [code: string, result: T] {
    const outer = this.lines;
    this.lines = [];
    try {
      const result = generate();
      return [this.lines.join("\n"), result];
    } finally {
      this.lines = outer;
    }
  }

  scalar(node: Node): Scalar {
    if (node instanceof Variable) return this.surroundings.scalar(node.expr, this);
    if (node instanceof Constant) {
      const tag = tagOf(node.expr);
      if (tag === 0) throw UNFIT;
      const value = numberOf(node.expr as v.NumericVector);
      return { tag, number: numberLiteral(value), isSound: true, isWhole: Number.isInteger(value) };
    }
    if (node instanceof Inlined) this.surroundings.assumeInlined(node);
    if (!(node instanceof Parenthesis)) this.operations++;
    if (node instanceof Binary) return this.binary(node);
    if (node instanceof Index) return this.element(node);
    if (node instanceof Parenthesis) return this.scalar(node.inner);
    if (node instanceof Unary) return this.unary(node);
    if (node instanceof ShortCircuit) return this.truth(this.condition(node));
    if ((node instanceof Field || node instanceof SlotAccess) && !node.sawOther) return this.unboxed(this.boxed(node));
    if (node instanceof CallNode) return this.call(node);
    if (node instanceof If && node.expr.args.length === 3) {
      return this.choice(this.condition(node.condition), node.branch(true)!, node.branch(false)!);
    }
    if (node instanceof Switch) return this.selection(node);
    const isBare = node instanceof Block && node.statements.length === 1 && !this.surroundings.marksStatements;
    if (isBare) return this.scalar(node.statements[0]);
    throw UNFIT;
  }

  /** A JavaScript boolean. */
  condition(node: Node): string {
    if (node instanceof Inlined) this.surroundings.assumeInlined(node);
    if (node instanceof Binary && node.operator in COMPARISONS) return this.comparison(node);
    if (node instanceof Parenthesis) return this.condition(node.inner);
    if (node instanceof Unary && node.operator === "!" && !node.sawOther) return `!${this.condition(node.left)}`;
    if (!(node instanceof ShortCircuit)) return `(${this.sound(this.scalar(node)).number} !== 0)`;
    const first = this.condition(node.left), [steps, second] = this.nested(() => this.condition(node.right));
    if (steps === "") return `(${first} ${node.decisive ? "||" : "&&"} ${second})`;
    const result = this.unit.fresh("c");
    this.add(`let ${result} = ${first}; if (${node.decisive ? "!" : ""}${result}) { ${steps} ${result} = ${second}; }`);
    return result;
  }

  choice(condition: string, yes: Node, no: Node): Scalar {
    return this.oneOf([[condition, yes], [null, no]]);
  }

  /** The value of the first node whose condition holds or is `null`. It fails if there is none. */
  private oneOf(options: [condition: string | null, node: Node][]): Scalar {
    const branches = options.map(([, node]) => this.nested(() => this.scalar(node)));
    const values = branches.map(([, value]) => value), [first] = values;
    const isKnown = typeof first.tag === "number" && values.every(({ tag }) => tag === first.tag);
    const tag = isKnown ? first.tag : this.unit.fresh("t"), number = this.unit.fresh("n");
    const cases = branches.map(([steps, value], i) =>
      `${options[i][0] === null ? "" : `if (${options[i][0]})`} {
        ${steps} ${isKnown ? "" : `${tag} = ${value.tag};`} ${number} = ${value.number};
      }`
    );
    if (options.at(-1)![0] !== null) cases.push(this.fail);
    this.add(`let ${isKnown ? "" : `${tag} = 0,`} ${number} = 0; ${cases.join(" else ")}`);
    return { tag, number, isSound: values.every(({ isSound }) => isSound), isWhole: values.every(isWhole) };
  }

  /** A name for the position of the alternative that a `switch` selects. Any other number stands for none. */
  selected(node: Switch): string {
    const { byName, expr: { args } } = node;
    if (args.length === 1) throw UNFIT;
    this.operations++;
    if (byName === null) {
      const position = this.copied(this.position(node.selector));
      this.failIf(`!(${fitsInteger(position)})`);
      args.forEach((argument, i) => argument === v.MISSING_ARG && this.failIf(`${position} === ${i}`));
      return position;
    }
    const text = textCode(node.selector, this);
    const tests = [...byName].reverse().map(([name, at]) => `${text} === ${this.unit.constant(name)} ? ${at} : `);
    return this.copied(tests.join("") + node.fallback);
  }

  /** An alternative that has never been taken is often an error report, and is left to the interpreter. */
  private selection(node: Switch): Scalar {
    const position = this.selected(node), taken = node.alternatives.filter((at) => node.timesTaken[at] > 0);
    if (taken.length === 0) throw UNFIT;
    return this.oneOf(taken.map((at) => [`${position} === ${at}`, node.branch(at)]));
  }

  private comparison(node: Binary): string {
    const operator = COMPARISONS[node.operator]!;
    this.operations++;
    const isText = node.sawStrings || [node.left, node.right].some(({ expr }) => expr.type === "character");
    if (isText ? !operator.endsWith("==") : node.sawOther) throw UNFIT;
    const [a, b] = [node.left, node.right].map((operand) =>
      isText ? textCode(operand, this) : this.sound(this.scalar(operand)).number
    );
    return `(${a} ${operator} ${b})`;
  }

  private binary(node: Binary): Scalar {
    const { operator } = node;
    if (operator in COMPARISONS) return this.truth(this.comparison(node));
    if (node.sawOther) throw UNFIT;
    const x = this.scalar(node.left), y = this.scalar(node.right);
    if (operator !== "&" && operator !== "|") return this.counted(this.arithmetic(operator, x, y));
    return this.truth(`(${this.sound(x).number} !== 0 ${operator}${operator} ${this.sound(y).number} !== 0)`);
  }

  arithmetic(operator: string, x: Scalar, y: Scalar): Scalar {
    const a = x.number, b = y.number, tag = combinedTag(x, y), areWhole = isWhole(x) && isWhole(y);
    switch (operator) {
      case "/":
        return this.checked(DOUBLE, `${a} / ${b}`);
      case "^": {
        if (b !== "2") return this.checked(DOUBLE, `quietPower(${this.sound(x).number}, ${this.sound(y).number})`);
        const base = this.named(a);
        return this.checked(DOUBLE, `${base} * ${base}`, areWhole);
      }
      case "%%":
        return this.checked(tag, `${tag === INTEGER ? "integerModulo" : "quietModulo"}(${a}, ${b})`, areWhole);
      case "%/%":
        return this.withZeroOf(this.checked(tag, `quietDivide(${a}, ${b})`, true));
      case "*":
        return this.withZeroOf(this.checked(tag, `${a} * ${b}`, areWhole));
      default:
        return this.checked(tag, `${a} ${operator} ${b}`, areWhole);
    }
  }

  private unary(node: Unary): Scalar {
    if (node.sawOther || node.operator === "+") throw UNFIT;
    if (node.operator === "!") return this.truth(this.condition(node));
    return this.negated(this.scalar(node.left));
  }

  negated(x: Scalar): Scalar {
    const tag = this.namedTag(combinedTag(x));
    const number = tag === INTEGER ? `(0 - ${x.number})` : `(-${x.number})`;
    const negated = { tag, number, isSound: x.isSound, isWhole: isWhole(x) };
    return this.counted(tag === INTEGER ? negated : this.withZeroOf(negated));
  }

  /** Integers have no negative zero. */
  private withZeroOf(scalar: Scalar): Scalar {
    const { tag } = scalar;
    if (tag === DOUBLE) return scalar;
    const n = this.named(scalar.number);
    return { ...scalar, number: tag === INTEGER ? `(${n} + 0)` : `(${tag} === ${DOUBLE} ? ${n} : ${n} + 0)` };
  }

  /** A subscript from 1, with no fraction. It may be NaN. A logical one means something else. */
  position(node: Node): string {
    const subscript = this.scalar(node), { tag, number } = subscript;
    if (tag === LOGICAL) throw UNFIT;
    if (typeof tag === "string") this.failIf(`${tag} === ${LOGICAL}`);
    return isWhole(subscript) ? number : `floor(${number})`;
  }

  subscripts({ subscripts }: Index): string[] {
    return subscripts.map((subscript) => this.position(subscript));
  }

  private element(node: Index): Scalar {
    if (node.sawOther) throw UNFIT;
    if (node.sawList) return this.unboxed(this.boxed(node));
    const positions = this.subscripts(node);
    return this.counted(
      node.object instanceof Variable
        ? this.surroundings.element(node.object.expr, positions, this)
        : this.elementOfBoxed(this.boxed(node.object), positions),
    );
  }

  elementOfBoxed(x: string, positions: string[]): Scalar {
    const number = this.copied(`numberIn(${x}, offsetIn${positions.length}(${x}, ${positions}))`);
    return { tag: `vectorTag(${x})`, number, isSound: false };
  }

  /** `is.na(node)`, if the node is an element of a vector, which may well be NA. */
  isMissingValue(node: Node): string | null {
    if (!(node instanceof Index) || node.sawOther || node.sawList) return null;
    this.surroundings.assumeInlined(node);
    const positions = this.subscripts(node), x = this.boxed(node.object);
    const offset = this.copied(`offsetIn${positions.length}(${x}, ${positions})`);
    this.failIf(`${offset} < 0`);
    const number = this.copied(`numberIn(${x}, ${offset})`);
    return `(${number} !== ${number})`;
  }

  unboxed(value: string): Scalar {
    return { tag: `vectorTag(${value})`, number: this.copied(`plainNumber(${value})`), isSound: false };
  }

  /** An R value that is at hand, or `NULL`. */
  boxed(node: Node): string {
    if (node instanceof Variable) return this.named(this.surroundings.boxed(node.expr));
    if (node instanceof Inlined) this.surroundings.assumeInlined(node);
    if (node instanceof SlotAccess) {
      return this.copied(`peekSlot(${this.boxed(node.object)}, ${this.unit.constant(node.name)})`);
    }
    if (node instanceof Field) {
      const { hidesVariables } = this.surroundings;
      return this.copied(this.unit.js`peekField(${this.boxed(node.object)}, ${node}, env, ${hidesVariables})`);
    }
    if (!(node instanceof Index) || !node.isElement || node.second !== null) throw UNFIT;
    return this.copied(`peekElement(${this.boxed(node.object)}, ${this.position(node.first)})`);
  }

  /** Like `boxed`, where the interpreter would evaluate the node now. */
  operand(node: Node): string {
    return node instanceof Variable ? this.named(this.surroundings.operand(node.expr, this)) : this.boxed(node);
  }

  /** A call whose result is not used. */
  procedure(node: CallNode): void {
    if (node.reference === null || node.dots !== null || this.unit.isTraced) throw UNFIT;
    const { symbol } = node.reference, [value, ...more] = node.args;
    if (symbol.name !== "invisible" || more.length > 0 || !this.surroundings.assumeBase(symbol)) {
      this.surroundings.call(node, this, false);
      this.savesCall = true;
    } else if (value !== undefined && !(value instanceof Constant)) this.sound(this.scalar(value));
  }

  private call(node: CallNode): Scalar {
    if (node.reference === null || node.dots !== null) throw UNFIT;
    // Closures, and the other builtins, announce too much for traced code to imitate.
    if (this.unit.isTraced && !makesOneScalar(node)) throw UNFIT;
    const reduced = reductionCode(node, this);
    if (reduced !== null) return reduced;
    const intrinsic = INTRINSICS.get(node.reference.symbol.name);
    if (intrinsic !== undefined && node.expr.names === null && this.surroundings.assumeBase(node.reference.symbol)) {
      return this.counted(intrinsic(this, node.args));
    }
    if (this.unit.isTraced) throw UNFIT;
    const result = drawCode(node, this) ?? this.surroundings.call(node, this, true);
    this.savesCall = true;
    return result;
  }
}
