/** What a package's code defines, worked out from its top-level statements without running them. */
import { type Call, isCallTo, type RValue } from "../../../runtime/values/mod.ts";
import { assignedNames } from "../analysis/locals.ts";
import type { Place } from "../step.ts";
import { truthOf } from "./conditions.ts";
import * as syntax from "./syntax.ts";
import { argumentOf, calleeOf, isFunctionLiteral, nameOf, placeOf, stringOf, stringsOf } from "./syntax.ts";

export interface Definition {
  readonly name: string;
  readonly place: Place;
  readonly value: RValue | undefined;
  /** The `function` expression that the value comes from, if that is certain. */
  readonly literal?: Call;
  /** The variables of the `local()` that it was made in. */
  readonly enclosed?: ReadonlySet<string>;
  /** A branch that may not be taken defines it, or later code changes it. */
  readonly isUncertain?: boolean;
}

export interface S4Method {
  readonly generic: string;
  /** `undefined` unless it is written out. */
  readonly signature: readonly string[] | undefined;
  readonly signatureNames: readonly string[];
  readonly literal: Call | undefined;
  readonly place: Place;
}

export interface S4Class {
  readonly name: string;
  readonly place: Place;
  /** `undefined` unless they are written out. */
  readonly slots: readonly string[] | undefined;
  readonly parents: readonly string[];
}

/** Calls at top level that are known to define nothing by side effect. */
const INERT = new Set(
  `globalVariables suppressForeignCheck library require requireNamespace setValidity setOldClass setIs options
   stopifnot invisible message cat print lockBinding lockEnvironment registerS3method .S3method`.split(/\s+/),
);
const DEFINERS = new Set(["assign", "delayedAssign", "makeActiveBinding"]);
/** Wrappers whose result is the function that they are given. */
const TRANSPARENT = new Set(["(", "structure", "cmpfun", "invisible"]);

export class Definitions {
  readonly objects = new Map<string, Definition>();
  readonly generics = new Map<string, Definition>();
  readonly methods: S4Method[] = [];
  /** The functions of `setAs()`. */
  readonly coercions: Pick<S4Method, "signature" | "literal" | "place">[] = [];
  readonly classes = new Map<string, S4Class>();
  /** Those of `globalVariables()`, and the fields and methods of reference classes. */
  readonly declaredGlobals = new Set<string>();
  /** Whether some code that runs at installation may define names that cannot be seen here. */
  isOpaque = false;
  /** The strings in that code, and the names that the load hooks assign. */
  private readonly hints = new Set<string>();

  constructor(statements: readonly syntax.Statement[]) {
    for (const { code } of statements) this.read(code, false);
    for (const hook of [".onLoad", ".onAttach"]) this.readHook(this.objects.get(hook)?.literal);
  }

  /** Whether code that cannot be followed mentions the name, or the two halves of a method's name. */
  isHinted(name: string): boolean {
    if (this.hints.has(name)) return true;
    const dots = [...name.matchAll(/\./g)].map(({ index }) => index);
    return dots.some((at) => this.hints.has(name.slice(0, at)) && this.hints.has(name.slice(at + 1)));
  }

