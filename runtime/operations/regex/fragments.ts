/**
 * Pieces of JavaScript pattern, for the `v` flag. A name in «guillemets» stands for what depends on the subject:
 * Unicode classes are slow to compile, so ASCII text is matched with ASCII ones.
 */
import type { Node } from "./tree.ts";

const ALPHA = "[[\\p{Alphabetic}\\p{Nd}]--[0-9]]";
const SPACE = "[\\t-\\r \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000]";
const PRINT = "[^\\p{Cc}\\p{Cn}\\p{Cs}\\u2028\\u2029]";

const CLASSES: Record<string, readonly [ascii: string, unicode: string]> = {
  alpha: ["[A-Za-z]", ALPHA],
  digit: ["[0-9]", "[0-9]"],
  alnum: ["[0-9A-Za-z]", "[\\p{Alphabetic}\\p{Nd}]"],
  word: ["[0-9A-Z_a-z]", "[\\p{Alphabetic}\\p{Nd}_]"],
  upper: ["[A-Z]", "[\\p{Uppercase}\\p{Lt}]"],
  lower: ["[a-z]", "[\\p{Lowercase}]"],
  space: ["[\\t-\\r ]", SPACE],
  blank: ["[\\t ]", `[${SPACE}--[\\n-\\r\\u2028\\u2029]]`],
  cntrl: ["[\\0-\\x1f\\x7f]", "[\\p{Cc}\\u2028\\u2029]"],
  print: ["[ -\\x7e]", PRINT],
  graph: ["[\\x21-\\x7e]", `[${PRINT}--${SPACE}]`],
  punct: ["[\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e]", `[${PRINT}--[${SPACE}\\p{Alphabetic}\\p{Nd}]]`],
  xdigit: ["[0-9A-Fa-f]", "[0-9A-Fa-f]"],
  ascii: ["[\\0-\\x7f]", "[\\0-\\x7f]"],
};

/** A named class such as `alpha`, or `undefined` if there is none. */
export function namedClass(name: string, unicode: boolean, negated = false): string | undefined {
  if (!Object.hasOwn(CLASSES, name)) return undefined;
  const [ascii, wide] = CLASSES[name];
  const source = unicode && ascii !== wide ? `«${name}»` : ascii;
  return negated ? `[^${source}]` : source;
}

/** The class of `\d`, `\s`, `\w` or their capitals. */
export function shorthandClass(letter: string, unicode: boolean): string | undefined {
  const name = { d: "digit", s: "space", w: "word" }[letter.toLowerCase()];
  return name && namedClass(name, unicode, letter < "a");
}

/** `^` in a POSIX pattern, which fails once a search has moved on. */
export const FIRST_START = "«start»";
export const NEVER: Node = { kind: "assertion", source: "(?!)" };
export const ANY = "[\\s\\S]";

export function dependsOnAlphabet(source: string): boolean {
  return /«(?!start)/.test(source);
}

export function expand(source: string, unicode: boolean, continued = false): string {
  return source.replace(/«(\w+)»/g, (_, name) => name !== "start" ? CLASSES[name][+unicode] : continued ? "(?!)" : "^");
}

export function escaped(code: number): string {
  const isAlphanumeric = code >= 48 && code <= 57 || code < 128 && (code | 32) >= 97 && (code | 32) <= 122;
  return isAlphanumeric ? String.fromCharCode(code) : `\\u{${code.toString(16)}}`;
}

export function characterNode(code: number, ignoreCase: boolean): Node {
  const character = String.fromCodePoint(code);
  if (!ignoreCase || character.toLowerCase() === character.toUpperCase()) return { kind: "char", code };
  return { kind: "set", source: `(?i:${escaped(code)})` };
}

export function setNode(members: string, negated: boolean, ignoreCase: boolean): Node {
  const source = `[${negated ? "^" : ""}${members}]`;
  return { kind: "set", source: ignoreCase ? `(?i:${source})` : source };
}

export function wordEdges(word: string): { start: string; end: string } {
  return { start: `(?<!${word})(?=${word})`, end: `(?<=${word})(?!${word})` };
}

/** The characters that a `char` or `set` node matches. */
export class CharacterSet {
  /** A bit for each ASCII character. */
  readonly #asciiBits = new Int32Array(4);
  readonly #mayHaveWideMembers: boolean;
  #wideTest: RegExp | undefined;

  /** `definition` is a code point or a fragment. */
  constructor(private readonly definition: number | string, private readonly unicode: boolean) {
    const asciiTest = typeof definition === "string" ? new RegExp(expand(definition, false), "v") : null;
    for (let code = 0; code < 128; code++) {
      if (asciiTest?.test(String.fromCharCode(code)) ?? code === definition) this.#asciiBits[code >> 5] |= 1 << code;
    }
    this.#mayHaveWideMembers = typeof definition === "number"
      ? definition >= 128
      : /[«^?]|\\[pSx]|\\u(?!\{[0-7]?.\})/.test(definition);
  }

  has(code: number): boolean {
    if (code < 128) return (this.#asciiBits[code >> 5] & 1 << code) !== 0;
    if (typeof this.definition === "number") return code === this.definition;
    return (this.#wideTest ??= new RegExp(expand(this.definition, this.unicode), "v")).test(String.fromCodePoint(code));
  }

  /** False only if no character is in both sets; without `unicode`, no ASCII character. */
  mayOverlap(other: CharacterSet, unicode: boolean): boolean {
    return unicode && this.#mayHaveWideMembers && other.#mayHaveWideMembers ||
      this.#asciiBits.some((bits, i) => (bits & other.#asciiBits[i]) !== 0);
  }
}

const MAX_CACHED_SETS = 10_000;
const characterSets = [new Map<number | string, CharacterSet>(), new Map<number | string, CharacterSet>()];

export function getCharacterSet(node: { code: number } | { source: string }, unicode: boolean): CharacterSet {
  const cache = characterSets[+unicode], definition = "code" in node ? node.code : node.source;
  let set = cache.get(definition);
  if (set === undefined) {
    if (cache.size === MAX_CACHED_SETS) cache.clear();
    cache.set(definition, set = new CharacterSet(definition, unicode));
  }
  return set;
}
