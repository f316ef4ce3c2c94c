/**
 * The sampling profiler. The clock only wakes it; how many samples are due follows from the processor time used
 * since it last woke. So a long builtin gets all its samples when it returns, and waiting gets none.
 */
import { currentFrame, type Frame, state } from "../../runtime/eval/stack.ts";
import { copyCount, type SourceLocation } from "../../runtime/values/mod.ts";
import { everyTick } from "../clock.ts";
import { GarbageCollections } from "../garbage_collections.ts";
import { calleeName, callingFrame } from "./call_names.ts";
import type { LogFile } from "./log_file.ts";

export interface SamplerOptions {
  readonly microseconds: number;
  readonly memory?: boolean;
  readonly collections?: boolean;
  readonly lines?: boolean;
  readonly filtersFrames?: boolean;
  /** Samples elapsed time, which includes waiting, in place of processor time. */
  readonly usesElapsedTime?: boolean;
  /** The script, which is file 1 whenever the first sample falls. */
  readonly script?: string;
}

/** Waking more often than a sample is due keeps each sample close to its moment. */
const TICKS_PER_SAMPLE = 2;
const SHORTEST_TICK = 500;

function processorTime(): number {
  const { user, system } = (Deno as unknown as { cpuUsage(): { user: number; system: number } }).cpuUsage();
  return user + system;
}

export class Sampler {
  readonly #fileNumbers = new Map<string, number>();
  readonly #collections: GarbageCollections | undefined;
  readonly #stopTicks: () => void;
  #lastProcessorTime: number;
  #lastWallTime: number;
  /** Microseconds that no sample stands for yet. */
  #unsampled = 0;
  #sampledInCollections = 0;
  #lastCopyCount = copyCount;

  constructor(readonly log: LogFile, private readonly options: SamplerOptions) {
    const { microseconds, memory, collections, lines } = options;
    const prefixes = [memory && "memory profiling: ", collections && "GC profiling: ", lines && "line profiling: "];
    log.write(`${prefixes.filter(Boolean).join("")}sample.interval=${microseconds}\n`);
    if (options.script !== undefined) this.#fileNumber(options.script);
    log.flush();
    if (lines) state.marksEveryStatement = true;
    if (collections) this.#collections = new GarbageCollections();
    this.#stopTicks = everyTick(Math.max(SHORTEST_TICK, microseconds / TICKS_PER_SAMPLE), () => this.#tick());
    this.#lastProcessorTime = processorTime();
    this.#lastWallTime = performance.now();
  }

  close(): void {
    this.#stopTicks();
    this.#collections?.stop();
    this.log.close();
  }

  #tick(): void {
    const used = processorTime(), now = performance.now(), { microseconds } = this.options;
    const elapsed = 1000 * (now - this.#lastWallTime);
    // V8's helper threads add processor time that the program did not wait for.
    this.#unsampled += this.options.usesElapsedTime ? elapsed : Math.min(used - this.#lastProcessorTime, elapsed);
    this.#lastProcessorTime = used;
    this.#lastWallTime = now;
    if (this.#unsampled < microseconds) return;
    this.#collections?.update();
    const stack = this.#stack();
    for (; this.#unsampled >= microseconds; this.#unsampled -= microseconds) {
      const isCollection = (this.#collections?.microseconds ?? 0) - this.#sampledInCollections >= microseconds / 2;
      if (isCollection) this.#sampledInCollections += microseconds;
      const sample = `${this.options.memory ? this.#heap() : ""}${isCollection ? '"<GC>" ' : ""}${stack}`;
      if (sample !== "") this.log.write(`${sample}\n`);
    }
    this.log.flush();
  }

  /** Numeric data is in array buffers; everything else, short vectors too, is a node of V8's heap. */
  #heap(): string {
    const { heapUsed, external } = Deno.memoryUsage(), copies = copyCount - this.#lastCopyCount;
    this.#lastCopyCount = copyCount;
    return `:0:${Math.round(external / 8)}:${heapUsed}:${copies}:`;
  }

  #stack(): string {
    const { lines, filtersFrames } = this.options;
    let frame: Frame | null = currentFrame();
    let text = frame.primitiveCall === null ? "" : `"${calleeName(frame.primitiveCall)}" `;
    for (; frame !== null; frame = filtersFrames ? callingFrame(frame) : frame.parent) {
      if (lines && frame.location !== null) text += this.#location(frame.location);
      if (frame.parent !== null) text += `"${calleeName(frame.call)}" `;
    }
    return text;
  }

  #location({ file, line }: SourceLocation): string {
    return `${this.#fileNumber(file.name)}#${line} `;
  }

  #fileNumber(name: string): number {
    let number = this.#fileNumbers.get(name);
    if (number === undefined) {
      this.#fileNumbers.set(name, number = this.#fileNumbers.size + 1);
      this.log.write(`#File ${number}: ${name.replace(/[\r\n]/g, " ")}\n`);
    }
    return number;
  }
}
