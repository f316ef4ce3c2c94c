/** Perl-compatible regular expressions, as the `pcre2pattern` manual page describes them. */
import { ANY, characterNode, NEVER, wordEdges } from "./fragments.ts";
import { bracketedClass, characterEscape, VERTICAL } from "./perl_classes.ts";
import { Scanner } from "./scanner.ts";
import {
  childrenOf,
  combine,
  contains,
  EMPTY,
  type Node,
  PatternError,
  type Reference,
  type Tree,
  type Verb,
  widthOf,
} from "./tree.ts";

const QUANTIFIER = /[*+?]|\{(\d+)(,?)(\d*)\}/y;
const MOST_REPEATS = 65535;
const END_OF_LAST_LINE = "(?=\\n?$)";

const assertion = (source: string): Node => ({ kind: "assertion", source });
const set = (source: string): Node => ({ kind: "set", source });

class PerlParser extends Scanner {
  private readonly groupNames: string[] = [];
  private readonly references: { node: Reference; target: string; offset: number }[] = [];
  /** Goes back at each branch of `(?|...)`. */
  private lastGroup = 0;
  private readonly openGroups: number[] = [];
  private unicode = false;

  /** `flags` holds the letters of the options that are on. */
  constructor(text: string, private flags: string) {
    super(text);
  }

  parse(): Tree {
    for (let found; (found = this.match(/\(\*(UTF8?|UCP|NO_\w+|LF|BSR_UNICODE|LIMIT_\w+=\d+)\)/y));) {
      this.unicode ||= found[1] === "UCP";
    }
    const root = this.createChoice(this.branches());
    if (!this.done) this.fail("unmatched closing parenthesis");
    for (const { node, target, offset } of this.references) {
      node.index = /^\d/.test(target) ? Number(target) : this.groupNames.indexOf(target) + 1 || Infinity;
      if (node.index > this.groupNames.length) throw new PatternError("reference to non-existent subpattern", offset);
    }
    return { root, groupNames: this.groupNames };
  }

  /** `(*THEN)` goes on at the next branch, so a choice with that verb gets a last branch that fails. */
  private createChoice(branches: Node[]): Node {
    const isUnboundThen = (node: Node) => node.kind === "verb" && node.name === "THEN" && node.choice === undefined;
    const choice = combine("choice", branches);
    if (branches.length === 1 || !this.text.includes("(*THEN") || !contains(choice, isUnboundThen)) return choice;
    branches.push(NEVER);
    const bindVerbs = (node: Node) => {
      if (isUnboundThen(node)) Object.assign(node, { choice });
      childrenOf(node).forEach(bindVerbs);
    };
    bindVerbs(choice);
    return choice;
  }

  private has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  private branches(sharingNumbers = false): Node[] {
    const first = this.lastGroup, branches: Node[] = [];
    let highest = first;
    do {
      if (sharingNumbers) this.lastGroup = first;
      const items: Node[] = [];
      while (this.skipIgnored() && !this.sees("|") && !this.sees(")")) this.addItem(items);
      branches.push(combine("sequence", items));
      highest = Math.max(highest, this.lastGroup);
    } while (this.accept("|"));
    this.lastGroup = highest;
    return branches;
  }

