/** Text and raw connections, and compression in memory. */
import {
  arg,
  builtin,
  characterVector,
  declareText,
  decodeElement,
  type Environment,
  getText,
  globalEnv,
  isUtf8Locale,
  NULL,
  rawVector,
  type StringElement,
} from "../../api.ts";
import { encodeUtf8, RError, RPromise, type RValue, string, warn } from "../../api.ts";
import { callNamed, expressionOf, firstString, forceArgument } from "../../api.ts";
import { compress, detectCodec, expand } from "../../host/compression.ts";
import { type Channel, MemoryChannel } from "./channel.ts";
import { Connection } from "./connection.ts";
import { connectionArg, register } from "./table.ts";
import { getInputText } from "./text_output.ts";

const toLineElement = (line: string) => declareText(line, isUtf8Locale ? "UTF-8" : "unknown");

/** Collects lines, and keeps a locked variable equal to them. */
class LineCollector implements Channel {
  unfinished = "";
  /** The variable holds a promise of the lines, so that writing n of them is not n copies. */
  private promise: RPromise | null = null;

  constructor(
    private readonly connection: Connection,
    readonly lines: StringElement[],
    private readonly name: string | null,
    private readonly env: Environment,
  ) {
    this.publish();
  }

  writeText(text: string): void {
    if (text.includes("\n")) {
      const parts = text.split("\n");
      parts[0] = this.unfinished + parts[0];
      this.unfinished = parts.pop()!;
      for (const part of parts) this.lines.push(toLineElement(part));
      this.publish();
    } else this.unfinished += text;
    this.connection.incomplete = this.unfinished !== "";
  }

  close(): void {
    if (this.unfinished !== "") this.lines.push(toLineElement(this.unfinished));
    this.assign(characterVector(this.lines), false);
  }

  private publish(): void {
    if (this.name === null || this.promise?.value === null && this.env.binding(this.name) === this.promise) return;
    this.promise = new RPromise({ expr: NULL, eval: () => characterVector(this.lines.slice()) }, this.env, null);
    this.assign(this.promise, true);
  }

  private assign(value: RValue | RPromise, locked: boolean): void {
    if (this.name === null) return;
    const cell = this.env.cell(this.name);
    if (cell !== undefined) cell.locked = false;
    this.env.set(this.name, value);
    this.env.cell(this.name)!.locked = locked;
  }
}

function textReader(object: RValue, description: string, encoding: "" | "bytes" | "UTF-8"): Connection {
  if (object.type !== "character") throw new RError("invalid 'text' argument");
  let text = object.length === 0 ? null : `${object.data.map((line) => getInputText(line, encoding)).join("\n")}\n`;
  const readText = () => {
    const all = text;
    text = null;
    return all;
  };
  return new Connection("textConnection", description, () => ({ readText }), { canSeek: true });
}

function textWriter(object: RValue, mode: string, env: Environment): Connection {
  if (object !== NULL && (object.type !== "character" || object.length !== 1)) {
    throw new RError("invalid 'text' argument");
  }
  const name = firstString(object), earlier = mode[0] === "a" && name !== null ? env.lookup(name) : undefined;
  const lines = earlier?.type === "character" ? earlier.data.slice() : [];
  const open = (connection: Connection) => new LineCollector(connection, lines, name, env);
  return new Connection("textConnection", name ?? "NULL", open, { canSeek: true });
}

function describe(expression: RValue): string {
  if (expression.type === "symbol") return expression.name;
  return firstString(callNamed("deparse1", [expression])) ?? "";
}

builtin(
  "textConnection",
  'object, open = "r", local = FALSE, name = deparse1(substitute(object)), encoding = c("", "bytes", "UTF-8")',
  [arg.lazy, arg.string, arg.flag, arg.optional(arg.string), arg.choice("", "bytes", "UTF-8"), arg.callerEnv],
  (object, mode, local, name, encoding, caller) => {
    const value = forceArgument(object);
    if (/^(rt?)?$/.test(mode)) {
      return register(textReader(value, name ?? describe(expressionOf(object)), encoding).open(mode || "r"));
    }
    if (mode[0] !== "w" && mode[0] !== "a") throw new RError("unsupported mode");
    const env = local ? caller : globalEnv;
    env.refs++;
    return register(textWriter(value, mode, env).open(mode));
  },
);

builtin("textConnectionValue", "con", [connectionArg], ({ className, channel }) => {
  if (className !== "textConnection") throw new RError("'con' is not a textConnection");
  if (!(channel instanceof LineCollector)) throw new RError("'con' is not open for writing");
  return characterVector(channel.lines.slice());
});

builtin("rawConnection", 'object, open = "r"', [arg.lazy, arg.string], (object, mode) => {
  const value = forceArgument(object);
  if (value.type !== "raw") throw new RError("invalid 'raw' argument");
  if (mode.includes("t")) throw new RError("invalid 'open' argument");
  const channel = new MemoryChannel(value.data.slice());
  if (mode[0] === "a") channel.positions.write = value.length;
  const options = { canSeek: true, sharesPosition: true };
  const connection = new Connection("rawConnection", describe(expressionOf(object)), () => channel, options);
  connection.open(mode || "r").isText = false;
  return register(connection);
});

builtin("rawConnectionValue", "con", [connectionArg], (connection) => {
  if (connection.className !== "rawConnection") throw new RError("'con' is not a rawConnection");
  if (!connection.canWrite) throw new RError("'con' is not an output rawConnection");
  connection.flush();
  return rawVector((connection.channel as MemoryChannel).content.slice());
});

builtin(
  "memCompress",
  'from, type = c("gzip", "bzip2", "xz", "zstd", "none")',
  [arg.value, arg.choice("gzip", "bzip2", "xz", "zstd", "none")],
  (from, type) => {
    if (from.type === "character") {
      from = rawVector(encodeUtf8(from.data.map((line) => getText(line) ?? "NA").join("\n")));
    }
    if (from.type !== "raw") throw new RError("'from' must be raw or character");
    if (type === "none") return from;
    return rawVector(
      type === "gzip" ? compress("zlib", from.data, 6) : compress(type, from.data, type === "xz" ? -9 : 9),
    );
  },
);

builtin(
  "memDecompress",
  'from, type = c("unknown", "gzip", "bzip2", "xz", "zstd", "none"), asChar = FALSE',
  [arg.value, arg.choice("unknown", "gzip", "bzip2", "xz", "zstd", "none"), arg.flag],
  (from, type, asChar) => {
    if (from.type !== "raw") throw new RError("'from' must be raw or character");
    const found = detectCodec(from.data), hasZlibHeader = from.data[0] === 0x78 && from.data[1] === 0x9c;
    const codec = type === "unknown" ? found ?? (hasZlibHeader ? "gzip" : "none") : type;
    if (type === "unknown" && codec === "none") warn("unknown compression, assuming none");
    const bytes = codec === "none"
      ? from.data.slice()
      : expand(codec === "gzip" && found !== "gzip" ? "zlib" : codec, from.data);
    if (bytes === null) throw new RError(`invalid or incomplete ${codec} data in memDecompress`);
    return asChar ? string(decodeElement(bytes, "unknown")) : rawVector(bytes);
  },
);
