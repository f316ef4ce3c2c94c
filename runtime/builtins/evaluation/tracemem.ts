/** `tracemem`: reporting each copy of a value. */
import * as v from "../../api.ts";
import { arg, builtin, primitive, RError, type RValue, TRACED } from "../../api.ts";
import { activeFrames } from "../../eval/stack.ts";

let isTracing = true;

function report(from: string, to: RValue): void {
  if (!isTracing) return;
  const names = activeFrames().map(({ call: { fn } }) => `${fn.type === "symbol" ? fn.name : "<Anonymous>"} `);
  v.writeOutput(`tracemem[${from} -> ${v.addressOf(to)}]: ${names.join("")}\n`);
}

v.setTracedCopyReporter((original, copy) => report(v.addressOf(original), copy));

function traceable(x: RValue): RValue {
  if (v.isFunction(x)) throw new RError("'tracemem' must not be used on functions");
  return x;
}

primitive("tracemem", "x", [arg.custom(traceable)], (x) => {
  if (x === v.NULL) throw new RError("cannot trace NULL");
  if (x.type === "environment") throw new RError("'tracemem' is not useful for promise and environment objects");
  if (x.type === "externalptr" || x.type === "weakref") {
    throw new RError("'tracemem' is not useful for weak reference or external pointer objects");
  }
  // Marking a constant would mark every use of it.
  if (!(x.flags & v.CONSTANT)) x.flags |= TRACED;
  return v.string(`<${v.addressOf(x)}>`);
});

primitive("untracemem", "x", [arg.custom(traceable)], (x) => {
  x.flags &= ~TRACED;
  return v.NULL;
}, { visibility: "invisible" });

primitive("retracemem", "x, previous = NULL", [arg.custom(traceable), arg.orNull(arg.string)], (x, previous) => {
  const result = x.flags & TRACED ? v.string(`<${v.addressOf(x)}>`) : v.NULL;
  if (previous !== null && !(x.flags & v.CONSTANT)) {
    x.flags |= TRACED;
    report(previous, x);
  }
  v.setVisible(result !== v.NULL);
  return result;
}, { visibility: "own" });

builtin("tracingState", "on = NULL", [arg.orNull(arg.flag)], (on) => {
  const was = isTracing;
  isTracing = on ?? was;
  return v.bool(was);
});
