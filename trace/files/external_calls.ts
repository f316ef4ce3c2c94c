/** `external_calls.txt.gz`, a line per native call, and `external_symbols.tsv`, which gives each symbol's library. */
import { Gzip } from "fflate";
import { escapeField } from "./fields.ts";
import { type ExternalSymbol, INTERFACES, SYMBOL_COLUMNS } from "./external_symbols.ts";

const BATCH_LENGTH = 1 << 16;

/** Compresses as it goes, into a file that replaces `path` only when it is complete. */
export class ExternalCallLog {
  readonly #symbols = new Map<string, ExternalSymbol & { line: string }>();
  readonly #temporary: string;
  readonly #file: Deno.FsFile;
  readonly #gzip = new Gzip({ level: 1 }, (bytes: Uint8Array) => this.#write(bytes));
  #pending = "";
  /** A full disk must not stop the program, so the failure waits for `close`. */
  #failure: unknown;

  constructor(private readonly path: string) {
    this.#temporary = `${path}.${Deno.pid}.tmp`;
    this.#file = Deno.createSync(this.#temporary);
  }

  record(through: ExternalSymbol["interface"], name: string, address: bigint, library: string): void {
    const key = `${through} ${name} ${address} ${library}`;
    let symbol = this.#symbols.get(key);
    if (symbol === undefined) {
      const hex = `0x${address.toString(16)}`, line = `${INTERFACES.indexOf(through) + 1} ${name} ${hex}\n`;
      this.#symbols.set(key, symbol = { interface: through, name, address: hex, library, calls: 0, line });
    }
    symbol.calls++;
    this.#pending += symbol.line;
    if (this.#pending.length >= BATCH_LENGTH) this.#compress(false);
  }

  /** Completes the log, and returns the text of the table of symbols. */
  close(): string {
    this.#compress(true);
    this.#file.close();
    if (this.#failure !== undefined) {
      Deno.removeSync(this.#temporary);
      throw this.#failure;
    }
    Deno.renameSync(this.#temporary, this.path);
    const rows = [...this.#symbols.values()].map((symbol) =>
      SYMBOL_COLUMNS.map((key) => escapeField(`${symbol[key]}`))
    );
    return [SYMBOL_COLUMNS, ...rows].map((row) => `${row.join("\t")}\n`).join("");
  }

  #compress(isLast: boolean): void {
    this.#gzip.push(new TextEncoder().encode(this.#pending), isLast);
    this.#pending = "";
  }

  #write(bytes: Uint8Array): void {
    try {
      for (let written = 0; written < bytes.length;) written += this.#file.writeSync(bytes.subarray(written));
    } catch (error) {
      this.#failure ??= error;
    }
  }
}
