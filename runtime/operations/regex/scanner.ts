import { PatternError } from "./tree.ts";

/** A position in the text of a pattern. */
export class Scanner {
  offset = 0;

  constructor(readonly text: string) {}

  get done(): boolean {
    return this.offset >= this.text.length;
  }

  sees(prefix: string): boolean {
    return this.text.startsWith(prefix, this.offset);
  }

  accept(prefix: string): boolean {
    if (!this.sees(prefix)) return false;
    this.offset += prefix.length;
    return true;
  }

  /** Moves past what a sticky expression matches here. */
  match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.offset;
    const found = sticky.exec(this.text);
    if (found !== null) this.offset += found[0].length;
    return found;
  }

  nextCode(): number {
    const code = this.text.codePointAt(this.offset)!;
    this.offset += code > 0xffff ? 2 : 1;
    return code;
  }

  /** Reports a fault that many units before the position. */
  fail(reason: string, back = 0): never {
    throw new PatternError(reason, this.offset - back);
  }
}

export const CONTROL_ESCAPES: Record<string, number | undefined> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };
