import { nodeModule } from "../runtime/host/on_demand.ts";

/** Counts V8's collections. V8 keeps a record of each until it is read, so read them now and then. */
export class GarbageCollections {
  count = 0;
  microseconds = 0;
  readonly #profiler = new (nodeModule("node:v8").GCProfiler)();

  constructor() {
    this.#profiler.start();
  }

  update(): void {
    this.stop();
    this.#profiler.start();
  }

  stop(): void {
    for (const { cost } of this.#profiler.stop().statistics) {
      this.count++;
      // Deno gives nanoseconds where Node documents microseconds.
      this.microseconds += cost / 1000;
    }
  }
}
