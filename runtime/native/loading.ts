import * as r from "../api.ts";
import { arg, builtin, RError } from "../api.ts";
import { expandPath, workingDirectory } from "../host/file_system.ts";
import { findRoutine, type Interface, INTERFACES, libraries, symbolInfo } from "./libraries.ts";
import { loadLibrary, unloadLibrary } from "./linking.ts";

const INTERFACE_OF_TYPE: Record<string, Interface> = {
  C: ".C",
  Fortran: ".Fortran",
  Call: ".Call",
  External: ".External",
};
const INVISIBLE = { visibility: "invisible" } as const;

const absolutePath = arg.custom((x) => {
  if (x.type !== "character" || x.length !== 1) throw new RError("character argument expected");
  const path = expandPath(r.stringAt(x, 0) ?? "NA");
  return path.startsWith("/") ? path : `${workingDirectory()}/${path}`;
});

builtin(
  "dyn.load",
  "x, local = TRUE, now = TRUE, ...",
  [absolutePath, arg.flag, arg.flag, arg.ignoredDots],
  (path, local, now) => loadLibrary(path, local, now).info(),
  INVISIBLE,
);

builtin("dyn.unload", "x", [absolutePath], (path) => {
  if (!unloadLibrary(path)) throw new RError(`shared object '${path}' was not loaded`);
  return r.NULL;
}, INVISIBLE);

builtin(
  "is.loaded",
  'symbol, PACKAGE = "", type = ""',
  [arg.string, arg.string, arg.string],
  (name, library, type) => r.bool(findRoutine(name, library, INTERFACE_OF_TYPE[type]) !== undefined),
);

builtin("getLoadedDLLs", "", [], () => {
  const infos = r.list(libraries.map((library) => library.info()), libraries.map((library) => library.name));
  return r.withClass(infos, "DLLInfoList");
});

const libraryName = arg.custom((x) => {
  if (x.type === "list" && r.hasClass(x, "DLLInfo")) return r.firstString(r.fieldOf(x, "name")) ?? "";
  if (x.type === "character") return r.firstString(x) ?? "";
  throw new RError("must pass a package name, “DLLInfo” or “DllInfoReference” object");
});

// One kind of pointer serves with and without the registration, so the last argument makes no difference.
builtin(
  "getNativeSymbolInfo",
  "name, PACKAGE, unlist = TRUE, withRegistrationInfo = FALSE",
  [arg.character, arg.optional(libraryName), arg.flag, arg.flag],
  (names, library = "", unlist) => {
    const infos = r.getStrings(names).map((name) => {
      const routine = findRoutine(name ?? "NA", library);
      if (routine !== undefined) return symbolInfo(routine);
      throw new RError(`no such symbol ${name}${library && ` in package ${library}`}`);
    });
    return unlist && infos.length === 1 ? infos[0] : r.list(infos, names.data);
  },
);

builtin(".registeredRoutines", "path", [arg.string], (path) => {
  const library = libraries.find((loaded) => loaded.path === path);
  if (library === undefined) throw new RError("NULL value passed for DllInfo");
  const dll = library.info();
  const lists = INTERFACES.map((through) => [...library.registered.get(through)!.values()]);
  return r.list(lists.map((routines) => r.list(routines.map((routine) => symbolInfo(routine, dll)))), INTERFACES);
});
