/** The names of what `c` and `unlist` join: outer and inner names with a dot between, or numbered outer names. */
import * as r from "../../api.ts";
import type { RValue, StringElement } from "../../api.ts";

export function hasAnyNames(values: readonly RValue[], recursive: boolean): boolean {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value.attrs !== null && r.isVector(value) && r.namesOf(value) !== null) return true;
    if (recursive && r.isListLike(value) && hasAnyNames(value.data, true)) return true;
  }
  return false;
}

/** How many elements of `x` share its outer name. Parts of a list with a name of their own do not. */
function sharerCount(x: RValue, recursive: boolean): number {
  if (!recursive || !r.isListLike(x)) return r.isVector(x) || x.type === "NULL" ? x.length : 1;
  const names = r.namesOf(x);
  let count = 0;
  for (let i = 0; i < x.length && count < 2; i++) {
    if (names === null || names[i] === "") count += sharerCount(x.data[i], true);
  }
  return count;
}

function qualified(outer: StringElement, inner: StringElement): StringElement {
  return outer === "" ? inner : `${outer ?? "NA"}.${inner ?? "NA"}`;
}

export function combinedNames(
  values: readonly RValue[],
  tags: readonly StringElement[] | null,
  recursive: boolean,
  length: number,
): StringElement[] {
  const result = r.newArray<StringElement>(length, "");
  let next = 0;

  /** `start` is where the elements under `outer` begin; they are numbered from there unless `isAlone`. */
  function name(x: RValue, tag: StringElement, outer: StringElement, start: number, isAlone: boolean): void {
    if (tag !== "") {
      outer = qualified(outer, tag);
      start = next;
      isAlone = sharerCount(x, recursive) === 1;
    }
    const isVector = r.isVector(x) || x.type === "NULL", names = isVector ? r.namesOf(x) : null;
    for (let i = 0, count = isVector ? x.length : 1; i < count; i++) {
      const inner = names === null ? "" : names[i];
      if (recursive && r.isListLike(x)) name(x.data[i], inner, outer, start, isAlone);
      else if (inner !== "") result[next++] = qualified(outer, inner);
      else result[next++] = isAlone || outer === "" ? outer : `${outer ?? "NA"}${next - start}`;
    }
  }

  for (let i = 0; i < values.length; i++) name(values[i], tags === null ? "" : tags[i], "", 0, false);
  return result;
}
