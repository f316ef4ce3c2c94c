/** How scalar code reaches variables and functions, and what it assumes of them. */
import type { CallNode } from "../../eval/calls.ts";
import type { Inlined, Node } from "../../eval/node.ts";
import type { Scope } from "../../eval/scope.ts";
import { state } from "../../eval/stack.ts";
import { Reference, type Target } from "../../eval/variables.ts";
import * as v from "../../values/mod.ts";
import type { RSymbol } from "../../values/mod.ts";
import { UNFIT, type Unit } from "../unit.ts";
import { foreseen, peekFunction } from "./peeks.ts";
import type { ScalarCode } from "./scalars.ts";
import type { Scalar } from "./tags.ts";

/** What a vector may need before a store: nothing, a copy, or also one more element. */
export type Change = "none" | "copy" | "growth";

export abstract class Surroundings {
  /** Whether each statement has to report its line. */
  readonly marksStatements = state.marksEveryStatement;
  /** Whether R's variables may be out of date, because their values are waiting in JavaScript's. */
  abstract readonly hidesVariables: boolean;
  /** Whether a failure undoes more than one statement, so that it may have only effects that the journal keeps. */
  readonly isJournalled: boolean = false;
  private readonly requirements = new Set<string>();
  private readonly assumed = new Set<RSymbol>();

  /** Names are looked up as in `scope`. */
  constructor(readonly unit: Unit, protected readonly scope: Scope | null) {}

  /** The variable's value, or `NULL`. */
  abstract boxed(symbol: RSymbol): string;
  abstract scalar(symbol: RSymbol, code: ScalarCode): Scalar;
  /** The element at one to three positions. */
  abstract element(symbol: RSymbol, positions: string[], code: ScalarCode): Scalar;
  abstract call(node: CallNode, code: ScalarCode, hasResult: boolean): Scalar;
  /** The statement that gives the value of `node` to all of `targets`. */
  abstract assign(targets: Target[], node: Node, code: ScalarCode): string;
  /** The statement that stores a sound value. */
  abstract store(target: Target, positions: string[], value: Scalar, change: Change, code: ScalarCode): string;
  /** An expression for the variable's value if that may be changed in place, or else for `NULL`. */
  abstract container(target: Target): string;

  /** Like `boxed`, and it may force an argument. */
  operand(symbol: RSymbol, _code: ScalarCode): string {
    return this.boxed(symbol);
  }

  /** What the variable holds while the code is being generated, or `NULL` if that is not known. */
  sampleOf(symbol: RSymbol): v.RValue {
    return foreseen(new Reference(symbol, this.scope).binding(this.unit.sample));
  }

  /** Whether a variable that has no sample can be read as a vector. */
  mayHoldVector(_symbol: RSymbol): boolean {
    return !this.hidesVariables;
  }

  /** Adds to the conditions under which the code may run. */
  require(condition: string): void {
    this.requirements.add(condition);
  }

  /** A condition that holds while every assumption does, given that the unit's stamp is current. */
  get assumptions(): string {
    return [...this.requirements].join(" && ") || "true";
  }

  /** Relies on the name meaning `fn`, if it does now. */
  assume(symbol: RSymbol, fn: v.RValue | undefined): boolean {
    if (!symbol.boundOutsideBase || this.assumed.has(symbol)) return true;
    const reference = new Reference(symbol, this.scope);
    if (peekFunction(reference, this.unit.sample) !== fn) return false;
    this.assumed.add(symbol);
    this.require(this.unit.means(reference, fn));
    return true;
  }

  assumeBase(symbol: RSymbol): boolean {
    return !symbol.boundOutsideBase || this.assume(symbol, v.baseEnv.get(symbol.name));
  }

  assumeInlined({ symbol }: Inlined): void {
    if (!this.assumeBase(symbol)) throw UNFIT;
  }
}
