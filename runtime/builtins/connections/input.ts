/**
 * The buffered reading side of a connection. Text is decoded many lines at a time and keeps its line ends as they
 * were, so what has not been used can be turned back into bytes.
 */
import { encodeUtf8, isAscii } from "../../api.ts";
import { joinBytes } from "../../host/compression.ts";
import type { Channel } from "./channel.ts";
import { StreamDecoder } from "./encodings.ts";

const NO_BYTES = new Uint8Array(0);

export class Input {
  /** After `hasText()`, whole lines from `at` on, but for an unfinished last line of the source. */
  text = "";
  at = 0;
  /** What pushed-back text has displaced, oldest first. */
  private displaced: string[] = [];
  /** Decoded text after the last line end. */
  private partial = "";
  private bytes: Uint8Array = NO_BYTES;
  private byteAt = 0;
  private decoder: StreamDecoder;
  private isInsertedTextAscii = true;

  constructor(private readonly channel: Channel, private readonly encoding = "", private readonly description = "") {
    this.decoder = new StreamDecoder(encoding, description);
  }

  /** If true, all text so far was ASCII, so no part of it needs a declared encoding. */
  get isAscii(): boolean {
    return this.isInsertedTextAscii && this.decoder.isAscii;
  }

  close(): void {
    this.decoder.close();
  }

  private noteInsertedText<Text extends string | null>(text: Text): Text {
    this.isInsertedTextAscii &&= text === null || isAscii(text);
    return text;
  }

  static ofText(text: string): Input {
    const input = new Input({});
    input.text = input.noteInsertedText(text);
    return input;
  }

  hasText(): boolean {
    while (this.at >= this.text.length) {
      if (!this.advance("")) return false;
    }
    // Pushed-back text without a line end continues with what follows it.
    while (this.displaced.length > 0 && !this.text.endsWith("\n") || this.joinsNext) {
      if (!this.advance(this.text.slice(this.at))) break;
    }
    return true;
  }

  private joinsNext = false;

  private advance(kept: string): boolean {
    const resumed = this.displaced.pop(), next = resumed ?? this.nextLines();
    this.text = kept + (next ?? "");
    this.at = 0;
    this.joinsNext = resumed !== undefined && this.text !== "" && !this.text.endsWith("\n");
    return next !== null;
  }

  private nextLines(): string | null {
    if (this.channel.readText) return this.noteInsertedText(this.channel.readText());
    let lines = this.partial;
    this.partial = "";
    for (;;) {
      const bytes = this.decoder.hasFailed ? null : this.readChunk(), text = this.decoder.decode(bytes);
      if (bytes === null) return lines + text || null;
      const end = text.lastIndexOf("\n") + 1;
      if (end === 0) lines += text;
      else {
        this.partial = text.slice(end);
        return lines + text.slice(0, end);
      }
    }
  }

  /** The next line with its line end, if it has one, as `\n`; `null` at the end of the input. */
  readLine(): string | null {
    if (!this.hasText()) return null;
    const { text, at } = this;
    for (let end = at; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === 10) return text.slice(at, this.at = end + 1);
      if (code !== 13) continue;
      this.at = text.charCodeAt(end + 1) === 10 ? end + 2 : end + 1;
      return `${text.slice(at, end)}\n`;
    }
    this.at = text.length;
    return text.slice(at);
  }

  /** All the text that is left. */
  readAllText(): string {
    let all = "";
    for (; this.hasText(); this.at = this.text.length) all += this.text.slice(this.at);
    return all;
  }

  pushBack(text: string): void {
    if (this.at < this.text.length || this.displaced.length === 0) this.displaced.push(this.text.slice(this.at));
    this.text = this.noteInsertedText(text);
    this.at = 0;
  }

  get pushBackLength(): number {
    return Math.max(0, this.displaced.length - (this.at < this.text.length ? 0 : 1));
  }

  clearPushBack(): void {
    if (this.displaced.length === 0) return;
    this.text = this.displaced[0];
    this.at = 0;
    this.displaced = [];
  }

  private readChunk(): Uint8Array | null {
    if (this.byteAt >= this.bytes.length) return this.channel.read?.() ?? null;
    const rest = this.bytes.subarray(this.byteAt);
    this.byteAt = this.bytes.length;
    return rest;
  }

  private undecode(): void {
    if (this.text === "" && this.partial === "") return;
    this.clearPushBack();
    const unused = encodeUtf8(this.text.slice(this.at) + this.partial + this.decoder.decode(null));
    this.text = this.partial = "";
    this.at = 0;
    this.unreadBytes(unused);
  }

  unreadBytes(bytes: Uint8Array): void {
    this.bytes = this.byteAt < this.bytes.length ? joinBytes([bytes, this.bytes.subarray(this.byteAt)]) : bytes;
    this.byteAt = 0;
  }

  /** The bytes that are at hand, reading more only if there are none. */
  readSomeBytes(): Uint8Array | null {
    this.undecode();
    if (this.channel.readText && this.byteAt >= this.bytes.length) {
      const text = this.channel.readText();
      return text === null ? null : encodeUtf8(text);
    }
    return this.readChunk();
  }

  /** `count` bytes, or fewer at the end of the input. They must not be changed. */
  readBytes(count: number): Uint8Array {
    this.undecode();
    if (this.byteAt + count <= this.bytes.length) return this.bytes.subarray(this.byteAt, this.byteAt += count);
    const chunks: Uint8Array[] = [];
    for (let chunk; count > 0 && (chunk = this.readSomeBytes()) !== null; count -= chunk.length) {
      chunks.push(chunk.subarray(0, Math.min(count, chunk.length)));
      if (chunk.length > count) this.unreadBytes(chunk.subarray(count));
    }
    return joinBytes(chunks);
  }

  /** How many bytes the channel has given that nobody has used. */
  get readAhead(): number {
    const text = (this.displaced[0] ?? this.text.slice(this.at)) + this.partial;
    return this.bytes.length - this.byteAt + (text === "" ? 0 : encodeUtf8(text).length);
  }

  discard(): void {
    this.text = this.partial = "";
    this.at = this.byteAt = 0;
    this.bytes = NO_BYTES;
    this.displaced = [];
    this.joinsNext = false;
    this.decoder.close();
    this.decoder = new StreamDecoder(this.encoding, this.description);
  }
}
