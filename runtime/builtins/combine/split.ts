/** Dividing a vector into groups. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";
import { dispatchedLength, namesValue } from "../attributes/shape.ts";
import { subsetOf } from "../subset/extract.ts";
import { selectionOf } from "../subset/selection.ts";
import { take } from "../subset/transfer.ts";
import { recycled } from "./repeat.ts";

function countMembers(codes: Int32Array, ends: Int32Array): void {
  for (let i = 0; i < codes.length; i++) {
    if (codes[i] >= 1 && codes[i] < ends.length) ends[codes[i]]++;
    else if (codes[i] !== NA_INTEGER) throw new RError("factor has bad level");
  }
}

function placeMembers(codes: Int32Array, next: Int32Array, members: Int32Array): void {
  for (let i = 0; i < codes.length; i++) if (codes[i] !== NA_INTEGER) members[next[codes[i] - 1]++] = i + 1;
}

/** Calls `make` with the positions, from 1, of the members of each group. */
function mapGroups(codes: Int32Array, count: number, make: (positions: Int32Array) => RValue): RValue[] {
  const next = r.newIntegers(count + 1), groups = r.newArray<RValue>(count, r.NULL);
  countMembers(codes, next);
  for (let group = 1; group <= count; group++) next[group] += next[group - 1];
  const members = r.newIntegers(next[count], false), { buffer, byteOffset } = members;
  placeMembers(codes, next, members);
  for (let group = 0, start = 0; group < count; start = next[group++]) {
    groups[group] = make(new Int32Array(buffer, byteOffset + 4 * start, next[group] - start));
  }
  return groups;
}

/** The elements of a vector with no class, by codes from 1 to `count`. */
export function plainGroups(x: r.AnyVector, codes: Int32Array, count: number): RValue[] {
  const names = namesValue(x), levels = r.getAttr(x, "levels");
  return mapGroups(codes, count, (positions) => {
    const selection = selectionOf(positions, x.length), group = r.setAttr(take(x, selection), "levels", levels);
    return names.type === "character" ? r.withNames(group, take(names, selection)) : group;
  });
}

function codesFor(f: r.IntegerVector, length: number): Int32Array {
  if (f.length === length) return f.data;
  if (f.length === 0) throw new RError("group length is 0 but data length > 0");
  if (length % f.length !== 0) r.warn("data length is not a multiple of split variable");
  return recycled(f, length).data;
}

builtin(".split_by_factor", "x, f", [arg.value, arg.integers], (x, f) => {
  const isObject = r.isObject(x), levels = r.asCharacter(r.getAttr(f, "levels"));
  if (!isObject && (!r.isVector(x) || x.type === "pairlist")) throw new RError("first argument must be a vector");
  const codes = codesFor(f, dispatchedLength(x));
  const groups = isObject
    ? mapGroups(codes, levels.length, (positions) => subsetOf(x, r.integerVector(positions)))
    : plainGroups(x as r.AnyVector, codes, levels.length);
  return r.withNames(r.list(groups), levels);
});
