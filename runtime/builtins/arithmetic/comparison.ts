/** `==`, `!=`, `<`, `>`, `<=` and `>=`. */
import * as r from "../../api.ts";
import { arg, NA_INTEGER, primitive, RError, type RValue } from "../../api.ts";
import { compareStrings } from "../sorting/collation.ts";
import { Formula } from "./loops.ts";
import { binaryAttributes, logicalResult, recycledLength } from "./results.ts";

interface Relation {
  readonly name: string;
  readonly doubles: Formula;
  readonly integers: Formula;
  /** The answers when the left operand is smaller, equal and larger. */
  readonly below: number;
  readonly equal: number;
  readonly above: number;
}

function relation(name: string, symbol: string, below: number, equal: number, above: number): Relation {
  const postfix = `x x ${name}`;
  const doubles = new Formula("double", `out[i] = a === a && b === b ? (a ${symbol} b) | 0 : NA;`).orWide(postfix);
  const integers = new Formula("stored", `out[i] = a !== NA && b !== NA ? (a ${symbol} b) | 0 : NA;`).orWide(postfix);
  return { name, doubles, integers, below, equal, above };
}

const RELATIONS = {
  "==": relation("==", "===", 0, 1, 0),
  "!=": relation("!=", "!==", 1, 0, 1),
  "<": relation("<", "<", 1, 0, 0),
  ">": relation(">", ">", 0, 0, 1),
  "<=": relation("<=", "<=", 1, 1, 0),
  ">=": relation(">=", ">=", 0, 1, 1),
};

export type ComparisonOperator = keyof typeof RELATIONS;

function operand(x: RValue, { name, below, above }: Relation): r.AnyVector {
  if (r.isVector(x)) return x;
  if (x.type === "NULL") return r.allocLogical(0);
  if (below !== above && (x.type === "symbol" || x.type === "language")) {
    throw new RError(`comparison (${name}) is not possible for language types`);
  }
  if (x.type === "symbol") return r.string(x.name);
  if (x.type === "language") return r.asCharacter(r.callNamed("deparse1", [x]));
  throw new RError(`comparison (${name}) is possible only for atomic and list types`);
}

function relateStrings({ below, equal, above }: Relation, a: r.RString, b: r.RString): number {
  if (a === null || b === null) return NA_INTEGER;
  if (a === b) return equal;
  return below === above || compareStrings(a, b) < 0 ? below : above;
}

function compareTexts(relation: Relation, out: Int32Array, a: readonly r.RString[], b: readonly r.RString[]): void {
  for (let i = 0, j = 0, k = 0; i < out.length; i++) {
    out[i] = relateStrings(relation, a[j], b[k]);
    if (++j === a.length) j = 0;
    if (++k === b.length) k = 0;
  }
}

function compareComplex({ below, equal, above }: Relation, out: Int32Array, a: Float64Array, b: Float64Array): void {
  if (below !== above) throw new RError("invalid comparison with complex values");
  for (let i = 0; i < out.length; i++) {
    const j = 2 * i % a.length, k = 2 * i % b.length;
    if (a[j] !== a[j] || a[j + 1] !== a[j + 1] || b[k] !== b[k] || b[k + 1] !== b[k + 1]) out[i] = NA_INTEGER;
    else out[i] = a[j] === b[k] && a[j + 1] === b[k + 1] ? equal : below;
  }
}

function fill(relation: Relation, out: Int32Array, x: r.AnyVector, y: r.AnyVector): void {
  const either = (type: r.VectorType): boolean => x.type === type || y.type === type;
  if (either("character")) compareTexts(relation, out, r.getStrings(r.asCharacter(x)), r.getStrings(r.asCharacter(y)));
  else if (either("complex")) compareComplex(relation, out, r.asComplex(x).data, r.asComplex(y).data);
  else if (either("double")) relation.doubles.run(out, r.asDouble(x), r.asDouble(y));
  else if (either("integer")) relation.integers.run(out, r.asInteger(x), r.asInteger(y));
  else if (either("logical")) relation.integers.run(out, r.asLogical(x), r.asLogical(y));
  else if (either("raw")) relation.integers.run(out, r.asInteger(r.asRaw(x)), r.asInteger(r.asRaw(y)));
  else throw new RError("comparison of these types is not implemented");
}

function apply(relation: Relation, left: RValue, right: RValue): r.LogicalVector {
  const x = operand(left, relation), y = operand(right, relation);
  const attrs = x.attrs === null && y.attrs === null ? null : binaryAttributes(x, y, false);
  const n = recycledLength(x.length, y.length);
  if (n === 1 && attrs === null && x.type === "character" && y.type === "character") {
    return r.logical(relateStrings(relation, r.stringAt(x, 0), r.stringAt(y, 0)));
  }
  const result = logicalResult(n, x, y);
  if (r.isNumeric(x) && r.isNumeric(y)) {
    (x.type === "double" || y.type === "double" ? relation.doubles : relation.integers).run(result.store!, x, y);
  } else if (n > 0) fill(relation, result.store!, x, y);
  result.attrs = attrs;
  return result;
}

/** `x op y` without dispatch. An operand that nothing holds may become the result. */
export function comparison(operator: ComparisonOperator, x: RValue, y: RValue): r.LogicalVector {
  return apply(RELATIONS[operator], x, y);
}

for (const relation of Object.values(RELATIONS)) {
  primitive(relation.name, "e1, e2", [arg.value, arg.value], (x, y) => apply(relation, x, y), { dispatch: "Ops" });
}
