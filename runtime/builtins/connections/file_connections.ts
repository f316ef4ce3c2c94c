/** Connections to files, addresses, archives, commands and named pipes. */
import {
  arg,
  builtin,
  callNamed,
  firstString,
  getOption,
  notImplemented,
  NULL,
  RError,
  retain,
  type RValue,
  string,
  stringAt,
  warn,
} from "../../api.ts";
import { detectCodec } from "../../host/compression.ts";
import { expandPath, Failure, flushFileWriters, readFile, removePath } from "../../host/file_system.ts";
import { flushOutput } from "../../host/output.ts";
import { openCommandPipe, openNamedPipe, type PipeEnd } from "../../host/posix.ts";
import { temporaryPath } from "../files/temporary.ts";
import { zipEntries } from "../files/zip_format.ts";
import { type Channel, MemoryChannel } from "./channel.ts";
import { Connection } from "./connection.ts";
import { cannotOpen, chunkReader, codecOfFile, compressedFileChannel, compressingChannel } from "./file_channels.ts";
import { createExpandingChannel, fileChannel, type FileCodec, standardInputChannel } from "./file_channels.ts";
import { connectionArg, register, supersede } from "./table.ts";

const CLASS_OF_CODEC = { gzip: "gzfile", bzip2: "bzfile", xz: "xzfile", zstd: "zstdfile" };

interface FileOptions {
  readonly encoding?: string;
  readonly blocking?: boolean;
  /** Take a compressed file as it is. */
  readonly raw?: boolean;
  /** The call to blame if it cannot be opened. */
  readonly call?: RValue;
}

function defaultEncoding(): string {
  return firstString(getOption("encoding")) ?? "";
}

export function localPath(description: string): string {
  return description.startsWith("file://") ? description.slice("file://".length) : description;
}

const isOnNetwork = (description: string): boolean => /^(https?|ftps?):\/\//.test(description);

/** Opening it downloads all that is at the address. */
function urlConnection(url: string, { encoding = defaultEncoding(), blocking, call }: FileOptions, headers: RValue) {
  retain(headers);
  return new Connection("url", url, ({ canWrite }) => {
    if (canWrite) throw new RError("can only open URLs for reading", { call });
    const content = callNamed("utils:::contentAt", [string(url), headers]);
    if (content.type !== "raw") throw new RError(`cannot open the connection to '${url}'`, { call });
    return new MemoryChannel(content.data);
  }, { encoding, blocking });
}

function anonymousFile(): Channel {
  const path = temporaryPath("Rf"), channel = fileChannel(path, "w+");
  removePath(path);
  return channel;
}

/** What `file()` makes, not yet open and without a number. */
export function fileConnection(description: string, options: FileOptions = {}): Connection {
  if (isOnNetwork(description)) return urlConnection(description, options, NULL);
  const path = localPath(description), { encoding = defaultEncoding(), blocking, raw, call } = options;
  if (/^(clipboard|X11_(primary|secondary|clipboard))$/.test(path)) throw notImplemented("the clipboard");
  return new Connection("file", path, ({ mode }) => {
    if (path === "") return anonymousFile();
    if (path === "stdin") return standardInputChannel();
    const codec = !raw && (mode === "r" || mode === "rt") ? codecOfFile(path) : null;
    return codec === null ? fileChannel(path, mode, call) : compressedFileChannel(path, mode, codec, 0);
  }, { encoding, blocking, canSeek: !raw && path !== "stdin" });
}

function compressedConnection(path: string, codec: FileCodec, level: number, encoding: string): Connection {
  const open = ({ mode }: Connection) => compressedFileChannel(path, mode, codec, level);
  return new Connection(CLASS_OF_CODEC[codec], path, open, { mode: "rb", encoding, canSeek: codec === "gzip" });
}

function opened(connection: Connection, mode: string): RValue {
  return register(mode === "" ? connection : connection.open(mode));
}

const oneString = arg.custom((value, name) => {
  const text = value.type === "character" && value.length === 1 ? stringAt(value, 0) : null;
  if (text === null) throw new RError(`invalid '${name}' argument`);
  return text;
});

const ENCODING = 'encoding = getOption("encoding")', METHOD = 'method = getOption("url.method", "default")';
const urlMethod = arg.optional(arg.choice("default", "internal", "libcurl", "wininet"));
const encodingArg = arg.optional(oneString);

builtin(
  "file",
  `description = "", open = "", blocking = TRUE, ${ENCODING}, raw = FALSE, ${METHOD}`,
  [oneString, oneString, arg.flag, encodingArg, arg.flag, urlMethod],
  (description, open, blocking, encoding = defaultEncoding(), raw) => {
    if (description === "" && open !== "w+" && open !== "w+b") {
      if (open !== "") warn('file("") only supports open = "w+" and open = "w+b": using the former');
      open = "w+";
    }
    const path = localPath(description);
    const codec = !raw && (open === "" || open === "r" || open === "rt") && path !== "stdin" ? codecOfFile(path) : null;
    if (codec === null) return opened(fileConnection(description, { encoding, blocking, raw }), open);
    return opened(compressedConnection(path, codec, 6, encoding), open);
  },
);

