/** POSIX extended regular expressions, with the extensions and messages of R's default engine. */
import { ANY, characterNode, escaped, FIRST_START, namedClass, setNode, shorthandClass } from "./fragments.ts";
import { wordEdges } from "./fragments.ts";
import { CONTROL_ESCAPES, Scanner } from "./scanner.ts";
import { combine, EMPTY, type Node, type Tree } from "./tree.ts";

const MOST_REPEATS = 255;

class PosixParser extends Scanner {
  groupCount = 0;
  highestReference = 0;
  private depth = 0;

  /** `flags` holds those of `i`, `n` and `U` that are on. */
  constructor(text: string, private flags: string) {
    super(text);
  }

  choice(): Node {
    const branches = [this.sequence()];
    while (this.accept("|")) branches.push(this.sequence());
    return combine("choice", branches);
  }

  private sequence(): Node {
    const items: Node[] = [];
    while (!this.done && !this.sees("|") && !(this.depth > 0 && this.sees(")"))) items.push(this.repeated(this.atom()));
    return combine("sequence", items);
  }

  private repeated(item: Node): Node {
    for (let found; (found = this.match(/[*+?{]/y));) {
      const operator = found[0];
      const [min, max] = operator === "{" ? this.bounds() : [+(operator === "+"), operator === "?" ? 1 : Infinity];
      if (this.sees("*") || this.sees("+")) this.fail("Invalid use of repetition operators");
      item = { kind: "repeat", item, min, max, lazy: this.accept("?") !== this.flags.includes("U") };
    }
    return item;
  }

  private bounds(): [number, number] {
    const [all, low, comma, high] = this.match(/(\d*)(,?)(\d*)/y)!;
    if (this.done) this.fail("Missing '}'");
    if (this.match(/[-+#~]/y)) this.fail("Approximate matching bounds are not implemented in rinst");
    const min = Number(low), max = !comma ? min : high ? Number(high) : Infinity;
    if (!this.accept("}") || all === "" || min > max || Math.max(min, Number(high)) > MOST_REPEATS) {
      this.fail("Invalid contents of {}");
    }
    return [min, max];
  }

  private atom(): Node {
    const byLine = this.flags.includes("n");
    if ("*+?{".includes(this.text[this.offset])) return EMPTY;
    if (this.accept("(")) return this.group();
    if (this.accept("[")) return this.bracket();
    if (this.accept(".")) return { kind: "set", source: byLine ? "[^\\n]" : ANY };
    if (this.accept("^")) return { kind: "assertion", source: byLine ? `(?:${FIRST_START}|(?<=\\n))` : FIRST_START };
    if (this.accept("$")) return { kind: "assertion", source: byLine ? "(?![^\\n])" : "$" };
    return this.accept("\\") ? this.escape() : this.character(this.nextCode());
  }

  private character(code: number): Node {
    return characterNode(code, this.flags.includes("i"));
  }

  private group(): Node {
    if (!this.accept("?")) {
      const index = ++this.groupCount;
      return { kind: "group", index, item: this.groupBody() };
    }
    if (this.match(/#[^)]*\)/y)) return EMPTY;
    const [, on, off, ending] = this.match(/([inrU]*)(?:-([inrU]*))?([:)])/y) ?? this.fail("Invalid regexp");
    const outer = this.flags;
    this.flags = [...outer + on].filter((flag) => !off?.includes(flag)).join("");
    const item = ending === ":" ? this.groupBody() : this.choice();
    this.flags = outer;
    return item;
  }

  private groupBody(): Node {
    this.depth++;
    const item = this.choice();
    if (!this.accept(")")) this.fail("Missing ')'");
    this.depth--;
    return item;
  }

  private escape(): Node {
    if (this.done) this.fail("Trailing backslash");
    const quoted = this.match(/Q([^]*?)(?:\\E|$)/y);
    if (quoted) return combine("sequence", Array.from(quoted[1], (c) => this.character(c.codePointAt(0)!)));
    const hex = this.match(/x(?:\{([0-9a-f]{0,5})\}|([0-9a-f]{0,2}))/iy);
    if (hex?.[0][0] === "x") return this.character(parseInt(hex[1] || hex[2] || "0", 16));
    if (hex) this.offset -= hex[0].length;
    const code = this.nextCode(), letter = String.fromCodePoint(code);
    const shorthand = shorthandClass(letter, true);
    if (shorthand) return { kind: "set", source: shorthand };
    if (letter >= "1" && letter <= "9") {
      this.highestReference = Math.max(this.highestReference, Number(letter));
      return { kind: "backreference", index: Number(letter) };
    }
    // Both ends of the text count as boundaries, whatever is beside them.
    const { start, end } = wordEdges("«word»"), boundary = `^|$|${start}|${end}`;
    const source = { "<": start, ">": end, b: `(?:${boundary})`, B: `(?!${boundary})` }[letter];
    return source ? { kind: "assertion", source } : this.character(CONTROL_ESCAPES[letter] ?? code);
  }

  /** A backslash is an ordinary character here. */
  private bracket(): Node {
    const negated = this.accept("^");
    let members = "";
    do {
      if (this.done) this.fail("Missing ']'");
      members += this.bracketItem(members === "");
    } while (!this.accept("]"));
    return setNode(members, negated, this.flags.includes("i"));
  }

  private bracketItem(isFirst: boolean): string {
    if (this.sees("[.") || this.sees("[=")) this.fail("Unknown collating element");
    if (this.accept("[:")) {
      const name = this.match(/(\w*):\]/y)?.[1] ?? "";
      const source = name === "word" || name === "ascii" ? undefined : namedClass(name, true);
      return source ?? this.fail("Unknown character class name");
    }
    const first = this.nextCode();
    if (this.match(/-(?=[^\]])/y)) {
      const last = this.nextCode();
      if (last < first) this.fail("Invalid character range");
      return `${escaped(first)}-${escaped(last)}`;
    }
    if (first === 45 && !isFirst && !this.done && !this.sees("]")) this.fail("Invalid character range");
    return escaped(first);
  }
}

export function parsePosix(pattern: string, ignoreCase: boolean): Tree {
  const parser = new PosixParser(pattern, ignoreCase ? "i" : "");
  const root = parser.choice();
  if (parser.highestReference > parser.groupCount) parser.fail("Invalid back reference");
  return { root, groupNames: Array(parser.groupCount).fill("") };
}
