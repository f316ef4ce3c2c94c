/** A help page as plain text. */
import { expandTabs } from "../syntax/positions.ts";
import { renderCode } from "./code.ts";
import { childrenOf, plainText, type RdNode, selectBranch } from "./nodes.ts";
import { listSections } from "./sections.ts";
import { TextLayout } from "./text_layout.ts";

export interface TextOptions {
  readonly width: number;
  readonly minIndent: number;
  readonly extraIndent: number;
  readonly sectionIndent: number;
  readonly sectionExtra: number;
  readonly itemBullet: string;
  readonly enumFormat: (n: number) => string;
  readonly showURLs: boolean;
  readonly codeQuote: boolean;
  readonly underlineTitles: boolean;
  readonly fancyQuotes: boolean;
}

const QUOTED = /^\\(code|command|env|file|kbd|option|pkg|samp)$/;

export class TextRenderer {
  private readonly page: TextLayout;

  constructor(private readonly options: TextOptions) {
    this.page = new TextLayout(0.9 * options.width);
  }

  private quote(text: string, marks = "‘’"): string {
    if (!this.options.fancyQuotes) marks = marks === "‘’" ? "''" : '""';
    return marks[0] + text + marks[1];
  }

  inline(nodes: readonly RdNode[]): string {
    return nodes.map((node) => {
      const { tag } = node, inner = (index = 0) => this.inline(childrenOf(node, index));
      if (tag === "TEXT") return node.text.replace(/-{2,3}/g, "-");
      if (QUOTED.test(tag)) {
        const code = tag === "\\code" ? this.code(childrenOf(node)) : plainText([node]);
        return this.options.codeQuote ? this.quote(code) : code;
      }
      switch (tag) {
        case "\\emph":
          return `_${inner()}_`;
        case "\\var":
          return `<${inner()}>`;
        case "\\bold":
        case "\\strong":
          return `*${inner()}*`;
        case "\\sQuote":
          return this.quote(inner());
        case "\\dQuote":
          return this.quote(inner(), "“”");
        case "\\url":
          return `<${inner().trim()}>`;
        case "\\email":
          return `<mailto:${inner().trim()}>`;
        case "\\href":
          return inner(1) + (this.options.showURLs ? ` (<${inner().trim()}>)` : "");
        case "\\eqn":
        case "\\deqn":
          return inner(node.args.length - 1).replace(/\\l?dots\b/g, "...").replace(/\\([A-Za-z]+)/g, symbolInEquation);
        case "\\figure":
          return node.args.length > 1 && !inner(1).startsWith("options: ") ? inner(1) : "";
        case "\\if":
        case "\\ifelse":
          return this.inline(selectBranch(node, "text"));
        case "\\enc":
          return inner();
        case "\\cr":
          return " ";
        default:
          return node.args.length > 0 ? inner() : tag === "UNKNOWN" ? node.text : plainText([node]);
      }
    }).join("");
  }

  private code(nodes: readonly RdNode[]): string {
    const renderMarkup = (node: RdNode) => node.tag === "\\var" ? this.inline([node]) : undefined;
    return renderCode(nodes, { name: "text", escape: String, renderMarkup });
  }

  private plainHeading(nodes: readonly RdNode[]): string {
    return new TextRenderer({ ...this.options, fancyQuotes: false }).inline(nodes);
  }

  private heading(title: string): string {
    return this.options.underlineTitles ? title.replace(/[\p{L}\p{N}]/gu, "_\b$&") : title;
  }

  private blocks(nodes: readonly RdNode[], list?: string): void {
    const { page, options } = this;
    let count = 0;
    for (const [i, node] of nodes.entries()) {
      const nested = Math.max(options.minIndent, page.indent + options.extraIndent);
      if (node.tag === "TEXT" && /^[ \t]*\n$/.test(node.text) && nodes[i - 1]?.text.endsWith("\n")) page.blankLine();
      else if (node.tag === "\\cr") page.flush();
      else if (node.tag === "\\item" && node.args.length === 0) {
        const label = list === "\\enumerate" ? options.enumFormat(++count) : options.itemBullet;
        page.startItem(label.padStart(page.indent));
      } else if (node.tag === "\\item") this.item(node, list === "\\describe", nested);
      else if (node.tag === "\\itemize" || node.tag === "\\enumerate") {
        page.indented(nested, () => this.blocks(childrenOf(node), node.tag));
        page.blankLine();
      } else if (node.tag === "\\describe") {
        page.blankLine();
        this.blocks(childrenOf(node), node.tag);
        page.blankLine();
      } else if (node.tag === "\\if" || node.tag === "\\ifelse") this.blocks(selectBranch(node, "text"), list);
      else if (node.tag === "LIST") this.blocks(childrenOf(node), list);
      else if (!this.display(node)) page.add(this.inline([node]));
    }
  }

