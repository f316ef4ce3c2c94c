/** `memory.profile()`: the number of values of each type that are reachable from the search path and namespaces. */
import * as r from "../../api.ts";
import { namespaceRegistry } from "../../eval/library.ts";
import { forEachReference } from "../../values/object_graph.ts";

const TYPE_NAMES = "NULL symbol pairlist closure environment promise language special builtin char logical integer " +
  "double complex character ... any list expression bytecode externalptr weakref raw S4";

r.builtin("memory.profile", "", [], () => {
  const counts = new Map(TYPE_NAMES.split(" ").map((type) => [type, 0]));
  const reachable = new Set<object>([r.NULL, r.globalEnv, namespaceRegistry]);
  for (const object of reachable) {
    const { type = "" } = object as { type?: string };
    if (counts.has(type)) counts.set(type, counts.get(type)! + 1);
    forEachReference(object, (target) => reachable.add(target));
  }
  counts.set("symbol", r.symbolTable.size);
  return r.withNames(r.integerVector([...counts.values()]), [...counts.keys()]);
});
