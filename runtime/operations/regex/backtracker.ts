/**
 * A backtracking matcher for what is not regular: back-references, lookaround, atomic groups, recursion, conditions and
 * verbs. Its stack is an array, so the length of a subject is no limit.
 */
import { classifyNeighbor, isAssertionTrue, Neighbor } from "./assertions.ts";
import { countUnits, createMatch, getPreviousOffset, type Search } from "./match.ts";
import { findNonStartingCharacters, type Instruction, Op, Program } from "./program.ts";
import { contains, type Node, type Tree, type VerbNode } from "./tree.ts";

/** Thrown when an attempt takes more steps or memory than PCRE would allow it. */
export class MatchLimitError {}

/** Negative codes of stack entries. Any other code is the instruction at which to resume. */
const RESTORE_REGISTER = -1, RESTORE_FRAME = -2, PASSED_VERB = -3;
/** Results of `#run` that are no offsets. After `CUT`, the search goes on from `#resumeOffset`. */
const FAILED = -1, CUT = -2;
const MAX_BACKTRACKS = 10_000_000, MAX_STACK_LENGTH = 2 ** 28, MAX_MEMO_BITS = 2 ** 31;
/** Failures are memoized once there are this many per character, which only a superlinear search reaches. */
const MEMO_THRESHOLD = 20;
const STATEFUL_KINDS = ["backreference", "call", "condition", "verb"];

interface CallFrame {
  readonly groupIndex: number;
  readonly offset: number;
  readonly continuation: Instruction;
  readonly registers: number[];
  readonly caller: CallFrame | null;
}

export class Backtracker {
  readonly #program: Program;
  readonly #canMemoize: boolean;
  readonly #cannotStart: Uint8Array;
  readonly #registers: number[] = [];
  #stack = new Int32Array(96);
  #top = 0;
  #frame: CallFrame | null = null;
  readonly #savedFrames: (CallFrame | null)[] = [];
  #text = "";
  #searchStart = 0;
  /** Nothing before this offset is visible, and `#leftEdge` stands for it. */
  #textStart = 0;
  #leftEdge = Neighbor.Edge;
  #resumeOffset = 0;
  #backtrackCount = 0;
  #backtrackLimit = 0;
  /** A bit for each offset and `Split` that has been tried. */
  #memo: Uint8Array | null = null;
  #longest: number[] | null = null;

  /** With `findsLongest`, every way to match is tried and the first of the longest wins. */
  constructor(tree: Tree, private readonly unicode: boolean, private readonly findsLongest: boolean) {
    this.#program = new Program(tree, { unicode, backtracks: true });
    this.#cannotStart = findNonStartingCharacters(this.#program.start);
    this.#canMemoize = !contains(tree.root, (node) => STATEFUL_KINDS.includes(node.kind));
  }

