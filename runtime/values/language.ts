import { codeStamp, probe } from "../probe.ts";
import type { Attributes } from "./attributes.ts";
import { detachText } from "./detach.ts";
import { ALWAYS_SHARED, CONSTANT, INDIRECT } from "./flags.ts";
import { getText, type StringElement } from "./strings.ts";
import type { NativeLink } from "./native_link.ts";
import { toNativeElement } from "./translation.ts";
import { isAscii } from "./utf8.ts";
import type { RValue } from "./value.ts";

export class RSymbol {
  declare readonly type: "symbol";
  declare flags: number;
  declare refs: number;
  declare attrs: Attributes | null;
  declare readonly name: string;
  /** Changes whenever a lookup of this name might find another binding than before. */
  declare version: number;
  /** Whether any environment but base has ever had a place for this name. */
  declare boundOutsideBase: boolean;
  /** Whether any function's frame has ever had a place for this name. */
  declare boundInFrame: boolean;
  /** Whether any frame has ever been given this name while it ran, beyond the variables that its code assigns. */
  declare addedToFrame: boolean;
  /** Lookups of this name that are told when the version changes, so that they need not check it. */
  declare links: { forget(): void }[] | null;
  declare link: NativeLink | null;
  /** Belongs to the evaluator. */
  declare cache: object | null;

  /** Use `symbol()`: there is one symbol per name. */
  constructor(name: string) {
    this.type = "symbol";
    this.flags = CONSTANT;
    this.refs = ALWAYS_SHARED;
    this.attrs = null;
    this.name = name;
    this.version = 0;
    // An environment may have had the name before the symbol existed; the base library clears this for its own.
    this.boundOutsideBase = true;
    this.boundInFrame = false;
    this.addedToFrame = false;
    this.links = null;
    this.cache = null;
    this.link = null;
  }

  noteRebinding(): void {
    this.version++;
    if (this.links !== null) { for (const link of this.links) link.forget(); }
  }

  noteBoundOutsideBase(): void {
    if (!this.boundOutsideBase) codeStamp.value += 2;
    this.boundOutsideBase = true;
  }
}

export const symbolTable = new Map<string, RSymbol>();

export function symbol(name: string): RSymbol {
  let found = symbolTable.get(name);
  if (found === undefined) {
    found = new RSymbol(detachText(name));
    symbolTable.set(found.name, found);
  }
  return found;
}

/** The names that are not ASCII and were first met as identifiers in code, where R declares no encoding for them. */
const nativeNames = new Set<string>();

export function noteIdentifier(name: string): void {
  if (!isAscii(name) && !symbolTable.has(name)) nativeNames.add(symbol(name).name);
}

/** The string that R has for a symbol or an argument name. */
export function getNameElement(name: string): StringElement {
  return nativeNames.size > 0 && nativeNames.has(name) ? toNativeElement(name) : name;
}

export function getNameElements(names: ArgumentNames): readonly StringElement[] | null {
  return nativeNames.size === 0 || names === null ? names : names.map(getNameElement);
}

/** The empty argument, as in `x[, 1]`, and the default of a formal that has none. */
export const MISSING_ARG: RSymbol = symbol("");
MISSING_ARG.flags |= INDIRECT;
export const DOTS_SYMBOL: RSymbol = symbol("...");

/** A file or text that code was parsed from. */
export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export interface SourceLocation {
  readonly file: SourceFile;
  /** From 1. */
  readonly line: number;
  readonly column: number;
  /** For a statement that was parsed with `keep.source`. */
  readonly srcref?: RValue;
  /** These two belong to the tracer. */
  tracedBy?: object;
  counts?: object;
}

/** Argument names, with `""` where there is none; `null` when no argument has one. */
export type ArgumentNames = readonly string[] | null;

/** A call. Its function and arguments never change, which lets the evaluator cache what it makes of them. */
export class Call {
  declare readonly type: "language";
  declare flags: number;
  declare refs: number;
  declare attrs: Attributes | null;
  declare readonly fn: RValue;
  declare readonly args: readonly RValue[];
  declare readonly names: ArgumentNames;
  /** The name of the first element, as `call[-1]` can have one. Evaluation ignores it. */
  declare fnName: string;
  /** Where the call starts, if it was parsed from a user's file. Unlike a `srcref`, R code cannot see it. */
  declare location: SourceLocation | null;
  /** Belongs to the evaluator. */
  declare cache: object | null;
  declare link: NativeLink | null;

  /** Takes over both arrays. */
  constructor(fn: RValue, args: readonly RValue[], names: ArgumentNames = null) {
    this.type = "language";
    this.flags = 0;
    this.refs = 0;
    this.attrs = null;
    this.fn = fn;
    this.args = args;
    this.names = names !== null && names.some((name) => name !== "") ? names : null;
    this.fnName = "";
    this.location = null;
    this.cache = null;
    this.link = null;
    fn.refs++;
    for (let i = 0; i < args.length; i++) args[i].refs++;
  }
}

/** A call built while the program runs. */
export function makeCall(fn: RValue | string, args: readonly RValue[], names: ArgumentNames = null): Call {
  if (probe !== null) probe.cells(args.length + 1);
  return new Call(typeof fn === "string" ? symbol(fn) : fn, args, names);
}

/** The call made of these elements, the first of which may have a name too. */
export function callOfElements(elements: readonly RValue[], names: readonly StringElement[] | null): Call {
  const tags = names && names.map((name) => getText(name) ?? "NA"),
    call = makeCall(elements[0], elements.slice(1), tags?.slice(1));
  call.fnName = tags?.[0] ?? "";
  return call;
}

export function isCallTo(x: RValue, name: string): x is Call {
  return x.type === "language" && x.fn.type === "symbol" && x.fn.name === name;
}
