/**
 * Reference class objects. An object is an environment that starts with its fields; a method is copied into it, with
 * the methods that it calls, when it is first asked for.
 */
import * as r from "../../api.ts";
import { arg, type Closure, type Environment, NULL, RError, type RValue } from "../../api.ts";
import { parseFormals } from "../../eval/natives.ts";
import { classNameOf, classOfValue, findClass, inheritsFrom, type S4Class } from "./class_graph.ts";
import { definitionOf } from "./class_objects.ts";
import { builtin, callMethods, entriesOf, textAttr } from "./metadata.ts";

/** What a new object starts with for one field. */
interface Field {
  readonly name: string;
  readonly className: string;
  /** The value, or the accessor function of a field that has one; `null` if each object needs a value of its own. */
  readonly initial: RValue | null;
  readonly kind: "plain" | "checked" | "locked" | "accessor";
  /** An R function that does what the checked binding does, for when the object is serialized. */
  readonly binding: r.FunctionDefinition;
}

interface Layout {
  readonly definition: RValue;
  readonly fields: Map<string, Field>;
  readonly methods: Environment;
  readonly parent: Environment;
}

const VALUE_FORMALS = parseFormals("value");
const layouts = new WeakMap<S4Class, { stored: RValue; layout: Layout }>();

function kindOf(prototype: RValue): Field["kind"] {
  if (r.hasClass(prototype, "readOnlyBindingFunction") || r.getAttr(prototype, "locked") !== NULL) return "locked";
  if (r.hasClass(prototype, "defaultBindingFunction")) return "checked";
  return r.hasClass(prototype, "activeBindingFunction") ? "accessor" : "plain";
}

function initialValue(name: string, className: string): RValue {
  return callMethods(".initialField", r.string(name), r.string(className));
}

const qualify = (packageName: string, name: string) => r.makeCall(":::", [r.symbol(packageName), r.symbol(name)]);
const describeReadOnlyField = (name: string) => `invalid replacement: reference class field ‘${name}’ is read-only`;

function fieldFor(name: string, className: string, prototypes: Environment): Field {
  const prototype = prototypes.get(name) ?? NULL, kind = kindOf(prototype);
  const isShared = className !== "environment" && findClass(className)?.basic != null;
  const initial = kind === "plain" || kind === "accessor" ? prototype : isShared ? initialValue(name, className) : null;
  // This body runs once the object has been saved and restored, in rinst or in GNU R.
  const storeName = `.->${name}`, value = r.symbol("value");
  const assignment = kind === "locked"
    ? r.makeCall(qualify("base", "stop"), [r.string(describeReadOnlyField(name)), r.FALSE], ["", "call."])
    : r.makeCall(qualify("methods", ".setDummyField"), [
      r.symbol(".self"),
      ...[storeName, className, name].map((text) => r.string(text)),
      r.FALSE,
      value,
    ]);
  const body = r.makeCall("if", [r.makeCall("missing", [value]), r.symbol(storeName), assignment]);
  return { name, className, initial, kind, binding: { formals: VALUE_FORMALS, body: r.retain(body) } };
}

function layoutOf(known: S4Class): Layout {
  const { stored } = known, cached = layouts.get(known);
  if (cached?.stored === stored) return cached.layout;
  const prototypes = r.getAttr(stored, "fieldPrototypes"), methods = r.getAttr(stored, "refMethods");
  if (prototypes.type !== "environment" || methods.type !== "environment") {
    throw new RError(`class “${known.name}” is not a reference class`);
  }
  const fields = new Map<string, Field>();
  for (const [name, className] of entriesOf(r.getAttr(stored, "fieldClasses"))) {
    fields.set(name, fieldFor(name, r.firstString(className)!, prototypes));
  }
  const parent = methods.get(".objectParent");
  const layout = {
    definition: definitionOf(known),
    fields,
    methods,
    parent: parent?.type === "environment" ? parent : r.globalEnv,
  };
  layouts.set(known, { stored, layout });
  return layout;
}

