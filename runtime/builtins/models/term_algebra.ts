/** Wilkinson and Rogers's notation: from the right side of a formula to its variables and terms. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import { isIdentical } from "../types/identical.ts";
import { isDot, operatorOf } from "./expand_dot.ts";

/** A set of variables: bit `k` stands for variable `k`. */
export type Term = bigint;

// V8 hashes only the low word of a bigint, so the keys are text.
const distinct = (terms: Term[]): Term[] => [...new Map(terms.map((term) => [term.toString(32), term])).values()];
const union = (terms: Term[]): Term => terms.reduce((all, term) => all | term, 0n);
const interact = (left: Term[], right: Term[]): Term[] => distinct(left.flatMap((a) => right.map((b) => a | b)));

/** The operands of a chain of `+`, which can be thousands long. */
function summands(sum: RValue): RValue[] {
  const operands: RValue[] = [];
  for (; r.isCallTo(sum, "+") && sum.args.length > 0; sum = sum.args[0]) operands.push(...sum.args.slice(1));
  return [sum, ...operands.reverse()];
}

export class TermAlgebra {
  readonly variables: RValue[] = [];
  intercept = true;
  usedDot = false;
  /** False inside what is being subtracted, where `1` removes the intercept. */
  private adding = true;
  private readonly symbolPositions = new Map<RValue, number>();

  /** `dotMeans` lists the variables that `.` stands for; `"name"` makes it an ordinary one. */
  constructor(private readonly dotMeans: readonly RValue[] | "name" | null) {}

  variable(x: RValue): Term {
    let position = x.type === "symbol"
      ? this.symbolPositions.get(x) ?? -1
      : this.variables.findIndex((known) => isIdentical(known, x));
    if (position < 0) position = this.variables.push(x) - 1;
    if (x.type === "symbol") this.symbolPositions.set(x, position);
    return 1n << BigInt(position);
  }

  expand(x: RValue): Term[] {
    if (x.type === "NULL") return [];
    if (x.type === "language") return this.expandCall(x);
    if (isDot(x) && this.dotMeans !== "name") {
      if (this.dotMeans === null) throw new RError("'.' in formula and no 'data' argument");
      this.usedDot = true;
      return this.dotMeans.map((name) => this.variable(name));
    }
    if (x.type === "symbol") return [this.variable(x)];
    const value = r.isNumeric(x) && x.length === 1 ? r.numberAt(x, 0) : NaN;
    if (value !== 0 && value !== 1) throw new RError("invalid model formula in ExtractVars");
    this.intercept = (value === 1) === this.adding;
    return [];
  }

  private expandCall(x: r.Call): Term[] {
    const operator = operatorOf(x), [first, second = r.NULL] = x.args;
    switch (operator) {
      case "(":
        return this.expand(first);
      case "+":
        if (x.args.length === 0) throw new RError("invalid model formula");
        return distinct(summands(x).flatMap((summand) => this.expand(summand)));
      case "-":
        return x.args.length === 1 ? this.subtract([], first) : this.subtract(this.expand(first), second);
      case "^":
        return this.power(first, second);
      case "~":
        throw new RError("invalid model formula");
      case ":":
      case "*":
      case "/":
      case "%in%":
        return combine(operator, this.expand(first), this.expand(second));
      default:
        return [this.variable(x)];
    }
  }

  private subtract(terms: Term[], x: RValue): Term[] {
    this.adding = !this.adding;
    const removed = new Set(this.expand(x));
    this.adding = !this.adding;
    return terms.filter((term) => !removed.has(term));
  }

  private power(x: RValue, exponent: RValue): Term[] {
    const order = r.isNumeric(exponent) ? r.firstInteger(exponent) : 0;
    if (order <= 1) throw new RError("invalid power in formula");
    const base = this.expand(x);
    let terms = base;
    for (let k = 1; k < Math.min(order, base.length); k++) terms = interact(base, terms);
    return terms;
  }
}

function combine(operator: string, left: Term[], right: Term[]): Term[] {
  if (operator === ":" || left.length === 0) return interact(left, right);
  if (operator === "*") return distinct([...left, ...right, ...interact(left, right)]);
  if (operator === "/") return distinct([...left, ...interact([union(left)], right)]);
  return interact(left, [union(right)]);
}
