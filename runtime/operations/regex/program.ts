/** A tree as a graph of instructions: Thompson's construction, with extensions that only the backtracker runs. */
import { type CharacterSet, getCharacterSet } from "./fragments.ts";
import { childrenOf, type Node, PatternError, type Repeat, type Tree, widthOf } from "./tree.ts";

export const enum Op {
  /** Consumes a character of `set`. */
  Consume,
  /** Continues at `next`, or else at `alternative`. */
  Split,
  /** Stores the offset in the register `operand`. */
  Save,
  Assert,
  Accept,
  /** Ends the group `operand`, whose start is in a register of its own until then. */
  CloseGroup,
  /** Leaves a loop, to `alternative`, if the offset still equals the register `operand`. */
  ExitIfEmpty,
  /** Runs `alternative` to its `Succeed` without backtracking into it; `node` says what for. */
  Subsearch,
  Succeed,
  /** Tests `alternative` in the same way, and continues at `next` or `otherwise`. */
  Condition,
  /** Moves back by `operand` characters. */
  StepBack,
  /** A reference or a verb, as `node` says. */
  Special,
  Return,
}

export class Instruction {
  alternative: Instruction | null = null;
  otherwise: Instruction | null = null;
  set: CharacterSet | null = null;
  /** The last traversal of the graph that visited this. */
  visitEpoch = 0;

  constructor(
    readonly id: number,
    readonly op: Op,
    public next: Instruction | null,
    readonly node: Node,
    readonly operand: number,
  ) {}
}

const MAX_INSTRUCTIONS = 2_000_000;
let lastEpoch = 0;

/** A value that no `visitEpoch` has. */
export const createEpoch = (): number => ++lastEpoch;

/** Registers 0 and 1 hold the span of the match, the next pairs those of the groups. */
export class Program {
  readonly instructions: Instruction[] = [];
  readonly groupCount: number;
  readonly accept: Instruction;
  readonly start: Instruction;
  registerCount: number;
  readonly #subroutines = new Map<number, Instruction>();

  /** `tagCount` registers are reserved for the `tag` nodes of `tree`. Throws a `PatternError` if it is too large. */
  constructor(
    private readonly tree: Tree,
    private readonly options: { readonly unicode: boolean; readonly backtracks: boolean; readonly tagCount?: number },
  ) {
    this.groupCount = tree.groupNames.length;
    this.registerCount = 2 * this.groupCount + 2 + (options.backtracks ? this.groupCount : options.tagCount ?? 0);
    this.accept = this.#emit(Op.Accept, null, tree.root);
    this.start = this.#compile(tree.root, this.accept);
  }

  /** The register in which the backtracker keeps the start of a group that is still open. */
  getOpenRegister(groupIndex: number): number {
    return 2 * this.groupCount + 1 + groupIndex;
  }

  /** The body of a group, or for index 0 of the whole pattern, followed by `Return`. */
  getSubroutine(groupIndex: number): Instruction {
    if (!this.#subroutines.has(groupIndex)) {
      const body = groupIndex === 0 ? this.tree.root : findGroupBody(this.tree.root, groupIndex)!;
      this.#subroutines.set(groupIndex, this.#compile(body, this.#emit(Op.Return, null, body)));
    }
    return this.#subroutines.get(groupIndex)!;
  }

