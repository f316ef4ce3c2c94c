/** A precedence-climbing parser for R. It reads one top-level expression at a time and never looks past its end. */
import * as v from "../values/mod.ts";
import { Call, MISSING_ARG, NULL, type RValue, type SourceFile, symbol } from "../values/mod.ts";
import { Lexer } from "./lexer.ts";
import { stringConstant, symbolNamed } from "./literals.ts";
import { containsPlaceholder, pipeInto, PLACEHOLDER } from "./pipe.ts";
import { LineIndex } from "./positions.ts";
import { RSyntaxError } from "./syntax_error.ts";
import { describeToken, infixPrecedence, Precedence, Token } from "./tokens.ts";

/** How deeply brackets, prefix operators and right-hand sides may nest. GNU R stops at 50 brackets. */
export const NESTING_LIMIT = 2000;

/** Makes the `srcref` objects that `keep.source` asks for. Offsets are half-open ranges of the text. */
export interface ReferenceMaker {
  reference(start: number, end: number): RValue;
  /** `statements` refers to the brace and then to each statement; `end` is just past the closing brace. */
  annotateBlock(block: Call, statements: RValue[], end: number): void;
}

export interface ParserOptions {
  /** Set `Call.location`. */
  readonly locations?: boolean;
  readonly references?: ReferenceMaker;
  /** The source declares no encoding, so its strings do not either. */
  readonly isNative?: boolean;
}

/** What a line break means: the end of a top-level expression, the end of a statement, or nothing. */
const enum Context {
  Top,
  Braces,
  Brackets,
}

export class Parser {
  /** Where the expression that `next` last returned starts and ends. */
  start = 0;
  end = 0;
  private readonly lexer: Lexer;
  private readonly references: ReferenceMaker | null;
  private readonly locations: boolean;
  private readonly encoding: v.StringEncoding;
  private lineIndex: LineIndex | null = null;
  private context = Context.Top;
  private depth = 0;
  private previousEnd = 0;
  /** Where the text that an error message may quote starts. */
  private quotableStart = 0;
  private sawPlaceholder = false;
  /** The lines that `takeLine` has given out. */
  private takenFrom = 0;
  private takenUpTo = 0;

  constructor(private readonly source: SourceFile, options: ParserOptions = {}) {
    this.lexer = new Lexer(source.text);
    this.locations = options.locations ?? false;
    this.encoding = options.isNative ? "unknown" : "UTF-8";
    this.references = options.references ?? null;
  }

  /** The offset just past everything that has been read, including the last expression's terminator. */
  get offset(): number {
    return this.lexer.end;
  }

  /** Takes the next whole line out of the program, with its line end, as when a script reads `stdin()`. */
  takeLine(): string | null {
    const { text, end } = this.lexer, endOfLine = (at: number) => text.indexOf("\n", at) + 1 || text.length;
    const start = Math.max(this.takenUpTo, text[end - 1] === "\n" ? end : endOfLine(end));
    if (start >= text.length) return null;
    if (this.takenUpTo <= end) this.takenFrom = start;
    return text.slice(start, this.takenUpTo = endOfLine(start));
  }

  /** Drops what is left of the line last read from, and says whether anything follows. */
  skipRestOfLine(): boolean {
    const { text, start, end } = this.lexer;
    this.lexer.end = text.indexOf("\n", Math.max(start, end - 1)) + 1 || text.length;
    return this.lexer.end < text.length;
  }

  /** The next top-level expression, or `null` at the end. Throws `RSyntaxError`. */
  next(): RValue | null {
    this.context = Context.Top;
    this.depth = 0;
    this.sawPlaceholder = false;
    do {
      if (this.lexer.end >= this.takenFrom) this.lexer.end = Math.max(this.lexer.end, this.takenUpTo);
      this.quotableStart = this.lexer.end;
      this.advance();
    } while (this.at(Token.Newline));
    if (this.at(Token.End)) return null;
    this.start = this.lexer.start;
    const expression = this.expression(Precedence.Equals);
    this.end = this.previousEnd;
    if (!this.at(Token.Newline) && !this.at(Token.Semicolon) && !this.at(Token.End)) throw this.unexpected();
    if (this.sawPlaceholder && containsPlaceholder(expression)) {
      throw new RSyntaxError("invalid use of pipe placeholder", {
        call: expression,
        condition: { subclass: "invalidPlaceholder", text: this.source.text, offset: this.lexer.start },
      });
    }
    return expression;
  }

