/** rinst's own packages. Every function is a promise that parses or loads its definition when it is first used. */
import { writeMessage } from "../console.ts";
import { probe, setProbe } from "../probe.ts";
import { parseExpression, quoteString, RSyntaxError } from "../syntax/mod.ts";
import * as v from "../values/mod.ts";
import { baseEnv, baseNamespace, Cell, type Environment, globalEnv, NULL, RError, type RValue } from "../values/mod.ts";
import { nodeFor } from "./build.ts";
import { protect } from "./conditions.ts";
import { type Declaration, pendingDeclarations, pendingDeferrals } from "./declare.ts";
import {
  definitionSource,
  hasBuiltinPackage,
  packageFolder,
  type PackageIndex,
  packageIndex,
} from "./library_index.ts";
import { type CellSource, LazyTable } from "./lazy_table.ts";
import { methodTable } from "./methods.ts";
import { NativeDefinition } from "./natives.ts";
import { PrimitiveDefinition } from "./primitives.ts";
import { baseHelpers, privateBuiltins, state } from "./stack.ts";
import { R_VERSION } from "../version.ts";

/** In the order of the search path. */
export const DEFAULT_PACKAGES = ["stats", "graphics", "grDevices", "utils", "datasets", "methods"];

/** The loaded namespaces, by name. */
export const namespaceRegistry: Environment = v.retain(v.newEnvironment(v.emptyEnv));

/** What the default packages export, which is what all of rinst's packages import. */
const sharedImports = new LazyTable();
const indexes = new Map<string, PackageIndex>();
/** What is written in TypeScript, by package and name: a declaration, or how to load the module that has it. */
const declarations = new Map<string, Map<string, Declaration | (() => unknown)>>();
/** Reports each name that is defined twice, for the tests. */
const isStrict = Deno.env.has("RINST_STRICT_LIBRARY");

function declarationsOf(packageName: string): Map<string, Declaration | (() => unknown)> {
  let known = declarations.get(packageName);
  if (known === undefined) declarations.set(packageName, known = new Map());
  return known;
}

function reportDuplicate(packageName: string, name: string): void {
  writeMessage(`${packageName}::${name} is defined twice\n`);
}

/** Takes in what has been declared since the last call, defining it in namespaces that exist already. */
export function installDeclarations(): void {
  const note = (packageName: string, name: string, source: Declaration | (() => unknown)) => {
    const known = declarationsOf(packageName), earlier = known.get(name);
    if (isStrict && (typeof earlier === "object" || (earlier && typeof source === "function"))) {
      reportDuplicate(packageName, name);
    }
    known.set(name, source);
    if (earlier !== undefined || !indexes.has(packageName)) return;
    const ns = namespaceOf(packageName), promise = lazy(new DeclaredFunction(ns, packageName, name));
    const cell = ns.table!.get(name);
    if (cell !== undefined) cell.value = promise;
    else define(ns, name, promise);
  };
  for (const { packageName, names, load } of pendingDeferrals.splice(0)) {
    for (const name of names) note(packageName, name, load);
  }
  for (const declaration of pendingDeclarations.splice(0)) note(declaration.packageName, declaration.name, declaration);
}

/** Loading is not part of the user's program: the tracer and the handlers do not see it. */
abstract class Definition implements v.Evaluable {
  constructor(readonly ns: Environment, readonly packageName: string, readonly name: string) {}

  get expr(): RValue {
    return v.symbol(this.name);
  }

  protected abstract load(): RValue;

  eval(): RValue {
    const listener = probe, { visible } = state;
    setProbe(null);
    const value = protect(() => this.load(), () => setProbe(listener));
    state.visible = visible;
    return v.retain(value);
  }
}

function isPrivate({ exports, methods }: PackageIndex, name: string): boolean {
  return !exports.includes(name) && !methods.some(([, functionName]) => functionName === name);
}

class DeclaredFunction extends Definition {
  protected load(): RValue {
    const known = declarationsOf(this.packageName), source = known.get(this.name)!;
    if (typeof source === "function") {
      source();
      installDeclarations();
    }
    const declaration = known.get(this.name)!;
    if (typeof declaration === "function") throw new Error(`the module of '${this.name}' does not declare it`);
    if (declaration.kind !== "closure") {
      return new v.Primitive(declaration.kind, this.name, new PrimitiveDefinition(declaration));
    }
    const closure = new v.Closure(new NativeDefinition(declaration), this.ns);
    if (this.ns !== baseNamespace && isPrivate(indexes.get(this.packageName)!, this.name)) privateBuiltins.add(closure);
    return closure;
  }
}

const originals = new Map<string, RValue>();

/** A function as it is written in TypeScript, whatever `trace` has since made of its variable. */
export function originalFunction(packageName: string, name: string): RValue | undefined {
  const key = `${packageName}::${name}`, ns = namespaceOf(packageName);
  if (!originals.has(key) && declarationsOf(packageName).has(name)) {
    originals.set(key, new DeclaredFunction(ns, packageName, name).eval());
  }
  return originals.get(key) ?? ns.get(name);
}

class SourceDefinition extends Definition {
  constructor(ns: Environment, packageName: string, name: string, private readonly file: string) {
    super(ns, packageName, name);
  }

  protected load(): RValue {
    try {
      const assignment = parseExpression(definitionSource(this.packageName, this.file, this.name)) as v.Call;
      return nodeFor(assignment.args[1]).eval(this.ns);
    } catch (thrown) {
      throw thrown instanceof RSyntaxError ? new Error(`${this.file}, ${this.name}: ${thrown.message}`) : thrown;
    }
  }
}

/** Stands for something that GNU R has and rinst lacks. */
class Gap extends Definition {
  protected load(): RValue {
    const { message } = v.notImplemented(`${this.packageName}::${this.name}`);
    if (this.packageName === "datasets") throw new RError(message);
    return nodeFor(parseExpression(`function(...) stop(${quoteString(message)})`)).eval(baseNamespace);
  }
}

class Computed extends Definition {
  constructor(ns: Environment, name: string, protected readonly load: () => RValue) {
    super(ns, "", name);
  }
}

function lazy(definition: Definition): v.RPromise {
  const promise = new v.RPromise(definition, baseEnv, null);
  promise.refs = v.ALWAYS_SHARED;
  return promise;
}

function lockedCell(value: v.Binding): Cell {
  const cell = new Cell(value);
  cell.locked = true;
  return cell;
}

function define(env: Environment, name: string, value: v.Binding): Cell {
  const cell = lockedCell(value);
  if (value.type !== "promise") value.refs++;
  (env.table ??= new Map()).set(name, cell);
  v.symbolTable.get(name)?.noteRebinding();
  return cell;
}

/** The names that a package of rinst exports and does not implement. */
export function gapsOf(packageName: string): string[] {
  const { table } = namespaceOf(packageName);
  return [...table!].filter(([, { value }]) => value.type === "promise" && value.code instanceof Gap).map(([name]) =>
    name
  );
}

/** The environment's table, turned into a lazy one if it is not yet. */
function lazyTableOf(env: Environment): LazyTable {
  if (env.table instanceof LazyTable) return env.table;
  const table = new LazyTable();
  env.flags |= v.MAY_HAVE_METHODS;
  env.table?.forEach((cell, name) => table.set(name, cell));
  return env.table = table;
}

function fill(ns: Environment, packageName: string): PackageIndex {
  const index = packageIndex(packageName), { definitions } = index, declared = declarationsOf(packageName);
  const exported = new Set(index.exports),
    methods = new Map(index.methods),
    methodFunctions = new Set(methods.values());
  const bindingFor = (name: string): v.Binding | undefined => {
    if (Object.hasOwn(definitions, name)) return lazy(new SourceDefinition(ns, packageName, name, definitions[name]));
    if (declared.has(name)) return lazy(new DeclaredFunction(ns, packageName, name));
    if (!exported.has(name) && !methodFunctions.has(name)) return undefined;
    const reexported = ns === baseNamespace ? undefined : baseEnv.table!.get(name);
    return reexported?.value ?? lazy(new Gap(ns, packageName, name));
  };
  const table = lazyTableOf(ns).include({
    names: () => [...declared.keys(), ...Object.keys(definitions), ...exported, ...methodFunctions],
    cellFor(name) {
      const binding = bindingFor(name);
      return binding && lockedCell(binding);
    },
  });
  lazyTableOf(methodTable).include({
    names: () => methods.keys(),
    cellFor: (method) => methods.has(method) ? new Cell(table.get(methods.get(method)!)!.value) : undefined,
  });
  if (isStrict) {
    const twice = [...index.duplicates, ...Object.keys(definitions).filter((name) => declared.has(name))];
    for (const name of twice) reportDuplicate(packageName, name);
  }
  indexes.set(packageName, index);
  return index;
}

/** The cells of the namespace that a package exports. */
function exportsOf(packageName: string): CellSource {
  const table = namespaceOf(packageName).table!, exported = new Set(indexes.get(packageName)!.exports);
  return { names: () => exported, cellFor: (name) => exported.has(name) ? table.get(name) : undefined };
}

function environmentWith(variables: Iterable<[string, RValue]>): Environment {
  const env = v.newEnvironment(baseEnv);
  for (const [name, value] of variables) env.set(name, value);
  return env;
}

/** What `getNamespaceInfo` reads. */
function namespaceInfo(ns: Environment, name: string, { exports, methods }: PackageIndex): Environment {
  const lazyData = v.setAttr(v.newEnvironment(baseEnv), "name", v.string(`lazydata:${name}`));
  if (name === "datasets") lazyData.table = new Map(exports.map((item) => [item, ns.table!.get(item)!]));
  const generics = methods.map(([method, fn]) => genericOf(ns, method, fn));
  const columns = [
    generics,
    methods.map(([method], i) => method.slice(generics[i].length + 1)),
    methods.map(([, fn]) => fn),
  ];
  return environmentWith(Object.entries({
    spec: v.withNames(v.characterVector([name, R_VERSION]), ["name", "version"]),
    exports: environmentWith(name === "datasets" ? [] : exports.map((item) => [item, v.string(item)])),
    lazydata: lazyData,
    imports: v.namedList({ base: v.TRUE }),
    path: v.string(packageFolder(name)),
    dynlibs: NULL,
    S3methods: v.withDim(v.characterVector([...columns.flat(), ...methods.map(() => null)]), [methods.length, 4]),
  }));
}

/** The longest beginning of `generic.class` that names something. */
function genericOf(ns: Environment, method: string, fn: string): string {
  for (let end = method.lastIndexOf("."); end > 0; end = method.lastIndexOf(".", end - 1)) {
    const generic = method.slice(0, end);
    if (generic !== fn && !methodTable.has(generic) && ns.where(generic) !== null) return generic;
  }
  return method.slice(0, method.indexOf(".", 1));
}

/** The namespace of one of rinst's own packages, or `null` if it has none of that name. */
export function builtinNamespace(name: string): Environment | null {
  const loaded = ownNamespaces.get(name);
  if (loaded === undefined && !DEFAULT_PACKAGES.includes(name) && !hasBuiltinPackage(name)) return null;
  const ns = loaded ?? makeNamespace(name);
  if (namespaceRegistry.has(name)) return ns;
  namespaceRegistry.set(name, ns);
  if (ns.has(".onLoad")) nodeFor(v.makeCall(".onLoad", [v.string(packageFolder("")), v.string(name)])).eval(ns);
  return ns;
}

const ownNamespaces = new Map<string, Environment>([["base", baseNamespace]]);

function makeNamespace(name: string): Environment {
  const imports = v.setAttr(v.newEnvironment(baseNamespace), "name", v.string(`imports:${name}`));
  imports.table = sharedImports;
  imports.flags |= v.MAY_HAVE_METHODS;
  const ns = v.retain(v.newEnvironment(imports)), index = fill(ns, name);
  define(ns, ".packageName", v.string(name));
  define(ns, ".__S3MethodsTable__.", methodTable);
  define(ns, ".__NAMESPACE__.", lazy(new Computed(ns, ".__NAMESPACE__.", () => namespaceInfo(ns, name, index))));
  ns.flags |= v.TOP_LEVEL_ENVIRONMENT;
  ns.locked = imports.locked = true;
  ownNamespaces.set(name, ns);
  return ns;
}

/** The namespace of one of rinst's own packages. */
export function namespaceOf(packageName: string): Environment {
  const ns = ownNamespaces.get(packageName) ?? builtinNamespace(packageName);
  if (ns === null) throw new RError(`there is no package called ‘${packageName}’`);
  return ns;
}

/** Puts a package's exports on the search path, just after `before`. The two environments share their cells. */
export function attachBuiltin(name: string, before: Environment): Environment {
  builtinNamespace(name);
  const env = v.retain(v.newEnvironment(before.parent!));
  lazyTableOf(env).include(exportsOf(name));
  v.setAttr(v.setAttr(env, "name", v.string(`package:${name}`)), "path", v.string(packageFolder(name)));
  env.locked = true;
  before.setParent(env);
  return env;
}

/**
 * Functions that the evaluator does on the spot until some environment other than base has their name, which outdates
 * all compiled code. `quote` is always looked up, because the first `print` makes it a variable.
 */
const INLINED_NAMES = (
  "{ ( if for while repeat break next return function switch missing UseMethod <- = <<- && || ! & | " +
  "+ - * / ^ %% %/% < > <= >= == != : [ [[ $ @ [<- [[<- $<- @<-"
).split(" ");

export function installLibrary(): void {
  installDeclarations();
  const autoloads = v.setAttr(v.newEnvironment(baseEnv), "name", v.string("Autoloads"));
  autoloads.set(".Autoloaded", v.allocCharacter(0));
  const fixed = {
    ".GlobalEnv": globalEnv,
    ".BaseNamespaceEnv": baseNamespace,
    ".AutoloadEnv": autoloads,
    ".namespaceRegistry": namespaceRegistry,
    ".__S3MethodsTable__.": methodTable,
    ".Last.value": NULL,
  };
  for (const [name, value] of Object.entries(fixed)) define(baseEnv, name, value);
  baseNamespace.table = lazyTableOf(baseEnv);
  const { exports } = fill(baseNamespace, "base");
  baseHelpers.has = (name) => baseEnv.has(name) && !exports.includes(name);
  namespaceRegistry.set("base", baseNamespace);
  for (const name of INLINED_NAMES) v.symbol(name).boundOutsideBase = false;
  globalEnv.setParent(autoloads);
  for (const name of DEFAULT_PACKAGES.toReversed()) attachBuiltin(name, globalEnv);
  for (const name of DEFAULT_PACKAGES) if (name !== "datasets") sharedImports.include(exportsOf(name));
  baseEnv.locked = baseNamespace.locked = true;
}

/** The name of the package whose namespace this is, or `null`. */
export function namespaceName(env: Environment): string | null {
  for (const [name, ns] of ownNamespaces) if (ns === env) return name;
  const info = env.table?.has(".__NAMESPACE__.") ? env.get(".__NAMESPACE__.") : undefined;
  const spec = info?.type === "environment" ? info.get("spec") : undefined;
  return spec?.type === "character" ? v.firstString(spec) : null;
}

/** `"R_GlobalEnv"`, `"base"`, `"namespace:stats"`, `"package:stats"`, or the address: what printing shows. */
export function environmentLabel(env: Environment): string {
  if (env === globalEnv) return "R_GlobalEnv";
  if (env === baseEnv) return "base";
  if (env === v.emptyEnv) return "R_EmptyEnv";
  const namespace = namespaceName(env), name = v.firstString(v.getAttr(env, "name"));
  return namespace !== null ? `namespace:${namespace}` : name?.startsWith("package:") ? name : v.addressOf(env);
}

let baseExports: Set<string> | undefined;

/** `names` without what only rinst's base defines, if `env` is base: its private helpers and the additions of R 4.6. */
export function omitUnlistedNames(env: Environment, names: string[]): string[] {
  if (env.table !== baseEnv.table) return names;
  const { exports, definitions } = indexes.get("base")!, declared = declarationsOf("base");
  const exported = baseExports ??= new Set(exports);
  return names.filter((name) => exported.has(name) || !(Object.hasOwn(definitions, name) || declared.has(name)));
}
