/** Assembles and runs the formulas of `wide.ts` with AVX2. Every value is held as a double, and NA as `NA_real_`. */
import { addressOfBuffer } from "../../host/shared_library.ts";
import { add, addConstant, Avx2, type Code, countDown, hasAvx2, move, vectorFunction } from "../../host/x86.ts";
import { type Operand, R8, RAX, RCX, RDI, RDX, RSI } from "../../host/x86.ts";
import { DESCENDING, integerToDouble, NA_INTEGER, naReal, numberAt, type NumericVector } from "../../values/mod.ts";

/** What the code is given: these words, then for each leaf its address, or its value if it has no array. */
const GROUPS = 0, OUT = 1, STEP = 2, POSITIONS = 3, ZERO = 7, ONE = 8, SIGN = 9, SIZE = 10, NA = 11, WHOLE_NA = 12;
const LEAVES = 13, MOST_LEAVES = 10;
const numbers = new Float64Array(LEAVES + MOST_LEAVES), words = new BigUint64Array(numbers.buffer);
numbers[ONE] = 1, numbers[SIGN] = -0, numbers[NA] = naReal(), numbers[WHOLE_NA] = NA_INTEGER;
numbers.set([4, 0, 1, 2, 3], STEP);
words[SIZE] = (1n << 63n) - 1n;

const given = (word: number): Operand => [RDI, 8 * word];
/** How far the arrays of doubles, and those of integers, have been walked. */
const DOUBLES_DONE = RSI, INTEGERS_DONE = RDX, GROUPS_LEFT = R8;
/** The vector registers below these are the stack of operands. */
const A = 12, B = 13, WARNINGS = 14, POSITION = 15;

const unit = new Avx2();
const ARITHMETIC = { "+": unit.add, "-": unit.subtract, "*": unit.multiply, "/": unit.divide };
const RELATIONS = { "==": 0x00, "!=": 0x0c, "<": 0x11, "<=": 0x12, ">": 0x1e, ">=": 0x1d }, UNORDERED = 0x03;

/** One letter: a stored vector, a rising sequence or a single number, in capitals for doubles; or the number 2. */
function layoutOf(x: NumericVector, length: number): string | null {
  const isDouble = x.type === "double";
  if (x.length === 1) return isDouble ? (numberAt(x, 0) === 2 ? "T" : "N") : "n";
  if (x.length !== length || x.flags & DESCENDING) return null;
  return x.store === null ? (isDouble ? "R" : "r") : isDouble ? "V" : "v";
}

function loading(to: number, layout: string, word: number, isSingle: boolean): Code[] {
  if (layout !== "V" && layout !== "v") {
    return [unit.broadcast(to, given(word)), /r/i.test(layout) ? unit.add(to, to, POSITION) : []];
  }
  const address = [move(RAX, given(word)), add(RAX, layout === "V" ? DOUBLES_DONE : INTEGERS_DONE)];
  if (layout === "V") return [...address, (isSingle ? unit.broadcast : unit.load)(to, [RAX, 0])];
  return [
    ...address,
    ...isSingle ? [unit.broadcastInteger(to, [RAX, 0]), unit.widen(to, to)] : [unit.widen(to, [RAX, 0])],
    unit.broadcast(A, given(WHOLE_NA)),
    unit.equal(A, to, A),
    unit.broadcast(B, given(NA)),
    unit.choose(to, to, B, A),
  ];
}

/** Sets `x` to NA where `x` or `y` is missing, and elsewhere to 1 or 0 by the mask in `A`. */
function truth(x: number, y: number): Code[] {
  return [
    unit.compare(B, x, y, UNORDERED),
    unit.broadcast(x, given(ONE)),
    unit.and(x, x, A),
    unit.broadcast(A, given(NA)),
    unit.choose(x, x, A, B),
  ];
}

/** `&` or `|`, which one operand can decide though the other is missing. It uses the register after `y`. */
function connecting(x: number, y: number, isAnd: boolean): Code[] {
  const decided = y + 1, decides = RELATIONS[isAnd ? "==" : "!="];
  return [
    unit.broadcast(B, given(ZERO)),
    unit.compare(decided, x, B, decides),
    unit.compare(A, y, B, decides),
    unit.or(decided, decided, A),
    unit.compare(A, B, B, decides),
    ...truth(x, y),
    unit.broadcast(A, given(isAnd ? ZERO : ONE)),
    unit.choose(x, x, A, decided),
  ];
}

function unary(name: string, x: number): Code[] {
  const zero = unit.broadcast(A, given(ZERO));
  if (name === "!") return [zero, unit.equal(A, x, A), ...truth(x, x)];
  if (name === "neg") return [unit.broadcast(A, given(SIGN)), unit.xor(x, x, A)];
  if (name === "abs") return [unit.broadcast(A, given(SIZE)), unit.and(x, x, A)];
  if (name === "sqrt") return [zero, unit.less(A, x, A), unit.or(WARNINGS, WARNINGS, A), unit.root(x, x)];
  return [unit.round(x, x, name === "ceiling")];
}

