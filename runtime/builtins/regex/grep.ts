import * as r from "../../api.ts";
import { arg, builtin, type RValue } from "../../api.ts";
import { fillByRow } from "../matching/repeats.ts";
import { textOf, textParam } from "../strings/text.ts";
import { firstParam, hasBytesElement, isValidSubject, patternOf, subjectAt, switchParam as on } from "./inputs.ts";
import type { Pattern } from "../../operations/regex/pattern.ts";

function matchesAt(pattern: Pattern, x: r.CharacterVector, index: number, bytewise: boolean): boolean {
  const text = subjectAt(x, index, bytewise);
  return text !== null && isValidSubject(text, index, pattern.dialect) && pattern.test(text);
}

function flagMatches(flags: Int32Array, pattern: Pattern, x: r.CharacterVector, bytewise: boolean): void {
  fillByRow(flags, [x], (i) => matchesAt(pattern, x, i, bytewise) ? 1 : 0);
}

builtin(
  "grepl",
  "pattern, x, ignore.case = FALSE, perl = FALSE, fixed = FALSE, useBytes = FALSE",
  [firstParam, textParam, on, on, on, on],
  (given, x, ignoreCase, perl, fixed, useBytes) => {
    const bytewise = useBytes || hasBytesElement(given, x);
    const pattern = patternOf(given, ignoreCase, perl, fixed, bytewise);
    if (pattern !== null && x.length === 1) return r.bool(matchesAt(pattern, x, 0, bytewise));
    const result = r.allocLogical(x.length), flags = result.data;
    if (pattern === null) flags.fill(r.NA_INTEGER);
    else flagMatches(flags, pattern, x, bytewise);
    return result;
  },
);

function grep(pattern: Pattern | null, given: RValue, value: boolean, bytewise: boolean, invert: boolean): RValue {
  const x = textOf(given), names = value ? r.namesOf(given) : null;
  if (pattern === null) {
    if (value) return r.withNames(r.characterVector(r.newArray(x.length, null)), names);
    return r.integerVector(r.newIntegers(x.length).fill(r.NA_INTEGER));
  }
  const found: number[] = [], flags = r.newIntegers(x.length, false);
  flagMatches(flags, pattern, x, bytewise);
  for (let i = 0; i < x.length; i++) if (flags[i] !== +invert) found.push(value ? i : i + 1);
  return value ? r.withNames(r.gather(x, found), names && found.map((i) => names[i])) : r.integerVector(found);
}

builtin(
  "grep",
  "pattern, x, ignore.case = FALSE, perl = FALSE, value = FALSE, fixed = FALSE, useBytes = FALSE, invert = FALSE",
  [firstParam, arg.value, on, on, on, on, on, on],
  (pattern, x, ignoreCase, perl, value, fixed, useBytes, invert) => {
    const bytewise = useBytes || hasBytesElement(pattern) || x.type === "character" && hasBytesElement(x);
    return grep(patternOf(pattern, ignoreCase, perl, fixed, bytewise), x, value, bytewise, invert);
  },
);
