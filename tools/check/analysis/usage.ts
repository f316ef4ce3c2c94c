/** Follows the variables of one function, and reports those that lead nowhere and the calls that cannot work. */
import { type Call, getText, isCallTo, namesOf, type RValue } from "../../../runtime/values/mod.ts";
import type { KnownObject } from "../libraries/library_package.ts";
import * as syntax from "../source/syntax.ts";
import { codeText, isFunctionLiteral, nameOf, placeOf } from "../source/syntax.ts";
import type { Place } from "../step.ts";
import { quoted } from "../wording.ts";
import { assignedNames } from "./locals.ts";
import { matchCall } from "./matching.ts";

export type UsageRule =
  | "undefined-function"
  | "undefined-variable"
  | "undefined-superassignment"
  | "call-mismatch"
  | "partial-argument"
  | "misplaced-dots"
  | "conflicting-local-functions"
  | "bad-assignment";

export interface UsageProblem {
  readonly rule: UsageRule;
  /** The function, then those nested in it. */
  readonly path: readonly string[];
  readonly message: string;
  readonly place: Place;
  /** The variable, or the function that is called. */
  readonly name: string;
  /** For a call that cannot match. */
  readonly mismatch?: { readonly call: Call; readonly error: string; readonly isPrimitive: boolean };
}

/** What a name means outside the function. With `wantsFunction`, it passes over what is known to be none. */
export type GlobalLookup = (name: string, wantsFunction: boolean) => KnownObject | undefined;

interface Scope {
  readonly names: ReadonlySet<string>;
  readonly path: readonly string[];
  /** The formals of the functions that are assigned to each variable; `null` stands for any other value. */
  readonly assigned: Map<string, [formals: string | null, assignment: Call][]>;
}

const UNEVALUATED = new Set(["~", "quote", "Quote", "expression", "::", ":::", "with", "data"]);
const TAKE_A_NAME = new Set(["library", "require", "detach"]);
const FAMILIES = new Set("binomial quasibinomial poisson quasipoisson gaussian Gamma quasi".split(" "));
const LINKS = new Set("logit probit cloglog cauchit log identity sqrt inverse mu constant".split(" "));

/** How often the lexer meets a name in some code. */
function occurrences(x: RValue, name: string): number {
  if (x.type === "symbol") return x.name === name ? 1 : 0;
  if (x.type !== "language" && x.type !== "pairlist") return 0;
  const [tags, parts] = x.type === "language" ? [x.names, [x.fn, ...x.args]] : [namesOf(x), x.data];
  return parts.reduce(
    (sum, part) => sum + occurrences(part, name),
    tags?.filter((tag) => getText(tag) === name).length ?? 0,
  );
}

function placeOfArgument(call: Call, index: number, name: string): Place {
  if (index < 0) return syntax.placeOfSymbol(call, name, 0);
  const tags = call.names?.slice(0, index + 1).filter((tag) => getText(tag) === name).length ?? 0;
  const before = [call.fn, ...call.args.slice(0, index)].reduce((sum, x) => sum + occurrences(x, name), tags);
  return syntax.placeOfSymbol(call, name, before);
}

class UsageWalker {
  readonly problems: UsageProblem[] = [];
  private readonly scopes: Scope[] = [];

  constructor(private readonly lookUp: GlobalLookup, private readonly enclosed: ReadonlySet<string>) {}

  private report(rule: UsageRule, name: string, message: string, place: Place, mismatch?: UsageProblem["mismatch"]) {
    this.problems.push({ rule, name, message, place, mismatch, path: this.scopes.at(-1)!.path });
  }

  private isLocal(name: string, depth = this.scopes.length): boolean {
    while (--depth >= 0) if (this.scopes[depth].names.has(name)) return true;
    return this.enclosed.has(name);
  }

  private inScope(label: string, formals: readonly string[], code: readonly RValue[], walk: () => void): void {
    const names = assignedNames(code), assigned: Scope["assigned"] = new Map();
    for (const formal of formals) names.add(formal);
    this.scopes.push({ names, assigned, path: [...this.scopes.at(-1)?.path ?? [], label] });
    walk();
    for (const [name, values] of assigned) {
      const other = values.find(([text]) => text !== values[0][0]);
      if (other === undefined || values.some(([text]) => text === null) || formals.includes(name)) continue;
      const message = `multiple local function definitions for ${quoted(name)} with different formal arguments`;
      this.report("conflicting-local-functions", name, message, placeOf(other[1]));
    }
    this.scopes.pop();
  }

  walkFunction(literal: Call, label: string): void {
    const defaults = syntax.formalDefaults(literal);
    this.inScope(label, syntax.formalNames(literal), [...defaults, literal.args[1]], () => {
      for (const value of defaults) this.walk(value, literal, -1);
      this.walk(literal.args[1], literal, 1);
    });
  }

  private walkArguments(call: Call, from = 0, to = call.args.length): void {
    for (let i = from; i < Math.min(to, call.args.length); i++) this.walk(call.args[i], call, i);
  }

  private walk(x: RValue, parent: Call, index: number): void {
    if (x.type === "language") return x.location === null ? undefined : this.walkCall(x);
    if (x.type !== "symbol" || x.name === "") return;
    const { name } = x;
    if (/^\.\.(\.|\d+)$/.test(name)) {
      if (this.isLocal("...")) return;
      const context = name === "..." ? `: ${quoted(codeText(parent))}` : "";
      const message = `${name} may be used in an incorrect context${context}`;
      this.report("misplaced-dots", name, message, placeOfArgument(parent, index, name));
    } else if (!this.isLocal(name) && this.lookUp(name, false) === undefined) {
      const message = `no visible binding for global variable ${quoted(name)}`;
      this.report("undefined-variable", name, message, placeOfArgument(parent, index, name));
    }
  }

