/** The parts of a Perl pattern that stand for one character: escapes, properties and bracketed classes. */
import { ANY, escaped, namedClass, setNode, shorthandClass } from "./fragments.ts";
import { CONTROL_ESCAPES, type Scanner } from "./scanner.ts";
import type { Node } from "./tree.ts";

const HORIZONTAL = "\\t \\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000";
export const VERTICAL = "\\n-\\r\\x85\\u2028\\u2029";

const SPECIAL_PROPERTIES: Record<string, string | undefined> = {
  Any: ANY,
  "L&": "\\p{LC}",
  Xan: "\\p{L}\\p{N}",
  Xwd: "\\p{L}\\p{N}_",
  Xsp: "\\p{Z}\\t-\\r",
  Xps: "\\p{Z}\\t-\\r",
};

function isValidClass(members: string): boolean {
  try {
    return Boolean(new RegExp(`[${members}]`, "v"));
  } catch {
    return false;
  }
}

function property(input: Scanner, negated: boolean): string {
  const [, caret, long, short] = input.match(/\{(\^?)([^}]*)\}|([A-Za-z])/y) ??
    input.fail("malformed \\P or \\p sequence");
  const given = (long ?? short).replace(":", "="), name = given.charAt(0).toUpperCase() + given.slice(1);
  const members = SPECIAL_PROPERTIES[name] ??
    [name, given, `scx=${name}`].map((spelling) => `\\p{${spelling}}`).find(isValidClass) ??
    input.fail("unknown property after \\P or \\p");
  return `[${negated !== (caret === "^") ? "^" : ""}${members}]`;
}

function codeInBraces(input: Scanner, digits: string, base: number): number {
  const code = parseInt(digits, base);
  return code <= 0x10ffff ? code : input.fail("character code point value in \\x{} or \\o{} is too large", 1);
}

/** What follows a backslash, as a code point or as a class. */
export function characterEscape(input: Scanner, unicode: boolean): number | string {
  if (input.done) input.fail("\\ at end of pattern");
  let found;
  if ((found = input.match(/(?:x\{|N\{U\+)([0-9a-fA-F]+)\}/y))) return codeInBraces(input, found[1], 16);
  if ((found = input.match(/o\{([0-7]+)\}/y))) return codeInBraces(input, found[1], 8);
  if ((found = input.match(/x([0-9a-fA-F]{0,2})/y))) return parseInt(found[1] || "0", 16);
  if ((found = input.match(/[0-7]{1,3}/y))) return parseInt(found[0], 8);
  if ((found = input.match(/c([ -~])/y))) return found[1].toUpperCase().charCodeAt(0) ^ 64;
  if ((found = input.match(/[pP]/y))) return property(input, found[0] === "P");
  if ((found = input.match(/[hv]/iy))) {
    return `[${found[0] < "a" ? "^" : ""}${found[0].toLowerCase() === "h" ? HORIZONTAL : VERTICAL}]`;
  }
  if (input.match(/[FLlUu]/y)) input.fail("PCRE2 does not support \\F, \\L, \\l, \\N{name}, \\U, or \\u");
  const code = input.nextCode(), letter = String.fromCodePoint(code);
  const meaning = shorthandClass(letter, unicode) ?? CONTROL_ESCAPES[letter];
  if (meaning === undefined && /[A-Za-z]/.test(letter)) input.fail("unrecognized character follows \\", 1);
  return meaning ?? code;
}

function member(input: Scanner, unicode: boolean): number | string {
  const named = input.match(/\[:(\^?)(\w+):\]/y);
  if (named) {
    return namedClass(named[2], unicode, named[1] === "^") ??
      input.fail("unknown POSIX class name", named[2].length + 2);
  }
  const quoted = input.match(/\\Q([^]*?)(?:\\E|$)/y);
  if (quoted) return `[${Array.from(quoted[1], (character) => escaped(character.codePointAt(0)!)).join("")}]`;
  if (input.accept("\\b")) return 8;
  if (input.match(/\\[ABGKRXZz]/y)) input.fail("escape sequence is invalid in character class", 1);
  return input.accept("\\") ? characterEscape(input, unicode) : input.nextCode();
}

/** The rest of a class whose `[` has been read. */
export function bracketedClass(input: Scanner, unicode: boolean, ignoreCase: boolean): Node {
  const misplaced = input.match(/:\^?\w+:\]/y);
  if (misplaced) input.fail("POSIX named classes are supported only within a class", misplaced[0].length + 1);
  const negated = input.accept("^");
  let members = "";
  do {
    if (input.done) input.fail("missing terminating ] for character class");
    const first = member(input, unicode);
    members += typeof first === "string" ? first : escaped(first);
    if (!input.match(/-(?=[^\]])/y)) continue;
    if (typeof first === "string") input.fail("invalid range in character class", 1);
    const last = member(input, unicode);
    if (typeof last === "string") input.fail("invalid range in character class");
    if (last < first) input.fail("range out of order in character class", 1);
    members += `-${escaped(last)}`;
  } while (!input.accept("]"));
  return setNode(members, negated, ignoreCase);
}
