/** TCP connections. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import { flushFileWriters } from "../../host/file_system.ts";
import { flushOutput } from "../../host/output.ts";
import { awaitPipes, type PipeEnd } from "../../host/posix.ts";
import { acceptFrom, connectTo, listenOn, sendWithoutDelay } from "../../host/sockets.ts";
import { Connection } from "./connection.ts";
import { cannotOpen, chunkReader } from "./file_channels.ts";
import { connectionOf, register } from "./table.ts";

interface Socket {
  readonly end: PipeEnd;
  /** How many seconds a blocking read waits. */
  timeout: number;
}

const sockets = new WeakMap<Connection, Socket>();

function socketOf(value: RValue): Socket {
  const socket = sockets.get(connectionOf(value));
  if (socket === undefined) throw new RError("not a socket connection");
  return socket;
}

function awaitData(ends: PipeEnd[], seconds: number): boolean[] {
  flushOutput();
  flushFileWriters();
  return awaitPipes(ends, seconds < 0 ? -1 : Math.min(1000 * seconds, r.MAX_INTEGER) | 0);
}

function accept(server: PipeEnd, port: string, timeout: number): PipeEnd {
  const end = awaitData([server], timeout)[0] ? acceptFrom(server) : null;
  if (end === null) throw cannotOpen(`problem in listening on port ${port} or accepting connections on it`);
  return end;
}

const SETTINGS = `blocking = FALSE, open = "a+", encoding = getOption("encoding"), timeout = getOption("timeout"),
  options = getOption("socketOptions")`;
const SETTING_PARAMS = [arg.flag, arg.string, arg.string, arg.number, arg.custom(r.asCharacter)] as const;
type Settings = [blocking: boolean, mode: string, encoding: string, timeout: number, options: r.CharacterVector];

function socketConnection(description: string, reach: () => PipeEnd, settings: Settings): RValue {
  const [blocking, mode, encoding, timeout, options] = settings;
  const connection: Connection = new Connection("sockconn", description, () => {
    const end = reach(), socket = { end, timeout };
    if (options.data.includes("no-delay")) sendWithoutDelay(end);
    sockets.set(connection, socket);
    return {
      read: chunkReader((buffer) =>
        awaitData([end], connection.blocking ? socket.timeout : 0)[0] ? end.read(buffer) : 0
      ),
      write(bytes) {
        if (!end.write(bytes)) throw new RError("ignoring SIGPIPE signal");
      },
      close: () => void end.close(),
    };
  }, { mode: "a+", encoding, blocking, isDuplex: true });
  return register(mode === "" ? connection : connection.open(mode));
}

const portArg = arg.custom((value) => {
  const port = r.firstInteger(value);
  if (port < 0 || port > 65535) throw r.invalidArgument("port");
  return port;
});

builtin(
  "socketConnection",
  `host = "localhost", port, server = FALSE, ${SETTINGS}`,
  [arg.string, portArg, arg.flag, ...SETTING_PARAMS],
  (host, port, isServer, ...settings) =>
    socketConnection(`${isServer ? "<-" : "->"}${host}:${port}`, () => {
      const end = isServer ? listenOn(port) : connectTo(host, port);
      if (end === null) throw cannotOpen(`${isServer ? "port " : `${host}:`}${port} cannot be opened`);
      try {
        return isServer ? accept(end, String(port), settings[3]) : end;
      } finally {
        if (isServer) end.close();
      }
    }, settings),
);

builtin("serverSocket", "port", [portArg], (port) => {
  const end = listenOn(port);
  if (end === null) throw new RError(`creation of server socket failed: port ${port} cannot be opened`);
  const connection = new Connection("servsockconn", "localhost", () => ({ close: () => void end.close() }));
  sockets.set(connection, { end, timeout: -1 });
  return register(connection.open("a+"));
});

builtin("socketAccept", `socket, ${SETTINGS}`, [arg.custom(socketOf), ...SETTING_PARAMS], ({ end }, ...settings) => {
  return socketConnection("<-localhost", () => accept(end, "of the server socket", settings[3]), settings);
});

builtin(
  "socketSelect",
  "socklist, write = FALSE, timeout = NULL",
  [arg.value, arg.integers, arg.orNull(arg.number)],
  (list, write, timeout) => {
    if (list.type !== "list" || list.length === 0) throw new RError("not a list of sockets");
    const ends = list.data.map((value) => socketOf(value).end);
    // Writes wait for room themselves, so a socket always counts as ready for one.
    const isReady = list.data.map((value, i) =>
      write.data[i % write.length] === 1 || connectionOf(value).hasBufferedInput
    );
    const hasData = awaitData(ends, isReady.includes(true) ? 0 : timeout ?? -1);
    return r.logicalVector(isReady.map((ready, i) => ready || hasData[i]));
  },
);

builtin("socketTimeout", "socket, timeout = -1", [arg.custom(socketOf), arg.int], (socket, timeout) => {
  const earlier = socket.timeout;
  if (timeout >= 0) socket.timeout = timeout;
  return r.integer(earlier);
});
