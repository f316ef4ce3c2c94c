/** The counts of the whole run, in GNU R's units. */
import type { RValue, VectorType } from "../runtime/values/mod.ts";
import type { Summary } from "./files/summary.ts";

export const NODE_BYTES = 56;
const VECTOR_HEADER_BYTES = 40;
export const LARGEST_SMALL_VECTOR = 128;
const EXACT_BINS = 16;
const LEVEL_LIMIT = 20;

/** A bin has four columns: allocations, elements, bytes, and bytes after rounding. */
const BIN_COLUMNS = 4;
const BIN_COUNT = 66;
/** One more bin holds the small vectors of all lengths above 1. */
const SMALL = BIN_COUNT * BIN_COLUMNS;
const ARGUMENT_COLUMNS = 7;
/** A call with fewer arguments than this of each style is tallied in one step. */
const FEW = 8;

export function elementBytes(type: VectorType): number {
  if (type === "double") return 8;
  return type === "integer" || type === "logical" ? 4 : type === "raw" ? 1 : type === "complex" ? 16 : 8;
}

/** GNU R's size classes: 8, 16, 32, 48, 64 and 128 bytes, then multiples of 8. */
export function roundedSize(bytes: number): number {
  if (bytes <= 16 || bytes > LARGEST_SMALL_VECTOR) return Math.ceil(bytes / 8) * 8;
  return bytes > 64 ? 128 : (bytes + 15) & ~15;
}

function binOf(length: number): number {
  if (length < EXACT_BINS) return length;
  return EXACT_BINS - 4 + (length < 2 ** 32 ? 31 - Math.clz32(length) : Math.floor(Math.log2(length)));
}

function lowerLimit(bin: number): number {
  return bin < EXACT_BINS ? bin : 2 ** (bin - EXACT_BINS + 4);
}

export class Counters {
  environments = 0;
  s4Objects = 0;
  otherNodes = 0;
  lists = 0;
  listCells = 0;
  /** Cells that stand for arguments: those bound by calls in progress, the most there have been, and all. */
  boundArguments = 0;
  mostBoundArguments = 0;
  argumentCells = 0;
  externalBytes = 0;
  stringBuffers = 0;
  stringCharacters = 0;
  stringBytes = 0;
  copies = 0;
  copiedElements = 0;
  copiedObjects = 0;
  promises = 0;
  maxCallDepth = 0;
  highestPromiseStack = 0;
  #scalars = 0;
  #scalarBytes = 0;
  #lowestLevel = 0;
  #highestLevel = 0;
  readonly #levels = new Float64Array(2 * LEVEL_LIMIT + 1);
  readonly #bins = new Float64Array(SMALL + BIN_COLUMNS);
  readonly #commonCalls = new Float64Array(FEW ** 3);
  #arguments = new Float64Array(16 * ARGUMENT_COLUMNS);

  vector(length: number, bytes: number): void {
    if (length === 1 && bytes <= 8) return this.scalars(1, bytes);
    const rounded = roundedSize(bytes);
    this.#addToBin(binOf(length) * BIN_COLUMNS, length, bytes, rounded);
    if (length > 1 && bytes <= LARGEST_SMALL_VECTOR) this.#addToBin(SMALL, length, bytes, rounded);
  }

  /** Vectors of one element and at most 8 bytes. They are so common that they wait outside the bins. */
  scalars(count: number, bytes: number): void {
    this.#scalars += count;
    this.#scalarBytes += bytes;
  }

  copiedPart(part: RValue): void {
    this.copiedObjects++;
    this.copiedElements += "length" in part ? part.length : 1;
  }

