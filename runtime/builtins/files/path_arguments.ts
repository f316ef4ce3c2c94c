/** Vectors of paths as arguments. */
import {
  arg,
  callNamed,
  firstInteger,
  getStrings,
  type LogicalVector,
  logicalVector,
  NA_INTEGER,
  type Param,
} from "../../api.ts";
import { type Args, RError, type RString, type RValue, warn } from "../../api.ts";
import type { Failure } from "../../host/file_system.ts";

function pathsIn(value: RValue, complaint: string): readonly RString[] {
  if (value.type !== "character") throw new RError(complaint);
  return getStrings(value);
}

export function pathsArg(complaint: string): Param<readonly RString[]> {
  return arg.custom((value) => pathsIn(value, complaint));
}

/** The paths in `...`, combined as `c` does. */
export function pathsInDots({ values }: Args, complaint: string): readonly RString[] {
  return pathsIn(values.length === 1 ? values[0] : callNamed("c", values), complaint);
}

/** A permission mode, given as a number or in octal digits. NA is `null`. */
export function modesOf(value: RValue): (number | null)[] {
  const modes = value.type === "character"
    ? getStrings(value).map((text) => text === null ? NA_INTEGER : /^[0-7]+$/.test(text) ? parseInt(text, 8) : NaN)
    : value.type === "integer" || value.type === "double"
    ? [...value.data]
    : [firstInteger(value)];
  if (value.type === "character" && modes.includes(NaN)) throw new RError("'x' cannot be coerced to class \"octmode\"");
  return modes.map((mode) => mode >= 0 ? mode : null);
}

/** Whether `test` holds for each path. NA gives `FALSE`. */
export function eachPath(paths: readonly RString[], test: (path: string, index: number) => boolean): LogicalVector {
  return logicalVector(paths.map((path, i) => path !== null && test(path, i)));
}

/** Whether an action succeeded; if not, warns that it `cannot` be done. */
export function succeeded(outcome: Failure | void, cannot: string | null): boolean {
  if (outcome && cannot !== null) warn(`cannot ${cannot}, reason '${outcome.reason}'`);
  return !outcome;
}
