/** Splits R source into tokens. The current token lives in the lexer's fields, so scanning allocates nothing. */
import { NULL, type RValue, type StringEncoding } from "../values/mod.ts";
import { EscapeDecoder, namedConstant, numericConstant, stringConstant } from "./literals.ts";
import { endOfName, isDigit, isLetter } from "./names.ts";
import { RSyntaxError } from "./syntax_error.ts";
import { Token, tokenOfWord } from "./tokens.ts";

const NEWLINE = 10, HASH = 35, DOT = 46, BACKSLASH = 92;
const WIDE_SPACE = /[\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]/;
const RAW_STRING_CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

function isBlank(code: number): boolean {
  return code === 32 || code === 9 || code === 12 || code === 13 ||
    (code >= 0x1680 && WIDE_SPACE.test(String.fromCharCode(code)));
}

function isHexDigit(code: number): boolean {
  return isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 102);
}

const isBidiControl = (code: number) => code >= 0x202a && code <= 0x202e || code >= 0x2066 && code <= 0x2069;

export class Lexer {
  token = Token.Newline;
  start = 0;
  end = 0;
  /** The name of a symbol or operator, or the characters of a string. */
  word = "";
  /** The encoding that the escapes of the last quoted token give it, if they do. */
  escapeEncoding: StringEncoding | null = null;
  /** The value of a number. */
  value: RValue = NULL;

  constructor(readonly text: string) {}

  /** Moves to the next token. */
  scan(): void {
    this.start = this.end = this.skipBlanks(this.end);
    this.token = this.start < this.text.length ? this.scanToken() : Token.End;
  }

  /** Whether the first token after any empty lines is `else`. */
  elseFollows(): boolean {
    const at = this.skipEmptyLines();
    return this.text.startsWith("else", at) && endOfName(this.text, at) === at + 4;
  }

  /** Whether the first token after any empty lines is `=`. */
  equalsFollows(): boolean {
    const at = this.skipEmptyLines();
    return this.text[at] === "=" && this.text[at + 1] !== "=";
  }

  private skipEmptyLines(): number {
    let at = this.skipBlanks(this.end);
    while (this.text.charCodeAt(at) === NEWLINE) at = this.skipBlanks(at + 1);
    return at;
  }

  private skipBlanks(at: number): number {
    const { text } = this;
    while (at < text.length && isBlank(text.charCodeAt(at))) at++;
    if (at >= text.length || text.charCodeAt(at) !== HASH) return at;
    const lineEnd = text.indexOf("\n", at);
    return lineEnd < 0 ? text.length : lineEnd;
  }

  private scanToken(): Token {
    const { text, start } = this;
    const code = text.codePointAt(start)!;
    if (isLetter(code)) return this.scanWord();
    if (isDigit(code)) return this.scanNumber();
    if (code === DOT) return isDigit(text.charCodeAt(start + 1)) ? this.scanNumber() : this.scanWord();
    this.end = start + (code > 0xffff ? 2 : 1);
    return this.scanPunctuation(this.word = text[start]);
  }

  private scanPunctuation(first: string): Token {
    switch (first) {
      case "(":
        return Token.OpenParen;
      case ")":
        return Token.CloseParen;
      case ",":
        return Token.Comma;
      case "\n":
        return Token.Newline;
      case "<":
        return this.matches("<-") || this.matches("<<-") ? Token.LeftAssign : this.comparison("<=");
      case "=":
        return this.matches("==") ? Token.Comparison : this.matches("=>") ? Token.PipeBind : Token.Equals;
      case '"':
      case "'":
        return this.scanQuoted(Token.String);
      case "[":
        return this.matches("[[") ? Token.OpenDoubleBracket : Token.OpenBracket;
      case "]":
        return Token.CloseBracket;
      case "{":
        return Token.OpenBrace;
      case "}":
        return Token.CloseBrace;
      case "$":
        return Token.Dollar;
      case "!":
        return this.matches("!=") ? Token.Comparison : Token.Not;
      case "+":
        return Token.Additive;
      case "-":
        return this.matches("->>") || this.matches("->") ? Token.RightAssign : Token.Additive;
      case "*":
        return this.matches("**") ? Token.Power : Token.Multiplicative;
      case "/":
        return Token.Multiplicative;
      case "^":
        return Token.Power;
      case ">":
        return this.comparison(">=");
      case "&":
        this.matches("&&");
        return Token.And;
      case "|":
        return this.matches("||") || !this.matches("|>") ? Token.Or : Token.Pipe;
      case ":":
        if (this.matches(":::") || this.matches("::")) return Token.Namespace;
        return this.matches(":=") ? Token.LeftAssign : Token.Colon;
      case "%":
        return this.scanSpecial();
      case "`":
        return this.scanQuoted(Token.Symbol);
      case ";":
        return Token.Semicolon;
      case "~":
        return Token.Tilde;
      case "@":
        return Token.At;
      case "?":
        return Token.Help;
      case "\\":
        return Token.Lambda;
      case "_":
        return Token.Placeholder;
      default:
        return Token.Invalid;
    }
  }

