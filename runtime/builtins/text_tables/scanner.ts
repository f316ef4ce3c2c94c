/** Cuts text into fields, by the rules of `scan`. */
import { warn } from "../../api.ts";
import type { Input } from "../connections/input.ts";

export interface Syntax {
  /** Empty for white space. */
  readonly separator: string;
  readonly quotes: string;
  readonly comment: string;
  readonly allowEscapes: boolean;
  readonly skipNul: boolean;
}

/** Quotes protect `text`; `other` also loses its blanks between separators; `number` knows no quotes either. */
export type FieldKind = "text" | "other" | "number";

export const END = -1, NEWLINE = 10;
const NONE = -2, NUL = 0, TAB = 9, RETURN = 13, SPACE = 32, BACKSLASH = 92;
const PLAIN = 0, BLANK = 1, QUOTE = 2, SPECIAL = 3, ENDING = 4;
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

export class Scanner {
  /** What ended the last field: `NEWLINE`, `END` or another character. */
  ending = NONE;
  wasQuoted = false;
  sawNul = false;
  private readonly separator: number;
  private readonly comment: number;
  private readonly classes = new Uint8Array(128);

  constructor(private readonly input: Input, private readonly syntax: Syntax) {
    const { classes } = this;
    this.separator = syntax.separator === "" ? NONE : syntax.separator.charCodeAt(0);
    this.comment = syntax.comment === "" ? NONE : syntax.comment.charCodeAt(0);
    classes[SPACE] = classes[TAB] = BLANK;
    for (const quote of syntax.quotes) classes[quote.charCodeAt(0)] = QUOTE;
    classes[NUL] = classes[RETURN] = classes[this.comment] = SPECIAL;
    if (syntax.allowEscapes) classes[BACKSLASH] = SPECIAL;
    classes[NEWLINE] = classes[this.separator] = ENDING;
    if (input.hasText() && input.text.charCodeAt(input.at) === 0xfeff) input.at++;
  }

  field(kind: FieldKind, strip: boolean): string {
    this.wasQuoted = false;
    const field = this.separator === NONE
      ? this.word(kind)
      : this.simpleField(kind, strip) ?? this.anyField(kind, strip);
    return this.sawNul && field.includes("\0") ? field.slice(0, field.indexOf("\0")) : field;
  }

  skipRestOfLine(): void {
    while (this.ending !== NEWLINE && this.ending !== END) this.ending = this.next(false);
  }

  private rawNext(): number {
    const { input } = this;
    for (;;) {
      if (input.at >= input.text.length && !input.hasText()) return END;
      const code = input.text.charCodeAt(input.at++);
      if (code === RETURN && input.text.charCodeAt(input.at) === NEWLINE) input.at++;
      if (code !== NUL) return code === RETURN ? NEWLINE : code;
      if (this.syntax.skipNul) continue;
      this.sawNul = true;
      return code;
    }
  }

  private next(inQuotes: boolean): number {
    let code = this.rawNext();
    if (code === this.comment && !inQuotes) { while (code !== NEWLINE && code !== END) code = this.rawNext(); }
    return code === BACKSLASH && this.syntax.allowEscapes ? this.escaped(inQuotes) : code;
  }

  private escaped(inQuotes: boolean): number {
    const { input } = this, rest = input.text.slice(input.at, input.at + 3);
    const digits = /^(?:[0-7]{1,3}|x[\da-fA-F]{1,2})/.exec(rest)?.[0];
    if (digits !== undefined) {
      input.at += digits.length;
      return digits[0] === "x" ? parseInt(digits.slice(1), 16) : parseInt(digits, 8);
    }
    if (inQuotes && this.isQuote(rest.charCodeAt(0))) return BACKSLASH;
    const code = this.rawNext();
    return ESCAPES[String.fromCharCode(code)]?.charCodeAt(0) ?? code;
  }

  private isQuote(code: number): boolean {
    return this.classes[code] === QUOTE;
  }

