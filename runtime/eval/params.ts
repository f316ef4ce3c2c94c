/** How a builtin wants each of its arguments: `arg.flag`, `arg.optional(arg.int)`, `arg.dots`, ... */
import * as v from "../values/mod.ts";
import { type Argument, type ArgumentNames, type Call, type Environment, RError, type RValue } from "../values/mod.ts";
import { matchFunction } from "./lookup.ts";

/** Evaluated arguments. */
export interface Args {
  readonly values: RValue[];
  readonly names: ArgumentNames;
}

export type ParamMode =
  | "value"
  | "optional"
  | "lazy"
  | "dots"
  | "dotsOrEmpty"
  | "lazyDots"
  | "ignoredDots"
  | "callerEnv"
  | "ownEnv"
  | "call";

export interface Param<T> {
  readonly mode: ParamMode;
  /** Turns the value into what the body takes; `null` to pass it as it is. */
  readonly coerce: ((value: RValue, name: string) => T) | null;
}

function passed<T>(mode: ParamMode): Param<T> {
  return { mode, coerce: null };
}

function custom<T>(coerce: (value: RValue, name: string) => T): Param<T> {
  return { mode: "value", coerce };
}

export function invalidArgument(name: string): RError {
  return new RError(`invalid '${name}' argument`);
}

function invalid(name: string): never {
  throw invalidArgument(name);
}

/** `match.arg` for choices known in TypeScript. */
export function matchChoice<const C extends readonly string[]>(value: RValue, choices: C): C[number] {
  if (value.type === "NULL") return choices[0];
  if (value.type !== "character") throw new RError("'arg' must be NULL or a character vector");
  if (value.length === choices.length && v.getStrings(value).every((given, i) => given === choices[i])) {
    return choices[0];
  }
  if (value.length !== 1) throw new RError("'arg' must be of length 1");
  const given = v.stringAt(value, 0) ?? "NA";
  const matches = choices.includes(given) ? [given] : choices.filter((choice) => given && choice.startsWith(given));
  if (matches.length === 1) return matches[0];
  throw new RError(`'arg' should be one of ${choices.map((choice) => `“${choice}”`).join(", ")}`);
}

export const arg = {
  /** Any value. */
  value: passed<RValue>("value"),
  /** `TRUE` or `FALSE`. */
  flag: custom((x, name) => {
    const flag = v.firstLogical(x);
    return flag === v.NA_INTEGER ? invalid(name) : flag !== 0;
  }),
  /** `TRUE` or `FALSE`, of length one. */
  strictFlag: custom((x) => {
    if (v.lengthOf(x) > 1) throw new RError(`'length = ${v.lengthOf(x)}' in coercion to 'logical(1)'`);
    const flag = v.firstLogical(x);
    if (flag === v.NA_INTEGER) throw new RError("NA in coercion to boolean");
    return flag !== 0;
  }),
  /** 0, 1 or `NA_INTEGER`. */
  logical: custom(v.firstLogical),
  /** The first element as an integer that is not NA. */
  int: custom((x, name) => {
    const value = v.firstInteger(x);
    return value === v.NA_INTEGER ? invalid(name) : value;
  }),
  /** The first element as a double, which may be NA. */
  number: custom((x, name) => v.isAtomic(x) && x.length > 0 ? v.firstDouble(x) : invalid(name)),
  /** The first string of a character vector; NA reads as `"NA"`. */
  string: custom((x, name) => x.type === "character" && x.length > 0 ? v.stringAt(x, 0) ?? "NA" : invalid(name)),
  /** A character vector; nothing else is accepted. */
  character: custom((x, name) => x.type === "character" ? x : invalid(name)),
  doubles: custom(v.asDouble),
  integers: custom(v.asInteger),
  env: custom((x, name) => x.type === "environment" ? x : invalid(name)),
  /** A function or its name, as `match.fun` takes it. */
  fn: custom(matchFunction),
  /** One of some strings, as `match.arg` takes it. Left out, it is the first. */
  choice: <const C extends readonly string[]>(...choices: C): Param<C[number]> =>
    custom((x) => matchChoice(x, choices)),
  custom,
  /** `null` for `NULL`. */
  orNull: <T>({ coerce }: Param<T>): Param<T | null> =>
    custom((x, name) => x.type === "NULL" ? null : coerce ? coerce(x, name) : x as T),
  /** `undefined` where `missing()` would be true; the default is then not evaluated. */
  optional: <T>({ coerce }: Param<T>): Param<T | undefined> => ({ mode: "optional", coerce }),
  /** Not evaluated: use `forceArgument` and `expressionOf`. `MISSING_ARG` if there is no argument and no default. */
  lazy: passed<Argument>("lazy"),
  /** `...`, evaluated. */
  dots: passed<Args>("dots"),
  /** `...`, evaluated, with `MISSING_ARG` for empty and missing arguments, as in `x[, j]`. */
  dotsOrEmpty: passed<Args>("dotsOrEmpty"),
  /** `...`, not evaluated, ready to pass on with `applyFunction`. */
  lazyDots: passed<v.Dots>("lazyDots"),
  /** `...` that a method takes only to match its generic. */
  ignoredDots: passed<undefined>("ignoredDots"),
  /** These three stand for no formal and go last: where the builtin was called from, its own frame, its call. */
  callerEnv: passed<Environment>("callerEnv"),
  ownEnv: passed<Environment>("ownEnv"),
  call: passed<Call>("call"),
} as const;
