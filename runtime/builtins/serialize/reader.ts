/** Reads R's serialization format. Whatever the bytes hold, the outcome is a well-formed value or an R error. */
import * as r from "../../api.ts";
import { type Attributes, type Binding, type Environment, NULL, RError, type RValue } from "../../api.ts";
import { namespaceRegistry } from "../../eval/library.ts";
import { type ItemReader, readBytecode } from "./bytecode.ts";
import { bindingBehind, Code, Flag, versionText } from "./codes.ts";
import { importHashTable } from "./hash_tables.ts";
import { getOriginalBody, recognizeOwnFunction } from "./own_functions.ts";
import { AsciiSource, BinarySource, type ByteStream, type Source } from "./sources.ts";
import type { Variables } from "./writer.ts";

/** Gives the value that a persistent name stands for. */
export type ReadHook = (name: r.CharacterVector) => RValue;

export interface Header {
  readonly format: "xdr" | "binary" | "ascii";
  readonly version: number;
  readonly writer: string;
  readonly oldestReader: string;
  readonly encoding: string | null;
  readonly source: Source;
}

interface Cells {
  attrs: Attributes | null;
  readonly values: Binding[];
  readonly names: string[];
  readonly flags: number[];
}

let isDetached = false;

/** For inspecting saved values without loading anything: in `read`, packages read as the empty environment. */
export function detachedFromSession<T>(read: () => T): T {
  isDetached = true;
  try {
    return read();
  } finally {
    isDetached = false;
  }
}

function damaged(what: string): RError {
  return new RError(`serialized data are damaged: ${what}`);
}

export function readHeader(stream: ByteStream): Header {
  let letter = stream.byte();
  // The line end that an ASCII stream before this one left behind.
  while (letter === 10 || letter === 13) letter = stream.byte();
  const format = ({ X: "xdr", B: "binary", A: "ascii" } as const)[String.fromCharCode(letter) as "X" | "B" | "A"];
  if (format === undefined || ![10, 13].includes(stream.byte())) throw new RError("unknown input format");
  const source = format === "ascii" ? new AsciiSource(stream) : new BinarySource(stream, format === "binary");
  const version = source.int(), writer = versionText(source.int()), oldestReader = versionText(source.int());
  if (version !== 2 && version !== 3) {
    const needs = `need R ${oldestReader} or newer`;
    throw new RError(`cannot read workspace version ${version} written by R ${writer}; ${needs}`);
  }
  const length = version === 3 ? source.int() : 0;
  if (length < 0 || length > 63) throw new RError("invalid length of encoding name");
  const encoding = version === 3 ? r.decodeSingleBytes(source.text(length)) : null;
  return { format, version, writer, oldestReader, encoding, source };
}

export function unserialize(stream: ByteStream, hook: ReadHook | null): RValue {
  return new Reader(readHeader(stream), hook).value();
}

export function unserializeVariables(stream: ByteStream): Variables {
  const reader = new Reader(readHeader(stream), null), { names, values } = reader.cells(reader.int());
  if (names.includes("")) throw new RError("loaded data is not in pair list form");
  return names.map((name, i) => [name, values[i].type === "promise" ? values[i] : asValue(values[i])]);
}

function asValue(item: Binding): RValue {
  if (item.type === "promise" && item.value !== null) return item.value;
  if (item.type === "unbound" || item.type === "active") throw damaged("a value is missing");
  if (item.type !== "..." && item.type !== "promise") return item;
  const standIn = item.type === "..." ? r.pairlist(item.items.map(asValue), item.names) : r.pairlist([item.expr]);
  bindingBehind.set(standIn, item);
  return standIn;
}

function asEnvironment(x: RValue): Environment {
  if (x.type === "environment") return x;
  if (x === NULL) return r.emptyEnv;
  throw damaged("an environment was expected");
}

