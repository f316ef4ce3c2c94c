/** `Reduce`. */
import * as r from "../../api.ts";
import { arg, builtin, type RValue } from "../../api.ts";
import { codeFor, Elements, indexCall, iterable } from "./callee.ts";
import { joinEqualParts } from "./simplify.ts";

function makeShapes() {
  const total = codeFor(r.symbol("init")), element = codeFor(indexCall("[[", "x", r.symbol("i")));
  const call = (...args: RValue[]) => r.retain(new r.Call(r.symbol("f"), args));
  return { total, element, fromLeft: call(total.expr, element.expr), fromRight: call(element.expr, total.expr) };
}

let shapes: ReturnType<typeof makeShapes> | undefined;

function simplifyTotals(totals: r.List): RValue {
  if (!totals.data.every((total) => new Elements(total).length === 1)) return totals;
  const plain = totals.data.every((total) => total.attrs === null) ? joinEqualParts(totals.data, 1) : null;
  return plain ?? r.callNamed("unlist", [totals, r.FALSE]);
}

builtin(
  "Reduce",
  "f, x, init, right = FALSE, accumulate = FALSE, simplify = TRUE",
  [arg.fn, arg.value, arg.optional(arg.value), arg.flag, arg.flag, arg.flag, arg.ownEnv],
  (fn, x, init, right, accumulate, simplifies, env) => {
    const elements = new Elements(iterable(x)), length = elements.length;
    if (init === undefined && length === 0) return r.NULL;
    const { total: totalCode, element: elementCode, fromLeft, fromRight } = shapes ??= makeShapes();
    const steps = init === undefined ? length - 1 : length;
    const totals = accumulate ? r.allocVector("list", steps + 1) : null;
    let total = init ?? elements.at(right ? length - 1 : 0);
    for (let step = 0;; step++) {
      if (totals !== null) r.setElement(totals, right ? steps - step : step, total);
      if (step === steps) return totals === null ? total : simplifies ? simplifyTotals(totals) : totals;
      const carried = r.forcedPromise(totalCode, total);
      const next = r.forcedPromise(elementCode, elements.at(right ? steps - 1 - step : length - steps + step));
      total = r.applyFunction(fn, right ? [next, carried] : [carried, next], null, right ? fromRight : fromLeft, env);
    }
  },
);
