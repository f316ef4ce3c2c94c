/**
 * Calls resvg's native binding. The binding frees an image only in a turn of the event loop, which never comes while R
 * runs. So once `MAX_RETAINED_BYTES` are held, a worker thread with an event loop of its own renders instead.
 */
import type { Worker } from "node:worker_threads";
import { RError } from "../values/mod.ts";
import { addForkListener } from "./fork_events.ts";
import { nodeModule } from "./on_demand.ts";
import { packagedPath, RASTERISER_FILE } from "./packaged_files.ts";

const MAX_RETAINED_BYTES = 32 << 20;
/** An estimate of a parsed document's size, for each character of its source, and of its fonts. */
const BYTES_PER_CHARACTER = 8, BYTES_PER_DOCUMENT = 1 << 18;
const STARTUP_TIMEOUT_MS = 120_000;
const PENDING = 0, SUCCEEDED = 1, FAILED = 2;

interface Binding {
  Resvg: new (svg: string, options: string) => { render(): { pixels: Uint8Array } };
}

const WORKER_SOURCE = `
  const { parentPort, workerData: { path, status } } = require("node:worker_threads");
  const finish = (outcome) => (Atomics.store(status, 0, outcome), Atomics.notify(status, 0));
  const { Resvg } = require("node:module").createRequire(path)(path);
  const render = ({ svg, options, output }) => new Uint8Array(output).set(new Resvg(svg, options).render().pixels);
  parentPort.on("message", (request) => {
    try {
      render(request);
      finish(${SUCCEEDED});
    } catch {
      finish(${FAILED});
    }
    globalThis.gc?.();
  });
  finish(${SUCCEEDED});`;

class RenderingThread {
  readonly #status = new Int32Array(new SharedArrayBuffer(4));
  readonly #worker: Worker;
  #output = new Uint8Array(new SharedArrayBuffer(0));

  constructor() {
    const workerData = { path: packagedPath(RASTERISER_FILE), status: this.#status };
    this.#worker = new (nodeModule("node:worker_threads").Worker)(WORKER_SOURCE, { eval: true, workerData });
    this.#worker.unref();
    if (!this.#waitForOutcome(STARTUP_TIMEOUT_MS)) throw new RError("cannot start the thread that renders bitmaps");
  }

  #waitForOutcome(timeoutMs: number): boolean {
    Atomics.wait(this.#status, 0, PENDING, timeoutMs);
    return Atomics.exchange(this.#status, 0, PENDING) === SUCCEEDED;
  }

  render(svg: string, options: string, byteCount: number): Uint8Array {
    if (this.#output.length < byteCount) this.#output = new Uint8Array(new SharedArrayBuffer(byteCount));
    // The buffer is sent without a view, because `worker_threads` visits every element of a typed array.
    this.#worker.postMessage({ svg, options, output: this.#output.buffer });
    if (!this.#waitForOutcome(Infinity)) throw new RError("cannot render the page as a bitmap");
    return this.#output.slice(0, byteCount);
  }
}

let retainedBytes = 0;
let thread: RenderingThread | undefined;
/** A forked process has no copy of the thread, and is short-lived. */
let isForkedChild = false;

addForkListener("child", () => isForkedChild = true);

/** The `byteCount` bytes of the premultiplied RGBA pixels of `svg`. `options` is resvg's, as JSON. */
export function renderSvg(svg: string, options: string, byteCount: number): Uint8Array {
  if (retainedBytes > MAX_RETAINED_BYTES && !isForkedChild) {
    return (thread ??= new RenderingThread()).render(svg, options, byteCount);
  }
  retainedBytes += byteCount + BYTES_PER_CHARACTER * svg.length + BYTES_PER_DOCUMENT;
  const binding: Binding = nodeModule("node:module").createRequire(import.meta.url)(packagedPath(RASTERISER_FILE));
  const { buffer, byteOffset, length } = new binding.Resvg(svg, options).render().pixels;
  return new Uint8Array(buffer, byteOffset, length);
}
