/**
 * R's own functions inside saved values, as in `list(FUN = paste)` or the link function of a model. Their bodies use
 * private functions that the other implementation lacks. So they are written in a portable form, and
 * recognised when read.
 */
import * as r from "../../api.ts";
import type { Closure, Environment, RValue } from "../../api.ts";
import { builtinNamespace, namespaceName } from "../../eval/library.ts";
import { hasBuiltinPackage, packageIndex } from "../../eval/library_index.ts";
import { NativeDefinition } from "../../eval/natives.ts";

/** The attribute in which a portable body keeps the real one. */
const ORIGINAL_BODY = "rinst.body";
/** Private functions that GNU R has too, with the same arguments. */
const SHARED_FUNCTIONS = [".approxfun", ".splinefun"];
/** GNU R's make byte code, so a copy of one can only stand for rinst's. Their formals tell them apart. */
const COMPILERS = ["compile", "cmpfun", "cmpfile"];
/** Functions of GNU R by the name of a routine that they call, where that is not their own name. */
const CALLERS_OF_ROUTINES: Record<string, string | undefined> = {
  cov: "var",
  sorted_fpass: "sort.int",
  ApproxTest: "approxfun",
  SplineCoef: "splinefun",
  nextStream: "nextRNGStream",
  nextSubStream: "nextRNGSubStream",
};

const exportsByPackage = new Map<string, ReadonlySet<string>>();

/** The name of the package of rinst whose code `env` belongs to, or `null`. */
function findOwnPackage(env: Environment): string | null {
  for (let outer: Environment | null = env; outer !== null && outer !== r.globalEnv; outer = outer.parent) {
    const name = namespaceName(outer);
    if (name === null) continue;
    if (!exportsByPackage.has(name) && hasBuiltinPackage(name)) {
      exportsByPackage.set(name, new Set(packageIndex(name).exports));
    }
    return exportsByPackage.has(name) ? name : null;
  }
  return null;
}

function createForwardingCall(callee: RValue, closure: Closure): RValue {
  const formals = (r.getNameStrings(closure.formals) ?? []) as string[];
  return new r.Call(callee, formals.map(r.symbol), formals.map((formal) => formal === "..." ? "" : formal));
}

const qualify = (operator: string, packageName: string, name: string) =>
  r.makeCall(operator, [r.symbol(packageName), r.symbol(name)]);

/** The name of a method that every reference class has, if `closure` is one; else `null`. */
function getStandardMethodName(closure: Closure): string | null {
  const isStandard = closure.attrs !== null && r.firstString(r.getAttr(closure, "refClassName")) === "envRefClass";
  return isStandard ? r.firstString(r.getAttr(closure, "name")) : null;
}

/** A body that runs the reader's own standard method `name` on the object. */
function delegateToStandardMethod(name: string, closure: Closure): RValue {
  const definition = r.makeCall(qualify("::", "methods", "getClass"), [r.string("envRefClass")]);
  const method = r.makeCall("[[", [r.makeCall("@", [definition, r.symbol("refMethods")]), r.string(name)]);
  const object = r.makeCall(qualify("::", "base", "as.environment"), [r.symbol(".self")]);
  return createForwardingCall(r.makeCall(qualify("::", "base", "environment<-"), [method, object]), closure);
}

/**
 * `code` with each private function that it calls put in place of its name, or `code` itself if there is none. One that
 * is written in TypeScript needs an R version named `portable.NAME`.
 */
function inlinePrivateFunctions(code: RValue, env: Environment, packageName: string, callers: string[]): RValue {
  if (code.type !== "language") return code;
  const inline = (part: RValue) => inlinePrivateFunctions(part, env, packageName, callers);
  const args = code.args.map(inline), namespace = builtinNamespace(packageName)!;
  let callee = inline(code.fn);
  const name = code.fn.type === "symbol" ? code.fn.name : "";
  if (name && !exportsByPackage.get(packageName)!.has(name) && ![...SHARED_FUNCTIONS, ...callers].includes(name)) {
    let owner: Environment = env;
    while (owner !== namespace && !owner.has(name)) owner = owner.parent!;
    const helper = owner === namespace ? namespace.get(`portable.${name}`) ?? namespace.get(name) : undefined;
    if (helper?.type === "closure" && !(helper.definition instanceof NativeDefinition)) {
      const body = inlinePrivateFunctions(helper.body, namespace, packageName, [...callers, name]);
      callee = r.makeClosure(helper.formals, keepOriginalBody(body, r.NULL), namespace);
    }
  }
  const isUnchanged = callee === code.fn && args.every((argument, i) => argument === code.args[i]);
  return isUnchanged ? code : new r.Call(callee, args, code.names);
}

