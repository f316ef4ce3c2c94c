/** `Rprofmem`: a line for each large vector, with its stack. */
import { currentFrame } from "../../runtime/eval/stack.ts";
import { elementBytes, LARGEST_SMALL_VECTOR, roundedSize } from "../counters.ts";
import { listen } from "../listeners.ts";
import { calleeName } from "./call_names.ts";
import type { LogFile } from "./log_file.ts";

const HEADER_BYTES = 48;

export class AllocationLog {
  readonly #stopListening: () => void;

  /** As in GNU R, the vectors that would come from its pages of small ones are not logged. */
  constructor(readonly log: LogFile, threshold: number) {
    this.#stopListening = listen({
      vector(type, length) {
        const bytes = length * elementBytes(type), size = roundedSize(bytes) + HEADER_BYTES;
        if (bytes <= LARGEST_SMALL_VECTOR || size <= threshold) return;
        let stack = "";
        for (let frame = currentFrame(); frame.parent !== null; frame = frame.parent) {
          stack += `"${calleeName(frame.call)}" `;
        }
        log.write(`${size} :${stack}\n`);
      },
    });
  }

  close(): void {
    this.#stopListening();
    this.log.close();
  }
}