/** The rest of the runtime trusts these attributes to fit their vector. */
function checkShape(x: RValue): void {
  if (!r.isVector(x) || x.attrs === null) return;
  const { names, dim } = x.attrs;
  if (names !== null && names.length !== x.length) throw damaged("names do not match the length of a vector");
  if (dim !== null && (dim.some((extent) => extent < 0) || dim.reduce((a, b) => a * b, 1) !== x.length)) {
    throw damaged("dimensions do not match the length of a vector");
  }
}

function expandAltrep(className: string, state: RValue): RValue {
  if (/^compact_(int|real)seq$/.test(className) && r.isNumeric(state) && state.length === 3) {
    const [length, first, step] = state.data;
    if (!Number.isSafeInteger(length) || length < 0 || !Number.isSafeInteger(first) || Math.abs(step) !== 1) {
      throw damaged("invalid compact sequence");
    }
    const values = r.sequence(first, length, step < 0);
    return className === "compact_realseq" ? r.asDouble(values) : values;
  }
  const wrapped = r.isListLike(state) ? state.data[0] : undefined;
  if (wrapped !== undefined && r.isVector(wrapped)) {
    if (className === "deferred_string") return r.asCharacter(wrapped);
    if (className.startsWith("wrap_")) return wrapped;
  }
  throw new RError(`cannot unserialize ALTVEC object of class '${className}'`);
}

class Reader implements ItemReader {
  /** Inside an external pointer, the tags of each pairlist, which for a hash table are any values. */
  private pairlistTags: Map<RValue, RValue[]> | undefined;
  private readonly references: RValue[] = [];
  private readonly source: Source;
  private readonly nativeIsLatin1: boolean;
  private lastName = "<unknown>";

  constructor(header: Header, private readonly hook: ReadHook | null) {
    this.source = header.source;
    this.nativeIsLatin1 = /^(latin1|ISO-?8859-1|CP1252)$/i.test(header.encoding ?? "");
  }

  int(): number {
    return this.source.int();
  }

  count(): number {
    const count = this.int();
    if (count >= 0) return count;
    if (count !== -1) throw new RError("negative serialize length vector");
    return (this.int() >>> 0) * 2 ** 32 + (this.int() >>> 0);
  }

  value(): RValue {
    return asValue(this.item(this.int()));
  }

  attributes(onto: Attributes | null): Attributes | null {
    const { values, names } = this.cells(this.int());
    return names.reduce((attrs, name, i) => r.attributesWith(attrs, name, asValue(values[i])), onto);
  }

  private remember<V extends RValue>(value: V): V {
    this.references.push(value);
    return value;
  }

  private item(flags: number): Binding {
    const code = flags & 255;
    switch (code) {
      case Code.null:
        return NULL;
      case Code.reference: {
        const known = this.references[(flags >> 8 || this.int()) - 1];
        if (known === undefined) throw new RError("reference index out of range");
        return known;
      }
      case Code.symbol:
        return this.remember(r.symbol(r.getText(this.string(this.int())) ?? "NA"));
      case Code.missingArgument:
        return r.MISSING_ARG;
      case Code.unbound:
        return r.UNBOUND;
      case Code.globalEnv:
        return r.globalEnv;
      case Code.baseEnv:
        return r.baseEnv;
      case Code.emptyEnv:
        return r.emptyEnv;
      case Code.baseNamespace:
        return r.baseNamespace;
      case Code.namespace:
      case Code.packageEnv:
      case Code.persistent:
        return this.remember(this.valueByName(code));
      case Code.environment:
        return this.environment();
      case Code.pairlist:
      case Code.language:
      case Code["..."]:
        return this.linkedList(flags);
      case Code.closure:
      case Code.promise:
        return this.codeInEnvironment(flags);
      case Code.bytecode: {
        const expression = readBytecode(this);
        if (flags & Flag.attributes) this.attributes(null);
        return expression;
      }
    }
    let x = code === Code.altrep ? this.altrep() : this.content(flags);
    if (flags & Flag.attributes || code === Code.altrep) {
      if (r.isFunction(x)) x = r.clone(x);
      x.attrs = this.attributes(null);
      checkShape(x);
    }
    return x.type === "S4" || flags & Flag.S4 && !r.isFunction(x) ? r.setS4(x, (flags & Flag.S4) !== 0) : x;
  }

