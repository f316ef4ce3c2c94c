/**
 * The methods of each generic, and the choice among them. All generic function objects of one name and package share
 * a table, so methods from every package meet in it.
 */
import * as r from "../../api.ts";
import type { Closure, Environment, RFunction, RValue } from "../../api.ts";
import { type Scope, scopeOf } from "../../eval/scope.ts";
import { changes, findClass } from "./class_graph.ts";
import { callMethods, stringsOf, textAttr } from "./metadata.ts";

const DISTANCE_TO_ANY = 1000;

export interface Entry {
  /** The signature, without any `"ANY"` at its end. */
  readonly classes: readonly string[];
  readonly method: RFunction;
}

/** The outcome of dispatch on some classes. A running method keeps it, for `callNextMethod` and `callGeneric`. */
export class Selection {
  readonly method: RFunction | null;
  /** The arguments that `setIs` asks to be coerced for the method, by position in the signature. */
  readonly coerced: number[] = [];
  /** The method's scope, if it has the generic's formals, so that the generic's frame can be copied for it. */
  readonly matchingScope: Scope | null = null;
  rivals: readonly Entry[] = [];
  private following: Selection | null = null;

  constructor(
    readonly table: MethodTable,
    readonly target: readonly string[],
    readonly entry: Entry | null,
    private readonly passed: readonly RFunction[],
  ) {
    this.method = entry && entry.method;
    const scope = this.method?.type === "closure" && !r.hasClass(this.method, "internalDispatchMethod")
      ? scopeOf(this.method)
      : null;
    if (scope?.native === null && scope.signature.names.join() === table.formals.join()) this.matchingScope = scope;
    entry?.classes.forEach((name, i) =>
      findClass(target[i] ?? "")?.paths.get(name)?.isExplicit && this.coerced.push(i)
    );
  }

  /** What the classes that this method was defined for would inherit without it. */
  get next(): Selection {
    return this.following ??= this.table.search(this.entry!.classes, [...this.passed, this.method!]);
  }
}

export class CacheNode {
  children: Map<string, CacheNode> | null = null;
  selection: Selection | null = null;

  private lastKey = "";
  private lastChild: CacheNode | null = null;

  child(key: string): CacheNode {
    if (key === this.lastKey && this.lastChild !== null) return this.lastChild;
    let child = (this.children ??= new Map()).get(key);
    if (child === undefined) this.children.set(key, child = new CacheNode());
    this.lastKey = key;
    return this.lastChild = child;
  }
}

/** How far each class that an argument inherits from is, in order of preference. */
export function distancesFrom(className: string, isSimpleOnly = false): Map<string, number> {
  const distances = new Map([[className, 0]]);
  for (const [superclass, path] of findClass(className)?.paths ?? []) {
    if (!path.isConditional && !(isSimpleOnly && path.isExplicit)) distances.set(superclass, path.links.length);
  }
  return distances.has("ANY") ? distances : distances.set("ANY", DISTANCE_TO_ANY);
}

export function trimmed(classes: readonly string[]): readonly string[] {
  return classes.slice(0, classes.findLastIndex((name) => name !== "ANY") + 1);
}

interface Candidate {
  readonly entry: Entry;
  readonly distance: number;
  readonly groupLevel: number;
  /** For each argument, the place of the method's class among those it inherits from. */
  readonly ranks: number[];
}

function compare(a: Candidate, b: Candidate): number {
  const differing = a.ranks.findIndex((rank, i) => rank !== b.ranks[i]);
  return a.distance - b.distance || a.groupLevel - b.groupLevel ||
    (differing < 0 ? 0 : a.ranks[differing] - b.ranks[differing]);
}

/** The tables of methods that packages have stored, by generic. They are read when the generic is first used. */
export const storedTables = new Map<string, { env: Environment; name: string }[]>();

export class MethodTable {
  readonly name: string;
  readonly key: string;
  readonly signature: readonly string[];
  /** Where each argument of the signature is among the formals. */
  readonly positions: readonly number[];
  readonly formals: readonly string[];
  readonly isOnDots: boolean;
  readonly defaultMethod: RFunction | null;
  readonly genericName: RValue;
  /** The inherited methods that calls have used, which `showMethods` lists. */
  readonly inherited = new Map<string, Selection>();
  /** How many arguments of the signature any method looks at. Valid after `cache()`. */
  activeLength = 1;
  private ownLength = 1;
  private readonly entries = new Map<string, Entry>();
  private root = new CacheNode();
  private cachedAt = -1;
  private knownGroups: MethodTable[] | null = null;

  constructor(readonly generic: Closure) {
    this.genericName = r.getAttr(r.retain(generic), "generic");
    this.name = textAttr(generic, "generic");
    this.key = keyOf(generic);
    this.signature = stringsOf(r.getAttr(generic, "signature"));
    this.formals = scopeOf(generic).signature.names;
    this.positions = this.signature.map((name) => this.formals.indexOf(name));
    this.isOnDots = this.signature[0] === "...";
    const fallback = r.getAttr(generic, "default");
    this.defaultMethod = r.isFunction(fallback) ? fallback : null;
    this.addAll(generic.env.get(".MTable"));
    if (this.defaultMethod !== null && !this.entries.has("")) this.add([], this.defaultMethod);
  }

  add(classes: readonly string[], method: RFunction): void {
    this.ownLength = Math.max(this.ownLength, Math.min(classes.length, this.signature.length));
    this.entries.set(trimmed(classes).join("#"), { classes: trimmed(classes), method: r.retain(method) });
    this.noteChange();
  }

  drop(classes: readonly string[]): boolean {
    this.noteChange();
    return this.methods.delete(trimmed(classes).join("#"));
  }

