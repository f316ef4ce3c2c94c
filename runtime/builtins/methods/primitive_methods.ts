/** S4 methods for primitives and internal generics, which have no generic function object in their calls. */
import * as r from "../../api.ts";
import { arg, type Call, type Environment, type RValue } from "../../api.ts";
import type { S4Generic } from "../../eval/methods.ts";
import { scopeOf } from "../../eval/scope.ts";
import type { ArgumentList } from "../../eval/stack.ts";
import { changes, classNameOf } from "./class_graph.ts";
import { builtin, callMethods } from "./metadata.ts";
import { applyInternal, applySelection, keyOfArgument, passingOver } from "./method_calls.ts";
import { distancesFrom, type MethodTable, tableOf } from "./method_tables.ts";
import { referenceField } from "./references.ts";

class PrimitiveGeneric implements S4Generic {
  isEnabled = true;
  private checkedAt = -1;
  /** For the first two arguments: whether any method could apply to an instance of a class there. */
  private readonly relevance = [new Map<string, boolean>(), new Map<string, boolean>()];

  constructor(private readonly table: MethodTable) {}

  get fn(): r.Closure {
    return this.table.generic;
  }

  mayApplyTo(className: string, position: number): boolean {
    if (this.checkedAt !== changes.count) {
      this.table.cache();
      for (const known of this.relevance) known.clear();
      this.checkedAt = changes.count;
    }
    let isRelevant = this.relevance[position].get(className);
    if (isRelevant === undefined) {
      const inherited = distancesFrom(className);
      isRelevant = this.table.withGroups.some((table) =>
        [...table.methods.values()].some(({ classes, method }) =>
          method !== table.defaultMethod && inherited.has(classes[position] ?? "ANY")
        )
      );
      this.relevance[position].set(className, isRelevant);
    }
    return isRelevant;
  }

  private keyAt(position: number, items: readonly r.Argument[], targets: readonly number[]): string {
    const formal = this.table.positions[position];
    for (let i = 0; i < items.length; i++) {
      if (targets[i] === formal) return keyOfArgument(items[i], this.table, position);
    }
    return "missing";
  }

  /** Whether the method for this object alone is the given one. */
  selects(object: RValue, definition: r.FunctionDefinition): boolean {
    const key = classNameOf(object), { method } = this.table.cache().child(key).selection ?? this.table.select([key]);
    return this.isEnabled && method !== null && method.type === "closure" && method.definition === definition;
  }

  apply(args: ArgumentList, call: Call, env: Environment): RValue {
    const { table } = this, { items, names } = args;
    let node = table.cache();
    const { targets } = scopeOf(table.generic).signature.planFor(items.length, names), { activeLength } = table;
    for (let i = 0; i < activeLength; i++) node = node.child(this.keyAt(i, items, targets));
    const selection = node.selection ??
      table.select(Array.from({ length: activeLength }, (_, i) => this.keyAt(i, items, targets)));
    return selection.method === null
      ? applyInternal(table, args, call, env)
      : applySelection(selection, args, call, env);
  }
}

const generics = new Map<string, PrimitiveGeneric | null>();

function primitiveGeneric(name: string): PrimitiveGeneric | null {
  const known = generics.get(name);
  if (known !== undefined) return known;
  // Making the generic function may use the primitive itself.
  generics.set(name, null);
  const generic = callMethods(".internalGeneric", r.string(name));
  if (generic.type === "closure") generics.set(name, new PrimitiveGeneric(tableOf(generic)));
  return generics.get(name)!;
}

export function primitiveGenericFor(name: string, object: RValue, position: number): S4Generic | null {
  if (passingOver !== null && passingOver.name === name && passingOver.operands.includes(object)) return null;
  const generic = primitiveGeneric(name);
  return generic !== null && generic.isEnabled && generic.mayApplyTo(classNameOf(object), position) ? generic : null;
}

let fieldAccess: { generic: PrimitiveGeneric | null; standard: r.FunctionDefinition } | undefined;

/** `object$name` for a reference object whose class has no method of its own for `$`, or else `null`. */
export function standardField(object: RValue, name: string): RValue | null {
  const { generic, standard } = fieldAccess ??= {
    generic: primitiveGeneric("$"),
    standard: (r.namespaceOf("methods").get(".referenceField") as r.Closure).definition,
  };
  return generic !== null && generic.selects(object, standard) ? referenceField(object, name) : null;
}

builtin(".enablePrimitiveMethods", "name, on", [arg.string, arg.flag], (name, isOn) => {
  const generic = primitiveGeneric(name), wasOn = generic?.isEnabled === true;
  if (generic !== null) generic.isEnabled = isOn;
  return r.bool(wasOn);
});
