/** The batches of `exponential.ts` in AVX2, four numbers at a time. The steps and the constants are the same. */
import {
  addConstant,
  Avx2,
  type Code,
  countDown,
  move,
  type Operand,
  R10,
  R8,
  RAX,
  RCX,
  RDI,
  RDX,
  RSI,
  vectorFunction,
} from "../../host/x86.ts";
import { add as addRegister, hasAvx2, storeWord } from "../../host/x86.ts";
import { BATCH, type Batch, doubts, logarithms, powers } from "./exponential_tables.ts";

const OUT = RDI, FROM = RSI, SURE = RDX, TABLE = RCX, CONSTANTS = R8, GROUPS = R10;

const unit = new Avx2(), { add, subtract, multiply, and, or } = unit;

/** After a first row that holds the number of groups, each row has a constant in every lane. */
const constants = new BigUint64Array(4 * 48);
let rows = 1;

function bits(value: bigint): Operand {
  constants.fill(value, 4 * rows, 4 * rows + 4);
  return [CONSTANTS, 32 * rows++];
}

const number = (value: number): Operand => bits(new BigUint64Array(Float64Array.of(value).buffer)[0]);

/** `to = from * factor + term`. */
function linear(to: number, from: number, factor: Operand, term: Operand): Code[] {
  return [multiply(to, from, factor), add(to, to, term)];
}

/** Rounds `head + tail` into `result`, and clears the lanes of `sure` in which an error of `margin` could change it. */
function roundSurely(result: number, sure: number, head: number, tail: number, margin: Operand): Code[] {
  return [
    add(result, tail, margin),
    add(result, result, head),
    subtract(tail, tail, margin),
    add(tail, tail, head),
    unit.equal(tail, tail, result),
    and(sure, sure, tail),
  ];
}

const X = 0,
  RESULT = 1,
  IS_SURE = 2,
  HEAD = 3,
  TAIL = 4,
  T = 5,
  SQUARE = 6,
  A = 7,
  B = 8,
  INDEX = 9,
  WHOLE = 11,
  MIDDLE = 12,
  RECIPROCAL = 13;

/** Loads `HEAD` and `TAIL` from `offset + INDEX` bytes into the table. A gather instruction would take twice as long. */
function lookUp(offset: number): Code[] {
  const spare = 32 * rows++, entry = [RAX, offset] as const;
  const address = (lane: number) => [...move(RAX, [CONSTANTS, spare + 8 * lane]), ...addRegister(RAX, TABLE)];
  return [
    unit.store([CONSTANTS, spare], INDEX),
    ...[A, B].flatMap((
      pairs,
      lane,
    ) => [address(lane), unit.loadPairTwice(pairs, entry), address(lane + 2), unit.loadUpperPair(pairs, entry)]),
    unit.firsts(HEAD, A, B),
    unit.seconds(TAIL, A, B),
  ];
}

function expSteps(): Code[] {
  const rounder = number(6755399441055744);
  return [
    and(IS_SURE, X, bits((1n << 63n) - 1n)),
    unit.less(IS_SURE, IS_SURE, number(700)),
    ...linear(WHOLE, X, number(738.6598609351493), rounder),
    and(INDEX, WHOLE, bits(511n)),
    unit.shiftLeft(INDEX, INDEX, 4),
    ...lookUp(0),
    subtract(A, WHOLE, rounder),
    multiply(T, A, number(0.0013538030871131923)),
    subtract(T, X, T),
    multiply(A, A, number(8.204912251330243e-14)),
    add(T, T, A),
    multiply(SQUARE, T, T),
    ...linear(A, T, number(1 / 6), number(0.5)),
    ...linear(B, T, number(1 / 120), number(1 / 24)),
    ...linear(B, B, SQUARE, A),
    ...linear(B, B, SQUARE, T),
    add(A, B, number(1)),
    multiply(A, A, TAIL),
    ...linear(TAIL, B, HEAD, A),
    ...roundSurely(RESULT, IS_SURE, HEAD, TAIL, number(8e-19)),
    unit.shiftRight(WHOLE, WHOLE, 9),
    unit.shiftLeft(WHOLE, WHOLE, 52),
    unit.addIntegers(RESULT, RESULT, WHOLE),
  ];
}

