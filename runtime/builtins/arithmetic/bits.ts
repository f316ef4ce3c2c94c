/** `bitwAnd` and its kin. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import { Formula } from "./loops.ts";

const whole = (x: RValue): RValue => x.type === "double" ? r.asInteger(x) : x;

function run(name: string, formula: Formula, x: RValue, y: r.IntegerVector): RValue {
  if (x.type !== "integer") throw new RError(`unimplemented type '${x.type}' in '${name}'\n`);
  const result = r.allocInteger(x.length === 0 || y.length === 0 ? 0 : Math.max(x.length, y.length));
  formula.run(result.data, x, y);
  return result;
}

function declareConnective(name: string, symbol: string, combine: (a: number, b: number) => number): void {
  const formula = new Formula("stored", `out[i] = a === NA || b === NA ? NA : a ${symbol} b;`);
  builtin(name, "a, b", [arg.value, arg.value], (left, right) => {
    const a = whole(left), b = whole(right);
    if (a.type !== b.type) throw new RError("'a' and 'b' must have the same type");
    if (a.type === "integer" && a.length === 1 && r.lengthOf(b) === 1) {
      const x = r.numberAt(a, 0), y = r.numberAt(b as r.IntegerVector, 0);
      return r.integer(x === r.NA_INTEGER || y === r.NA_INTEGER ? r.NA_INTEGER : combine(x, y));
    }
    return run(name, formula, a, b as r.IntegerVector);
  });
}

function declareShift(name: string, symbol: string): void {
  const formula = new Formula("stored", `out[i] = a === NA || b < 0 || b > 31 ? NA : a ${symbol} b;`);
  builtin(name, "a, n", [arg.value, arg.integers], (a, n) => {
    const bits = whole(a);
    if (bits.type !== "integer") throw new RError("'a' and 'b' must have the same type");
    return run(name, formula, bits, n);
  });
}

declareConnective("bitwAnd", "&", (a, b) => a & b);
declareConnective("bitwOr", "|", (a, b) => a | b);
declareConnective("bitwXor", "^", (a, b) => a ^ b);
declareShift("bitwShiftL", "<<");
declareShift("bitwShiftR", ">>>");

const NOT = new Formula("stored", "out[i] = a === NA ? NA : ~a;");
builtin("bitwNot", "a", [arg.value], (a) => run("bitNot", NOT, whole(a), r.integer(0)));
