/** One Rd file of a package. */
import { exampleBranch } from "../../../runtime/rd/examples.ts";
import type { UserMacros } from "../../../runtime/rd/macros.ts";
import { childrenOf, isText, plainText, type RdNode, resolveConditionals } from "../../../runtime/rd/nodes.ts";
import { parseRd, type RdProblem } from "../../../runtime/rd/parser.ts";
import { type RdRemark, validateRd } from "../../../runtime/rd/validate.ts";
import type { SourceFile } from "../../../runtime/values/mod.ts";
import type { Place } from "../step.ts";
import { baseName } from "./files.ts";
import { placeAt } from "./syntax.ts";
import { readUsage, type Usage } from "./usage_section.ts";

export class HelpPage {
  readonly path: string;
  readonly fileName: string;
  readonly nodes: readonly RdNode[];
  readonly problems: readonly RdProblem[];
  readonly remarks: readonly RdRemark[];
  readonly name: string;
  readonly aliases: readonly string[];
  private parsedUsage: Usage | undefined;

  constructor(readonly source: SourceFile, macros: UserMacros) {
    const { nodes, problems } = parseRd(source.text, { macros });
    this.path = source.name;
    this.fileName = baseName(source.name);
    this.nodes = /^#ifn?def/m.test(source.text) ? resolveConditionals(nodes, ["unix"]) : nodes;
    this.problems = problems;
    this.remarks = problems.some(({ kind }) => kind === "fatal") ? [] : validateRd(this.nodes);
    this.name = this.values("\\name")[0] ?? this.fileName.replace(/\.[Rr]d$/, "");
    // After a fault the parser may miss an alias, which would bring on findings about other files.
    const written = problems.length === 0 ? [] : [...source.text.matchAll(/^\s*\\alias\{(.*?)\}/gm)];
    this.aliases = [
      ...new Set([...this.values("\\alias"), ...written.map(([, name]) => name.replace(/\\(.)/g, "$1"))]),
    ];
  }

  /** Whether the braces went wrong, so that sections may be missing or run together. */
  get isBroken(): boolean {
    return this.problems.some(({ kind, message }) => kind === "fatal" || /END_OF_INPUT|section header/.test(message));
  }

  sections(tag: string): RdNode[] {
    return this.nodes.filter((node) => node.tag === tag);
  }

  section(tag: string): RdNode | undefined {
    return this.nodes.find((node) => node.tag === tag);
  }

  values(tag: string): string[] {
    return this.sections(tag).map((node) => plainText([node]).trim()).filter(Boolean);
  }

  placeOf(node: { readonly start: number } | undefined): Place {
    return placeAt(this.source, Math.min(node?.start ?? 0, this.source.text.length));
  }

  get usage(): Usage {
    return this.parsedUsage ??= readUsage(this);
  }

  /** The code of a section, padded so that it has the lines and columns that it has in the file. */
  alignedCode(tag: string, replace: (node: RdNode) => string | undefined): SourceFile {
    let text = "", line = 1, column = 1;
    const add = (nodes: readonly RdNode[]) => {
      for (const node of nodes) {
        const piece = isText(node) || node.tag === "UNKNOWN" ? node.text : replace(node);
        if (piece === undefined && node.args.length > 0) {
          add(node.tag === "\\if" || node.tag === "\\ifelse" ? exampleBranch(node) : childrenOf(node));
          continue;
        }
        const place = this.placeOf(node), code = piece ?? plainText([node]);
        if (place.line > line) [text, line, column] = [text + "\n".repeat(place.line - line), place.line, 1];
        const padded = " ".repeat(/\S$/.test(text.slice(-1)) ? 0 : Math.max(0, place.column - column)) + code;
        text += padded;
        [line, column] = code.endsWith("\n") ? [line + 1, 1] : [line, column + padded.length];
      }
    };
    add(childrenOf(this.section(tag)));
    return { name: this.path, text };
  }
}

/** The `\item{label}{text}` entries of a section or list, with each name in a label. */
export function itemsIn(nodes: readonly RdNode[]): { name: string; node: RdNode }[] {
  return nodes.filter((node) => node.tag === "\\item" && node.args.length === 2).flatMap((node) =>
    plainText(childrenOf(node)).split(",").map((name) => ({ name: name.trim(), node })).filter(({ name }) => name)
  );
}
