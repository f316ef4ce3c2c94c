/** From a tree to JavaScript's syntax, and the cases where JavaScript's rules would give another match. */
import { escaped } from "./fragments.ts";
import { contains, type Node, widthOf } from "./tree.ts";

/** The source of an equivalent pattern, still to be passed through `expand`. The tree must be translatable. */
export function sourceOf(node: Node): string {
  switch (node.kind) {
    case "char":
      return escaped(node.code);
    case "set":
    case "assertion":
      return node.source;
    case "sequence":
      return node.items.map(sourceOf).join("");
    case "choice":
      return `(?:${node.items.map(sourceOf).join("|")})`;
    case "repeat":
      return `(?:${sourceOf(node.item)}){${node.min},${node.max === Infinity ? "" : node.max}}${node.lazy ? "?" : ""}`;
    case "group":
      return `(${sourceOf(node.item)})`;
    case "look":
      return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${sourceOf(node.item)})`;
    case "backreference":
      return `(?${node.ignoreCase ? "i" : ""}:\\${node.index})`;
    default:
      throw new Error(`no translation of a regular expression's ${node.kind}`);
  }
}

const isGroup = (node: Node) => node.kind === "group";

function hasOptionalGroup(root: Node): boolean {
  return contains(
    root,
    (node) => (node.kind === "choice" || (node.kind === "repeat" && node.min === 0)) && contains(node, isGroup),
  );
}

export function isTranslatable(root: Node, perl: boolean): boolean {
  let groups = 0;
  return !contains(root, (node) => {
    switch (node.kind) {
      case "group":
        return node.index !== ++groups;
      case "repeat":
        // JavaScript forgets captures at each iteration of a loop, and rejects an iteration that matches nothing.
        return perl &&
          (node.max > 1 && hasOptionalGroup(node.item) || node.min < node.max && widthOf(node.item)[0] === 0);
      case "backreference":
        // JavaScript lets a group that has not matched stand for the empty string.
        return hasOptionalGroup(root);
      default:
        return ["atomic", "call", "condition", "verb"].includes(node.kind);
    }
  });
}
