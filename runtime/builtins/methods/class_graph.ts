/**
 * Which class extends which. Only direct links are kept, so a new union or `setIs` changes one place; everything that
 * follows from them is worked out when asked for, and kept until the graph changes.
 */
import * as r from "../../api.ts";
import { NULL, type RValue } from "../../api.ts";
import { type BasicClass, basicClasses } from "./basic_classes.ts";
import { callMethods, entriesOf, qualified, textAttr } from "./metadata.ts";

export interface Link {
  readonly from: S4Class;
  readonly to: S4Class;
  readonly isSimple: boolean;
  readonly isDataPart: boolean;
  /** The extension object with the `coerce`, `test` and `replace` functions that `setIs` was given. */
  readonly explicit: RValue | null;
  /** Whether the subclass's own definition declared it, so that a redefinition drops it. */
  readonly isOwn: boolean;
  readonly age: number;
}

/** The shortest way from a class to one of its superclasses. */
export class Path {
  readonly isSimple: boolean;
  readonly isExplicit: boolean;
  readonly isConditional: boolean;
  readonly newest: Link;

  constructor(readonly links: readonly Link[]) {
    this.isSimple = links.every((link) => link.isSimple);
    this.isExplicit = links.some((link) => link.explicit !== null);
    this.isConditional = links.some(isConditional);
    this.newest = links.reduce((newest, link) => link.age > newest.age ? link : newest);
  }

  get from(): S4Class {
    return this.links[0].from;
  }

  get to(): S4Class {
    return this.links[this.links.length - 1].to;
  }
}

export function isConditional({ explicit }: Link): boolean {
  return explicit !== null && r.hasClass(explicit, "conditionalExtension");
}

/** Goes up whenever any class or method changes. Every cache in the package checks it. */
export const changes = { count: 0 };

export class S4Class {
  links: Link[] = [];
  sublinks: Link[] = [];
  basic: BasicClass | null = null;
  private given: RValue | null = null;
  private knownAt = -1;
  private knownPaths: Map<string, Path> | null = null;
  private knownLineage: string[] | null = null;
  private knownSlots: Map<string, string> | null = null;
  private isBeingSearched = false;

  constructor(readonly name: string, public packageName: string) {}

  get isDefined(): boolean {
    return this.given !== null || this.basic !== null;
  }

  /** The class representation as it was stored, whose lists of superclasses and subclasses may be out of date. */
  get stored(): RValue {
    if (this.given === null && this.basic !== null) this.given = callMethods(".basicDefinition", r.string(this.name));
    return this.given ?? NULL;
  }

  set stored(definition: RValue) {
    this.given = definition === NULL ? null : r.retain(definition);
    this.knownSlots = null;
    changes.count++;
  }

  get className(): r.CharacterVector {
    return qualified(this.name, this.packageName);
  }

  get isVirtual(): boolean {
    return r.firstLogical(r.getAttr(this.stored, "virtual")) === 1;
  }

  get isBasicType(): boolean {
    return this.basic?.flags.includes("B") === true;
  }

  /** The class of each slot. */
  get slots(): Map<string, string> {
    return this.knownSlots ??= new Map(
      entriesOf(r.getAttr(this.stored, "slots")).map(([name, slotClass]) => [name, r.firstString(slotClass)!]),
    );
  }

  /** The superclasses by name, nearest first. */
  get paths(): Map<string, Path> {
    if (this.knownAt !== changes.count) {
      this.knownPaths = this.findPaths();
      this.knownLineage = null;
      this.knownAt = changes.count;
    }
    return this.knownPaths!;
  }

  /** This class and those it extends unconditionally. */
  get lineage(): string[] {
    const { paths } = this;
    return this.knownLineage ??= [this.name, ...[...paths.keys()].filter((name) => !paths.get(name)!.isConditional)];
  }

  private findPaths(): Map<string, Path> {
    if (this.isBeingSearched) return new Map();
    this.isBeingSearched = true;
    const found = this.links.flatMap((link) =>
      [[link], ...[...link.to.paths.values()].map(({ links }) => [link, ...links])].map((links) => new Path(links))
    );
    this.isBeingSearched = false;
    // A stored definition has the last word on the order of the classes that it lists.
    const listed = this.given === null ? [] : r.namesOf(r.getAttr(this.given, "contains")) ?? [];
    const rank = (path: Path) => (r.indexOfText(listed, path.to.name) + 1) || listed.length + 1;
    found.sort((a, b) => a.links.length - b.links.length || rank(a) - rank(b) || a.newest.age - b.newest.age);
    const paths = new Map<string, Path>();
    for (const path of found) if (path.to !== this && !paths.has(path.to.name)) paths.set(path.to.name, path);
    return paths;
  }

