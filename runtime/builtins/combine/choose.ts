/** Choosing by a condition: `which`, `which.min`, `which.max` and `ifelse`. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";
import { missingArgumentError } from "../../eval/lookup.ts";
import { namesValue } from "../attributes/shape.ts";
import { assign } from "../subset/assign.ts";
import { subsetOf } from "../subset/extract.ts";
import { selectionOf, truePositions } from "../subset/selection.ts";
import { take } from "../subset/transfer.ts";
import { recycled } from "./repeat.ts";

function positionsOfTrue(mask: Int32Array): Int32Array {
  let count = 0;
  for (let i = 0; i < mask.length; i++) count += mask[i] & 1;
  return truePositions(mask, count);
}

function namedPositions(x: RValue, positions: Int32Array): r.IntegerVector {
  const result = r.integerVector(positions), names = namesValue(x);
  return names.type === "character" ? r.withNames(result, take(names, selectionOf(positions, names.length))) : result;
}

builtin("which", "x, arr.ind = FALSE, useNames = TRUE", [arg.value, arg.flag, arg.value], (x, asCells, useNames) => {
  if (x.type !== "logical") throw new RError("argument to 'which' is not logical");
  const result = namedPositions(x, positionsOfTrue(x.data));
  if (!asCells || r.dimOf(x) === null) return result;
  return r.callNamed("arrayInd", [result, r.getAttr(x, "dim"), r.getAttr(x, "dimnames"), useNames]);
});

function firstExtremeDouble(values: Float64Array, sign: number): number {
  let best = 0;
  while (best < values.length && values[best] !== values[best]) best++;
  if (best === values.length) return -1;
  for (let i = best + 1, record = sign * values[best]; i < values.length; i++) {
    if (sign * values[i] > record) record = sign * values[best = i];
  }
  return best;
}

function firstExtremeInteger(values: Int32Array, sign: number): number {
  let best = -1;
  for (let i = 0, record = -Infinity; i < values.length; i++) {
    if (sign * values[i] > record && values[i] !== NA_INTEGER) record = sign * values[best = i];
  }
  return best;
}

for (const [name, sign] of [["which.max", 1], ["which.min", -1]] as const) {
  builtin(name, "x", [arg.value], (x) => {
    const best = x.type === "integer" || x.type === "logical"
      ? firstExtremeInteger(x.data, sign)
      : firstExtremeDouble(r.asDouble(x).data, sign);
    if (best < 0) return r.allocInteger(0);
    return x.attrs === null ? r.integer(best + 1) : namedPositions(x, r.integer(best + 1).data);
  });
}

/** A branch with either one element or one for each element of the test. */
function fitted<V extends r.AnyVector>(branch: V, length: number): V {
  return branch.length === 1 || branch.length === length ? branch : recycled(branch, length);
}

function chooseDoubles(mask: Int32Array, yes: Float64Array, no: Float64Array): r.DoubleVector {
  const result = r.allocDouble(mask.length), to = result.data;
  const yesMask = yes.length === 1 ? 0 : -1, noMask = no.length === 1 ? 0 : -1, pair = r.newDoubles(2);
  // Picking from a pair by index spares a branch that random tests would make unpredictable.
  for (let i = 0; i < mask.length; i++) {
    pair[0] = no[i & noMask];
    pair[1] = yes[i & yesMask];
    to[i] = mask[i] === NA_INTEGER ? r.naReal() : pair[mask[i]];
  }
  return result;
}

function chooseIntegers(mask: Int32Array, yes: Int32Array, no: Int32Array): Int32Array {
  const to = r.newIntegers(mask.length), yesMask = yes.length === 1 ? 0 : -1, noMask = no.length === 1 ? 0 : -1;
  for (let i = 0; i < mask.length; i++) {
    to[i] = mask[i] === NA_INTEGER ? NA_INTEGER : (yes[i & yesMask] & -mask[i]) | (no[i & noMask] & (mask[i] - 1));
  }
  return to;
}

function chooseStrings(
  mask: Int32Array,
  yes: readonly r.StringElement[],
  no: readonly r.StringElement[],
): r.CharacterVector {
  const to = r.newArray<r.StringElement>(mask.length, null);
  const yesMask = yes.length === 1 ? 0 : -1, noMask = no.length === 1 ? 0 : -1;
  for (let i = 0; i < mask.length; i++) if (mask[i] !== NA_INTEGER) to[i] = mask[i] ? yes[i & yesMask] : no[i & noMask];
  return r.characterVector(to);
}

function isPlainBranch(x: RValue): x is r.NumericVector | r.CharacterVector {
  return (r.isNumeric(x) || x.type === "character") && x.length > 0 && !r.isObject(x);
}

function choosePlain(mask: Int32Array, yes: r.AnyVector, no: r.AnyVector): r.AnyVector {
  const type = r.commonType(yes.type, no.type), n = mask.length;
  if (type === "double") return chooseDoubles(mask, fitted(r.asDouble(yes), n).data, fitted(r.asDouble(no), n).data);
  if (type === "character") {
    return chooseStrings(mask, fitted(r.asCharacter(yes), n).data, fitted(r.asCharacter(no), n).data);
  }
  const data = chooseIntegers(mask, fitted(yes as r.IntegerVector, n).data, fitted(no as r.IntegerVector, n).data);
  return type === "integer" ? r.integerVector(data) : r.logicalVector(data);
}

function fillBranch(result: RValue, mask: Int32Array, branch: RValue): RValue {
  const where = r.retain(r.integerVector(positionsOfTrue(mask)));
  const values = subsetOf(r.callNamed("rep", [branch, r.integer(mask.length)], ["", "length.out"]), where);
  if (!r.isObject(result)) return assign(result, [where], 0, 1, values);
  return r.callNamed("[<-", [result, where, values], ["", "", "value"]);
}

function forceBranch(branch: r.Argument, name: string): RValue {
  if (branch === r.MISSING_ARG) throw missingArgumentError(name);
  return r.forceArgument(branch);
}

function asTest(given: RValue): r.LogicalVector {
  if (given.type === "logical") return given;
  if (r.isFactor(given)) throw new RError("invalid to change the storage mode of a factor");
  const test = r.asLogical(r.isAtomic(given) ? given : r.callNamed("as.logical", [given]));
  if (r.isAtomic(given)) test.attrs = given.attrs;
  return test;
}

builtin("ifelse", "test, yes, no", [arg.value, arg.lazy, arg.lazy], (given, lazyYes, lazyNo) => {
  const test = asTest(given), mask = test.data;
  const yes = mask.includes(1) ? forceBranch(lazyYes, "yes") : undefined;
  const no = mask.includes(0) ? forceBranch(lazyNo, "no") : undefined;
  const first = yes ?? no, second = no ?? yes;
  if (first === undefined || second === undefined) return test;
  if (mask.length === 1 && test.attrs === null && first.attrs === null && r.lengthOf(first) === 1) return first;
  if (isPlainBranch(first) && isPlainBranch(second) && !r.isObject(test)) {
    const result = choosePlain(mask, first, second);
    result.attrs = test.attrs;
    return result;
  }
  let result: RValue = r.clone(test);
  if (yes !== undefined) result = fillBranch(result, mask, yes);
  return no === undefined ? result : fillBranch(result, mask.map((value) => +(value === 0)), no);
});
