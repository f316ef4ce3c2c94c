/** `scan`, and what `read.table`, `write.table` and `read.dcf` are built on. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import type { Connection } from "../connections/connection.ts";
import { fileConnection } from "../connections/file_connections.ts";
import { getFileEncoding } from "../connections/file_encoding.ts";
import { Input } from "../connections/input.ts";
import { connectionOf, connections } from "../connections/table.ts";
import { fileCall, splitLines, usingConnection, whileOpen, withoutByteOrderMark } from "../connections/text_output.ts";
import { appendingFileCall, getInputEncoding, writeTextTo, writeTextToPath } from "../connections/text_output.ts";
import { parseDcf } from "./dcf.ts";
import { countFields, readHead, scan } from "./scan.ts";
import { tableText } from "./table_text.ts";
import { convertStrings } from "./type_convert.ts";

const utilsBuiltin = r.builtinsOf("utils");

function oneCharacter(complaint: string, mayBeEmpty = true): r.Param<string> {
  return arg.custom((value) => {
    const text = value.type === "character" && value.length > 0 ? r.firstString(value) : r.lengthOf(value) ? null : "";
    if (text === null || !/^[\0-\x7f]?$/.test(text) || text === "" && !mayBeEmpty) throw new RError(complaint);
    return text;
  });
}

const separatorArg = oneCharacter("invalid 'sep' value: must be one byte");
const commentArg = oneCharacter("invalid 'comment.char' value");
const markArg = oneCharacter("invalid decimal separator", false);
const quotesArg = arg.custom((value) => {
  if (value !== r.NULL && value.type !== "character") throw new RError("invalid quote symbol set");
  return r.lengthOf(value) === 0 ? "" : r.firstString(value) ?? "";
});
const limitArg = arg.custom((value) => Math.max(0, Math.trunc(r.firstDouble(value)) || 0));
const missingArg = arg.custom((value) => r.getStrings(r.asCharacter(value)).map((text) => text ?? "NA"));

function reading<T>(file: RValue, encoding: string, skip: number, read: (input: Input) => T): T {
  const use = ({ input }: Connection) => {
    while (skip-- > 0 && input.readLine() !== null);
    return read(input);
  };
  const path = file.type === "character" && file.length === 1 ? r.stringAt(file, 0) : null;
  if (path === null) return usingConnection(file, "rt", use, "file");
  if (path === "") return use(connections()[0]!);
  return whileOpen(
    fileConnection(path, { encoding: getFileEncoding(path, encoding), call: fileCall("file", "r") }),
    "rt",
    use,
  );
}

builtin(
  "scan",
  `file = "", what = double(), nmax = -1L, n = -1L, sep = "", quote = if (identical(sep, "\\n")) "" else "'\\"",
    dec = ".", skip = 0L, nlines = 0L, na.strings = "NA", flush = FALSE, fill = FALSE, strip.white = FALSE,
    quiet = FALSE, blank.lines.skip = TRUE, multi.line = TRUE, comment.char = "", allowEscapes = FALSE,
    fileEncoding = "", encoding = "unknown", text, skipNul = FALSE`,
  // deno-fmt-ignore
  [
    arg.optional(arg.value), arg.value, limitArg, limitArg, separatorArg, arg.optional(quotesArg),
    markArg, limitArg, limitArg, missingArg, arg.flag, arg.flag, arg.value,
    arg.flag, arg.flag, arg.flag, commentArg, arg.flag,
    arg.string, arg.string, arg.optional(arg.character), arg.flag,
  ],
  // deno-fmt-ignore
  (
    file, what, nmax, n, separator, quotes, mark, skip, lines, missing, flush, fill, strip,
    quiet, skipBlankLines, multiLine, comment, allowEscapes, fileEncoding, encoding, text, skipNul,
  ) => {
    if (n > 0 && nmax > 0) throw new RError("either specify 'nmax' or 'n', but not both.");
    if (strip.type !== "logical") throw new RError("invalid 'strip.white' value");
    const isRecords = what.type === "list", source = file ?? (text ? null : r.string(""));
    const options = {
      separator, comment, allowEscapes, skipNul, lines, mark, missing, flush, fill, skipBlankLines, multiLine,
      quotes: quotes ?? (separator === "\n" ? "" : "'\""),
      most: nmax || (isRecords ? Math.floor(n / what.length) : n),
      strip: strip.data,
      encoding: source === null ? "UTF-8" : getInputEncoding(source, encoding),
      isConsole: source !== null && r.firstString(source) === (source.type === "character" ? "" : "0"),
    };
    const read = (input: Input) => scan(input, what, options);
    const { value, count } = source === null ? read(linesInput(r.getStrings(text!).map(r.requireCharacters), skip)) : reading(source, fileEncoding, skip, read);
    if (!quiet) r.writeMessage(`Read ${count} ${isRecords ? "record" : "item"}${count === 1 ? "" : "s"}\n`);
    return value;
  },
);

function linesInput(lines: readonly r.RString[], skip: number): Input {
  const input = Input.ofText(lines.map((line) => `${line ?? "NA"}\n`).join(""));
  while (skip-- > 0 && input.readLine() !== null);
  return input;
}

utilsBuiltin(
  "count.fields",
  `file, sep = "", quote = "\\"'", skip = 0, blank.lines.skip = TRUE, comment.char = "#"`,
  [arg.value, separatorArg, quotesArg, limitArg, arg.flag, commentArg],
  (file, separator, quotes, skip, skipBlankLines, comment) => {
    const syntax = { separator, quotes, comment, allowEscapes: false, skipNul: false };
    const counts = reading(file, "", skip, (input) => countFields(input, syntax, skipBlankLines));
    return counts.length === 0 ? r.NULL : r.integerVector(counts);
  },
);

utilsBuiltin(
  "tableHead",
  "file, n, sep, quote, comment.char, blank.lines.skip, skipNul, call",
  [arg.custom(connectionOf), arg.int, separatorArg, quotesArg, commentArg, arg.flag, arg.flag, arg.value],
  (connection, most, separator, quotes, comment, skipBlankLines, skipNul, call) => {
    const syntax = { separator, quotes, comment, allowEscapes: false, skipNul };
    const { records, isComplete } = readHead(
      connection.input,
      most,
      syntax,
      skipBlankLines,
      connection === connections()[0],
    );
    const lines = records.map((line, i) => {
      if (line.includes("\0") && !skipNul) r.warn(`line ${i + 1} appears to contain embedded nulls`, call);
      return line.replace(skipNul ? /\0/g : /\0.*/s, "");
    });
    if (!isComplete) r.warn(`incomplete final line found by readTableHeader on '${connection.description}'`, call);
    return r.characterVector(r.toNativeElements(lines));
  },
);

