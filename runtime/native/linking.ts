/** Opening and closing shared libraries, with rinst's own `libR.so` in place for those that need one. */
import { RError } from "../api.ts";
import { openSharedObject } from "../host/dynamic_loader.ts";
import { readDynamicStrings } from "../host/elf.ts";
import { onDemand } from "../host/on_demand.ts";
import { libraries, Library } from "./libraries.ts";

const cApiModule = onDemand(import.meta, () => import("./c_api/mod.ts"));
let isStarted = false;

export function cApi(): ReturnType<typeof cApiModule> {
  if (!isStarted) cApiModule().start();
  isStarted = true;
  return cApiModule();
}

/** Told from the names in the file: once the system's loader has met `libR.so`, it may have taken GNU R's. */
const C_API_NAMES = /\0(libR\.so\0|Rf_|R_|RE?printf\0|\w+_rand\0|rexit_\0)/;
/** Deno exports functions of its own under libuv's names, which must not replace a package's. */
const LIBUV_NAMES = /\0uv_/;

/** GNU R links these itself, so a package may leave it to R to bring them in. */
const DEPENDENCIES_OF_R = [
  "libz.so.1",
  "libblas.so.3",
  "liblapack.so.3",
  "libgomp.so.1",
  "libbz2.so.1.0",
  "liblzma.so.5",
  "libzstd.so.1",
  "libpcre2-8.so.0",
  "libiconv.so.2",
];

function open(path: string, local: boolean, now: boolean, prefersOwnSymbols: boolean): bigint | string {
  let handle = openSharedObject(path, local, now, prefersOwnSymbols);
  // An installation such as conda's keeps its own copies in `lib/`, above `R/library/PACKAGE/libs/`.
  const installationDirectory = `${path.slice(0, path.lastIndexOf("/"))}/../../../..`;
  for (const name of DEPENDENCIES_OF_R) {
    if (typeof handle !== "string" || !handle.includes("undefined symbol")) break;
    cApi();
    const dependency = openSharedObject(`${installationDirectory}/${name}`, false, false);
    if (typeof dependency === "string") openSharedObject(name, false, false);
    handle = openSharedObject(path, local, now, prefersOwnSymbols);
  }
  return handle;
}

function runHook(library: Library, prefix: string): void {
  const address = library.addressOf(prefix + library.name.replaceAll(".", "_"));
  if (address !== 0n) cApi().callWithPointers(address, BigUint64Array.of(BigInt(library.number)));
}

export function unloadLibrary(path: string): boolean {
  const index = libraries.findIndex((library) => library.path === path);
  if (index < 0) return false;
  runHook(libraries[index], "R_unload_");
  libraries.splice(index, 1)[0].close();
  return true;
}

export function loadLibrary(path: string, local: boolean, now: boolean): Library {
  unloadLibrary(path);
  const names = readDynamicStrings(path);
  if (C_API_NAMES.test(names)) cApi();
  const handle = open(path, local, now, LIBUV_NAMES.test(names));
  if (typeof handle === "string") throw new RError(`unable to load shared object '${path}':\n  ${handle}`);
  const library = new Library(path, handle, isStarted);
  if (isStarted) library.usesThreads = cApi().prepareLibrary(handle);
  libraries.push(library);
  runHook(library, "R_init_");
  return library;
}
