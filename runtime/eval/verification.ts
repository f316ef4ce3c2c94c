/** `RINST_VERIFY=1`: checks after each top-level expression that no value is held more often than its count says. */
import * as v from "../values/mod.ts";
import { forEachReference } from "../values/object_graph.ts";
import { isPermanent } from "./resurrection.ts";

/** The vectors and calls that `object` counts as references. R code may change only these in place. */
function getCountedValues(object: object): readonly v.Slot[] {
  if (object instanceof v.Environment) return object.slots;
  if (object instanceof v.Cell) return [object.value];
  if (object instanceof v.RPromise) return object.value === null ? [] : [object.value];
  if (object instanceof v.Dots) return object.items;
  return object instanceof v.Vector && v.isListLike(object as v.RValue) ? object.data : [];
}

/** Throws if a value that the global environment reaches could be changed in place while it is shared. */
export function verifyReferenceCounts(): void {
  const visited = new Set<object>([v.globalEnv.table!]), holderCounts = new Map<v.Slot, number>();
  for (const object of visited) {
    for (const held of getCountedValues(object)) {
      if (held instanceof v.Vector) holderCounts.set(held, (holderCounts.get(held) ?? 0) + 1);
    }
    forEachReference(object, (target) => isPermanent(target) || visited.add(target));
  }
  for (const [value, holderCount] of holderCounts) {
    if (value.refs >= Math.min(holderCount, 2)) continue;
    throw new Error(
      `a value of type '${value.type}' has ${holderCount} holders but a reference count of ${value.refs}`,
    );
  }
}
