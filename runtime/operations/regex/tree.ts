/** The tree that both dialects of regular expression are parsed into. */

export type Node =
  | { readonly kind: "char"; readonly code: number }
  /** One character, or for an assertion none, as a fragment of JavaScript pattern; see `fragments.ts`. */
  | { readonly kind: "set" | "assertion"; readonly source: string }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Node[] }
  | Repeat
  | { readonly kind: "group"; readonly item: Node; readonly index: number }
  | { readonly kind: "atomic"; readonly item: Node }
  | { readonly kind: "look"; readonly item: Node; readonly behind: boolean; readonly negated: boolean }
  | Reference
  | { readonly kind: "condition"; readonly items: readonly [test: Node, yes: Node, no: Node] }
  | VerbNode
  /** Stores the offset in a register; see `tags.ts`. */
  | { readonly kind: "tag"; readonly register: number };

export interface Repeat {
  readonly kind: "repeat";
  readonly item: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

export interface VerbNode {
  readonly kind: "verb";
  readonly name: Verb;
  /** The name that `MARK` sets and `SKIP` goes to. */
  readonly label?: string;
  /** For `ACCEPT`, the groups around it, which end there. */
  readonly openGroups?: readonly number[];
  /** For `THEN`, the innermost choice around it, once that has been parsed. */
  choice?: Node;
}

/** Matches a group's text again, runs its pattern, or tests whether it has matched or is being run. */
export interface Reference {
  readonly kind: "backreference" | "call" | "hasMatched" | "isCalled";
  index: number;
  readonly ignoreCase?: boolean;
}

export type Verb = "KEEP" | "SEARCH_START" | "SKIP" | "PRUNE" | "COMMIT" | "ACCEPT" | "THEN" | "MARK";

export interface Tree {
  readonly root: Node;
  /** One for each capturing group; `""` if it has no name. */
  readonly groupNames: readonly string[];
}

export class PatternError {
  constructor(readonly reason: string, readonly offset: number) {}
}

export const EMPTY: Node = { kind: "sequence", items: [] };

export function combine(kind: "sequence" | "choice", items: Node[]): Node {
  return items.length === 1 ? items[0] : { kind, items };
}

export function childrenOf(node: Node): readonly Node[] {
  return "items" in node ? node.items : "item" in node ? [node.item] : [];
}

export function contains(node: Node, wanted: (node: Node) => boolean): boolean {
  return wanted(node) || childrenOf(node).some((child) => contains(child, wanted));
}

/** The fewest and the most characters that a node can match. */
export function widthOf(node: Node): [min: number, max: number] {
  switch (node.kind) {
    case "char":
    case "set":
      return [1, 1];
    case "sequence":
      return node.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
      return node.items.map(widthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case "repeat": {
      const [min, max] = widthOf(node.item);
      return [min * node.min, max && node.max && max * node.max];
    }
    case "group":
    case "atomic":
      return widthOf(node.item);
    case "backreference":
    case "call":
    case "condition":
      return [0, Infinity];
    default:
      return [0, 0];
  }
}

/** The text of a node that has only plain characters, else `null`. */
export function literalOf(node: Node): string | null {
  if (node.kind === "char") return String.fromCodePoint(node.code);
  if (node.kind !== "sequence") return null;
  const parts = node.items.map(literalOf);
  return parts.includes(null) ? null : parts.join("");
}
