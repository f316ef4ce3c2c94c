/** `parse`, `str2lang` and `str2expression`. */
import * as v from "../../api.ts";
import { arg, builtin, callNamed, NULL, RError, type RValue } from "../../api.ts";
import { Parser, RSyntaxError, SourceReferences } from "../../syntax/mod.ts";
import { promiseParseData } from "./parse_data.ts";

const TEXT = "<text>";

interface ParseRequest {
  /** What error messages call the source. */
  readonly name: string;
  readonly most?: number;
  readonly srcfile?: v.Environment;
  readonly isFile?: boolean;
}

function joinLines(lines: v.CharacterVector): string {
  let text = "";
  for (let i = 0; i < lines.length; i++) text += `${v.requireCharacters(v.stringAt(lines, i)) ?? "NA"}\n`;
  return text;
}

function parseText(lines: v.CharacterVector, { name, most = Infinity, srcfile, isFile }: ParseRequest): v.Expression {
  const text = joinLines(lines),
    isNative = lines.data.some((line) => line instanceof v.EncodedString && line.encoding === "unknown");
  const references = srcfile && new SourceReferences(text, srcfile);
  const parser = new Parser({ name, text }, { references, locations: isFile, isNative });
  const keepsParseData = srcfile !== undefined && v.firstLogical(v.getOption("keep.parse.data")) !== 0;
  const expressions: RValue[] = [], places: RValue[] = [];
  try {
    for (let next; expressions.length < most && (next = parser.next()) !== null;) {
      expressions.push(next);
      if (references) places.push(references.reference(parser.start, parser.end));
    }
  } catch (error) {
    if (!(error instanceof RSyntaxError)) throw error;
    if (keepsParseData && error.isUnexpectedToken) promiseParseData(srcfile, text, error.offset);
    throw error.toRError(error.messageFor(name), undefined, srcfile && name);
  }
  const result = v.expression(expressions);
  references?.annotateWhole(result, places, parser.offset);
  if (keepsParseData) {
    promiseParseData(srcfile, text.slice(0, parser.offset));
  }
  return result;
}

/** Whether `text` has `count` whole expressions, or an error that more text cannot mend. */
function holdsExpressions(text: string, count: number): boolean {
  const parser = new Parser({ name: TEXT, text });
  try {
    while (count > 0 && parser.next() !== null) count--;
    return count === 0;
  } catch (error) {
    if (error instanceof RSyntaxError) return !error.incomplete;
    throw error;
  }
}

/** Reads no further than the line on which the last wanted expression ends. */
function readExpressions(connection: RValue, count: number): v.CharacterVector {
  const lines: v.StringElement[] = [];
  while (!holdsExpressions(lines.join("\n"), count)) {
    const next = v.asCharacter(callNamed("readLines", [connection, v.integer(1), v.TRUE, v.FALSE]));
    if (next.length === 0) break;
    lines.push(v.getStringElement(next, 0));
  }
  return v.characterVector(lines);
}

/** Drops a byte-order mark, and reads bytes that are not UTF-8 as Latin-1. */
function cleanLines(lines: v.CharacterVector): v.CharacterVector {
  return v.characterVector(
    lines.data.map((line, i) => {
      const text = v.getText(line);
      if (text !== null && v.hasInvalidBytes(text)) return v.getText(v.redeclareElement(line, "latin1"));
      const unmarked = i === 0 ? text?.replace(/^(\ufeff|\udcef\udcbb\udcbf)/, "") ?? null : text;
      return unmarked === text ? line : v.withEncodingOf(unmarked, line);
    }),
  );
}

function readSource(file: RValue, most: number, encoding: RValue): v.CharacterVector {
  if (file.type === "character" && v.firstString(file) === "") file = callNamed("stdin", []);
  if (file.type !== "character" && !v.hasClass(file, "connection")) {
    throw new RError("'file' must be a character string or connection");
  }
  if (most < Infinity && file.type !== "character" && v.firstLogical(callNamed("isOpen", [file])) === 1) {
    return cleanLines(readExpressions(file, most));
  }
  return cleanLines(v.asCharacter(callNamed(".readCode", [file, encoding])));
}

builtin(".cleanCode", "lines", [arg.character], cleanLines);

builtin(
  "parse",
  'file = "", n = NULL, text = NULL, prompt = "?", keep.source = getOption("keep.source"), srcfile = NULL, ' +
    'encoding = "unknown"',
  [arg.value, arg.value, arg.value, arg.value, arg.optional(arg.logical), arg.optional(arg.value), arg.value],
  (file, n, text, _prompt, keepSource, srcfile, encoding) => {
    const count = v.firstInteger(n), most = count < 0 ? Infinity : count;
    const path = text === NULL && file.type === "character" ? v.firstString(file) || null : null;
    const lines = text === NULL
      ? readSource(file, most, encoding)
      : v.asCharacter(v.isObject(text) ? callNamed("as.character", [text]) : text);
    if (text !== NULL && lines.length === 0) return v.expression([]);
    let name = text === NULL ? path ?? "" : TEXT;
    if (srcfile === undefined && name !== "" && (keepSource ?? v.firstLogical(v.getOption("keep.source"))) === 1) {
      srcfile = callNamed(path === null ? "srcfilecopy" : ".srcfileOfFile", [v.string(name), lines]);
    }
    const keeper = srcfile?.type === "environment" ? srcfile : undefined;
    name = v.firstString(keeper?.get("filename") ?? srcfile ?? NULL) ?? name;
    const isFile = path !== null || (srcfile !== undefined && name !== TEXT && name !== "");
    return parseText(lines, { name, most, srcfile: keeper, isFile });
  },
);

/** Argument errors name the function's formal, not the user's call. */
function misuse(message: string, name: string, formal: string): RError {
  return new RError(message, { call: v.makeCall(name, [v.symbol(formal)]) });
}

builtin("str2lang", "s", [arg.value], (s) => {
  if (s.type !== "character") throw misuse("argument must be character", "str2lang", "s");
  if (s.length !== 1) throw misuse("argument must be a character string", "str2lang", "s");
  const { data, length } = parseText(s, { name: TEXT });
  if (length !== 1) throw misuse(`parsing result not of length one, but ${length}`, "str2lang", "s");
  return data[0];
});

builtin("str2expression", "text", [arg.value], (text) => {
  if (text.type !== "character") throw misuse("argument must be character", "str2expression", "text");
  return parseText(text, { name: TEXT });
});