  private content(flags: number): RValue {
    const { source } = this, code = flags & 255;
    switch (code) {
      case Code.logical:
        return r.logicalVector(source.ints(this.count()));
      case Code.integer:
        return r.integerVector(source.ints(this.count()));
      case Code.double:
        return r.doubleVector(source.doubles(this.count()));
      case Code.complex:
        return r.complexVector(source.doubles(2 * this.count()));
      case Code.raw:
        return r.rawVector(source.raw(this.count()));
      case Code.character:
        return this.strings();
      case Code.char:
        return r.string(this.string(flags));
      case Code.list:
      case Code.expression: {
        const elements: RValue[] = [];
        for (let left = this.count(); left > 0; left--) elements.push(this.value());
        return code === Code.list ? r.list(elements) : r.expression(elements);
      }
      case Code.S4:
        return new r.S4Object();
      case Code.weakref:
        return this.remember(new r.WeakReference(NULL, NULL));
      case Code.externalptr: {
        const pointer = this.remember(new r.ExternalPointer(0n, NULL, NULL));
        const outerTags = this.pairlistTags, tags = this.pairlistTags = new Map<RValue, RValue[]>();
        pointer.protectedValue = r.retain(this.value());
        this.pairlistTags = outerTags;
        pointer.tag = r.retain(this.value());
        importHashTable(pointer, (bucket) => tags.get(bucket));
        return pointer;
      }
      case Code.builtin:
      case Code.special: {
        const name = r.decodeSingleBytes(source.text(this.count())), primitive = r.baseEnv.get(name);
        if (primitive !== undefined && r.isFunction(primitive)) return primitive;
        if (isDetached) return r.symbol(name);
        throw new RError(`unrecognized internal function name "${name}"`);
      }
    }
    throw new RError(`ReadItem: unknown type ${code}, perhaps written by later version of R`);
  }

  private string(flags: number): r.StringElement {
    const length = this.int();
    if ((flags & 255) !== Code.char || length < -1) throw damaged("a string was expected");
    if (length === -1) return null;
    const short = this.source.shortText(length);
    if (short !== undefined) return short;
    const bytes = this.source.text(length);
    if (bytes.includes(0)) throw damaged("embedded nul in string");
    if (flags & Flag.latin1) return r.decodeElement(bytes, "latin1");
    if (flags & Flag.bytes) return r.decodeElement(bytes, "bytes");
    if (flags & Flag.utf8) return r.decodeElement(bytes, "UTF-8");
    return this.nativeIsLatin1 ? r.getText(r.decodeElement(bytes, "latin1")) : r.decodeElement(bytes, "unknown");
  }

  private strings(): r.CharacterVector {
    const strings: r.StringElement[] = [];
    for (let i = 0, count = this.count(); i < count; i++) strings.push(this.string(this.int()));
    return r.characterVector(strings);
  }

  private altrep(): RValue {
    const info = this.value(), className = info.type === "pairlist" ? info.data[0] : NULL;
    if (className.type !== "symbol") throw damaged("an ALTREP class was expected");
    const packageName = (info as r.Pairlist).data[1], state = this.value();
    if (packageName?.type !== "symbol" || packageName.name === "base") return expandAltrep(className.name, state);
    const restored = r.callNamed(".unserializeAltrep", [className, packageName, state]);
    return restored === NULL ? expandAltrep(className.name, state) : restored;
  }

  private valueByName(code: number): RValue {
    if (this.int() !== 0) throw new RError("names in persistent strings are not supported yet");
    const name = this.strings();
    if (isDetached && code !== Code.persistent) return r.emptyEnv;
    if (code === Code.namespace) {
      return namespaceRegistry.get(r.firstString(name) ?? "") ??
        r.callNamed("..getNamespace", [name, r.string(this.lastName)]);
    }
    if (code === Code.packageEnv) return r.callNamed("findPackageEnv", [name]);
    if (this.hook === null) throw new RError("no restore method available");
    return this.hook(name);
  }

