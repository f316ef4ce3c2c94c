/** What a program printed, kept in files so that its size does not matter. */
import { excerpt } from "../../trace/input_error.ts";

const BLOCK_BYTES = 1 << 16;
const TAIL_BYTES = 2000;
const TAIL_LINES = 8;
const NEWLINE = 10;

export function* blocksOf(path: string): Generator<Uint8Array, undefined> {
  using file = Deno.openSync(path);
  for (let block = new Uint8Array(BLOCK_BYTES), length; (length = file.readSync(block));) yield block.slice(0, length);
}

function textAt(path: string, offset: number): string {
  using file = Deno.openSync(path);
  const bytes = new Uint8Array(TAIL_BYTES);
  file.seekSync(offset, Deno.SeekMode.Start);
  return new TextDecoder().decode(bytes.subarray(0, file.readSync(bytes) ?? 0));
}

export function lastLines(path: string): string[] {
  const text = textAt(path, Math.max(0, Deno.statSync(path).size - TAIL_BYTES));
  return text.split(/\r?\n/).filter((line) => line.trim() !== "").slice(-TAIL_LINES);
}

export interface Mismatch {
  readonly line: number;
  readonly expected: string;
  readonly actual: string;
}

/** The first line at which two outputs differ. */
export function firstMismatch(expectedPath: string, actualPath: string): Mismatch | undefined {
  const CONTEXT_BYTES = 30, expectedBlocks = blocksOf(expectedPath), actualBlocks = blocksOf(actualPath);
  try {
    for (let line = 1, lineStart = 0, offset = 0;;) {
      const [a, b] = [expectedBlocks, actualBlocks].map((blocks) => blocks.next().value ?? new Uint8Array());
      if (a.length === 0 && b.length === 0) return undefined;
      for (let i = 0; i < Math.max(a.length, b.length); i++, offset++) {
        if (a[i] !== b[i]) {
          const [expected, actual] = [expectedPath, actualPath].map((path) => {
            const text = textAt(path, Math.max(lineStart, offset - CONTEXT_BYTES));
            return text === "" ? "(the end)" : excerpt(text.split("\n")[0]);
          });
          return { line, expected, actual };
        }
        if (a[i] === NEWLINE) [line, lineStart] = [line + 1, offset + 1];
      }
    }
  } finally {
    expectedBlocks.return(undefined);
    actualBlocks.return(undefined);
  }
}
