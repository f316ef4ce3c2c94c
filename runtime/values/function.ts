import { probe } from "../probe.ts";
import type { Attributes } from "./attributes.ts";
import type { Environment } from "./environment.ts";
import { ALWAYS_SHARED } from "./flags.ts";
import type { SourceLocation } from "./language.ts";
import type { NativeLink } from "./native_link.ts";
import type { RValue } from "./value.ts";

/** What the closures made by one `function` expression share. It never changes. */
export interface FunctionDefinition {
  /** A pairlist of defaults, with `MISSING_ARG` for none, or `NULL`. */
  readonly formals: RValue;
  readonly body: RValue;
  /** Of the `function` keyword, if it is in a user's file. */
  readonly location?: SourceLocation | null;
}

export class Closure {
  declare readonly type: "closure";
  declare flags: number;
  declare refs: number;
  declare attrs: Attributes | null;
  declare readonly definition: FunctionDefinition;
  declare readonly env: Environment;
  /** Belongs to the evaluator. */
  declare cache: object | null;
  declare link: NativeLink | null;

  constructor(definition: FunctionDefinition, env: Environment) {
    this.type = "closure";
    this.flags = 0;
    this.refs = 0;
    this.attrs = null;
    this.definition = definition;
    this.env = env;
    this.cache = null;
    this.link = null;
    env.refs++;
  }

  get formals(): RValue {
    return this.definition.formals;
  }

  get body(): RValue {
    return this.definition.body;
  }
}

/** A closure built while the program runs. */
export function makeClosure(formals: RValue, body: RValue, env: Environment): Closure {
  if (probe !== null) probe.node("closure");
  formals.refs++;
  body.refs++;
  return new Closure({ formals, body }, env);
}

/** A function for which `is.primitive` is true. A special takes its arguments unevaluated. */
export class Primitive {
  declare readonly type: "builtin" | "special";
  declare flags: number;
  declare refs: number;
  declare attrs: Attributes | null;
  declare readonly name: string;
  /** Belongs to the evaluator. */
  declare readonly declaration: object;
  declare link: NativeLink | null;

  constructor(type: "builtin" | "special", name: string, declaration: object) {
    this.type = type;
    this.flags = 0;
    this.refs = ALWAYS_SHARED;
    this.attrs = null;
    this.name = name;
    this.declaration = declaration;
    this.link = null;
  }
}

export type RFunction = Closure | Primitive;