  cells(flags: number, tags?: RValue[]): Cells {
    const cells: Cells = { attrs: null, values: [], names: [], flags: [] };
    for (; (flags & 255) !== Code.null; flags = this.int()) {
      const code = flags & 255, isCell = code === Code.pairlist || code === Code.language || code === Code["..."];
      if (isCell && flags & Flag.attributes) cells.attrs = this.attributes(cells.attrs);
      const tag = isCell && flags & Flag.tag ? this.value() : NULL, name = tag.type === "symbol" ? tag.name : "";
      if (name !== "") this.lastName = name;
      tags?.push(tag);
      cells.names.push(name);
      cells.flags.push(flags);
      cells.values.push(this.item(isCell ? this.int() : flags));
      // A dotted pair's last value becomes one more element.
      if (!isCell) break;
    }
    return cells;
  }

  private linkedList(flags: number): Binding {
    const tags = this.pairlistTags && [], { attrs, values, names } = this.cells(flags, tags), code = flags & 255;
    if (code === Code["..."]) {
      const items = values.map((item) => item.type === "promise" ? item : asValue(item));
      return new r.Dots(items, names.some((name) => name !== "") ? names : null);
    }
    const parts = values.map(asValue);
    const x = code === Code.language ? new r.Call(parts[0], parts.slice(1), names.slice(1)) : r.pairlist(parts);
    x.attrs = attrs;
    this.pairlistTags?.set(x, tags!);
    if (x.type === "pairlist" && names.some((name) => name !== "")) r.withNames(x, names);
    return flags & Flag.S4 ? r.setS4(x, true) : x;
  }

  private codeInEnvironment(flags: number): Binding {
    const attrs = flags & Flag.attributes ? this.attributes(null) : null;
    const env = flags & Flag.tag ? asEnvironment(this.value()) : r.baseEnv;
    const first = this.item(this.int()), expr = this.value();
    if ((flags & 255) === Code.promise) {
      const code = { expr: r.retain(expr), eval: (where: Environment) => r.evaluate(expr, where) };
      return first === r.UNBOUND ? r.makePromise(code, r.retain(env)) : r.forcedPromise(code, asValue(first));
    }
    const formals = asValue(first);
    if (formals !== NULL && (formals.type !== "pairlist" || (r.namesOf(formals) ?? [""]).includes(""))) {
      throw damaged("invalid formal arguments");
    }
    const closure = r.makeClosure(formals, getOriginalBody(expr), env);
    closure.attrs = attrs;
    return recognizeOwnFunction(flags & Flag.S4 ? r.setS4(closure, true) : closure);
  }

  private environment(): Environment {
    const locked = this.int() !== 0, env = this.remember(r.newEnvironment(r.emptyEnv, 0));
    const parent = asEnvironment(this.value());
    for (let outer: Environment | null = parent; outer !== null; outer = outer.parent) {
      if (outer === env) throw damaged("an environment encloses itself");
    }
    env.setParent(parent);
    this.variables(env);
    const table = this.int() & 255;
    if (table === Code.list) env.hashSize = this.count();
    else if (table !== Code.null) throw damaged("a hash table was expected");
    for (let bucket = 0; bucket < env.hashSize; bucket++) this.variables(env);
    env.attrs = this.attributes(null);
    env.locked = locked;
    return env;
  }

  private variables(env: Environment): void {
    const { values, names, flags } = this.cells(this.int());
    // The first in a chain is the newest.
    for (let i = values.length - 1; i >= 0; i--) {
      const value = values[i];
      if (value === r.UNBOUND) continue;
      if (flags[i] & Flag.activeBinding && (value.type === "closure" || value.type === "builtin")) {
        env.set(names[i], r.createActiveBinding(value));
      } else env.set(names[i], value);
      if (flags[i] & Flag.lockedBinding) env.cell(names[i])!.locked = true;
    }
  }
}
