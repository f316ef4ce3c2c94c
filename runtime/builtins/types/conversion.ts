/** `as.vector`, the `as.*` functions of the basic types, and empty vectors of each. */
import * as r from "../../api.ts";
import { arg, builtin, NULL, primitive, RError, type RValue, type VectorType } from "../../api.ts";

export function vectorTypeNamed(name: r.RString): VectorType | undefined {
  switch (name) {
    case "numeric":
      return "double";
    case "logical":
    case "integer":
    case "double":
    case "complex":
    case "character":
    case "raw":
    case "list":
    case "expression":
    case "pairlist":
      return name;
  }
}

export function convertKeepingAttributes(x: RValue, type: VectorType): RValue {
  if (x.type === type) return x;
  if (type === "pairlist") return toPairlist(x);
  const result = r.coerce(x, type);
  if (x.attrs !== null) result.attrs = x.attrs;
  r.noteCopy(x, result);
  return result;
}

/** A vector of an atomic type with no attributes. It is `x` itself if that already fits. */
export function toBareAtomic(x: RValue, type: r.AtomicVector["type"]): RValue {
  if (x.type !== type) return r.coerce(x, type);
  if (x.attrs === null) return x;
  const result = r.unshared(x);
  result.attrs = null;
  return result;
}

function cannotCoerce(x: RValue, mode: string): RError {
  return new RError(`cannot coerce type '${r.getTypeName(x)}' to vector of type '${mode}'`);
}

function toList(x: RValue): RValue {
  if (x.type === "list") return x;
  if (x.type === "environment") throw new RError("environments cannot be coerced to other types");
  if (!r.isVector(x) && x.type !== "language" && x.type !== "symbol" && x !== NULL) throw cannotCoerce(x, "list");
  const result = r.asList(x);
  if (x.type === "language") return r.copyMostAttributes(result, x);
  if (!r.isAtomic(x)) result.attrs = x.attrs;
  return result;
}

function toPairlist(x: RValue): RValue {
  if (x.type === "pairlist" || x === NULL) return x;
  if (!r.isVector(x) && x.type !== "language") throw cannotCoerce(x, "pairlist");
  const result = r.pairlist(r.elementsOf(x).slice(), r.namesOf(x));
  if (result === NULL || !r.isListLike(x)) return result;
  r.setAttr(result, "dim", r.getAttr(x, "dim"));
  return r.copyMostAttributes(r.setAttr(result, "dimnames", r.getAttr(x, "dimnames")), x);
}

function toExpression(x: RValue): RValue {
  if (x.type === "expression") return x;
  if (x.type === "list") return convertKeepingAttributes(x, "expression");
  if (r.isFunction(x) || x.type === "environment") throw cannotCoerce(x, "expression");
  return r.expression(r.isAtomic(x) ? r.elementsOf(x).slice() : [x]);
}

function toSymbol(x: RValue): RValue {
  if (x.type === "symbol") return x;
  if (!r.isVector(x) && x !== NULL) throw cannotCoerce(x, "symbol");
  if (r.isListLike(x) && x.length > 0) throw new RError("'list' object cannot be coerced to type 'symbol'");
  if (!r.isAtomic(x) || x.length === 0) {
    throw new RError(`invalid type/length (symbol/${r.lengthOf(x)}) in vector allocation`);
  }
  const name = r.firstString(x) ?? "NA";
  if (name === "") throw new RError("attempt to use zero-length variable name");
  return r.symbol(name);
}

/** `as.vector` without dispatch. */
export function asVector(x: RValue, mode: r.RString): RValue {
  if (x.type === "S4") {
    const data = r.getAttr(x, ".Data") === NULL ? r.getAttr(x, ".xData") : r.getAttr(x, ".Data");
    if (data === NULL && !x.isS4) throw new RError(`cannot coerce type 'object' to vector of type '${mode}'`);
    if (data === NULL) throw new RError("no method for coercing this S4 class to a vector");
    x = data;
  }
  if (mode === "any") {
    if (r.isAtomic(x)) return toBareAtomic(x, x.type);
    if (r.isListLike(x) || x.type === "language" || x.type === "symbol" || x === NULL) return x;
    throw cannotCoerce(x, mode);
  }
  if (mode === "symbol" || mode === "name") return toSymbol(x);
  const type = vectorTypeNamed(mode);
  switch (type) {
    case undefined:
      if (mode === x.type || (mode === "function" && x.type === "closure")) return x;
      throw r.invalidArgument("mode");
    case "list":
      return toList(x);
    case "pairlist":
      return toPairlist(x);
    case "expression":
      return toExpression(x);
    default:
      return toBareAtomic(x, type);
  }
}

builtin("as.vector", 'x, mode = "any"', [arg.value, arg.value], (x, mode) => {
  const dispatched = r.isObject(x) ? r.tryDispatch("as.vector", [x, mode]) : undefined;
  if (dispatched !== undefined) return dispatched;
  if (mode.type !== "character" || mode.length !== 1) throw r.invalidArgument("mode");
  return asVector(x, r.stringAt(mode, 0));
});

for (const type of ["logical", "integer", "double", "complex", "character"] as const) {
  primitive(`as.${type}`, "x, ...", [arg.optional(arg.value), arg.dots], (x = NULL) => {
    return x.type === "S4" ? asVector(x, type) : toBareAtomic(x, type);
  }, { dispatch: "internal" });
}

primitive("as.raw", "x", [arg.value], (x) => asVector(x, "raw"), { dispatch: "internal" });
builtin("as.pairlist", "x", [arg.value], toPairlist);

builtin("as.list.default", "x, ...", [arg.value, arg.ignoredDots], (x) => {
  if (x.type === "list") return x;
  const result = (r.isObject(x) ? r.tryDispatch("as.vector", [x, r.string("list")]) : undefined) ?? asVector(x, "list");
  if (!r.isAtomic(x) || result.attrs === null) return result;
  const bare = r.unshared(result), names = r.namesOf(bare);
  bare.attrs = null;
  return r.withNames(bare, names);
});

function vectorLength(value: RValue): number {
  if (r.lengthOf(value) !== 1 || !(value.type === "integer" || value.type === "double" || value.type === "character")) {
    throw r.invalidArgument("length");
  }
  const length = r.firstDouble(value);
  if (length !== length) throw new RError(`vector size cannot be NA${value.type === "integer" ? "" : "/NaN"}`);
  if (Math.abs(length) === Infinity) throw new RError("vector size cannot be infinite");
  if (length > 2 ** 52) throw new RError("vector size specified is too large");
  if (length <= -1) throw r.invalidArgument("length");
  return Math.abs(Math.trunc(length));
}

const size = arg.custom(vectorLength);

builtin("vector", 'mode = "logical", length = 0L', [arg.value, size], (mode, length) => {
  if (r.lengthOf(mode) !== 1) throw r.invalidArgument("mode");
  const name = r.firstString(mode), type = vectorTypeNamed(name);
  if (type === undefined) throw new RError(`vector: cannot make a vector of mode '${name ?? "NA"}'.`);
  return type === "pairlist" && length === 0 ? NULL : r.allocVector(type, length);
});

for (const name of ["logical", "integer", "numeric", "double", "character", "raw"]) {
  const type = vectorTypeNamed(name)!;
  builtin(name, "length = 0L", [size], (length) => r.allocVector(type, length));
}

primitive("list", "...", [arg.dots], ({ values, names }) => r.list(values.slice(), r.getNameElements(names)));
builtin("pairlist", "...", [arg.dots], ({ values, names }) => r.pairlist(values.slice(), names));