  /** Skips comments, and says whether any of the pattern is left. */
  private skipIgnored(): boolean {
    while (this.match(/\(\?#[^)]*\)|\\E/y) || (this.has("x") && this.match(/\s+|#.*/y)));
    return !this.done;
  }

  private addItem(items: Node[]): void {
    const quoted = this.match(/\\Q([^]*?)(?:\\E|$)/y);
    if (quoted) { for (const character of quoted[1]) items.push(this.character(character.codePointAt(0)!)); }
    else if (this.match(QUANTIFIER)) this.fail("quantifier does not follow a repeatable item", 1);
    else if (this.accept("^")) return void items.push(assertion(this.has("m") ? `(?:^|(?<=\\n)(?=${ANY}))` : "^"));
    else if (this.accept("$")) return void items.push(assertion(this.has("m") ? "(?![^\\n])" : END_OF_LAST_LINE));
    else items.push(this.atom());
    if (this.skipIgnored() && items.length > 0) items.push(this.repeated(items.pop()!));
  }

  private repeated(item: Node): Node {
    const found = this.match(QUANTIFIER);
    if (found === null) return item;
    const [operator, low, comma, high] = found;
    const min = low ? Number(low) : +(operator === "+");
    const max = operator === "?" ? 1 : low && !comma ? min : high ? Number(high) : Infinity;
    if (Math.max(min, Number(high ?? 0)) > MOST_REPEATS) this.fail("number too big in {} quantifier", 1);
    if (min > max) this.fail("numbers out of order in {} quantifier", 1);
    if (this.accept("+")) return { kind: "atomic", item: { kind: "repeat", item, min, max, lazy: false } };
    return { kind: "repeat", item, min, max, lazy: this.accept("?") !== this.has("U") };
  }

  private character(code: number): Node {
    return characterNode(code, this.has("i"));
  }

  private atom(): Node {
    if (this.accept("[[:<:]]")) return assertion(wordEdges("\\w").start);
    if (this.accept("[[:>:]]")) return assertion(wordEdges("\\w").end);
    if (this.accept("[")) return bracketedClass(this, this.unicode, this.has("i"));
    if (this.accept(".")) return set(this.has("s") ? ANY : "[^\\n]");
    if (this.accept("(?")) return this.extension();
    if (this.match(/\(\*(?=[A-Z:])/y)) return this.verb();
    if (this.accept("(")) return this.has("n") ? this.body() : this.capture("");
    return this.accept("\\") ? this.escape() : this.character(this.nextCode());
  }

  /** The branches up to the closing parenthesis. Options set inside end there. */
  private closedBranches(flags = this.flags, sharingNumbers = false): Node[] {
    const outer = this.flags;
    this.flags = flags;
    const branches = this.branches(sharingNumbers);
    if (!this.accept(")")) this.fail("missing closing parenthesis");
    this.flags = outer;
    return branches;
  }

  private body(flags = this.flags): Node {
    return this.createChoice(this.closedBranches(flags));
  }

  private capture(name: string): Node {
    const index = ++this.lastGroup, namesake = name ? this.groupNames.indexOf(name) + 1 : 0;
    if (namesake > 0 && namesake !== index && !this.has("J")) {
      this.fail("two named subpatterns have the same name (PCRE2_DUPNAMES not set)");
    }
    this.groupNames[index - 1] ||= name;
    this.openGroups.push(index);
    const item = this.body();
    this.openGroups.pop();
    return { kind: "group", index, item };
  }

  /** `target` is a name, a number, or a signed number that counts groups from here. */
  private reference(kind: Reference["kind"], target: string, back = 1): Node {
    if (/^[-+]/.test(target)) target = String(this.lastGroup + Number(target) + +(target[0] === "-"));
    const node = { kind, index: 0, ignoreCase: this.has("i") };
    this.references.push({ node, target, offset: this.offset - back });
    return node;
  }

  private extension(): Node {
    let found;
    if (this.sees("=") || this.sees("!") || this.sees("<=") || this.sees("<!")) return this.lookaround();
    if (this.accept(">")) return { kind: "atomic", item: this.body() };
    if (this.accept("|")) return this.createChoice(this.closedBranches(this.flags, true));
    if (this.accept("(")) return this.condition();
    if ((found = this.match(/P?<([A-Za-z_]\w*)>|'([A-Za-z_]\w*)'/y))) return this.capture(found[1] ?? found[2]);
    if ((found = this.match(/P=(\w+)\)/y))) return this.reference("backreference", found[1]);
    if ((found = this.match(/(?:R|([-+]?\d+)|(?:&|P>)(\w+))\)/y))) {
      return this.reference("call", found[1] ?? found[2] ?? "0");
    }
    if (this.match(/P?<\w*/y)) this.fail("syntax error in subpattern name (missing terminator?)");
    const [, reset, on, off] = this.match(/(\^?)([imnsxJU]*)(?:-([imnsxJU]*))?/y)!;
    const flags = [...(reset ? "" : this.flags) + on].filter((flag) => !off?.includes(flag)).join("");
    if (this.accept(":")) return this.body(flags);
    if (this.done) this.fail("missing closing parenthesis");
    if (!this.accept(")")) this.fail("unrecognized character after (? or (?-");
    this.flags = flags;
    return EMPTY;
  }

  private lookaround(): Node {
    const start = this.offset - 2, behind = this.accept("<"), negated = this.nextCode() === 33;
    const branches = this.closedBranches();
    if (behind && branches.map(widthOf).some(([min, max]) => min !== max)) {
      throw new PatternError("lookbehind assertion is not fixed length", start);
    }
    return { kind: "look", behind, negated, item: combine("choice", branches) };
  }

  private conditionTest(): Node {
    let found;
    if (this.match(/\?(?=<?[=!])/y)) return this.lookaround();
    if (this.accept("DEFINE)")) return NEVER;
    if ((found = this.match(/R(?:&(\w+)|(\d*))\)/y))) return this.reference("isCalled", found[1] || found[2] || "0");
    if ((found = this.match(/[<']?([-+]?\w+)[>']?\)/y))) return this.reference("hasMatched", found[1]);
    return this.fail("assertion expected after (?( or (?(?C)");
  }

