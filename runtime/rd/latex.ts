/** A help page as LaTeX that uses the macros of R's `Rd.sty`. */
import { renderCode } from "./code.ts";
import { childrenOf, isBlank, plainText, type RdNode, selectBranch } from "./nodes.ts";
import { getLinkTarget, getTitleNodes, listMetadata, listSections, type Section } from "./sections.ts";

const ESCAPES = new Map([["\\", "\\bsl{}"], ["^", "\\textasciicircum{}"], ["~", "\\textasciitilde{}"]]);
const LABEL_NAMES = new Map(Object.entries({
  "\\": "bl",
  "$": "dol",
  "~": "tl",
  "_": "ul",
  "^": "cap",
  "&": "amp",
  "%": "pcent",
  "#": "hash",
  "{": "lbrace",
  "}": "rbrace",
  "|": "pipe",
  "-": "dash",
  "!": "bang",
  "@": "at",
}));
const SAME_NAME = /^\\(abbr|acronym|bold|dfn|emph|kbd|strong|var)$/;
const CODE_LIKE = /^\\(code|command|email|env|file|option|pkg|samp)$/;
const ENVIRONMENTS: Record<string, string> = { author: "Author", seealso: "SeeAlso" };
const SUBSECTIONS = ["Section", "SubSection", "SubSubSection"];

