/** `validObject`: the classes of the slots, then each validity function from the most basic class down. */
import * as r from "../../api.ts";
import { arg, NULL, RError, type RValue } from "../../api.ts";
import { evaluated } from "../../eval/calls.ts";
import { storedSlot } from "../../eval/slots.ts";
import { changes, classNameOf, classOfValue, findClass, isInstance, type Path, type S4Class } from "./class_graph.ts";
import { builtin, callMethods, stringsOf } from "./metadata.ts";
import { asSuperclass } from "./slots.ts";

interface Check {
  readonly validity: r.RFunction;
  /** The way to the superclass that the function belongs to, if the object has to be coerced for it. */
  readonly path: Path | null;
}

const knownChecks = new WeakMap<S4Class, { at: number; checks: Check[] }>();
const OBJECT = { expr: r.symbol("object"), eval: () => NULL };
const VALIDITY_CALL = new r.Call(r.symbol("validityMethod"), [OBJECT.expr]);

function checksFor(known: S4Class): Check[] {
  const cached = knownChecks.get(known);
  if (cached?.at === changes.count) return cached.checks;
  const checks: Check[] = [];
  for (const path of [null, ...known.paths.values()]) {
    const owner = path?.to ?? known;
    if (path?.isConditional || (owner.basic !== null && owner.name !== "factor")) continue;
    const validity = r.getAttr(owner.stored, "validity");
    const isKept = path === null || (!path.isExplicit && (owner.isVirtual || owner.basic !== null));
    if (r.isFunction(validity)) checks.unshift({ validity, path: isKept ? null : path });
  }
  knownChecks.set(known, { at: changes.count, checks });
  return checks;
}

function slotProblems(object: RValue, known: S4Class, isComplete: boolean): string[] {
  const problems: string[] = [], absent: string[] = [];
  for (const [name, slotClass] of known.slots) {
    if (name === ".Data") continue;
    const value = storedSlot(object, name);
    if (value === null) {
      if (name !== ".S3Class" && name !== "names" && r.isS4(object)) absent.push(`"${name}"`);
    } else if (!isInstance(value, slotClass)) {
      const slot = `slot "${name}"`;
      if (!findClass(slotClass)?.isDefined) problems.push(`undefined class for ${slot} ("${slotClass}")`);
      else if (value.type !== "S4" || r.isObject(value)) {
        problems.push(
          `invalid object for ${slot} in class "${known.name}": got class "${classNameOf(value)}", ` +
            `should be or extend class "${slotClass}"`,
        );
      }
    } else if (isComplete) {
      for (const problem of problemsOf(value, true)) {
        problems.push(`In slot ‘${name}’ of class “${classNameOf(value)}”: ${problem}`);
      }
    }
  }
  return absent.length === 0 ? problems : [`slots in class definition but not in object: ${absent.join(", ")}`];
}

function problemsOf(object: RValue, isComplete: boolean): readonly string[] {
  const known = classOfValue(object);
  if (known === undefined) return [];
  const problems = slotProblems(object, known, isComplete);
  if (problems.length > 0) return problems;
  for (const { validity, path } of checksFor(known)) {
    const part = path === null
      ? object
      : path.isExplicit
      ? callMethods(".coerceUp", object, path.to.className, r.TRUE)
      : asSuperclass(object, path.to);
    const verdict = r.applyFunction(validity, [evaluated(OBJECT, part)], null, VALIDITY_CALL, r.namespaceOf("methods"));
    if (verdict.type === "logical" && verdict.length === 1 && r.firstLogical(verdict) === 1) continue;
    if (r.lengthOf(verdict) > 0) return stringsOf(r.asCharacter(verdict));
  }
  return problems;
}

export function requireValid(object: RValue, isComplete = false, details?: r.ErrorDetails): void {
  const problems = problemsOf(object, isComplete);
  if (problems.length === 0) return;
  const start = `invalid class “${classNameOf(object)}” object: `;
  const lines = problems.map((problem, i) => `${start}${problems.length > 1 ? `${i + 1}: ` : ""}${problem}`);
  throw new RError(lines.join("\n"), details);
}

builtin(
  "validObject",
  "object, test = FALSE, complete = FALSE",
  [arg.value, arg.flag, arg.flag],
  (x, test, complete) => {
    if (!test) requireValid(x, complete);
    const problems = test ? problemsOf(x, complete) : [];

    return problems.length > 0 ? r.characterVector([...problems]) : r.TRUE;
  },
);