  /** The way here from each subclass, nearest first. */
  subclassPaths(): Path[] {
    const below = new Set<S4Class>([this]);
    for (const known of below) for (const link of known.sublinks) below.add(link.from);
    const paths = [...below].filter((known) => !known.basic?.flags.includes("H")).flatMap((known) =>
      known.paths.get(this.name) ?? []
    );
    return paths.sort((a, b) => a.links.length - b.links.length || a.newest.age - b.newest.age);
  }
}

/** The classes of each name, the latest first. Different packages may use the same name. */
const classes = new Map<string, S4Class[]>();
let linkCount = 0;

export function classesByName(): ReadonlyMap<string, readonly S4Class[]> {
  return classes;
}

export function findClass(name: string, packageName = ""): S4Class | undefined {
  const known = classes.get(name);
  if (known === undefined || known.length === 1) return known?.[0];
  return known.find((candidate) => candidate.packageName === packageName) ?? known[0];
}

/** The class that a name, a `class` attribute, a generator or a class representation stands for. */
export function classFor(x: RValue): S4Class | undefined {
  if (x.type !== "character") {
    return r.getAttr(x, "className").type === "character" ? classFor(r.getAttr(x, "className")) : undefined;
  }
  const known = x.length === 0 ? undefined : classes.get(r.stringAt(x, 0)!);
  return known === undefined || known.length === 1 ? known?.[0] : findClass(known[0].name, textAttr(x, "package"));
}

/** The place in the graph for a class, which need not be defined yet. */
export function reserveClass(name: string, packageName: string): S4Class {
  const known = classes.get(name) ?? [];
  const reserved = known.find((candidate) => candidate.packageName === packageName || !candidate.isDefined) ??
    new S4Class(name, packageName);
  reserved.packageName = packageName;
  classes.set(name, [reserved, ...known.filter((other) => other !== reserved)]);
  return reserved;
}

export function addLink(link: Omit<Link, "age">): void {
  const added = { ...link, age: linkCount++ };
  dropLinks(link.from.links.filter(({ to }) => to === link.to));
  link.from.links.push(added);
  link.to.sublinks.push(added);
}

export function dropLinks(links: readonly Link[]): void {
  for (const link of links) {
    link.from.links = link.from.links.filter((other) => other !== link);
    link.to.sublinks = link.to.sublinks.filter((other) => other !== link);
  }
  changes.count++;
}

export function forgetClass(known: S4Class): void {
  dropLinks([...known.links, ...known.sublinks]);
  const others = classes.get(known.name)!.filter((other) => other !== known);
  if (others.length === 0) classes.delete(known.name);
  else classes.set(known.name, others);
}

/** The first of `class(x)`. */
export function classNameOf(x: RValue): string {
  const { attrs } = x;
  if (attrs !== null && attrs.classes !== null) return r.stringAt(attrs.classes, 0)!;
  if (attrs !== null && attrs.dim !== null) return attrs.dim.length === 2 ? "matrix" : "array";
  if (x.type === "double") return "numeric";
  return r.isVector(x) ? x.type : r.classOf(x)[0];
}

export function classOfValue(x: RValue): S4Class | undefined {
  return x.attrs !== null && x.attrs.classes !== null ? classFor(x.attrs.classes) : findClass(classNameOf(x));
}

export function inheritanceOf(x: RValue): readonly string[] | null {
  const known = classOfValue(x);
  return known === undefined || x.attrs === null || x.attrs.classes?.length !== 1 ? null : known.lineage;
}

/** Whether `x` is from the class or a subclass. The tests of conditional extensions are run. */
export function isInstance(x: RValue, className: string): boolean {
  if (className === "ANY" || classNameOf(x) === className) return true;
  const path = classOfValue(x)?.paths.get(className);
  if (path === undefined) return false;
  return !path.isConditional || r.firstLogical(callMethods(".passesTests", x, r.string(className))) === 1;
}

/** What `is` says: unlike dispatch and slots, it also counts the later classes of an S3 instance. */
export function inheritsFrom(x: RValue, className: string): boolean {
  if (isInstance(x, className)) return true;
  const s3Classes = x.attrs?.classes;
  if (!s3Classes || s3Classes.length === 1) return false;
  return r.getStrings(s3Classes).slice(1).some((name) =>
    name === className || findClass(name!)?.lineage.includes(className)
  );
}

for (const basic of basicClasses()) reserveClass(basic.name, "methods").basic = basic;
for (const [from] of classes.values()) {
  for (const { name, isSimple, isDataPart } of from.basic!.superclasses) {
    addLink({ from, to: findClass(name)!, isSimple, isDataPart, explicit: null, isOwn: true });
  }
}
