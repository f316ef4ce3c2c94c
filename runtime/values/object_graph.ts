/** The references among the objects that make up R's values, for code that traverses or copies a graph of them. */
import { Attributes } from "./attributes.ts";
import { ActiveBinding, Cell, Dots, RPromise } from "./binding.ts";
import { Environment } from "./environment.ts";
import { Closure } from "./function.ts";
import { Call } from "./language.ts";
import { NativeLink } from "./native_link.ts";
import { ExternalPointer, S4Object } from "./opaque.ts";
import { NULL, Vector } from "./vector.ts";

type Fields = Record<string, unknown>;

/** By `type`: the fields that may refer to another object. Arrays and maps are objects of the graph too. */
const REFERENCE_FIELDS: Record<string, readonly string[]> = {
  environment: ["attrs", "link", "parent", "slots", "table"],
  closure: ["attrs", "link", "env"],
  language: ["attrs", "link", "fn", "args"],
  list: ["attrs", "first", "store"],
  expression: ["attrs", "first", "store"],
  pairlist: ["attrs", "first", "store"],
  promise: ["link", "env", "value"],
  "...": ["link", "items"],
  cell: ["value"],
  active: ["fn"],
  externalptr: ["attrs", "link", "tag", "protectedValue"],
  link: ["value", "attrs", "successors"],
};
const ATTRIBUTE_FIELDS = ["value", "earlier", "names", "classes"];
const ATOMIC_FIELDS = ["attrs", "first"], S4_FIELDS = ["attrs", "link"];

function getReferenceFields(object: object): readonly string[] {
  if (object instanceof Attributes) return ATTRIBUTE_FIELDS;
  if (object instanceof S4Object) return S4_FIELDS;
  const fields = REFERENCE_FIELDS[(object as { type: string }).type];
  return fields ?? (object instanceof Vector && object.attrs !== null ? ATOMIC_FIELDS : []);
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function forEachReference(object: object, visit: (target: object) => void): void {
  if (object instanceof Array || object instanceof Map) {
    for (const target of object.values()) if (isObject(target)) visit(target);
    return;
  }
  for (const field of getReferenceFields(object)) {
    const target = (object as Fields)[field];
    if (isObject(target)) visit(target);
  }
}

/** Redirects each reference of `object` whose target is a key of `replacements`. */
export function replaceReferences(object: object, replacements: ReadonlyMap<unknown, object>): void {
  if (object instanceof Map) {
    for (const [key, target] of object) object.set(key, replacements.get(target) ?? target);
    return;
  }
  for (const field of object instanceof Array ? object.keys() : getReferenceFields(object)) {
    const replacement = replacements.get((object as Fields)[field]);
    if (replacement !== undefined) (object as Fields)[field] = replacement;
  }
}

/** Goes through the constructor, so that V8 gives the instance the hidden class of all others. */
function createInstanceLike(object: object): object {
  if (object instanceof Vector) return new Vector(object.type, 0, null, 0);
  if (object instanceof Attributes) return new Attributes("", NULL, null);
  if (object instanceof Environment) return new Environment(null, null, []);
  if (object instanceof Cell) return new Cell(NULL);
  if (object instanceof Closure) return new Closure(object.definition, object.env);
  if (object instanceof RPromise) return new RPromise(object.code, null, null);
  if (object instanceof Call) return new Call(NULL, []);
  if (object instanceof Dots) return new Dots([], null);
  if (object instanceof NativeLink) return new NativeLink(0, NULL);
  if (object instanceof ExternalPointer) return new ExternalPointer(0n, NULL, NULL);
  return object instanceof ActiveBinding ? new ActiveBinding(object.fn, object.read, object.write) : new S4Object();
}

/** A copy of `object` alone, with the same reference count and the same references. */
export function copyGraphObject(object: object): object {
  if (object instanceof Array) return object.slice();
  if (object instanceof Map) return new Map(object);
  const copy = Object.assign(createInstanceLike(object), object);
  if (copy instanceof Call) copy.cache = null;
  return copy;
}
