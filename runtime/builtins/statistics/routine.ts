/** Private numerical routines, which the R functions of stats call with arguments they have checked. */
import * as r from "../../api.ts";
import { arg } from "../../api.ts";
import { currentFrame } from "../../eval/stack.ts";

/** Like `builtin`, but errors and warnings blame the R function that called the routine. */
export const routine: typeof r.builtin = (name, formals, params, body) =>
  r.builtinsOf("stats")(name, formals, params, (...args) => (blameCaller(), body(...args)));

export function blameCaller(): void {
  const frame = currentFrame();
  frame.primitiveCall = frame.parent!.call;
}

/** Numbers to read. */
export const DOUBLES = arg.custom((x) => r.asDouble(x).data);
export const INTEGERS = arg.custom((x) => r.asInteger(x).data);
/** Numbers to overwrite. */
export const SCRATCH = arg.custom((x) => r.asDouble(x).data.slice());

/** A named list. Plain numbers are doubles. */
export function fields(values: Record<string, Float64Array | Int32Array | number | r.RValue>): r.List {
  const elements = Object.values(values).map((value) => {
    if (typeof value === "number") return r.double(value);
    if (value instanceof Float64Array) return r.doubleVector(value);
    return value instanceof Int32Array ? r.integerVector(value) : value;
  });
  return r.list(elements, Object.keys(values));
}

/** Reads the first number of each named element of a list. */
export const SETTINGS = arg.custom((x) => (name: string): number => r.firstDouble(r.fieldOf(r.asList(x), name)));
export type Settings = (name: string) => number;

/** Writes text as `sprintf` formats it. */
export function printf(format: string, ...values: (number | string)[]): void {
  const given = values.map((value) => typeof value === "number" ? r.double(value) : r.string(value));
  r.writeOutput(r.firstString(r.callNamed("sprintf", [r.string(format), ...given]))!);
}
