/** What the compiler package needs of rinst's own compiler. */
import * as v from "../../api.ts";
import { arg } from "../../api.ts";
import { currentTier, hurry, selectTier } from "../../compile/mod.ts";
import { scopeOf } from "../../eval/scope.ts";

const builtin = v.builtinsOf("compiler");
let level = 3;

builtin("enableJIT", "level", [arg.int], (requested) => {
  const tier = currentTier(), previous = level;
  if (requested >= 0 && Deno.env.get("RINST_JIT") !== "off") {
    selectTier(requested === 0 ? "off" : tier === "off" ? "on" : tier);
  }
  if (requested >= 0) level = requested;
  return v.integer(previous);
});

builtin("compileSoon", "f", [arg.value], (fn) => {
  if (fn.type === "closure") hurry(scopeOf(fn));
  return fn;
});
