/** Finding S3 methods, and what a method knows of the dispatch that led to it. */
import * as v from "../values/mod.ts";
import {
  baseEnv,
  type Cell,
  type Environment,
  globalEnv,
  isTopLevel,
  type RFunction,
  type RSymbol,
  type RValue,
} from "../values/mod.ts";
import type { ArgumentList } from "./stack.ts";

/** Registered methods, by `generic.class`, for the generics of rinst's packages and of scripts. */
export const methodTable: Environment = v.retain(v.newEnvironment(baseEnv));

/** The S4 dispatch of a primitive or internal generic. With no method to call, it goes on as the primitive would. */
export interface S4Generic {
  readonly fn: RFunction;
  apply(args: ArgumentList, call: v.Call, env: Environment): RValue;
}

/** The methods package fills these in. */
export const s4Hooks = {
  /** The classes that an S4 instance extends, nearest first, itself included. */
  inheritance: (_object: RValue): readonly string[] | null => null,
  /** The generic of that name, if it has a method that may apply with the object as its first or second argument. */
  generic: (_name: string, _object: RValue, _position: number): S4Generic | null => null,
  /** A shortcut for `$` on a reference object; `null` if the call has to be dispatched. */
  field: (_object: RValue, _name: string): RValue | null => null,
  /** A slot that is not simply an attribute. */
  computedSlot: (_object: RValue, _name: string): RValue => v.NULL,
  /** `@<-`. It changes the object itself if nothing holds it. */
  assignSlot: (object: RValue, _name: string, _value: RValue): RValue => object,
};

/** The classes S3 dispatch tries: the class attribute with S4 superclasses, or the implicit class. */
export function dispatchClassOf(x: RValue): readonly string[] {
  const classes = x.attrs === null ? null : x.attrs.classes;
  if (classes === null) return v.implicitClassOf(x);
  return (classes.attrs !== null && v.isS4(x) ? s4Hooks.inheritance(x) : null) ?? v.getStrings(classes) as string[];
}

/** Visits where methods are looked for, in order, until `visit` gives something. Attached packages are passed over. */
function searchForMethod<T>(
  start: Environment,
  table: Environment,
  visit: (env: Environment) => T | undefined,
): T | undefined {
  let isPastTable = false;
  for (let env: Environment | null = start; env !== null; env = env === globalEnv ? baseEnv : env.parent) {
    let found = visit(env);
    if (found === undefined && !isPastTable && (isTopLevel(env) || env.parent === null)) {
      isPastTable = true;
      found = visit(table) ?? (table === methodTable ? undefined : visit(methodTable));
    }
    if (found !== undefined) return found;
  }
}

/** The first environment from `env` outwards that may have a method. Frames are passed over: see `boundInFrame`. */
function skipToMethods(env: Environment): Environment {
  const STOPS = v.TOP_LEVEL_ENVIRONMENT | v.MAY_HAVE_METHODS;
  while (env.layout !== null || (!(env.flags & STOPS) && env.parent !== null)) env = env.parent!;
  return env;
}

function functionIn(binding: v.Binding): RFunction | undefined {
  const value = binding.type === "promise" ? binding.force() : binding.type === "active" ? binding.read() : binding;
  return value.type === "closure" || value.type === "builtin" || value.type === "special" ? value : undefined;
}

/** Changes when any name of a method that has been looked for may have come to mean another variable. */
const methodStamp = {
  value: 0,
  forget(): void {
    this.value++;
  },
};

/** The name `generic.class`, which remembers where it was last found. */
export class MethodName {
  readonly symbol: RSymbol;
  private cachedEnv: Environment | null = null;
  private cachedVersion = -1;
  private cell: Cell | null = null;

  constructor(name: string, private readonly table: Environment) {
    this.symbol = v.symbol(name);
    const links = this.symbol.links ??= [];
    if (!links.includes(methodStamp)) links.push(methodStamp);
  }

  /** Whether the last search met a variable of this name. */
  get hasVariable(): boolean {
    return this.cell !== null;
  }

  find(from: Environment): RFunction | undefined {
    const { symbol } = this;
    let start = from;
    if (symbol.boundInFrame) return this.search(start);
    start = skipToMethods(start);
    if (start !== this.cachedEnv || symbol.version !== this.cachedVersion) {
      if (start !== this.cachedEnv && !isTopLevel(start)) v.registerTransientCache(this);
      this.cell = searchForMethod(start, this.table, (env) => (env.flags |= v.SEARCHED, env.table?.get(symbol.name))) ??
        null;
      this.cachedEnv = start;
      this.cachedVersion = symbol.version;
    }
    return this.cell === null ? undefined : functionIn(this.cell.value) ?? this.search(start);
  }

  clearCache(): void {
    this.cachedEnv = this.cell = null;
  }

  private search(start: Environment): RFunction | undefined {
    return searchForMethod(start, this.table, (env) => functionIn(env.binding(this.symbol.name)));
  }
}

export class Generic {
  private readonly methodNames = new Map<string, MethodName>();
  defaultName: MethodName | null = null;
  /** The latest searches for its methods. */
  readonly searches: Search[] = [];
  searchesMade = 0;

  constructor(readonly name: string, private readonly table: Environment = methodTable) {}

  clearCache(): void {
    this.searches.length = 0;
  }

  methodFor(className: string): MethodName {
    let method = this.methodNames.get(className);
    if (method === undefined) {
      // `sort.list` only looks like a method.
      const name = `${this.name}.${className ?? "NA"}`;
      this.methodNames.set(className, method = new MethodName(name === "sort.list" ? "\0none" : name, this.table));
    }
    return method;
  }
}

const generics = new Map<string, Generic>();

export function genericNamed(name: string): Generic {
  let generic = generics.get(name);
  if (generic === undefined) generics.set(name, generic = new Generic(name));
  return generic;
}

/** The generic of that name whose function lives in `env`. A package keeps the methods for its own generics. */
export function genericDefinedIn(env: Environment, name: string): Generic {
  let home = env;
  while (home.parent !== null && !isTopLevel(home)) home = home.parent;
  const table = home.get(".__S3MethodsTable__.");
  return table?.type === "environment" && table !== methodTable ? new Generic(name, table) : genericNamed(name);
}

/** The S3 method for exactly this class, looked up from `env` and then among the registered ones. */
export function findMethod(generic: string, className: string, env: Environment = globalEnv): RFunction | undefined {
  return genericNamed(generic).methodFor(className).find(env);
}

export class Dispatch {
  declare readonly generic: Generic;
  /** The group that the generic belongs to, if its methods count too. */
  declare readonly group: Generic | null;
  declare readonly classes: readonly string[];
  /** Which of the classes the method is for; their number for a default method. */
  declare readonly position: number;
  declare readonly method: RFunction;
  declare readonly methodName: RSymbol;
  declare readonly callerEnv: Environment;
  /** For an operator: which operands the method was found for. */
  declare operands: readonly boolean[] | null;
  /** Set if S4 has yet to choose the method. */
  declare s4: S4Generic | null;

  constructor(
    generic: Generic,
    group: Generic | null,
    classes: readonly string[],
    position: number,
    method: RFunction,
    methodName: RSymbol,
    callerEnv: Environment,
  ) {
    this.generic = generic;
    this.group = group;
    this.classes = classes;
    this.position = position;
    this.method = method;
    this.methodName = methodName;
    this.callerEnv = callerEnv;
    this.operands = null;
    this.s4 = null;
  }

  shownCall(call: v.Call): v.Call {
    return new v.Call(this.methodName, call.args, call.names);
  }
}

/** A search for a method, which need not be made again while no name of a method comes to mean another variable. */
class Search {
  private readonly classes: readonly string[];
  private readonly stamp = methodStamp.value;
  /** The class whose method was found, and that method; or the number of classes, and `null`. */
  position: number;
  name: MethodName | null = null;
  /** Whether the outcome rests on nothing but which variables exist outside frames. */
  isLasting = true;

