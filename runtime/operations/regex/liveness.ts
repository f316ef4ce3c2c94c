/**
 * A lazily built DFA that reads a subject backwards. Its state at an offset is the set of live instructions: those
 * that consume the character there and from which a match can be completed. That tells where matches start, and lets
 * a forward pass drop every path that would fail, so no character is read more than twice however many matches follow.
 */
import { classifyNeighbor, isAssertionTrue, Neighbor, NEIGHBOR_COUNT } from "./assertions.ts";
import type { CharacterSet } from "./fragments.ts";
import { countUnits, getPreviousOffset } from "./match.ts";
import { createEpoch, type Instruction, Op, type Program } from "./program.ts";

/** A path from one instruction to a live one or to `Accept`, and the registers that are saved on it. */
export interface Edge {
  readonly target: Instruction;
  readonly registers: readonly number[];
}

/** Characters that no part of the pattern tells apart. */
interface CharacterClass {
  readonly sample: number;
  readonly neighbor: Neighbor;
}

export class LiveSet {
  /** The state one character to the left, by the class of that character. */
  readonly transitions: (LiveSet | undefined)[] = [];
  /** Results of `getEdges`. */
  readonly edges: (readonly Edge[] | undefined)[] = [];

  constructor(
    readonly index: number,
    readonly instructions: ReadonlySet<Instruction>,
    /** The kind of the character at this offset. */
    readonly neighbor: Neighbor,
    /** Whether a match starts after that character. */
    readonly precedesMatch: boolean,
  ) {}
}

/** The states are dropped between two subjects once they hold this many instructions. */
const MAX_CACHED_SIZE = 500_000, STATE_OVERHEAD = 16;
const FINAL_NEWLINE_CLASS = 0, NEWLINE = 10;

export class LivenessAutomaton {
  states: LiveSet[] = [];
  readonly #statesByKey = new Map<string, LiveSet>();
  #cachedSize = 0;
  readonly #predecessors: Instruction[][];
  readonly #sets: CharacterSet[];
  readonly #hasAssertions: boolean;
  readonly #classes: CharacterClass[] = [{ sample: NEWLINE, neighbor: Neighbor.SoftEdge }];
  readonly #classesBySignature = new Map<string, number>();
  /** The class of each character that has been seen, which is never 0. */
  readonly #asciiClasses = new Int32Array(128);
  readonly #wideClasses = new Map<number, number>();

  /** With `findsLongest`, an edge to `Accept` is left out where another edge leads to a longer match. */
  constructor(
    private readonly program: Program,
    private readonly unicode: boolean,
    private readonly findsLongest: boolean,
  ) {
    const { instructions } = program;
    this.#predecessors = instructions.map(() => []);
    for (const instruction of instructions) {
      if (instruction.next !== null) this.#predecessors[instruction.next.id].push(instruction);
      if (instruction.alternative !== null) this.#predecessors[instruction.alternative.id].push(instruction);
    }
    this.#sets = [...new Set(instructions.flatMap(({ set }) => set ?? []))];
    this.#hasAssertions = instructions.some(({ op }) => op === Op.Assert);
  }

  /**
   * Stores in `stateIndices` the index of the state at each offset where a character starts and at the end, else -1.
   * Returns whether any match starts. Without `stateIndices` it stops at the first one that it finds.
   */
  scan(text: string, stateIndices: Int32Array | null): boolean {
    if (this.states.length === 0 || this.#cachedSize > MAX_CACHED_SIZE) this.#resetStates();
    const asciiClasses = this.#asciiClasses, lastOffset = text.length - 1;
    let state = this.states[0], hasMatch = false;
    if (stateIndices !== null) stateIndices[text.length] = 0;
    for (let offset = lastOffset; offset >= 0; offset--) {
      const unit = text.charCodeAt(offset);
      let classIndex = unit < 128 ? asciiClasses[unit] : 0;
      if (classIndex === 0) {
        if (stateIndices !== null) stateIndices[offset] = -1;
        offset = getPreviousOffset(text, offset + 1);
        classIndex = this.#getClass(text.codePointAt(offset)!);
      }
      if (offset === lastOffset && unit === NEWLINE) classIndex = FINAL_NEWLINE_CLASS;
      state = state.transitions[classIndex] ?? this.#addTransition(state, classIndex);
      if (state.precedesMatch) hasMatch = true;
      if (stateIndices !== null) stateIndices[offset] = state.index;
      else if (hasMatch) return true;
    }
    return hasMatch || this.getEdges(state, this.program.start, Neighbor.Edge).length > 0;
  }

  /** The first offset after the character at `from` at which a match starts, or -1. */
  findLaterStart(text: string, stateIndices: Int32Array, from: number): number {
    const { states } = this;
    for (let offset = from; offset < text.length; offset++) {
      const index = stateIndices[offset];
      if (index >= 0 && states[index].precedesMatch) return offset + countUnits(text.codePointAt(offset)!);
    }
    return -1;
  }

  /** The paths from `source` at an offset with the state `live` and the neighbour `left`, in order of preference. */
  getEdges(live: LiveSet, source: Instruction, left: Neighbor): readonly Edge[] {
    const key = this.#hasAssertions ? source.id * NEIGHBOR_COUNT + left : source.id;
    return live.edges[key] ??= this.#findEdges(live, source, left);
  }

  #findEdges(live: LiveSet, source: Instruction, left: Neighbor): Edge[] {
    const edges = findEdges(live, source, left);
    this.#cachedSize += edges.length + STATE_OVERHEAD;
    return this.findsLongest && edges.length > 1 ? edges.filter(({ target }) => target.op !== Op.Accept) : edges;
  }

