/**
 * Running out of memory as an R error. V8 and the kernel would end the process, so rinst stops short of their limits,
 * or at those of `mem.maxVSize` and `mem.maxNSize`. It looks before each long vector, and at polls once it is large.
 */
import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";
import { requestCollectionUnderPressure } from "../../eval/finalizers.ts";
import { onPoll, pollFlags } from "../../eval/poll.ts";
import { collectGarbage, flagWhenLargerThan, HEAP_MEGABYTES, machineMemory, memoryInUse } from "../../host/memory.ts";
import { environmentVariable } from "../../host/process_state.ts";

/** The size of one of the cons cells in which `gc()` and `mem.maxNSize` count the heap. */
export const NODE_BYTES = 56;
const MEGABYTE = 2 ** 20;
/** The rest is for the collector's own work, and for what one builtin takes between two looks. */
const USABLE_SHARE = 0.75;
const LEAST_MS_BETWEEN_LOOKS = 10;

class Limit {
  /** What the host can bear, and what the program has asked for. */
  ofHost = Infinity;
  asked = Infinity;
  /** What was in use at the last collection. A little more is let pass, so that handlers can run and free memory. */
  private live = 0;

  constructor(private readonly kind: string, readonly used: () => number) {}

  get bytes(): number {
    return Math.min(this.ofHost, this.asked);
  }

  check(wanted: number): void {
    const used = this.used(), margin = Math.max(this.bytes / 32, 16 * MEGABYTE);
    this.live = Math.min(this.live, used);
    if (used + wanted <= Math.max(this.bytes, this.live + margin)) return;
    r.releaseBufferPool();
    r.clearTransientCaches();
    collectGarbage();
    this.live = this.used();
    if (this.live + wanted <= this.bytes) return;
    if (wanted > 0 && this.asked > this.ofHost) throw r.allocationError(wanted);
    throw new RError(`${this.kind} memory exhausted (limit reached?)`, { call: r.NULL });
  }
}

const everything = new Limit("vector", () => {
  const { objects, buffers } = memoryInUse();
  return objects + buffers;
});
const heap = new Limit("cons", () => memoryInUse().objects);
let nextLook = 0;

/** The most bytes of objects and of buffers that were seen in use, garbage included, as `gc()` reports them. */
export const peakUsage = {
  bytes: [0, 0],
  update(newBufferBytes: number): void {
    const { objects, buffers } = memoryInUse();
    this.bytes = [Math.max(this.bytes[0], objects), Math.max(this.bytes[1], buffers + newBufferBytes)];
  },
};

onPoll(() => {
  if (performance.now() < nextLook) return;
  nextLook = performance.now() + LEAST_MS_BETWEEN_LOOKS;
  everything.check(0);
  heap.check(0);
});

function watch(): void {
  everything.ofHost = USABLE_SHARE * machineMemory();
  heap.ofHost = USABLE_SHARE * HEAP_MEGABYTES * MEGABYTE;
  flagWhenLargerThan(Math.min(everything.bytes, heap.bytes), pollFlags);
  r.onLongVector((bytes) => {
    r.clearTransientCaches();
    everything.check(bytes);
    peakUsage.update(bytes);
    requestCollectionUnderPressure();
  });
}

/** As in GNU R, a limit below what is in use is not taken. */
function ask(limit: Limit, bytes: number): void {
  if (!(bytes > 0)) return;
  r.clearTransientCaches();
  if (bytes < limit.used()) collectGarbage();
  if (bytes >= limit.used()) limit.asked = bytes;
}

/** Starts to keep the limits, among them that of `R_MAX_VSIZE`. */
export function guardMemory(): void {
  const setting = environmentVariable("R_MAX_VSIZE");
  if (setting) {
    const [, number, unit] = /^(\d+)([GMKk]?)/.exec(setting) ?? [];
    if (number === undefined) r.writeMessage("WARNING: invalid R_MAX_VSIZE ignored\n");
    else ask(everything, Number(number) * ({ G: 2 ** 30, M: MEGABYTE, K: 1024, k: 1000 }[unit] ?? 1));
  }
  watch();
}

function declareLimit(name: string, formal: string, limit: Limit, unitBytes: number): void {
  builtin(name, `${formal} = 0`, [arg.number], (size) => {
    ask(limit, size * unitBytes);
    watch();
    return r.double(limit.asked / unitBytes);
  });
}

declareLimit("mem.maxVSize", "vsize", everything, MEGABYTE);
declareLimit("mem.maxNSize", "nsize", heap, NODE_BYTES);
