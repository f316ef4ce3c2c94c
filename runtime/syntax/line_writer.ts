/** Collects deparsed text into indented lines. */

/** Thrown once the wanted number of lines is complete. */
export const ENOUGH_LINES: unique symbol = Symbol("enough lines");

function byteLength(text: string): number {
  let bytes = text.length;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 0x80) bytes += code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 1 : 2;
  }
  return bytes;
}

export class LineWriter {
  readonly lines: string[] = [];
  indent = 0;
  private line = "";
  private bytes = 0;

  constructor(private readonly cutoff: number, private readonly maxLines: number) {}

  write(text: string): void {
    if (this.bytes === 0 && this.indent > 0) {
      // Levels past the fourth are half as wide.
      this.line = " ".repeat(2 * this.indent + 2 * Math.min(this.indent, 4));
      this.bytes = this.line.length;
    }
    this.line += text;
    this.bytes += byteLength(text);
  }

  endLine(): void {
    if (this.lines.push(this.line) >= this.maxLines) throw ENOUGH_LINES;
    this.line = "";
    this.bytes = 0;
  }

  get isFull(): boolean {
    return this.bytes > this.cutoff;
  }

  /** Breaks a full line. The first break of a construct indents the rest of it; says whether that has happened. */
  wrap(alreadyIndented: boolean): boolean {
    if (!this.isFull) return alreadyIndented;
    if (!alreadyIndented) this.indent++;
    this.endLine();
    return true;
  }
}
