/** `bquote`: quoting with holes. */
import * as v from "../../api.ts";
import { arg, builtin, isCallTo, RError, type RValue } from "../../api.ts";

class Template {
  constructor(private readonly where: v.Environment, private readonly splice: boolean) {}

  fill(x: RValue): RValue {
    if (x.type === "pairlist") return v.pairlist(x.data.map((element) => this.fill(element)), v.namesOf(x));
    if (x.type !== "language") return x;
    if (isCallTo(x, ".")) return this.valueOf(x);
    if (this.isSplice(x)) throw new RError("can only splice inside a call", { call: v.NULL });
    return this.fillCall(x);
  }

  private isSplice(x: RValue): boolean {
    return this.splice && isCallTo(x, "..");
  }

  private valueOf(hole: v.Call): RValue {
    if (hole.args.length === 0) throw new RError("subscript out of bounds");
    return v.evaluate(hole.args[0], this.where);
  }

  private fillCall(call: v.Call): v.Call {
    const parts: RValue[] = [], names: string[] = [];
    v.elementsOf(call).forEach((part, i) => {
      if (!this.isSplice(part)) {
        parts.push(this.fill(part));
        names.push(call.names?.[i - 1] ?? "");
        return;
      }
      const spliced = this.valueOf(part as v.Call);
      if (!v.isVector(spliced) && spliced !== v.NULL) throw new RError("can only splice vectors");
      v.elementsOf(spliced).forEach((element, j) => {
        parts.push(element);
        names.push(v.getNameAt(spliced, j) ?? "");
      });
    });
    if (parts.length === 0) throw new RError("invalid length 0 argument");
    return v.makeCall(parts[0], parts.slice(1), names.slice(1));
  }
}

builtin(
  "bquote",
  "expr, where = parent.frame(), splice = FALSE",
  [arg.lazy, arg.optional(arg.value), arg.flag, arg.callerEnv],
  (expr, where, splice, caller) => {
    const scope = where === undefined || where.type === "environment"
      ? where ?? caller
      : v.isListLike(where)
      ? v.callNamed("list2env", [v.asList(where), caller], ["", "parent"])
      : v.callNamed("as.environment", [where]);
    return new Template(scope as v.Environment, splice).fill(v.expressionOf(expr));
  },
);
