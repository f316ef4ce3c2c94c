/** The rules for storing attributes that R gives a meaning to. Every function here changes the value it is given. */
import * as r from "../../api.ts";
import { NA_INTEGER, NULL, RError, type RValue, setAttr } from "../../api.ts";
import { storedRowNames } from "./row_names.ts";

/**
 * `attr(x, name) <- value` on a fresh or unshared `x`, with validation. Use the result: naming a call makes a new one.
 */
export function assignAttribute<V extends RValue>(x: V, name: string, value: RValue): V {
  if (value === NULL) return removeAttribute(x, name);
  if (x.type === "NULL") throw new RError("attempt to set an attribute on NULL");
  if (name === "names") return assignNames(x, value);
  if (x.type === "symbol") throw new RError("cannot set attribute on a symbol");
  if (x.type === "builtin" || x.type === "special") {
    r.warn("Setting attributes on primitive functions is deprecated and will be disabled");
  }
  switch (name) {
    case "dim":
      return assignDim(x, value);
    case "dimnames":
      return assignDimnames(x, value);
    case "class":
      return assignClass(x, value);
    case "row.names":
      return setAttr(x, name, storedRowNames(value));
    case "tsp":
      return setAttr(x, name, checkedTsp(x, value));
    case "comment":
      if (value.type !== "character") throw new RError("attempt to set invalid 'comment' attribute");
      return setAttr(x, name, value.length === 0 ? NULL : value);
    default:
      return setAttr(x, name, value);
  }
}

function removeAttribute<V extends RValue>(x: V, name: string): V {
  if (name === "names" && x.type === "language") return renamedCall(x, null) as V;
  if (name === "dim") setAttr(x, "dimnames", NULL);
  return setAttr(x, name, NULL);
}

function renamedCall(call: r.Call, names: readonly r.RString[] | null): r.Call {
  const result = new r.Call(call.fn, call.args, names && names.slice(1).map((name) => name ?? "NA"));
  result.attrs = call.attrs;
  result.fnName = names === null ? "" : names[0] ?? "NA";
  return result;
}

function assignNames<V extends RValue>(x: V, value: RValue): V {
  if (!r.isVector(x) && x.type !== "language" && !r.isS4(x)) throw new RError("names() applied to a non-vector");
  const length = r.lengthOf(x);
  let names = r.asCharacter(value);
  if (names.length > length && x.type !== "S4") {
    throw new RError(`'names' attribute [${names.length}] must be the same length as the vector [${length}]`);
  }
  if (names.length < length) {
    const padded = r.newArray<r.StringElement>(length, null);
    names.data.forEach((name, i) => padded[i] = name);
    names = r.characterVector(padded);
  }
  if (x.type === "language") return renamedCall(x, r.getStrings(names).map((name) => name ?? "")) as V;
  if (x.type === "pairlist") {
    const tags = names.data.map((name) => name ?? "");
    return r.withNames(x, tags.some((tag) => tag !== "") ? tags : null);
  }
  if (r.dimOf(x)?.length === 1) return assignDimnames(x, r.list([names]));
  return setAttr(x, "names", names);
}

function assignDim<V extends RValue>(x: V, value: RValue): V {
  if (!r.isVector(x)) throw new RError("invalid first argument, must be vector (list or atomic)");
  if (!r.isNumeric(value) || r.isFactor(value)) throw new RError("invalid second argument, must be numeric or NULL");
  if (value.length === 0) throw new RError("length-0 dimension vector is invalid");
  const dim = r.asInteger(value), extents = dim.data;
  let product = 1;
  for (let i = 0; i < extents.length; i++) {
    if (extents[i] === NA_INTEGER) throw new RError("the dims contain missing values");
    if (extents[i] < 0) throw new RError("the dims contain negative values");
    product *= extents[i];
  }
  if (product !== x.length) {
    throw new RError(`dims [product ${product}] do not match the length of object [${x.length}]`);
  }
  if (dim !== value) dim.attrs = value.attrs;
  return setAttr(setAttr(x, "dimnames", NULL), "dim", dim);
}

function dimensionLabels(labels: RValue): RValue {
  if (r.lengthOf(labels) === 0) return NULL;
  if (labels.type === "character") return labels;
  return r.isFactor(labels) ? factorLabels(labels as r.IntegerVector) : r.asCharacter(labels);
}

/** `as.character` of a factor. */
export function factorLabels(x: r.IntegerVector): r.CharacterVector {
  const levels = r.getAttr(x, "levels");
  if (levels.type !== "character") throw new RError("malformed factor");
  const codes = x.data, from = levels.data, labels = r.newArray<r.StringElement>(codes.length, null);
  for (let i = 0; i < codes.length; i++) {
    if (codes[i] >= 1 && codes[i] <= from.length) labels[i] = from[codes[i] - 1];
    else if (codes[i] !== NA_INTEGER) throw new RError("malformed factor");
  }
  return r.characterVector(labels);
}

function assignDimnames<V extends RValue>(x: V, value: RValue): V {
  const dim = r.dimOf(x);
  if (dim === null) throw new RError("'dimnames' applied to non-array");
  if (value.type !== "list" && value.type !== "pairlist") throw new RError("'dimnames' must be a list");
  if (value.length > dim.length) {
    throw new RError(`length of 'dimnames' [${value.length}] must match that of 'dims' [${dim.length}]`);
  }
  if (value.length === 0) return setAttr(x, "dimnames", NULL);
  const labels = r.newArray<RValue>(dim.length, NULL);
  for (let i = 0; i < value.length; i++) {
    const given = value.data[i];
    if (given === NULL) continue;
    if (!r.isVector(given) || given.type === "pairlist") {
      throw new RError(`invalid type (${given.type}) for 'dimnames' (must be a vector)`);
    }
    if (given.length !== dim[i] && given.length !== 0) {
      throw new RError(`length of 'dimnames' [${i + 1}] not equal to array extent`);
    }
    labels[i] = dimensionLabels(given);
  }
  const dimnames = r.list(labels), names = r.namesOf(value);
  if (value.length === dim.length) dimnames.attrs = value.attrs;
  else if (names !== null) r.withNames(dimnames, labels.map((_, i) => i < names.length ? names[i] : ""));
  return setAttr(x, "dimnames", dimnames);
}

function assignClass<V extends RValue>(x: V, value: RValue): V {
  if (value.type !== "character") throw new RError("attempt to set invalid 'class' attribute");
  if (x.type !== "integer" && value.data.includes("factor")) {
    throw new RError('adding class "factor" to an invalid object');
  }
  return setAttr(x, "class", value.length === 0 ? NULL : value);
}

function checkedTsp(x: RValue, value: RValue): RValue {
  if (r.isS4(x)) {
    if (!r.isNumeric(value)) throw new RError("'tsp' attribute must be numeric");
    return value;
  }
  if (!r.isNumeric(value) || value.length !== 3) throw new RError("'tsp' attribute must be numeric of length three");
  const tsp = r.asDouble(value).data, [start, end, frequency] = tsp;
  if (frequency <= 0) throw new RError("invalid time series parameters specified");
  const rows = r.dimOf(x)?.[0] ?? r.lengthOf(x);
  if (rows === 0) throw new RError("cannot assign 'tsp' to zero-length vector");
  const option = r.getOption("ts.eps"), tolerance = option === NULL ? 1e-5 : r.firstDouble(option);
  if (Math.abs(end - start - (rows - 1) / frequency) > tolerance) {
    throw new RError("invalid time series parameters specified (1)");
  }
  return r.doubleVector(tsp.slice());
}