  #addToBin(at: number, length: number, bytes: number, rounded: number): void {
    const bins = this.#bins;
    bins[at]++;
    bins[at + 1] += length;
    bins[at + 2] += bytes;
    bins[at + 3] += rounded;
  }

  call(byPosition: number, byKeyword: number, byDots: number): void {
    if ((byPosition | byKeyword | byDots) < FEW) this.#commonCalls[(byPosition * FEW + byKeyword) * FEW + byDots]++;
    else this.#addCalls(1, byPosition, byKeyword, byDots);
    this.boundArguments += byPosition + byKeyword + byDots;
    if (this.boundArguments > this.mostBoundArguments) this.mostBoundArguments = this.boundArguments;
  }

  #addCalls(calls: number, byPosition: number, byKeyword: number, byDots: number): void {
    const count = byPosition + byKeyword + byDots, at = count * ARGUMENT_COLUMNS;
    if (at >= this.#arguments.length) this.#makeRoomForArguments(at);
    const table = this.#arguments;
    [1, byPosition, byKeyword, byDots].forEach((each, column) => table[at + column] += calls * each);
    [byPosition, byKeyword, byDots].forEach((row, i) => table[row * ARGUMENT_COLUMNS + 4 + i] += calls);
    this.argumentCells += calls * count;
  }

  stringBuffer(bytes: number): void {
    this.stringBuffers++;
    this.stringCharacters += bytes;
    this.stringBytes += bytes;
  }

  #makeRoomForArguments(at: number): void {
    const larger = new Float64Array(2 * at);
    larger.set(this.#arguments);
    this.#arguments = larger;
  }

  /** `level` is the call depth of the evaluation less that at which the promises were made. */
  promisesEvaluated(level: number, count: number): void {
    if (level < this.#lowestLevel) this.#lowestLevel = level;
    if (level > this.#highestLevel) this.#highestLevel = level;
    this.#levels[LEVEL_LIMIT + (level > LEVEL_LIMIT ? LEVEL_LIMIT : level < -LEVEL_LIMIT ? -LEVEL_LIMIT : level)] +=
      count;
  }

  #vectorKeywords() {
    [this.#scalars, this.#scalars, this.#scalarBytes, 8 * this.#scalars]
      .forEach((amount, column) => this.#bins[BIN_COLUMNS + column] += amount);
    this.#scalars = this.#scalarBytes = 0;
    const at = (start: number) => {
      const [allocs, elements, size, asize] = this.#bins.subarray(start);
      return { allocs, elements, size, asize };
    };
    const bins = Array.from({ length: BIN_COUNT }, (_, bin) => ({
      bin_id: bin,
      lower_limit: lowerLimit(bin),
      upper_limit: lowerLimit(bin + 1) - 1,
      ...at(bin * BIN_COLUMNS),
    }));
    const [zero, one, small] = [0, BIN_COLUMNS, SMALL].map(at), all = { ...zero }, large = { ...zero };
    for (const key of ["allocs", "elements", "size", "asize"] as const) {
      all[key] = bins.reduce((sum, bin) => sum + bin[key], 0);
      large[key] = all[key] - zero[key] - one[key] - small[key];
    }
    return {
      AllocatedVectors: all,
      AllocatedZeroVectors: zero,
      AllocatedOneVectors: one,
      AllocatedSmallVectors: small,
      AllocatedLargeVectors: large,
      VectorAllocExactLimit: EXACT_BINS - 1,
      VectorAllocBin: bins.slice(0, Math.max(0, bins.findLastIndex((bin) => bin.allocs > 0)) + 1),
    };
  }

  #promiseKeywords() {
    const sum = (from: number, to?: number) => this.#levels.subarray(from, to).reduce((a, b) => a + b, 0);
    const [lower, same, higher] = [sum(0, LEVEL_LIMIT), this.#levels[LEVEL_LIMIT], sum(LEVEL_LIMIT + 1)];
    return {
      HighestPromiseStack: this.highestPromiseStack,
      Promises: { allocated: this.promises, collected: this.promises, unevaled: this.promises - sum(0) },
      // No depth is too great to record, and no promise is given a second value.
      PromiseSetval: { same, lower, higher, fail: 0, reset: 0 },
      PromiseMaxDiff: { lower: Math.abs(this.#lowestLevel), higher: this.#highestLevel },
      PromiseLevelDifference: Array.from(this.#levels, (count, i) => ({ level_difference: i - LEVEL_LIMIT, count })),
    };
  }

  #argumentRows(): Summary["ArgCount"] {
    const rows = Array.from({ length: this.#arguments.length / ARGUMENT_COLUMNS }, (_, count) => {
      const [calls, by_position, by_keyword, by_dots, npos_calls, nkey_calls, ndots_calls] = this.#arguments
        .subarray(count * ARGUMENT_COLUMNS);
      return { count, calls, by_position, by_keyword, by_dots, npos_calls, nkey_calls, ndots_calls };
    });
    return rows.slice(0, Math.max(0, rows.findLastIndex((row) => row.calls > 0)) + 1);
  }

  /** The keywords of the summary that are the same in every run of a program. */
  keywords() {
    this.#commonCalls.forEach((calls, at) =>
      this.#addCalls(calls, (at / FEW ** 2) | 0, (at / FEW | 0) % FEW, at % FEW)
    );
    this.#commonCalls.fill(0);
    return {
      PtrSize: 8,
      StructSize: { SEXPREC: NODE_BYTES, SEXPREC_ALIGN: VECTOR_HEADER_BYTES },
      AllocatedCons: NODE_BYTES * (this.listCells + this.argumentCells),
      AllocatedConsPeak: NODE_BYTES * this.mostBoundArguments,
      AllocatedNonCons: NODE_BYTES * this.s4Objects,
      AllocatedEnv: NODE_BYTES * this.environments,
      AllocatedPromises: NODE_BYTES * this.promises,
      AllocatedSXP: NODE_BYTES * this.otherNodes,
      AllocatedExternal: this.externalBytes,
      AllocatedList: { allocs: this.lists, elements: this.listCells },
      AllocatedStringBuffer: { allocs: this.stringBuffers, elements: this.stringCharacters, size: this.stringBytes },
      ...this.#vectorKeywords(),
      MaxCallDepth: this.maxCallDepth,
      ...this.#promiseKeywords(),
      Duplicate: { object: this.copies, elements: this.copiedElements, "1elements": this.copiedObjects },
      ArgCount: this.#argumentRows(),
    } satisfies Partial<Summary>;
  }
}
