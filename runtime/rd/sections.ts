/** The sections of a help page, in the order in which they are shown. */
import { childrenOf, isBlank, plainText, type RdNode } from "./nodes.ts";

export interface Section {
  /** The macro's name without its backslash. */
  readonly name: string;
  /** The standard heading, or the title nodes of a `\section`. */
  readonly title: string | readonly RdNode[];
  readonly nodes: readonly RdNode[];
  readonly isCode: boolean;
}

const HEADINGS = new Map(Object.entries({
  description: "Description",
  usage: "Usage",
  arguments: "Arguments",
  format: "Format",
  details: "Details",
  value: "Value",
  section: "",
  note: "Note",
  author: "Author(s)",
  source: "Source",
  references: "References",
  seealso: "See Also",
  examples: "Examples",
}));

/** Returns `undefined` if `node` is not a displayed section. */
export function toSection(node: RdNode): Section | undefined {
  const name = node.tag.slice(1), heading = HEADINGS.get(name);
  if (heading === undefined) return undefined;
  const nodes = childrenOf(node, node.args.length - 1);
  return { name, title: heading || childrenOf(node), nodes, isCode: name === "usage" || name === "examples" };
}

export function listSections(page: readonly RdNode[]): Section[] {
  const sections = page.flatMap((node) => toSection(node) ?? []).filter(({ nodes }) => !nodes.every(isBlank));
  return [...HEADINGS.keys()].flatMap((name) => sections.filter((section) => section.name === name));
}

/** The trimmed text of each top-level `tag`, such as `\alias`. */
export function listMetadata(page: readonly RdNode[], tag: string): string[] {
  return page.filter((node) => node.tag === tag).map((node) => plainText([node]).trim());
}

export function getTitleNodes(page: readonly RdNode[]): readonly RdNode[] {
  return childrenOf(page.find(({ tag }) => tag === "\\title"));
}

/** The topic of a `\link` or `\linkS4class`, and its package if the link names one. */
export function getLinkTarget(node: RdNode): { topic: string; packageName?: string } {
  const text = plainText([node]).trim(), option = node.option?.text;
  if (node.tag === "\\linkS4class") return { topic: `${text}-class`, packageName: option };
  if (option === undefined) return { topic: text };
  if (option.startsWith("=")) return { topic: option.slice(1) };
  const [packageName, ...topic] = option.split(":");
  return { topic: topic.join(":") || text, packageName };
}
