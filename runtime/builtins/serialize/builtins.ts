/** `serialize`, `.rds` files, workspaces and lazy-load databases. The rest is in `library/base/serialize.R`. */
import * as r from "../../api.ts";
import { arg, builtin, NULL, RError, type RValue } from "../../api.ts";
import { compress, joinBytes } from "../../host/compression.ts";
import { Failure, readFile, replaceFile } from "../../host/file_system.ts";
import type { Connection } from "../connections/connection.ts";
import { cannotOpenCompressed, expandIfCompressed } from "../connections/file_channels.ts";
import { localPath } from "../connections/file_connections.ts";
import { connectionOf, isConnection } from "../connections/table.ts";
import { usingConnection } from "../connections/text_output.ts";
import { bindingBehind, type Format } from "./codes.ts";
import { fetchEntry, forgetDatabase, packEntry } from "./lazy_load.ts";
import { replaceCopiedFunction } from "./own_functions.ts";
import { readHeader, unserialize, unserializeVariables } from "./reader.ts";
import { ByteStream } from "./sources.ts";
import { serialize } from "./writer.ts";

const INVISIBLE = { visibility: "invisible" } as const;

const hookArg = arg.custom((hook) => {
  if (hook === NULL) return null;
  if (!r.isFunction(hook)) throw new RError("bad hook");
  return (value: RValue) => r.callFunction(hook, [value]);
});

const versionArg = arg.custom((value): 2 | 3 => {
  const version = value === NULL ? 3 : r.firstInteger(value);
  if (version === 2 || version === 3) return version;
  throw new RError(version <= 0 ? "bad version value" : `version ${version} not supported`);
});

function formatFor(ascii: number, xdr = true): Format {
  return ascii === r.NA_INTEGER ? "hex" : ascii ? "ascii" : xdr ? "xdr" : "binary";
}

function send(connection: Connection, bytes: Uint8Array, ascii: number): void {
  if (!connection.isOpen) throw new RError("connection is not open");
  if (!connection.canWrite) throw new RError("cannot write to this connection");
  if (ascii && connection.isText) return connection.writeText(r.decodeUtf8(bytes));
  if (connection.isText && connection.className !== "gzfile") {
    throw new RError("only ascii format can be written to text mode connections");
  }
  connection.writeBytes(bytes);
}

function receive<T>(connection: Connection, read: (stream: ByteStream) => T): T {
  if (!connection.isOpen) throw new RError("connection is not open");
  const { input } = connection, stream = new ByteStream(new Uint8Array(0), () => input.readSomeBytes());
  const result = read(stream);
  input.unreadBytes(stream.unread);
  return result;
}

/** Reads from a connection, or from a file that may be compressed. */
function readFrom<T>(file: RValue, read: (stream: ByteStream) => T): T {
  if (isConnection(file)) return usingConnection(file, "rb", (connection) => receive(connection, read));
  if (file.type !== "character") throw new RError("bad 'file' argument");
  const call = r.makeCall("gzfile", [r.symbol("file"), r.string("rb")]);
  if (file.length !== 1 || file.data[0] === null) throw new RError("invalid 'description' argument", { call });
  const path = localPath(r.stringAt(file, 0)!), bytes = readFile(path);
  if (bytes instanceof Failure) throw cannotOpenCompressed(path, bytes, call);
  return read(new ByteStream(expandIfCompressed(bytes, path), () => null));
}

builtin(
  "serialize",
  "object, connection, ascii = FALSE, xdr = TRUE, version = NULL, refhook = NULL",
  [arg.value, arg.value, arg.optional(arg.logical), arg.flag, versionArg, hookArg],
  (object, target, ascii, xdr, version, hook) => {
    if (target !== NULL && !isConnection(target)) throw new RError("'connection' must be a connection");
    const connection = target === NULL ? null : connectionOf(target);
    ascii ??= connection?.isText ? 1 : 0;
    const bytes = serialize(object, { format: formatFor(ascii, xdr), version, hook });
    if (connection === null) return r.rawVector(bytes.slice());
    send(connection, bytes, ascii);
    return NULL;
  },
);

