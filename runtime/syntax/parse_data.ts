/**
 * The table behind `getParseData`, for text that is known to parse, or to parse up to an unexpected token.
 *
 * GNU R numbers every token it reads and every rule it applies, shown or not, and users see those numbers. So this
 * walk reads a token only when the grammar needs it, and counts the hidden rules too.
 */
import { Lexer } from "./lexer.ts";
import { infixPrecedence, Precedence, Token } from "./tokens.ts";

export interface ParseItem {
  readonly id: number;
  /** 0 at top level; for a comment there, minus the id of the expression it belongs to. */
  parent: number;
  label: string;
  readonly terminal: boolean;
  readonly start: number;
  readonly end: number;
}

const OPERATOR_LABELS: Readonly<Record<string, string>> = {
  "<": "LT",
  "<=": "LE",
  ">": "GT",
  ">=": "GE",
  "==": "EQ",
  "!=": "NE",
  "&": "AND",
  "&&": "AND2",
  "|": "OR",
  "||": "OR2",
  "|>": "PIPE",
  "=": "EQ_ASSIGN",
  "<-": "LEFT_ASSIGN",
  "<<-": "LEFT_ASSIGN",
  ":=": "LEFT_ASSIGN",
  "->": "RIGHT_ASSIGN",
  "->>": "RIGHT_ASSIGN",
  "[[": "LBB",
  "::": "NS_GET",
  ":::": "NS_GET_INT",
  "**": "'^'",
  "\\": "'\\\\'",
  "_": "PLACEHOLDER",
};

function labelOf({ token, word }: Lexer): string {
  if (token === Token.Symbol) return "SYMBOL";
  if (token === Token.Number) return "NUM_CONST";
  if (token === Token.String) return "STR_CONST";
  if (token === Token.Null) return "NULL_CONST";
  if (token === Token.Special) return "SPECIAL";
  return OPERATOR_LABELS[word] ?? (/^[a-z]/.test(word) ? word.toUpperCase() : `'${word}'`);
}

const UNEXPECTED_TOKEN = Symbol("unexpected token");

class TreeWalk {
  readonly items: ParseItem[] = [];
  private readonly lexer: Lexer;
  /** Items that no expression holds yet, in the order they were finished. */
  private readonly orphans: ParseItem[] = [];
  private lastId = 0;
  /** The token that has been read and not yet taken. */
  private ahead: ParseItem | null = null;
  private taken!: ParseItem;
  private newlines: "end" | "separate" | "vanish" = "end";

  constructor(private readonly text: string, private readonly errorOffset: number) {
    this.lexer = new Lexer(text);
  }

  program(): void {
    while (this.peek() !== Token.End) {
      if (this.peek() !== Token.Newline) this.expression("assignment");
      if (this.peek() !== Token.End) this.take();
      this.lastId++;
    }
    const expressions = this.orphans.filter((item) => !item.terminal);
    let next = 0;
    for (const comment of this.orphans.filter((item) => item.label === "COMMENT")) {
      while (next < expressions.length && expressions[next].id < comment.id) next++;
      comment.parent = -(expressions[next]?.id ?? 0);
    }
  }

  private add(label: string, terminal: boolean, start: number, end: number): ParseItem {
    const item = { id: ++this.lastId, parent: 0, label, terminal, start, end };
    this.items.push(item);
    return item;
  }

  private peek(skipNewlines = this.newlines === "vanish"): Token {
    const { lexer } = this;
    while (this.ahead === null || (skipNewlines && lexer.token === Token.Newline)) {
      const gapStart = lexer.end;
      lexer.scan();
      const hash = this.text.slice(gapStart, lexer.start).indexOf("#");
      if (hash >= 0) this.orphans.push(this.add("COMMENT", true, gapStart + hash, lexer.start));
      this.ahead = this.add(labelOf(lexer), true, lexer.start, lexer.end);
      if (lexer.token === Token.Newline || lexer.token === Token.End) this.items.pop();
    }
    return lexer.token;
  }

  private take(label?: string): ParseItem {
    const isNewline = this.peek() === Token.Newline, item = this.ahead!;
    if (item.start >= this.errorOffset) throw UNEXPECTED_TOKEN;
    this.ahead = null;
    if (isNewline) return item;
    if (label !== undefined) item.label = label;
    this.orphans.push(item);
    return this.taken = item;
  }

  private accept(token: Token, label?: string): boolean {
    if (this.peek() !== token) return false;
    this.take(label);
    return true;
  }

  /** Makes an expression of everything from `start` to the last token taken. */
  private reduce(start: number, label = "expr"): void {
    const node = this.add(label, false, start, this.taken.end);
    const later: ParseItem[] = [];
    while (this.orphans.length > 0 && this.orphans.at(-1)!.start >= start) {
      const item = this.orphans.pop()!;
      if (item.start < node.end) item.parent = node.id;
      else later.unshift(item);
    }
    this.orphans.push(node, ...later);
  }

  private startOfNext(): number {
    this.peek(true);
    return this.lexer.start;
  }

