/** What the R half of the package asks of the method tables. */
import * as r from "../../api.ts";
import { arg, NULL, RError } from "../../api.ts";
import { changes } from "./class_graph.ts";
import { builtin, listOfEntries, stringsOf } from "./metadata.ts";
import { keyOf, type Selection, storedTables, tableNamed, tableOf, tables } from "./method_tables.ts";

const TABLE = arg.custom((generic) => {
  if (generic.type === "closure" && r.getAttr(generic, "signature") !== NULL) return tableOf(generic);
  throw new RError("expected a generic function");
});
const CLASSES = arg.custom(stringsOf);

function described({ table, target, entry, rivals }: Selection): r.RValue {
  return entry === null ? NULL : r.namedList({
    method: entry.method,
    target: r.characterVector(table.padded(target)),
    defined: r.characterVector(table.padded(entry.classes)),
    rivals: r.characterVector(rivals.map(({ classes }) => table.padded(classes).join("#"))),
  });
}

builtin(".knownGeneric", 'name, package = ""', [arg.string, arg.string], (name, packageName) => {
  const table = tableNamed(name, packageName);
  if (table !== undefined) return table.generic;
  for (const [key, sources] of storedTables) {
    if (packageName === "" ? !key.startsWith(`${name}:`) : key !== `${name}:${packageName}`) continue;
    const generic = sources.map(({ env }) => env.lookup(name)).find((found) => found && keyOf(found) === key);
    if (generic !== undefined) return generic;
  }
  return NULL;
});

/** As `name:package`. */
builtin(".knownGenerics", "", [], () => {
  const waiting = [...storedTables].filter(([, sources]) => sources.length > 0).map(([key]) => key);
  const used = [...tables.values()].filter((table) =>
    table.defaultMethod?.type === "closure" || table.defaultMethod === null || table.methods.size > 1
  );
  return r.characterVector([...new Set([...used.map(({ key }) => key), ...waiting])]);
});

builtin(".registerGeneric", "generic", [TABLE], ({ generic }) => generic);

builtin(".forgetGeneric", "generic", [arg.value], (generic) => {
  storedTables.delete(keyOf(generic));
  changes.count++;
  return r.bool(tables.delete(keyOf(generic)));
});

builtin(".addMethod", "generic, classes, method", [TABLE, CLASSES, arg.fn], (table, classes, method) => {
  // Stored methods go in first, so that this one replaces theirs.
  table.cache();
  table.add(classes, method);
  return NULL;
});

builtin(".dropMethod", "generic, classes", [TABLE, CLASSES], (table, classes) => r.bool(table.drop(classes)));

builtin(".adoptMethods", "env, names", [arg.env, CLASSES], (env, names) => {
  for (const name of names) {
    const key = name.slice(".__T__".length);
    storedTables.set(key, [...storedTables.get(key) ?? [], { env: r.retain(env), name }]);
  }
  changes.count++;
  return NULL;
});

builtin(".abandonMethods", "env, names", [arg.env, CLASSES], (env, names) => {
  for (const name of names) {
    const key = name.slice(".__T__".length), waiting = storedTables.get(key) ?? [], table = tables.get(key);
    storedTables.set(key, waiting.filter((source) => source.env !== env));
    const stored = table === undefined || waiting.some((source) => source.env === env) ? NULL : env.get(name)!;
    if (stored.type !== "environment") continue;
    for (const label of stored.names()) table!.drop(label.split("#"));
    if (table!.defaultMethod !== null && !table!.methods.has("")) table!.add([], table!.defaultMethod);
  }
  return NULL;
});

builtin(".signatureLength", "generic", [TABLE], (table) => (table.cache(), r.integer(table.activeLength)));

builtin(".definedMethods", "generic", [TABLE], (table) => {
  table.cache();
  return listOfEntries(
    [...table.methods.values()].map(({ classes, method }) => [table.padded(classes).join("#"), method]),
  );
});

builtin(".inheritedMethods", "generic", [TABLE], (table) => {
  return listOfEntries(
    [...table.inherited.values()].map((used) => [table.padded(used.target).join("#"), described(used)]),
  );
});

builtin(
  ".selectedMethod",
  "generic, classes, inherits = TRUE, remember = FALSE, after = NULL",
  [TABLE, CLASSES, arg.integers, arg.flag, arg.orNull(arg.fn)],
  (table, classes, inherits, remembers, after) => {
    table.cache();
    const keys = table.isOnDots ? classes : table.padded(classes);
    if (remembers) return described(table.select(keys));
    const flags = keys.map((_, i) => inherits.data[i % inherits.length] !== 0);
    // `as` asks on every call. No class has a name with a NUL, so these choices meet no others in the cache.
    const node = keys.reduce((above, key) => above.child(key), table.cache().child(`\0${flags}`));
    const selection = node.selection ??= table.search(keys, [], flags);
    return described(after === null || selection.entry === null ? selection : selection.next);
  },
);
