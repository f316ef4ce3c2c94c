/** Opening, closing, positioning and describing connections. */
import {
  arg,
  bool,
  builtin,
  double,
  firstInteger,
  integer,
  integerVector,
  namedList,
  NULL,
  RError,
} from "../../api.ts";
import { string, warn } from "../../api.ts";
import { isTerminal } from "../../host/file_system.ts";
import type { Side } from "./channel.ts";
import type { Connection } from "./connection.ts";
import { outputConnection, sinkRole } from "./sinks.ts";
import { connectionArg, connectionOf, connections, connectionValue, destroy, isConnection, numberOf } from "./table.ts";

const INVISIBLE = { visibility: "invisible" } as const;
const STREAMS = ["stdin", "stdout", "stderr"] as const;

builtin("stdin", "", [], () => connectionValue(0));
builtin("stdout", "", [], () => connectionValue(numberOf(outputConnection())));
builtin("stderr", "", [], () => connectionValue(2));

builtin(
  "open.connection",
  'con, open = "r", blocking = TRUE, ...',
  [connectionArg, arg.string, arg.flag, arg.ignoredDots],
  (connection, mode, blocking) => {
    if (connection.className === "terminal") throw new RError("cannot open standard connections");
    if (connection.isOpen) warn("connection is already open");
    else {
      connection.blocking = blocking;
      connection.open(mode || connection.mode);
    }
    return NULL;
  },
  INVISIBLE,
);

builtin("close.connection", 'con, type = "rw", ...', [connectionArg, arg.value, arg.ignoredDots], (connection) => {
  if (connection.className === "terminal") throw new RError("cannot close standard connections");
  const role = sinkRole(connection);
  if (role !== null) throw new RError(`cannot close '${role}' sink connection`);
  const status = destroy(connection);
  return typeof status === "number" ? integer(status) : NULL;
}, INVISIBLE);

builtin("flush.connection", "con", [connectionArg], (connection) => {
  connection.flush();
  connection.channel?.flush?.();
  return NULL;
}, INVISIBLE);

function sideNamed(name: string): Side | undefined {
  return (["read", "write"] as const).find((side) => name !== "" && side.startsWith(name));
}

builtin("isOpen", 'con, rw = ""', [arg.custom(connectionOf), arg.string], (connection, rw) => {
  const side = sideNamed(rw);
  return bool(
    connection.isOpen && (side === undefined || (side === "read" ? connection.canRead : connection.canWrite)),
  );
});

builtin("isIncomplete", "con", [connectionArg], (connection) => bool(connection.incomplete));
builtin("isSeekable", "con", [arg.custom(connectionOf)], (connection) => bool(connection.options.canSeek ?? false));

builtin("isatty", "con", [arg.value], (value) => {
  const stream = isConnection(value) ? STREAMS[firstInteger(value)] : undefined;
  return bool(stream !== undefined && isTerminal(stream));
});

function chooseSide(connection: Connection, rw: string): Side {
  const side = sideNamed(rw);
  if (side === undefined && rw !== "") throw new RError('\'rw\' must be one of "", "read" or "write"');
  if (side === undefined || connection.options.sharesPosition) return connection.lastSide;
  if (!(side === "read" ? connection.canRead : connection.canWrite)) {
    throw new RError(`connection is not open for ${side === "read" ? "reading" : "writing"}`);
  }
  connection.turnTo(side);
  return side;
}

builtin(
  "seek.connection",
  'con, where = NA, origin = "start", rw = "", ...',
  [connectionArg, arg.number, arg.string, arg.string, arg.ignoredDots],
  (connection, where, originName, rw) => {
    const origin = ["start", "current", "end"].find((name) => originName !== "" && name.startsWith(originName));
    if (origin === undefined) throw new RError("'origin' must be one of 'start', 'current' or 'end'");
    if (!connection.isOpen) throw new RError("connection is not open");
    const seekable = connection.channel!.seekable;
    if (connection.className === "textConnection") {
      if (where >= 0) throw new RError("seek is not relevant for text connection");
      return double(0);
    }
    if (!seekable || !connection.options.canSeek) throw new RError("'seek' not enabled for this connection");
    const side = chooseSide(connection, rw), position = connection.position(side);
    if (where !== where) return double(position);
    if (origin === "end" && connection.className === "gzfile") {
      throw new RError('whence = "end" is not implemented for gzfile connections');
    }
    const target = Math.trunc(where) + (origin === "start" ? 0 : origin === "current" ? position : seekable.size());
    if (connection.options.sharesPosition && (target < 0 || target > seekable.size())) {
      throw new RError("attempt to seek outside the range of the raw connection");
    }
    if (target >= 0 && Number.isFinite(target)) connection.moveTo(side, target);
    return double(position);
  },
);

builtin("truncate.connection", "con, ...", [connectionArg, arg.ignoredDots], (connection) => {
  if (connection.className !== "file" && connection.className !== "rawConnection") {
    throw new RError("truncation not enabled for this connection");
  }
  const seekable = connection.channel?.seekable;
  if (!seekable?.truncate || !connection.canWrite) throw new RError("can only truncate connection open for writing");
  connection.moveTo("write", connection.position(connection.lastSide));
  connection.turnTo("write");
  seekable.truncate();
  return NULL;
});

builtin("summary.connection", "object, ...", [arg.custom(connectionOf), arg.ignoredDots], (connection) =>
  namedList({
    description: string(connection.description),
    class: string(connection.className),
    mode: string(connection.mode),
    text: string(connection.isText ? "text" : "binary"),
    opened: string(connection.isOpen ? "opened" : "closed"),
    "can read": string(connection.canRead ? "yes" : "no"),
    "can write": string(connection.canWrite ? "yes" : "no"),
  }));

builtin("getAllConnections", "", [], () => integerVector(connections().flatMap((open, i) => open ? [i] : [])));

builtin("getConnection", "what", [arg.value], (what) => {
  const number = firstInteger(what);
  if (connections()[number] === undefined) {
    throw new RError(`there is no connection ${number < -2147483647 ? "NA" : number}`);
  }
  return connectionValue(number);
});