  private useFunction(name: string, call: Call): KnownObject | undefined {
    if (this.isLocal(name) || /^\.\.\d+$/.test(name)) return undefined;
    const found = this.lookUp(name, true);
    if (found !== undefined) return found;
    const message = `no visible global function definition for ${quoted(name)}`;
    this.report("undefined-function", name, message, placeOf(call));
  }

  private walkCall(call: Call): void {
    if (call.fn.type !== "symbol") {
      this.walk(call.fn, call, -1);
      return this.walkArguments(call);
    }
    const { name } = call.fn, found = this.useFunction(name, call);
    if ((found?.isStandard || name === "Quote") && this.walkSpecial(name, call)) return;
    if (found?.formals !== undefined) this.checkMatch(name, call, found.formals, found.kind === "primitive");
    this.walkArguments(call);
  }

  private checkMatch(name: string, call: Call, formals: readonly string[], isPrimitive: boolean): void {
    if (call.names === null && (call.args.length <= formals.length || formals.includes("..."))) return;
    const { partial, error } = matchCall(call, formals);
    for (const [written, formal] of partial) {
      const message = `warning in ${codeText(call)}: partial argument match of '${written}' to '${formal}'`;
      this.report("partial-argument", formal, message, syntax.placeOfSymbol(call, written, 0));
    }
    if (error === undefined) return;
    const message = `possible error in ${codeText(call)}: ${error}`;
    this.report("call-mismatch", name, message, placeOf(call), { call, error, isPrimitive });
  }

  /** Handles a function of R's own that does not simply evaluate its arguments. */
  private walkSpecial(name: string, call: Call): boolean {
    const [first] = call.args;
    if (UNEVALUATED.has(name)) return true;
    if (name === "function" && isFunctionLiteral(call)) this.walkFunction(call, "<anonymous>");
    else if (first === undefined) return false;
    else if (/^(<-|=|<<-)$/.test(name) && call.args.length === 2) this.walkAssignment(call, name === "<<-");
    else if (name === "$" || name === "@") this.walkArguments(call, 0, 1);
    else if (name === "for" || name === "substitute" || TAKE_A_NAME.has(name)) this.walkArguments(call, 1);
    else if (name === "if" && first.type === "logical") this.walkArguments(call, 2 - first.data[0], 3 - first.data[0]);
    else if (name === "local" && call.args.length === 1) {
      this.inScope("<local>", [], call.args, () => this.walkArguments(call));
    } else if (name === ".Internal" && first.type === "language") this.walkArguments(first);
    else if (name === "bquote") {
      const isUnquoted = (inner: Call) => /^\.\.?$/.test(nameOf(inner.fn) ?? "");
      for (const inner of syntax.callsIn(first, (x) => !isUnquoted(x)).filter(isUnquoted)) this.walkArguments(inner);
      this.walkArguments(call, 1);
    } else if (FAMILIES.has(name)) call.args.forEach((x, i) => LINKS.has(nameOf(x) ?? "") || this.walk(x, call, i));
    else return false;
    return true;
  }

  private walkAssignment(call: Call, isSuper: boolean): void {
    const [target, value] = call.args, replacers: Call[] = [];
    let innermost: RValue | undefined = target;
    while (innermost?.type === "language") {
      replacers.push(innermost);
      innermost = innermost.args[0];
    }
    const name = nameOf(innermost);
    if (name === undefined) {
      return this.report("bad-assignment", "", `bad assignment: ${quoted(codeText(call))}`, placeOf(call));
    }
    if (!isSuper) {
      const { assigned } = this.scopes.at(-1)!;
      const formals = isFunctionLiteral(value) && replacers.length === 0 ? codeText(value.args[0]) : null;
      if (!assigned.get(name)?.push([formals, call])) assigned.set(name, [[formals, call]]);
    } else if (!this.isLocal(name, this.scopes.length - 1) && this.lookUp(name, false) === undefined) {
      const message = `no visible binding for '<<-' assignment to ${quoted(name)}`;
      this.report("undefined-superassignment", name, message, syntax.placeOfSymbol(call, name, 0));
    }
    if (isSuper && replacers.length > 0) this.walkArguments(replacers.at(-1)!, 0, 1);
    for (const replacer of replacers.toReversed()) {
      if (replacer.fn.type === "symbol") {
        if (replacer !== target) this.useFunction(replacer.fn.name, replacer);
        this.useFunction(`${replacer.fn.name}<-`, replacer);
      }
      if (!isCallTo(replacer as RValue, "$") && !isCallTo(replacer as RValue, "@")) this.walkArguments(replacer, 1);
    }
    if (isFunctionLiteral(value) && replacers.length === 0 && !isSuper) this.walkFunction(value, name);
    else this.walkArguments(call, 1);
  }
}

export function usageProblems(
  name: string,
  literal: Call,
  lookUp: GlobalLookup,
  enclosed: ReadonlySet<string> = new Set(),
): UsageProblem[] {
  const walker = new UsageWalker(lookUp, enclosed);
  walker.walkFunction(literal, name);
  return walker.problems;
}
