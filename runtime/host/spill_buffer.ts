import { RError } from "../values/mod.ts";
import { joinBytes } from "./compression.ts";
import { attempt, Failure, type OpenFile, seekFile } from "./file_system.ts";

const MAX_BUFFERED_BYTES = 1 << 20;

function openAnonymousFile(): OpenFile {
  const path = Deno.makeTempFileSync({ prefix: "rinst-" }), file = Deno.openSync(path, { read: true, write: true });
  Deno.removeSync(path);
  return file;
}

function checkOutcome<T>(outcome: T | Failure): T {
  if (outcome instanceof Failure) throw new RError(`cannot use a temporary file: ${outcome.reason}; check TMPDIR`);
  return outcome;
}

/** An append-only byte sequence that moves to an unnamed temporary file when it exceeds `MAX_BUFFERED_BYTES`. */
export class SpillBuffer {
  length = 0;
  #chunks: Uint8Array[] = [];
  #spilledLength = 0;
  #file: OpenFile | null = null;

  append(bytes: Uint8Array): void {
    this.#chunks.push(bytes);
    this.length += bytes.length;
    if (this.length - this.#spilledLength > MAX_BUFFERED_BYTES) checkOutcome(attempt(() => this.#spill()));
  }

  #spill(): void {
    const file = this.#file ??= openAnonymousFile(), bytes = joinBytes(this.#chunks);
    seekFile(file, this.#spilledLength);
    for (let offset = 0; offset < bytes.length;) offset += file.writeSync(bytes.subarray(offset));
    this.#spilledLength = this.length;
    this.#chunks = [];
  }

  /** Returns all the bytes and releases the temporary file. The buffer cannot be used afterwards. */
  takeBytes(): Uint8Array {
    const file = this.#file;
    if (file === null) return joinBytes(this.#chunks);
    return checkOutcome(attempt(() => {
      const bytes = new Uint8Array(this.length);
      seekFile(file, 0);
      for (let offset = 0; offset < this.#spilledLength;) {
        offset += file.readSync(bytes.subarray(offset, this.#spilledLength))!;
      }
      file.close();
      bytes.set(joinBytes(this.#chunks), this.#spilledLength);
      return bytes;
    }));
  }
}