  get methods(): Map<string, Entry> {
    for (const { env, name } of storedTables.get(this.key)?.splice(0) ?? []) this.addAll(env.get(name));
    return this.entries;
  }

  /** This table, then those of the groups that the generic belongs to. */
  get withGroups(): MethodTable[] {
    return this.knownGroups ??= [
      this,
      ...stringsOf(r.getAttr(this.generic, "group")).flatMap((name) => {
        const group = callMethods("getGeneric", r.string(name));
        return group.type === "closure" ? tableOf(group).withGroups : [];
      }),
    ];
  }

  /** The root of the choices made so far, with one level for each active argument. */
  cache(): CacheNode {
    if (this.cachedAt === changes.count) return this.root;
    const lengths = this.withGroups.map((table) => (table.methods, table.ownLength));
    this.activeLength = Math.min(Math.max(...lengths), this.signature.length);
    this.cachedAt = changes.count;
    return this.root = new CacheNode();
  }

  select(keys: readonly string[]): Selection {
    let node = this.cache();
    for (const key of keys) node = node.child(key);
    return node.selection ??= this.selectAfresh(keys);
  }

  private selectAfresh(keys: readonly string[]): Selection {
    const selection = this.search(keys, []), { entry, rivals } = selection, target = keys;
    if (entry === null) return selection;
    if (entry !== this.entries.get(trimmed(target).join("#"))) this.inherited.set(target.join("#"), selection);
    if (rivals.length > 0) {
      const labels = [entry, ...rivals].map(({ classes }) => this.padded(classes).join("#"));
      callMethods(".noteAmbiguity", r.string(this.name), r.string(target.join("#")), r.characterVector(labels));
    }
    return selection;
  }

  padded(classes: readonly string[]): string[] {
    return Array.from({ length: Math.max(this.activeLength, classes.length) }, (_, i) => classes[i] ?? "ANY");
  }

  /** The nearest method, but for those `passed` already. Arguments for which `inherits` is false must match exactly. */
  search(keys: readonly string[], passed: readonly RFunction[], inherits?: readonly boolean[]): Selection {
    this.cache();
    const isSimpleOnly = r.getAttr(r.getAttr(this.generic, "signature"), "simpleOnly") !== r.NULL;
    const distances = (this.isOnDots ? keys : this.padded(keys)).map((key, i) =>
      inherits?.[i] === false ? new Map([[key, 0]]) : distancesFrom(key, isSimpleOnly)
    );
    const orders = distances.map((known) => [...known.keys()]), candidates: Candidate[] = [];
    // "ANY" counts as one step beyond the farthest superclass of any argument.
    const finite = distances.flatMap((known) => [...known.values()]).filter((steps) => steps !== DISTANCE_TO_ANY);
    const anyDistance = Math.max(0, ...finite) + 1;
    this.withGroups.forEach((table, groupLevel) => {
      for (const entry of table.methods.values()) {
        const classAt = (i: number) => entry.classes[this.isOnDots ? 0 : i] ?? "ANY";
        if (passed.includes(entry.method) || !distances.every((known, i) => known.has(classAt(i)))) continue;
        const distance = distances.reduce((sum, known, i) => sum + Math.min(known.get(classAt(i))!, anyDistance), 0);
        // A primitive is the default only when its groups have nothing to offer.
        const level = entry.method.type === "closure" ? groupLevel : DISTANCE_TO_ANY;
        candidates.push({
          entry,
          distance,
          groupLevel: level,
          ranks: orders.map((order, i) => order.indexOf(classAt(i))),
        });
      }
    });
    const isNearer = (a: Candidate, b: Candidate) =>
      a.ranks.every((rank, i) => rank <= b.ranks[i]) && a.ranks.some((rank, i) => rank < b.ranks[i]);
    // A method that another beats on every argument drops out, whichever group it comes from.
    const [best, ...others] = candidates.filter((b) => !candidates.some((a) => isNearer(a, b))).sort(compare);
    const selection = new Selection(this, keys, best?.entry ?? null, passed);
    selection.rivals = others.filter(({ distance, groupLevel, ranks }) =>
      distance === best.distance && groupLevel === best.groupLevel && ranks.some((rank, i) => rank < best.ranks[i])
    ).map(({ entry }) => entry);
    return selection;
  }

  private addAll(stored: RValue | undefined): void {
    if (stored?.type !== "environment") return;
    for (const label of stored.names()) {
      const held = stored.get(label)!;
      // Methods for classes of one name from several packages are kept in an environment of their own.
      for (const method of held.type === "environment" ? held.names().map((name) => held.get(name)!) : [held]) {
        if (r.isFunction(method)) this.add(label.split("#"), method);
      }
    }
  }

  private noteChange(): void {
    this.inherited.clear();
    changes.count++;
  }
}

export const tables = new Map<string, MethodTable>();
const tablesByEnvironment = new WeakMap<Environment, MethodTable>();

export function keyOf(generic: RValue): string {
  return `${textAttr(generic, "generic")}:${textAttr(generic, "package")}`;
}

export function tableOf(generic: Closure): MethodTable {
  let table = tablesByEnvironment.get(generic.env);
  if (table !== undefined) return table;
  table = tables.get(keyOf(generic));
  if (table === undefined || table.formals.join() !== scopeOf(generic).signature.names.join()) {
    tables.set(keyOf(generic), table = new MethodTable(generic));
  }
  tablesByEnvironment.set(generic.env, table);
  return table;
}

/** The latest generic of that name, from the package if one is given. */
export function tableNamed(name: string, packageName = ""): MethodTable | undefined {
  return packageName === ""
    ? [...tables.values()].findLast((table) => table.name === name)
    : tables.get(`${name}:${packageName}`);
}
