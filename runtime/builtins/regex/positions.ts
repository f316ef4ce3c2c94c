/** Where patterns match: `regexpr` and its kin. */
import * as r from "../../api.ts";
import { type Attributes, builtin, type CharacterVector, NA_INTEGER, type RValue } from "../../api.ts";
import { countCharacters, hasSurrogates, textParam, unitsAt } from "../strings/text.ts";
import type { Match } from "../../operations/regex/match.ts";
import { firstParam, hasBytesElement, isValidSubject, patternOf, subjectAt, switchParam as on } from "./inputs.ts";
import type { Pattern } from "../../operations/regex/pattern.ts";

interface Search {
  readonly pattern: Pattern;
  readonly x: CharacterVector;
  readonly bytewise: boolean;
  /** The `index.type` attribute; `null` where there is none because positions count multibyte characters. */
  readonly indexType: RValue | null;
}

/** Starts, counted in characters from 1, and lengths. */
class Spans {
  readonly starts: number[] = [];
  readonly lengths: number[] = [];
  /** How far a text has been counted, so that the next match need not start again. */
  private text = "";
  private units = 0;
  private characters = 0;

  add(start: number, length: number): void {
    this.starts.push(start);
    this.lengths.push(length);
  }

  /** Adds a span of UTF-16 units. `wide` says that the text has characters of two. */
  addUnits(text: string, wide: boolean, start: number, end: number): void {
    if (!wide) return this.add(start + 1, end - start);
    if (text !== this.text || start < this.units) this.text = text, this.units = this.characters = 0;
    this.characters += countCharacters(text, this.units, start);
    this.units = start;
    this.add(this.characters + 1, countCharacters(text, start, end));
  }

  /** Adds the span of each group from `first` on, or zeros for a group that took no part. */
  addGroups(text: string, wide: boolean, match: Match, first: number): void {
    for (let group = first; group < match.length; group++) {
      const span = match.indices![group];
      if (span === undefined) this.add(0, 0);
      else this.addUnits(text, wide, span[0], span[1]);
    }
  }

  toVector(indexType: RValue | null, useBytesFirst = false): r.IntegerVector {
    const result = r.integerVector(this.starts);
    let attrs: Attributes | null = r.attributesWith(null, "match.length", r.integerVector(this.lengths));
    if (indexType !== null) {
      if (useBytesFirst) attrs = r.attributesWith(attrs, "useBytes", r.TRUE);
      attrs = r.attributesWith(r.attributesWith(attrs, "index.type", indexType), "useBytes", r.TRUE);
    }
    result.attrs = attrs;
    return result;
  }
}

function noMatch(value: number, indexType: RValue | null, useBytesFirst = false): r.IntegerVector {
  const spans = new Spans();
  spans.add(value, value);
  return spans.toVector(indexType, useBytesFirst);
}

function hasCaptures({ dialect, groupNames }: Pattern): boolean {
  return dialect === "perl" && groupNames.length > 0;
}

/** `values` has the groups of one match after another; the matrices have a row for each match. */
function withCaptures(result: r.IntegerVector, captures: Spans, pattern: Pattern): r.IntegerVector {
  if (!hasCaptures(pattern)) return result;
  const rows = result.length, columns = pattern.groupNames.length, names = r.characterVector([...pattern.groupNames]);
  for (const [name, values] of [["capture.start", captures.starts], ["capture.length", captures.lengths]] as const) {
    const matrix = r.integerVector(values.map((_, i) => values[(i % rows) * columns + Math.floor(i / rows)]));
    r.setAttr(result, name, r.setAttr(r.withDim(matrix, [rows, columns]), "dimnames", r.list([r.NULL, names])));
  }
  return r.setAttr(result, "capture.names", names);
}

/** The matches that do not overlap. The search stops at the end of the text, without trying an empty match there. */
export function allMatches(pattern: Pattern, text: string, withSpans: boolean): Match[] {
  const matches: Match[] = [], search = pattern.createSearch(text, withSpans);
  if (text === "" && pattern.dialect !== "perl") return matches;
  for (let from = 0, match; (match = search(from, pattern.resumedContext)) !== null;) {
    matches.push(match);
    from = match.index + (match[0].length || unitsAt(text, match.index));
    if (from >= text.length) break;
  }
  return matches;
}