  /** The usual field, which is one run of the text, bare or in quotes. Reads nothing if it is not of that sort. */
  private simpleField(kind: FieldKind, strip: boolean): string | undefined {
    const { input, classes } = this, { text } = input, { length } = text;
    let start = input.at, at = start, end: number;
    if (at >= length) return undefined;
    let code = text.charCodeAt(at);
    if (code < 128 && classes[code] === QUOTE && kind !== "number") {
      const quote = code;
      for (start = ++at; at < length && (code = text.charCodeAt(at)) !== quote; at++) {
        if (code < 128 && classes[code] === SPECIAL) return undefined;
      }
      end = at++;
      this.wasQuoted = true;
    } else {
      const harmless = kind === "text" && !strip ? BLANK : PLAIN;
      while (at < length && ((code = text.charCodeAt(at)) > 127 || classes[code] <= harmless)) at++;
      end = at;
    }
    if (at >= length) return undefined;
    code = text.charCodeAt(at);
    if (code === RETURN && text.charCodeAt(at + 1) === NEWLINE) code = text.charCodeAt(++at);
    if (code !== this.separator && code !== NEWLINE) return undefined;
    this.ending = code;
    input.at = at + 1;
    return text.slice(start, end);
  }

  private anyField(kind: FieldKind, strip: boolean): string {
    let field = "", protectedLength = 0, code = this.next(false);
    while (code !== this.separator && code !== NEWLINE && code !== END) {
      if (this.isQuote(code) && kind !== "number") {
        const quote = code;
        for (;;) {
          while ((code = this.next(true)) !== quote && code !== END) field += String.fromCharCode(code);
          if (code === END) warn("EOF within quoted string");
          if (code === END || (code = this.next(false)) !== quote) break;
          field += String.fromCharCode(quote);
        }
        this.wasQuoted = true;
        protectedLength = field.length;
        continue;
      }
      const isDropped = (code === SPACE || code === TAB) && (kind !== "text" || strip && field === "");
      if (!isDropped) field += String.fromCharCode(code);
      code = this.next(false);
    }
    this.ending = code;
    return strip ? field.slice(0, Math.max(protectedLength, field.replace(/[ \t\n\v\f]+$/, "").length)) : field;
  }

  /** A field between white space. */
  private word(kind: FieldKind): string {
    const { input, classes } = this;
    let field = "", code = this.next(false);
    while (code === SPACE || code === TAB) code = this.next(false);
    if (this.isQuote(code) && kind === "text") {
      field = this.quotedWord(code);
      this.wasQuoted = true;
      code = NONE;
    }
    while (code > SPACE || code >= NUL && code !== SPACE && (code < TAB || code > RETURN)) {
      const { text, at: start } = input;
      let at = start;
      for (
        let next;
        at < text.length && ((next = text.charCodeAt(at)) > 127 || next > SPACE && classes[next] <= QUOTE);
      ) at++;
      input.at = at;
      field += text.charCodeAt(start - 1) === code
        ? text.slice(start - 1, at)
        : String.fromCharCode(code) + text.slice(start, at);
      code = this.next(false);
    }
    this.ending = code === NEWLINE || code === END ? code : this.passBlanks();
    return field;
  }

  /** Moves to the next word of the line, or past the line's end. */
  private passBlanks(): number {
    const { input } = this;
    for (; input.at < input.text.length || input.hasText(); input.at++) {
      const code = input.text.charCodeAt(input.at);
      if (code === NEWLINE || code === RETURN || code === this.comment) return this.next(false);
      if (code !== SPACE && code !== TAB) return SPACE;
    }
    return END;
  }

  private quotedWord(quote: number): string {
    let field = "", code;
    while ((code = this.next(true)) !== quote && code !== END) {
      if (code === BACKSLASH) {
        if ((code = this.next(true)) === END) break;
        if (code !== quote) field += "\\";
      }
      field += String.fromCharCode(code);
    }
    if (code === END) warn("EOF within quoted string");
    return field;
  }
}
