/**
 * The rule that picks the submatches of a POSIX pattern, after Laurikari's tagged automata. A tag records the offset at
 * which a path passes a point of the pattern. Of two paths, the better is decided by the first tag that differs.
 * The points and their directions are fitted to the answers of GNU R.
 */
import { childrenOf, contains, type Node, type Repeat, type Tree } from "./tree.ts";

export interface Tag {
  readonly register: number;
  /** 1 if a later offset is better, -1 if an earlier one is. */
  readonly direction: 1 | -1;
}

/** The tags before and after a lazy repeat. `exitRegister` is 1, the end of the match, if no tag follows it. */
export interface LazyRepeat {
  readonly entryRegister: number;
  exitRegister: number;
}

const isGroup = (node: Node) => node.kind === "group";
const isLazy = (node: Node) => node.kind === "repeat" && node.lazy;

export class TaggedTree implements Tree {
  readonly root: Node;
  readonly groupNames: readonly string[];
  /** In order of priority. */
  readonly tags: readonly Tag[];
  readonly lazyRepeats: LazyRepeat[] = [];
  /** For each group, the index of the innermost group around it, or 0. */
  readonly parentGroups: number[] = [0];
  readonly #tagsByNode = new Map<Node, Tag>();
  #currentGroup = 0;
  /** Whether the match or a group has started or ended since the last tag. */
  #isTagDue = true;
  #direction: 1 | -1 = -1;
  #unclosedRepeat: LazyRepeat | null = null;

  constructor(tree: Tree) {
    this.groupNames = tree.groupNames;
    this.root = this.#annotate(tree.root);
    this.tags = this.#orderTags(this.root);
  }

  /** Where an item of a sequence starts counts for more than what happens inside the items, the last item first. */
  #orderTags(node: Node): Tag[] {
    if (node.kind === "tag") return [this.#tagsByNode.get(node)!];
    const lists = childrenOf(node).map((child) => this.#orderTags(child)).filter((list) => list.length > 0);
    if (lists.length === 0) return [];
    if (node.kind === "choice") {
      const branchEnds = node.items.flatMap((item) => this.#tagsByNode.get(childrenOf(item).at(-1)!) ?? []);
      return [...new Set([...branchEnds, ...lists.flat()])];
    }
    const [first, ...others] = lists.map((list) => list[0]);
    return [first, ...others.reverse(), ...lists.flatMap((list) => list.slice(1))];
  }

  #createTag(direction: 1 | -1): Node & { register: number } {
    const register = 2 * this.groupNames.length + 2 + this.#tagsByNode.size, node = { kind: "tag", register } as const;
    this.#tagsByNode.set(node, { register, direction });
    if (this.#unclosedRepeat !== null) this.#unclosedRepeat.exitRegister = register;
    this.#unclosedRepeat = null;
    this.#isTagDue = false;
    return node;
  }

  #annotate(node: Node): Node {
    if (node.kind === "sequence") return { ...node, items: node.items.map((item) => this.#annotate(item)) };
    if (node.kind === "repeat") return this.#annotateRepeat(node);
    if (node.kind === "group") {
      const parent = this.parentGroups[node.index] = this.#currentGroup;
      this.#currentGroup = node.index;
      this.#isTagDue = true;
      const item = this.#annotate(node.item);
      this.#currentGroup = parent;
      this.#isTagDue = true;
      return { ...node, item };
    }
    const items: Node[] = this.#isTagDue ? [this.#createTag(this.#direction)] : [];
    items.push(node.kind === "choice" ? { ...node, items: this.#annotateBranches(node.items) } : node);
    return { kind: "sequence", items };
  }

  /** With groups inside, an earlier branch is better than a later one. */
  #annotateBranches(branches: readonly Node[]): Node[] {
    const hasGroups = branches.some((branch) => contains(branch, isGroup));
    const annotated = branches.map((branch): Node => {
      const item = this.#annotate(branch);
      return hasGroups ? { kind: "sequence", items: [item, this.#createTag(1)] } : item;
    });
    this.#direction = 1;
    return annotated;
  }

  #annotateRepeat(node: Repeat): Node {
    const needsTag = this.#isTagDue || contains(node, isLazy);
    const tag = needsTag ? this.#createTag(node.lazy ? 1 : this.#direction) : null;
    this.#direction = node.min > 1 || node.max > 1 && node.max < Infinity ? 1 : -1;
    const repeat = { ...node, item: this.#annotate(node.item) };
    this.#direction = node.lazy ? -1 : 1;
    if (node.lazy) this.lazyRepeats.push(this.#unclosedRepeat = { entryRegister: tag!.register, exitRegister: 1 });
    return tag === null ? repeat : { kind: "sequence", items: [tag, repeat] };
  }
}