  createSearch(text: string, withSpans: boolean): Search {
    const rowBytes = this.#program.instructions.length + 7 >> 3;
    const canMemoize = this.#canMemoize && 8 * rowBytes * (text.length + 1) < MAX_MEMO_BITS;
    let memo: Uint8Array | null = null;
    this.#backtrackCount = 0;
    return (from, leftContext) => {
      this.#text = text;
      this.#searchStart = from;
      this.#textStart = leftContext === "visible" ? 0 : from;
      this.#leftEdge = leftContext === "hidden" && from > 0 ? Neighbor.SoftEdge : Neighbor.Edge;
      // Here the previous match ended, so what was tried at this offset has not failed.
      this.#memo = memo?.fill(0, rowBytes * from, rowBytes * (from + 1)) ?? null;
      const spans = this.#findSpans(canMemoize ? MEMO_THRESHOLD * (text.length + 100) : Infinity);
      memo = this.#memo;
      this.#text = "";
      this.#memo = null;
      if (this.#stack.length > 1 << 16) this.#stack = new Int32Array(96);
      return spans && createMatch(text, spans, this.#program.groupCount, withSpans);
    };
  }

  #findSpans(memoThreshold: number): number[] | null {
    const text = this.#text, registers = this.#registers, { start, registerCount } = this.#program;
    for (let i = 0; i < registerCount; i++) registers[i] = -1;
    if (this.#savedFrames.length > 0) this.#savedFrames.length = 0;
    for (let offset = this.#searchStart; offset <= text.length;) {
      while (offset < text.length && this.#cannotStart[Math.min(text.charCodeAt(offset), 128)] === 1) offset++;
      this.#top = 0;
      this.#frame = this.#longest = null;
      this.#resumeOffset = offset + countUnits(text.codePointAt(offset) ?? 0);
      this.#backtrackLimit = this.#backtrackCount + MAX_BACKTRACKS + 4 * text.length;
      registers[0] = offset;
      const end = registers[1] = this.#run(start, offset, memoThreshold);
      if (end >= 0 || this.#longest !== null) return this.#longest ?? registers;
      offset = this.#resumeOffset;
    }
    return null;
  }

  #push(code: number, first: number, second: number): void {
    if (this.#top === this.#stack.length) {
      if (this.#top > MAX_STACK_LENGTH) throw new MatchLimitError();
      const larger = new Int32Array(2 * this.#top);
      larger.set(this.#stack);
      this.#stack = larger;
    }
    const stack = this.#stack, top = this.#top;
    stack[top] = code;
    stack[top + 1] = first;
    stack[top + 2] = second;
    this.#top = top + 3;
  }

  #setRegister(index: number, value: number): void {
    this.#push(RESTORE_REGISTER, index, this.#registers[index] ?? -1);
    this.#registers[index] = value;
  }

  #closeGroup(index: number, offset: number): void {
    this.#setRegister(2 * index, this.#registers[this.#program.getOpenRegister(index)]);
    this.#setRegister(2 * index + 1, offset);
  }

  #setFrame(frame: CallFrame | null): void {
    this.#push(RESTORE_FRAME, 0, 0);
    this.#savedFrames.push(this.#frame);
    this.#frame = frame;
  }

  /** Pops one entry, undoes it if it records a change, and returns its code. */
  #pop(): number {
    const stack = this.#stack, top = this.#top -= 3, code = stack[top];
    if (code === RESTORE_REGISTER) this.#registers[stack[top + 1]] = stack[top + 2];
    else if (code === RESTORE_FRAME) this.#frame = this.#savedFrames.pop()!;
    return code;
  }

  /** Runs until `Accept` or `Succeed` and returns the offset there. A failure leaves the stack as it was. */
  #run(instruction: Instruction, offset: number, memoThreshold = Infinity): number {
    const text = this.#text, base = this.#top, { instructions } = this.#program;
    for (;;) {
      let next = instruction.next;
      switch (instruction.op) {
        case Op.Consume: {
          const code = offset < text.length ? text.codePointAt(offset)! : -1;
          if (code >= 0 && instruction.set!.has(code)) offset += countUnits(code);
          else next = null;
          break;
        }
        case Op.Split:
          if (this.#backtrackCount > memoThreshold && this.#testAndSetMemo(instruction, offset)) next = null;
          else this.#push(instruction.alternative!.id, offset, instruction.id);
          break;
        case Op.Save:
          this.#setRegister(instruction.operand, offset);
          break;
        case Op.CloseGroup:
          this.#closeGroup(instruction.operand, offset);
          break;
        case Op.ExitIfEmpty:
          if (this.#registers[instruction.operand] === offset) next = instruction.alternative;
          break;
        case Op.Assert:
          if (!this.#isAssertionTrue(instruction.node, offset)) next = null;
          break;
        case Op.StepBack:
          for (let count = instruction.operand; count > 0; count--) offset = getPreviousOffset(text, offset);
          if (offset < this.#textStart) next = null;
          break;
        case Op.Subsearch: {
          const { node } = instruction, end = this.#runAtomically(instruction.alternative!, offset);
          if (node.kind === "look") next = end >= 0 !== node.negated ? next : null;
          else if (end === CUT) return this.#unwind(base, CUT);
          else if (end === FAILED) next = null;
          else offset = end;
          break;
        }
        case Op.Condition:
          if (this.#runAtomically(instruction.alternative!, offset) < 0) next = instruction.otherwise;
          break;
        case Op.Return:
          next = this.#returnFromCall();
          break;
        case Op.Special: {
          const { node } = instruction;
          if (node.kind === "call") next = this.#call(node.index, offset, next!);
          else if (node.kind === "verb" && node.name === "ACCEPT") {
            for (const index of node.openGroups!) this.#closeGroup(index, offset);
            if (this.#frame === null) return offset;
            next = this.#returnFromCall();
          } else if ((offset = this.#matchSpecial(instruction, offset)) < 0) next = null;
          break;
        }
        case Op.Accept:
          if (!this.findsLongest) return offset;
          if (offset > (this.#longest?.[1] ?? -1)) (this.#longest = this.#registers.slice())[1] = offset;
          if (offset === text.length) return offset;
          break;
        case Op.Succeed:
          return offset;
      }
      while (next === null) {
        if (this.#top === base) return FAILED;
        const code = this.#pop(), stack = this.#stack, top = this.#top;
        if (code === PASSED_VERB && this.#backtrackIntoVerb(instructions[stack[top + 1]], stack[top + 2], base)) {
          return this.#unwind(base, CUT);
        }
        if (code < 0) continue;
        if (++this.#backtrackCount > this.#backtrackLimit && this.#memo === null) throw new MatchLimitError();
        next = instructions[code];
        offset = stack[top + 1];
      }
      instruction = next;
    }
  }

  #unwind(base: number, result: number): number {
    while (this.#top > base) this.#pop();
    return result;
  }

  /** Like `#run`, and then drops the choices that are left, while keeping what must be undone. */
  #runAtomically(start: Instruction, offset: number): number {
    const base = this.#top, end = this.#run(start, offset), stack = this.#stack, top = this.#top;
    this.#top = base;
    for (let i = base; i < top; i += 3) {
      if (stack[i] === RESTORE_REGISTER || stack[i] === RESTORE_FRAME) this.#push(stack[i], stack[i + 1], stack[i + 2]);
    }
    return end;
  }

  #testAndSetMemo({ id }: Instruction, offset: number): boolean {
    const rowBytes = this.#program.instructions.length + 7 >> 3, index = offset * rowBytes + (id >> 3);
    const memo = this.#memo ??= new Uint8Array(rowBytes * (this.#text.length + 1)), previous = memo[index];
    return (memo[index] |= 1 << (id & 7)) === previous;
  }

  #isAssertionTrue(node: Node, offset: number): boolean {
    const text = this.#text;
    const left = offset <= this.#textStart
      ? this.#leftEdge
      : classifyNeighbor(text.codePointAt(getPreviousOffset(text, offset))!, this.unicode);
    let right = offset === text.length ? Neighbor.Edge : classifyNeighbor(text.codePointAt(offset)!, this.unicode);
    if (right === Neighbor.Newline && offset === text.length - 1) right = Neighbor.SoftEdge;
    return node.kind === "assertion" && isAssertionTrue(node.source, left, right);
  }

  #call(groupIndex: number, offset: number, continuation: Instruction): Instruction {
    for (let frame = this.#frame; frame?.offset === offset; frame = frame.caller) {
      if (frame.groupIndex === groupIndex) throw new MatchLimitError();
    }
    this.#setFrame({ groupIndex, offset, continuation, registers: this.#registers.slice(), caller: this.#frame });
    return this.#program.getSubroutine(groupIndex);
  }

  /** What a call has captured is forgotten when it returns. */
  #returnFromCall(): Instruction {
    const { registers, continuation, caller } = this.#frame!;
    registers.forEach((value, i) => i > 0 && this.#registers[i] !== value && this.#setRegister(i, value));
    this.#setFrame(caller);
    return continuation;
  }

  /** Returns the offset after a reference or a verb, or `FAILED`. */
  #matchSpecial({ node, id }: Instruction, offset: number): number {
    const registers = this.#registers, frame = this.#frame;
    switch (node.kind) {
      case "hasMatched":
        return registers[2 * node.index] >= 0 ? offset : FAILED;
      case "isCalled":
        return frame !== null && (node.index === 0 || frame.groupIndex === node.index) ? offset : FAILED;
      case "backreference": {
        if (registers[2 * node.index] < 0) return FAILED;
        const expected = this.#text.slice(registers[2 * node.index], registers[2 * node.index + 1]);
        const end = offset + expected.length;
        const isEqual = this.#text.startsWith(expected, offset) ||
          node.ignoreCase && this.#text.slice(offset, end).toLowerCase() === expected.toLowerCase();
        return isEqual ? end : FAILED;
      }
      case "verb":
        if (node.name === "SEARCH_START") return offset === this.#searchStart ? offset : FAILED;
        if (node.name === "KEEP") this.#setRegister(0, offset);
        else this.#push(PASSED_VERB, id, offset);
    }
    return offset;
  }

  /** Applies the verb that was passed at `offset`. Returns whether that ends the attempt. */
  #backtrackIntoVerb(instruction: Instruction, offset: number, base: number): boolean {
    const { name, label, choice } = instruction.node as VerbNode, stack = this.#stack;
    const { instructions } = this.#program;
    if (name === "MARK") return false;
    if (name === "THEN" && choice !== undefined) {
      // The entry of the next branch was pushed by a `Split` of the enclosing choice.
      const isNextBranch = (i: number) => stack[i] >= 0 && instructions[stack[i + 2]].node === choice;
      while (this.#top > base && !isNextBranch(this.#top - 3)) this.#pop();
      return false;
    }
    if (name === "SKIP" && label !== undefined) {
      const isMark = (node: Node) => node.kind === "verb" && node.name === "MARK" && node.label === label;
      let i = this.#top - 3;
      while (i >= 0 && !(stack[i] === PASSED_VERB && isMark(instructions[stack[i + 1]].node))) i -= 3;
      if (i < 0) return false;
      offset = stack[i + 2];
    }
    if (name === "COMMIT") this.#resumeOffset = Infinity;
    if (name === "SKIP") this.#resumeOffset = Math.max(this.#resumeOffset, offset);
    return true;
  }
}
