/** Matching arguments to formals. The outcome depends only on the arguments' names, so it is planned once. */
import { flagOption } from "../options.ts";
import type { ArgumentStyles } from "../probe.ts";
import { deparseLine } from "../syntax/mod.ts";
import * as v from "../values/mod.ts";
import { type ArgumentNames, type Call, RError, type RValue } from "../values/mod.ts";
import { warnOfPartialMatch } from "./conditions.ts";

export const TO_DOTS = -1;
const UNMATCHED = -2;
const MOST_PLANS = 12;

export class Plan implements ArgumentStyles {
  /** For each argument, the position of its formal, or `TO_DOTS`. */
  readonly targets: number[] = [];
  /** The arguments that go to `...`, and their names. */
  readonly dots: number[] = [];
  dotsNames: ArgumentNames = null;
  byPosition = 0;
  byKeyword = 0;
  byDots = 0;
  /** Whether `complain` has anything to look at. */
  isIrregular = false;
  /** Belongs to `natives.ts`. */
  cache: object | null = null;
  private problem: string | null = null;
  private readonly partial: [argument: string, formal: string][] = [];

  constructor(private readonly signature: Signature, readonly count: number, readonly names: ArgumentNames) {
    for (let i = 0; i < count; i++) this.targets.push(UNMATCHED);
    const taken = signature.names.map(() => false);
    if (names !== null) this.matchNames(names, taken);
    this.matchPositions(taken);
    if (names !== null && this.dots.some((i) => names[i] !== "")) this.dotsNames = this.dots.map((i) => names[i]);
    this.byDots = this.dots.length;
    this.isIrregular = this.problem !== null || this.partial.length > 0 || this.targets.includes(UNMATCHED);
  }

  private matchNames(names: readonly string[], taken: boolean[]): void {
    const { names: formals, dotsAt } = this.signature, { targets } = this;
    const take = (argument: number, formal: number) => {
      if (taken[formal]) this.problem ??= `formal argument "${formals[formal]}" matched by multiple actual arguments`;
      if (targets[argument] >= 0) this.problem ??= `argument ${argument + 1} matches multiple formal arguments`;
      taken[formal] = true;
      targets[argument] = formal;
      this.byKeyword++;
    };
    names.forEach((name, i) => {
      const formal = name === "" ? -1 : formals.indexOf(name);
      if (formal >= 0 && formal !== dotsAt) take(i, formal);
    });
    const exact = targets.map((target) => target >= 0);
    for (let formal = 0; formal < (dotsAt < 0 ? formals.length : dotsAt); formal++) {
      if (taken[formal]) continue;
      names.forEach((name, i) => {
        if (exact[i] || name === "" || !formals[formal].startsWith(name)) return;
        take(i, formal);
        this.partial.push([name, formals[formal]]);
      });
    }
  }

  private matchPositions(taken: boolean[]): void {
    const { dotsAt } = this.signature, end = dotsAt < 0 ? taken.length : dotsAt;
    for (let i = 0, formal = 0; i < this.count; i++) {
      if (this.targets[i] >= 0) continue;
      while (formal < end && taken[formal]) formal++;
      if (formal < end && !this.names?.[i]) {
        this.targets[i] = formal++;
        this.byPosition++;
      } else if (dotsAt >= 0) {
        this.targets[i] = TO_DOTS;
        this.dots.push(i);
      }
    }
  }

  /** Raises the error, or gives the warnings, that these arguments call for. */
  complain(expressions: readonly RValue[], call: Call): void {
    if (this.problem !== null) throw new RError(this.problem, { call });
    const unused = this.targets.flatMap((target, i) => target === UNMATCHED ? [i] : []);
    if (unused.length > 0) {
      const names = this.names && unused.map((i) => this.names![i]);
      const shown = deparseLine(new v.Call(v.symbol("list"), unused.map((i) => expressions[i]), names)).slice(4);
      throw new RError(`unused argument${unused.length > 1 ? "s" : ""} ${shown}`, { call });
    }
    if (flagOption("warnPartialMatchArgs")) {
      this.partial.forEach(([name, formal]) => warnOfPartialMatch(name, formal, call));
    }
  }

  fits(count: number, names: readonly string[]): boolean {
    if (this.count !== count) return false;
    if (this.names === names) return true;
    for (let i = 0; i < count; i++) if (this.names![i] !== names[i]) return false;
    return true;
  }
}

export class Signature {
  readonly names: readonly string[];
  /** `MISSING_ARG` where there is none. */
  readonly defaults: readonly RValue[];
  /** The position of `...`, or -1. */
  readonly dotsAt: number;
  private readonly positionalPlans: (Plan | undefined)[] = [];
  private readonly namedPlans: Plan[] = [];
  private nextReplaced = 0;

  constructor(formals: RValue) {
    this.names = (v.getNameStrings(formals) ?? []) as readonly string[];
    this.defaults = v.isListLike(formals) ? formals.data : [];
    this.dotsAt = this.names.indexOf("...");
  }

  planFor(count: number, names: ArgumentNames): Plan {
    if (names === null) {
      return count > 64 ? new Plan(this, count, null) : this.positionalPlans[count] ??= new Plan(this, count, null);
    }
    const plans = this.namedPlans;
    for (let i = 0; i < plans.length; i++) if (plans[i].fits(count, names)) return plans[i];
    return plans[this.nextReplaced++ % MOST_PLANS] = new Plan(this, count, names);
  }
}