builtin("unserialize", "connection, refhook = NULL", [arg.value, hookArg], (source, hook) => {
  const read = (stream: ByteStream) => unserialize(stream, hook);
  if (source.type === "raw") return read(new ByteStream(source.data));
  if (source.type === "character") throw new RError("character vectors are no longer accepted by unserialize()");
  if (!isConnection(source)) throw new RError("'connection' must be a connection");
  return receive(connectionOf(source), read);
});

builtin("readRDS", "file, refhook = NULL", [arg.value, hookArg], (file, hook) => {
  return readFrom(file, (stream) => unserialize(stream, hook));
});

builtin("infoRDS", "file", [arg.value], (file) => {
  const header = readFrom(file, readHeader);
  return r.namedList({
    version: r.integer(header.version),
    writer_version: r.string(header.writer),
    min_reader_version: r.string(header.oldestReader),
    format: r.string(header.format),
    ...header.encoding !== null && { native_encoding: r.string(header.encoding) },
  });
});

interface Destination {
  readonly file: RValue;
  readonly ascii: number;
  readonly codec: "none" | "gzip" | "bzip2" | "xz" | "zstd";
  readonly level: number;
}

/** A file is replaced only once all its new content is ready. */
function store(bytes: Uint8Array, { file, ascii, codec, level }: Destination, mode: RValue): RValue {
  if (file.type !== "character") {
    usingConnection(file, ascii ? "w" : "wb", (connection) => send(connection, bytes, ascii));
    return NULL;
  }
  const path = r.firstString(file);
  if (!path) throw new RError("'file' must be non-empty string");
  const failure = replaceFile(path, codec === "none" ? bytes : compress(codec, bytes, level));
  if (failure) throw cannotOpenCompressed(path, failure, r.makeCall("gzfile", [r.symbol("file"), mode]));
  return NULL;
}

const codecArg = arg.choice("none", "gzip", "bzip2", "xz", "zstd");

builtin(
  "saveRDS",
  'object, file = "", ascii = FALSE, version = NULL, compress = TRUE, refhook = NULL',
  [arg.value, arg.value, arg.logical, versionArg, arg.optional(arg.value), hookArg],
  (object, file, ascii, version, compression, hook) => {
    if (file.type !== "character" && !isConnection(file)) throw new RError("bad 'file' argument");
    if (file.type !== "character" && compression) r.warn("'compress' is ignored unless 'file' is a file name");
    const name = r.firstString(compression ?? r.TRUE),
      codec = name === "TRUE" ? "gzip" : name === "FALSE" ? "none" : name;
    if (codec !== "none" && codec !== "gzip" && codec !== "bzip2" && codec !== "xz" && codec !== "zstd") {
      throw new RError(`invalid 'compress' argument: ${name}`);
    }
    const bytes = serialize(object, { format: formatFor(ascii), version, hook });
    return store(bytes, { file, ascii, codec, level: codec === "bzip2" || codec === "zstd" ? 9 : 6 }, r.symbol("mode"));
  },
  INVISIBLE,
);

builtin(
  ".saveVariables",
  "names, envir, evalPromises, file, ascii, version, codec, level",
  [arg.character, arg.env, arg.flag, arg.value, arg.logical, versionArg, codecArg, arg.int],
  (names, env, evalPromises, file, ascii, version, codec, level) => {
    const variables = r.getStrings(names).map((given): [string, r.Binding] => {
      const name = given ?? "NA", binding = env.where(name)?.binding(name);
      if (binding === undefined) throw new RError(`object ‘${name}’ not found`);
      return [name, binding.type === "promise" && !evalPromises ? binding : r.valueOfBinding(binding)!];
    });
    const bytes = serialize(variables, { format: formatFor(ascii), version });
    const magic = r.encodeUtf8(`RD${ascii ? "A" : "X"}${version}\n`);
    return store(joinBytes([magic, bytes]), { file, ascii, codec, level }, r.string("wb"));
  },
  INVISIBLE,
);

