/**
 * A builtin is declared once, beside its body: name, formals as R source, and a `Param` per formal.
 * Declaring only records it; formals are parsed on first use, so start-up stays short.
 */
import type { Call, Environment, RValue } from "../values/mod.ts";
import type { Param } from "./params.ts";

export interface BuiltinOptions {
  /** For a primitive: try S3 and S4 methods first, on the first argument or as a member of a group. */
  readonly dispatch?: "internal" | "Ops" | "matrixOps" | "Math" | "Summary" | "Complex";
  /** The result is visible unless this says `"invisible"`, or `"own"` for a body that calls `setVisible`. */
  readonly visibility?: "invisible" | "own";
}

export interface Declaration extends BuiltinOptions {
  readonly kind: "closure" | "builtin" | "special";
  readonly name: string;
  readonly packageName: string;
  readonly formals: string;
  readonly params: readonly Param<unknown>[];
  readonly body: (...args: unknown[]) => RValue;
}

type Params = readonly Param<unknown>[];
type Body<P extends Params> = (...args: { [K in keyof P]: P[K] extends Param<infer T> ? T : never }) => RValue;

type Declare = <const P extends Params>(
  name: string,
  formals: string,
  params: P,
  body: Body<P>,
  options?: BuiltinOptions,
) => void;

/** Declarations that the library has not installed yet. */
export const pendingDeclarations: Declaration[] = [];

function declarer(kind: Declaration["kind"], packageName: string): Declare {
  return (name, formals, params, body, options) => {
    pendingDeclarations.push({
      kind,
      name,
      packageName,
      formals,
      params,
      body: body as Declaration["body"],
      dispatch: options?.dispatch,
      visibility: options?.visibility,
    });
  };
}

/** Declares a base function that is a closure in GNU R. It has a frame, and `formals` and `sys.call` see it. */
export const builtin: Declare = declarer("closure", "base");

/** `builtin` for another package: `const builtin = builtinsOf("stats")`. */
export function builtinsOf(packageName: string): Declare {
  return declarer("closure", packageName);
}

/**
 * Declares a function that is primitive in GNU R. It has no frame, its defaults are constants and it takes no lazy
 * parameter. With neither a default nor an optional parameter nor `...`, its arguments are matched by position alone.
 */
export const primitive: Declare = declarer("builtin", "base");

/** Declares a primitive that evaluates its own arguments. It sets the visibility of its result itself. */
export function special(name: string, formals: string, body: (call: Call, env: Environment) => RValue): void {
  declarer("special", "base")(name, formals, [], body as () => RValue, { visibility: "own" });
}

export interface DeferredBuiltins {
  readonly packageName: string;
  readonly names: readonly string[];
  readonly load: () => unknown;
}

/** Groups of builtins that the library has not been told of yet. */
export const pendingDeferrals: DeferredBuiltins[] = [];

/**
 * Keeps a module out of start-up: it is loaded when one of the functions it declares is first used.
 * `names` lists them all, separated by white space, and `load` comes from `onDemand`.
 */
export function builtinsOnDemand(packageName: string, names: string, load: () => unknown): void {
  pendingDeferrals.push({ packageName, names: names.trim().split(/\s+/), load });
}