function environmentOf(object: RValue): Environment {
  const env = object.type === "environment" ? object : r.getAttr(object, ".xData");
  if (env.type !== "environment") throw new RError(`invalid reference object of class “${classNameOf(object)}”`);
  return env;
}

function classOfObject(object: RValue): S4Class {
  const known = classOfValue(object);
  if (known?.isDefined) return known;
  const carried = environmentOf(object).get(".refClassDef");
  if (carried === undefined) throw new RError(`“${classNameOf(object)}” is not a defined class`);
  // An object that was saved in another session brings its class along.
  callMethods(".adoptClass", carried);
  return classOfValue(object)!;
}

function checkField(value: RValue, name: string, className: string, isWritten: boolean): RValue {
  if (isWritten) throw new RError(describeReadOnlyField(name), { call: NULL });
  if (inheritsFrom(value, className)) return value;
  throw new RError(
    `invalid assignment for reference class field ‘${name}’, should be from class “${className}” or a subclass ` +
      `(was class “${classNameOf(value)}”)`,
    { call: NULL },
  );
}

function bindField(env: Environment, { name, className, initial, kind, binding }: Field): void {
  if (kind === "plain") return env.set(name, initial!);
  if (kind === "accessor") return env.set(name, r.createActiveBinding(boundTo(initial as Closure, env)));
  const storeName = `.->${name}`;
  env.set(storeName, initial ?? initialValue(name, className));
  let isWritten = false;
  function read(this: r.ActiveBinding): RValue {
    return (this.fn as Closure).env.binding(storeName) as RValue;
  }
  function write(this: r.ActiveBinding, value: RValue): void {
    (this.fn as Closure).env.set(storeName, checkField(value, name, className, isWritten));
    isWritten = kind === "locked";
  }
  env.set(name, new r.ActiveBinding(new r.Closure(binding, env), read, write));
}

function boundTo(fn: Closure, env: Environment): Closure {
  const bound = new r.Closure(fn.definition, env);
  bound.attrs = fn.attrs;
  return bound;
}

const usedNames = new WeakMap<r.FunctionDefinition, Set<string>>();

function namesUsedBy({ definition }: Closure): Set<string> {
  let names = usedNames.get(definition);
  if (names !== undefined) return names;
  usedNames.set(definition, names = new Set());
  const visit = (expr: RValue, isDeclared: boolean): void => {
    if (expr.type === "symbol") names.add(expr.name);
    else if (expr.type === "character" && isDeclared) r.getStrings(expr).forEach((name) => names.add(name!));
    else if (expr.type === "pairlist") expr.data.forEach((part) => visit(part, false));
    else if (expr.type === "language") {
      const parts = r.isCallTo(expr, "$") ? expr.args.slice(0, 1) : [(expr as r.Call).fn, ...(expr as r.Call).args];
      for (const part of parts) visit(part, r.isCallTo(expr, "usingMethods"));
    }
  };
  visit(definition.formals, false);
  visit(definition.body, false);
  return names;
}

/** Classes that GNU R stored carry its standard methods, which rinst replaces with its own. */
function methodNamed({ methods }: Layout, name: string): Closure | undefined {
  const method = methods.get(name);
  if (method?.type !== "closure") return undefined;
  if (textAttr(method, "refClassName") !== "envRefClass") return method;
  const own = (r.getAttr(findClass("envRefClass")!.stored, "refMethods") as Environment).get(textAttr(method, "name"));
  return own?.type === "closure" ? own : method;
}

function installUsedMethods(layout: Layout, env: Environment, fn: Closure): void {
  for (const name of namesUsedBy(fn)) {
    if (name !== "callSuper" && layout.methods.has(name) && !env.has(name)) installMethod(layout, env, name);
  }
}

function installMethod(layout: Layout, env: Environment, name: string): RValue | undefined {
  const method = methodNamed(layout, name);
  if (method === undefined) return undefined;
  const callsSuper = namesUsedBy(method).has("callSuper");
  const home = callsSuper ? r.newEnvironment(env) : env, installed = boundTo(method, home);
  env.set(name, installed);
  if (callsSuper) {
    const inherited = textAttr(method, "superClassMethod"), isInitialize = textAttr(method, "name") === "initialize";
    const above = layout.methods.has(inherited) && inherited !== name ? inherited : isInitialize ? "initFields" : null;
    const fn = above === null ? undefined : env.get(above) ?? installMethod(layout, env, above);
    home.set("callSuper", fn ?? r.namespaceOf("methods").get(".noSuperclassMethod")!);
  }
  installUsedMethods(layout, env, method);
  return installed;
}

