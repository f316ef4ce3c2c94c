/** One traced run, from switching the probe on to the trace as data. */
import { state } from "../runtime/eval/stack.ts";
import { everyTick } from "./clock.ts";
import type { ExternalCallLog } from "./files/external_calls.ts";
import type { Summary } from "./files/summary.ts";
import type { Tables } from "./files/tables.ts";
import { GarbageCollections } from "./garbage_collections.ts";
import { listen } from "./listeners.ts";
import { newMemorySeries, sampleMemory } from "./memory_series.ts";
import { microsecondsNow, processKeywords } from "./process_keywords.ts";
import { Tracer } from "./tracer.ts";

export interface TraceData {
  readonly summary: Summary;
  readonly tables: Tables;
}

export interface TracingOptions {
  readonly folder: string;
  readonly scriptArguments: readonly string[];
  readonly externalCalls?: ExternalCallLog;
}

/** Reading a clock at every call would cost more than the call, so time is charged at this rate. */
const TICK_MICROSECONDS = 2000;
const CHORES_MICROSECONDS = 100_000;

export class Tracing {
  readonly #tracer: Tracer;
  readonly #collections = new GarbageCollections();
  readonly #setting: Pick<Summary, "StartTimeUsec" | "TraceDir" | "Workdir" | "Args">;
  readonly #memory = newMemorySeries();
  readonly #stopChores = everyTick(CHORES_MICROSECONDS, () => this.#doChores());
  #choresDue = 0;
  #pause: (() => void) | undefined;

  constructor({ folder, scriptArguments, externalCalls }: TracingOptions) {
    this.#tracer = new Tracer(externalCalls);
    const Args = scriptArguments.join(" ");
    this.#setting = { StartTimeUsec: microsecondsNow(), TraceDir: folder, Workdir: Deno.cwd(), Args };
  }

  #doChores(): void {
    if (microsecondsNow() < this.#choresDue) return;
    this.#choresDue = microsecondsNow() + CHORES_MICROSECONDS;
    sampleMemory(this.#memory);
    this.#collections.update();
  }

  resume(): void {
    state.marksEveryStatement = true;
    const chargeTime = () => this.#tracer.chargeTime();
    const stopTicks = everyTick(TICK_MICROSECONDS, chargeTime);
    this.#tracer.startTiming();
    const stopListening = listen(this.#tracer);
    this.#pause = () => [chargeTime, stopTicks, stopListening].forEach((action) => action());
  }

  pause(): void {
    this.#pause?.();
    this.#pause = undefined;
  }

  /** Stops without a result. */
  abandon(): void {
    this.pause();
    this.#stopChores();
    this.#collections.stop();
  }

  finish(): TraceData {
    this.pause();
    this.#stopChores();
    sampleMemory(this.#memory);
    this.#collections.stop();
    const tables = this.#tracer.tables(), GC_count = this.#collections.count;
    return {
      summary: { ...this.#setting, ...processKeywords(this.#memory), ...this.#tracer.counters.keywords(), GC_count },
      tables,
    };
  }
}
