/** The process's standard output and error: buffered, binary-safe and in order with each other. */
import { encodeUtf8 } from "../values/utf8.ts";

export type Stream = "stdout" | "stderr";

/** Thrown when nobody reads the output any more. R code cannot catch it, and the run ends quietly. */
export class ClosedPipe {}

/** Why output could not be written, unless it was only that nobody read it. It too ends the run. */
export let outputFailure: unknown;

const FLUSH_AT_LENGTH = 1 << 15;
const NEWLINE = 10;
const LONGEST_PROMPT = 1000;
let unfinishedLine: Uint8Array = new Uint8Array();
let pending = "";
let flushEagerly = Deno.stdout.isTerminal();
let deliver = writeToProcess;

/** Sends output somewhere other than the process's own streams. */
export function redirectOutput(target: (stream: Stream, bytes: Uint8Array) => void): void {
  flushOutput();
  deliver = target;
  flushEagerly = false;
}

export function writeText(stream: Stream, text: string): void {
  if (stream === "stderr") return writeBytes(stream, encodeUtf8(text));
  pending += text;
  if (flushEagerly || pending.length >= FLUSH_AT_LENGTH) flushOutput();
}

export function writeBytes(stream: Stream, bytes: Uint8Array): void {
  flushOutput();
  deliver(stream, bytes);
}

/** Call before the process ends, waits, or lets a child or native code write. */
export function flushOutput(): void {
  if (pending === "") return;
  const text = pending;
  pending = "";
  deliver("stdout", encodeUtf8(text));
}

/** What has been written to the process's streams since the last line end: the prompt, if input is read now. */
export function takeUnfinishedLine(): string {
  const text = new TextDecoder().decode(unfinishedLine);
  unfinishedLine = new Uint8Array();
  return text;
}

function noteUnfinishedLine(bytes: Uint8Array): void {
  const start = bytes.lastIndexOf(NEWLINE) + 1, isShort = unfinishedLine.length + bytes.length < LONGEST_PROMPT;
  unfinishedLine = start === 0 && isShort ? Uint8Array.of(...unfinishedLine, ...bytes) : bytes.subarray(start);
}

function writeToProcess(stream: Stream, bytes: Uint8Array): void {
  if (flushEagerly) noteUnfinishedLine(bytes);
  for (let written = 0; written < bytes.length;) {
    try {
      written += Deno[stream].writeSync(bytes.subarray(written));
    } catch (error) {
      if (error instanceof Deno.errors.BrokenPipe) throw new ClosedPipe();
      if (error instanceof Deno.errors.WouldBlock) continue;
      outputFailure ??= error;
      throw new ClosedPipe();
    }
  }
}