  constructor(
    generic: Generic,
    private readonly group: Generic | null,
    classes: readonly string[],
    private readonly from: number,
    private readonly root: Environment,
    env: Environment,
  ) {
    this.classes = classes.slice();
    for (this.position = from; this.position < classes.length; this.position++) {
      const className = classes[this.position];
      if (this.finds(generic.methodFor(className), env) || (group && this.finds(group.methodFor(className), env))) {
        break;
      }
    }
  }

  private finds(name: MethodName, env: Environment): boolean {
    const isFound = name.find(env) !== undefined;
    if (name.symbol.boundInFrame || (!isFound && name.hasVariable)) this.isLasting = false;
    if (isFound) this.name = name;
    return isFound;
  }

  answers(group: Generic | null, classes: readonly string[], from: number, root: Environment): boolean {
    const own = this.classes;
    if (own.length !== classes.length || this.from !== from || this.root !== root || this.group !== group) return false;
    for (let i = from; i < own.length; i++) if (own[i] !== classes[i]) return false;
    return this.stamp === methodStamp.value;
  }
}

const MAX_SEARCHES = 8;

function search(generic: Generic, group: Generic | null, classes: readonly string[], from: number, env: Environment) {
  const { searches } = generic;
  const root = skipToMethods(env);
  for (let i = 0; i < searches.length; i++) if (searches[i].answers(group, classes, from, root)) return searches[i];
  const made = new Search(generic, group, classes, from, root, env);
  if (made.isLasting) {
    if (!isTopLevel(root)) v.registerTransientCache(generic);
    searches[searches.length < MAX_SEARCHES ? searches.length : generic.searchesMade++ % MAX_SEARCHES] = made;
  }
  return made;
}

/** The method for the first of `classes`, from position `from` on, that has one. */
export function selectMethod(
  generic: Generic,
  group: Generic | null,
  classes: readonly string[],
  from: number,
  env: Environment,
): Dispatch | null {
  const { name, position } = search(generic, group, classes, from, env);
  if (name === null) return null;
  const method = name.find(env);
  if (method !== undefined) return new Dispatch(generic, group, classes, position, method, name.symbol, env);
  // The variable no longer holds a function.
  methodStamp.forget();
  return selectMethod(generic, group, classes, from, env);
}

export function selectDefault(generic: Generic, classes: readonly string[], env: Environment): Dispatch | null {
  const name = generic.defaultName ??= generic.methodFor("default"), method = name.find(env);
  return method === undefined ? null : new Dispatch(generic, null, classes, classes.length, method, name.symbol, env);
}

export const DISPATCH_VARIABLES = [".Generic", ".Class", ".Method", ".Group", ".GenericCallEnv", ".GenericDefEnv"];

function dispatchVariable(name: string, dispatch: Dispatch): RValue {
  const { generic, group, classes, position, methodName, operands } = dispatch;
  switch (name) {
    case ".Generic":
      return v.string(generic.name);
    case ".Class": {
      if (position === classes.length) return v.NULL;
      const remaining = v.characterVector(classes.slice(position));
      return operands === null && position > 0
        ? v.setAttr(remaining, "previous", v.characterVector(classes.slice()))
        : remaining;
    }
    case ".Method":
      return v.characterVector((operands ?? [true]).map((isUsed) => isUsed ? methodName.name : ""));
    case ".Group":
      return v.string(group !== null && methodName.name.startsWith(`${group.name}.`) ? group.name : "");
    default:
      return name === ".GenericCallEnv" ? dispatch.callerEnv : baseEnv;
  }
}

/** Defines `.Generic` and its kin. Most methods never look, so this waits until code might. */
export function defineDispatchVariables(dispatch: Dispatch, env: Environment, names = DISPATCH_VARIABLES): void {
  if (env.locked) return;
  for (const name of names) if (!env.has(name)) env.set(name, dispatchVariable(name, dispatch));
}
