/** How other builtins read and write the `file` or `con` that R code gives them. */
import {
  detachParts,
  encodeUtf8,
  firstString,
  getByteText,
  getNativeText,
  getOption,
  getText,
  makeCall,
  parseEncoding,
  redeclareElement,
  requireCharacters,
  RError,
  type RValue,
  string,
  stringAt,
  type StringElement,
  type StringEncoding,
  symbol,
} from "../../api.ts";
import { writeOutput } from "../../api.ts";
import { Failure, fileInfo, replaceFile, writeFile } from "../../host/file_system.ts";
import { openCommandPipe } from "../../host/posix.ts";
import { flushOutput } from "../../host/output.ts";
import type { Connection } from "./connection.ts";
import { encodeText, isNativeEncoding } from "./encodings.ts";
import { cannotOpenFile, standardStreamOf } from "./file_channels.ts";
import { fileConnection, localPath } from "./file_connections.ts";
import { writeThroughSinks } from "./sinks.ts";
import { connectionOf, connections, isConnection } from "./table.ts";

/** The call `file(con, "r")` that GNU R blames when a path cannot be opened. */
export function fileCall(argumentName: string, mode: string): RValue {
  return makeCall("file", [symbol(argumentName), string(mode)]);
}

/** The call that is blamed in functions with an `append` argument. */
export function appendingFileCall(): RValue {
  return makeCall("file", [symbol("file"), makeCall("ifelse", [symbol("append"), string("a"), string("w")])]);
}

/** Runs `use` on a connection or a path, which is open in `mode` for the duration unless it was open already. */
export function usingConnection<T>(source: RValue, mode: string, use: (connection: Connection) => T, name = "con"): T {
  if (source.type !== "character" && !isConnection(source)) throw new RError(`'${name}' is not a connection`);
  if (source.type === "character" && (source.length !== 1 || source.data[0] === null)) {
    throw new RError("invalid 'description' argument", { call: fileCall(name, mode) });
  }
  const connection = source.type === "character"
    ? fileConnection(stringAt(source, 0)!, { call: fileCall(name, mode.replace("t", "")) })
    : connectionOf(source);
  return whileOpen(connection, mode, use);
}

/**
 * The encoding to declare for text that is about to be read from `source`, given the `encoding` argument of the
 * reading function. A connection that converts its input, and is opened only for this reading, gives UTF-8.
 */
export function getInputEncoding(source: RValue, requested: string): StringEncoding {
  const connection = isConnection(source) ? connectionOf(source) : null;
  const converts = connection?.isOpen === false && !isNativeEncoding(connection.options.encoding ?? "");
  return converts ? "UTF-8" : parseEncoding(requested);
}

/** The text that a connection receives for `element`: in the native encoding, or its own bytes with `useBytes`. */
export function getOutputText(element: StringElement, useBytes: boolean): string {
  return (useBytes ? getByteText(element) : getNativeText(element)) ?? "NA";
}

/** The text that is read for `element` from a text connection or a push-back with this `encoding` argument. */
export function getInputText(element: StringElement, encoding: "" | "bytes" | "UTF-8"): string {
  if (encoding === "bytes") return getText(redeclareElement(element, "unknown")) ?? "NA";
  return requireCharacters(encoding === "UTF-8" ? getText(element) : getNativeText(element)) ?? "NA";
}

export function whileOpen<T>(connection: Connection, mode: string, use: (connection: Connection) => T): T {
  if (connection.isOpen) return use(connection);
  const { mode: earlierMode, isText, canRead, canWrite } = connection;
  connection.open(mode);
  try {
    return use(connection);
  } finally {
    connection.close();
    Object.assign(connection, { mode: earlierMode, isText, canRead, canWrite });
  }
}

/** Writes a whole file, in one step unless a connection has it open. */
export function writeBytesToPath(description: string, append: boolean, bytes: Uint8Array, call?: RValue): void {
  const path = localPath(description), stream = standardStreamOf(path);
  if (stream !== null) return connections()[stream === "stdout" ? 1 : 2]!.writeBytes(bytes);
  const inPlace = append || !fileInfo(path)?.isFile ||
    connections().some((connection) => connection?.isOpen && connection.description === path);
  const failure = inPlace ? writeFile(path, bytes, append) : replaceFile(path, bytes);
  if (failure instanceof Failure) throw cannotOpenFile(path, failure, call);
}

export function writeTextToPath(path: string, append: boolean, text: string, call?: RValue, encoding = ""): void {
  writeBytesToPath(path, append, encodeText(text, encoding || (firstString(getOption("encoding")) ?? "")), call);
}

function writeToCommand(command: string, text: string): void {
  flushOutput();
  const pipe = openCommandPipe(command, "w");
  if (pipe === null) throw new RError("cannot open the connection");
  pipe.write(encodeUtf8(text));
  pipe.close();
}

/** Writes as `cat` does: `file` is `""` for the output, a path, `"|command"` or a connection. */
export function writeTextTo(file: RValue, append: boolean, text: string): void {
  if (file.type !== "character") {
    const connection = connectionOf(file);
    if (connection.isOpen) return writeThroughSinks(connection, text);
    return usingConnection(file, "wt", (opened) => opened.writeText(text), "file");
  }
  const path = file.length === 1 ? stringAt(file, 0) : null;
  if (path === null) throw new RError("invalid 'description' argument");
  if (path === "") writeOutput(text);
  else if (path[0] === "|") writeToCommand(path.slice(1), text);
  else writeTextToPath(path, append, text, appendingFileCall());
}

/** Lines without their ends. A last line need not have one. */
export function splitLines(text: string): string[] {
  const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  if (lines[lines.length - 1] === "") lines.pop();
  return detachParts(lines, text);
}

export function withoutByteOrderMark(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}
