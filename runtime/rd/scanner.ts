/** Reads the runs of plain characters in Rd, whose escapes differ with the mode. */
import type { Mode } from "./macros.ts";

/** What is open inside one argument. It outlives a run, which ends at each line break and each macro. */
export class ArgumentState {
  braces = 0;
  /** The quote, or the whole closing sequence of a raw string, that ends the open R string. */
  closer = "";
  openedAt = 0;
  escaped = false;
  inComment = false;

  constructor(readonly mode: Mode) {}
}

const RAW_STRING = /[rR](["'])(-*)([([{])/y;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

function isLetter(character: string | undefined): boolean {
  return character !== undefined && /[A-Za-z]/.test(character);
}

export class Scanner {
  at = 0;

  constructor(public text: string) {}

  startsMacro({ mode, closer, inComment }: ArgumentState): boolean {
    if (this.text[this.at] !== "\\" || mode === "verbatim" || mode === "equation" || inComment) return false;
    const next = this.text[this.at + 1];
    // Inside a string only \link and \var are markup, since R has no escapes \l and (in Rd) \v.
    return closer === "" ? isLetter(next) : closer.length === 1 && (next === "l" || next === "v");
  }

  startsComment({ mode, closer, inComment }: ArgumentState): boolean {
    return this.text[this.at] === "%" && mode !== "equation" && closer.length <= 1 && !inComment;
  }

  endsArgument({ braces, closer }: ArgumentState): boolean {
    return this.text[this.at] === "}" && braces === 0 && closer === "";
  }

  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** Reads up to the next markup or through the end of the line. */
  run(state: ArgumentState): string {
    let run = "";
    while (this.at < this.text.length) {
      const ordinary = this.match(/[^\\%{}\n"'`#rR)\]]+/y);
      if (ordinary !== undefined) {
        run += ordinary;
        state.escaped = false;
        continue;
      }
      if (this.startsMacro(state) || this.startsComment(state) || this.endsArgument(state)) break;
      if (state.mode === "text" && this.text[this.at] === "{") break;
      const piece = state.mode === "code" ? this.codePiece(state) : this.piece(state);
      run += piece;
      if (piece === "\n") break;
    }
    return run;
  }

  private piece(state: ArgumentState): string {
    const character = this.text[this.at++];
    if (character === "{") state.braces++;
    else if (character === "}") state.braces--;
    else if (character === "\\" && /[\\%{}]/.test(this.text[this.at] ?? "")) {
      return (state.mode === "equation" ? "\\" : "") + this.text[this.at++];
    }
    return character;
  }

  private codePiece(state: ArgumentState): string {
    if (state.closer.length > 1) return this.rawStringPiece(state);
    if (state.closer !== "") return this.stringPiece(state);
    const character = this.text[this.at];
    if (character === "\n") state.inComment = false;
    else if (character === "#") state.inComment = true;
    else if (!state.inComment) {
      RAW_STRING.lastIndex = state.openedAt = this.at;
      const raw = /[\w.]/.test(this.text[this.at - 1] ?? "") ? null : RAW_STRING.exec(this.text);
      if (raw) {
        state.closer = CLOSERS[raw[3]] + raw[2] + raw[1];
        return this.match(RAW_STRING)!;
      }
      if ("\"'`".includes(character)) state.closer = character;
    }
    return this.piece(state);
  }

  private rawStringPiece(state: ArgumentState): string {
    const { closer } = state;
    if (!this.text.startsWith(closer, this.at)) return this.text[this.at++];
    this.at += closer.length;
    state.closer = "";
    return closer;
  }

  private stringPiece(state: ArgumentState): string {
    let character = this.text[this.at++];
    if (character === "\\" && /[\\%]/.test(this.text[this.at] ?? "")) character = this.text[this.at++];
    if (character === state.closer && !state.escaped) state.closer = "";
    state.escaped = character === "\\" && !state.escaped;
    return character;
  }
}