  /** `"body"` takes `=` but leaves `?` to the enclosing expression. */
  private expression(kind: "assignment" | "body" | "argument"): void {
    const start = this.startOfNext();
    const label = kind === "argument" ? "expr_or_help" : "expr_or_assign_or_help";
    this.operation(Precedence.LeftAssign);
    this.lastId++;
    while ((kind !== "argument" && this.accept(Token.Equals)) || (kind !== "body" && this.accept(Token.Help))) {
      this.expression(kind === "argument" ? kind : "body");
      this.reduce(start, label);
    }
  }

  private operation(loosest: Precedence): void {
    const start = this.startOfNext();
    this.operand(start);
    while (this.suffix(start));
    for (let precedence; (precedence = infixPrecedence(this.peek())) >= loosest; this.reduce(start)) {
      this.take();
      const groupsRight = precedence === Precedence.LeftAssign || precedence === Precedence.Power;
      this.operation(groupsRight ? precedence : precedence + 1);
    }
  }

  private within(newlines: TreeWalk["newlines"], body: () => void): void {
    const outer = this.newlines;
    this.peek(true);
    this.take();
    this.newlines = newlines;
    body();
    this.take();
    this.newlines = outer;
  }

  private operand(start: number): void {
    const token = this.peek();
    if (token === Token.OpenParen) this.within("vanish", () => this.expression("assignment"));
    else if (token === Token.OpenBrace) this.within("separate", () => this.statements());
    else this.afterFirstToken(token, this.take());
    this.reduce(start);
  }

  private afterFirstToken(token: Token, first: ParseItem): void {
    switch (token) {
      case Token.Symbol:
      case Token.String:
        if (!this.accept(Token.Namespace)) return;
        if (token === Token.Symbol) first.label = "SYMBOL_PACKAGE";
        return void this.take();
      case Token.If:
      case Token.While:
        this.within("vanish", () => this.expression("argument"));
        this.lastId++;
        this.expression("body");
        if (token === Token.If && this.acceptElse()) this.expression("body");
        return;
      case Token.For: {
        const start = this.startOfNext();
        this.within("vanish", () => {
          this.take();
          this.take();
          this.expression("argument");
        });
        this.reduce(start, "forcond");
        return this.expression("body");
      }
      case Token.Function:
      case Token.Lambda:
        this.within("vanish", () => this.formals());
        return this.expression("body");
      case Token.Repeat:
      case Token.Help:
        return this.expression("body");
      case Token.Tilde:
        return this.operation(Precedence.Tilde + 1);
      case Token.Not:
        return this.operation(Precedence.Not);
      case Token.Additive:
        return this.operation(Precedence.Sign);
    }
  }

  private acceptElse(): boolean {
    if (this.newlines === "separate" && this.peek() === Token.Newline) {
      if (this.lexer.elseFollows()) this.peek(true);
      else this.lastId++;
    }
    return this.accept(Token.Else);
  }

  private statements(): void {
    const atBreak = () => [Token.Newline, Token.Semicolon, Token.CloseBrace].includes(this.peek());
    this.peek(true);
    if (!atBreak()) {
      this.expression("assignment");
      this.lastId++;
    }
    while (this.peek() !== Token.CloseBrace) {
      this.take();
      if (!atBreak()) this.expression("assignment");
      this.lastId++;
    }
  }

  private formals(): void {
    while (this.accept(Token.Symbol, "SYMBOL_FORMALS")) {
      if (this.accept(Token.Equals, "EQ_FORMALS")) this.expression("argument");
      this.lastId++;
      this.accept(Token.Comma);
    }
  }

  private suffix(start: number): boolean {
    const token = this.peek();
    if (token === Token.Dollar || token === Token.At) {
      this.take();
      this.take(this.peek(true) === Token.Symbol && token === Token.At ? "SLOT" : undefined);
    } else if (token === Token.OpenParen || token === Token.OpenBracket || token === Token.OpenDoubleBracket) {
      if (token === Token.OpenParen && this.taken.label === "SYMBOL") this.taken.label = "SYMBOL_FUNCTION_CALL";
      this.within("vanish", () => {
        do this.argument(); while (this.accept(Token.Comma));
        if (token === Token.OpenDoubleBracket) this.take();
      });
    } else return false;
    this.reduce(start);
    return true;
  }

  private argument(): void {
    const isEmpty = () => [Token.Comma, Token.CloseParen, Token.CloseBracket].includes(this.peek());
    if (!isEmpty()) {
      if (this.lexer.equalsFollows()) {
        this.take(this.peek() === Token.Symbol ? "SYMBOL_SUB" : undefined);
        this.take("EQ_SUB");
      }
      if (!isEmpty()) this.expression("argument");
      this.lastId++;
    }
    this.lastId++;
  }
}

/** The tokens and expressions of a text, in the order they are recognised, up to the token at `errorOffset`. */
export function parseItems(text: string, errorOffset = Infinity): ParseItem[] {
  const walk = new TreeWalk(text, errorOffset);
  try {
    walk.program();
  } catch (thrown) {
    if (thrown !== UNEXPECTED_TOKEN) throw thrown;
  }
  return walk.items;
}