function checkWorkspaceMagic(stream: ByteStream, file: RValue): void {
  if (!stream.has(1)) throw new RError("empty (zero-byte) input file");
  stream.has(5);
  const magic = r.decodeUtf8(stream.unread.subarray(0, 5));
  if (/^RD[ABX][23][\r\n]/.test(magic)) return void stream.take(5);
  if (/^RD[ABX]1/.test(magic)) throw r.notImplemented("loading a workspace of version 1");
  if (file.type !== "character") {
    throw new RError("the input does not start with a magic number compatible with loading from a connection");
  }
  const name = r.stringAt(file, 0)!.replace(/.*\//, ""), shown = magic.replace(/[\n\r]|\0.*/gs, "");
  r.warn(`file ‘${name}’ has magic number '${shown}'\n  Use of save versions prior to 2 is deprecated`, NULL);
  throw new RError("bad restore file magic number (file may be corrupted) -- no data loaded");
}

builtin(
  "load",
  "file, envir = parent.frame(), verbose = FALSE",
  [arg.value, arg.env, arg.flag],
  (file, env, verbose) => {
    const variables = readFrom(file, (stream) => {
      checkWorkspaceMagic(stream, file);
      return unserializeVariables(stream);
    });
    if (verbose) r.writeOutput(`Loading objects:\n${variables.map(([name]) => `  ${name}\n`).join("")}`);
    for (const [name, value] of variables) env.set(name, value);
    return r.characterVector(variables.map(([name]) => name));
  },
  INVISIBLE,
);

r.primitive(
  "lazyLoadDBfetch",
  "key, file, compressed, hook",
  [arg.integers, arg.string, arg.int, hookArg],
  (key, path, level, hook) => {
    if (key.length !== 2) throw new RError("bad offset/length argument");
    return fetchEntry(path, key.data[0], key.data[1], level, hook);
  },
);

builtin(".lazyLoadDBflush", "file", [arg.string], (path) => {
  forgetDatabase(path);
  return NULL;
}, INVISIBLE);

builtin(
  ".lazyLoadDBentry",
  "value, ascii, compress, hook",
  [arg.value, arg.logical, arg.int, hookArg],
  (value, ascii, level, hook) => {
    return r.rawVector(
      packEntry(serialize(value, { format: formatFor(ascii), version: 3, hook }), level),
    );
  },
);

/** Binds each name of `keys` to a promise of `expr`, a call whose first argument is replaced by the key. */
builtin(
  ".bindLazily",
  "keys, expr, evalEnv, assignEnv",
  [arg.value, arg.value, arg.env, arg.env],
  (keys, template, from, into) => {
    if (keys.type !== "list" || template.type !== "language") return NULL;
    r.getNameStrings(keys)?.forEach((name, i) => {
      const expr = r.makeCall(template.fn, [keys.data[i], ...template.args.slice(1)]);
      into.set(name ?? "NA", r.makePromise({ expr, eval: (env) => r.evaluate(expr, env) }, r.retain(from)));
    });
    return NULL;
  },
);

builtin(".variablesAsList", "env", [arg.env], (env) => {
  const names = env.names();
  const values = names.map((name) => {
    const binding = env.binding(name);
    const isWaiting = binding.type === "promise" ? binding.value === null && binding.refs < r.ALWAYS_SHARED / 2 : false;
    if (!isWaiting && (binding.type !== "..." || binding.items.length === 0)) return env.get(name)!;
    const standIn = r.pairlist([r.NULL]);
    bindingBehind.set(standIn, binding as r.Dots | r.RPromise);
    return standIn;
  });
  return r.list(values, names);
});

builtin(".bindVariables", "variables, env", [arg.custom(r.asList), arg.env], (variables, env) => {
  r.getNameStrings(variables)?.forEach((name, i) =>
    env.set(
      name ?? "NA",
      bindingBehind.get(variables.data[i]) ?? replaceCopiedFunction(name ?? "NA", variables.data[i]),
    )
  );
  return NULL;
});
