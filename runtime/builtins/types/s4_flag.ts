/** The flag that marks an object as S4. */
import * as r from "../../api.ts";
import { arg, bool, builtin, isS4, NULL, primitive, RError, type RValue } from "../../api.ts";

primitive("isS4", "object", [arg.value], (x) => bool(isS4(x)));

/** With `complete`, an object that stops being S4 takes its S3 class, if it has one, in place of its own. */
function withS4Flag(x: RValue, flag: boolean, complete: number): RValue {
  if (isS4(x) === flag) return x;
  if (x.type === "symbol" || x.type === "NULL") throw new RError(`cannot set the S4 flag of a '${x.type}' object`);
  if (x.type === "environment" || x.type === "externalptr") return r.setS4(x, flag);
  if (flag || complete === 0) return r.setS4(r.clone(x), flag);
  const s3Class = r.getAttr(x, ".S3Class");
  if (x.type === "S4" && s3Class === NULL) {
    const data = r.getAttr(x, ".xData");
    if (data !== NULL || complete !== 1) return data === NULL ? x : data;
    throw new RError(`object of class "${r.classOf(x)[0]}" does not correspond to a valid S3 object`);
  }
  return r.setS4(r.setAttr(r.setAttr(r.clone(x), "class", s3Class), ".S3Class", NULL), false);
}

const FORMALS = "object, flag = TRUE, complete = TRUE";

builtin("asS4", FORMALS, [arg.value, arg.flag, arg.int], withS4Flag);

builtin("asS3", FORMALS, [arg.value, arg.flag, arg.int], (x, flag, complete) => withS4Flag(x, !flag, complete));
