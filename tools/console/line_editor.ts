/**
 * Reads a line from the terminal, with editing, history and completion. `readline()` and `browser()` ask in the middle
 * of an evaluation, so `node:readline` is not given the real streams: it is fed each key, and answers at once.
 */
import { EventEmitter } from "node:events";
import { createInterface, type Interface } from "node:readline";
import { readStandardInput } from "../../runtime/host/file_system.ts";
import { takeUnfinishedLine, writeBytes } from "../../runtime/host/output.ts";
import { encodeUtf8 } from "../../runtime/values/mod.ts";
import { CTRL_R, HistorySearch } from "./history_search.ts";

export const CANCELLED = Symbol("Ctrl-C");
export const HISTORY_SIZE = 1000;

export interface LineRequest {
  readonly prompt: string;
  /** The newest first. */
  readonly history?: readonly string[];
  /** The candidates, and the end of `line` that they replace. */
  readonly complete?: (line: string) => [string[], string];
}

/** Typed just before the terminal turns raw, it arrives as a NUL. */
const CTRL_D = "\x04";

const decoder = new TextDecoder();
/** What was typed or pasted beyond the last line. */
let unread = "";

function write(text: string): boolean {
  writeBytes("stdout", encodeUtf8(text));
  takeUnfinishedLine();
  return true;
}

/** Input up to the end of a line or a Ctrl-R at most. It is empty at the end of the input, and after a signal. */
function nextKeys(): string {
  const buffer = new Uint8Array(4096);
  while (unread === "") {
    const length = readStandardInput(buffer);
    if (length === 0) return "";
    unread = decoder.decode(buffer.subarray(0, length), { stream: true });
  }
  // deno-lint-ignore no-control-regex
  const [keys] = /^[^\r\n\x03\x04\x12]*(\r\n|[^])?/.exec(unread)!;
  unread = unread.slice(keys.length);
  return keys;
}

export function readPlainLine(): string | null {
  let line = "";
  for (let keys; !line.endsWith("\n") && (keys = nextKeys()) !== "";) line += keys;
  if (!Deno.stdin.isTerminal()) write(line);
  return line === "" ? null : line.replace(/\r?\n$/, "");
}

function suspend(editor: Interface): void {
  Deno.stdin.setRaw(false);
  Deno.kill(0, "SIGTSTP");
  Deno.stdin.setRaw(true);
  editor.prompt(true);
}

/** Searches until a key ends the search, and leaves that key and those after it to be read again. */
function searchHistory(editor: Interface, history: readonly string[]): void {
  const search = new HistorySearch(history, editor.line), usualPrompt = editor.getPrompt();
  const show = (prompt: string) => {
    editor.setPrompt(prompt);
    Object.assign(editor, { line: search.line, cursor: search.line.length }).prompt(true);
  };
  let rest: string | undefined;
  while (rest === undefined) {
    show(search.prompt);
    const keys = nextKeys();
    rest = keys === "" ? "" : search.type(keys);
  }
  show(usualPrompt);
  unread = rest + unread;
}

export function canEditLines(): boolean {
  return Deno.stdin.isTerminal() && Deno.stdout.isTerminal() && Deno.env.get("TERM") !== "dumb";
}

/** `null` at the end of the input. The prompt has been printed, and is needed only to draw the line again. */
export function readLine({ prompt, history = [], complete }: LineRequest): string | null | typeof CANCELLED {
  const input = Object.assign(new EventEmitter(), { pause() {}, resume() {} });
  const output = Object.assign(new EventEmitter(), { write, isTTY: true, columns: Deno.consoleSize().columns || 80 });
  const editor = createInterface({
    input: input as unknown as NodeJS.ReadableStream,
    output: output as unknown as NodeJS.WritableStream,
    terminal: true,
    prompt,
    history: [...history],
    historySize: HISTORY_SIZE,
    completer: complete,
  });
  let answer: ReturnType<typeof readLine> | undefined;
  editor.on("line", (line) => answer = line).on("close", () => answer ??= null);
  editor.on("SIGINT", () => answer = CANCELLED).on("SIGTSTP", () => suspend(editor));
  Deno.stdin.setRaw(true);
  try {
    editor.prompt();
    for (let keys; answer === undefined && (keys = nextKeys()) !== "";) {
      input.emit("data", keys === "\0" ? CTRL_D : keys.replace(CTRL_R, ""));
      if (keys.endsWith(CTRL_R)) searchHistory(editor, history);
    }
    return answer ?? null;
  } finally {
    Deno.stdin.setRaw(false);
  }
}
