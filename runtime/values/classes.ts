/** The classes of values that have no class attribute. */
import type { Call } from "./language.ts";
import { getTexts } from "./strings.ts";
import { isFunction, type RValue } from "./value.ts";

const SYNTAX_CLASSES = new Set(["if", "while", "for", "=", "<-", "(", "{"]);
/** Primitives that are declared with evaluated arguments, and whose type is "special" to R code. */
const SPECIAL_PRIMITIVES = new Set(["[", "[[", "[<-", "[[<-", "log", "rep", "round", "signif"]);

function callClass({ fn }: Call): string {
  return fn.type === "symbol" && SYNTAX_CLASSES.has(fn.name) ? fn.name : "call";
}

/** What `typeof(x)` gives. */
export function getTypeName(x: RValue): string {
  if (x.type === "S4") return x.isS4 ? "S4" : "object";
  return x.type === "builtin" && SPECIAL_PRIMITIVES.has(x.name) ? "special" : x.type;
}

function basicClass(x: RValue): string {
  if (x.type === "language") return callClass(x);
  if (x.type === "symbol") return "name";
  return isFunction(x) ? "function" : getTypeName(x);
}

function shapeClasses(x: RValue): string[] {
  const dim = x.attrs?.dim;
  return !dim ? [] : dim.length === 2 ? ["matrix", "array"] : ["array"];
}

/** What `class(x)` gives. */
export function classOf(x: RValue): readonly string[] {
  if (x.attrs?.classes) return getTexts(x.attrs.classes.data) as string[];
  return x.attrs?.dim ? shapeClasses(x) : [x.type === "double" ? "numeric" : basicClass(x)];
}

const DOUBLE_CLASSES = ["double", "numeric"];
const plainImplicitClasses = new Map<string, readonly string[]>();

/** The classes S3 dispatch tries for `x` when its class attribute is set aside. */
export function implicitClassOf(x: RValue): readonly string[] {
  if (x.attrs === null && x.type === "double") return DOUBLE_CLASSES;
  const basic = basicClass(x);
  let plain = plainImplicitClasses.get(basic);
  if (plain === undefined) {
    plainImplicitClasses.set(basic, plain = basic === "integer" || basic === "double" ? [basic, "numeric"] : [basic]);
  }
  return x.attrs?.dim ? [...shapeClasses(x), ...plain] : plain;
}
