/**
 * Counts what the runtime announces, and charges it to a function and a line.
 *
 * The runtime does not announce returns. Each event compares the current frame with the one last seen, and the
 * tracer's own stack catches up when they differ. The work of a promise is charged to where it was written.
 */
import { pollFlags } from "../runtime/eval/poll.ts";
import { currentFrame, type Frame } from "../runtime/eval/stack.ts";
import { type ArgumentStyles, type Probe, tally } from "../runtime/probe.ts";
import {
  attributeEntries,
  DEFAULT_ARGUMENT,
  type RPromise,
  type RValue,
  type SourceLocation,
  type VectorType,
} from "../runtime/values/mod.ts";
import { Attribution, type FunctionCounts, type LineCounts } from "./attribution.ts";
import { Counters, elementBytes } from "./counters.ts";
import type { ExternalCallLog } from "./files/external_calls.ts";
import type { Row, Tables } from "./files/tables.ts";

/** A call in progress. The records are reused, one per depth. */
class Activation {
  frame: Frame | null = null;
  argumentCount = 0;
  /** The run's totals when the call began. */
  vectors = 0;
  bytes = 0;
  seconds = 0;

  constructor(public callee: FunctionCounts, public caller: FunctionCounts, public callerLine: LineCounts) {}
}

/** Where a promise was made, and then whose argument it became. */
class Origin {
  receiver: FunctionCounts | null = null;
  argument: Row<"arguments"> | null = null;
  isEvaluated = false;

  constructor(readonly depth: number, public maker: FunctionCounts, public line: LineCounts) {}
}

function currentLine(): LineCounts {
  return tally.line as LineCounts;
}

export class Tracer implements Probe {
  readonly counters = new Counters();
  readonly #rows = new Attribution();
  /** What is being charged, with `tally.line`. */
  #function = this.#rows.topLevel;
  #depth = 0;
  readonly #stack = [new Activation(this.#function, this.#function, this.#rows.noLine)];
  /** What each promise under evaluation interrupted. */
  readonly #interrupted: { depth: number; fn: FunctionCounts; line: LineCounts }[] = [];
  #promiseDepth = 0;
  #vectors = 0;
  #bytes = 0;
  #seconds = 0;
  /** The totals when `#function` last got its share. */
  #settledVectors = 0;
  #settledBytes = 0;
  #timedUntil = 0;

  constructor(private readonly externalCalls?: ExternalCallLog) {
    Object.assign(tally, { frame: null, owner: this.#rows, line: this.#rows.noLine, scalars: 0, scalarBytes: 0 });
  }

  #collectScalars(): void {
    if (tally.scalars === 0) return;
    this.counters.scalars(tally.scalars, tally.scalarBytes);
    this.#vectors += tally.scalars;
    this.#bytes += tally.scalarBytes;
    tally.scalars = tally.scalarBytes = 0;
  }

  #switchTo(fn: FunctionCounts): void {
    this.#collectScalars();
    const outgoing = this.#function;
    outgoing.self_vectors += this.#vectors - this.#settledVectors;
    outgoing.self_bytes += this.#bytes - this.#settledBytes;
    this.#settledVectors = this.#vectors;
    this.#settledBytes = this.#bytes;
    this.#function = fn;
  }

  #catchUp(frame: Frame): void {
    if (pollFlags[0] !== 0) this.chargeTime();
    this.#collectScalars();
    const stack = this.#stack;
    let shared = frame;
    while (shared.depth > 0 && (shared.depth > this.#depth || stack[shared.depth].frame !== shared)) {
      shared = shared.parent!;
    }
    this.#returnTo(shared.depth);
    if (shared !== frame) this.#enter(frame);
    tally.frame = frame;
  }

