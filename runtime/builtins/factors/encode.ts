/** Making a factor from a classless vector in one pass, sorting only its distinct values. */
import * as r from "../../api.ts";
import { arg, NA_INTEGER, primitive, type RValue } from "../../api.ts";
import { integerRange, locate } from "../matching/hashing.ts";
import { sortedPositions } from "../sorting/keys.ts";

/** Codes from 1, in the order of `distinct`, with `NA_INTEGER` for missing values. */
interface Encoding {
  readonly codes: Int32Array;
  readonly distinct: r.AtomicVector;
}

function wholeNumbers(values: Float64Array): Int32Array | null {
  const whole = r.newIntegers(values.length);
  for (let i = 0; i < whole.length; i++) {
    whole[i] = values[i];
    if (whole[i] !== values[i] || whole[i] === NA_INTEGER) return null;
  }
  return whole;
}

// Each pass is a function of its own, so that V8 optimises it once and not again for every later loop.
function markPresent(present: Int32Array, data: Int32Array, low: number): void {
  for (let i = 0; i < data.length; i++) if (data[i] !== NA_INTEGER) present[data[i] - low] = 1;
}

function recode(codes: Int32Array, data: Int32Array, codeOf: Int32Array, low: number): void {
  for (let i = 0; i < data.length; i++) codes[i] = data[i] === NA_INTEGER ? NA_INTEGER : codeOf[data[i] - low];
}

/** Whole numbers in a narrow range are counted into place, which also sorts them. */
function encodeNarrow(x: r.NumericVector): Encoding | null {
  const data = x.type === "double" ? wholeNumbers(x.data) : x.data;
  if (data === null) return null;
  const [low, high] = integerRange(data);
  if (low > high || high - low > 2 * data.length + 100) return null;
  const codeOf = r.newIntegers(high - low + 1), codes = r.newIntegers(data.length), found: number[] = [];
  markPresent(codeOf, data, low);
  for (let k = 0; k < codeOf.length; k++) if (codeOf[k] !== 0) codeOf[k] = found.push(low + k);
  recode(codes, data, codeOf, low);
  return { codes, distinct: r.coerce(r.doubleVector(found), x.type) };
}

function encodeByHashing(x: r.NumericVector | r.CharacterVector): Encoding | null {
  const data = x.data, codes = locate(x, x), firsts: number[] = [];
  const missing = x.type === "character" ? null : x.type === "double" ? NaN : NA_INTEGER;
  for (let i = 0; i < codes.length; i++) {
    if (codes[i] !== i + 1) codes[i] = codes[codes[i] - 1];
    else if (data[i] !== data[i] && !r.isNaReal(data[i] as number)) return null;
    else codes[i] = data[i] === missing || data[i] !== data[i] ? NA_INTEGER : firsts.push(i);
  }
  const order = sortedPositions(r.gather(x, firsts)), rank = r.newIntegers(order.length + 1);
  for (let k = 0; k < order.length; k++) rank[order[k] + 1] = k + 1;
  recode(codes, codes, rank, 0);
  return { codes, distinct: r.gather(x, r.gather(r.integerVector(firsts), order).data) };
}

let factorClass: RValue | undefined;

/** `factor(x)`, or `NULL` where the general rules are needed: classes, `NaN`, doubles that print alike. */
export function plainFactor(x: RValue): RValue {
  if (r.isObject(x) || !r.isNumeric(x) && x.type !== "character") return r.NULL;
  const encoding = (x.type === "character" ? null : encodeNarrow(x)) ?? encodeByHashing(x);
  if (encoding === null) return r.NULL;
  const levels = r.asCharacter(encoding.distinct);
  if (x.type === "double" && levels.data.some((level, k, all) => k > 0 && level === all[k - 1])) return r.NULL;
  const result = r.setAttr(r.withNames(r.integerVector(encoding.codes), r.namesOf(x)), "levels", levels);
  return r.setAttr(result, "class", factorClass ??= r.retain(r.string("factor")));
}

primitive(".plainFactor", "x", [arg.value], plainFactor);
