/** Parses Rd, as "Parsing Rd files" (Murdoch) describes it. It notes each fault and goes on. */
import { MACROS, type MacroSyntax, type Mode, systemMacros, type UserMacros } from "./macros.ts";
import type { RdArgument, RdNode } from "./nodes.ts";
import { ArgumentState, Scanner } from "./scanner.ts";

export interface RdProblem {
  /** GNU R gives up on the file after a `fatal` one. It puts the place of a `space` one after the message. */
  readonly kind: "syntax" | "fatal" | "space";
  readonly message: string;
  readonly offset: number;
}

export interface ParsedRd {
  readonly nodes: readonly RdNode[];
  readonly problems: readonly RdProblem[];
  /** The macros that were given, and those that the file defines. */
  readonly macros: UserMacros;
}

export interface RdOptions {
  readonly macros?: UserMacros;
  /** Read text that is not in sections. */
  readonly fragment?: boolean;
}

const NESTING_LIMIT = 500;
/** How many characters the user macros of one file may expand to. It stops a macro that calls itself. */
const EXPANSION_LIMIT = 200_000;
const LEAF_TAGS = { text: "TEXT", code: "RCODE", verbatim: "VERB", equation: "VERB" } as const;
const MACRO_NAME = /\\[A-Za-z][A-Za-z0-9]*/y;

type Enclosure = "file" | "braces" | "conditional";

class RdParser extends Scanner {
  readonly problems: RdProblem[] = [];
  private itemArity: number | undefined;
  private depth = 0;
  private reportedEnd = false;
  /** Expansions are spliced into the text; these lead back to the places in the file. */
  private expansionEnd = 0;
  private inserted = 0;

  constructor(text: string, readonly macros: UserMacros) {
    super(text);
  }

  private get offset(): number {
    return Math.max(this.at, this.expansionEnd) - this.inserted;
  }

  private report(message: string, offset = this.offset, kind: RdProblem["kind"] = "syntax"): void {
    this.problems.push({ kind, message, offset });
  }

  private giveUp(message: string, offset: number): void {
    this.report(message, offset, "fatal");
    this.at = this.text.length;
    this.reportedEnd = true;
  }

  private leaf(tag: string, text: string, start: number): RdNode {
    return { tag, text, args: [], start, end: this.offset };
  }

  sequence(state: ArgumentState, enclosure: Enclosure, wantsSections: boolean): RdNode[] {
    const nodes: RdNode[] = [];
    const opening = this.offset;
    if (++this.depth > NESTING_LIMIT) this.giveUp(`markup is nested more than ${NESTING_LIMIT} deep`, opening);
    while (this.at < this.text.length) {
      const start = this.offset;
      const directive = this.at === 0 || this.text[this.at - 1] === "\n"
        ? this.match(/#(ifn?def|endif)\b/y)
        : undefined;
      if (directive === "#endif") {
        this.match(/.*\n?/y);
        if (enclosure === "conditional") return this.closed(nodes);
        this.report("unexpected ENDIF '#endif'", start);
      } else if (directive !== undefined) nodes.push(this.conditional(directive, start, state, wantsSections));
      else if (this.endsArgument(state)) {
        this.at++;
        if (enclosure === "braces") return this.closed(nodes);
        this.report("unexpected '}'", start);
      } else {
        const node = this.element(state, wantsSections);
        if (node !== undefined) nodes.push(node);
      }
    }
    if (enclosure !== "file" && !this.reportedEnd) this.reportEnd(state, opening);
    return this.closed(nodes);
  }

  private closed(nodes: RdNode[]): RdNode[] {
    this.depth--;
    return nodes;
  }

  private reportEnd(state: ArgumentState, opening: number): void {
    this.reportedEnd = true;
    if (state.closer === "") return this.report("unexpected END_OF_INPUT, expecting '}'", Math.max(0, opening - 1));
    const quote = state.closer.at(-1);
    this.report(`unexpected end of input in ${quote} quoted string`, state.openedAt - this.inserted, "fatal");
  }

  private element(state: ArgumentState, wantsSections: boolean): RdNode | undefined {
    const start = this.offset;
    if (this.startsComment(state)) return this.leaf("COMMENT", this.match(/.*/y)!, start);
    if (this.startsMacro(state)) return this.macro(this.match(MACRO_NAME)!, start, wantsSections);
    if (state.mode === "text" && this.text[this.at] === "{") {
      return { tag: "LIST", text: "", args: [this.argument("text")], start, end: this.offset };
    }
    return this.leaf(LEAF_TAGS[state.mode], this.run(state), start);
  }

  private conditional(tag: string, start: number, state: ArgumentState, wantsSections: boolean): RdNode {
    const conditionStart = this.offset;
    const platform = this.leaf("TEXT", this.match(/.*\n?/y)!, conditionStart);
    const nodes = this.sequence(state, "conditional", wantsSections);
    const args = [{ ...platform, nodes: [platform] }, { nodes, start: platform.end, end: this.offset }];
    return { tag, text: "", args, start, end: this.offset };
  }

  private argument(mode: Mode): RdArgument {
    const start = this.offset;
    this.at++;
    return { nodes: this.sequence(new ArgumentState(mode), "braces", false), start, end: this.offset };
  }

  private syntaxOf(name: string): MacroSyntax | undefined {
    if (name !== "\\item" || this.itemArity === undefined) return MACROS.get(name);
    return { args: this.itemArity === 0 ? [] : ["text", "text"] };
  }

  private macro(name: string, start: number, wantsSections: boolean): RdNode | undefined {
    if (name === "\\newcommand" || name === "\\renewcommand") return this.definition(name, start);
    if (this.macros.has(name)) return this.expansion(name, start);
    const syntax = this.syntaxOf(name);
    if (syntax === undefined) {
      this.report(`unknown macro '${name}'`, start);
      return this.leaf("UNKNOWN", name, start);
    }
    if (name !== "\\Sexpr" && wantsSections !== (syntax.isSection ?? false)) {
      return void this.report(`unexpected ${syntax.isSection ? "section header" : "macro"} '${name}'`, start);
    }
    const optionStart = this.offset + 1;
    const bracketed = syntax.takesOption ? this.match(/\[[^\]\n]*\]/y) : undefined;
    const option = bracketed === undefined ? undefined : {
      ...this.leaf("TEXT", bracketed.slice(1, -1).replace(/\\([\\%{}])/g, "$1"), optionStart),
      end: this.offset - 1,
    };
    const outerArity = this.itemArity;
    this.itemArity = syntax.itemArity ?? outerArity;
    const args = this.arguments(syntax);
    this.itemArity = outerArity;
    return args && { tag: name, text: "", args, option, start, end: this.offset };
  }