  private at(token: Token): boolean {
    return this.lexer.token === token;
  }

  private advance(): void {
    this.previousEnd = this.lexer.end;
    this.lexer.scan();
    if (this.context === Context.Brackets) this.skipNewlines();
  }

  private skipNewlines(): void {
    while (this.lexer.token === Token.Newline) this.lexer.scan();
  }

  private require(token: Token): void {
    if (this.lexer.token !== token) throw this.unexpected();
  }

  /** Steps over an opening bracket, and returns the context to go back to. */
  private open(token: Token, context: Context): Context {
    this.require(token);
    const outer = this.context;
    this.context = context;
    this.advance();
    return outer;
  }

  private close(token: Token, outer: Context): void {
    this.require(token);
    this.context = outer;
    this.advance();
  }

  private unexpected(): RSyntaxError {
    const { token, word, text, start, end } = this.lexer;
    return new RSyntaxError(`unexpected ${describeToken(token, word)}`, {
      place: { text, expressionStart: this.quotableStart, start, end },
      incomplete: token === Token.End || token === Token.IncompleteString,
    });
  }

  private lineAt(offset: number): number {
    return (this.lineIndex ??= new LineIndex(this.source.text)).lineAt(offset);
  }

  private located(call: Call, start: number): Call {
    if (this.locations) {
      const line = this.lineAt(start);
      call.location = { file: this.source, line, column: start - this.lineIndex!.startOfLine(line) + 1 };
    }
    return call;
  }

  private call(name: string, args: RValue[], start: number): Call {
    return this.located(new Call(symbol(name), args), start);
  }

  /** A whole expression. `loosest` says whether `=` may assign here; `?` always may appear. */
  private expression(loosest: Precedence): RValue {
    const start = this.lexer.start;
    let left = this.operation(loosest);
    while (this.at(Token.Help)) {
      this.advance();
      left = this.call("?", [left, this.operation(loosest)], start);
    }
    return left;
  }

  /** An expression whose operators bind at least as tightly as `loosest`. */
  private operation(loosest: Precedence): RValue {
    const { lexer } = this;
    this.skipNewlines();
    const start = lexer.start;
    if (++this.depth > NESTING_LIMIT) {
      throw new RSyntaxError(`code is nested more than ${NESTING_LIMIT} levels deep at line ${this.lineAt(start)}`);
    }
    let left = this.suffixes(this.operand(), start);
    while (infixPrecedence(lexer.token) >= loosest) left = this.infix(left, start);
    this.depth--;
    return left;
  }

  private infix(left: RValue, start: number): RValue {
    const { token, word, text, start: operatorStart } = this.lexer;
    const precedence = infixPrecedence(token);
    const groupsRight = token === Token.LeftAssign || token === Token.Equals || token === Token.Power;
    this.advance();
    this.skipNewlines();
    const rightStart = this.lexer.start, right = this.operation(groupsRight ? precedence : precedence + 1);
    switch (token) {
      case Token.RightAssign:
        return this.call(word === "->" ? "<-" : "<<-", [right, left], start);
      case Token.Pipe:
        return this.located(pipeInto(left, right, text, rightStart), start);
      case Token.PipeBind:
        throw new RSyntaxError("'=>' is disabled; set '_R_USE_PIPEBIND_' envvar to a true value to enable it", {
          condition: { subclass: "pipebindDisabled", text, offset: operatorStart },
        });
      case Token.Power:
        return this.call("^", [left, right], start);
      default:
        if (token === Token.Comparison && this.at(Token.Comparison)) throw this.unexpected();
        return this.call(word, [left, right], start);
    }
  }

