/**
 * Attribute sets are immutable, so `result.attrs = x.attrs` copies them all, and their values always look shared.
 * Nothing here validates: the rules of `attr<-` are in `builtins/attributes/`.
 */
import { characterVector, integerVector, TRUE } from "./create.ts";
import { CONSTANT } from "./flags.ts";
import { getText, getTexts, indexOfText, type RString, type StringElement } from "./strings.ts";
import type { RValue } from "./value.ts";
import { type CharacterVector, type List, NULL } from "./vector.ts";

/** R strings hold no NUL, so no attribute can have the name that carries the S4 bit. */
const S4_MARK = "\0S4";

export class Attributes {
  declare readonly name: string;
  declare readonly value: RValue;
  declare readonly earlier: Attributes | null;
  /** The attributes that hot code asks for, whichever link of the chain holds them. */
  declare readonly names: CharacterVector | null;
  declare readonly dim: Int32Array | null;
  declare readonly classes: CharacterVector | null;

  constructor(name: string, value: RValue, earlier: Attributes | null) {
    this.name = name;
    this.value = value;
    this.earlier = earlier;
    this.names = name === "names" && value.type === "character" ? value : earlier && earlier.names;
    this.dim = name === "dim" && value.type === "integer" ? value.data : earlier && earlier.dim;
    this.classes = name === "class" && value.type === "character" ? value : earlier && earlier.classes;
  }
}

function find(attrs: Attributes | null, name: string): Attributes | null {
  while (attrs !== null && attrs.name !== name) attrs = attrs.earlier;
  return attrs;
}

function replaced(attrs: Attributes, name: string, value: RValue): Attributes | null {
  if (attrs.name !== name) return new Attributes(attrs.name, attrs.value, replaced(attrs.earlier!, name, value));
  return value === NULL ? attrs.earlier : new Attributes(name, value, attrs.earlier);
}

/** A set like `attrs` with one attribute added, replaced or, for `NULL`, removed. */
export function attributesWith(attrs: Attributes | null, name: string, value: RValue): Attributes | null {
  if (value !== NULL) value.refs++;
  if (find(attrs, name) !== null) return replaced(attrs!, name, value);
  return value === NULL ? attrs : new Attributes(name, value, attrs);
}

/** A set like `attrs` without those named. */
export function attributesWithout(attrs: Attributes | null, ...names: string[]): Attributes | null {
  for (const name of names) attrs = attributesWith(attrs, name, NULL);
  return attrs;
}

/** The attribute as stored, or `NULL`. Compact row names stay compact. */
export function getAttr(x: RValue, name: string): RValue {
  return find(x.attrs, name)?.value ?? NULL;
}

/** Changes `x` itself, so `x` must be fresh or come from `unshared`. `NULL` removes the attribute. */
export function setAttr<V extends RValue>(x: V, name: string, value: RValue): V {
  if (x.flags & CONSTANT) {
    if (value === NULL) return x;
    throw new Error(`attribute '${name}' set on a shared constant`);
  }
  x.attrs = attributesWith(x.attrs, name, value);
  return x;
}

/** The attributes in the order they were set. */
export function attributeEntries(x: RValue): [name: string, value: RValue][] {
  const entries: [string, RValue][] = [];
  for (let link = x.attrs; link !== null; link = link.earlier) {
    if (link.name !== S4_MARK) entries.push([link.name, link.value]);
  }
  return entries.reverse();
}

/** Adds to a fresh value every attribute of `from` but `names`, `dim` and `dimnames`. */
export function copyMostAttributes<V extends RValue>(to: V, from: RValue): V {
  if (from.attrs === null) return to;
  const most = attributesWithout(from.attrs, "names", "dim", "dimnames");
  if (to.attrs === null && !(to.flags & CONSTANT)) to.attrs = most;
  else addAll(to, most);
  return to;
}

function addAll(to: RValue, attrs: Attributes | null): void {
  if (attrs === null) return;
  addAll(to, attrs.earlier);
  setAttr(to, attrs.name, attrs.value);
}

/** Adds to a fresh value the `dim`, `dimnames` and `names` of `from`. */
export function copyShape<V extends RValue>(to: V, from: RValue): V {
  if (from.attrs === null) return to;
  for (const name of ["dim", "dimnames", "names"]) setAttr(to, name, getAttr(from, name));
  return to;
}

export function isS4(x: RValue): boolean {
  return x.type === "S4" ? x.isS4 : find(x.attrs, S4_MARK) !== null;
}

export function setS4<V extends RValue>(x: V, on: boolean): V {
  if (x.type !== "S4") return setAttr(x, S4_MARK, on ? TRUE : NULL);
  x.isS4 = on;
  return x;
}

/** What `names(x)` gives without dispatch, for anything but an environment. */
export function namesOf(x: RValue): readonly StringElement[] | null {
  if (x.type === "language") return x.names || x.fnName ? [x.fnName, ...x.names ?? x.args.map(() => "")] : null;
  if (x.attrs === null) return null;
  if (x.attrs.names !== null) return x.attrs.names.data;
  if (x.attrs.dim?.length !== 1) return null;
  const labels = dimnamesOf(x)?.data[0];
  return labels?.type === "character" ? labels.data : null;
}

/** The text of each name. Takes linear time, so call it outside loops. */
export function getNameStrings(x: RValue): readonly RString[] | null {
  return getTexts(namesOf(x));
}

/** The text of one name; `""` if `x` has no names or no such element. */
export function getNameAt(x: RValue, index: number): RString {
  const name = namesOf(x)?.[index];
  return name === undefined ? "" : getText(name);
}

export function dimOf(x: RValue): Int32Array | null {
  return x.attrs && x.attrs.dim;
}

export function dimnamesOf(x: RValue): List | null {
  const dimnames = getAttr(x, "dimnames");
  return dimnames.type === "list" ? dimnames : null;
}

/** Whether `x` has a class attribute. */
export function isObject(x: RValue): boolean {
  return x.attrs !== null && x.attrs.classes !== null;
}

/** Whether the class attribute lists `name`. Implicit and S4 inheritance are not considered. */
export function hasClass(x: RValue, name: string): boolean {
  return x.attrs !== null && x.attrs.classes !== null && indexOfText(x.attrs.classes.data, name) >= 0;
}

export function isFactor(x: RValue): boolean {
  return x.type === "integer" && hasClass(x, "factor");
}

export function withNames<V extends RValue>(x: V, names: CharacterVector | readonly StringElement[] | null): V {
  return setAttr(x, "names", names === null ? NULL : "type" in names ? names : characterVector(names.slice()));
}

export function withDim<V extends RValue>(x: V, dim: ArrayLike<number>): V {
  return setAttr(x, "dim", integerVector(Array.from(dim)));
}

export function withClass<V extends RValue>(x: V, ...classes: string[]): V {
  return setAttr(x, "class", characterVector(classes));
}
