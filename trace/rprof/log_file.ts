import { encodeUtf8 } from "../../runtime/values/mod.ts";

const FLUSH_AT_LENGTH = 1 << 14;

/** A profile being written. It grows in place, so that a run which is killed leaves what was recorded. */
export class LogFile {
  readonly #file: Deno.FsFile;
  readonly #ownerPid = Deno.pid;
  #pending = "";
  /** A full disk must not stop the program, so the failure waits for `close`. */
  #failure: unknown;

  constructor(readonly path: string, append: boolean) {
    this.#file = Deno.openSync(path, { write: true, create: true, append, truncate: !append });
  }

  write(text: string): void {
    this.#pending += text;
    if (this.#pending.length >= FLUSH_AT_LENGTH) this.flush();
  }

  flush(): void {
    const bytes = encodeUtf8(this.#pending);
    this.#pending = "";
    // A forked child is not profiled.
    if (Deno.pid !== this.#ownerPid) return;
    try {
      for (let written = 0; written < bytes.length;) written += this.#file.writeSync(bytes.subarray(written));
    } catch (error) {
      this.#failure ??= error;
    }
  }

  close(): void {
    this.flush();
    this.#file.close();
    if (this.#failure !== undefined) throw this.#failure;
  }
}
