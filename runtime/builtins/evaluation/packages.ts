/** `::` and `:::`, and the way in to rinst's own packages. */
import * as v from "../../api.ts";
import { arg, builtin, type Call, type Environment, RError, type RValue, special } from "../../api.ts";
import { nameIn } from "../../eval/control.ts";
import { attachBuiltin, builtinNamespace, gapsOf, namespaceRegistry } from "../../eval/library.ts";
import { arityError } from "../../eval/primitives.ts";
import { searchPath } from "../environments/coercion.ts";
import { orderedNames } from "../environments/order.ts";

builtin(".builtinNamespace", "name", [arg.string], (name) => builtinNamespace(name) ?? v.NULL);

builtin(".attachBuiltin", "name, pos = 2L", [arg.string, arg.int], (name, position) => {
  const path = searchPath();
  return attachBuiltin(name, path[Math.min(Math.max(position, 2), path.length) - 2]);
}, { visibility: "invisible" });

builtin(".unimplementedExports", "name", [arg.string], (name) => v.characterVector(gapsOf(name)));

function loadedNamespace(name: string): Environment {
  const loaded = namespaceRegistry.binding(name);
  if (loaded.type === "environment") return loaded;
  const load = v.baseEnv.get("loadNamespace") as v.RFunction;
  return v.callFunction(load, [v.string(name)], null, v.makeCall("loadNamespace", [v.symbol("x")])) as Environment;
}

function exportedValue(ns: Environment, name: string): RValue | undefined {
  if (ns === v.baseNamespace) return ns.get(name);
  const info = ns.get(".__NAMESPACE__.") as Environment, internal = (info.get("exports") as Environment).get(name);
  return internal === undefined ? (info.get("lazydata") as Environment).get(name) : ns.lookup(v.firstString(internal)!);
}

function accessor(operator: string, find: (ns: Environment, name: string, packageName: string) => RValue): void {
  special(operator, "pkg, name", (call: Call) => {
    if (call.args.length !== 2) throw arityError(operator, call.args.length, 2, call);
    const packageName = nameIn(call.args[0]), name = nameIn(call.args[1]);
    if (packageName === null) throw new RError("bad namespace name", { call });
    if (name === null) throw new RError("bad variable name", { call });
    const value = find(loadedNamespace(packageName), name, packageName);
    v.setVisible(true);
    return value;
  });
}

accessor("::", (ns, name, packageName) => {
  const value = exportedValue(ns, name);
  if (value !== undefined) return value;
  throw new RError(`'${name}' is not an exported object from 'namespace:${packageName}'`, { call: v.NULL });
});

accessor(":::", (ns, name) => {
  const value = ns.get(name);
  if (value === undefined) throw new RError(`object '${name}' not found`);
  return value;
});

builtin("isNamespaceLoaded", "name", [arg.value], (name) => {
  const text = name.type === "symbol" ? name.name : name.type === "character" ? v.firstString(name) : null;
  if (text === null) throw new RError("bad namespace name");
  return v.bool(namespaceRegistry.has(text));
});

let hasListedNamespaces = false;

builtin("loadedNamespaces", "", [], () => {
  // GNU R loads it at start-up; here that waits until it can be seen.
  if (!hasListedNamespaces) builtinNamespace("compiler");
  hasListedNamespaces = true;
  return v.characterVector(orderedNames(namespaceRegistry));
});