const isDouble = (layout: string) => layout < "a";
const DOUBLE = "D", LOGICAL = "l";

/** The code for four elements or a single one, and the type of its result; `null` if integers might overflow. */
function formulaCode(postfix: string, layouts: string, isSingle: boolean): [steps: Code[], type: string] | null {
  const steps: Code[] = [], stack: string[] = [];
  let leaf = 0;
  for (const name of postfix.split(" ")) {
    const y = stack.length - 1, x = y - 1;
    if (name === "x") {
      steps.push(...loading(stack.length, layouts[leaf], LEAVES + leaf, isSingle));
      stack.push(layouts[leaf++]);
    } else if (/^(!|[a-z]+)$/.test(name)) {
      if (!isDouble(stack[y]) && name !== "!" && name !== "sqrt") return null;
      steps.push(...unary(name, y));
      stack[y] = name === "!" ? LOGICAL : DOUBLE;
    } else if (name in RELATIONS || name === "&" || name === "|") {
      if (name === "&" || name === "|") steps.push(...connecting(x, y, name === "&"));
      else steps.push(unit.compare(A, x, y, RELATIONS[name as keyof typeof RELATIONS]), ...truth(x, y));
      stack.splice(x, 2, LOGICAL);
    } else {
      if (name === "^" && stack[y] === "T") steps.push(unit.multiply(x, x, x));
      else if (!(name in ARITHMETIC) || (name !== "/" && !isDouble(stack[x]) && !isDouble(stack[y]))) return null;
      else steps.push(ARITHMETIC[name as keyof typeof ARITHMETIC](x, x, y));
      stack.splice(x, 2, DOUBLE);
    }
  }
  return [steps, stack[0]];
}

function assemble(postfix: string, layouts: string, isSingle: boolean) {
  const [steps, type] = formulaCode(postfix, layouts, isSingle) ?? [], width = isSingle ? 1 : 4;
  if (steps === undefined) return null;
  const storing = type === DOUBLE
    ? [add(RAX, DOUBLES_DONE), (isSingle ? unit.storeDouble : unit.store)([RAX, 0], 0)]
    : [add(RAX, INTEGERS_DONE), unit.narrow(0, 0), (isSingle ? unit.storeInteger : unit.storeIntegers)([RAX, 0], 0)];
  return countDown(
    GROUPS_LEFT,
    ...steps,
    move(RAX, given(OUT)),
    ...storing,
    addConstant(DOUBLES_DONE, 8 * width),
    addConstant(INTEGERS_DONE, 4 * width),
    ...(/r/i.test(layouts) ? [unit.broadcast(A, given(isSingle ? ONE : STEP)), unit.add(POSITION, POSITION, A)] : []),
  );
}

/** It does one to four single elements, and then at least one group of four. It gives 0 unless it would warn. */
function install(postfix: string, layouts: string) {
  const singles = assemble(postfix, layouts, true), groups = assemble(postfix, layouts, false);
  return singles && groups && vectorFunction(
    ["buffer", "u64", "u64", "u64"],
    unit.xor(WARNINGS, WARNINGS, WARNINGS),
    unit.load(POSITION, given(POSITIONS)),
    move(GROUPS_LEFT, RCX),
    singles,
    move(GROUPS_LEFT, given(GROUPS)),
    groups,
    unit.signs(RAX, WARNINGS),
  );
}

const installed = new Map<string, ReturnType<typeof install>>();
const isAvailable = hasAvx2();

/** `out` has at least five elements. */
export function fill(postfix: string, out: Float64Array | Int32Array, leaves: readonly NumericVector[]): boolean {
  const letters = leaves.map((x) => layoutOf(x, out.length));
  if (!isAvailable || letters.includes(null)) return false;
  const layouts = letters.join(""), key = `${layouts} ${postfix}`;
  if (!installed.has(key)) installed.set(key, install(postfix, layouts));
  const code = installed.get(key);
  if (!code) return false;
  leaves.forEach((x, i) => {
    if (x.length > 1 && x.store !== null) words[LEAVES + i] = addressOfBuffer(x.store);
    else numbers[LEAVES + i] = x.type === "double" ? numberAt(x, 0) : integerToDouble(numberAt(x, 0));
  });
  const groups = Math.floor((out.length - 1) / 4);
  words[GROUPS] = BigInt(groups);
  words[OUT] = addressOfBuffer(out);
  return code.call(numbers, 0n, 0n, BigInt(out.length - 4 * groups)) === 0;
}