builtin(
  "url",
  `description, open = "", blocking = TRUE, ${ENCODING}, ${METHOD}, headers = NULL`,
  [oneString, oneString, arg.flag, encodingArg, urlMethod, arg.value],
  (description, open, blocking, encoding, _method, headers) => {
    if (isOnNetwork(description)) return opened(urlConnection(description, { encoding, blocking }, headers), open);
    if (localPath(description) === description) throw new RError("URL scheme unsupported by this method");
    return opened(fileConnection(description, { encoding, blocking }), open);
  },
);

const COMPRESSION_LEVELS = [["gzip", 6, 0, 9], ["bzip2", 9, 1, 9], ["xz", 6, -9, 9], ["zstd", 9, -22, 22]] as const;

for (const [codec, level, lowest, highest] of COMPRESSION_LEVELS) {
  builtin(
    CLASS_OF_CODEC[codec],
    `description, open = "", ${ENCODING}, compression = ${level}`,
    [oneString, oneString, encodingArg, arg.number],
    (path, open, encoding = defaultEncoding(), compression) => {
      if (!(compression >= lowest && compression <= highest)) throw new RError("invalid 'compress' argument");
      const found = codec === "gzip" && (open === "" || open[0] === "r") ? codecOfFile(path) : null;
      return opened(compressedConnection(path, found ?? codec, compression | 0, encoding), open);
    },
  );
}

builtin(
  "gzcon",
  "con, level = 6, allowNonCompressed = TRUE, text = FALSE",
  [connectionArg, arg.int, arg.flag, arg.flag],
  (inner, level, allowNonCompressed, text) => {
    if (level < 0 || level > 9) throw new RError("'level' must be one of 0 ... 9");
    if (inner.className === "textConnection" && inner.canWrite) {
      throw new RError(
        "cannot create a 'gzcon' connection from a writable textConnection; maybe use rawConnection instead?",
      );
    }
    if (!/^(r[bt]?|wb?)$/.test(inner.mode)) throw new RError("can only use read- or write- binary connections");
    const mode = inner.mode[0] === "r" ? "rb" : "wb";
    const outer = new Connection("gzcon", `gzcon(${inner.description})`, (connection) => {
      connection.isText = text;
      if (!inner.isOpen) inner.open(connection.canRead ? "rb" : "wb");
      if (connection.canWrite) {
        return compressingChannel("gzip", level, {
          write: (bytes) => inner.writeBytes(bytes),
          close: () => inner.close(),
        });
      }
      const bytes = inner.input.readBytes(Infinity), isGzip = detectCodec(bytes) === "gzip";
      inner.close();
      if (!isGzip && !allowNonCompressed) warn("file stream does not have gzip magic number");
      if (isGzip) return createExpandingChannel(bytes, inner.description);
      return new MemoryChannel(allowNonCompressed ? bytes : undefined);
    }, { mode });
    outer.isText = text;
    return supersede(inner, inner.isOpen ? outer.open(mode) : outer);
  },
);

builtin(
  "unz",
  `description, filename, open = "", ${ENCODING}`,
  [oneString, oneString, oneString, encodingArg],
  (path, name, open, encoding = defaultEncoding()) => {
    const connection = new Connection("unz", `${path}:${name}`, ({ canWrite }) => {
      if (canWrite) throw cannotOpen("unz connections can only be opened for reading");
      const bytes = readFile(path), entries = bytes instanceof Failure ? null : zipEntries(bytes);
      if (entries === null) throw cannotOpen(`cannot open zip file '${expandPath(path)}'`);
      const entry = entries.find((candidate) => candidate.name === name);
      if (entry === undefined) throw cannotOpen(`cannot locate file '${name}' in zip file '${expandPath(path)}'`);
      return new MemoryChannel(entry.content());
    }, { encoding });
    return opened(connection, open);
  },
);

function pipeChannel(end: PipeEnd, close: () => number | void): Channel {
  return {
    read: chunkReader((buffer) => {
      flushFileWriters();
      return end.read(buffer);
    }),
    write(bytes) {
      if (!end.write(bytes)) throw new RError("ignoring SIGPIPE signal");
    },
    close,
  };
}

builtin(
  "pipe",
  `description, open = "", ${ENCODING}`,
  [oneString, oneString, encodingArg],
  (command, open, encoding = defaultEncoding()) => {
    const connection = new Connection("pipe", command, ({ mode }) => {
      flushOutput();
      flushFileWriters();
      const end = mode[0] === "r" || mode[0] === "w" ? openCommandPipe(command, mode[0]) : null;
      if (end === null) throw cannotOpen(`cannot open pipe() cmd '${command}': Invalid argument`);
      return pipeChannel(end, () => {
        flushOutput();
        return end.close();
      });
    }, { encoding });
    return opened(connection, open);
  },
);

builtin(
  "fifo",
  `description, open = "", blocking = FALSE, ${ENCODING}`,
  [oneString, oneString, arg.flag, encodingArg],
  (description, open, blocking, encoding = defaultEncoding()) => {
    const connection = new Connection("fifo", description, ({ canRead, canWrite, blocking }) => {
      const path = description === "" ? temporaryPath("Rf") : expandPath(description);
      const end = openNamedPipe(path, canRead, canWrite, blocking);
      if (end === null) throw cannotOpen(canRead ? `cannot open fifo '${path}'` : `fifo '${path}' is not ready`);
      return pipeChannel(end, () => void end.close());
    }, { encoding, blocking });
    return opened(connection, description === "" && open === "" ? "w+" : open);
  },
);