  private arguments(syntax: MacroSyntax): RdArgument[] | undefined {
    const args: RdArgument[] = [];
    for (const mode of syntax.args) {
      if (this.text[this.at] === "{") args.push(this.argument(mode));
      else if (args.length === 0) return this.missingBrace();
      else if (syntax.lastIsOptional) break;
      else {
        this.report("bad markup (extra space?)", this.offset, "space");
        while (args.length < syntax.args.length) args.push({ nodes: [], start: this.offset, end: this.offset });
        break;
      }
    }
    return args;
  }

  private missingBrace(): undefined {
    const start = this.offset;
    const found = this.run(new ArgumentState("text"));
    this.report(`unexpected ${found === "" ? "markup" : `TEXT '${found}'`}, expecting '{'`, start);
  }

  /** An argument of a user's macro, which is kept as it is written. */
  private rawArgument(): string | undefined {
    if (this.text[this.at] !== "{") return this.missingBrace();
    const from = this.at + 1;
    this.argument("equation");
    return this.text.slice(from, this.at - 1);
  }

  private definition(tag: string, start: number): RdNode | undefined {
    const name = this.rawArgument();
    const definition = name === undefined ? undefined : this.rawArgument();
    if (name === undefined || definition === undefined) return undefined;
    this.macros.set(name, definition);
    return { ...this.leaf(tag, definition, start), macro: { name, values: [] } };
  }

  private expansion(name: string, start: number): RdNode | undefined {
    const definition = this.macros.get(name)!;
    const arity = Math.max(0, ...[...definition.matchAll(/#([1-9])/g)].map((found) => Number(found[1])));
    const values: string[] = [];
    while (values.length < arity) {
      const value = this.rawArgument();
      if (value === undefined) return undefined;
      values.push(value);
    }
    const node = { ...this.leaf("USERMACRO", definition, start), macro: { name, values } };
    const expanded = definition.replace(/#([1-9])/g, (_, digit) => values[Number(digit) - 1]);
    if (this.inserted + expanded.length > EXPANSION_LIMIT) {
      return void this.giveUp(`the expansion of macro '${name}' does not end`, start);
    }
    this.text = this.text.slice(0, this.at) + expanded + this.text.slice(this.at);
    this.expansionEnd = Math.max(this.at, this.expansionEnd) + expanded.length;
    this.inserted += expanded.length;
    return node;
  }
}

export function parseRd(text: string, { macros, fragment = false }: RdOptions = {}): ParsedRd {
  const parser = new RdParser(text.endsWith("\n") ? text : `${text}\n`, new Map(macros ?? systemMacros()));
  const nodes = parser.sequence(new ArgumentState("text"), "file", !fragment);
  return { nodes, problems: parser.problems, macros: parser.macros };
}
