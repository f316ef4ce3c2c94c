/** The arguments that the matching functions share. */
import * as r from "../../api.ts";
import type { CharacterVector, RString, RValue } from "../../api.ts";
import { textOf } from "../strings/text.ts";
import { compilePattern, type Dialect, type Pattern } from "../../operations/regex/pattern.ts";

/** A switch such as `fixed`, for which NA means `FALSE`. */
export const switchParam = r.arg.custom((x) => x === r.TRUE || (x !== r.FALSE && r.firstLogical(x) === 1));

/** A pattern or replacement, of which only the first string counts. */
export const firstParam = r.arg.custom((x: RValue, name) => {
  const text = textOf(x);
  if (text.length === 0) throw r.invalidArgument(name);
  if (text.length > 1) r.warn(`argument '${name}' has length > 1 and only the first element will be used`);
  return text;
});

export function dialectOf(perl: boolean, fixed: boolean, ignoreCase: boolean): Dialect {
  if (!fixed) return perl ? "perl" : "posix";
  if (ignoreCase) r.warn("argument 'ignore.case = TRUE' will be ignored");
  if (perl) r.warn("argument 'perl = TRUE' will be ignored");
  return "fixed";
}

/** An element as the matcher sees it: with a unit per byte if `bytewise`. */
export function subjectAt(x: CharacterVector, index: number, bytewise: boolean): RString {
  const text = r.stringAt(x, index);
  if (text === null || !bytewise || r.isAscii(text)) return text;
  return r.decodeSingleBytes(r.getBytes(r.getStringElement(x, index)));
}

/** Whether any element is declared as "bytes", which makes a function match bytewise. */
export function hasBytesElement(...vectors: CharacterVector[]): boolean {
  return r.hasEscapedBytes && vectors.some((x) => r.getStrings(x).some((text) => r.hasOpaqueBytes(text ?? "")));
}

/**
 * `null` if an element can be matched, or else the message that says it has invalid bytes. For the default dialect
 * this also warns, as GNU R does.
 */
export function checkSubject(subject: string, index: number, dialect: Dialect): string | null {
  if (!r.hasInvalidBytes(subject)) return null;
  if (dialect === "posix") r.warn(`unable to translate '${r.spellInvalidBytes(subject)}' to a wide string`);
  return `input string ${index + 1} is invalid${{ posix: "", perl: " UTF-8", fixed: " in this locale" }[dialect]}`;
}

/** Whether an element can be matched. If not, this warns. */
export function isValidSubject(subject: string, index: number, dialect: Dialect): boolean {
  const message = checkSubject(subject, index, dialect);
  if (message !== null) r.warn(message);
  return message === null;
}

/** The element for the result of bytewise matching. */
export function fromBytewise(text: string, encoding: "unknown" | "bytes"): r.StringElement {
  return r.isAscii(text) ? text : r.decodeElement(r.encodeSingleBytes(text), encoding);
}

/** `null` for an NA pattern. */
export function patternOf(
  pattern: CharacterVector,
  ignoreCase: boolean,
  perl: boolean,
  fixed: boolean,
  bytewise: boolean,
): Pattern | null {
  const dialect = dialectOf(perl, fixed, ignoreCase), text = subjectAt(pattern, 0, bytewise);
  if (text !== null && checkSubject(text, 0, dialect) !== null) throw new r.RError("'pattern' is invalid");
  return text === null ? null : compilePattern(text, dialect, ignoreCase && !fixed, bytewise);
}