  /** Extends the token to `operator`, if that is what the text spells. */
  private matches(operator: string): boolean {
    if (!this.text.startsWith(operator, this.start)) return false;
    this.end = this.start + operator.length;
    this.word = operator;
    return true;
  }

  private comparison(orEqual: string): Token {
    this.matches(orEqual);
    return Token.Comparison;
  }

  private scanWord(): Token {
    const { text, start } = this;
    const word = this.word = text.slice(start, this.end = endOfName(text, start));
    if ((word === "r" || word === "R") && (text[this.end] === '"' || text[this.end] === "'")) {
      return this.scanRawString();
    }
    const token = tokenOfWord(word);
    if (token === Token.Number) this.value = namedConstant(word);
    return token;
  }

  private scanNumber(): Token {
    const { text, start } = this;
    const hexadecimal = text[start] === "0" && (text[start + 1] === "x" || text[start + 1] === "X");
    const isPart = hexadecimal ? isHexDigit : isDigit;
    if (hexadecimal) this.end += 2;
    let digits = this.skipWhile(isPart);
    const hasPoint = text.charCodeAt(this.end) === DOT;
    if (hasPoint) {
      this.end++;
      digits += this.skipWhile(isPart);
    }
    if (digits === 0) return Token.Invalid;
    if (text[this.end]?.toLowerCase() === (hexadecimal ? "p" : "e")) {
      if (text[++this.end] === "+" || text[this.end] === "-") this.end++;
      if (this.skipWhile(isDigit) === 0) return Token.Invalid;
    }
    const spelling = text.slice(start, this.end);
    const suffix = text[this.end] === "L" || text[this.end] === "i" ? text[this.end++] : "";
    this.value = numericConstant(spelling, suffix);
    return Token.Number;
  }

  private skipWhile(accepts: (code: number) => boolean): number {
    const from = this.end;
    while (accepts(this.text.charCodeAt(this.end))) this.end++;
    return this.end - from;
  }

  private scanQuoted(token: Token): Token {
    const { text, start } = this;
    const quote = text.charCodeAt(start);
    let hasEscapes = false;
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === BACKSLASH) {
        hasEscapes = true;
        at++;
      } else if (code >= 0x202a && token === Token.String && isBidiControl(code)) {
        throw new RSyntaxError(`bidi formatting not allowed, use escapes instead (\\u${code.toString(16)})`, {
          condition: { subclass: "bidiNotAllowed", text, offset: at, value: stringConstant(text[at]) },
        });
      } else if (code === quote) {
        const decoder = hasEscapes ? new EscapeDecoder(text, start) : null;
        this.word = decoder?.decode(at) ?? text.slice(start + 1, at);
        this.escapeEncoding = decoder?.encoding ?? null;
        this.end = at + 1;
        return token;
      }
    }
    this.end = text.length;
    return Token.IncompleteString;
  }

  private scanRawString(): Token {
    const { text } = this;
    const quote = text[this.end++];
    const dashes = "-".repeat(this.skipWhile((code) => code === 45));
    const bracket = RAW_STRING_CLOSERS[text[this.end++]];
    if (bracket === undefined) {
      throw new RSyntaxError("malformed raw string literal", {
        condition: { subclass: "invalidRawLiteral", text, offset: this.end - 1 },
      });
    }
    const closer = bracket + dashes + quote;
    const close = text.indexOf(closer, this.end);
    this.word = text.slice(this.end, close);
    this.end = close < 0 ? text.length : close + closer.length;
    return close < 0 ? Token.IncompleteString : Token.String;
  }

  private scanSpecial(): Token {
    const { text } = this;
    while (this.end < text.length && text[this.end] !== "\n") {
      if (text[this.end++] !== "%") continue;
      this.word = text.slice(this.start, this.end);
      return Token.Special;
    }
    return Token.Invalid;
  }
}