export function referenceField(object: RValue, name: string): RValue {
  const env = environmentOf(object);
  const found = env.get(name) ?? installMethod(layoutOf(classOfObject(object)), env, name);
  if (found !== undefined) return found;
  const message = `‘${name}’ is not a valid field or method name for reference class “${classNameOf(object)}”`;
  const definition = r.makeCall("getClass", [r.makeCall("class", [r.symbol("x")])]);
  const call = r.makeCall("envRefInferField", [r.symbol("x"), r.symbol("what"), definition, r.symbol("selfEnv")]);
  throw new RError(message, { call });
}

export function setReferenceField(object: RValue, name: string, value: RValue): RValue {
  const env = environmentOf(object), binding = env.binding(name);
  const isField = binding.type === "active" ||
    (binding !== r.UNBOUND && !r.hasClass(r.valueOfBinding(binding)!, "refMethodDef"));
  if (!isField && !layoutOf(classOfObject(object)).fields.has(name)) {
    const [x, what, ...rest] = ["x", "what", "selfEnv", "value"].map(r.symbol);
    const details = { call: r.makeCall("envRefSetField", [x, what, r.makeCall("refObjectClass", [x]), ...rest]) };
    throw new RError(`‘${name}’ is not a field in class “${classNameOf(object)}”`, details);
  }
  env.set(name, value);
  return object;
}

function initializeFields(object: RValue, { values, names }: r.Args): RValue {
  values.forEach((value, i) => names?.[i] || callMethods(".importFields", object, value));
  values.forEach((value, i) => names?.[i] && setReferenceField(object, names[i], value));
  return object;
}

const INITIALIZE_CALL = r.makeCall(r.makeCall("$", [r.symbol(".Object"), r.symbol("initialize")]), [r.DOTS_SYMBOL]);

builtin(".initializeReference", ".Object, ...", [arg.value, arg.lazyDots, arg.callerEnv], (blank, dots, caller) => {
  const layout = layoutOf(classOfObject(blank)), env = r.newEnvironment(layout.parent);
  const object = r.retain(r.setAttr(r.clone(blank), ".xData", env));
  for (const field of layout.fields.values()) bindField(env, field);
  env.set(".self", object);
  env.set(".refClassDef", layout.definition);
  for (const { kind, initial } of layout.fields.values()) {
    if (kind === "accessor") installUsedMethods(layout, env, initial as Closure);
  }
  const initialize = installMethod(layout, env, "initialize");
  if (initialize === undefined) {
    initializeFields(object, { values: dots.items.map(r.forceArgument), names: dots.names });
  } else r.applyFunction(initialize as Closure, [...dots.items], dots.names, INITIALIZE_CALL, caller);
  if (layout.methods.has("finalize")) callMethods(".registerFinalizer", env);
  return env.get(".self")!;
});

const FIELD_NAME = arg.custom((name) => name.type === "symbol" ? name.name : r.firstString(name) ?? "NA");

builtin(".referenceField", "x, name", [arg.value, FIELD_NAME], referenceField);

builtin(".setReferenceField", "x, name, value", [arg.value, FIELD_NAME, arg.value], setReferenceField);

builtin(".initializeFields", ".self, ...", [arg.value, arg.dots], initializeFields);

builtin(".installMethod", "object, name", [arg.value, arg.string], (object, name) => {
  return installMethod(layoutOf(classOfObject(object)), environmentOf(object), name) ?? NULL;
});

builtin(
  ".namesUsedBy",
  "fn",
  [arg.value],
  (fn) => r.characterVector(fn.type === "closure" ? [...namesUsedBy(fn)] : []),
);

builtin(".checkField", "value, name, Class, isWritten", [arg.value, arg.string, arg.string, arg.flag], checkField);
