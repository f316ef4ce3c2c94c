/** Writes a value in R's serialization format. */
import * as r from "../../api.ts";
import { type Binding, type Environment, NULL, RError, type RValue } from "../../api.ts";
import { orderedNames, replayInsertions } from "../environments/order.ts";
import { bindingBehind, Code, Flag, type Format, packVersion } from "./codes.ts";
import { exportHashTable, type HashEntry } from "./hash_tables.ts";
import { getPortableBody } from "./own_functions.ts";
import { type Sink, sinkFor } from "./sinks.ts";
import { R_VERSION } from "../../version.ts";

export interface WriteOptions {
  readonly format: Format;
  readonly version: 2 | 3;
  /** Gives the strings that stand for an environment, pointer or weak reference, or `NULL` to write it out. */
  readonly hook?: ((value: RValue) => RValue) | null;
}

type Entries = [name: string, value: RValue][];

const MARK_FLAGS = { unknown: 0, "UTF-8": Flag.utf8, latin1: Flag.latin1, bytes: Flag.bytes };

/** The variables of a workspace, which may be promises. */
export type Variables = [name: string, value: Binding][];

export function serialize(value: RValue | Variables, options: WriteOptions): Uint8Array {
  const sink = sinkFor(options.format);
  sink.int(options.version);
  sink.int(packVersion(...R_VERSION.split(".").map(Number) as [number, number, number]));
  sink.int(options.version === 2 ? packVersion(2, 3, 0) : packVersion(3, 5, 0));
  if (options.version === 3) sink.asciiText("UTF-8");
  const writer = new Writer(sink, options);
  Array.isArray(value) ? writer.attributes(value) : writer.item(value);
  return sink.finish();
}

function storedAttributes(x: RValue): Entries {
  const entries = r.attributeEntries(x);
  return x.type === "pairlist" ? entries.filter(([name]) => name !== "names") : entries;
}

/** GNU R refuses a primitive of the wrong type. */
const SPECIAL_IN_GNU_R = ["[", "[<-", "[[", "[[<-", "log", "rep", "round", "signif"];

function flagsOf(x: RValue, attributes: Entries): number {
  return (r.isObject(x) ? Flag.object : 0) | (attributes.length > 0 ? Flag.attributes : 0) | (r.isS4(x) ? Flag.S4 : 0);
}

function namespaceSpec(env: Environment): r.CharacterVector | null {
  const label = r.environmentLabel(env);
  if (!label.startsWith("namespace:")) return null;
  const info = env.get(".__NAMESPACE__."), spec = info?.type === "environment" ? info.get("spec") : undefined;
  return spec?.type === "character" ? spec : r.characterVector([label.slice("namespace:".length), R_VERSION]);
}

class Writer {
  private readonly references = new Map<RValue, number>();

  constructor(private readonly sink: Sink, private readonly options: WriteOptions) {}

  item(x: Binding): void {
    const { sink } = this;
    switch (x.type) {
      case "NULL":
        return sink.int(Code.null);
      case "unbound":
        return sink.int(Code.unbound);
      case "active":
        return this.item(x.fn);
      case "promise":
        sink.int(Code.promise | (x.env === null ? 0 : Flag.tag));
        if (x.env !== null) this.item(x.env);
        this.item(x.value ?? r.UNBOUND);
        return this.item(x.expr);
      case "...":
        return x.items.length === 0 ? sink.int(Code.missingArgument) : this.cells(Code["..."], [], x.items, x.names);
      case "symbol":
        if (x === r.MISSING_ARG) return sink.int(Code.missingArgument);
        if (this.wroteReference(x)) return;
        sink.int(Code.symbol);
        return this.stringAt(r.string(r.getNameElement(x.name)), 0);
      case "environment":
        return this.environment(x);
      case "externalptr":
      case "weakref":
        if (this.wrotePersistentName(x) || this.wroteReference(x)) return;
    }
    const attributes = x.attrs === null ? [] : storedAttributes(x), flags = flagsOf(x, attributes);
    if (x.type === "pairlist" && bindingBehind.has(x)) return this.item(bindingBehind.get(x)!);
    if (x.type === "pairlist") return this.cells(Code.pairlist | flags, attributes, x.data, r.getNameStrings(x));
    if (x.type === "language") {
      return this.cells(Code.language | flags, attributes, [x.fn, ...x.args], r.getNameStrings(x));
    }
    if (x.type === "closure") {
      sink.int(Code.closure | flags | Flag.tag);
      if (attributes.length > 0) this.attributes(attributes);
      for (const part of [x.env, x.formals, getPortableBody(x)]) this.item(part);
    } else if (r.isNumeric(x) && x.store === null && x.length > 1 && this.options.version === 3) {
      this.compactSequence(x, flags & ~Flag.attributes);
      this.attributes(attributes);
    } else {
      sink.int((x.type === "builtin" && SPECIAL_IN_GNU_R.includes(x.name) ? Code.special : Code[x.type]) | flags);
      this.content(x);
      if (attributes.length > 0) this.attributes(attributes);
    }
  }

  private content(x: RValue): void {
    const { sink } = this;
    if (r.isVector(x)) this.length(x.length);
    switch (x.type) {
      case "logical":
      case "integer":
        return x.length === 1 ? sink.int(r.numberAt(x, 0)) : sink.ints(x.data);
      case "double":
      case "complex":
        return sink.doubles(x.data);
      case "raw":
        return sink.raw(x.data);
      case "character":
        for (let i = 0; i < x.length; i++) this.stringAt(x, i);
        return;
      case "list":
      case "expression":
        for (const element of x.data) this.item(element);
        return;
      case "builtin":
      case "special":
        return sink.asciiText(x.name);
      case "externalptr": {
        const table = exportHashTable(x);
        if (table === null) this.item(x.protectedValue);
        else this.hashBuckets(table.buckets);
        return this.item(table?.tag ?? x.tag);
      }
    }
  }

