/** What a connection reads from and writes to while it is open. */

export type Side = "read" | "write";

export interface Channel {
  /** The next bytes, or `null` when there are none now. The caller may keep them. */
  read?(): Uint8Array | null;
  /** In place of `read`, for a source that is text already. Gives whole lines. */
  readText?(): string | null;
  write?(bytes: Uint8Array): void;
  /** For a target that wants text at once, without buffering. */
  writeText?(text: string): void;
  flush?(): void;
  readonly seekable?: Seekable;
  /** Gives the status that `close()` returns, if there is one. */
  close?(): number | void;
}

export interface Seekable {
  readonly positions: Record<Side, number>;
  size(): number;
  /** Cuts off everything after the position for writing. */
  truncate?(): void;
}

/** Bytes in memory. */
export class MemoryChannel implements Channel, Seekable {
  readonly positions = { read: 0, write: 0 };
  readonly seekable = this;
  private length: number;

  constructor(private bytes: Uint8Array = new Uint8Array(0)) {
    this.length = bytes.length;
  }

  get content(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  size(): number {
    return this.length;
  }

  read(): Uint8Array | null {
    const start = this.positions.read;
    if (start >= this.length) return null;
    this.positions.read = Math.min(this.length, start + 2 ** 24);
    return this.bytes.subarray(start, this.positions.read);
  }

  write(bytes: Uint8Array): void {
    const end = this.positions.write + bytes.length;
    if (end > this.bytes.length) {
      const larger = new Uint8Array(Math.max(end, 2 * this.bytes.length));
      larger.set(this.content);
      this.bytes = larger;
    }
    this.bytes.set(bytes, this.positions.write);
    this.positions.write = end;
    this.length = Math.max(this.length, end);
  }

  truncate(): void {
    this.length = this.positions.write;
  }
}
