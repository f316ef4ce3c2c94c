/** Attributes by name and all at once. */
import * as r from "../../api.ts";
import { arg, builtin, NULL, primitive, RError, type RValue } from "../../api.ts";
import { warnOfPartialMatch } from "../../eval/conditions.ts";
import { locate } from "../matching/hashing.ts";
import { assignAttribute } from "./assign.ts";
import { expandedRowNames } from "./row_names.ts";
import { namesValue } from "./shape.ts";

/** `attr(x, name, exact = TRUE)`. */
export function attributeValue(x: RValue, name: string): RValue {
  if (name === "names") return namesValue(x);
  const stored = r.getAttr(x, name);
  return name === "row.names" ? expandedRowNames(stored) : stored;
}

function partialAttribute(x: RValue, prefix: string): RValue {
  let match: string | null = null;
  for (let link = x.attrs; link !== null; link = link.earlier) {
    if (!link.name.startsWith(prefix) || link.name[0] === "\0") continue;
    if (match !== null) return NULL;
    match = link.name;
  }
  if (match === null) return NULL;
  if (r.flagOption("warnPartialMatchAttr")) warnOfPartialMatch(prefix, match);
  return attributeValue(x, match);
}

const optional = arg.optional(arg.value);

primitive("attr", "x, which, exact = FALSE", [optional, optional, arg.logical], (x, which, exact) => {
  if (x === undefined || which === undefined) throw new RError("either 2 or 3 arguments are required");
  if (which.type !== "character") throw new RError("'which' must be of mode character");
  if (which.length !== 1) throw new RError("exactly one attribute 'which' must be given");
  const name = r.stringAt(which, 0);
  if (name === null) return NULL;
  const value = attributeValue(x, name);
  return value !== NULL || exact === 1 ? value : partialAttribute(x, name);
});

primitive("attr<-", "x, which, value", [arg.value, arg.value, arg.value], (x, which, value) => {
  const name = which.type === "character" && which.length > 0 ? r.stringAt(which, 0) : null;
  if (name === null) throw new RError("'name' must be non-null character string");
  if (name === "") throw new RError("attempt to use zero-length variable name");
  return assignAttribute(x === value ? r.duplicate(x) : r.unshared(x), name, value);
});

/** The attributes as `attributes()` shows them: names first, row names spelled out. */
export function visibleAttributes(x: RValue): [name: string, value: RValue][] {
  const entries = r.attributeEntries(x);
  const namesAt = entries.findIndex((entry) => entry[0] === "names");
  if (namesAt > 0) entries.unshift(...entries.splice(namesAt, 1));
  for (const entry of entries) if (entry[0] === "row.names") entry[1] = expandedRowNames(entry[1]);
  return entries;
}

primitive("attributes", "x", [arg.value], (x) => {
  if (x.attrs === null) return NULL;
  const entries = visibleAttributes(x);
  return entries.length === 0 ? NULL : r.list(entries.map((entry) => entry[1]), entries.map((entry) => entry[0]));
});

/** Sets `dim` first, since other attributes depend on it. */
function assignAll(x: RValue, names: readonly r.RString[], values: readonly RValue[]): RValue {
  for (let i = 0; i < names.length; i++) if (names[i] === "dim") x = assignAttribute(x, "dim", values[i]);
  for (let i = 0; i < names.length; i++) if (names[i] !== "dim") x = assignAttribute(x, names[i] ?? "NA", values[i]);
  return x;
}

function clearAttributes(x: RValue): RValue {
  if (x.attrs === null) return x;
  const wasS4 = x.type !== "S4" && r.isS4(x);
  x.attrs = null;
  return wasS4 ? r.setS4(x, true) : x;
}

function checkAttributeNames(names: readonly r.RString[] | null): asserts names is readonly r.RString[] {
  if (names === null) throw new RError("attributes must be named");
  const unnamed = names.indexOf("", 1);
  if (unnamed > 0) throw new RError(`all attributes must have names [${unnamed + 1} does not]`);
  if (names[0] === "") throw new RError("attempt to use zero-length variable name");
}

primitive("attributes<-", "x, value", [arg.value, arg.value], (x, value) => {
  if (value.type !== "list" && value.type !== "NULL") throw new RError("attributes must be a list or NULL");
  if (x === NULL) {
    if (value === NULL) return NULL;
    x = r.list([]);
  }
  if (value.length === 0) return x.attrs === null ? x : clearAttributes(r.unshared(x));
  const names = r.getNameStrings(value);
  checkAttributeNames(names);
  return assignAll(clearAttributes(r.unshared(x)), names, value.data);
});

const HISTORICAL_NAMES: Readonly<Record<string, string>> = {
  ".Dim": "dim",
  ".Dimnames": "dimnames",
  ".Names": "names",
  ".Tsp": "tsp",
  ".Label": "levels",
};

function currentName(name: string): string {
  return name[0] === "." ? HISTORICAL_NAMES[name] ?? name : name;
}

function makesFactor(names: readonly string[], values: readonly RValue[]): boolean {
  const classes = values[names.indexOf("class")];
  return classes?.type === "character" && classes.data.includes("factor");
}

builtin("structure", ".Data, ...", [arg.value, arg.dots], (data, { values, names: given }) => {
  if (data === NULL) {
    r.warn(
      "Calling 'structure(NULL, *)' is deprecated, as NULL cannot have attributes.\n" +
        "  Consider 'structure(list(), *)' instead.",
    );
    if (values.length > 0) data = r.list([]);
  }
  if (values.length === 0) return data;
  if (data.attrs === null && given !== null && values.length === 1 && given[0] === "class" && data.type !== "double") {
    return assignAttribute(r.clone(data), "class", values[0]);
  }
  const kept = visibleAttributes(data);
  const added = given === null ? values.map(() => "") : given.map(currentName);
  const names = kept.map((entry) => entry[0]).concat(added);
  checkAttributeNames(given === null && kept.length === 0 ? null : names);
  const result = data.type === "double" && makesFactor(added, values) ? r.asInteger(data) : r.clone(data);
  return assignAll(clearAttributes(result), names, kept.map((entry) => entry[1]).concat(values));
});

builtin("comment", "x", [arg.value], (x) => r.getAttr(x, "comment"));
builtin("comment<-", "x, value", [arg.value, arg.value], (x, value) => {
  return assignAttribute(r.clone(x), "comment", r.lengthOf(value) === 0 ? NULL : value);
});

function firstRepeat(levels: RValue): number {
  if (levels.type !== "character" && !r.isNumeric(levels)) return 0;
  return locate(levels, levels).findIndex((position, i) => position !== i + 1) + 1;
}

primitive("levels<-", "x, value", [arg.value, arg.value], (x, value) => {
  const repeat = firstRepeat(value);
  if (repeat > 0) throw new RError(`factor level [${repeat}] is duplicated`);
  return assignAttribute(r.unshared(x), "levels", value);
}, { dispatch: "internal" });
