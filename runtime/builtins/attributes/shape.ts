/** Length, names, dimensions and their labels. */
import * as r from "../../api.ts";
import { arg, builtin, NULL, primitive, RError, type RValue } from "../../api.ts";
import { assignAttribute } from "./assign.ts";

const INTERNAL = { dispatch: "internal" } as const;

/** `names(x)` without dispatch, for anything but an environment. */
export function namesValue(x: RValue): RValue {
  if (x.type === "language") return r.namesOf(x) === null ? NULL : r.characterVector([...r.namesOf(x)!]);
  const attrs = x.attrs;
  if (attrs === null) return NULL;
  if (attrs.dim !== null && attrs.dim.length === 1) {
    const dimnames = r.dimnamesOf(x);
    if (dimnames !== null) return dimnames.data[0];
  }
  return attrs.names ?? NULL;
}

/** `length(x)`, with dispatch. */
export function dispatchedLength(x: RValue): number {
  const result = r.isObject(x) ? r.tryDispatch("length", [x]) : undefined;
  return result === undefined ? r.lengthOf(x) : r.firstDouble(result);
}

/** `dim(x)`, with dispatch. */
export function dispatchedDim(x: RValue): RValue {
  return (r.isObject(x) ? r.tryDispatch("dim", [x]) : undefined) ?? r.getAttr(x, "dim");
}

primitive("length", "x", [arg.value], (x) => r.count(r.lengthOf(x)), INTERNAL);

primitive("length<-", "x, value", [arg.value, arg.value], (x, value) => {
  if (!r.isVector(x) && x.type !== "NULL") throw new RError(`cannot set length of non-(vector or list)`);
  if (r.lengthOf(value) !== 1) throw new RError("wrong length for 'value' argument");
  const length = value.type === "logical" ? NaN : Math.trunc(r.firstDouble(value));
  if (!(length >= 0 && length < Infinity)) throw new RError("invalid value");
  if (x.type === "NULL") {
    if (length > 0) r.warn("length of NULL cannot be changed");
    return NULL;
  }
  if (x.type === "pairlist" && length === 0) return NULL;
  const positions = r.newIntegers(length);
  for (let i = 0; i < length; i++) positions[i] = i;
  const result = r.gather(x, positions), names = r.namesOf(x);
  return names === null ? result : r.withNames(result, Array.from(positions, (i) => i < names.length ? names[i] : ""));
}, INTERNAL);

builtin("lengths", "x, use.names = TRUE", [arg.value, arg.logical], (x, useNames) => {
  if (useNames === r.NA_INTEGER) throw new RError("invalid 'use.names' value");
  const isObject = r.isObject(x);
  const dispatched = isObject ? r.tryDispatch("lengths", [x, r.logical(useNames)], ["", "use.names"]) : undefined;
  if (dispatched !== undefined) return dispatched;
  if (x.type === "pairlist" || !(r.isVector(x) || x.type === "NULL" || r.isS4(x))) {
    throw new RError("'x' must be a list or atomic vector");
  }
  const result = r.allocInteger(dispatchedLength(x)), lengths = result.data;
  if (!r.isListLike(x) && !r.isS4(x)) lengths.fill(1);
  else {
    const elements = r.elementsOf(x);
    for (let i = 0; i < lengths.length; i++) {
      lengths[i] = dispatchedLength(isObject ? r.callNamed("[[", [x, r.integer(i + 1)]) : elements[i]);
    }
  }
  r.setAttr(result, "dim", r.getAttr(x, "dim"));
  if (useNames) {
    if (x.attrs?.names?.length === result.length) r.withNames(result, x.attrs.names);
    r.setAttr(result, "dimnames", r.getAttr(x, "dimnames"));
  }
  return result;
});

primitive("names", "x", [arg.value], (x) => {
  if (x.type !== "environment") return namesValue(x);
  return r.callNamed("ls", [x, r.TRUE, r.FALSE], ["envir", "all.names", "sorted"]);
}, INTERNAL);

/** The default `names<-` on a fresh or unshared value. */
function rename(x: RValue, value: RValue): RValue {
  if (value === NULL) return assignAttribute(x, r.dimOf(x)?.length === 1 ? "dimnames" : "names", NULL);
  if (x.type === "S4") throw new RError(`invalid to use names()<- on an S4 object of class '${r.classOf(x)[0]}'`);
  const isPlain = value.type === "character" && value.attrs === null;
  return assignAttribute(x, "names", isPlain ? value : r.callNamed("as.character", [value]));
}

primitive("names<-", "x, value", [arg.value, arg.value], (x, value) => {
  return rename(x === value ? r.duplicate(x) : r.unshared(x), value);
}, INTERNAL);

function renamed(x: RValue, names: RValue): RValue {
  return r.isObject(x) ? r.callNamed("names<-", [x, names], ["", "value"]) : rename(r.clone(x), names);
}

r.builtinsOf("stats")("setNames", "object = nm, nm", [arg.optional(arg.value), arg.value], (x, names) => {
  return renamed(x ?? names, names);
});

builtin("unname", "obj, force = FALSE", [arg.value, arg.flag], (x, force) => {
  if (x.attrs === null && x.type !== "language") return x;
  if ((r.isObject(x) ? r.callNamed("names", [x]) : namesValue(x)) !== NULL) x = renamed(x, NULL);
  if (!r.isObject(x)) return r.dimnamesOf(x) === null ? x : r.setAttr(r.clone(x), "dimnames", NULL);
  if ((!force && r.hasClass(x, "data.frame")) || r.callNamed("dimnames", [x]) === NULL) return x;
  return r.callNamed("dimnames<-", [x, NULL], ["", "value"]);
});

primitive("dim", "x", [arg.value], (x) => r.getAttr(x, "dim"), INTERNAL);

primitive("dim<-", "x, value", [arg.value, arg.value], (x, value) => {
  if (value === NULL && r.dimOf(x) === null && !x.attrs?.names) return x;
  return r.setAttr(assignAttribute(x === value ? r.duplicate(x) : r.unshared(x), "dim", value), "names", NULL);
}, INTERNAL);

primitive("dimnames", "x", [arg.value], (x) => r.getAttr(x, "dimnames"), INTERNAL);

primitive("dimnames<-", "x, value", [arg.value, arg.value], (x, value) => {
  if (value === NULL && r.dimnamesOf(x) === null) return x;
  return assignAttribute(r.unshared(x), "dimnames", value);
}, INTERNAL);

function extent(dim: RValue, axis: number): RValue {
  if (!r.isVector(dim)) return NULL;
  if (dim.type === "integer" && dim.attrs === null && axis < dim.length) return r.integer(r.numberAt(dim, axis));
  return r.callNamed("[", [dim, r.integer(axis + 1)]);
}

builtin("nrow", "x", [arg.value], (x) => extent(dispatchedDim(x), 0));
builtin("ncol", "x", [arg.value], (x) => extent(dispatchedDim(x), 1));

builtin("NROW", "x", [arg.value], (x) => {
  const dim = dispatchedDim(x);
  return r.lengthOf(dim) > 0 ? extent(dim, 0) : r.count(dispatchedLength(x));
});

builtin("NCOL", "x", [arg.value], (x) => {
  const dim = dispatchedDim(x);
  return r.lengthOf(dim) > 1 ? extent(dim, 1) : r.integer(x === r.NULL ? 0 : 1);
});