  private operand(): RValue {
    const { token, word, value, start } = this.lexer;
    switch (token) {
      case Token.Symbol:
      case Token.String: {
        const name = this.name();
        if (!this.at(Token.Namespace)) return name;
        const operator = this.lexer.word;
        this.advance();
        return this.call(operator, [name, this.name()], start);
      }
      case Token.Number:
        return this.constant(value);
      case Token.Null:
        return this.constant(NULL);
      case Token.Placeholder:
        this.sawPlaceholder = true;
        return this.constant(PLACEHOLDER);
      case Token.OpenParen:
        return this.call("(", [this.parenthesized(Precedence.Equals)], start);
      case Token.OpenBrace:
        return this.block();
      case Token.If:
        return this.conditional();
      case Token.For:
        return this.forLoop();
      case Token.While:
        this.advanceOverNewlines();
        return this.call(word, [this.parenthesized(Precedence.LeftAssign), this.body()], start);
      case Token.Function:
      case Token.Lambda:
        return this.functionDefinition();
      case Token.Next:
      case Token.Break:
        this.advance();
        return this.call(word, [], start);
      case Token.Repeat:
      case Token.Help:
        return this.prefix(Precedence.Equals);
      case Token.Tilde:
        return this.prefix(Precedence.Tilde + 1);
      case Token.Not:
        return this.prefix(Precedence.Not);
      case Token.Additive:
        return this.prefix(Precedence.Sign);
      default:
        throw this.unexpected();
    }
  }

  private constant(value: RValue): RValue {
    this.advance();
    return value;
  }

  /** A symbol or a string. */
  private name(): RValue {
    const { token, word } = this.lexer;
    if (token !== Token.String) this.require(Token.Symbol);
    if (token === Token.Symbol) v.noteIdentifier(word);
    return this.constant(token === Token.String ? stringConstant(this.readString()) : symbolNamed(word));
  }

  /** The value of the current token, which is a string. */
  private readString(): string | v.EncodedString {
    return v.declareText(v.detachText(this.lexer.word), this.lexer.escapeEncoding ?? this.encoding);
  }

  private prefix(loosest: Precedence): Call {
    const { word, start } = this.lexer;
    this.advance();
    return this.call(word, [this.operation(loosest)], start);
  }

  private advanceOverNewlines(): void {
    this.advance();
    this.skipNewlines();
  }

  private body(): RValue {
    return this.operation(Precedence.Equals);
  }

  private parenthesized(loosest: Precedence): RValue {
    const outer = this.open(Token.OpenParen, Context.Brackets);
    const inner = this.expression(loosest);
    this.close(Token.CloseParen, outer);
    return inner;
  }

  private block(): Call {
    const { lexer, references } = this;
    const start = lexer.start;
    const statements: RValue[] = [];
    const places = references && [references.reference(start, lexer.end)];
    const outer = this.open(Token.OpenBrace, Context.Braces);
    while (true) {
      while (this.at(Token.Newline) || this.at(Token.Semicolon)) this.advance();
      if (this.at(Token.CloseBrace)) break;
      const statementStart = lexer.start;
      statements.push(this.expression(Precedence.Equals));
      places?.push(references!.reference(statementStart, this.previousEnd));
      if (!this.at(Token.Newline) && !this.at(Token.Semicolon)) break;
    }
    this.close(Token.CloseBrace, outer);
    const block = this.call("{", statements, start);
    references?.annotateBlock(block, places!, this.previousEnd);
    return block;
  }

  private conditional(): Call {
    const start = this.lexer.start;
    this.advanceOverNewlines();
    const parts = [this.parenthesized(Precedence.LeftAssign), this.body()];
    if (this.context === Context.Braces && this.at(Token.Newline) && this.lexer.elseFollows()) this.skipNewlines();
    if (this.at(Token.Else)) {
      this.advance();
      parts.push(this.body());
    }
    return this.call("if", parts, start);
  }

  private forLoop(): Call {
    const start = this.lexer.start;
    this.advanceOverNewlines();
    const outer = this.open(Token.OpenParen, Context.Brackets);
    this.require(Token.Symbol);
    const variable = this.name();
    this.close(Token.In, Context.Brackets);
    const sequence = this.expression(Precedence.LeftAssign);
    this.close(Token.CloseParen, outer);
    return this.call("for", [variable, sequence, this.body()], start);
  }

