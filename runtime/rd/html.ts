/** The sections of a help page as HTML. */
import { renderCode } from "./code.ts";
import { childrenOf, isBlank, isText, plainText, type RdNode, selectBranch } from "./nodes.ts";
import { getLinkTarget, type Section } from "./sections.ts";

export interface HtmlOptions {
  /** Returns the URL of a help topic, or `undefined` for no link. */
  readonly resolveLink: (topic: string, packageName: string | undefined) => string | undefined;
  readonly figureDirectory: string;
  /** Whether equations are left as LaTeX for KaTeX or MathJax. */
  readonly typesetsMath: boolean;
  /** Whether headings get an `id`, for a table of contents. */
  readonly hasAnchors: boolean;
  /** What precedes the name of an argument in its `id`. */
  readonly argumentIdPrefix: string;
  /** Whether the examples become a knitr chunk. */
  readonly knitsExamples: boolean;
}

const span = (className: string) => [`<span class="${className}">`, "</span>"] as const;
const element = (name: string) => [`<${name}>`, `</${name}>`] as const;
const INLINE_WRAPPERS: Record<string, readonly [string, string]> = {
  "\\abbr": element("abbr"),
  "\\acronym": ['<abbr><span class="acronym">', "</span></abbr>"],
  "\\bold": element("b"),
  "\\cite": element("cite"),
  "\\dfn": element("dfn"),
  "\\dQuote": ["&ldquo;", "&rdquo;"],
  "\\emph": element("em"),
  "\\kbd": element("kbd"),
  "\\sQuote": ["&lsquo;", "&rsquo;"],
  "\\strong": element("strong"),
  "\\var": element("var"),
};
const CODE_WRAPPERS: Record<string, readonly [string, string]> = {
  "\\code": element("code"),
  "\\command": element("code"),
  "\\env": span("env"),
  "\\file": ['&lsquo;<span class="file">', "</span>&rsquo;"],
  "\\option": span("option"),
  "\\pkg": span("pkg"),
  "\\samp": ['&lsquo;<span class="samp">&#8288;', "&#8288;</span>&rsquo;"],
  "\\verb": ['<code style="white-space: pre;">&#8288;', "&#8288;</code>"],
};
const LIGATURES = new Map([
  ["---", "&mdash;"],
  ["--", "&ndash;"],
  ["``", "&ldquo;"],
  ["''", "&rdquo;"],
  ['"', "&quot;"],
]);
const ALIGNMENTS: Record<string, string> = { l: "left", c: "center", r: "right" };

function escapeText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function escapeAttribute(text: string): string {
  return escapeText(text).replaceAll('"', "&quot;");
}

export class HtmlRenderer {
  /** The `id` and the HTML of each heading that was rendered. */
  readonly headings: { id: string; title: string }[] = [];
  private output = "";
  private isInParagraph = false;
  private headingLevel = 3;
  private listDepth = 0;

  constructor(private readonly options: HtmlOptions) {}

  private renderLink(node: RdNode, label: string): string {
    const { topic, packageName } = getLinkTarget(node), url = this.options.resolveLink(topic, packageName);
    return url === undefined ? label : `<a href="${escapeAttribute(url)}">${label}</a>`;
  }

  private renderCode(nodes: readonly RdNode[]): string {
    const renderMarkup = (node: RdNode) => {
      if (/^\\link/.test(node.tag)) return this.renderLink(node, this.renderCode(childrenOf(node)));
      return /^\\(var|out|href|url|emph|bold|strong)$/.test(node.tag) ? this.renderInline([node]) : undefined;
    };
    return renderCode(nodes, { name: "html", escape: escapeText, renderMarkup });
  }

  private renderEquation(node: RdNode): string {
    return this.options.typesetsMath
      ? `<code class="reqn">${escapeText(plainText(childrenOf(node)))}</code>`
      : `<i>${escapeText(plainText(childrenOf(node, node.args.length - 1)))}</i>`;
  }

  private renderFigure(node: RdNode): string {
    const file = escapeAttribute(plainText(childrenOf(node))), detail = plainText(childrenOf(node, 1));
    const attributes = /^options: +(.*)/s.exec(detail)?.[1];
    const alternative = /\balt *=/.test(attributes ?? "")
      ? []
      : `alt="${attributes || !detail ? file : escapeAttribute(detail)}"`;
    return `<img src="${this.options.figureDirectory}${file}" ${[attributes ?? [], alternative].flat().join(" ")}>`;
  }