  #enter(frame: Frame): void {
    if (frame.depth > this.#depth + 1) this.#enter(frame.parent!);
    const callee = this.#rows.functionOf(frame), depth = ++this.#depth;
    const activation = this.#stack[depth] ??= new Activation(callee, callee, currentLine());
    activation.frame = frame;
    activation.callee = callee;
    activation.caller = this.#function;
    activation.callerLine = currentLine();
    activation.argumentCount = 0;
    if (callee.active++ === 0) {
      activation.vectors = this.#vectors;
      activation.bytes = this.#bytes;
      activation.seconds = this.#seconds;
    }
    if (!callee.isNative && callee !== this.#function) this.#switchTo(callee);
    if (depth > this.counters.maxCallDepth) this.counters.maxCallDepth = depth;
  }

  #returnTo(depth: number): void {
    while (this.#depth > depth) {
      this.#collectScalars();
      const activation = this.#stack[this.#depth--], { callee } = activation;
      if (--callee.active === 0) {
        callee.total_vectors += this.#vectors - activation.vectors;
        callee.total_bytes += this.#bytes - activation.bytes;
        callee.total_seconds += this.#seconds - activation.seconds;
      }
      this.counters.boundArguments -= activation.argumentCount;
      if (activation.caller !== this.#function) this.#switchTo(activation.caller);
      tally.line = activation.callerLine;
      activation.frame = null;
      tally.frame = this.#stack[this.#depth].frame;
    }
  }

  #follow(): void {
    const frame = currentFrame();
    if (frame !== tally.frame) this.#catchUp(frame);
  }

  vector(type: VectorType, length: number): void {
    if (length === 1 && type === "double") this.#addScalars(1, 8);
    else if (length === 1 && type === "integer") this.#addScalars(1, 4);
    else this.#addVector(type, length);
  }

