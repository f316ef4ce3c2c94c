/** `readLines`, `writeLines` and pushing text back. */
import {
  areTexts,
  arg,
  builtin,
  characterVector,
  declareText,
  detachText,
  getStrings,
  integer,
  isUtf8Locale,
  NULL,
  RError,
  stringAt,
  type StringElement,
  toNativeElements,
  warn,
  writeOutput,
} from "../../api.ts";
import type { Connection } from "./connection.ts";
import { writeThroughSinks } from "./sinks.ts";
import { consoleHistory } from "./console_input.ts";
import { connectionOf, connections } from "./table.ts";
import {
  fileCall,
  getInputEncoding,
  getInputText,
  getOutputText,
  splitLines,
  usingConnection,
  withoutByteOrderMark,
  writeTextToPath,
} from "./text_output.ts";

const INVISIBLE = { visibility: "invisible" } as const;

function takeLines(connection: Connection, most: number): { lines: string[]; unfinished: boolean; hasNul: boolean } {
  const input = connection.input;
  if (most < 0) {
    const pieces: string[][] = [];
    let unfinished = false, hasNul = false;
    for (; input.hasText(); input.at = input.text.length) {
      const text = input.text.slice(input.at);
      pieces.push(splitLines(text));
      unfinished = !text.endsWith("\n") && !text.endsWith("\r");
      hasNul ||= text.includes("\0");
    }
    return { lines: pieces.length === 1 ? pieces[0] : ([] as string[]).concat(...pieces), unfinished, hasNul };
  }
  const lines: string[] = [];
  let unfinished = false, hasNul = false;
  for (let line; lines.length < most && (line = input.readLine()) !== null;) {
    unfinished = !line.endsWith("\n");
    hasNul ||= line.includes("\0");
    lines.push(detachText(unfinished ? line : line.slice(0, -1)));
  }
  return { lines, unfinished, hasNul };
}

function withoutNuls(line: string, index: number, skip: boolean, warning: boolean): string {
  const at = line.indexOf("\0");
  if (at < 0 || skip) return line.replaceAll("\0", "");
  if (warning) warn(`line ${index + 1} appears to contain an embedded nul`);
  return line.slice(0, at);
}

builtin(
  "readLines",
  'con = stdin(), n = -1L, ok = TRUE, warn = TRUE, encoding = "unknown", skipNul = FALSE',
  [arg.value, arg.number, arg.flag, arg.flag, arg.string, arg.flag],
  (source, n, ok, warning, encoding, skipNul) => {
    const declared = getInputEncoding(source, encoding);
    return usingConnection(source, "rt", (connection) => {
      if (n !== n) throw new RError("invalid 'n' argument");
      let { lines, unfinished, hasNul } = takeLines(connection, Math.trunc(n));
      connection.incomplete = unfinished && !connection.blocking && connection.isText;
      if (connection.incomplete) connection.input.pushBack(lines.pop()!);
      if (hasNul) lines = lines.map((line, i) => withoutNuls(line, i, skipNul, warning));
      if (unfinished && !connection.incomplete && warning) {
        warn(`incomplete final line found on '${connection.description}'`);
      }
      if (lines.length < n && !ok) throw new RError("too few lines read in readLines");
      if (lines.length > 0) lines[0] = withoutByteOrderMark(lines[0]);
      return characterVector(connection.input.isAscii ? lines : lines.map((line) => declareText(line, declared)));
    });
  },
);

function joinLines(lines: readonly StringElement[], separator: string, useBytes: boolean): string {
  if (lines.length === 1) return getOutputText(lines[0], useBytes) + separator;
  if (lines.length === 0) return "";
  const areUnchanged = isUtf8Locale && areTexts(lines) && !lines.includes(null);
  return (areUnchanged ? lines : lines.map((line) => getOutputText(line, useBytes))).join(separator) + separator;
}

builtin(
  "writeLines",
  'text, con = stdout(), sep = "\\n", useBytes = FALSE',
  [arg.value, arg.optional(arg.value), arg.value, arg.flag],
  (lines, target, separator, useBytes) => {
    if (lines.type !== "character") throw new RError("can only write character objects");
    if (separator.type !== "character") throw new RError("'sep' must be a character string");
    const text = joinLines(lines.data, getOutputText(separator.data[0] ?? null, useBytes), useBytes);
    if (target === undefined) writeOutput(text);
    else if (target.type === "character" && target.length === 1 && target.data[0]) {
      writeTextToPath(stringAt(target, 0)!, false, text, fileCall("con", "w"));
    } else usingConnection(target, "wt", (connection) => writeThroughSinks(connection, text));
    return NULL;
  },
  INVISIBLE,
);

builtin(
  "pushBack",
  'data, connection, newLine = TRUE, encoding = c("", "bytes", "UTF-8")',
  [arg.character, arg.custom(connectionOf), arg.flag, arg.choice("", "bytes", "UTF-8")],
  (lines, connection, newLine, encoding) => {
    if (!connection.isOpen || !connection.canRead) throw new RError("can only push back on open readable connections");
    if (!connection.isText) throw new RError("can only push back on text-mode connections");
    for (const line of lines.data.toReversed()) {
      connection.input.pushBack(getInputText(line, encoding) + (newLine ? "\n" : ""));
    }
    return NULL;
  },
  INVISIBLE,
);

builtin("pushBackLength", "connection", [arg.custom(connectionOf)], (connection) => {
  return integer(connection.isOpen && connection.canRead ? connection.input.pushBackLength : 0);
});

builtin("clearPushBack", "connection", [arg.custom(connectionOf)], (connection) => {
  if (connection.isOpen && connection.canRead) connection.input.clearPushBack();
  return NULL;
}, INVISIBLE);

builtin(".readConsoleLine", "", [], () => characterVector(toNativeElements(takeLines(connections()[0]!, 1).lines)));

/** The history, the oldest first, or NULL without one. `lines` replaces it. */
builtin(".consoleHistory", "lines = NULL", [arg.orNull(arg.character)], (replacement) => {
  const { lines } = consoleHistory;
  if (lines === undefined) return NULL;
  if (replacement) {
    lines.splice(
      0,
      Infinity,
      ...getStrings(replacement).slice(-10_000).map((line) => line ?? "NA").reverse(),
    );
  }
  return characterVector(lines.toReversed());
});