  private functionDefinition(): Call {
    const start = this.lexer.start;
    this.advanceOverNewlines();
    const formals = this.formals();
    const body = this.body();
    return this.call("function", [formals, body, this.references?.reference(start, this.previousEnd) ?? NULL], start);
  }

  private formals(): RValue {
    const names: string[] = [], defaults: RValue[] = [];
    const outer = this.open(Token.OpenParen, Context.Brackets);
    while (names.length === 0 ? !this.at(Token.CloseParen) : this.accept(Token.Comma)) {
      this.require(Token.Symbol);
      const { name } = symbolNamed(this.lexer.word);
      if (names.includes(name)) {
        throw new RSyntaxError(`repeated formal argument '${name}'`, {
          condition: {
            subclass: "repeatedFormal",
            text: this.source.text,
            offset: this.lexer.start,
            value: v.string(name),
          },
        });
      }
      names.push(name);
      this.advance();
      defaults.push(this.accept(Token.Equals) ? this.expression(Precedence.LeftAssign) : MISSING_ARG);
    }
    this.close(Token.CloseParen, outer);
    return names.length === 0 ? NULL : formalsList(names, defaults);
  }

  private accept(token: Token): boolean {
    if (this.lexer.token !== token) return false;
    this.advance();
    return true;
  }

  /** Applies any calls, subscripts, `$` and `@` that follow an operand. */
  private suffixes(target: RValue, start: number): RValue {
    while (true) {
      const { token, word } = this.lexer;
      if (token === Token.OpenParen) {
        const fn = target.type === "character" && target !== PLACEHOLDER && target.first !== null
          ? symbolNamed(v.getText(target.first))
          : target;
        target = this.located(this.argumentList(fn, []), start);
      } else if (token === Token.OpenBracket || token === Token.OpenDoubleBracket) {
        target = this.located(this.argumentList(symbol(word), [target]), start);
      } else if (token === Token.Dollar || token === Token.At) {
        this.advanceOverNewlines();
        target = this.call(word, [target, this.name()], start);
      } else return target;
    }
  }

  private argumentList(fn: RValue, args: RValue[]): Call {
    const { lexer } = this;
    const opener = lexer.token;
    const closer = opener === Token.OpenParen ? Token.CloseParen : Token.CloseBracket;
    let names: string[] | null = null;
    const outer = this.open(opener, Context.Brackets);
    if (opener !== Token.OpenParen || !this.at(closer)) {
      do {
        const { token, word, end } = lexer;
        let value = this.argumentValue();
        const tag = token === Token.String && !v.isUtf8Locale ? v.getText(this.readString()) : word;
        const isName = token === Token.Symbol || token === Token.String || token === Token.Null;
        if (isName && this.previousEnd === end && this.accept(Token.Equals)) {
          names ??= args.map(() => "");
          if (token === Token.Symbol) v.noteIdentifier(tag);
          names.push(symbolNamed(tag).name);
          value = this.argumentValue();
        } else names?.push("");
        args.push(value);
      } while (this.accept(Token.Comma));
    }
    if (opener === Token.OpenDoubleBracket) this.close(closer, Context.Brackets);
    this.close(closer, outer);
    return new Call(fn, args, names);
  }

  private argumentValue(): RValue {
    const isEmpty = this.at(Token.Comma) || this.at(Token.CloseParen) || this.at(Token.CloseBracket);
    return isEmpty ? MISSING_ARG : this.expression(Precedence.LeftAssign);
  }
}

/** Built by hand so that the tracer is not told. */
function formalsList(names: string[], defaults: RValue[]): v.Pairlist {
  for (const value of defaults) value.refs++;
  const tags = new v.Vector<"character", v.RString[], v.RString>("character", names.length, names, null);
  return v.withNames(new v.Vector<"pairlist", readonly RValue[]>("pairlist", defaults.length, defaults, 0), tags);
}

/** The first expression of a text that is known to have one. */
export function parseExpression(text: string): RValue {
  const expression = new Parser({ name: "<text>", text }).next();
  if (expression === null) throw new RSyntaxError("unexpected end of input", { incomplete: true });
  return expression;
}