function escapeText(text: string): string {
  return text.replace(/[\\^~$&%#_{}]/g, (character) => ESCAPES.get(character) ?? `\\${character}`);
}

/** Also breaks the ligatures of `--`, `<<`, `>>` and `,,`. */
function escapeCode(text: string): string {
  return escapeText(text).replace(/([-<>,])(?=\1)/g, "$1{}");
}

function formatLabel(topic: string): string {
  return topic.replace(
    /[^\w.]|_/g,
    (character) => LABEL_NAMES.has(character) ? `.R${LABEL_NAMES.get(character)}.` : character,
  );
}

function renderInlineCode(nodes: readonly RdNode[]): string {
  const renderMarkup = (node: RdNode) => {
    if (/^\\link/.test(node.tag)) return `\\LinkA{${renderInlineCode(childrenOf(node))}}{${formatLinkLabel(node)}}`;
    return /^\\(var|out|href|url)$/.test(node.tag) ? renderNodes([node]) : undefined;
  };
  return renderCode(nodes, { name: "latex", escape: escapeCode, renderMarkup });
}

function formatLinkLabel(node: RdNode): string {
  const { topic, packageName } = getLinkTarget(node);
  return formatLabel(packageName === undefined || node.tag !== "\\link" ? topic : plainText([node]));
}

function renderItem(node: RdNode, context: string, depth: number): string {
  if (node.args.length === 0) return "\\item{}";
  const label = renderNodes(childrenOf(node));
  const term = context === "\\describe" || label.startsWith("\\code{")
    ? label
    : renderInlineCode(childrenOf(node)).split(/,\s*/).map((name) => `\\code{${name}}`).join(", ");
  return `\\item[${term.includes("]") ? `{${term}}` : term}] ${renderNodes(childrenOf(node, 1), "", depth)}`;
}

function renderNode(node: RdNode, context: string, depth: number): string {
  const { tag } = node, source = plainText(childrenOf(node));
  const renderArgument = (index = 0) => renderNodes(childrenOf(node, index), tag, depth);
  const address = source.replaceAll("\n", "").trim().replace(/[%&#]/g, "\\$&");
  if (SAME_NAME.test(tag)) return `${tag}{${renderArgument()}}`;
  if (CODE_LIKE.test(tag)) return `${tag}{${renderInlineCode(childrenOf(node))}}`;
  switch (tag) {
    case "\\cite":
      return `\\Cite{${renderArgument()}}`;
    case "\\dQuote":
      return `\`\`${renderArgument()}''`;
    case "\\sQuote":
      return `\`${renderArgument()}'`;
    case "\\R":
      return "\\R{}";
    case "\\dots":
    case "\\ldots":
      return tag;
    case "\\cr":
      return "\\\\{}";
    case "\\tab":
      return "&";
    case "\\url":
      return `\\url{${address}}`;
    case "\\href":
      return `\\Rhref{${address}}{${renderArgument(1)}}`;
    case "\\link":
    case "\\linkS4class":
      return `\\LinkA{${renderArgument()}}{${formatLinkLabel(node)}}`;
    case "\\eqn":
    case "\\deqn":
      return `${tag}{${source}}{}`;
    case "\\verb":
      return `\\AsIs{\\texttt{${escapeCode(source)}}}`;
    case "\\out":
      return source;
    case "\\figure":
      return `\\Figure{${source}}{${/^options: +(.*)/s.exec(plainText(childrenOf(node, 1)))?.[1] ?? ""}}`;
    case "\\preformatted":
      return `\\begin{alltt}${source.replace(/[\\{}]/g, escapeText)}\\end{alltt}\n`;
    case "\\tabular":
      return `\n\\Tabular{${source}}{${renderArgument(1)}}`;
    case "\\itemize":
    case "\\enumerate":
    case "\\describe": {
      const name = tag === "\\describe" ? "description" : tag.slice(1);
      return `\\begin{${name}}\n${renderArgument()}\n\\end{${name}}\n`;
    }
    case "\\item":
      return renderItem(node, context, depth);
    case "\\subsection":
      return renderSection(
        { name: "section", title: childrenOf(node), nodes: childrenOf(node, 1), isCode: false },
        depth + 1,
      );
    case "\\if":
    case "\\ifelse":
      return renderNodes(selectBranch(node, "latex"), context, depth);
    default:
      return node.args.length > 0 ? renderArgument() : escapeText(tag === "UNKNOWN" ? node.text : plainText([node]));
  }
}

/** `context` is the enclosing macro, and `depth` the nesting of subsections. */
export function renderNodes(nodes: readonly RdNode[], context = "", depth = 0): string {
  const wrapsItems = context === "\\arguments" || context === "\\value";
  let output = "", isInList = false;
  for (const [index, node] of nodes.entries()) {
    if (wrapsItems && !isBlank(node) && isInList !== (node.tag === "\\item")) {
      isInList = !isInList;
      output += `\\${isInList ? "begin" : "end"}{ldescription}\n`;
    }
    const isIndented = node.tag === "TEXT" && nodes[index - 1]?.text.endsWith("\n");
    output += renderNode(isIndented ? { ...node, text: node.text.replace(/^[ \t]+/, "") } : node, context, depth);
  }
  return isInList ? `${output.replace(/\n?$/, "\n")}\\end{ldescription}\n` : output;
}

export function renderSection({ name, title, nodes, isCode }: Section, depth = 0): string {
  const isStandard = typeof title === "string";
  const environment = isStandard ? ENVIRONMENTS[name] ?? title : SUBSECTIONS[Math.min(depth, 2)];
  const normalize = (text: string) => text.replace(/^\n/, "").replace(/\n?$/, "\n");
  let body = normalize(
    isCode ? renderCode(nodes, { name: "latex", escape: String }) : renderNodes(nodes, `\\${name}`, depth),
  );
  if (isCode) {
    const inner = name === "usage" ? "verbatim" : "ExampleCode";
    body = `\\begin{${inner}}\n${body}\\end{${inner}}\n`;
  }
  return `%\n\\begin{${environment}}${isStandard ? "" : `{${renderNodes(title)}}`}\n${body}\\end{${environment}}\n`;
}

export function renderPage(page: readonly RdNode[]): string {
  const [name = ""] = listMetadata(page, "\\name"), shownName = escapeText(name);
  const aliases = listMetadata(page, "\\alias").filter((alias) => alias !== name).sort();
  const keywords = ["\\concept", "\\keyword"].flatMap((tag) => listMetadata(page, tag));
  return [
    `\\HeaderA{${shownName}}{${renderNodes(getTitleNodes(page)).replace(/^\s+|\n+$/g, "")}}{${formatLabel(name)}}\n`,
    ...aliases.map((alias) => {
      const macro = aliases.concat(name).some((generic) => alias.startsWith(`${generic}.`)) ? "methaliasA" : "aliasA";
      return `\\${macro}{${escapeText(alias).replaceAll("-", "\\Rdash{}")}}{${shownName}}{${formatLabel(alias)}}\n`;
    }),
    ...keywords.map((keyword) => `\\keyword{${escapeText(keyword)}}{${shownName}}\n`),
    ...listSections(page).map((section) => renderSection(section)),
  ].join("");
}
