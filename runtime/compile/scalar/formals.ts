/** What the text of a function says about its formals and about the variables outside that it changes. */
import type { Scope } from "../../eval/scope.ts";
import * as v from "../../values/mod.ts";
import type { Call, RSymbol, RValue } from "../../values/mod.ts";
import { MEASURES } from "./intrinsics.ts";

function callsIn(expr: RValue): Call[] {
  return expr.type === "language" ? [expr, ...expr.args.flatMap(callsIn)] : [];
}

export function symbolsIn(expr: RValue): RSymbol[] {
  return expr.type === "symbol" ? [expr] : expr.type === "language" ? [expr.fn, ...expr.args].flatMap(symbolsIn) : [];
}

/** The names that are used as whole vectors. */
export function vectorNames(body: RValue): Set<string> {
  const takers = ["[", "[[", "$", ...MEASURES];
  return new Set(
    callsIn(body).flatMap(({ fn, args }) => {
      const taken = fn.type !== "symbol" ? null : fn.name === "for" ? args[1] : takers.includes(fn.name) && args[0];
      return taken && taken.type === "symbol" ? taken.name : [];
    }),
  );
}

/** The variables that `<<-` assigns: whole, and in part. */
export function outerTargets(body: RValue): { whole: RSymbol[]; inPart: RSymbol[] } {
  const targets = callsIn(body).flatMap((call) => v.isCallTo(call, "<<-") ? call.args.slice(0, 1) : []);
  return {
    whole: targets.filter((target) => target.type === "symbol"),
    inPart: targets.flatMap((target) => target.type === "language" ? symbolsIn(target.args[0] ?? v.NULL) : []),
  };
}

/** The formals that are never evaluated, as they are only handed from one level of a recursion to the next. */
export function idleFormals({ signature, definition }: Scope, isSelf: (call: Call) => boolean): Set<string> {
  const idle = new Set(signature.names);
  const read = (expr: RValue): RSymbol[] => {
    if (expr.type !== "language") return symbolsIn(expr);
    const targets = isSelf(expr) ? signature.planFor(expr.args.length, expr.names).targets : [];
    const isPassed = (argument: RValue, i: number) =>
      argument.type === "symbol" && idle.has(signature.names[targets[i]]);
    return [expr.fn, ...expr.args.filter((argument, i) => !isPassed(argument, i))].flatMap(read);
  };
  for (let before = -1; before !== idle.size;) {
    before = idle.size;
    for (const { name } of [definition.body, ...signature.defaults].flatMap(read)) idle.delete(name);
  }
  return idle;
}
