/** Which characters make up a name. */
import { Token, tokenOfWord } from "./tokens.ts";

const LETTER = /[\p{Alphabetic}\p{Nd}]/u;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLetter(codePoint: number): boolean {
  if (codePoint < 128) return (codePoint | 32) >= 97 && (codePoint | 32) <= 122;
  return codePoint > 0 && LETTER.test(String.fromCodePoint(codePoint));
}

export function isNamePart(codePoint: number): boolean {
  return isLetter(codePoint) || codePoint === 46 || codePoint === 95 || isDigit(codePoint);
}

/** Where the run of name characters that starts at `at` ends. */
export function endOfName(text: string, at: number): number {
  while (at < text.length) {
    const codePoint = text.codePointAt(at)!;
    if (!isNamePart(codePoint)) break;
    at += codePoint > 0xffff ? 2 : 1;
  }
  return at;
}

export function startsName(text: string): boolean {
  if (text === "") return false;
  return text[0] === "." ? !isDigit(text.charCodeAt(1)) : isLetter(text.codePointAt(0)!);
}

/** Whether the name can be written without backticks. */
export function isSyntacticName(name: string): boolean {
  return startsName(name) && endOfName(name, 0) === name.length && tokenOfWord(name) === Token.Symbol;
}
