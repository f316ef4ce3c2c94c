/** The checks and coercions of the options that the runtime itself relies on. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";

// deno-fmt-ignore
const MANDATORY = [
  "prompt", "continue", "expressions", "width", "deparse.cutoff", "digits", "echo", "verbose", "check.bounds",
  "keep.source", "keep.source.pkgs", "keep.parse.data.pkgs", "browserNLdisabled", "nwarnings", "OutDec",
  "CBoundsCheck", "matprod", "PCRE_study", "PCRE_use_JIT", "PCRE_limit_recursion", "rl_word_breaks", "warn",
  "max.print", "show.error.messages", "scipen",
];
const MATRIX_PRODUCTS = ["default", "internal", "blas", "default.simd"];

function parameter(name: string, value: RValue, least: number, most: number): RValue {
  const number = r.firstInteger(value);
  if (number < least || number > most) throw new RError(`invalid '${name}' parameter, allowed ${least}...${most}`);
  return r.integer(number);
}

function integerWithin(value: RValue, least: number, most = r.MAX_INTEGER): RValue | null {
  const number = r.firstInteger(value);
  return number < least || number > most ? null : r.integer(number);
}

function clampScipen(value: RValue): RValue {
  if (!r.isNumeric(value) || value.length !== 1) throw new RError("invalid 'scipen'");
  const requested = r.firstInteger(value),
    used = requested === r.NA_INTEGER ? 0 : Math.min(Math.max(requested, -9), 9999);
  if (used !== requested) r.warn(`invalid 'scipen' ${requested}, used ${used}`);
  return r.integer(used);
}

/** The value to store, or `null` if it will not do. */
function accepted(name: string, value: RValue): RValue | null {
  const single = r.lengthOf(value) === 1;
  switch (name) {
    case "width":
      return parameter(name, value, 10, 10000);
    case "digits":
      return parameter(name, value, 1, 22);
    case "expressions":
      return parameter(name, value, 25, 500000);
    case "scipen":
      return clampScipen(value);
    case "deparse.cutoff":
      return r.integer(r.firstInteger(value));
    case "warn":
      return single && r.isNumeric(value) ? integerWithin(value, -r.MAX_INTEGER) : null;
    case "max.print":
    case "nwarnings":
      return integerWithin(value, 1);
    case "warning.length":
      return integerWithin(value, 100, 8170) && value;
    case "showNCalls":
      return single ? integerWithin(value, 30, 500) : null;
    case "prompt":
    case "continue":
      return r.firstString(value) ? r.string(r.firstString(value)) : null;
    case "OutDec":
      if (value.type !== "character" || !single) return null;
      if ([...r.firstString(value) ?? "NA"].length !== 1) r.warn("'OutDec' must be a string of one character");
      return value;
    case "contrasts":
      return value.type === "character" && value.length === 2 ? value : null;
    case "matprod":
      return value.type === "character" && single && MATRIX_PRODUCTS.includes(r.firstString(value)!) ? value : null;
    case "error":
      return r.isFunction(value) ? r.makeCall(value, []) : accepted("warning.expression", value);
    case "warning.expression":
      return value.type === "language" || value.type === "expression" ? value : null;
    case "catch.script.errors":
    case "echo":
    case "keep.source":
    case "verbose":
    case "check.bounds":
    case "browserNLdisabled":
    case "CBoundsCheck":
    case "show.error.messages":
    case "showErrorCalls":
    case "showWarnCalls":
    case "warnPartialMatchArgs":
    case "warnPartialMatchAttr":
    case "warnPartialMatchDollar":
      return value.type === "logical" && single ? r.logical(r.firstLogical(value)) : null;
    default:
      return value;
  }
}

export function validated(name: string, value: RValue): RValue {
  if (value.type === "NULL") {
    if (MANDATORY.includes(name)) throw new RError(`option '${name}' cannot be deleted`);
    return value;
  }
  const stored = accepted(name, value);
  if (stored === null) throw new RError(`invalid value for '${name}'`);
  return stored;
}
