/** Slots that need the class definition: the data part, checked assignment, and the part that a superclass knows. */
import * as r from "../../api.ts";
import { arg, NULL, RError, type RValue } from "../../api.ts";
import { setSlot, slotOf, storedSlot } from "../../eval/slots.ts";
import { classFor, classNameOf, classOfValue, isInstance, type S4Class } from "./class_graph.ts";
import { blamed, builtin, callMethods, markInstance, shallowCopy } from "./metadata.ts";

const KEPT_IN_DATA_PART: Record<string, string[]> = {
  matrix: ["dim", "dimnames"],
  array: ["dim", "dimnames"],
  function: ["srcref"],
};

export function dataPartOf(object: RValue): RValue | null {
  if (!r.isObject(object)) return object.type === "S4" ? null : object;
  const known = classOfValue(object), dataClass = known?.slots.get(".Data");
  if (object.type === "S4") return storedSlot(object, ".xData");
  if (object.type === "environment" || object.type === "externalptr") return object;
  if (dataClass === undefined && known !== undefined && !known.slots.has(".S3Class") && !known.isVirtual) return null;
  const data = r.clone(object), kept = KEPT_IN_DATA_PART[dataClass ?? ""] ?? [];
  data.attrs = null;
  if (dataClass !== undefined && dataClass !== "vector" && classFor(r.string(dataClass))?.isBasicType !== true) {
    for (const [name, value] of r.attributeEntries(object)) {
      if (name !== "class" && !known!.slots.has(name)) r.setAttr(data, name, value);
    }
  }
  for (const name of kept) r.setAttr(data, name, r.getAttr(object, name));
  return data;
}

function requireDataPart(object: RValue): RValue {
  const data = dataPartOf(object);
  if (data !== null) return data;
  const message = `Data part is undefined for general S4 objects`;
  throw new RError(
    object.type === "S4" ? message : `cannot get a data part from an object of class “${classNameOf(object)}”`,
    blamed("getDataPart", "object"),
  );
}

/** A slot that is not simply an attribute, or the error for one that does not exist. */
export function computedSlot(object: RValue, name: string): RValue {
  if (name === ".Data") return requireDataPart(object);
  if (name === ".S3Class") return r.characterVector([...r.classOf(object)]);
  if (name === "row.names" && storedSlot(object, name) !== null) return r.callNamed("attr", [object, r.string(name)]);
  if (name === "names" && object.type === "list") return r.allocCharacter(object.length);
  if (!r.isObject(object)) {
    throw new RError(`cannot get a slot ("${name}") from an object of type "${classNameOf(object)}"`);
  }
  throw new RError(`no slot of name "${name}" for this object of class "${classNameOf(object)}"`);
}

function checkAssignment(object: RValue, name: string, value: RValue, how: "@" | "slot"): void {
  const slotClass = classOfValue(object)?.slots.get(name);
  if (slotClass !== undefined && isInstance(value, slotClass)) return;
  const className = classNameOf(object);
  const details = how === "slot" ? blamed("checkSlotAssignment", "object", "name", "value") : {
    call: r.makeCall(
      r.namespaceOf("methods").get("checkAtAssignment")!,
      [className, name, classNameOf(value)].map(r.string),
    ),
  };
  if (slotClass === undefined) throw new RError(`‘${name}’ is not a slot in class “${className}”`, details);
  throw new RError(
    `assignment of an object of class “${classNameOf(value)}” is not valid for ${
      how === "@" ? "@" : "slot "
    }‘${name}’ ` +
      `in an object of class “${className}”; is(value, "${slotClass}") is not TRUE`,
    details,
  );
}

/** The value as a slot of that class holds it: coerced, if its class extends the slot's only through `setIs`. */
export function slotValue(value: RValue, slotClass: string): RValue {
  if (slotClass === "ANY" || !r.isObject(value) || !classOfValue(value)?.paths.get(slotClass)?.isExplicit) return value;
  return callMethods(".coerceUp", value, r.string(slotClass), r.FALSE);
}

/** Changes `object` itself if nothing holds it. */
export function assignSlot(object: RValue, name: string, value: RValue, check: "@" | "slot" | null): RValue {
  if (name === ".Data") return callMethods("setDataPart", object, value, r.bool(check !== null));
  if (check !== null) checkAssignment(object, name, value, check);
  if (object === NULL) throw new RError("attempt to set slot on invalid NULL object");
  return setSlot(object === value ? shallowCopy(object) : r.unshared(object), name, value);
}

export function slotNamesOf(object: RValue): readonly string[] | null {
  const known = classOfValue(object);
  return known?.isDefined ? [...known.slots.keys()] : null;
}

/** An instance of a non-virtual superclass, with the slots that `object` has for it. */
export function asSuperclass(object: RValue, superclass: S4Class): RValue {
  const { slots } = superclass;
  const hasData = object.type !== "S4" && (slots.has(".Data") || slots.has(".S3Class"));
  const part = hasData ? shallowCopy(object) : new r.S4Object();
  if (hasData) {
    const extra = [...classOfValue(object)?.slots.keys() ?? []].filter((name) => !slots.has(name));
    part.attrs = r.attributesWithout(part.attrs, ...extra);
  } else for (const name of slots.keys()) r.setAttr(part, name, r.getAttr(object, name));
  return markInstance(part, r.getAttr(superclass.stored, "className"));
}

const SLOT_NAME = arg.custom((name) => {
  if (name.type === "symbol") return name.name;
  if (name.type === "character" && name.length === 1) return r.stringAt(name, 0) ?? "NA";
  throw new RError("invalid type or length for slot name");
});

builtin("slot", "object, name", [arg.value, SLOT_NAME], slotOf);

builtin(
  "slot<-",
  "object, name, check = TRUE, value",
  [arg.value, SLOT_NAME, arg.flag, arg.value],
  (x, name, check, value) => {
    return assignSlot(x, name, value, check ? "slot" : null);
  },
);

builtin(".hasSlot", "object, name", [arg.value, SLOT_NAME], (object, name) => {
  return r.bool(name === ".Data" ? object.type !== "S4" : storedSlot(object, name) !== null);
});

builtin("getDataPart", "object, NULL.for.none = FALSE", [arg.value, arg.flag], (object, allowsNone) => {
  return allowsNone ? dataPartOf(object) ?? NULL : requireDataPart(object);
});

builtin(".asSuperclass", "object, Class", [arg.value, arg.value], (x, name) => asSuperclass(x, classFor(name)!));

/** A copy of `object`, or a bare S4 object for `NULL`, with unchecked slots from a named list. */
builtin(".setSlots", "object, slots", [arg.value, arg.value], (object, slots) => {
  const result = object === NULL ? new r.S4Object() : shallowCopy(object);
  r.getNameStrings(slots)?.forEach((name, i) => setSlot(result, name!, (slots as r.List).data[i]));
  return result;
});
