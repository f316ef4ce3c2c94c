/** Strings and names as R source. */
import { getDisplayText, isEscapedByte, isUtf8Locale } from "../values/mod.ts";
import { isSyntacticName } from "./names.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\x07": "\\a",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  "\\": "\\\\",
};
const MAY_NEED_ESCAPE = /[\\"'`\p{Cc}\p{Cs}\p{Cn}\u2028\u2029]/gu;

function isPlain(text: string, quote: string): boolean {
  const quoteCode = quote.charCodeAt(0);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 32 || code > 126 || code === 92 || code === quoteCode) return false;
  }
  return true;
}

function escape(character: string, quote: string): string {
  if (character === quote) return `\\${quote}`;
  if (character === '"' || character === "'" || character === "`") return character;
  if (character in ESCAPES) return ESCAPES[character];
  const code = character.codePointAt(0)!;
  if (code < 0x80) return `\\${code.toString(8).padStart(3, "0")}`;
  if (isEscapedByte(code) && !isUtf8Locale) return `\\${(code & 0xff).toString(8)}`;
  if (isEscapedByte(code)) return `\\x${(code & 0xff).toString(16)}`;
  return code > 0xffff ? `\\U{${code.toString(16).padStart(6, "0")}}` : `\\u${code.toString(16).padStart(4, "0")}`;
}

/**
 * The text between quotes, with escapes for the quote and for whatever does not print. `quote` may be empty.
 * A character that the locale lacks is written as `<U+00E9>`, or as `\u00e9` with `escapesUnicode`.
 */
export function quoteString(text: string, quote = '"', escapesUnicode = false): string {
  if (isPlain(text, quote)) return quote + text + quote;
  if (escapesUnicode && !isUtf8Locale) {
    return quote + text.replace(/[^ -~]|[\\"'`]/gu, (character) => escape(character, quote)) + quote;
  }
  return quote + getDisplayText(text)!.replace(MAY_NEED_ESCAPE, (character) => escape(character, quote)) + quote;
}

/** The name, quoted if it is not syntactic. The empty name stays empty. */
export function quoteName(name: string, quote = "`"): string {
  return name === "" || isSyntacticName(name) ? name : quoteString(name, quote);
}
