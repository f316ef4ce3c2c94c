/**
 * Reads Rprof and Rprofmem files. The text of each stack is looked up in a table and parsed only when it is new, so
 * a sample costs one hash and memory grows with the number of distinct stacks.
 */
import { excerpt, InputError } from "../input_error.ts";
import { decodeLine, detach, displayName, type LineHandler, readLines } from "../line_reader.ts";
import { Profile, type SourceLocation, type Stack, type StackFrame } from "./profile.ts";
import { type StackToken, tokeniseStack } from "./stack_syntax.ts";

const HEADER = /(memory profiling: )?(?:GC profiling: )?(line profiling: )?sample\.interval=(\d+)\s*$/;
const FILE_LINE = /^#File (\d+): ?(.*?)[ \t]*$/s;
const ALLOCATION = /(\d+) ?:|new page:/y;
const MOST_LINES_IN_A_NAME = 50;
const COLON = 58;

export interface Sample {
  /** Undefined for a sample outside any call. Its frames are final only when the whole file has been read. */
  readonly stack: Stack | undefined;
  /** Counts the headers seen. */
  readonly run: number;
  readonly interval: number;
  /** Bytes in small vectors, large vectors and nodes, then duplications. Reused by the next sample. */
  readonly heap: Float64Array | undefined;
}

export interface ReadOptions {
  onSample?(sample: Sample): void;
  onProgress?(path: string, bytesRead: number, total: number): void;
}

class ProfileParser implements LineHandler {
  #lineNumber = 0;
  #run = 0;
  #interval = 0;
  #kind: Profile["kind"];
  #heap = new Float64Array(4);
  #previousHeap = new Float64Array(4);
  #hasPreviousHeap = false;
  /** File numbers outlive their run, so that runs which number their files alike share the table of stacks. */
  readonly #files = new Map<number, string>();
  readonly #filesOfRun = new Set<number>();
  readonly #known = new Map<string, { stack: Stack; fileNumbers: number[] }>();
  /** Stacks that use a file number before its `#File` line. */
  readonly #early = new Map<string, { stack: Stack; tokens: StackToken[]; lineNumber: number }>();
  /** A record that ended inside a name: the name has a newline in it, or the file is cut. */
  #open?: { text: string; lineNumber: number };

  constructor(
    private readonly path: string,
    private readonly profile: Profile,
    private readonly options: ReadOptions,
  ) {}

  progress(bytesRead: number, total: number): void {
    this.options.onProgress?.(this.path, bytesRead, total);
  }

  line(text: string, complete: boolean): void {
    this.#lineNumber++;
    if (this.#open) return this.#continueName(this.#open, text, complete);
    if (this.#kind === undefined) return this.#firstLine(text, complete);
    const outcome = this.#record(text);
    if (outcome === "read" || text.trim() === "" || this.#directive(text)) return;
    if (!complete) return this.#warnCut(this.#lineNumber);
    if (outcome === "invalid") this.#refuse(this.#lineNumber, text);
    this.#open = { text, lineNumber: this.#lineNumber };
  }

  end(): void {
    if (this.#kind === undefined) {
      throw new InputError(`${displayName(this.path)} is empty: nothing was recorded, or profiling is still running`);
    }
    if (this.#open) this.#warnCut(this.#open.lineNumber);
    this.#endRun();
  }

  #fail(lineNumber: number, message: string): never {
    throw new InputError(`${displayName(this.path)}:${lineNumber}: ${message}`);
  }

  #refuse(lineNumber: number, text: string): never {
    const expected = this.#kind === "time" ? "a sample of an Rprof profile" : "a record of an Rprofmem log";
    this.#fail(lineNumber, `not ${expected}: ${excerpt(decodeLine(text))}`);
  }

  #warnCut(lineNumber: number): void {
    this.profile.warnings.push(`${displayName(this.path)}:${lineNumber}: the line is cut short and was left out`);
  }

  #firstLine(text: string, complete: boolean): void {
    if (text.trim() === "") return;
    if (HEADER.exec(text)?.index === 0) this.#kind = "time";
    else if (/^(\d+ :|new page:)/.test(text)) this.#kind = "allocations";
    else {
      this.#fail(
        this.#lineNumber,
        `not a profile: expected a header such as sample.interval=20000, found: ${excerpt(decodeLine(text))}`,
      );
    }
    if ((this.profile.kind ??= this.#kind) !== this.#kind) {
      this.#fail(this.#lineNumber, "an Rprof profile and an Rprofmem log cannot be merged");
    }
    this.#lineNumber--;
    this.line(text, complete);
  }

