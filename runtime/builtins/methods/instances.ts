/** `new`, the default method of `initialize`, and `is`. */
import * as r from "../../api.ts";
import { arg, RError, type RValue } from "../../api.ts";
import { evaluated } from "../../eval/calls.ts";
import { forceAll } from "../../eval/natives.ts";
import { setSlot } from "../../eval/slots.ts";
import { classFor, classNameOf, classOfValue, inheritsFrom, type S4Class } from "./class_graph.ts";
import { blamed, builtin, callMethods, markInstance, shallowCopy } from "./metadata.ts";
import { type MethodTable, tableOf } from "./method_tables.ts";
import { slotValue } from "./slots.ts";
import { requireValid } from "./validity.ts";

const INITIALIZE_CALL = new r.Call(r.symbol("initialize"), [r.symbol("value"), r.DOTS_SYMBOL]);
const IN_INITIALIZE = { call: INITIALIZE_CALL }, IN_VALID_OBJECT = blamed("validObject", ".Object");
const VALUE = { expr: r.symbol("value"), eval: () => r.NULL };

/** The prototype of each class representation, with its class attribute; `null` for a virtual class. */
const blanks = new WeakMap<RValue, RValue | null>();

function prototypeInstance({ stored }: S4Class): RValue {
  const prototype = r.getAttr(stored, "prototype");
  const canHoldClass = !["symbol", "environment", "externalptr", "builtin", "special"].includes(prototype.type);
  return canHoldClass ? markInstance(r.clone(prototype), r.getAttr(stored, "className")) : prototype;
}

function blankOf(known: S4Class): RValue | null {
  let blank = blanks.get(known.stored);
  if (blank === undefined) {
    blanks.set(known.stored, blank = known.isVirtual ? null : r.retain(prototypeInstance(known)));
  }
  return blank;
}

function checkSlotNames(known: S4Class, names: readonly string[]): void {
  const { slots } = known;
  if (names.every((name, i) => name === "" || (slots.has(name) && names.indexOf(name) === i))) return;
  const repeated = names.filter((name, i) => name !== "" && names.indexOf(name) < i);
  if (repeated.length > 0) {
    throw new RError(`duplicated slot names: ${repeated.map((name) => `‘${name}’`).join(", ")}`, IN_INITIALIZE);
  }
  const unknown = names.filter((name) => name !== "" && !slots.has(name));
  const what = unknown.length === 1 ? "name for slot" : "names for slots";
  throw new RError(`invalid ${what} of class “${known.name}”: ${unknown.join(", ")}`, IN_INITIALIZE);
}

function initializeSlots(original: RValue, { values, names }: r.Args): RValue {
  if (values.length === 0) return original;
  const known = classOfValue(original);
  if (known === undefined) throw new RError(`“${classNameOf(original)}” is not a defined class`);
  let object = original;
  if (names === null || names.includes("")) {
    const parts = r.list(values.filter((_, i) => !names?.[i]));
    object = callMethods(".initializeFromParts", object, parts, INITIALIZE_CALL);
  }
  if (names !== null) {
    checkSlotNames(known, names);
    object = shallowCopy(object);
    for (let i = 0; i < names.length; i++) {
      if (names[i] === ".Data") object = shallowCopy(callMethods("setDataPart", object, values[i]));
      else if (names[i] !== "") setSlot(object, names[i], slotValue(values[i], known.slots.get(names[i])!));
    }
  }
  object.refs++;
  requireValid(object, false, IN_VALID_OBJECT);
  object.refs--;
  return object;
}

builtin(".initializeSlots", ".Object, ...", [arg.value, arg.dots], initializeSlots);

builtin(".prototypeInstance", "Class", [arg.value], (name) => prototypeInstance(classFor(name)!));

function undefinedClassError(name: RValue): RError {
  if (name.type !== "character" || name.length !== 1) {
    return new RError(`class should be either a character-string name or a class definition`);
  }
  const where = r.makeCall("topenv", [r.makeCall("parent.frame", [])]);
  const call = r.makeCall("getClass", [r.symbol("Class"), where], ["", "where"]);
  return new RError(`“${r.firstString(name)}” is not a defined class`, { call });
}

let initializers: MethodTable | undefined;

builtin("new", "Class, ...", [arg.value, arg.lazyDots, arg.callerEnv], (name, dots, env) => {
  let known = classFor(name);
  if (!known?.isDefined) known = classFor(callMethods(".loadClass", name, env));
  if (!known?.isDefined) throw undefinedClassError(name);
  if (known.isBasicType) {
    const args = [r.string(known.name), ...dots.items], names = dots.names && ["", ...dots.names];
    const call = r.makeCall("newBasic", [r.symbol("Class"), r.DOTS_SYMBOL]);
    return r.applyFunction(r.namespaceOf("methods").get("newBasic") as r.Closure, args, names, call, env);
  }
  const blank = blankOf(known);
  if (blank === null) throw new RError(`trying to generate an object from a virtual class ("${known.name}")`);
  const table = initializers ??= tableOf(r.namespaceOf("methods").get("initialize") as r.Closure);
  if (table.select([classNameOf(blank)]).method === table.defaultMethod) {
    return initializeSlots(blank, forceAll(dots.items, dots.names, false));
  }
  const args = [evaluated(VALUE, blank), ...dots.items];
  return r.applyFunction(table.generic, args, dots.names && ["", ...dots.names], INITIALIZE_CALL, env);
});

builtin("is", "object, class2", [arg.value, arg.optional(arg.value)], (object, given) => {
  if (given === undefined) return callMethods(".classesOf", object);
  const name = given.type === "character" ? given : r.getAttr(given, "className");
  if (name.type !== "character" || name.length !== 1) throw new RError("length(class2) == 1L is not TRUE");
  return r.bool(inheritsFrom(object, r.stringAt(name, 0)!));
});
