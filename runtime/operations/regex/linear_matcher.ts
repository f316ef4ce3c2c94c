/** Matching in linear time: a backward pass finds the live instructions, and a forward pass follows only those. */
import { Neighbor } from "./assertions.ts";
import { getLeftNeighbor, LivenessAutomaton, type LiveSet } from "./liveness.ts";
import { createMatch, getPreviousOffset, type Search } from "./match.ts";
import { type Instruction, Op, Program } from "./program.ts";
import { TaggedTree } from "./tags.ts";
import type { Tree } from "./tree.ts";

interface Thread {
  instruction: Instruction;
  registers: number[];
}

/** The outcomes of `#tryAdvanceInPlace`. `Branching` means that it has done nothing. */
const enum Step {
  Unchanged,
  Moved,
  Accepted,
  Branching,
}

/** Serves short subjects. It is safe to share because a search never runs while another is in use. */
let sharedStateIndices: Int32Array | undefined;
const SHARED_LENGTH = 4096;

function saveOffset(registers: number[], indices: readonly number[], offset: number): number[] {
  for (let i = 0; i < indices.length; i++) registers[indices[i]] = offset;
  return registers;
}

export class LinearMatcher {
  readonly #program: Program;
  readonly #automaton: LivenessAutomaton;
  /** `null` for Perl's rule, by which the first alternative that leads to a match wins. */
  readonly #tagged: TaggedTree | null;
  readonly #emptyRegisters: number[];
  /** By instruction, the index of its thread in the list that is being built. Stale entries are harmless. */
  readonly #threadIndices: Int32Array;

  /** `tree` must be regular; see `isRegular`. */
  constructor(tree: Tree, isPosix: boolean, unicode: boolean) {
    const tagged = this.#tagged = isPosix ? new TaggedTree(tree) : null;
    this.#program = new Program(tagged ?? tree, { unicode, backtracks: false, tagCount: tagged?.tags.length });
    this.#automaton = new LivenessAutomaton(this.#program, unicode, tagged?.lazyRepeats.length === 0);
    this.#emptyRegisters = Array.from({ length: this.#program.registerCount }, () => -1);
    this.#threadIndices = new Int32Array(this.#program.instructions.length);
  }

  test(text: string): boolean {
    return this.#automaton.scan(text, null);
  }

