/** A function that has been called in full, as by `sapply`, may still do its work in its frameless form. */
import { contextFor } from "../../eval/build.ts";
import type { Scope } from "../../eval/scope.ts";
import { state } from "../../eval/stack.ts";
import * as v from "../../values/mod.ts";
import { Direct } from "../scalar/direct.ts";
import { symbolsIn } from "../scalar/formals.ts";
import { framelessFor } from "../scalar/frameless.ts";
import { callFrameless } from "../scalar/frameless_calls.ts";
import { ScalarCode } from "../scalar/scalars.ts";
import { attempt, type Unit } from "../unit.ts";

/** Code for the start of the function that is running, which returns its value if it can. Only loops gain from it. */
export function framelessEntry(scope: Scope, unit: Unit): string {
  const { fn, written } = state.frame, direct = new Direct(unit, scope);
  const hasLoop = symbolsIn(scope.definition.body).some(({ name }) => /^(for|while|repeat)$/.test(name));
  if (!hasLoop || unit.isTraced || direct.marksStatements || fn?.type !== "closure" || fn.cache !== scope) return "";
  const code = new ScalarCode(direct, "{ state.frame = frame; break entry; }");
  const result = attempt(() => {
    const node = contextFor(scope).ordinaryCall(new v.Call(fn, scope.signature.names.map(v.symbol)));
    const callee = framelessFor(fn, written);
    const enclosure = () => {
      const env = code.copied(unit.js`${callee}.enclosureOf(frame.fn)`);
      code.failIf(`${env} === null`);
      // A profile adds a frame of its own for a frameless function.
      code.add("state.frame = frame.parent;");
      return env;
    };
    return callFrameless(node, code, { depth: "frame.depth", hasResult: true, callee, enclosure });
  });
  return result === null ? "" : `entry: {
    ${code.finish()}
    state.frame = frame;
    state.visible = true;
    return box(${result.tag}, ${result.number});
  }`;
}
