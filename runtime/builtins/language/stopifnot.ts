/** `stopifnot`. Wording the error is left to R, since only the checks that pass need to be fast. */
import * as v from "../../api.ts";
import { arg, builtin, MISSING_ARG, NULL, RError, type RValue } from "../../api.ts";
import { missingArgumentError } from "../../eval/lookup.ts";
import { parseExpression } from "../../syntax/mod.ts";

function isAllTrue(x: RValue): boolean {
  if (x === v.TRUE) return true;
  if (x.type !== "logical") return false;
  const { data } = x;
  for (let i = 0; i < data.length; i++) if (data[i] === 0 || data[i] === v.NA_INTEGER) return false;
  return true;
}

function fail(expr: RValue, value: RValue, label: string | undefined, frame: v.Environment): never {
  const message = label || v.firstString(v.callNamed(".describeFailedCheck", [v.list([expr, value])]));
  const call = v.evaluate(parseExpression("if (sys.parent() > 0L) sys.call(sys.parent())"), frame);
  throw new RError(message ?? "NA", { call });
}

function statementsOf(code: RValue): readonly RValue[] {
  if (code.type === "expression") return code.data;
  return v.isCallTo(code, "{") ? code.args : [code];
}

function chosenEnvironment(local: RValue, caller: v.Environment): v.Environment {
  if (local.type === "environment") return local;
  const flag = local.type === "logical" && local.length === 1 ? v.firstLogical(local) : v.NA_INTEGER;
  if (flag === v.NA_INTEGER) throw new RError("'local' must be TRUE, FALSE or an environment");
  return flag === 0 ? v.globalEnv : caller;
}

builtin(
  "stopifnot",
  "..., exprs, exprObject, local = TRUE",
  [arg.lazyDots, arg.lazy, arg.optional(arg.value), arg.value, arg.callerEnv, arg.ownEnv],
  ({ items, names }, exprs, exprObject, local, caller, frame) => {
    if (exprs === MISSING_ARG && exprObject === undefined) {
      for (let i = 0; i < items.length; i++) {
        if (items[i] === MISSING_ARG) throw missingArgumentError(`..${i + 1}`);
        const value = v.forceArgument(items[i]);
        if (!isAllTrue(value)) fail(v.expressionOf(items[i]), value, names?.[i], frame);
      }
      return NULL;
    }
    if (items.length > 0 || (exprs !== MISSING_ARG && exprObject !== undefined)) {
      throw new RError("Only one of 'exprs', 'exprObject' or expressions, not more");
    }
    const env = chosenEnvironment(local, caller);
    for (const statement of statementsOf(exprObject ?? v.expressionOf(exprs))) {
      const value = v.evaluate(statement, env);
      if (!isAllTrue(value)) fail(statement, value, undefined, frame);
    }
    return NULL;
  },
  { visibility: "invisible" },
);
