/**
 * An R finalizer receives its object, but V8 reports an object as dead only once it is gone. So before a collection
 * every object from which a finalizable one can be reached is copied, and held weakly. Where the original is gone
 * afterwards, its copy takes over. Nothing can tell the two apart, because nothing refers to the original any more.
 */
import * as v from "../values/mod.ts";
import { copyGraphObject, forEachReference, replaceReferences } from "../values/object_graph.ts";
import { LazyTable } from "./lazy_table.ts";

/** An array whose first element is a weak key. The key keeps the array alive, and through it the other elements. */
export type Ephemeron = [key: v.RValue, ...dependents: v.RValue[]];

export interface Backup {
  readonly original: WeakRef<object>;
  readonly copy: object;
}

/** The traversal stops at these, or it would visit every package. They count as reachable. */
export function isPermanent(object: object): boolean {
  if (!(object instanceof v.Environment)) return false;
  return object === v.emptyEnv || object.table instanceof LazyTable || v.isTopLevel(object);
}

/** The objects that the keys reach and that reach a key. */
function findObjectsOnCycles(ephemerons: readonly Ephemeron[], byKey: WeakMap<object, Ephemeron[]>): Set<object> {
  const keys = new Set<object>(ephemerons.map(([key]) => key));
  const referrers = new Map<object, object[]>([...keys].map((key) => [key, []]));
  for (const source of referrers.keys()) {
    const addEdge = (target: object) => {
      const known = referrers.get(target);
      if (known !== undefined) known.push(source);
      else if (!isLeaf(target) && !isPermanent(target)) referrers.set(target, [source]);
    };
    forEachReference(source, addEdge);
    if (keys.has(source)) byKey.get(source)!.forEach(addEdge);
  }
  for (const object of keys) for (const referrer of referrers.get(object)!) keys.add(referrer);
  referrers.clear();
  return keys;
}

function isLeaf(object: object): boolean {
  return object instanceof v.RSymbol ||
    (object instanceof v.Vector && object.attrs === null && !v.isListLike(object as v.RValue));
}

export class Snapshot {
  readonly #backups: Backup[] = [];
  readonly #ephemeronCopies: object[];
  /** Makes each key keep its ephemerons alive. */
  readonly #ephemeronsByKey = new WeakMap<object, Ephemeron[]>();

  /**
   * Empties `ephemerons`, and keeps no strong reference to any of them. Every temporary collection is emptied too,
   * because code that V8 has optimised in mid-loop can hold it as a constant.
   */
  constructor(ephemerons: Ephemeron[]) {
    for (const ephemeron of ephemerons) {
      const known = this.#ephemeronsByKey.get(ephemeron[0]);
      if (known === undefined) this.#ephemeronsByKey.set(ephemeron[0], [ephemeron]);
      else known.push(ephemeron);
    }
    const copies = new Map<object, object>(), originals = findObjectsOnCycles(ephemerons, this.#ephemeronsByKey);
    for (const original of originals) {
      const copy = copyGraphObject(original);
      v.copyAddress(original, copy);
      copies.set(original, copy);
      this.#backups.push({ original: new WeakRef(original), copy });
    }
    for (const copy of copies.values()) replaceReferences(copy, copies);
    this.#ephemeronCopies = ephemerons.map((ephemeron) => copies.get(ephemeron)!);
    originals.clear();
    copies.clear();
    ephemerons.length = 0;
  }

  /** After the collection: the ephemerons in their order, and the copies that stand for dead objects. */
  restore(): { ephemerons: Ephemeron[]; resurrected: Set<object> } {
    const survivors = new Map<object, object>(), resurrected = new Set<object>();
    for (const { original, copy } of this.#backups) {
      const survivor = original.deref();
      if (survivor === undefined) resurrected.add(copy);
      else survivors.set(copy, survivor);
    }
    for (const copy of resurrected) replaceReferences(copy, survivors);
    return { ephemerons: this.#ephemeronCopies.map((copy) => (survivors.get(copy) ?? copy) as Ephemeron), resurrected };
  }
}