function logSteps(): Code[] {
  const one = number(1), rounder = number(6291456);
  return [
    unit.less(IS_SURE, X, number(1e300)),
    unit.greater(A, X, number(1e-300)),
    and(IS_SURE, IS_SURE, A),
    unit.shiftRight(INDEX, X, 39),
    and(INDEX, INDEX, bits(255n << 5n)),
    ...lookUp(16),
    unit.shiftRight(WHOLE, X, 52),
    or(WHOLE, WHOLE, number(2 ** 52)),
    subtract(WHOLE, WHOLE, number(2 ** 52 + 1023)),
    and(MIDDLE, X, bits(255n << 44n)),
    or(MIDDLE, MIDDLE, number(1 + 1 / 512)),
    unit.load(RECIPROCAL, one),
    unit.divide(RECIPROCAL, RECIPROCAL, MIDDLE),
    and(B, X, bits((1n << 52n) - 1n)),
    or(B, B, one),
    subtract(B, B, MIDDLE),
    multiply(T, B, RECIPROCAL),
    ...linear(A, WHOLE, number(0.6931471805598903), HEAD),
    ...linear(WHOLE, WHOLE, number(5.497923018708371e-14), TAIL),
    add(TAIL, T, rounder),
    subtract(TAIL, TAIL, rounder),
    add(HEAD, A, TAIL),
    multiply(TAIL, TAIL, MIDDLE),
    subtract(TAIL, B, TAIL),
    ...linear(TAIL, TAIL, RECIPROCAL, WHOLE),
    multiply(SQUARE, T, T),
    ...linear(A, T, number(1 / 7), number(-1 / 6)),
    ...linear(B, T, number(0.2), number(-0.25)),
    ...linear(A, A, SQUARE, B),
    ...linear(B, T, number(1 / 3), number(-0.5)),
    ...linear(A, A, SQUARE, B),
    multiply(A, A, SQUARE),
    add(TAIL, TAIL, A),
    ...roundSurely(RESULT, IS_SURE, HEAD, TAIL, number(3e-21)),
  ];
}

/** A bit for each lane of each group. */
const sure = new Int32Array(BATCH / 4);

function noteDoubts(start: number, groups: number): number {
  let count = 0;
  for (let group = 0; group < groups; group++) {
    if (sure[group] === 15) continue;
    for (let lane = 0; lane < 4; lane++) {
      if ((sure[group] >> lane & 1) === 0) doubts[count++] = start + 4 * group + lane;
    }
  }
  return count;
}

function batchOf(steps: Code[], table: Float64Array<ArrayBuffer>): Batch {
  const eachGroup = countDown(
    GROUPS,
    unit.load(X, [FROM, 0]),
    ...steps,
    unit.choose(RESULT, X, RESULT, IS_SURE),
    unit.store([OUT, 0], RESULT),
    unit.signs(RAX, IS_SURE),
    storeWord([SURE, 0], RAX),
    addConstant(FROM, 32),
    addConstant(OUT, 32),
    addConstant(SURE, 4),
  );
  const code = vectorFunction(
    ["buffer", "buffer", "buffer", "buffer", "buffer"],
    move(GROUPS, [CONSTANTS, 0]),
    eachGroup,
  );
  return (out, from, start, end) => {
    const groups = end - start >> 2, part = (data: Float64Array) => data.subarray(start) as Float64Array<ArrayBuffer>;
    constants[0] = BigInt(groups);
    if (groups > 0) code.call(part(out), part(from), sure, table, constants);
    let count = noteDoubts(start, groups);
    for (let i = start + 4 * groups; i < end; i++) out[doubts[count++] = i] = from[i];
    return count;
  };
}

/** `null` on other processors. */
export const vectorBatches = hasAvx2()
  ? { exp: batchOf(expSteps(), powers), log: batchOf(logSteps(), logarithms) }
  : null;