  #emit(op: Op, next: Instruction | null, node: Node, operand = 0, alternative: Instruction | null = null) {
    if (this.instructions.length >= MAX_INSTRUCTIONS) throw new PatternError("regular expression is too large", 0);
    const instruction = new Instruction(this.instructions.length, op, next, node, operand);
    instruction.alternative = alternative;
    this.instructions.push(instruction);
    return instruction;
  }

  #compile(node: Node, next: Instruction): Instruction {
    switch (node.kind) {
      case "char":
      case "set": {
        const instruction = this.#emit(Op.Consume, next, node);
        instruction.set = getCharacterSet(node, this.options.unicode);
        return instruction;
      }
      case "assertion":
        return this.#emit(Op.Assert, next, node);
      case "tag":
        return this.#emit(Op.Save, next, node, node.register);
      case "sequence":
        return node.items.reduceRight((rest, item) => this.#compile(item, rest), next);
      case "choice":
        return this.#emitChoice(node.items.map((item) => this.#compile(item, next)), node);
      case "repeat":
        return this.#compileRepeat(node, next);
      case "group": {
        const { index } = node, { backtracks } = this.options;
        const close = this.#emit(backtracks ? Op.CloseGroup : Op.Save, next, node, backtracks ? index : 2 * index + 1);
        const register = backtracks ? this.getOpenRegister(index) : 2 * index;
        return this.#emit(Op.Save, this.#compile(node.item, close), node, register);
      }
      case "atomic":
      case "look":
        return this.#emit(
          Op.Subsearch,
          next,
          node,
          0,
          this.#compileSubsearch(node.item, "behind" in node && node.behind),
        );
      case "condition": {
        const [test, yes, no] = node.items;
        const instruction = this.#emit(Op.Condition, this.#compile(yes, next), node, 0, this.#compileSubsearch(test));
        instruction.otherwise = this.#compile(no, next);
        return instruction;
      }
      default:
        return this.#emit(Op.Special, next, node);
    }
  }

  #emitChoice(branches: Instruction[], node: Node): Instruction {
    return branches.reduceRight((later, branch) => this.#emit(Op.Split, branch, node, 0, later));
  }

  #compileSubsearch(node: Node, isBehind = false): Instruction {
    const succeed = this.#emit(Op.Succeed, null, node);
    if (!isBehind) return this.#compile(node, succeed);
    const compileBranch = (item: Node) => this.#emit(Op.StepBack, this.#compile(item, succeed), item, widthOf(item)[0]);
    return this.#emitChoice((node.kind === "choice" ? node.items : [node]).map(compileBranch), node);
  }

  #compileRepeat(node: Repeat, next: Instruction): Instruction {
    const { item, min, max, lazy } = node;
    const linkSplit = (split: Instruction, body: Instruction) => {
      [split.next, split.alternative] = lazy ? [next, body] : [body, next];
      return split;
    };
    let entry = next, remainingCount = min;
    if (max === Infinity) {
      const split = this.#emit(Op.Split, null, node), body = this.#compileIteration(item, split, next);
      linkSplit(split, body);
      entry = remainingCount-- > 0 ? body : split;
    }
    for (let count = min; count < max && max !== Infinity; count++) {
      entry = linkSplit(this.#emit(Op.Split, null, node), this.#compile(item, entry));
    }
    for (; remainingCount > 0; remainingCount--) entry = this.#compile(item, entry);
    return entry;
  }

  #compileIteration(item: Node, loop: Instruction, exit: Instruction): Instruction {
    if (!this.options.backtracks || widthOf(item)[0] > 0) return this.#compile(item, loop);
    const register = this.registerCount++;
    return this.#emit(
      Op.Save,
      this.#compile(item, this.#emit(Op.ExitIfEmpty, loop, item, register, exit)),
      item,
      register,
    );
  }
}

function findGroupBody(node: Node, index: number): Node | undefined {
  if (node.kind === "group" && node.index === index) return node.item;
  return childrenOf(node).map((child) => findGroupBody(child, index)).find((body) => body !== undefined);
}

/** Flags the ASCII characters at which no match from `start` begins. Element 128, for all others, is 0. */
export function findNonStartingCharacters(start: Instruction): Uint8Array {
  const flags = new Uint8Array(129).fill(1, 0, 128), reached = new Set([start]);
  for (const { op, node, set, next, alternative } of reached) {
    const isKeep = next !== null && node.kind === "verb" && node.name === "KEEP";
    if (op === Op.Consume) flags.forEach((_, code) => code < 128 && set!.has(code) && (flags[code] = 0));
    else if (op === Op.Split || op === Op.ExitIfEmpty) reached.add(next!).add(alternative!);
    else if (op === Op.Subsearch) reached.add(node.kind === "look" ? next! : alternative!);
    else if (op === Op.Save || op === Op.CloseGroup || op === Op.Assert || isKeep) reached.add(next!);
    else return flags.fill(0);
  }
  return flags;
}