  private hashBuckets(buckets: readonly HashEntry[][]): void {
    this.sink.int(Code.list);
    this.length(buckets.length);
    for (const bucket of buckets) {
      for (const [key, value] of bucket) {
        this.sink.int(Code.pairlist | Flag.tag);
        this.item(key);
        this.item(value);
      }
      this.sink.int(Code.null);
    }
  }

  private length(length: number): void {
    if (length <= r.MAX_INTEGER) this.sink.int(length);
    else this.sink.ints(Int32Array.of(-1, length / 2 ** 32, length));
  }

  private stringAt(x: r.CharacterVector, index: number): void {
    const { sink } = this, text = r.stringAt(x, index);
    if (text === null) {
      sink.int(Code.char);
      sink.int(-1);
    } else if (r.isAscii(text)) {
      sink.int(Code.char | Flag.ascii);
      sink.asciiText(text);
    } else {
      sink.int(Code.char | MARK_FLAGS[r.getEncoding(r.getStringElement(x, index))]);
      sink.text(r.getBytes(r.getStringElement(x, index)));
    }
  }

  private compactSequence(x: r.NumericVector, flags: number): void {
    this.sink.int(Code.altrep | flags);
    const className = r.symbol(x.type === "double" ? "compact_realseq" : "compact_intseq");
    this.cells(Code.pairlist, [], [className, r.symbol("base"), r.integer(Code[x.type])], null);
    this.item(r.doubleVector([x.length, x.first, x.flags & r.DESCENDING ? -1 : 1]));
  }

  private cells(head: number, attributes: Entries, values: readonly Binding[], names: readonly r.RString[] | null) {
    for (let i = 0; i < values.length; i++) {
      const name = names === null ? "" : names[i] ?? "NA";
      this.sink.int((i === 0 ? head : Code.pairlist) | (name === "" ? 0 : Flag.tag));
      if (i === 0 && attributes.length > 0) this.attributes(attributes);
      if (name !== "") this.item(r.symbol(name));
      this.item(values[i]);
    }
    this.sink.int(Code.null);
  }

  attributes(entries: Variables): void {
    this.cells(Code.pairlist, [], entries.map((entry) => entry[1]), entries.map((entry) => entry[0]));
  }

  /** Refers to a value that has been written before; otherwise gives it the next number. */
  private wroteReference(x: RValue): boolean {
    const index = this.references.get(x);
    if (index === undefined) this.references.set(x, this.references.size + this.renumbered + 1);
    else if (index < 2 ** 23) this.sink.int(Code.reference | index << 8);
    else this.sink.ints(Int32Array.of(Code.reference, index));
    return index !== undefined;
  }

  /** A persistent name takes a new number each time it is written. */
  private renumbered = 0;

  private wrotePersistentName(x: RValue): boolean {
    const name = this.options.hook?.(x) ?? NULL;
    if (name === NULL) return false;
    if (name.type !== "character") throw new RError("persistent hook must return a character vector or NULL");
    this.renumbered++;
    this.strings(Code.persistent, name);
    return true;
  }

  private strings(code: number, strings: r.CharacterVector): void {
    this.sink.int(code);
    this.sink.int(0);
    this.content(strings);
  }

  private environment(env: Environment): void {
    const { sink } = this;
    if (env === r.globalEnv) return sink.int(Code.globalEnv);
    if (env === r.baseEnv) return sink.int(Code.baseEnv);
    if (env === r.emptyEnv) return sink.int(Code.emptyEnv);
    if (env === r.baseNamespace) return sink.int(Code.baseNamespace);
    const name = r.getAttr(env, "name"), spec = namespaceSpec(env);
    const isPackage = name.type === "character" && r.stringAt(name, 0)?.startsWith("package:");
    if (spec === null && !isPackage && this.wrotePersistentName(env) || this.wroteReference(env)) return;
    if (spec !== null) return this.strings(Code.namespace, spec);
    if (isPackage) {
      r.warn(`'${name.data[0]}' may not be available when loading`);
      return this.strings(Code.packageEnv, name);
    }
    sink.int(Code.environment);
    sink.int(env.locked ? 1 : 0);
    this.item(env.parent!);
    this.variables(env, env.hashSize === 0 ? orderedNames(env) : []);
    if (env.hashSize === 0) sink.int(Code.null);
    else this.hashTable(env);
    this.attributes(r.attributeEntries(env));
  }

  /** GNU R looks a name up in its bucket, so the buckets must be the ones it would have made. */
  private hashTable(env: Environment): void {
    const names = env.names(), { heads, next } = replayInsertions(names, env.hashSize);
    this.sink.int(Code.list);
    this.sink.int(heads.length);
    for (const head of heads) {
      const chain: string[] = [];
      for (let at = head; at >= 0; at = next[at]) chain.push(names[at]);
      this.variables(env, chain);
    }
  }

  private variables(env: Environment, names: string[]): void {
    for (const name of names) {
      const value = env.binding(name), index = env.layout?.slotOf.get(name);
      const cell = index === undefined ? env.table!.get(name)! : env.slots[index];
      const isMissing = value === r.MISSING_ARG || value.type === "promise" && value.flags & r.DEFAULT_ARGUMENT;
      this.sink.int(
        Code.pairlist | Flag.tag | (cell.type === "cell" && cell.locked ? Flag.lockedBinding : 0) |
          (value.type === "active" ? Flag.activeBinding : 0) | (isMissing && env.layout ? Flag.missing : 0),
      );
      this.item(r.symbol(name));
      this.item(value);
    }
    this.sink.int(Code.null);
  }
}