  #continueName(open: { text: string; lineNumber: number }, text: string, complete: boolean): void {
    this.#open = undefined;
    if (HEADER.test(text) && this.#directive(text)) return this.#warnCut(open.lineNumber);
    const startsRecord = /^("[^ ]|:\d+:\d+:|\d+#\d+ |\d+ :)/.test(text);
    if (startsRecord || this.#lineNumber - open.lineNumber > MOST_LINES_IN_A_NAME) {
      this.#refuse(open.lineNumber, open.text);
    }
    open.text += `\n${text}`;
    const outcome = this.#record(open.text);
    if (outcome === "invalid" && complete) this.#refuse(open.lineNumber, open.text);
    if (outcome !== "read") this.#open = open;
  }

  /** Reads a header or a `#File` line. */
  #directive(text: string): boolean {
    if (this.#kind !== "time") return false;
    const file = FILE_LINE.exec(text);
    if (file) {
      const number = Number(file[1]), path = decodeLine(file[2]);
      if ((this.#files.get(number) ?? path) !== path) this.#known.clear();
      this.#files.set(number, path);
      this.#filesOfRun.add(number);
      return true;
    }
    const header = HEADER.exec(text);
    if (!header) return false;
    // A process that was killed leaves half a line, and the next one appends its header to that.
    if (text.slice(0, header.index).replace("\xef\xbb\xbf", "") !== "") this.#warnCut(this.#lineNumber);
    this.#endRun();
    this.#run++;
    this.#interval = Number(header[3]);
    if (this.#interval === 0) this.#fail(this.#lineNumber, "the sampling interval is 0");
    if (!this.profile.intervals.includes(this.#interval)) this.profile.intervals.push(this.#interval);
    this.profile.hasMemory ||= header[1] !== undefined;
    this.profile.hasLines ||= header[2] !== undefined;
    return true;
  }

  #endRun(): void {
    for (const { stack, tokens, lineNumber } of this.#early.values()) {
      const missing = fileNumbersIn(tokens).find((number) => !this.#filesOfRun.has(number));
      if (missing !== undefined) this.#fail(lineNumber, `no '#File ${missing}:' line names file ${missing}`);
      stack.frames = this.#framesOf(tokens);
      this.profile.stacks.push(stack);
    }
    this.#early.clear();
    this.#filesOfRun.clear();
    this.#hasPreviousHeap = false;
  }

  #record(text: string): "read" | "open" | "invalid" {
    if (text === "") return "invalid";
    return this.#kind === "time" ? this.#sample(text) : this.#allocations(text);
  }

  #sample(text: string): "read" | "open" | "invalid" {
    const start = text.charCodeAt(0) === COLON ? readHeap(text, this.#heap) : 0;
    if (start < 0) return "invalid";
    const stack = this.#stackOf(start === 0 ? text : text.slice(start));
    if (typeof stack === "string") return stack;
    const heap = start === 0 ? undefined : this.#heap;
    const hasFrames = stack.frames.length > 0 || this.#early.size > 0 && text.slice(start).trim() !== "";
    if (hasFrames) {
      stack.count++;
      stack.weight += this.#interval;
      for (let i = 0; heap && this.#hasPreviousHeap && i < 3; i++) {
        stack.memory += Math.max(0, heap[i] - this.#previousHeap[i]);
      }
    } else if (heap) this.profile.stacklessSamples++;
    else return "invalid";
    this.options.onSample?.({ stack: hasFrames ? stack : undefined, run: this.#run, interval: this.#interval, heap });
    if (heap && hasFrames) {
      this.#heap = this.#previousHeap;
      this.#previousHeap = heap;
      this.#hasPreviousHeap = true;
    }
    return "read";
  }

  /** Old writers end no line after a record that has no stack, so one line may hold several. */
  #allocations(text: string): "read" | "open" | "invalid" {
    const sizes: (string | undefined)[] = [];
    let start = ALLOCATION.lastIndex = 0;
    for (let match; (match = ALLOCATION.exec(text)); start = ALLOCATION.lastIndex) sizes.push(match[1]);
    if (start === 0) return "invalid";
    const lastStack = this.#stackOf(text.slice(start));
    if (typeof lastStack === "string") return lastStack;
    sizes.forEach((size, i) => {
      if (size === undefined) return void this.profile.newPages++;
      const stack = i === sizes.length - 1 ? lastStack : this.profile.stack([]);
      stack.count++;
      stack.weight += Number(size);
    });
    return "read";
  }

  #stackOf(text: string): Stack | "open" | "invalid" {
    const known = this.#known.get(text);
    if (known && this.#areNamed(known.fileNumbers)) return known.stack;
    const tokens = tokeniseStack(decodeLine(text));
    if (typeof tokens === "string") return tokens;
    const fileNumbers = fileNumbersIn(tokens);
    if (this.#areNamed(fileNumbers)) {
      const stack = this.profile.stack(this.#framesOf(tokens));
      this.#known.set(detach(text), { stack, fileNumbers });
      return stack;
    }
    if (!this.#early.has(text)) {
      const stack = { frames: [], count: 0, weight: 0, memory: 0 };
      this.#early.set(detach(text), { stack, tokens, lineNumber: this.#lineNumber });
    }
    return this.#early.get(text)!.stack;
  }

  #areNamed(fileNumbers: number[]): boolean {
    for (const number of fileNumbers) if (!this.#filesOfRun.has(number)) return false;
    return true;
  }

  /** A location belongs to the name after it. */
  #framesOf(tokens: StackToken[]): StackFrame[] {
    const frames: StackFrame[] = [];
    let location: SourceLocation | undefined;
    for (const token of tokens) {
      if (typeof token === "string") {
        frames.push(this.profile.frame(token, location));
        location = undefined;
      } else {
        if (location) frames.push(this.profile.frame(undefined, location));
        location = { file: this.#files.get(token.fileNumber)!, line: token.line };
      }
    }
    if (location) frames.push(this.profile.frame(undefined, location));
    return frames;
  }
}

function fileNumbersIn(tokens: StackToken[]): number[] {
  const numbers: number[] = [];
  for (const token of tokens) {
    if (typeof token !== "string" && !numbers.includes(token.fileNumber)) numbers.push(token.fileNumber);
  }
  return numbers;
}

/** Reads `:small:large:nodes:duplications:` into `heap`, in bytes. Returns where the stack starts, or -1. */
function readHeap(text: string, heap: Float64Array): number {
  let at = 1;
  for (let field = 0; field < 4; field++) {
    const start = at;
    let value = 0;
    for (let code; (code = text.charCodeAt(at)) >= 48 && code <= 57; at++) value = value * 10 + code - 48;
    if (at === start || text.charCodeAt(at++) !== COLON) return -1;
    heap[field] = field < 2 ? value * 8 : value;
  }
  return at;
}

/** Reads and merges profiles; `-` is standard input. Throws an `InputError` that names the line at fault. */
export function readProfile(paths: readonly string[], options: ReadOptions = {}): Profile {
  const profile = new Profile();
  for (const path of paths) {
    const parser = new ProfileParser(path, profile, options);
    const intact = readLines(path, parser);
    parser.end();
    if (!intact) profile.warnings.push(`${displayName(path)}: the gzip stream is cut short; its start was read`);
  }
  return profile;
}
