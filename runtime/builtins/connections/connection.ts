/** A connection: its state, its buffered output, and the channel it opens. */
import { RError } from "../../api.ts";
import { unflushedWriters } from "../../host/file_system.ts";
import { type Channel, MemoryChannel, type Side } from "./channel.ts";
import { StreamEncoder } from "./encodings.ts";
import { Input } from "./input.ts";

const FLUSH_AT_LENGTH = 1 << 16;

export interface ConnectionOptions {
  /** The mode it shows, and opens in, until another is given. */
  readonly mode?: string;
  readonly encoding?: string;
  readonly blocking?: boolean;
  readonly canSeek?: boolean;
  /** Reading and writing move one position. */
  readonly sharesPosition?: boolean;
  /** It both reads and writes in any mode, and what is written is sent at once. */
  readonly isDuplex?: boolean;
}

export class Connection {
  mode: string;
  blocking: boolean;
  isText = true;
  canRead = true;
  canWrite = true;
  /** The last read stopped inside a line. */
  incomplete = false;
  channel: Channel | null = null;
  lastSide: Side = "read";
  /** Runs when the connection is destroyed. */
  onDestroy: (() => void) | null = null;
  private reader: Input | null = null;
  private encoder: StreamEncoder | null = null;
  private pendingText = "";
  private pendingBytes: MemoryChannel | null = null;

  constructor(
    public className: string,
    readonly description: string,
    private readonly openChannel: (connection: Connection) => Channel,
    readonly options: ConnectionOptions = {},
  ) {
    this.mode = options.mode ?? "r";
    this.blocking = options.blocking ?? true;
  }

  get isOpen(): boolean {
    return this.channel !== null;
  }

  open(mode: string): this {
    const before = { mode: this.mode, canRead: this.canRead, canWrite: this.canWrite, isText: this.isText };
    const encoding = this.options.encoding ?? "";
    const isBoth = mode.includes("+") || this.options.isDuplex === true;
    this.mode = mode;
    this.canRead = mode[0] === "r" || isBoth;
    this.canWrite = mode[0] !== "r" || isBoth;
    this.isText = !mode.includes("b");
    this.lastSide = mode[0] === "r" ? "read" : "write";
    try {
      this.encoder = new StreamEncoder(this.canWrite && this.isText ? encoding : "");
      const channel = this.openChannel(this);
      this.reader = this.canRead ? new Input(channel, this.isText ? encoding : "", this.description) : null;
      this.channel = channel;
    } finally {
      if (this.channel === null) Object.assign(this, before);
    }
    return this;
  }

  close(): number | void {
    const channel = this.channel;
    if (channel === null) return;
    try {
      this.flush();
      const ending = this.encoder!.close();
      if (ending.length > 0) channel.write!(ending);
    } finally {
      this.reader?.close();
      this.channel = this.reader = this.encoder = null;
      this.incomplete = false;
    }
    return channel.close?.();
  }

  /** The reading side, ready for use. */
  get input(): Input {
    if (this.reader === null) throw new RError("cannot read from this connection");
    if (this.lastSide === "write") this.turnTo("read");
    return this.reader;
  }

  get hasBufferedInput(): boolean {
    return this.reader !== null && this.reader.readAhead > 0;
  }

  writeText(text: string): void {
    if (!this.canWrite) throw new RError("cannot write to this connection");
    if (this.channel!.writeText) return this.channel!.writeText(text);
    if (this.lastSide === "read") this.turnTo("write");
    if (this.pendingText === "") unflushedWriters.add(this);
    this.pendingText += text;
    if (this.pendingText.length >= FLUSH_AT_LENGTH || this.options.isDuplex) this.flush();
  }

  writeBytes(bytes: Uint8Array): void {
    if (!this.canWrite || !this.channel!.write) throw new RError("cannot write to this connection");
    if (this.lastSide === "read") this.turnTo("write");
    if (this.pendingText !== "" || bytes.length >= FLUSH_AT_LENGTH) this.flush();
    if (bytes.length >= FLUSH_AT_LENGTH || this.channel!.writeText) return this.channel!.write(bytes);
    if (this.pendingBytes === null) unflushedWriters.add(this);
    (this.pendingBytes ??= new MemoryChannel()).write(bytes);
    if (this.pendingBytes.size() >= FLUSH_AT_LENGTH || this.options.isDuplex) this.flush();
  }

  flush(): void {
    const { pendingBytes, pendingText } = this;
    this.pendingBytes = null;
    this.pendingText = "";
    unflushedWriters.delete(this);
    if (pendingBytes !== null) this.channel!.write!(pendingBytes.content);
    if (pendingText !== "") this.channel!.write!(this.encoder!.encode(pendingText));
  }

  position(side: Side): number {
    this.flush();
    const position = this.channel!.seekable!.positions[side];
    return side === "read" ? position - (this.reader?.readAhead ?? 0) : position;
  }

  moveTo(side: Side, position: number): void {
    this.flush();
    if (side === "read") this.reader?.discard();
    this.channel!.seekable!.positions[side] = position;
  }

  turnTo(side: Side): void {
    if (side === this.lastSide) return;
    this.flush();
    if (this.channel!.seekable) {
      // Bytes that were read ahead may be overwritten.
      const position = this.position(this.options.sharesPosition ? this.lastSide : "read");
      this.moveTo("read", position);
      if (this.options.sharesPosition) this.moveTo("write", position);
    }
    this.lastSide = side;
  }
}
