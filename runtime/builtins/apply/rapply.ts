/** `rapply`. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import { Callee, elementCall, namesValue } from "./callee.ts";

builtin(
  "rapply",
  'object, f, classes = "ANY", deflt = NULL, how = c("unlist", "replace", "list"), ...',
  [arg.value, arg.value, arg.character, arg.value, arg.choice("unlist", "replace", "list"), arg.lazyDots, arg.ownEnv],
  (object, fn, classes, fallback, how, dots, env) => {
    if (object.type !== "list" && object.type !== "expression") {
      throw new RError("'object' must be a list or expression");
    }
    if (!r.isFunction(fn)) throw r.invalidArgument("f");
    const callee = new Callee(fn, elementCall(fn, r.symbol("X")), dots, env);
    const requestedClasses = r.getStrings(classes), replacing = how === "replace";
    const visit = (x: RValue): RValue => {
      if (x.type === "NULL") return replacing ? x : r.list([]);
      if (x.type === "list" || x.type === "expression") {
        const copy = replacing ? r.clone(x) : r.withNames(r.allocVector("list", x.length), namesValue(x));
        x.data.forEach((element, i) => r.setElement(copy, i, visit(element)));
        return copy;
      }
      if (
        requestedClasses[0] !== "ANY" &&
        !(r.isObject(x) ? r.dispatchClassOf(x) : r.classOf(x)).some((name) => requestedClasses.includes(name))
      ) {
        return replacing ? x : fallback;
      }
      env.set("X", x);
      return callee.on(x);
    };
    const result = visit(object);
    return how === "unlist" ? r.callNamed("unlist", [result]) : result;
  },
);
