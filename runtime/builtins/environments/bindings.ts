/** Locked and active bindings. */
import * as r from "../../api.ts";
import { arg, builtin, type Environment, RError } from "../../api.ts";
import { environmentParam } from "./coercion.ts";

const INVISIBLE = { visibility: "invisible" } as const;
const environment = environmentParam("not an environment");
const variable = arg.custom((x) => {
  if (x.type === "symbol") return x.name;
  if (x.type === "character" && x.length > 0) return r.stringAt(x, 0) ?? "NA";
  throw new RError("not a symbol");
});

function cellOf(name: string, env: Environment): r.Cell {
  const cell = env.cell(name);
  if (cell === undefined) throw new RError(`no binding for "${name}"`);
  return cell;
}

builtin("lockEnvironment", "env, bindings = FALSE", [environment, arg.logical], (env, bindings) => {
  if (bindings !== 0) { for (const name of env.names()) env.cell(name)!.locked = true; }
  env.locked = true;
  return r.NULL;
}, INVISIBLE);

builtin("environmentIsLocked", "env", [environment], (env) => r.bool(env.locked));

for (const [name, locked] of [["lockBinding", true], ["unlockBinding", false]] as const) {
  builtin(name, "sym, env", [variable, environment], (sym, env) => {
    cellOf(sym, env).locked = locked;
    return r.NULL;
  }, INVISIBLE);
}

builtin("bindingIsLocked", "sym, env", [variable, environment], (sym, env) => r.bool(cellOf(sym, env).locked));

builtin("makeActiveBinding", "sym, fun, env", [variable, arg.value, environment], (sym, fun, env) => {
  if (!r.isFunction(fun)) throw new RError("not a function");
  const old = env.cell(sym);
  if (old !== undefined && old.value.type !== "active") throw new RError("symbol already has a regular binding");
  if (old?.locked) throw new RError("cannot change active binding if binding is locked");
  r.retain(fun);
  env.set(sym, r.createActiveBinding(fun));
  return r.NULL;
}, INVISIBLE);

builtin(
  "bindingIsActive",
  "sym, env",
  [variable, environment],
  (sym, env) => r.bool(cellOf(sym, env).value.type === "active"),
);

builtin("activeBindingFunction", "sym, env", [variable, environment], (sym, env) => {
  const { value } = cellOf(sym, env);
  if (value.type !== "active") throw new RError(`no active binding for "${sym}"`);
  return value.fn;
});
