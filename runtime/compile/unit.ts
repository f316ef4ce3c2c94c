/** One piece of generated JavaScript. R's names, strings and nodes enter it only through the table of constants. */
import type { Reference } from "../eval/variables.ts";
import { codeStamp, probe } from "../probe.ts";
import type { Environment, RValue } from "../values/mod.ts";
import { type Link, linkFor } from "./links.ts";
import * as support from "./support.ts";

const HELPER_NAME = new RegExp(`\\b(?:${Object.keys(support).join("|")})\\b`, "g");
const SHOWS_CODE = Deno.env.has("RINST_SHOW_CODE");
let unitsBuilt = 0;

export class Unit {
  /** Traced code announces what the interpreter would; other code assumes that nobody listens. */
  readonly isTraced = probe !== null;
  readonly stamp = codeStamp.value;
  readonly surprises = { count: 0 };
  /** The code that has been declared for arguments. */
  readonly promiseNames = new Map<object, string>();
  private readonly constants = new Map<unknown, string>();
  private readonly declarations: string[] = [];
  private namesMade = 0;

  /**
   * `sample` is an environment in which the code is about to run. Code that has a `root` runs only where that is the
   * first environment beyond the frames of its scopes.
   */
  constructor(readonly sample: Environment, readonly root: Environment | null) {}

  /** A condition under which the code may go on. */
  get isCurrent(): string {
    return `codeStamp.value === ${this.stamp}`;
  }

  /** Code for what has not run, or not like this, before compiling. It counts, so that the unit can be made again. */
  unforeseen(code: string): string {
    return this.js`(${this.surprises}.count++, ${code})`;
  }

  linkOf({ slot, symbol }: Reference): Link | null {
    return slot < 0 && this.root !== null ? linkFor(symbol, this.root) : null;
  }

  /** A condition under which the reference's slot or cached cell is the right one, and what that holds. */
  shortcut(reference: Reference): [isValid: string, binding: string] {
    const { hops, slot, symbol } = reference, link = this.linkOf(reference), checks: string[] = [];
    if (link !== null) return ["true", this.js`${link}.cell.value`];
    let holder = "env";
    for (let i = 0; i < hops; i++, holder += ".parent") checks.push(`${holder}.table === null`);
    if (slot >= 0) return hops === 0 ? ["true", `slots[${slot}]`] : [checks.join(" && "), `${holder}.slots[${slot}]`];
    checks.push(this.js`${holder} === ${reference}.cachedEnv && ${symbol}.version === ${reference}.cachedVersion`);
    return [checks.join(" && "), this.js`${reference}.cell.value`];
  }

  /** The variable's value if no code has to run to get it, or else `NULL`. */
  peeked(reference: Reference): string {
    const link = this.linkOf(reference);
    if (link !== null) return this.js`settled(${link}.binding())`;
    if (reference.hops === 0 && reference.slot >= 0) return `settled(slots[${reference.slot}])`;
    return this.js`peek(${reference}, env)`;
  }

  /** A condition that holds while a call by that name finds `fn`, as it does now. */
  means(reference: Reference, fn: RValue | undefined): string {
    const link = this.linkOf(reference), general = this.js`peekFunction(${reference}, env) === ${fn}`;
    return link?.holds(fn) ? this.js`(${link}.binding() === ${link.cell.value} || ${general})` : general;
  }

  /** The name under which generated code finds `value`. */
  constant(value: unknown): string {
    if (value === null || value === undefined || typeof value === "boolean") return String(value);
    if (typeof value === "number") return numberLiteral(value);
    let name = this.constants.get(value);
    if (name === undefined) this.constants.set(value, name = `k${this.constants.size}`);
    return name;
  }

  /** A template for code. Strings are code, and arrays are lists of it; any other value is made a constant. */
  readonly js = (text: TemplateStringsArray, ...parts: unknown[]): string => {
    const code = (part: unknown) => typeof part === "string" ? part : this.constant(part);
    const pieces = parts.map((part) => Array.isArray(part) ? part.map(code).join(", ") : code(part));
    return String.raw({ raw: text }, ...pieces);
  };

  /** A name that no other part of the unit uses. */
  fresh(prefix: string): string {
    return `${prefix}${this.namesMade++}`;
  }

  declare(code: string): void {
    this.declarations.push(code);
  }

  /** The value of the expression `main`, which can use all that has been declared. */
  build<T>(main: string): T {
    const code = `${this.declarations.join("\n")}\nreturn (${main});`;
    const helpers = [...new Set(code.match(HELPER_NAME))];
    // As parameters that are never assigned, V8 folds these. It shares feedback between functions with the same
    // source, which would blur what each site has seen.
    const source = `"use strict"; // ${unitsBuilt++}\n${code}`;
    if (SHOWS_CODE) console.error("%s", source);
    const values = [...helpers.map((name) => support[name as keyof typeof support]), ...this.constants.keys()];
    return new Function([...helpers, ...this.constants.values()].join(), source)(...values);
  }
}

export function numberLiteral(value: number): string {
  return Object.is(value, -0) ? "(-0)" : value < 0 ? `(${value})` : String(value);
}

/** Thrown while generating code for something that cannot be done on unboxed scalars. */
export const UNFIT: object = {};

/** What `generate` gives, or `null` if it finds its code unfit. */
export function attempt<T>(generate: () => T): T | null {
  try {
    return generate();
  } catch (thrown) {
    if (thrown !== UNFIT) throw thrown;
    return null;
  }
}