  renderInline(nodes: readonly RdNode[]): string {
    return nodes.map((node, index) => {
      const { tag } = node, renderArgument = (position = 0) => this.renderInline(childrenOf(node, position));
      if (tag in INLINE_WRAPPERS) return INLINE_WRAPPERS[tag].join(renderArgument());
      if (tag in CODE_WRAPPERS) return CODE_WRAPPERS[tag].join(this.renderCode(childrenOf(node)));
      const address = () => escapeAttribute(plainText(childrenOf(node)).replaceAll("\n", "").trim());
      switch (tag) {
        case "TEXT":
          return escapeText(nodes[index - 1]?.text.endsWith("\n") ? node.text.replace(/^[ \t]+/, "") : node.text)
            .replace(/---?|``|''|"/g, (ligature) => LIGATURES.get(ligature)!)
            .replace(/`([^']+)'/g, "&lsquo;$1&rsquo;");
        case "\\R":
          return '<span class="rlang"><b>R</b></span>';
        case "\\cr":
          return "<br>";
        case "\\url":
          return `<a href="${address()}">${address()}</a>`;
        case "\\email":
          return `<a href="mailto:${address()}">${address()}</a>`;
        case "\\href":
          return `<a href="${address()}">${renderArgument(1)}</a>`;
        case "\\link":
        case "\\linkS4class":
          return this.renderLink(node, renderArgument());
        case "\\eqn":
          return this.renderEquation(node);
        case "\\figure":
          return this.renderFigure(node);
        case "\\out":
          return plainText([node]);
        case "\\if":
        case "\\ifelse":
          return this.renderInline(selectBranch(node, "html"));
        default:
          return node.args.length > 0
            ? renderArgument()
            : escapeText(tag === "UNKNOWN" ? node.text : plainText([node]));
      }
    }).join("");
  }

  private closeParagraph(suffix = "\n"): void {
    if (this.isInParagraph) this.output += `</p>${suffix}`;
    this.isInParagraph = false;
  }

  private writeInline(html: string, opensParagraph: boolean): void {
    if (opensParagraph && !this.isInParagraph) this.output += "<p>";
    this.isInParagraph ||= opensParagraph;
    this.output += html;
  }

  private writeTable(node: RdNode): void {
    const format = plainText(childrenOf(node)), rows: RdNode[][][] = [[[]]];
    for (const child of childrenOf(node, 1)) {
      if (child.tag === "\\cr") rows.push([[]]);
      else if (child.tag === "\\tab") rows.at(-1)!.push([]);
      else rows.at(-1)!.at(-1)!.push(child);
    }
    if (rows.length > 1 && rows.at(-1)!.flat().every(isBlank)) rows.pop();
    const renderCell = (cell: RdNode[], column: number) => {
      const contents = cell.map((child) => this.renderInline([child])).join("");
      return `<td style="text-align: ${ALIGNMENTS[format[column]] ?? "left"};">${contents}</td>`;
    };
    this.output += `\n<table>\n${
      rows.map((row) => `<tr>\n ${row.map(renderCell).join("")}\n</tr>\n`).join("")
    }\n</table>\n`;
  }

  private writeList({ tag, args: [{ nodes }] }: RdNode): void {
    const name = tag === "\\itemize" ? "ul" : tag === "\\enumerate" ? "ol" : "dl";
    this.output += `\n<${name}>\n`;
    this.listDepth++;
    this.writeBlocks(nodes, name);
    this.listDepth--;
    this.closeParagraph();
    if (name !== "dl" && nodes.some((node) => node.tag === "\\item")) this.output += "</li>";
    this.output += `</${name}>\n`;
  }

  private writeDefinition(node: RdNode, context: string): void {
    const label = childrenOf(node);
    if (context === "dl") this.output += `<dt>${this.renderInline(label)}</dt><dd>`;
    else {
      const names = label.every((child) => child.args.length === 0)
        ? plainText(label).split(",").map((name) => escapeAttribute(name.trim()))
        : undefined;
      const term = names?.map((name) =>
        `<code${context === "arguments" ? ` id="${this.options.argumentIdPrefix}${name}"` : ""}>${name}</code>`
      ).join(", ") ??
        (label.length === 1 && label[0].tag === "\\code"
          ? this.renderInline(label)
          : `<code>${this.renderInline(label)}</code>`);
      this.output += `<tr><td>${term}</td>\n<td>\n`;
    }
    this.writeBlocks(childrenOf(node, 1));
    this.closeParagraph();
    this.output += context === "dl" ? "</dd>\n" : "</td></tr>\n";
  }

  /** Writes `node` if it stands outside paragraphs, and returns whether it does. */
  private tryWriteDisplay(node: RdNode): boolean {
    if (!/^\\(itemize|enumerate|describe|deqn|preformatted|tabular|subsection)$/.test(node.tag)) return false;
    this.closeParagraph(this.listDepth > 0 && /(ize|ate|ibe)$/.test(node.tag) ? "" : "\n");
    if (node.tag === "\\deqn") this.output += `<p style="text-align: center;">${this.renderEquation(node)}\n</p>\n`;
    else if (node.tag === "\\preformatted") this.output += `<pre>${this.renderCode(childrenOf(node))}</pre>`;
    else if (node.tag === "\\tabular") this.writeTable(node);
    else if (node.tag === "\\subsection") {
      this.headingLevel++;
      this.writeSection({ name: "section", title: childrenOf(node), nodes: childrenOf(node, 1), isCode: false });
      this.headingLevel--;
    } else this.writeList(node);
    return true;
  }

  /** `context` is the list element or the section that gives `\item` its meaning. */
  private writeBlocks(nodes: readonly RdNode[], context = ""): void {
    let itemCount = 0, isInTable = false, skipsBlanks = context !== "";
    for (const [index, node] of nodes.entries()) {
      if (isBlank(node) && (skipsBlanks || !isText(node))) continue;
      const isDefinition = node.tag === "\\item" && node.args.length === 2;
      if (isInTable && !isDefinition) this.output += "</table>\n";
      skipsBlanks = isDefinition;
      const isAtLineStart = index === 0 ? false : nodes[index - 1].text.endsWith("\n");
      if (node.tag === "\\item") {
        this.closeParagraph();
        if (!isDefinition) this.output += itemCount++ > 0 ? "</li>\n<li>" : "<li>";
        else {
          if (context !== "dl" && !isInTable) this.output += '<table role = "presentation">\n';
          this.writeDefinition(node, context);
        }
      } else if (node.tag === "TEXT") {
        const text = isAtLineStart ? node.text.replace(/^[ \t]+/, "") : node.text;
        if (isAtLineStart && text === "\n") this.closeParagraph();
        else this.writeInline(this.renderInline([{ ...node, text }]), !isBlank(node));
      } else if (node.tag === "\\if" || node.tag === "\\ifelse") this.writeBlocks(selectBranch(node, "html"));
      else if (node.tag === "LIST") this.writeBlocks(childrenOf(node));
      else if (!this.tryWriteDisplay(node)) this.writeInline(this.renderInline([node]), node.tag !== "\\out");
      isInTable = isDefinition && context !== "dl";
    }
    if (isInTable) this.output += "</table>\n";
  }

  private writeSection({ name, title, nodes, isCode }: Section): void {
    const heading = typeof title === "string" ? title : this.renderInline(title), level = this.headingLevel;
    const id = typeof title === "string" ? `_sec_${name}` : plainText(title).trim().replace(/[^\p{L}\p{N}_.]+/gu, "-");
    this.headings.push({ id, title: heading });
    this.output += `\n\n<h${level}${this.options.hasAnchors ? ` id='${id}'` : ""}>${heading}</h${level}>\n\n`;
    const contents = nodes[0]?.text === "\n" ? nodes.slice(1) : nodes;
    if (name === "examples" && this.options.knitsExamples) {
      this.output += `<!--begin.rcode\n${renderCode(contents, { name: "html", escape: String })}\nend.rcode-->\n`;
    } else if (isCode) this.output += `<pre><code class='language-R'>${this.renderCode(contents)}</code></pre>\n`;
    else {
      this.writeBlocks(nodes, name);
      this.closeParagraph();
    }
  }

  renderSections(sections: readonly Section[]): string {
    for (const section of sections) this.writeSection(section);
    return this.output;
  }

  renderFragment(nodes: readonly RdNode[]): string {
    this.writeBlocks(nodes);
    return this.output;
  }
}