utilsBuiltin(
  "convertStrings",
  "x, na.strings, dec, numerals, tryLogical",
  [arg.character, missingArg, markArg, arg.choice("allow.loss", "warn.loss", "no.loss"), arg.flag],
  (x, missing, mark, numerals, tryLogical) =>
    r.withNames(r.copyShape(convertStrings(x.data, missing, mark, numerals, tryLogical), x), null),
);

utilsBuiltin(
  "writeTableText",
  "heading, columns, rows, quoted, file, append, fileEncoding, sep, eol, na, dec, innerQuote",
  // deno-fmt-ignore
  [
    arg.string, arg.value, arg.int, arg.integers, arg.value, arg.flag, arg.string,
    arg.string, arg.string, arg.string, oneCharacter("'dec' must be a single character", false), arg.string,
  ],
  (heading, columns, rows, quoted, file, append, encoding, separator, lineEnd, na, mark, innerQuote) => {
    const style = { separator, lineEnd, na, mark, innerQuote };
    const text = heading + tableText(r.elementsOf(columns), rows, quoted.data, style);
    const path = file.type === "character" ? r.firstString(file) : null;
    if (path) writeTextToPath(path, append, text, appendingFileCall(), encoding);
    else writeTextTo(file, append, text);
    return r.NULL;
  },
  { visibility: "invisible" },
);

/** Every field of a control file: the number of its record, its tag and its value. */
builtin(".dcfFields", "file, keep.white, call", [arg.value, missingArg, arg.value], (file, keepWhite, call) => {
  const lines = reading(
    file,
    "",
    0,
    (input) => splitLines(withoutByteOrderMark(input.readAllText().replaceAll("\0", ""))),
  );
  try {
    const records = parseDcf(lines, keepWhite), fields = records.flat();
    return r.namedList({
      record: r.integerVector(records.flatMap((record, i) => record.map(() => i + 1))),
      tag: r.characterVector(fields.map((field) => r.toNativeElement(field.tag))),
      value: r.characterVector(fields.map((field) => r.toNativeElement(field.value))),
    });
  } catch (error) {
    throw error instanceof RError ? new RError(error.message, { call }) : error;
  }
});

/** GNU R keeps such bytes without a word. This note is no condition, so a program behaves the same. */
builtin(".noteInvalidText", "columns, advice", [arg.custom(r.elementsOf), arg.string], (columns, advice) => {
  for (const column of columns) {
    const invalid = column.type === "character" &&
      r.getStrings(column).find((text) => text !== null && r.hasInvalidBytes(text));
    if (!invalid) continue;
    r.writeMessage(`Note: '${r.spellInvalidBytes(invalid)}' is not valid UTF-8; ${advice}\n`);
    break;
  }
  return r.NULL;
});
