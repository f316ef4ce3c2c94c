/** Class, mode and type. */
import * as r from "../../api.ts";
import { arg, builtin, NULL, primitive, RError, type RValue } from "../../api.ts";
import { convertKeepingAttributes, vectorTypeNamed } from "../types/conversion.ts";
import { assignAttribute } from "./assign.ts";

primitive("class", "x", [arg.value], (x) => {
  if (x.attrs !== null && x.attrs.classes !== null) return x.attrs.classes;
  const classes = r.classOf(x);
  return classes.length === 1 ? r.string(classes[0]) : r.characterVector(classes.slice());
});

function withoutClass(x: RValue): RValue {
  return r.setAttr(x, "class", NULL);
}

function leaveS4(x: RValue, change: string): RValue {
  if (!r.isS4(x)) return x;
  r.warn(`Setting class(x) to ${change} result will no longer be an S4 object`);
  return r.setS4(x, false);
}

/** A class that R derives from the value is set by making the value fit. `undefined` for any other class. */
function withImplicitClass(x: RValue, name: r.RString): RValue | undefined {
  const rank = r.dimOf(x)?.length ?? 0;
  switch (name) {
    case "numeric":
      return x.type === "integer" ? withoutClass(x) : convertKeepingAttributes(withoutClass(x), "double");
    case "logical":
    case "integer":
    case "raw":
    case "complex":
    case "character":
    case "expression":
    case "list":
    case "double":
      return convertKeepingAttributes(withoutClass(x), name);
    case "environment":
    case "name":
      if (x.type === (name === "name" ? "symbol" : name)) return withoutClass(x);
      throw new RError(`can only set class to "${name}" if the object has this type; found "${x.type}"`);
    case "matrix":
      if (rank === 2) return withoutClass(x);
      throw new RError(
        `invalid to set the class to matrix unless the dimension attribute is of length 2 (was ${rank})`,
      );
    case "array":
      if (rank > 0) return withoutClass(x);
      throw new RError('cannot set class to "array" unless the dimension attribute has length > 0');
    case "function":
      if (r.isFunction(x)) return withoutClass(x);
      throw new RError(`can only set the class to "function" if object is a function; found "${x.type}"`);
  }
}

primitive("class<-", "x, value", [arg.value, arg.value], (x, value) => {
  if (r.lengthOf(value) === 0) return r.isObject(x) ? leaveS4(withoutClass(r.unshared(x)), "NULL;  ") : x;
  if (x === NULL) throw new RError("attempt to set an attribute on NULL");
  const classes = r.asCharacter(value), first = r.stringAt(classes, 0);
  x = x === value ? r.duplicate(x) : r.unshared(x);
  if (classes.length === 2 && first === "matrix" && r.stringAt(classes, 1) === "array" && r.dimOf(x)?.length === 2) {
    return withoutClass(x);
  }
  if (classes.length > 1) {
    x = assignAttribute(x, "class", classes);
    return x.attrs === null || !r.isS4(x) ? x : leaveS4(x, `multiple strings ("${first}", "${classes.data[1]}", ...);`);
  }
  const implicit = withImplicitClass(x, first);
  if (implicit !== undefined) return r.isS4(implicit) ? r.setS4(implicit, false) : implicit;
  x = assignAttribute(x, "class", classes);
  if (r.getAttr(classes, "package") !== NULL) return r.setS4(x, true);
  return r.isS4(x) ? leaveS4(x, `"${first}" sets attribute to NULL;`) : x;
});

primitive("oldClass", "x", [arg.value], (x) => {
  const inherited = r.isS4(x) ? r.getAttr(x, ".S3Class") : NULL;
  return inherited !== NULL ? inherited : r.getAttr(x, "class");
});

primitive("oldClass<-", "x, value", [arg.value, arg.value], (x, value) => {
  const result = assignAttribute(r.unshared(x), "class", r.lengthOf(value) === 0 ? NULL : value);
  return r.isS4(result) ? r.setS4(result, false) : result;
});

primitive("unclass", "x", [arg.value], (x) => {
  if (!r.isObject(x)) return x;
  if (x.type === "environment") throw new RError("cannot unclass an environment");
  if (x.type === "externalptr") throw new RError("cannot unclass an external pointer");
  return withoutClass(r.unshared(x));
});

builtin("typeof", "x", [arg.value], (x) => r.string(r.getTypeName(x)));

export function modeOf(x: RValue): string {
  if (x.type === "integer" || x.type === "double") return "numeric";
  if (x.type === "language") return r.isCallTo(x, "(") ? "(" : "call";
  return x.type === "symbol" ? "name" : r.isFunction(x) ? "function" : x.type;
}

builtin("mode", "x", [arg.value], (x) => r.string(modeOf(x)));
builtin("storage.mode", "x", [arg.value], (x) => r.string(r.isFunction(x) ? "function" : r.getTypeName(x)));

primitive("storage.mode<-", "x, value", [arg.value, arg.value], (x, value) => {
  const name = value.type === "character" && value.length === 1 ? r.stringAt(value, 0) : null;
  if (!name) throw new RError("'value' must be non-null character string");
  if (name === x.type) return x;
  if (name === "real" || name === "single") {
    const advice = name === "real" ? `'storage.mode(x) <- "double"'` : "mode<-";
    throw new RError(`use of 'storage.mode(x) <- "${name}"' is defunct: use ${advice} instead`);
  }
  const type = vectorTypeNamed(name);
  if (type === undefined) throw new RError("invalid value");
  if (x.type !== type && r.isFactor(x)) throw new RError("invalid to change the storage mode of a factor");
  return convertKeepingAttributes(x, type);
});