  private item(node: RdNode, isDescription: boolean, indent: number): void {
    const label = this.inline(childrenOf(node)).replace(/\s+/g, " "), { page } = this;
    page.startItem(isDescription ? " ".repeat(page.indent) : `${label}: `.padStart(indent));
    page.indented(indent, () => {
      if (isDescription) page.add(`${label} `);
      this.blocks(childrenOf(node, 1));
    });
  }

  /** Shows a node that stands on lines of its own, if it is one. */
  private display(node: RdNode): boolean {
    const { page, options } = this;
    if (!/^\\(preformatted|deqn|tabular|subsection)$/.test(node.tag)) return false;
    if (node.tag === "\\preformatted") page.flush();
    else page.blankLine();
    if (node.tag === "\\preformatted") page.verbatim(plainText([node]).split("\n").map(expandTabs).join("\n"));
    else if (node.tag === "\\deqn") {
      const width = Math.floor(0.9 * options.width), equation = this.inline([node]).trim().replace(/\s+/g, " ");
      const centred = equation.padStart((width - page.indent + equation.length) >> 1).padEnd(width - page.indent);
      page.verbatim(`${centred}\n`);
    } else if (node.tag === "\\tabular") page.verbatim(`${this.table(node).join("\n")}\n `);
    else {this.section(
        this.plainHeading(childrenOf(node)),
        childrenOf(node, 1),
        page.indent - options.sectionIndent + options.sectionExtra,
      );}
    return true;
  }

  private table(node: RdNode): string[] {
    const format = plainText(childrenOf(node)), rows = [[""]];
    for (const cell of childrenOf(node, 1)) {
      const row = rows.at(-1)!;
      if (cell.tag === "\\cr") rows.push([""]);
      else if (cell.tag === "\\tab") row.push("");
      else row[row.length - 1] += this.inline([cell]);
    }
    const cells = rows.map((row) => row.map((cell) => cell.trim().replace(/\s+/g, " ")));
    if (cells.at(-1)!.join("") === "") cells.pop();
    return cells.map((row) =>
      " " + [...format].map((alignment, i) => {
        const width = Math.max(...cells.map((other) => other[i]?.length ?? 0)), cell = row[i] ?? "";
        const start = alignment === "r" ? width : alignment === "c" ? (width + cell.length) >> 1 : 0;
        return ` ${cell.padStart(start).padEnd(width)} `;
      }).join("")
    );
  }

  private section(title: string, nodes: readonly RdNode[], margin: number, isCode = false): void {
    const { page } = this;
    page.blankLine();
    page.lines.push(`${" ".repeat(margin)}${this.heading(title.trim().replace(/\s+/g, " "))}:`, "");
    page.indented(margin + this.options.sectionIndent, () => {
      if (!isCode) return this.blocks(nodes);
      page.verbatim(
        `${this.code(nodes).replace(/^\s*\n/, "").replace(/\n\s*$/, "")}\n`.split("\n").map(expandTabs).join("\n"),
      );
    });
    page.blankLine();
  }

  fragment(nodes: readonly RdNode[]): string[] {
    this.blocks(nodes);
    this.page.flush();
    return this.page.lines;
  }

  wholePage(nodes: readonly RdNode[], packageName: string): string[] {
    const { page, options } = this, sections = (tag: string) => nodes.filter((node) => node.tag === tag);
    if (packageName !== "") {
      const [name, middle, right] = [plainText(sections("\\name")), `package:${packageName}`, "R Documentation"];
      const gap = " ".repeat(
        Math.max(1, (Math.floor(0.9 * options.width) - name.length - middle.length - right.length) >> 1),
      );
      page.lines.push(name + gap + middle + gap + right, "");
    }
    const title = new TextLayout(0.9 * options.width);
    title.add(this.plainHeading(childrenOf(sections("\\title")[0])));
    title.flush();
    page.lines.push(...title.lines.map((line) => this.heading(line)));
    for (const { title, nodes: contents, isCode } of listSections(nodes)) {
      this.section(typeof title === "string" ? title : this.plainHeading(title), contents, 0, isCode);
    }
    return page.lines;
  }
}

const NAMED_SYMBOLS = new Set(
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi
   omega sum prod sqrt`.split(/\s+/),
);
const SIGNS = new Map([["le", "<="], ["ge", ">="], ["infty", "Inf"], ["bold", ""], ["strong", ""], ["emph", ""], [
  "var",
  "",
]]);

function symbolInEquation(whole: string, name: string): string {
  return NAMED_SYMBOLS.has(name.toLowerCase()) ? name : SIGNS.get(name) ?? whole;
}
