/** The kinds of token, what messages call them, and how tightly operators bind. */

export const enum Token {
  End,
  Newline,
  Invalid,
  IncompleteString,
  Symbol,
  Number,
  String,
  Null,
  Placeholder,
  If,
  Else,
  For,
  In,
  While,
  Repeat,
  Function,
  Lambda,
  Next,
  Break,
  OpenParen,
  CloseParen,
  OpenBrace,
  CloseBrace,
  OpenBracket,
  OpenDoubleBracket,
  CloseBracket,
  Comma,
  Semicolon,
  Dollar,
  At,
  Namespace,
  Not,
  Help,
  Equals,
  LeftAssign,
  RightAssign,
  Tilde,
  Or,
  And,
  Comparison,
  Additive,
  Multiplicative,
  Special,
  Pipe,
  PipeBind,
  Colon,
  Power,
}

export const enum Precedence {
  None,
  Help,
  Control,
  Equals,
  LeftAssign,
  RightAssign,
  Tilde,
  Or,
  And,
  Not,
  Comparison,
  Additive,
  Multiplicative,
  Special,
  PipeBind,
  Colon,
  Sign,
  Power,
  Member,
  Namespace,
  Subscript,
}

/** How tightly a token binds as an infix operator. `?` has a rule of its own. */
export function infixPrecedence(token: Token): Precedence {
  switch (token) {
    case Token.Equals:
      return Precedence.Equals;
    case Token.LeftAssign:
      return Precedence.LeftAssign;
    case Token.RightAssign:
      return Precedence.RightAssign;
    case Token.Tilde:
      return Precedence.Tilde;
    case Token.Or:
      return Precedence.Or;
    case Token.And:
      return Precedence.And;
    case Token.Comparison:
      return Precedence.Comparison;
    case Token.Additive:
      return Precedence.Additive;
    case Token.Multiplicative:
      return Precedence.Multiplicative;
    case Token.Special:
    case Token.Pipe:
      return Precedence.Special;
    case Token.PipeBind:
      return Precedence.PipeBind;
    case Token.Colon:
      return Precedence.Colon;
    case Token.Power:
      return Precedence.Power;
    default:
      return Precedence.None;
  }
}

/** What follows "unexpected" in a syntax error. */
export function describeToken(token: Token, spelling: string): string {
  switch (token) {
    case Token.End:
      return "end of input";
    case Token.Newline:
      return "end of line";
    case Token.Invalid:
    case Token.Placeholder:
      return "input";
    case Token.IncompleteString:
      return "INCOMPLETE_STRING";
    case Token.Symbol:
      return "symbol";
    case Token.Number:
      return "numeric constant";
    case Token.String:
      return "string constant";
    case Token.LeftAssign:
      return "assignment";
    case Token.RightAssign:
      return "'->'";
    case Token.Special:
      return "SPECIAL";
    case Token.Power:
      return "'^'";
    case Token.Lambda:
      return "'\\\\'";
    default:
      return `'${spelling}'`;
  }
}

/** The token of a reserved word, or `Token.Symbol`. */
export function tokenOfWord(word: string): Token {
  switch (word) {
    case "if":
      return Token.If;
    case "else":
      return Token.Else;
    case "function":
      return Token.Function;
    case "NULL":
      return Token.Null;
    case "for":
      return Token.For;
    case "in":
      return Token.In;
    case "while":
      return Token.While;
    case "repeat":
      return Token.Repeat;
    case "next":
      return Token.Next;
    case "break":
      return Token.Break;
    case "TRUE":
    case "FALSE":
    case "NA":
    case "Inf":
    case "NaN":
    case "NA_integer_":
    case "NA_real_":
    case "NA_character_":
    case "NA_complex_":
      return Token.Number;
    default:
      return Token.Symbol;
  }
}
