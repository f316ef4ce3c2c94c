import type { RValue } from "../../../runtime/values/mod.ts";
import { nameOf, stringOf } from "../source/syntax.ts";

/** Calls whose arguments assign nothing in the calling function. */
const SEALED = new Set(["function", "~", "quote", "Quote", "expression", "bquote", "substitute"]);

/** The variables that some code assigns in its own frame. */
export function assignedNames(code: readonly RValue[]): Set<string> {
  const names = new Set<string>();
  const pending = [...code];
  for (let x = pending.pop(); x !== undefined; x = pending.pop()) {
    if (x.type !== "language") continue;
    const callee = x.fn.type === "symbol" ? x.fn.name : "";
    if (SEALED.has(callee) || callee === "local" && x.args.length === 1) continue;
    let name: string | undefined;
    if (callee === "<-" || callee === "=" || callee === "for") {
      let target: RValue | undefined = x.args[0];
      while (target?.type === "language") target = target.args[0];
      name = nameOf(target);
    } else if ((callee === "assign" || callee === "delayedAssign") && x.args.length === 2) name = stringOf(x.args[0]);
    if (name !== undefined) names.add(name);
    pending.push(x.fn);
    for (const argument of x.args) pending.push(argument);
  }
  return names;
}
