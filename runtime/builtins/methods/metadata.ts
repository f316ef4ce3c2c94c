/** Making and reading the S4 objects that describe classes and methods, with no help from their own classes. */
import * as r from "../../api.ts";
import type { RValue } from "../../api.ts";
import { setSlot } from "../../eval/slots.ts";

export const builtin: typeof r.builtin = r.builtinsOf("methods");

export function callMethods(name: string, ...values: RValue[]): RValue {
  return r.callNamed(`methods:::${name}`, values);
}

/** A class or generic's name, carrying its package. */
export function qualified(name: string, packageName: string): r.CharacterVector {
  return r.setAttr(r.characterVector([name]), "package", r.string(packageName));
}

export function textAttr(x: RValue, name: string): string {
  const value = r.getAttr(x, name);
  return value.type === "character" && value.length > 0 ? r.stringAt(value, 0) ?? "NA" : "";
}

export function stringsOf(x: RValue): readonly string[] {
  return x.type === "character"
    ? r.getStrings(x) as string[]
    : r.isListLike(x)
    ? x.data.map((item) => r.firstString(item)!)
    : [];
}

export function entriesOf(x: RValue): [name: string, value: RValue][] {
  return r.isListLike(x) ? x.data.map((value, i) => [r.getNameAt(x, i) ?? "", value]) : [];
}

export function listOfEntries(entries: readonly (readonly [string, RValue])[]): r.List {
  return r.list(entries.map(([, value]) => value), entries.length === 0 ? null : entries.map(([name]) => name));
}

/** A copy of `x` that may be given other attributes. */
export function shallowCopy<V extends RValue>(x: V): V {
  return x.type === "environment" || x.type === "symbol" || x.type === "NULL" ? x : r.clone(x);
}

export function markInstance<V extends RValue>(x: V, className: RValue): V {
  r.setAttr(x, "class", className);
  return r.setS4(x, true);
}

/** An instance of one of the methods package's own classes. */
export function instance(className: string, slots: Iterable<[string, RValue]>): RValue {
  let object: RValue = new r.S4Object();
  for (const [name, value] of slots) {
    if (name === ".Data" && value === r.NULL) throw new r.RError("attempt to set an attribute on NULL");
    if (name === ".Data") object = shallowCopy(value);
    else setSlot(object, name, value);
  }
  return markInstance(object, qualified(className, "methods"));
}

/** A call that an error is blamed on, such as `validObject(.Object)`. */
export function blamed(fn: string, ...args: string[]): r.ErrorDetails {
  return { call: new r.Call(r.symbol(fn), args.map(r.symbol)) };
}

builtin(".instance", ".Class, ...", [r.arg.string, r.arg.dots], (className, { values, names }) => {
  return instance(className, values.map((value, i) => [names?.[i] || ".Data", value]));
});