  private condition(): Node {
    const test = this.conditionTest(), [yes, no = EMPTY, ...more] = this.closedBranches();
    if (more.length > 0) this.fail("conditional subpattern contains more than two branches");
    return { kind: "condition", items: [test, yes, no] };
  }

  private verb(): Node {
    if (this.match(/F(AIL)?\)/y)) return NEVER;
    const found = this.match(/(SKIP|PRUNE|COMMIT|ACCEPT|THEN|MARK|(?=:))(?::([^)]*))?\)/y);
    if (found?.[1] === "ACCEPT") return { kind: "verb", name: "ACCEPT", openGroups: [...this.openGroups] };
    if (found) return { kind: "verb", name: (found[1] || "MARK") as Verb, label: found[2] || undefined };
    const name = this.match(/\w*/y)![0], known = /^(CR|CRLF|ANY|ANYCRLF|BSR_ANYCRLF)$/.test(name);
    return this.fail(known ? `(*${name}) is not implemented in rinst` : "(*VERB) not recognized or malformed");
  }

  private escape(): Node {
    let found;
    if ((found = this.match(/g[<']([-+]?\w+)[>']/y))) return this.reference("call", found[1]);
    if ((found = this.match(/g(-?\d+)|[gk][{<'](-?\w+)[}>']/y))) {
      return this.reference("backreference", found[1] ?? found[2]);
    }
    if ((found = this.match(/[1-9]\d*/y))) {
      const number = Number(found[0]);
      if (number < 10 || number <= this.lastGroup || found[0] >= "8") return this.reference("backreference", found[0]);
      this.offset -= found[0].length;
    }
    if ((found = this.match(/[AbBCGKRXzZ]|N(?!\{U)/y))) return this.specialEscape(found[0]);
    const meaning = characterEscape(this, this.unicode);
    return typeof meaning === "string" ? set(meaning) : this.character(meaning);
  }

  private specialEscape(letter: string): Node {
    const { start, end } = wordEdges("«word»");
    switch (letter) {
      case "b":
      case "B":
        return assertion(this.unicode ? `(?${letter === "b" ? ":" : "!"}${start}|${end})` : `\\${letter}`);
      case "C":
      case "N":
        return set(letter === "C" ? ANY : "[^\\n]");
      case "G":
      case "K":
        return { kind: "verb", name: letter === "K" ? "KEEP" : "SEARCH_START" };
      case "R":
      case "X": {
        const marks: Node = { kind: "repeat", item: set("[\\p{M}\\u200d]"), min: 0, max: Infinity, lazy: false };
        const other = letter === "R" ? set(`[${VERTICAL}]`) : combine("sequence", [set(ANY), marks]);
        const lineEnd = combine("sequence", [this.character(13), this.character(10)]);
        return { kind: "atomic", item: combine("choice", [lineEnd, other]) };
      }
      default:
        return assertion(letter === "A" ? "^" : letter === "z" ? "$" : END_OF_LAST_LINE);
    }
  }
}

export function parsePerl(pattern: string, ignoreCase: boolean): Tree {
  return new PerlParser(pattern, ignoreCase ? "i" : "").parse();
}
