/** The loaded shared libraries, their routines, and the R objects that stand for both. */
import * as r from "../api.ts";
import { ExternalPointer, NULL, RError, type RValue } from "../api.ts";
import { closeSharedObject, type PointerRoutine, symbolAddress } from "../host/dynamic_loader.ts";

export const INTERFACES = [".C", ".Call", ".Fortran", ".External"] as const;
export type Interface = typeof INTERFACES[number];

export interface Routine {
  readonly name: string;
  readonly library: Library;
  /** Its address becomes 0 when the library is unloaded. */
  readonly pointer: ExternalPointer;
  /** For a routine that its library has registered; -1 arguments stands for any number. */
  readonly registration: { readonly through: Interface; readonly argumentCount: number } | null;
  /** Callers for `.C` and `.Fortran`, by number of arguments. */
  readonly callers: PointerRoutine[];
}

const routineOfPointer = new WeakMap<ExternalPointer, Routine>();
/** By the `.NAME` argument of a call. */
const routinesByReference = new WeakMap<RValue, Routine>();
const NATIVE_SYMBOL = "native symbol";
const everLoaded: Library[] = [];

function pointerTo(address: bigint, className: string, tag: RValue = NULL): ExternalPointer {
  return r.retain(r.withClass(new ExternalPointer(address, tag, NULL), className));
}

export class Library {
  readonly name: string;
  /** What C knows the library by. */
  readonly number: number = everLoaded.push(this);
  usesThreads = false;
  /** Whether routines that are not registered can be found. */
  hasDynamicLookup = true;
  /** Whether routines must be given as objects and not by name. */
  refusesStrings = false;
  readonly registered = new Map(INTERFACES.map((through) => [through, new Map<string, Routine>()]));
  readonly #exported = new Map<string, Routine | undefined>();

  constructor(readonly path: string, private readonly handle: bigint, readonly usesCApi: boolean) {
    this.name = path.replace(/^.*\/|\.so$/g, "");
  }

  /** 0 when there is no such symbol. */
  addressOf(symbol: string): bigint {
    return symbolAddress(this.handle, symbol);
  }

  #routine(name: string, address: bigint, registration: Routine["registration"]): Routine {
    const pointer = pointerTo(address, "NativeSymbol", r.symbol(NATIVE_SYMBOL));
    const routine = { name, library: this, pointer, registration, callers: [] };
    routineOfPointer.set(pointer, routine);
    return routine;
  }

  register(through: Interface, name: string, address: bigint, argumentCount: number): void {
    this.registered.get(through)!.set(name, this.#routine(name, address, { through, argumentCount }));
  }

  #findExported(name: string, symbol: string): Routine | undefined {
    if (!this.#exported.has(symbol)) {
      const address = this.addressOf(symbol);
      this.#exported.set(symbol, address === 0n ? undefined : this.#routine(name, address, null));
    }
    return this.#exported.get(symbol);
  }

  /** With no interface, a routine of any will do. */
  find(name: string, through?: Interface): Routine | undefined {
    for (const candidate of through ? [through] : INTERFACES) {
      const routine = this.registered.get(candidate)!.get(name);
      if (routine !== undefined) return routine;
    }
    if (!this.hasDynamicLookup) return undefined;
    const plain = through === ".Fortran" ? undefined : this.#findExported(name, name);
    return plain ??
      (through === undefined || through === ".Fortran" ? this.#findExported(name, `${name}_`) : undefined);
  }

  close(): void {
    for (const table of [this.#exported, ...this.registered.values()]) {
      for (const routine of table.values()) if (routine) routine.pointer.address = 0n;
    }
    closeSharedObject(this.handle);
  }

  info(): RValue {
    const fields = {
      name: r.string(this.name),
      path: r.string(this.path),
      dynamicLookup: r.bool(this.hasDynamicLookup),
      handle: pointerTo(this.handle, "DLLHandle"),
      info: pointerTo(BigInt(this.number), "DLLInfoReference"),
    };
    return r.withClass(r.namedList(fields), "DLLInfo");
  }
}

/** In order of loading. */
export const libraries: Library[] = [];

export function libraryNumbered(number: number): Library {
  return everLoaded[number - 1];
}

/** Searches the latest library first. */
export function findRoutine(name: string, libraryName: string, through?: Interface): Routine | undefined {
  for (let i = libraries.length - 1; i >= 0; i--) {
    const library = libraries[i];
    const routine = libraryName === "" || library.name === libraryName ? library.find(name, through) : undefined;
    if (routine !== undefined && !(through && library.refusesStrings)) return routine;
  }
}

export function symbolInfo({ name, pointer, library, registration }: Routine, dll = library.info()): RValue {
  const fields = { name: r.string(name), address: pointer, dll };
  if (registration === null) return r.withClass(r.namedList(fields), "NativeSymbolInfo");
  const info = r.namedList({ ...fields, numParameters: r.integer(registration.argumentCount) });
  return r.withClass(info, `${registration.through.slice(1)}Routine`, "NativeSymbolInfo");
}

/** The library of the package whose code runs in `env`, or `""`. */
function ownLibraryName(env: r.Environment): string {
  const info = env.lookup(".__NAMESPACE__."), loaded = info?.type === "environment" ? info.get("DLLs") : undefined;
  return (loaded && r.getNameAt(loaded, 0)) ?? "";
}

function routineNamed(given: string, libraryName: string, through: Interface, env: r.Environment): Routine {
  const name = through === ".Fortran" ? given.toLowerCase() : given;
  const own = libraryName === "" ? ownLibraryName(env) : "";
  const routine = libraries.findLast((library) => library.name === own)?.find(name, through) ??
    findRoutine(name, libraryName, through);
  if (routine !== undefined) return routine;
  if (libraryName !== "") throw new RError(`"${name}" not available for ${through}() for package "${libraryName}"`);
  throw new RError(`${through === ".Fortran" ? "Fortran" : "C"} symbol name "${name}" not in load table`);
}

/** The routine that the `.NAME` argument of a foreign call refers to. */
export function resolveRoutine(
  reference: RValue,
  libraryName: string,
  through: Interface,
  env: r.Environment,
): Routine {
  const known = routinesByReference.get(reference);
  if (known !== undefined && known.pointer.address !== 0n) return known;
  if (reference.type === "character" && reference.length === 1) {
    return routineNamed(r.stringAt(reference, 0) ?? "NA", libraryName, through, env);
  }
  const isInfo = reference.type === "list" && r.hasClass(reference, "NativeSymbolInfo");
  const pointer = isInfo ? r.fieldOf(reference, "address") : reference;
  if (pointer.type !== "externalptr") {
    throw new RError("first argument must be a string (of length 1) or native symbol reference");
  }
  const routine = routineOfPointer.get(pointer), isMadeByC = pointer.tag === r.symbol(NATIVE_SYMBOL);
  if (pointer.address === 0n || (routine === undefined && !isMadeByC)) {
    throw new RError("NULL value passed as symbol address");
  }
  if (routine !== undefined) routinesByReference.set(r.retain(reference), routine);
  return routine ?? { name: "", library: everLoaded.at(-1)!, pointer, registration: null, callers: [] };
}

export function checkArgumentCount({ name, registration }: Routine, count: number): void {
  const expected = registration?.argumentCount ?? -1;
  if (expected >= 0 && expected !== count) {
    throw new RError(`Incorrect number of arguments (${count}), expecting ${expected} for '${name}'`);
  }
}