function regexpr({ pattern, x, bytewise, indexType }: Search): RValue {
  const spans = new Spans(), captures = new Spans(), capturing = hasCaptures(pattern);
  for (let i = 0; i < x.length; i++) {
    const text = subjectAt(x, i, bytewise);
    const isValid = text !== null && isValidSubject(text, i, pattern.dialect);
    const match = isValid ? pattern.findFirst(text, capturing) : null;
    if (text === null || match === null) {
      const value = text === null ? NA_INTEGER : -1;
      spans.add(value, value);
      if (capturing) pattern.groupNames.forEach(() => captures.add(value, value));
      continue;
    }
    const wide = indexType === null && hasSurrogates(text);
    spans.addUnits(text, wide, match.index, match.index + match[0].length);
    if (capturing) captures.addGroups(text, wide, match, 1);
  }
  return withCaptures(spans.toVector(indexType), captures, pattern);
}

function gregexpr({ pattern, indexType }: Search, text: string | null): RValue {
  if (text === null) return noMatch(NA_INTEGER, null);
  const spans = new Spans(), captures = new Spans(), capturing = hasCaptures(pattern);
  const wide = indexType === null && hasSurrogates(text);
  for (const match of allMatches(pattern, text, capturing)) {
    spans.addUnits(text, wide, match.index, match.index + match[0].length);
    if (capturing) captures.addGroups(text, wide, match, 1);
  }
  if (spans.starts.length === 0) {
    spans.add(-1, -1);
    pattern.groupNames.forEach(() => captures.add(-1, -1));
  }
  return withCaptures(spans.toVector(indexType), captures, pattern);
}

function regexec({ pattern, indexType }: Search, text: string | null): RValue {
  const perl = pattern.dialect === "perl";
  if (text === null) return noMatch(NA_INTEGER, perl ? indexType : null, perl);
  const match = pattern.findFirst(text, true);
  if (match === null) return noMatch(-1, indexType, perl);
  const spans = new Spans();
  spans.addGroups(text, indexType === null && hasSurrogates(text), match, 0);
  if (!pattern.groupNames.some(Boolean)) return spans.toVector(indexType, perl);
  return r.withNames(spans.toVector(indexType, perl), ["", ...pattern.groupNames]);
}

function gregexec({ pattern, indexType }: Search, text: string | null): RValue {
  if (text === null) return noMatch(NA_INTEGER, null);
  const matches = allMatches(pattern, text, true), spans = new Spans(), perl = pattern.dialect === "perl";
  if (matches.length === 0) return noMatch(-1, indexType);
  for (const match of matches) spans.addGroups(text, indexType === null && hasSurrogates(text), match, 0);
  const names = pattern.groupNames.some(Boolean) ? r.characterVector(["", ...pattern.groupNames]) : null;
  const shaped = (vector: r.IntegerVector) =>
    r.setAttr(
      r.withDim(vector, [matches[0].length, matches.length]),
      "dimnames",
      names ? r.list([names, r.NULL]) : r.NULL,
    );
  const result = perl ? r.copyMostAttributes(shaped(r.integerVector(spans.starts)), spans.toVector(indexType)) : null;
  return r.setAttr(
    result ?? shaped(spans.toVector(indexType, true)),
    "match.length",
    shaped(r.integerVector(spans.lengths)),
  );
}

function forEachString(locate: (search: Search, text: string | null) => RValue): (search: Search) => RValue {
  return (search) => {
    const results = r.newArray<RValue>(search.x.length, r.NULL);
    for (let i = 0; i < results.length; i++) {
      const text = subjectAt(search.x, i, search.bytewise);
      const isInvalid = text !== null && !isValidSubject(text, i, search.pattern.dialect);
      results[i] = isInvalid ? noMatch(-1, null) : locate(search, text);
    }
    return r.list(results);
  };
}

function allAscii(x: CharacterVector): boolean {
  for (let i = 0; i < x.length; i++) if (!r.isAscii(r.stringAt(x, i) ?? "")) return false;
  return true;
}

function declare(name: string, run: (search: Search) => RValue): void {
  builtin(
    name,
    "pattern, text, ignore.case = FALSE, perl = FALSE, fixed = FALSE, useBytes = FALSE",
    [firstParam, textParam, on, on, on, on],
    (given, x, ignoreCase, perl, fixed, useBytes) => {
      const bytewise = useBytes || hasBytesElement(given, x);
      const pattern = patternOf(given, ignoreCase, perl, fixed, bytewise);
      if (pattern === null) throw r.invalidArgument("pattern");
      const indexType = bytewise ? r.string("bytes") : allAscii(given) && allAscii(x) ? r.string("chars") : null;
      return run({ pattern, x, bytewise, indexType });
    },
  );
}

declare("regexpr", regexpr);
declare("gregexpr", forEachString(gregexpr));
declare("regexec", forEachString(regexec));
declare("gregexec", forEachString(gregexec));
