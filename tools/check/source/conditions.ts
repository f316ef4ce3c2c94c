/** Decides, without running it, a condition on the platform or on R's version. */
import { isNumeric, type RValue } from "../../../runtime/values/mod.ts";
import { versionsCompare } from "../../package/description.ts";
import { calleeOf, codeText, stringOf } from "./syntax.ts";
import { R_VERSION } from "../../../runtime/version.ts";

const CONSTANTS: Record<string, string> = {
  ".Platform$OS.type": "unix",
  "tools:::.OStype()": "unix",
  'Sys.info()[["sysname"]]': "Linux",
  'Sys.info()["sysname"]': "Linux",
  "R.version$major": "4",
  "R.Version()$major": "4",
};

function textOf(x: RValue): string | undefined {
  if (x.type !== "language") return isNumeric(x) ? String(x.data[0]) : stringOf(x);
  const isVersion = /^(package_version|numeric_version|R_system_version)$/.test(calleeOf(x)) && x.args.length > 0;
  return isVersion ? stringOf(x.args[0]) : CONSTANTS[codeText(x)];
}

/** `undefined` if only running the code can tell. */
export function truthOf(condition: RValue): boolean | undefined {
  if (condition.type === "logical") return condition.data[0] === 1;
  if (condition.type !== "language" || condition.args.length === 0) return undefined;
  const operator = calleeOf(condition), [left, right] = condition.args;
  if (operator === "(" || operator === "isTRUE") return truthOf(left);
  if (operator === "!") return truthOf(left) === undefined ? undefined : !truthOf(left);
  if (right === undefined) return undefined;
  if (/^(&&?|\|\|?)$/.test(operator)) {
    const decisive = operator[0] === "|", sides = [truthOf(left), truthOf(right)];
    return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
  }
  const wanted = textOf(right);
  if (wanted === undefined) return undefined;
  if (calleeOf(left) === "getRversion") return versionsCompare(R_VERSION, operator, wanted);
  const actual = textOf(left);
  if (actual === undefined || !/^(==|!=|identical)$/.test(operator)) return undefined;
  return (actual === wanted) === (operator !== "!=");
}
