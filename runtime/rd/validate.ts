/** Finds what is wrong in an Rd file that parses: the checks of `checkRd`. */
import { childrenOf, isBlank, isText, plainText, type RdNode } from "./nodes.ts";

export interface RdRemark {
  /** From -3, a matter of style, to 7, which spoils the page. The faults met in preparing the page have none. */
  readonly level?: number;
  readonly message: string;
  /** Missing if the remark is about the whole file. */
  readonly node?: RdNode;
  /** The page cannot be used at all. */
  readonly isFatal?: boolean;
}

const SINGLE_SECTIONS = ["\\usage", "\\arguments", "\\format", "\\details", "\\value", "\\references", "\\source"]
  .concat("\\seealso", "\\examples", "\\author", "\\encoding");
const DOC_TYPES = ["data", "package", "methods", "class", "import"];
const FORMATS = ["html", "latex", "text", "example", "TRUE", "FALSE"];
const METHODS = /^\\(S3method|S4method|method)$/;
const ONLY_IN_EXAMPLES = /^\\(dontdiff|dontrun|donttest|dontshow|testonly)$/;
const ALLOWED_IN_CODE =
  /^(RCODE|VERB|TEXT|COMMENT|USERMACRO|UNKNOWN|\\(dots|link(S4class)?|var|special|Sexpr|if(else)?|out|.*newcommand))$/;

function isEmptySection(section: RdNode): boolean {
  return section.args.length > 0 && childrenOf(section, section.args.length - 1).every(isBlank);
}

function preparationRemarks(nodes: readonly RdNode[]): RdRemark[] {
  const remarks: RdRemark[] = [];
  const sections = (tag: string) => nodes.filter((node) => node.tag === tag);
  if (sections("\\name").length !== 1 || sections("\\title").length !== 1) {
    const node = sections("\\name")[1] ?? sections("\\title")[1];
    return [{ message: "Sections \\title, and \\name must exist and be unique in Rd files", node, isFatal: true }];
  }
  const [name] = sections("\\name"), [docType, ...moreTypes] = sections("\\docType");
  if (/[!|@]/.test(plainText([name]))) remarks.push({ message: "\\name should not contain !, | or @", node: name });
  if (moreTypes.length > 0) remarks.push({ message: "Multiple \\docType sections are not supported", node: docType });
  else if (docType !== undefined && !DOC_TYPES.includes(plainText([docType]).trim())) {
    remarks.push({ message: `docType ‘${plainText([docType]).trim()}’ is unrecognized`, node: docType });
  }
  const stray = nodes.find((node) => !isBlank(node) && (isText(node) || node.tag === "LIST"));
  if (stray) remarks.push({ message: "All text must be in a section", node: stray });
  for (const node of sections("\\synopsis")) {
    remarks.push({ message: "Section \\synopsis is unrecognized and will be dropped", node });
  }
  for (const tag of SINGLE_SECTIONS) {
    const node = sections(tag)[1];
    if (node) remarks.push({ message: `Only one ${tag} section is allowed: the first will be used`, node });
  }
  for (const node of nodes.filter((node) => node.tag !== "LIST" && isEmptySection(node))) {
    const label = node.tag === "\\section" ? `‘${plainText(childrenOf(node))}’` : node.tag;
    remarks.push({ message: `Dropping empty section ${label}`, node });
  }
  return remarks;
}

class MarkupChecker {
  readonly remarks: RdRemark[] = [];

  private remark(level: number, node: RdNode, message: string): void {
    this.remarks.push({ level, node, message });
  }

  section(node: RdNode): void {
    if (node.tag === "\\usage" || node.tag === "\\examples") this.code(childrenOf(node), node.tag);
    else if (node.tag !== "LIST") { for (const { nodes } of node.args) this.text(nodes); }
  }

  private text(nodes: readonly RdNode[], inTable = false): void {
    for (const node of nodes) {
      const { tag } = node;
      if (tag === "\\code" || tag === "\\preformatted") this.code(childrenOf(node), tag);
      else if (tag === "\\tabular") this.table(node);
      else if (METHODS.test(tag)) this.remark(7, node, `Tag ${tag} not valid outside a code block`);
      else if (ONLY_IN_EXAMPLES.test(tag) || tag === "\\tab" && !inTable) {
        this.remark(7, node, `Tag ${tag} not recognized`);
      } else if (tag !== "\\Sexpr") {
        if (tag === "LIST") this.remark(-3, node, `Unnecessary braces at ‘{${plainText([node])}}’`);
        if (tag === "\\if" || tag === "\\ifelse") this.condition(node);
        for (const argument of node.args) this.text(argument.nodes, inTable);
      }
    }
  }

  private condition(node: RdNode): void {
    if (!childrenOf(node).every(isText)) return;
    const unknown = plainText(childrenOf(node)).split(",").map((format) => format.trim())
      .filter((format) => !FORMATS.includes(format));
    if (unknown.length > 0) this.remark(0, node, `Unrecognized format: ${unknown.join(", ")}`);
  }

  private table(node: RdNode): void {
    const format = plainText(childrenOf(node));
    if (!/^[lrc]+$/.test(format)) return this.remark(7, node, `Unrecognized \\tabular format: ${format}`);
    let column = 1;
    for (const cell of childrenOf(node, 1)) {
      if (cell.tag === "\\cr") column = 1;
      if (cell.tag === "\\tab" && ++column > format.length) {
        this.remark(7, cell, `Only ${format.length} columns allowed in this table`);
      }
    }
    this.text(childrenOf(node, 1), true);
  }

  private code(nodes: readonly RdNode[], block: string): void {
    for (const node of nodes) {
      const { tag } = node;
      if (METHODS.test(tag)) {
        if (block !== "\\usage") this.remark(7, node, `Tag ${tag} is only valid in \\usage`);
      } else if (ONLY_IN_EXAMPLES.test(tag)) {
        if (block !== "\\examples") this.remark(7, node, `Tag ${tag} is only valid in \\examples`);
        else this.code(childrenOf(node), block);
      } else if (tag === "\\ldots") this.remark(-3, node, "Tag \\ldots is invalid in a code block");
      else if (!ALLOWED_IN_CODE.test(tag)) this.remark(7, node, `Tag ${tag} is invalid in a ${block} block`);
    }
  }
}

/** `nodes` have had their conditionals resolved. */
export function validateRd(nodes: readonly RdNode[]): RdRemark[] {
  const remarks = preparationRemarks(nodes);
  if (remarks.some(({ isFatal }) => isFatal)) return remarks;
  const sections = nodes.filter((node) => !isEmptySection(node)), checker = new MarkupChecker();
  const [description, second] = sections.filter(({ tag }) => tag === "\\description");
  if (description === undefined) remarks.push({ level: 5, message: "Must have a \\description" });
  if (second) remarks.push({ level: 5, message: "Only one \\description is allowed", node: second });
  for (const section of sections) checker.section(section);
  return [...remarks, ...checker.remarks];
}
