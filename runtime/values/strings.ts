/**
 * The elements of character vectors. In R an element is bytes and a declared encoding. Here it is its text, from which
 * the bytes can be recovered exactly, and the text implies the usual encoding:
 *
 * | Text                                 | Implied encoding |
 * | ------------------------------------ | ---------------- |
 * | ASCII                                | unknown          |
 * | other characters                     | UTF-8            |
 * | has invalid bytes (see `utf8.ts`)    | unknown          |
 * | has opaque bytes (see `utf8.ts`)     | bytes            |
 *
 * An element with any other encoding is an `EncodedString`. Code that moves elements keeps their encodings without
 * knowing of them, and code that reads text, through `getText` or `stringAt`, sees the same text in every encoding.
 */
import { isUtf8Locale } from "./native_encoding.ts";
import {
  decodeSingleBytes,
  decodeUtf8,
  encodeSingleBytes,
  encodeUtf8,
  hasEscapedBytes,
  INVALID_BYTE_BASE,
  isAscii,
  OPAQUE_BYTE_BASE,
} from "./utf8.ts";

export type StringEncoding = "unknown" | "UTF-8" | "latin1" | "bytes";

/** The text of an element; `null` is NA. Two elements are equal in R exactly when their texts are. */
export type RString = string | null;

/** An element of a character vector. Compare texts, not elements: `===` is right only against ASCII or `null`. */
export type StringElement = RString | EncodedString;

/** Whether this session has made an `EncodedString`. Until it has, every element is its own text. */
export let hasEncodedStrings = false;

/** Text that is not ASCII, with an encoding other than the one it implies. `translation.ts` has the constructors. */
export class EncodedString {
  /** `characters` is the text in a UTF-8 locale. */
  constructor(private readonly characters: string, readonly encoding: StringEncoding) {
    hasEncodedStrings = true;
  }

  /** In the C locale, each byte of an undeclared string is a character. */
  get text(): string {
    if (isUtf8Locale || this.encoding !== "unknown") return this.characters;
    return decodeSingleBytes(encodeUtf8(this.characters), INVALID_BYTE_BASE);
  }

  toString(): string {
    return this.text;
  }
}

/** R reads "latin1" as Windows-1252. These are its characters for the bytes 0x80 to 0x9F; gaps keep their codes. */
const WINDOWS_1252_CHARACTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function getText(element: string | EncodedString): string;
export function getText(element: StringElement): RString;
export function getText(element: StringElement): RString {
  return typeof element !== "object" || element === null ? element : element.text;
}

/** The text of each element. Takes linear time, so call it outside loops. The result may be `elements` itself. */
export function getTexts(elements: readonly StringElement[]): readonly RString[];
export function getTexts(elements: readonly StringElement[] | null): readonly RString[] | null;
export function getTexts(elements: readonly StringElement[] | null): readonly RString[] | null {
  return elements === null || areTexts(elements) ? elements : elements.map((element) => getText(element));
}

/** Whether every element is its own text. */
export function areTexts(elements: readonly StringElement[]): elements is readonly RString[] {
  if (!hasEncodedStrings) return true;
  for (let i = 0; i < elements.length; i++) if (elements[i] instanceof EncodedString) return false;
  return true;
}

/** The index of the first element from `start` on that has this text, or -1. */
export function indexOfText(elements: readonly StringElement[], text: RString, start = 0): number {
  if (!hasEncodedStrings || text === null || isAscii(text)) return elements.indexOf(text, start);
  for (let i = start; i < elements.length; i++) if (getText(elements[i]) === text) return i;
  return -1;
}

/** Whether `text` belongs to a string that is declared as "bytes". */
export function hasOpaqueBytes(text: string): boolean {
  return hasEscapedBytes && !text.isWellFormed() && /[\udd80-\uddff]/u.test(text);
}

function getImpliedEncoding(text: string): StringEncoding {
  if (isAscii(text)) return "unknown";
  return text.isWellFormed() ? "UTF-8" : hasOpaqueBytes(text) ? "bytes" : "unknown";
}

/** Any name but the three that R knows means no declared encoding. */
export function parseEncoding(name: RString): StringEncoding {
  return name === "latin1" || name === "UTF-8" || name === "bytes" ? name : "unknown";
}

/** What `Encoding()` reports. */
export function getEncoding(element: StringElement): StringEncoding {
  if (element === null) return "unknown";
  return typeof element === "string" ? getImpliedEncoding(element) : element.encoding;
}

function decodeLatin1(bytes: Uint8Array): string {
  return decodeSingleBytes(bytes).replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252_CHARACTERS[byte.charCodeAt(0) - 0x80]);
}

function encodeLatin1(text: string): Uint8Array {
  const toByte = (character: string) => String.fromCharCode(0x80 + WINDOWS_1252_CHARACTERS.indexOf(character));
  return encodeSingleBytes(text.replace(/[^\0-\xff]/g, toByte));
}

/** The bytes that GNU R holds for an element, in a new array. NA gives those of `"NA"`. */
export function getBytes(element: StringElement): Uint8Array {
  if (element instanceof EncodedString && element.encoding === "latin1") return encodeLatin1(element.text);
  const text = getText(element) ?? "NA";
  return text.length < 90 && isAscii(text) ? encodeSingleBytes(text) : encodeUtf8(text);
}

export function countBytes(element: string | EncodedString): number {
  return typeof element === "string" && isAscii(element) ? element.length : getBytes(element).length;
}

/** The bytes and the declared encoding of an element: the inverse of `decodeElement`. */
export function encodeElement(element: string | EncodedString): { bytes: Uint8Array; encoding: StringEncoding } {
  return { bytes: getBytes(element), encoding: getEncoding(element) };
}

/** The element with these bytes and this declared encoding. ASCII has no declared encoding. */
export function decodeElement(bytes: Uint8Array, encoding: StringEncoding): string | EncodedString {
  if (encoding === "bytes") return decodeSingleBytes(bytes, OPAQUE_BYTE_BASE);
  if (encoding === "latin1") {
    const text = decodeLatin1(bytes);
    return isAscii(text) ? text : new EncodedString(text, encoding);
  }
  const text = decodeUtf8(bytes);
  if (text.length === bytes.length && text.isWellFormed()) return text;
  if (encoding === "unknown" && !isUtf8Locale) return new EncodedString(text, encoding);
  return (encoding === "UTF-8") === text.isWellFormed() ? text : new EncodedString(text, encoding);
}
