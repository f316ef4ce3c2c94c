/** `NextMethod` and the questions of inheritance. */
import * as v from "../../api.ts";
import { arg, builtin, dispatchClassOf, NULL, primitive, RError } from "../../api.ts";
import { isEvalFrame } from "../../eval/closures.ts";
import { nextMethod } from "../../eval/dispatch.ts";
import { s4Hooks } from "../../eval/methods.ts";
import { frameOf, TOP_LEVEL } from "../../eval/stack.ts";

builtin(
  "NextMethod",
  "generic = NULL, object = NULL, ...",
  // The object is always the method's first argument; GNU R does not evaluate this one either.
  [arg.value, arg.lazy, arg.lazyDots, arg.callerEnv],
  (generic, _object, dots, caller) => {
    let frame = frameOf(caller);
    while (isEvalFrame(frame)) frame = frameOf(caller, frame.parent!);
    if (frame === TOP_LEVEL) throw new RError("NextMethod called from outside a method dispatch");
    if (frame.extras?.dispatch) return nextMethod(frame, null, dots);
    if (generic !== NULL && (generic.type !== "character" || generic.length !== 1)) {
      throw new RError("invalid generic argument to 'NextMethod'");
    }
    return nextMethod(frame, generic === NULL ? null : v.firstString(generic), dots);
  },
  { visibility: "own" },
);

primitive(".class2", "x", [arg.value], (x) => v.characterVector(dispatchClassOf(x).slice()));

builtin("inherits", "x, what, which = FALSE", [arg.value, arg.value, arg.value], (x, what, which) => {
  if (v.isObject(what) && what.type !== "character") what = v.callNamed("nameOfClass", [what]);
  if (what.type !== "character") {
    throw new RError("'what' must be a character vector or an object with a nameOfClass() method");
  }
  if (which.type !== "logical" || which.length !== 1) throw new RError("'which' must be a length 1 logical vector");
  const classes: readonly v.RString[] = (v.isS4(x) ? s4Hooks.inheritance(x) : null) ?? v.classOf(x);
  if (v.numberAt(which, 0) !== 0) return v.integerVector(v.getStrings(what).map((name) => classes.indexOf(name) + 1));
  for (let i = 0; i < what.length; i++) if (classes.includes(v.stringAt(what, i))) return v.TRUE;
  return v.FALSE;
});