  #resetStates(): void {
    this.states = [];
    this.#statesByKey.clear();
    this.#cachedSize = 0;
    this.#getState([], Neighbor.Edge, false);
  }

  #getClass(code: number): number {
    let index = this.#wideClasses.get(code);
    if (index !== undefined) return index;
    const neighbor = this.#hasAssertions ? classifyNeighbor(code, this.unicode) : Neighbor.Other;
    const signature = neighbor + this.#sets.map((set) => +set.has(code)).join("");
    index = this.#classesBySignature.get(signature) ?? this.#classes.push({ sample: code, neighbor }) - 1;
    this.#classesBySignature.set(signature, index);
    if (code < 128) this.#asciiClasses[code] = index;
    else this.#wideClasses.set(code, index);
    return index;
  }

  #getState(instructions: Instruction[], neighbor: Neighbor, precedesMatch: boolean): LiveSet {
    const key = `${neighbor} ${precedesMatch} ${Int32Array.from(instructions, ({ id }) => id).sort()}`;
    let state = this.#statesByKey.get(key);
    if (state === undefined) {
      this.states.push(state = new LiveSet(this.states.length, new Set(instructions), neighbor, precedesMatch));
      this.#statesByKey.set(key, state);
      this.#cachedSize += instructions.length + STATE_OVERHEAD;
    }
    return state;
  }

  #addTransition(state: LiveSet, classIndex: number): LiveSet {
    const { sample, neighbor } = this.#classes[classIndex], left = getLeftNeighbor(neighbor);
    const pending = [this.program.accept, ...state.instructions], live: Instruction[] = [], epoch = createEpoch();
    let precedesMatch = false;
    for (let reached; (reached = pending.pop()) !== undefined;) {
      if (reached === this.program.start) precedesMatch = true;
      for (const predecessor of this.#predecessors[reached.id]) {
        if (predecessor.visitEpoch === epoch) continue;
        predecessor.visitEpoch = epoch;
        if (predecessor.op !== Op.Consume) {
          if (canPass(predecessor, left, state.neighbor)) pending.push(predecessor);
        } else if (predecessor.set!.has(sample)) live.push(predecessor);
      }
    }
    while (state.transitions.length < this.#classes.length) state.transitions.push(undefined);
    return state.transitions[classIndex] = this.#getState(live, neighbor, precedesMatch);
  }
}

/** What a character of the kind `neighbor` is to an assertion on its right. */
export const getLeftNeighbor = (neighbor: Neighbor): Neighbor =>
  neighbor === Neighbor.SoftEdge ? Neighbor.Newline : neighbor;

function canPass({ node, op }: Instruction, left: Neighbor, right: Neighbor): boolean {
  return op !== Op.Assert || node.kind === "assertion" && isAssertionTrue(node.source, left, right);
}

function findEdges(live: LiveSet, source: Instruction, left: Neighbor): Edge[] {
  const edges: Edge[] = [], pending: Edge[] = [{ target: source, registers: [] }], epoch = createEpoch();
  for (let path; (path = pending.pop()) !== undefined;) {
    const { target, registers } = path;
    if (target.visitEpoch === epoch) continue;
    target.visitEpoch = epoch;
    if (target.op === Op.Accept || live.instructions.has(target)) edges.push(path);
    if (target.op === Op.Accept || target.op === Op.Consume || !canPass(target, left, live.neighbor)) continue;
    if (target.alternative !== null) pending.push({ target: target.alternative, registers });
    pending.push({
      target: target.next!,
      registers: target.op === Op.Save ? [...registers, target.operand] : registers,
    });
  }
  return edges;
}
