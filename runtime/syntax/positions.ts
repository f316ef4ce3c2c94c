/** Lines and columns of offsets in a text. */

const TAB_STOP = 8;
const CHECKPOINT_INTERVAL = 128;

/** The size of the start of a line. */
interface Extent {
  readonly column: number;
  readonly byteCount: number;
}

const EMPTY_EXTENT: Extent = { column: 0, byteCount: 0 };

export class LineIndex {
  private readonly starts = [0];
  /** By the offset of a long line, its extent at every `CHECKPOINT_INTERVAL` code units. */
  private readonly checkpoints = new Map<number, Extent[]>();

  constructor(readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  /** From 1. */
  lineAt(offset: number): number {
    let low = 0, high = this.starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  startOfLine(line: number): number {
    return this.starts[line - 1];
  }

  /** The column of the character at `offset`, from 1, with tabs expanded. */
  columnAt(offset: number): number {
    return this.measureLine(this.startOfLine(this.lineAt(offset)), offset + 1).column;
  }

  /** The number of UTF-8 bytes from the start of `line` up to `offset`. */
  countBytesBefore(offset: number, line: number): number {
    return this.measureLine(this.startOfLine(line), offset).byteCount;
  }

  /** Measures the text from `lineStart` up to `end`, resuming at the last checkpoint so that the cost is bounded. */
  private measureLine(lineStart: number, end: number): Extent {
    const checkpointCount = Math.floor((end - lineStart) / CHECKPOINT_INTERVAL);
    if (checkpointCount === 0) return this.extend(EMPTY_EXTENT, lineStart, end);
    const checkpoints = this.checkpoints.get(lineStart) ?? [EMPTY_EXTENT];
    this.checkpoints.set(lineStart, checkpoints);
    while (checkpoints.length <= checkpointCount) {
      const to = lineStart + checkpoints.length * CHECKPOINT_INTERVAL;
      checkpoints.push(this.extend(checkpoints.at(-1)!, to - CHECKPOINT_INTERVAL, to));
    }
    return this.extend(checkpoints[checkpointCount], lineStart + checkpointCount * CHECKPOINT_INTERVAL, end);
  }

  private extend({ column, byteCount }: Extent, from: number, to: number): Extent {
    for (let at = from; at < to; at++) {
      const code = this.text.charCodeAt(at), isLowSurrogate = code >= 0xdc00 && code <= 0xdfff;
      if (isLowSurrogate && this.text.codePointAt(at - 1)! > 0xffff) {
        byteCount++;
        continue;
      }
      column += code === 9 ? TAB_STOP - column % TAB_STOP : 1;
      // An unpaired low surrogate stands for one invalid byte.
      byteCount += code < 0x80 || isLowSurrogate ? 1 : code < 0x800 ? 2 : 3;
    }
    return { column, byteCount };
  }
}

export function expandTabs(line: string): string {
  let expanded = "";
  for (const character of line) {
    expanded += character === "\t" ? " ".repeat(TAB_STOP - expanded.length % TAB_STOP) : character;
  }
  return expanded;
}