function keepOriginalBody(portableBody: RValue, originalBody: RValue): RValue {
  return r.setAttr(r.makeCall("{", [portableBody]), ORIGINAL_BODY, r.list([originalBody]));
}

/** The body with which `closure` is written. */
export function getPortableBody(closure: Closure): RValue {
  if (closure.definition instanceof NativeDefinition) {
    const { packageName, name } = closure.definition.declaration;
    return createForwardingCall(qualify(":::", packageName, name), closure);
  }
  const { body, env } = closure, methodName = getStandardMethodName(closure);
  if (r.getAttr(body, ORIGINAL_BODY) !== r.NULL) return body;
  if (methodName !== null) return delegateToStandardMethod(methodName, closure);
  const packageName = findOwnPackage(env);
  // The functions of methods are in every saved class and generic, and only ever run in their own implementation.
  if (packageName === null || packageName === "methods") return body;
  const inlined = inlinePrivateFunctions(body, env, packageName, []);
  if (inlined === body) return body;
  const isExport = (name: string) => env === builtinNamespace(packageName) && isBoundTo(env, name, closure);
  const name = [...exportsByPackage.get(packageName)!].find(isExport);
  return keepOriginalBody(name ? createForwardingCall(qualify("::", packageName, name), closure) : inlined, body);
}

/** Loads no definition. */
function isBoundTo(env: Environment, name: string, closure: Closure): boolean {
  const binding = env.binding(name);
  return (binding.type === "promise" ? binding.value : binding) === closure;
}

/** The inverse of `getPortableBody`, for the bodies that keep their original. */
export function getOriginalBody(body: RValue): RValue {
  return r.elementsOf(r.getAttr(body, ORIGINAL_BODY))[0] ?? body;
}

/** The names under which a body calls into the implementation. */
function findDelegates(code: RValue): string[] {
  if (code.type === "symbol" && code.name.startsWith("C_")) return [code.name.slice(2)];
  if (code.type !== "language") return [];
  const [first] = code.args;
  const callee = r.isCallTo(code.fn, ":::")
    ? code.fn.args[1]
    : r.isCallTo(code, ".Internal") && first?.type === "language"
    ? first.fn
    : null;
  return callee?.type === "symbol" ? [callee.name] : code.args.flatMap(findDelegates);
}

/** The function of rinst's that a closure which has been read stands for, or else the closure itself. */
export function recognizeOwnFunction(closure: Closure): Closure {
  const methodName = getStandardMethodName(closure);
  if (methodName !== null) {
    const own = r.fieldOf(r.asList(builtinNamespace("methods")!.get(".standardMethods")!), methodName);
    if (own.type !== "closure") return closure;
    const method = r.setS4(new r.Closure(own.definition, closure.env), true);
    method.attrs = closure.attrs;
    return method;
  }
  if (closure.attrs !== null) return closure;
  const home = r.environmentLabel(closure.env);
  if (
    !/^namespace:(base|stats|utils|compiler|parallel|tools|grDevices|graphics)$/.test(home) &&
    closure.env !== r.baseNamespace
  ) return closure;
  const formals = String(r.getNameStrings(closure.formals));
  for (const name of home === "namespace:compiler" ? COMPILERS : findDelegates(closure.body)) {
    for (const own of [name, CALLERS_OF_ROUTINES[name] ?? name].map((candidate) => closure.env.get(candidate))) {
      if (own?.type === "closure" && String(r.getNameStrings(own.formals)) === formals) return own;
    }
  }
  return closure;
}

/**
 * A package can keep a copy of a function of GNU R's parallel or tools from when it was installed. The copy depends on
 * GNU R's private helpers, so rinst's function with the same `name` and formals takes its place.
 */
export function replaceCopiedFunction(name: string, value: RValue): RValue {
  if (value.type !== "closure" || !/^namespace:(parallel|tools)$/.test(r.environmentLabel(value.env))) return value;
  const own = value.env.get(name);
  return own?.type === "closure" && String(r.namesOf(own.formals)) === String(r.namesOf(value.formals)) ? own : value;
}
