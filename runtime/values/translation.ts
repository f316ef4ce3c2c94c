/** The rules by which R translates elements for the system, and declares the encoding of the strings it derives. */
import { RError } from "./errors.ts";
import { isUtf8Locale } from "./native_encoding.ts";
import {
  decodeElement,
  EncodedString,
  getBytes,
  getEncoding,
  getText,
  hasEncodedStrings,
  hasOpaqueBytes,
  type RString,
  type StringElement,
  type StringEncoding,
} from "./strings.ts";
import { decodeUtf8, encodeUtf8, hasEscapedBytes, isAscii } from "./utf8.ts";

const formatHex = (code: number, digitCount: number) => code.toString(16).padStart(digitCount, "0");

/** `text` with each invalid byte spelled as `<ff>`. */
export function spellInvalidBytes(text: string): string {
  return text.replace(/[\udc80-\udcff]/gu, (byte) => `<${formatHex(byte.charCodeAt(0) & 0xff, 2)}>`);
}

/** `text` as R shows a "bytes" string, with each opaque byte spelled as `\xe9`. */
export function spellOpaqueBytes(text: string): string {
  if (!hasOpaqueBytes(text)) return text;
  return text.replace(/[\udd80-\uddff]/gu, (byte) => `\\x${formatHex(byte.charCodeAt(0) & 0xff, 2)}`);
}

/** The notation `<U+00E9>`. */
export function spellCodePoint(codePoint: number): string {
  return `<U+${formatHex(codePoint, codePoint > 0xffff ? 8 : 4).toUpperCase()}>`;
}

/** Whether `text` has bytes that are invalid in the current locale. In the C locale every byte is valid. */
export function hasInvalidBytes(text: string): boolean {
  return hasEscapedBytes && isUtf8Locale && !text.isWellFormed() && !hasOpaqueBytes(text);
}

/** Returns `text`, or throws if it is declared as "bytes", which have no meaning as characters. */
export function requireCharacters<Text extends RString>(text: Text): Text {
  if (text !== null && hasOpaqueBytes(text)) {
    throw new RError('translating strings with "bytes" encoding is not allowed');
  }
  return text;
}

/** The text of an element in the native encoding, with characters that it lacks spelled out. "bytes" are kept. */
export function getNativeText(element: string | EncodedString): string;
export function getNativeText(element: StringElement): RString;
export function getNativeText(element: StringElement): RString {
  const text = getText(element);
  if (isUtf8Locale || text === null || isAscii(text)) return text;
  if (getEncoding(element) === "latin1") {
    return Array.from(getBytes(element), (byte) => byte < 128 ? String.fromCharCode(byte) : `<${formatHex(byte, 2)}>`)
      .join("");
  }
  return text.replace(/[^\0-\x7f\p{Surrogate}]/gu, (character) => spellCodePoint(character.codePointAt(0)!));
}

/** The text that the console shows for an element. */
export function getDisplayText(element: StringElement): RString {
  const text = getNativeText(element);
  return text === null ? null : spellOpaqueBytes(text);
}

/** Text that `encodeUtf8` turns into the element's own bytes, for functions with `useBytes = TRUE`. */
export function getByteText(element: StringElement): RString {
  return element instanceof EncodedString && element.encoding === "latin1"
    ? decodeUtf8(getBytes(element))
    : getText(element);
}

/** The element that has the UTF-8 bytes of `text` and is declared to be in `encoding`. */
export function declareText(text: string, encoding: StringEncoding): string | EncodedString;
export function declareText(text: RString, encoding: StringEncoding): StringElement;
export function declareText(text: RString, encoding: StringEncoding): StringElement {
  return text === null || isAscii(text) ? text : declareNonAsciiText(text, encoding);
}

function declareNonAsciiText(text: string, encoding: StringEncoding): string | EncodedString {
  if (hasEscapedBytes && !text.isWellFormed() || encoding === "latin1" || encoding === "bytes") {
    return decodeElement(encodeUtf8(text), encoding);
  }
  return encoding === "UTF-8" ? text : new EncodedString(text, encoding);
}

/** The element for `text` with no declared encoding, as R has for text from files and the system. */
export function toNativeElement(text: string): string | EncodedString;
export function toNativeElement(text: RString): StringElement;
export function toNativeElement(text: RString): StringElement {
  return declareText(text, "unknown");
}

/** `toNativeElement` for each of `texts`, in place. */
export function toNativeElements(texts: StringElement[]): StringElement[] {
  for (let i = 0; i < texts.length; i++) texts[i] = toNativeElement(getText(texts[i]));
  return texts;
}

/** The element with the same bytes as `element` and another declared encoding, as `Encoding<-` makes it. */
export function redeclareElement(element: StringElement, encoding: StringEncoding): StringElement {
  if (typeof element === "string" && encoding === "UTF-8" && element.isWellFormed()) return element;
  return getEncoding(element) === encoding ? element : declareText(getByteText(element), encoding);
}

/** The element for `text`, which is made of characters of `source`, in the encoding of `source`. */
export function withEncodingOf(text: RString, source: StringElement): StringElement {
  if (!(source instanceof EncodedString) || text === null || isAscii(text)) return text;
  return source.encoding === "latin1" ? new EncodedString(text, "latin1") : declareText(text, source.encoding);
}

/** The element for `text`, which was computed from `source`: undeclared if `source` is, and otherwise UTF-8. */
export function withDeclarationOf(text: RString, source: StringElement): StringElement {
  return source instanceof EncodedString && source.encoding === "unknown" ? toNativeElement(text) : text;
}

/** Whether a string that is joined from `element` and bare strings may need `declareJoinedText`. */
export function affectsJoinedEncoding(element: StringElement): boolean {
  if (typeof element === "string") return hasEscapedBytes && !element.isWellFormed();
  return hasEncodedStrings && element !== null;
}

/**
 * The element for `text`, which joins `pieces`. It is "bytes" or UTF-8 if any piece is, or else undeclared if any
 * piece is. Bytes that were invalid apart may form a character together.
 */
export function declareJoinedText(
  text: string,
  pieces: readonly StringElement[],
  latin1Result: "UTF-8" | "unknown" = "UTF-8",
): string | EncodedString {
  if (!pieces.some(affectsJoinedEncoding)) return text;
  let isUtf8 = false, isNative = latin1Result === "unknown";
  for (const piece of pieces) {
    if (piece === null || typeof piece === "string" && isAscii(piece)) continue;
    const encoding = getEncoding(piece);
    if (encoding === "bytes") return declareNonAsciiText(text, "bytes");
    isUtf8 ||= encoding === "UTF-8";
    isNative ||= encoding === "unknown";
  }
  // Scanning `text` would flatten it, and so make appending to a long string take linear time.
  return declareNonAsciiText(text, isNative && !isUtf8 ? "unknown" : "UTF-8");
}