  private readHook(hook: Call | undefined): void {
    for (const call of hook ? syntax.callsIn(hook) : []) {
      const callee = calleeOf(call);
      if (callee === "globalVariables") this.declare(call.args[0]);
      else if (DEFINERS.has(callee) || callee === "import") stringsOf(call).forEach((name) => this.hints.add(name));
      else if (syntax.isAssignment(call) && /^(\$|\[\[)$/.test(calleeOf(call.args[0]))) {
        this.hints.add(nameOf((call.args[0] as Call).args[1]) ?? "");
      }
    }
  }

  private declare(names: RValue | undefined): void {
    const value = names?.type === "symbol" ? this.objects.get(names.name)?.value : names;
    for (const name of stringsOf(value)) this.declaredGlobals.add(name);
  }

  private markOpaque(code: RValue): void {
    this.isOpaque = true;
    for (const call of syntax.callsIn(code, (inner) => !isFunctionLiteral(inner))) {
      if (calleeOf(call) === "globalVariables") this.declare(call.args[0]);
      for (const x of call.args) {
        const value = x.type === "symbol" ? this.objects.get(x.name)?.value : undefined;
        for (const name of [nameOf(x) ?? "", ...stringsOf(value)]) this.hints.add(name);
      }
    }
  }

  private define(name: string, value: RValue | undefined, call: Call, isUncertain: boolean): Definition {
    const definition = { ...this.functionIn(value), name, place: placeOf(call), value, isUncertain };
    this.objects.set(name, definition);
    return definition;
  }

  private functionIn(value: RValue | undefined): Pick<Definition, "literal" | "enclosed"> {
    if (value?.type === "symbol") return { ...this.objects.get(value.name) };
    if (value?.type !== "language") return {};
    const callee = calleeOf(value);
    if (callee === "function") return isFunctionLiteral(value) ? { literal: value } : {};
    if (TRANSPARENT.has(callee)) return this.functionIn(value.args[0]);
    if (callee === "<-" || callee === "=") return this.functionIn(value.args[1]);
    if (callee !== "local" || value.args.length !== 1) return {};
    const body = value.args[0], last = isCallTo(body, "{") ? body.args.at(-1) : body;
    return isFunctionLiteral(last) ? { literal: last, enclosed: assignedNames([body]) } : {};
  }

  private read(code: RValue | undefined, isUncertain: boolean): void {
    if (code?.type !== "language") return;
    const callee = calleeOf(code), [first, ...rest] = code.args;
    if (/^(<-|<<-|=)$/.test(callee) && rest.length === 1) this.readAssignment(code, isUncertain);
    else if (/^(\{|\(|try|suppressWarnings|suppressMessages)$/.test(callee)) {
      for (const inner of code.args) this.read(inner, isUncertain);
    } else if (callee === "if" && first !== undefined) {
      const truth = truthOf(first);
      if (truth !== undefined) this.read(rest[truth ? 0 : 1], isUncertain);
      else for (const branch of rest) this.read(branch, true);
    } else if (callee === "rm" || callee === "remove") {
      for (const name of code.args.flatMap((x) => nameOf(x) ?? stringsOf(x))) this.objects.delete(name);
    } else if (callee === "globalVariables") this.declare(first);
    else if (DEFINERS.has(callee) && stringOf(first) !== undefined && code.args.length === 2) {
      this.define(stringOf(first)!, callee === "assign" ? rest[0] : undefined, code, isUncertain);
    } else if (!this.readS4(code, isUncertain) && !INERT.has(callee) && callee !== "function") {
      if (callee === "for") { for (const name of assignedNames([code])) this.define(name, undefined, code, true); }
      this.markOpaque(code);
    }
  }

  private readAssignment(call: Call, isUncertain: boolean): void {
    let [target] = call.args;
    const value = call.args[1], replacer = calleeOf(target);
    if (syntax.isAssignment(value)) this.read(value, isUncertain);
    if (value.type === "language" && !this.readS4(value, isUncertain)) {
      const inner = syntax.callsIn(value, (x) => !isFunctionLiteral(x)).map(calleeOf);
      if (inner.some((name) => DEFINERS.has(name) || /^(list2env|eval|<<-)$/.test(name))) this.markOpaque(value);
    }
    while (target.type === "language" && target.args.length > 0) target = target.args[0];
    const name = nameOf(target);
    if (name === undefined) return;
    if (replacer === "") return void this.define(name, value, call, isUncertain);
    const earlier = this.objects.get(name);
    // A replacement copies an imported object into the namespace.
    if (earlier === undefined || /^(formals|body|environment)$/.test(replacer)) {
      this.define(name, undefined, call, true);
    }
  }

  /** Whether the call is one of the methods package's that is understood. */
  private readS4(call: Call, isUncertain: boolean): boolean {
    const callee = calleeOf(call), place = placeOf(call);
    if (callee === "setGeneric" || callee === "setGroupGeneric") {
      const name = stringOf(argumentOf(call, "name", ["name"]));
      if (name === undefined) return false;
      const value = argumentOf(call, "def", ["name", "def"]) ?? this.objects.get(name)?.value;
      this.generics.set(name, this.define(name, value, call, isUncertain));
    } else if (callee === "setMethod" || callee === "setReplaceMethod") {
      const formals = ["f", "signature", "definition"];
      const generic = stringOf(argumentOf(call, "f", formals)), classes = argumentOf(call, "signature", formals);
      if (generic === undefined) return false;
      const parts = classes?.type === "language" && /^(c|signature|list)$/.test(calleeOf(classes))
        ? classes
        : undefined;
      const written = (parts?.args ?? [classes]).map(stringOf);
      this.methods.push({
        generic: callee === "setMethod" ? generic : `${generic}<-`,
        signature: isUncertain || written.includes(undefined) ? undefined : written.map(String),
        signatureNames: parts?.names ?? [],
        literal: this.functionIn(argumentOf(call, "definition", formals)).literal,
        place,
      });
    } else if (callee === "setAs") {
      const [from, to, def] = ["from", "to", "def"].map((name) => argumentOf(call, name, ["from", "to", "def"]));
      this.coercions.push({ signature: [from, to].flatMap(stringsOf), literal: this.functionIn(def).literal, place });
    } else if (/^set(Class|ClassUnion|RefClass)$/.test(callee)) {
      const name = stringOf(argumentOf(call, "Class", ["Class"]));
      if (name === undefined) return false;
      this.classes.set(name, { name, place, ...(callee === "setClass" ? slotsOf(call) : NO_SLOTS) });
      if (callee === "setRefClass") this.declareMembers(call);
    } else if (isCallTo(call.fn, "$") && /^(methods|fields)$/.test(nameOf(call.fn.args[1]) ?? "")) {
      this.declareMembers(call);
    } else return false;
    return true;
  }

  private declareMembers(call: Call): void {
    for (const { names, args } of syntax.callsIn(call, (x) => !isFunctionLiteral(x))) {
      for (const name of [...names ?? [], ...args.flatMap((x) => stringOf(x) ?? [])]) this.declaredGlobals.add(name);
    }
  }
}

const NO_SLOTS = { slots: undefined, parents: [] };

function slotsOf(call: Call): Pick<S4Class, "slots" | "parents"> {
  const representation = argumentOf(call, "representation", ["Class", "representation"]);
  const slots: string[] = [], parents = stringsOf(argumentOf(call, "contains"));
  for (const list of [representation, argumentOf(call, "slots")]) {
    if (list === undefined) continue;
    if (list.type !== "language" || !/^(representation|c|list)$/.test(calleeOf(list))) return NO_SLOTS;
    for (const [i, value] of list.args.entries()) {
      if (list.names?.[i]) slots.push(list.names[i]);
      else (list === representation ? parents : slots).push(...stringsOf(value));
    }
  }
  return { slots, parents: parents.filter((parent) => parent !== "VIRTUAL") };
}
