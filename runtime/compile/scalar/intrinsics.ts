/** The base functions that compiled code works out on unboxed scalars. Each gives what its builtin gives. */
import { UNARY_MATH } from "../../builtins/math/group.ts";
import { roundHalfEven } from "../../builtins/math/rounding.ts";
import type { CallNode } from "../../eval/calls.ts";
import type { Node } from "../../eval/node.ts";
import { itemsOf, membership, MOST_ITEMS } from "./items.ts";
import type { ScalarCode } from "./scalars.ts";
import { combinedTag, DOUBLE, fitsInteger, INTEGER, isWhole, LOGICAL, type Scalar } from "./tags.ts";
import { UNFIT } from "../unit.ts";

type Intrinsic = (code: ScalarCode, args: readonly Node[]) => Scalar;
type OnScalar = (code: ScalarCode, x: Scalar) => Scalar;

function taking(count: number, intrinsic: Intrinsic): Intrinsic {
  return (code, args) => {
    if (args.length !== count) throw UNFIT;
    return intrinsic(code, args);
  };
}

function onScalars(count: number, make: (code: ScalarCode, ...operands: Scalar[]) => Scalar): Intrinsic {
  return taking(count, (code, args) => make(code, ...args.map((argument) => code.scalar(argument))));
}

/** `fn` gives NaN for NaN. */
function math(fn: (x: number) => number, isWhole = false): OnScalar {
  return (code, x) => code.checked(DOUBLE, `${code.unit.constant(fn)}(${x.number})`, isWhole);
}

function extreme(comparison: "<" | ">"): Intrinsic {
  return (code, args) => {
    if (args.length === 0) throw UNFIT;
    const items = args.flatMap((argument) => itemsOf(argument, MOST_ITEMS, code) ?? argument);
    const operands = items.map((argument) => code.sound(code.scalar(argument)));
    const number = operands.map(({ number }) => number).reduce((best, next) =>
      code.copied(`${next} ${comparison} ${best} ? ${next} : ${best}`)
    );
    return { tag: combinedTag(...operands), number, isSound: true, isWhole: operands.every(isWhole) };
  };
}

/** A whole number that fits an integer, as the bitwise functions take their arguments. */
function whole(code: ScalarCode, scalar: Scalar): string {
  const { tag, number } = code.sound(scalar);
  if (tag === INTEGER) return number;
  code.failIf(`${tag} === ${LOGICAL} || !${fitsInteger(number)}`);
  return `(${number} | 0)`;
}

function bitwise(operator: string): Intrinsic {
  return onScalars(2, (code, a, b) => code.checked(INTEGER, `${whole(code, a)}${operator}${whole(code, b)}`));
}

function shift(operator: string): Intrinsic {
  return onScalars(2, (code, a, n) => {
    const [bits, places] = [a, n].map((operand) => code.sound(operand));
    code.failIf(`${bits.number} < 0 || ${places.number} < 0 || ${places.number} > 31`);
    return code.checked(INTEGER, `${whole(code, bits)}${operator}${whole(code, places)}`);
  });
}

function measure(expression: (boxed: string) => string): Intrinsic {
  return taking(1, (code, [x]) => code.checked(INTEGER, expression(code.boxed(x))));
}

const asDouble = onScalars(1, (_, x) => ({ ...x, tag: DOUBLE, isWhole: isWhole(x) }));

function isNa(code: ScalarCode, [x]: readonly Node[]): Scalar {
  const test = code.isMissingValue(x);
  if (test === null) code.sound(code.scalar(x));
  return code.truth(test ?? "false");
}

/** The functions of one number. */
export const ON_SCALARS: Readonly<Record<string, OnScalar>> = {
  ...Object.fromEntries(
    "sqrt exp expm1 log1p log2 log10 cos sin tan acos asin atan cosh sinh tanh".split(" ")
      .map((name) => [name, math(UNARY_MATH[name])]),
  ),
  log: math(Math.log),
  sign: math(UNARY_MATH.sign, true),
  floor: math(Math.floor, true),
  ceiling: math(Math.ceil, true),
  trunc: math(Math.trunc, true),
  round: math(roundHalfEven, true),
  abs: (code, x) => ({ ...x, tag: code.namedTag(combinedTag(x)), number: `Math.abs(${x.number})` }),
};

export const INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map(Object.entries({
  ...Object.fromEntries(Object.entries(ON_SCALARS).map(([name, make]) => [name, onScalars(1, make)])),
  min: extreme("<"),
  max: extreme(">"),
  "%in%": membership,
  "as.numeric": asDouble,
  "as.double": asDouble,
  "as.integer": onScalars(1, (code, x) => code.checked(INTEGER, `Math.trunc(${x.number}) + 0`)),
  "is.na": taking(1, isNa),
  "is.finite": onScalars(1, (code, x) => code.truth(`(Math.abs(${code.sound(x).number}) < Infinity)`)),
  "is.infinite": onScalars(1, (code, x) => code.truth(`(Math.abs(${code.sound(x).number}) === Infinity)`)),
  atan2: onScalars(2, (code, y, x) => code.checked(DOUBLE, `Math.atan2(${y.number}, ${x.number})`)),
  isTRUE: onScalars(1, (code, x) => code.truth(`(${x.tag} === ${LOGICAL} && ${code.sound(x).number} !== 0)`)),
  xor: onScalars(
    2,
    (code, a, b) => code.truth(`((${code.sound(a).number} !== 0) !== (${code.sound(b).number} !== 0))`),
  ),
  ifelse: taking(3, (code, [test, yes, no]) => code.choice(code.condition(test), yes, no)),
  bitwAnd: bitwise("&"),
  bitwOr: bitwise("|"),
  bitwXor: bitwise("^"),
  bitwShiftL: shift("<<"),
  bitwShiftR: shift(">>>"),
  length: measure((x) => `peekLength(${x})`),
  nrow: measure((x) => `peekExtent(${x}, 0)`),
  ncol: measure((x) => `peekExtent(${x}, 1)`),
}));

/** The functions whose argument is a whole vector. */
export const MEASURES = ["length", "nrow", "ncol", "seq_along"];

/** Whether the call is to a primitive whose only allocation is its result. */
export function makesOneScalar({ reference }: CallNode): boolean {
  return /^(sqrt|floor|ceiling|trunc|exp|log|log2|log10|cos|sin|tan|abs|min|max|length)$/.test(
    reference?.symbol.name ?? "",
  );
}
