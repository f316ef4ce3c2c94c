import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";
import { built, splitCharacters, textParam, unitsAt } from "../strings/text.ts";
import { dialectOf, fromBytewise, hasBytesElement, isValidSubject, subjectAt, switchParam as on } from "./inputs.ts";
import { compilePattern, type Pattern } from "../../operations/regex/pattern.ts";

/** As `?strsplit` says, each search sees only what is left, and an empty match at its start splits off a character. */
function splitStepwise(text: string, pattern: Pattern): string[] {
  const pieces: string[] = [], search = pattern.createSearch(text);
  for (let from = 0; from < text.length;) {
    const match = search(from, "absent"), end = match === null ? text.length : match.index + match[0].length;
    const next = end > from ? end : from + unitsAt(text, from);
    pieces.push(text.slice(from, match === null || end === from ? next : match.index));
    from = next;
  }
  return pieces;
}

const scratch: string[] = [];
/** `String.split` calls into the engine, which pays only for a text with many pieces. */
const LONGEST_SPLIT_BY_HAND = 200;

function splitAtLiteral(text: string, separator: string): string[] {
  let count = 0, from = 0;
  for (let at; (at = text.indexOf(separator, from)) >= 0; from = at + separator.length) {
    scratch[count++] = text.slice(from, at);
  }
  if (from < text.length) scratch[count++] = text.slice(from);
  return scratch.slice(0, count);
}

function split(text: string, pattern: Pattern): string[] {
  if (pattern.literal === "") return splitCharacters(text);
  if (pattern.literal !== null && text.length <= LONGEST_SPLIT_BY_HAND) return splitAtLiteral(text, pattern.literal);
  if (pattern.canBeEmpty || pattern.looksBack || pattern.groupNames.length > 0) return splitStepwise(text, pattern);
  const separator = pattern.literal ?? pattern.tryGetRegExp(text);
  // `split` would try a sticky expression at every offset.
  if (separator === null || typeof separator !== "string" && separator.sticky) return splitStepwise(text, pattern);
  const pieces = text.split(separator);
  if (pieces[pieces.length - 1] === "") pieces.pop();
  return pieces;
}

builtin(
  "strsplit",
  "x, split, fixed = FALSE, perl = FALSE, useBytes = FALSE",
  [arg.value, textParam, on, on, on],
  (x, separators, fixed, perl, useBytes) => {
    if (x.type !== "character") throw new RError("non-character argument");
    const dialect = dialectOf(perl, fixed, false), hasBytes = hasBytesElement(x, separators);
    const bytewise = useBytes || hasBytes;
    const parts = r.newArray<r.RValue>(x.length, r.NULL), period = Math.max(separators.length, 1);
    for (let first = 0; first < period && first < x.length; first++) {
      const separator = separators.length === 0 ? "" : subjectAt(separators, first, bytewise);
      const pattern = separator === null ? null : compilePattern(separator, dialect, false, bytewise);
      for (let i = first; i < x.length; i += period) {
        const text = subjectAt(x, i, bytewise);
        const element = r.getStringElement(x, i);
        if (text === null || pattern === null) parts[i] = r.string(element);
        else if (!isValidSubject(text, i, separator === "" ? "perl" : dialect)) parts[i] = r.string(null);
        else {
          let pieces: r.StringElement[] = r.detachParts(split(text, pattern), text);
          if (bytewise) pieces = pieces.map((piece) => fromBytewise(r.getText(piece)!, hasBytes ? "bytes" : "unknown"));
          else if (fixed && element !== text) {
            pieces = pieces.map((piece) => r.withDeclarationOf(r.getText(piece), element));
          }
          parts[i] = built(r.characterVector(pieces));
        }
      }
    }
    return x.attrs === null ? r.list(parts) : r.list(parts, r.namesOf(x));
  },
);
