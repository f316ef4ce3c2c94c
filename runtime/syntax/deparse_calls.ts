/** Calls as R source: operators, control flow, subscripts and argument lists. */
import {
  type Call,
  getNameStrings,
  isCallTo,
  MISSING_ARG,
  NULL,
  RError,
  type RString,
  type RValue,
  stringAt,
} from "../values/mod.ts";
import type { LineWriter } from "./line_writer.ts";
import { isSyntacticName } from "./names.ts";
import { calleeNeedsParentheses, infixOf, needsParentheses, type Operator, prefixOf, SUFFIX } from "./operators.ts";
import { quoteName } from "./quote.ts";
import { Precedence } from "./tokens.ts";

/** What writing a call needs from the deparser of values. */
export interface ValueWriter {
  readonly out: LineWriter;
  value(x: RValue): void;
  /** A name as it is written before `=`. */
  tag(name: string): string;
  /** Writes the text that a `srcref` refers to, if that is wanted, and says whether it did. */
  source(reference: RValue): boolean;
}

export class CallWriter {
  private readonly out: LineWriter;
  /** Inside braces an `if` is spread over several lines. */
  private braceDepth = 0;

  constructor(private readonly values: ValueWriter) {
    this.out = values.out;
  }

  /** `follower` is the precedence of the operator that will be written right after the call. */
  call(call: Call, follower = Precedence.None): void {
    const { fn, args } = call;
    if (fn.type === "symbol") {
      const infix = infixOf(call);
      if (infix !== null) return this.infix(fn.name, infix, args, follower);
      const prefix = prefixOf(call);
      if (prefix !== null) {
        this.out.write(fn.name);
        return this.operand(args[0], prefix, "right", follower);
      }
      if (this.syntax(fn.name, call)) return;
      this.out.write(quoteName(fn.name));
    } else if (calleeNeedsParentheses(fn)) this.between("(", fn, ")");
    else this.values.value(fn);
    this.out.write("(");
    this.arguments(args, call.names, false);
    this.out.write(")");
  }

  formals(formals: RValue): void {
    if (formals.type === "pairlist") this.arguments(formals.data, getNameStrings(formals), true);
    else if (formals !== NULL) throw new RError("badly formed function expression");
  }

  private between(before: string, x: RValue | undefined, after: string): void {
    this.out.write(before);
    this.values.value(x ?? NULL);
    this.out.write(after);
  }

  private operand(x: RValue, operator: Operator, side: "left" | "right", follower: Precedence): void {
    if (needsParentheses(x, operator, side, follower)) this.between("(", x, ")");
    else if (x.type === "language") this.call(x, follower);
    else this.values.value(x);
  }

  private infix(name: string, operator: Operator, args: readonly RValue[], follower: Precedence): void {
    const { out } = this;
    this.operand(args[0], operator, "left", operator.precedence);
    out.write(operator.spacing === "tight" ? name : ` ${name} `);
    const indented = operator.spacing === "breakable" && out.wrap(false);
    this.operand(args[1], operator, "right", follower);
    if (indented) out.indent--;
  }

  private arguments(args: readonly RValue[], names: readonly RString[] | null, areFormals: boolean): void {
    const { out } = this;
    let indented = false;
    for (let i = 0; i < args.length; i++) {
      if (i > 0) {
        out.write(", ");
        indented = out.wrap(indented);
      }
      const name = names?.[i];
      if (name) out.write(this.values.tag(name) + (areFormals && args[i] === MISSING_ARG ? "" : " = "));
      // Bare, `a = b` would read as a named argument.
      if (isCallTo(args[i], "=")) this.between("(", args[i], ")");
      else this.values.value(args[i]);
    }
    if (indented) out.indent--;
  }

  /** Writes a call that has syntax of its own, and says whether it had. */
  private syntax(name: string, call: Call): boolean {
    const { out, values } = this;
    const { args } = call;
    switch (name) {
      case "{":
        this.block(args);
        break;
      case "(":
        this.between("(", args[0], ")");
        break;
      case "if":
        this.conditional(args);
        break;
      case "for":
        this.between("for (", args[0], " in ");
        this.between("", args[1], ") ");
        values.value(args[2] ?? NULL);
        break;
      case "while":
        this.between("while (", args[0], ") ");
        values.value(args[1] ?? NULL);
        break;
      case "repeat":
        this.between("repeat ", args[0], "");
        break;
      case "break":
      case "next":
        out.write(name);
        break;
      case "function":
        if (values.source(args[2] ?? NULL)) break;
        out.write("function(");
        this.formals(args[0] ?? NULL);
        this.between(") ", args[1], "");
        break;
      case "[":
      case "[[":
        this.operand(args[0] ?? NULL, SUFFIX, "left", SUFFIX.precedence);
        out.write(name);
        this.arguments(args.slice(1), call.names?.slice(1) ?? null, false);
        out.write(name === "[" ? "]" : "]]");
        break;
      case "$":
      case "@":
        return this.member(name, args);
      default:
        return false;
    }
    return true;
  }

  private member(operator: string, args: readonly RValue[]): boolean {
    if (args.length !== 2) return false;
    const [object, member] = args;
    if (member.type !== "symbol" && (member.type !== "character" || member.length !== 1)) return false;
    this.operand(object, SUFFIX, "left", SUFFIX.precedence);
    this.out.write(operator);
    const name = member.type === "character" ? stringAt(member, 0) : null;
    if (name !== null && isSyntacticName(name)) this.out.write(name);
    else this.values.value(member);
    return true;
  }

  private block(statements: readonly RValue[]): void {
    const { out } = this;
    out.write("{");
    this.braceDepth++;
    out.indent++;
    out.endLine();
    for (const statement of statements) {
      this.values.value(statement);
      out.endLine();
    }
    out.indent--;
    this.braceDepth--;
    out.write("}");
  }

  private conditional([condition, consequent = NULL, alternative]: readonly (RValue | undefined)[]): void {
    const { out, values } = this;
    const spread = this.braceDepth > 0;
    const onOwnLine = spread && !isCallTo(consequent, "{");
    this.between("if (", condition, ") ");
    if (onOwnLine) {
      out.endLine();
      out.indent++;
    }
    values.value(consequent);
    if (onOwnLine) out.indent--;
    if (alternative === undefined) return;
    if (spread) out.endLine();
    this.between(spread ? "else " : " else ", alternative, "");
  }
}
