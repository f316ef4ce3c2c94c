/** Questions about a value's type. */
import * as r from "../../api.ts";
import { arg, bool, builtin, primitive, type RValue } from "../../api.ts";

/** An S4 object that extends a type with identity keeps the real thing in a slot. */
function carried(x: RValue): RValue {
  return x.type === "S4" ? r.getAttr(x, ".xData") : x;
}

const X = [arg.value] as const;
const INTERNAL = { dispatch: "internal" } as const;

primitive("is.null", "x", X, (x) => bool(x === r.NULL));
for (const type of ["logical", "double", "complex", "character", "raw", "expression"]) {
  primitive(`is.${type}`, "x", X, (x) => bool(x.type === type));
}
primitive("is.integer", "x", X, (x) => bool(x.type === "integer" && !r.isFactor(x)));
primitive("is.symbol", "x", X, (x) => bool(carried(x).type === "symbol"));
primitive("is.environment", "x", X, (x) => bool(carried(x).type === "environment"));
primitive("is.list", "x", X, (x) => bool(x.type === "list" || x.type === "pairlist"));
primitive("is.pairlist", "x", X, (x) => bool(x.type === "pairlist" || x.type === "NULL"));
primitive("is.call", "x", X, (x) => bool(x.type === "language"));
primitive("is.language", "x", X, (x) => bool(x.type === "language" || x.type === "symbol" || x.type === "expression"));
primitive("is.function", "x", X, (x) => bool(r.isFunction(x)));
primitive("is.object", "x", X, (x) => bool(r.isObject(x)));
primitive("is.atomic", "x", X, (x) => bool(r.isAtomic(x)));
primitive("is.recursive", "x", X, (x) => {
  return bool(r.isListLike(x) || r.isFunction(x) || x.type === "language" || x.type === "environment");
});
primitive("is.single", "x", X, () => {
  throw new r.RError('type "single" unimplemented in R');
});
builtin("is.primitive", "x", X, (x) => bool(x.type === "builtin" || x.type === "special"));

function holdsNumbers(x: RValue): boolean {
  return x.type === "double" || (x.type === "integer" && !r.isFactor(x));
}

primitive("is.numeric", "x", X, (x) => bool(holdsNumbers(x)), INTERNAL);
primitive("is.matrix", "x", X, (x) => bool(r.dimOf(x)?.length === 2), INTERNAL);
primitive("is.array", "x", X, (x) => bool(r.dimOf(x) !== null), INTERNAL);

function hasMode(x: RValue, mode: r.RString): boolean {
  if (mode === "any") return r.isVector(x) && x.type !== "pairlist";
  if (mode === "numeric") return holdsNumbers(x);
  if (mode === "list") return x.type === "list" || x.type === "expression";
  return x.type === (mode === "name" ? "symbol" : mode);
}

builtin("is.vector", 'x, mode = "any"', [arg.value, arg.value], (x, mode) => {
  if (mode.type !== "character" || mode.length !== 1) throw r.invalidArgument("mode");
  const onlyNamed = x.attrs === null || (x.attrs.name === "names" && x.attrs.earlier === null);
  return bool(onlyNamed && hasMode(x, r.stringAt(mode, 0)));
});

builtin("isTRUE", "x", X, (x) => bool(x.type === "logical" && x.length === 1 && r.numberAt(x, 0) === 1));
builtin("isFALSE", "x", X, (x) => bool(x.type === "logical" && x.length === 1 && r.numberAt(x, 0) === 0));
