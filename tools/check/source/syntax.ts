/** Parsing R code without running it, and finding one's way in it. */
import { deparse, Parser, RSyntaxError } from "../../../runtime/syntax/mod.ts";
import { Lexer } from "../../../runtime/syntax/lexer.ts";
import { Token } from "../../../runtime/syntax/tokens.ts";
import { type Call, isCallTo, namesOf, type RValue, type SourceFile, stringAt } from "../../../runtime/values/mod.ts";
import type { Place } from "../step.ts";

export interface Statement {
  readonly code: RValue;
  readonly place: Place;
  /** The source text. */
  readonly text: string;
}

export interface ParsedCode {
  readonly file: string;
  /** Those before the error, if there is one. */
  readonly statements: readonly Statement[];
  readonly error?: { readonly place: Place; readonly message: string; readonly asInR: string };
}

const lineStarts = new WeakMap<SourceFile, number[]>();

function lineStartsOf(source: SourceFile): number[] {
  let starts = lineStarts.get(source);
  if (starts === undefined) {
    lineStarts.set(source, starts = [0]);
    for (let at = source.text.indexOf("\n"); at >= 0; at = source.text.indexOf("\n", at + 1)) starts.push(at + 1);
  }
  return starts;
}

export function placeAt(source: SourceFile, offset: number): Place {
  const starts = lineStartsOf(source);
  let low = 0, high = starts.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return { file: source.name, line: low + 1, column: offset - starts[low] + 1 };
}

export function parseCode(source: SourceFile): ParsedCode {
  const parser = new Parser(source, { locations: true });
  const statements: Statement[] = [];
  try {
    for (let code = parser.next(); code !== null; code = parser.next()) {
      statements.push({
        code,
        place: placeAt(source, parser.start),
        text: source.text.slice(parser.start, parser.end),
      });
    }
    return { file: source.name, statements };
  } catch (error) {
    if (!(error instanceof RSyntaxError)) throw error;
    const asInR = error.messageFor("");
    // What never ends is best shown where it starts.
    const offset = error.incomplete ? parser.start : error.offset ?? Math.max(parser.start, parser.offset - 1);
    const message = asInR.split("\n")[0].replace(/^\d+:\d+: /, "");
    return { file: source.name, statements, error: { place: placeAt(source, offset), message, asInR } };
  }
}

export function placeOf(call: Call): Place {
  const { file, line, column } = call.location!;
  return { file: file.name, line, column };
}

/** The place of a symbol in a call: the first with that name, after `skipped` others. */
export function placeOfSymbol(call: Call, name: string, skipped: number): Place {
  const { file, line, column } = call.location!;
  const lexer = new Lexer(file.text);
  lexer.end = lineStartsOf(file)[line - 1] + column - 1;
  try {
    for (lexer.scan(); lexer.token !== Token.End; lexer.scan()) {
      const isName = lexer.token === Token.Symbol && lexer.word === name;
      if (isName && skipped-- === 0) return placeAt(file, lexer.start);
    }
  } catch (error) {
    if (!(error instanceof RSyntaxError)) throw error;
  }
  return placeOf(call);
}

export function stringOf(x: RValue | undefined): string | undefined {
  return x?.type === "character" && x.length === 1 ? stringAt(x, 0) ?? undefined : undefined;
}

/** The text of a symbol or a string. */
export function nameOf(x: RValue | undefined): string | undefined {
  return x?.type === "symbol" ? x.name || undefined : stringOf(x);
}

/** The strings of `"a"`, `c("a", "b")` and the like. */
export function stringsOf(x: RValue | undefined): string[] {
  if (x?.type === "language") return x.args.flatMap(stringsOf);
  const text = stringOf(x);
  return text === undefined ? [] : [text];
}

export function isQualified(x: RValue): x is Call {
  return (isCallTo(x, "::") || isCallTo(x, ":::")) && x.args.length === 2;
}

/** The name of the function that a call calls, with or without `pkg::`; empty if it has none. */
export function calleeOf(x: RValue | undefined): string {
  if (x?.type !== "language") return "";
  return nameOf(isQualified(x.fn) ? x.fn.args[1] : x.fn) ?? "";
}

/** The argument that matches `name`, given the leading formals of the function. */
export function argumentOf(call: Call, name: string, formals: readonly string[] = []): RValue | undefined {
  const names = call.names ?? [];
  if (names.includes(name)) return call.args[names.indexOf(name)];
  const position = formals.filter((formal) => !names.includes(formal)).indexOf(name);
  return call.args.filter((_, i) => !names[i])[position];
}

export function isTrue(x: RValue | undefined): boolean {
  return x?.type === "logical" ? x.data[0] === 1 : x?.type === "symbol" && x.name === "T";
}

export function isAssignment(x: RValue): x is Call {
  return (isCallTo(x, "<-") || isCallTo(x, "=") || isCallTo(x, "<<-")) && x.args.length === 2;
}

/** Whether `x` is written `function(...) ...`, and not merely a call of something by that name. */
export function isFunctionLiteral(x: RValue | undefined): x is Call {
  return x !== undefined && isCallTo(x, "function") && x.args.length > 1 && /^(pairlist|NULL)$/.test(x.args[0].type);
}

export function formalNames(literal: Call): string[] {
  return (namesOf(literal.args[0]) ?? []).map(String);
}

export function formalDefaults(literal: Call): readonly RValue[] {
  return literal.args[0].type === "pairlist" ? literal.args[0].data : [];
}

/** Every call in some code, outermost first. `enter` can keep the search out of a call. */
export function callsIn(code: RValue, enter?: (call: Call) => boolean, found: Call[] = []): Call[] {
  const pending = [code];
  for (let x = pending.pop(); x !== undefined; x = pending.pop()) {
    if (x.type === "pairlist") pending.push(...x.data.toReversed());
    if (x.type !== "language") continue;
    if (x.location !== null) found.push(x);
    if (enter?.(x) === false) continue;
    for (let i = x.args.length - 1; i >= 0; i--) pending.push(x.args[i]);
    pending.push(x.fn);
  }
  return found;
}

export function codeText(code: RValue): string {
  return deparse(code, { cutoff: 500 }).join("\n");
}