  #addVector(type: VectorType, length: number): void {
    this.#follow();
    const bytes = length * elementBytes(type), line = currentLine();
    this.counters.vector(length, bytes);
    this.#vectors++;
    this.#bytes += bytes;
    line.vectors++;
    line.bytes += bytes;
    if (length > 1) line.noteLength(length);
  }

  scalars(integers: number, doubles: number): void {
    if (integers + doubles > 0) this.#addScalars(integers + doubles, 4 * integers + 8 * doubles);
  }

  #addScalars(count: number, bytes: number): void {
    this.#follow();
    const { line } = tally;
    tally.scalars += count;
    tally.scalarBytes += bytes;
    line.vectors += count;
    line.bytes += bytes;
  }

  node(kind: Parameters<Probe["node"]>[0]): void {
    if (kind === "environment") this.counters.environments++;
    else if (kind === "S4") this.counters.s4Objects++;
    else this.counters.otherNodes++;
  }

  cells(count: number): void {
    this.counters.lists++;
    this.counters.listCells += count;
  }

  scratch(kind: "external" | "string", bytes: number): void {
    if (kind === "external") this.counters.externalBytes += bytes;
    else this.counters.stringBuffer(bytes);
  }

  copy(original: RValue): void {
    this.#follow();
    const { counters } = this, isVector = "length" in original;
    const bytes = isVector ? original.length * elementBytes(original.type as VectorType) : 0;
    counters.copies++;
    counters.copiedPart(original);
    if (original.attrs !== null) attributeEntries(original).forEach(([, value]) => counters.copiedPart(value));
    currentLine().copies++;
    currentLine().copied_bytes += bytes;
    this.#function.copies++;
    this.#function.copied_bytes += bytes;
  }

  call({ byPosition, byKeyword, byDots }: ArgumentStyles): void {
    this.#follow();
    const { counters } = this, activation = this.#stack[this.#depth], { callee, callerLine } = activation;
    counters.call(byPosition, byKeyword, byDots);
    activation.argumentCount += byPosition + byKeyword + byDots;
    callee.calls++;
    callee.by_position += byPosition;
    callee.by_keyword += byKeyword;
    callee.by_dots += byDots;
    callerLine.calls++;
    if (callee.writesDataFrame && (activation.caller.line > 0 || activation.caller === this.#rows.topLevel)) {
      callerLine.data_frame_writes++;
    }
    this.#receiveArguments(activation.frame!, callee);
  }

  #receiveArguments({ env }: Frame, callee: FunctionCounts): void {
    if (env === null) return;
    const { slots } = env, { formals } = callee;
    for (let i = 0, count = env.layout?.formalCount ?? 0; i < count; i++) {
      const slot = slots[i];
      if (slot.type === "promise") this.#receive(slot, callee, i < formals.length ? formals[i] : null);
      else if (slot.type === "...") {
        for (const item of slot.items) if (item.type === "promise") this.#receive(item, callee, null);
      }
    }
  }

  /** A promise is counted under the first function that gets it. */
  #receive(promise: RPromise, callee: FunctionCounts, argument: Row<"arguments"> | null): void {
    const origin = promise.origin as Origin | null;
    if (origin === null) return;
    const isDefault = (promise.flags & DEFAULT_ARGUMENT) !== 0;
    if (origin.receiver === null) {
      const unevaluated = origin.isEvaluated ? 0 : 1;
      origin.maker.promises--;
      origin.maker.unevaluated -= unevaluated;
      callee.promises++;
      callee.unevaluated += unevaluated;
      origin.receiver = callee;
      if (isDefault) origin.maker = callee;
    }
    if (argument === null || isDefault) return;
    argument.supplied++;
    // A promise that a generic hands on may be evaluated for the method, and must not look unused in either.
    if (origin.argument !== null && !origin.isEvaluated) origin.argument.supplied--;
    if (origin.isEvaluated) argument.evaluated++;
    else origin.argument = argument;
  }

  promiseMade(promise: RPromise): void {
    this.#follow();
    const maker = this.#function;
    this.counters.promises++;
    maker.promises++;
    maker.unevaluated++;
    promise.origin = new Origin(this.#depth, maker, currentLine());
  }

  promiseForcing(promise: RPromise): void {
    this.#follow();
    const { counters } = this, origin = promise.origin as Origin | null;
    const saved = this.#interrupted[this.#promiseDepth++] ??= { depth: 0, fn: this.#function, line: currentLine() };
    saved.depth = this.#depth;
    saved.fn = this.#function;
    saved.line = currentLine();
    if (origin === null) return;
    if (this.#promiseDepth > counters.highestPromiseStack) counters.highestPromiseStack = this.#promiseDepth;
    if (origin.maker !== this.#function) this.#switchTo(origin.maker);
    if ((promise.flags & DEFAULT_ARGUMENT) === 0) tally.line = origin.line;
    if (origin.isEvaluated) return;
    origin.isEvaluated = true;
    counters.promisesEvaluated(this.#depth - origin.depth, 1);
    (origin.receiver ?? origin.maker).unevaluated--;
    if (origin.argument !== null) origin.argument.evaluated++;
  }

  promiseForced(): void {
    if (this.#promiseDepth === 0) return;
    if (pollFlags[0] !== 0) this.chargeTime();
    const saved = this.#interrupted[--this.#promiseDepth];
    this.#returnTo(saved.depth);
    if (saved.fn !== this.#function) this.#switchTo(saved.fn);
    tally.line = saved.line;
  }

  elidedFrame(made: number, forced: number): void {
    this.#follow();
    const { counters } = this;
    counters.environments++;
    counters.promises += made;
    if (forced > 0) counters.promisesEvaluated(1, forced);
    const { callee } = this.#stack[this.#depth];
    callee.promises += made;
    callee.unevaluated += made - forced;
  }

  statement(location: SourceLocation): void {
    if (pollFlags[0] !== 0) this.chargeTime();
    this.#follow();
    (tally.line = this.#rows.lineAt(location)).executions++;
  }

  nativeCall(...call: Parameters<Probe["nativeCall"]>): void {
    this.externalCalls?.record(...call);
  }

  startTiming(): void {
    this.#timedUntil = performance.now();
  }

  /**
   * Charges the time since the last call to what was last seen running. It is called when the clock has ticked, and
   * before the tracer moves on: the evaluator answers only at the next call or loop, which may be on another line.
   */
  chargeTime(): void {
    const now = performance.now(), seconds = (now - this.#timedUntil) / 1000;
    this.#timedUntil = now;
    this.#seconds += seconds;
    currentLine().seconds += seconds;
    this.#function.self_seconds += seconds;
  }

  tables(): Tables {
    this.#returnTo(0);
    this.#switchTo(this.#rows.topLevel);
    tally.frame = tally.owner = null;
    const totals = { total_vectors: this.#vectors, total_bytes: this.#bytes, total_seconds: this.#seconds };
    Object.assign(this.#rows.topLevel, totals);
    return this.#rows.tables();
  }
}
