/** What the string builtins share: characters as opposed to UTF-16 units, and mapping over a character vector. */
import * as r from "../../api.ts";
import type { CharacterVector, RValue, StringElement } from "../../api.ts";
import { textsByRow } from "./sharing.ts";

/** Up to this length a loop is faster than a regular expression. */
const SHORT = 24;
const SURROGATE = /[\ud800-\udfff]/;

/** Whether the text has a character beyond the basic plane or an invalid byte; if not, a unit is a character. */
export function hasSurrogates(text: string): boolean {
  if (text.length > SHORT) return SURROGATE.test(text);
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) & 0xf800) === 0xd800) return true;
  return false;
}

export function unitsAt(text: string, offset: number): 1 | 2 {
  return (text.charCodeAt(offset) & 0xfc00) === 0xd800 ? 2 : 1;
}

export function countCharacters(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = from; at < to; at += unitsAt(text, at)) count++;
  return count;
}

/** The offset that lies `count` characters after `from`, or the end. */
export function advance(text: string, from: number, count: number): number {
  for (; count > 0 && from < text.length; count--) from += unitsAt(text, from);
  return from;
}

export function splitCharacters(text: string): string[] {
  if (text.length > r.LONGEST_ARRAY) throw r.allocationError(8 * text.length);
  if (hasSurrogates(text)) return Array.from(text);
  if (text.length > SHORT) return text.split("");
  const characters = new Array<string>(text.length);
  for (let i = 0; i < text.length; i++) characters[i] = text[i];
  return characters;
}

export function hex(code: number, digits: number): string {
  return code.toString(16).padStart(digits, "0");
}

/** `if (!is.character(x)) x <- as.character(x)`, with dispatch. */
export function textOf(x: RValue): CharacterVector {
  if (x.type === "character") return x;
  if (r.isObject(x)) x = r.callNamed("as.character", [x]);
  const text = r.asCharacter(x);
  return text.attrs === null ? text : r.characterVector(text.data.slice());
}

export const textParam = r.arg.custom(textOf);

/** An element of a recycled argument, without a division in the usual cases. */
export function recycledAt<T>(data: ArrayLike<T>, index: number): T {
  return data[index < data.length ? index : data.length === 1 ? 0 : index % data.length];
}

export function keepAttributes<V extends RValue>(result: V, x: RValue): V {
  result.attrs = x.attrs;
  return result;
}

/**
 * Applies `change` to each string that is not NA. The result has the attributes of `x`. `others` are the vectors from
 * which `change` reads by the index, as it is not called for every repeat of the same input.
 */
export function mapStrings(
  x: CharacterVector,
  change: (text: string, index: number, element: NonNullable<StringElement>) => StringElement,
  ...others: r.AtomicVector[]
): CharacterVector {
  if (x.length === 1) {
    const element = r.getStringElement(x, 0);
    return keepAttributes(r.string(element === null ? null : change(r.getText(element), 0, element)), x);
  }
  const from = x.data;
  const to = textsByRow(
    from.length,
    [x, ...others],
    (i) => from[i] === null ? null : change(r.getText(from[i]), i, from[i]),
  );
  return keepAttributes(r.characterVector(to), x);
}

/** Tells the tracer about the buffer that GNU R would have built these strings in. */
export function built(result: CharacterVector): CharacterVector {
  if (r.probe === null) return result;
  let longest = 0;
  for (let i = 0; i < result.length; i++) longest = Math.max(longest, r.stringAt(result, i)?.length ?? 0);
  r.probe?.scratch("string", longest + 1);
  return result;
}

/** Returns `text`, or throws if it is not characters of the current locale. */
export function requireValidText(text: string): string {
  if (r.hasInvalidBytes(r.requireCharacters(text))) {
    throw new r.RError(
      `invalid multibyte string at '${r.spellInvalidBytes(text.slice(text.search(/\p{Surrogate}/u)))}'`,
    );
  }
  return text;
}

/**
 * Gives each of `rows`, which joins `constant` and its row of the recycled `columns`, the encoding that
 * `declareJoinedText` chooses. Changes `rows` in place.
 */
export function declareJoinedRows(
  rows: StringElement[],
  columns: readonly r.AtomicVector[],
  constant: StringElement,
  latin1Result: "UTF-8" | "unknown",
): StringElement[] {
  if (!r.hasEncodedStrings && !r.hasEscapedBytes) return rows;
  const strings = columns.filter((column): column is CharacterVector =>
    column.type === "character" && column.length > 0
  );
  const isAffected = (column: CharacterVector) =>
    column.length === 1
      ? r.affectsJoinedEncoding(r.getStringElement(column, 0))
      : column.data.some(r.affectsJoinedEncoding);
  if (!r.affectsJoinedEncoding(constant) && !strings.some(isAffected)) return rows;
  const pieces = r.newArray(strings.length + 1, constant);
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < strings.length; j++) pieces[j] = r.getStringElement(strings[j], i % strings[j].length);
    rows[i] = r.declareJoinedText(r.getText(rows[i])!, pieces, latin1Result);
  }
  return rows;
}