  createSearch(text: string, withSpans: boolean): Search {
    const automaton = this.#automaton, { start, groupCount } = this.#program;
    const stateIndices = text.length < SHARED_LENGTH
      ? sharedStateIndices ??= new Int32Array(SHARED_LENGTH)
      : new Int32Array(text.length + 1);
    automaton.scan(text, stateIndices);
    const getNeighborBefore = (offset: number) =>
      getLeftNeighbor(automaton.states[stateIndices[getPreviousOffset(text, offset)]].neighbor);
    return (from, leftContext) => {
      let left = Neighbor.Edge;
      if (from > 0 && leftContext !== "absent") {
        left = leftContext === "hidden" ? Neighbor.SoftEdge : getNeighborBefore(from);
      }
      if (automaton.getEdges(automaton.states[stateIndices[from]], start, left).length === 0) {
        if ((from = automaton.findLaterStart(text, stateIndices, from)) < 0) return null;
        left = getNeighborBefore(from);
      }
      return createMatch(text, this.#matchAt(stateIndices, from, left), groupCount, withSpans);
    };
  }

  /** Returns the registers of the best match that starts at `offset`. There must be one. */
  #matchAt(stateIndices: Int32Array, offset: number, left: Neighbor): number[] {
    const { states } = this.#automaton;
    let threads: Thread[] = [{ instruction: this.#program.start, registers: this.#emptyRegisters.slice() }];
    let best: number[] | undefined;
    threads[0].registers[0] = offset;
    for (; threads.length > 0; offset++) {
      const index = stateIndices[offset];
      if (index < 0) continue;
      const live = states[index], nextLeft = getLeftNeighbor(live.neighbor);
      const step = this.#tryAdvanceInPlace(threads, live, left, offset);
      if (step === Step.Unchanged && left === nextLeft) {
        // The same state makes the same step.
        while (stateIndices[offset + 1] === index) offset++;
      } else if (step === Step.Accepted) {
        (best = threads[0].registers)[1] = offset;
        break;
      } else if (step === Step.Branching) {
        threads = this.#advanceThreads(threads, live, left, offset);
        const accepted = threads.find(({ instruction }) => instruction.op === Op.Accept)?.registers;
        if (accepted !== undefined) {
          (best = accepted)[1] = offset;
          threads = threads.filter((thread) =>
            thread.registers !== accepted && !this.#isInLazyRepeat(thread, accepted)
          );
        }
        for (const thread of threads) thread.instruction = thread.instruction.next!;
      }
      left = nextLeft;
    }
    return this.#tagged === null ? best! : this.#clearStaleGroups(best!);
  }

  /** The usual step: a single thread follows its only edge, or several threads each stay in a loop. */
  #tryAdvanceInPlace(threads: Thread[], live: LiveSet, left: Neighbor, offset: number): Step {
    for (let i = 0; i < threads.length; i++) {
      const thread = threads[i], edges = this.#automaton.getEdges(live, thread.instruction, left);
      if (edges.length > 1 && this.#tagged !== null) return Step.Branching;
      const { target, registers } = edges[0];
      if (target.next === thread.instruction && registers.length === 0) continue;
      if (threads.length > 1) return Step.Branching;
      saveOffset(thread.registers, registers, offset);
      if (target.op === Op.Accept) return Step.Accepted;
      thread.instruction = target.next!;
      return Step.Moved;
    }
    return Step.Unchanged;
  }

  /** Moves each thread along its edges, and keeps the best one at each target. */
  #advanceThreads(threads: Thread[], live: LiveSet, left: Neighbor, offset: number): Thread[] {
    const advanced: Thread[] = [], threadIndices = this.#threadIndices;
    for (const thread of threads) {
      for (const edge of this.#automaton.getEdges(live, thread.instruction, left)) {
        const registers = saveOffset(thread.registers.slice(), edge.registers, offset);
        const rivalIndex = threadIndices[edge.target.id],
          rival = rivalIndex < advanced.length ? advanced[rivalIndex] : null;
        if (rival?.instruction !== edge.target) {
          threadIndices[edge.target.id] = advanced.push({ instruction: edge.target, registers }) - 1;
        } else if (this.#isBetter(registers, rival.registers)) rival.registers = registers;
      }
    }
    return advanced;
  }

  #isBetter(registers: number[], rivalRegisters: number[]): boolean {
    for (const { register, direction } of this.#tagged!.tags) {
      const difference = registers[register] - rivalRegisters[register];
      if (difference !== 0) return difference * direction > 0;
    }
    return false;
  }

  /**
   * A match ends the lazy repeats that it has passed. A thread that has left one already goes on, so `\{\{(.+?)\}\}`
   * takes all of `{{{a}}}`, as in GNU R. Packages such as whisker depend on it. With no tag after a lazy repeat,
   * the first match is final.
   */
  #isInLazyRepeat({ registers }: Thread, matched: number[]): boolean {
    return this.#tagged!.lazyRepeats.some(({ entryRegister, exitRegister }) =>
      exitRegister === 1 ||
      registers[entryRegister] === matched[entryRegister] && registers[exitRegister] < matched[exitRegister]
    );
  }

  /** Unsets each group that matched only in an earlier iteration of the group around it. */
  #clearStaleGroups(registers: number[]): number[] {
    const { parentGroups } = this.#tagged!;
    for (let index = 1; index < parentGroups.length; index++) {
      const parentStart = registers[2 * parentGroups[index]];
      if (parentStart < 0 || registers[2 * index] < parentStart) registers[2 * index] = -1;
    }
    return registers;
  }
}
