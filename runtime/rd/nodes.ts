/** The tree of an Rd file. */

export interface RdNode {
  /** `TEXT`, `RCODE`, `VERB`, `COMMENT`, `UNKNOWN`, `USERMACRO`, `LIST`, or a macro such as `\code` or `#ifdef`. */
  readonly tag: string;
  /** The characters of a leaf, with escapes resolved. */
  readonly text: string;
  /** What each pair of braces holds. */
  readonly args: readonly RdArgument[];
  /** What the square brackets of `\link` or `\Sexpr` hold. */
  readonly option?: RdNode;
  /** The name and the arguments of a user's macro. Its definition is the `text`. */
  readonly macro?: { readonly name: string; readonly values: readonly string[] };
  /** A half-open range of the file's text. */
  readonly start: number;
  readonly end: number;
}

export interface RdArgument {
  readonly nodes: readonly RdNode[];
  readonly start: number;
  readonly end: number;
}

export function childrenOf(node: RdNode | undefined, index = 0): readonly RdNode[] {
  return node?.args[index]?.nodes ?? [];
}

export function isText(node: RdNode): boolean {
  return node.tag === "TEXT" || node.tag === "RCODE" || node.tag === "VERB";
}

/** Whether a node shows nothing. */
export function isBlank(node: RdNode): boolean {
  return isText(node) ? node.text.trim() === "" : /^(COMMENT|USERMACRO|\\(re)?newcommand)$/.test(node.tag);
}

/** Every node below `nodes`, in the order of the file. */
export function descendants(nodes: readonly RdNode[], found: RdNode[] = []): RdNode[] {
  for (const node of nodes) {
    found.push(node);
    for (const argument of node.args) descendants(argument.nodes, found);
  }
  return found;
}

/** The characters without their markup. */
export function plainText(nodes: readonly RdNode[]): string {
  return nodes.map((node) => {
    if (isText(node)) return node.text;
    if (node.tag === "\\dots" || node.tag === "\\ldots") return "...";
    if (node.tag === "\\R") return "R";
    if (node.tag === "\\enc") return plainText(childrenOf(node));
    return node.args.map((argument) => plainText(argument.nodes)).join("");
  }).join("");
}

/** Replaces each `#ifdef` and `#ifndef` by its contents if it holds for `defines`. */
export function resolveConditionals(nodes: readonly RdNode[], defines: readonly string[]): RdNode[] {
  return nodes.flatMap((node): RdNode[] => {
    if (node.tag === "#ifdef" || node.tag === "#ifndef") {
      const holds = defines.includes(plainText(childrenOf(node)).trim()) === (node.tag === "#ifdef");
      return holds ? resolveConditionals(childrenOf(node, 1), defines) : [];
    }
    if (node.args.length === 0) return [node];
    const args = node.args.map((argument) => ({ ...argument, nodes: resolveConditionals(argument.nodes, defines) }));
    return [{ ...node, args }];
  });
}

/** The contents of an `\if` or `\ifelse` that apply to the output `format`. */
export function selectBranch(node: RdNode, format: string): readonly RdNode[] {
  const formats = plainText(childrenOf(node)).split(",").map((name) => name.trim());
  return childrenOf(node, formats.includes(format) || formats.includes("TRUE") ? 1 : 2);
}
