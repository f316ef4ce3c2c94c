/** `sink()`: a stack of diversions for output, and one diversion for messages. */
import { arg, builtin, divert, integer, NULL, RError, type RValue, stringAt, warn } from "../../api.ts";
import { makeCall, symbol } from "../../api.ts";
import type { Connection } from "./connection.ts";
import { fileConnection } from "./file_connections.ts";
import { connectionOf, connections, connectionValue, destroy, isConnection, numberOf, register } from "./table.ts";

interface Sink {
  readonly connection: Connection;
  /** Keeps the connection from being closed as unused. */
  readonly value: RValue;
  readonly split: boolean;
  /** What becomes of the connection when the diversion ends. */
  readonly ending: "keep" | "close" | "destroy";
}

const MOST_SINKS = 20;
const sinks: Sink[] = [];
let messageSink: Connection | null = null;
/** As `Sink.value`. */
const messageSinkValues = new Set<RValue>();

/** The connection that `stdout()` stands for. */
export function outputConnection(): Connection {
  return sinks.length === 0 ? connections()[1]! : sinks[sinks.length - 1].connection;
}

export function sinkRole(connection: Connection): "output" | "message" | null {
  return sinks.some((sink) => sink.connection === connection)
    ? "output"
    : connection === messageSink
    ? "message"
    : null;
}

function writeToSinks(text: string): void {
  for (let i = sinks.length - 1; i >= 0; i--) {
    sinks[i].connection.writeText(text);
    if (!sinks[i].split) return;
  }
  connections()[1]!.writeText(text);
}

/** Writes to an open connection, following the diversions that concern it. */
export function writeThroughSinks(connection: Connection, text: string): void {
  if (sinks.length > 0 && connection === outputConnection()) writeToSinks(text);
  else if (messageSink !== null && connection === connections()[2]) messageSink.writeText(text);
  else connection.writeText(text);
}

function endSink(): void {
  const sink = sinks.pop();
  if (sink === undefined) return warn("no sink to remove");
  if (sinks.length === 0) divert("output", null);
  if (sink.ending === "destroy") destroy(sink.connection);
  else if (sink.ending === "close") sink.connection.close();
}

function startSink(file: RValue, append: boolean, split: boolean): void {
  if (sinks.length >= MOST_SINKS) throw new RError("sink stack is full");
  if (file.type === "character") {
    const call = makeCall("file", [symbol("file"), symbol("mode")]);
    const connection = fileConnection(stringAt(file, 0) ?? "NA", { call }).open(append ? "a" : "w");
    sinks.push({ connection, value: register(connection), split, ending: "destroy" });
  } else {
    if (!isConnection(file)) throw new RError("'file' must be NULL, a connection or a character string");
    const connection = connectionOf(file), ending = connection.isOpen ? "keep" : "close";
    if (numberOf(connection) === 0) throw new RError("cannot switch output to stdin");
    if (!connection.isOpen) connection.open("wt");
    if (!connection.canWrite) throw new RError("cannot write to the connection");
    sinks.push({ connection, value: connectionValue(numberOf(connection)), split, ending });
  }
  divert("output", writeToSinks);
}

function divertMessages(file: RValue, split: boolean): void {
  if (file !== NULL && !isConnection(file)) throw new RError("'file' must be NULL or an already open connection");
  if (split) throw new RError("cannot split the message connection");
  const connection = file === NULL ? connections()[2]! : connectionOf(file);
  if (!connection.isOpen) throw new RError("'file' must be NULL or an already open connection");
  messageSink = connection === connections()[2] ? null : connection;
  messageSinkValues.clear();
  messageSinkValues.add(connectionValue(numberOf(connection)));
  divert("message", messageSink && ((text) => connection.writeText(text)));
}

builtin(
  "sink",
  'file = NULL, append = FALSE, type = c("output", "message"), split = FALSE',
  [arg.value, arg.flag, arg.choice("output", "message"), arg.flag],
  (file, append, type, split) => {
    if (type === "message") divertMessages(file, split);
    else if (file === NULL) endSink();
    else startSink(file, append, split);
    return NULL;
  },
  { visibility: "invisible" },
);

builtin("sink.number", 'type = c("output", "message")', [arg.choice("output", "message")], (type) => {
  return integer(type === "output" ? sinks.length : messageSink === null ? 2 : numberOf(messageSink));
});
