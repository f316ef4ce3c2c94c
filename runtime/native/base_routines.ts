/** The LINPACK routines that base registers for `.Fortran`. They are in `libR.so`, which is loaded at the first call. */
import * as r from "../api.ts";
import { Library, type Routine } from "./libraries.ts";
import { cApi } from "./linking.ts";

const ARGUMENT_COUNTS = { dqrcf: 8, dqrdc2: 9, dqrqty: 7, dqrqy: 7, dqrrsd: 7, dqrxb: 7 };
/** `RTLD_DEFAULT`: every library that was opened globally. */
const GLOBAL_HANDLE = 0n;

let baseLibrary: Library | undefined;

function loadBaseLibrary(): Library {
  cApi();
  const library = new Library("base", GLOBAL_HANDLE, false);
  for (const [name, count] of Object.entries(ARGUMENT_COUNTS)) {
    library.register(".Fortran", name, library.addressOf(`${name}_`), count);
  }
  return library;
}

/** The routine of base that `reference` names, as an `.F_` object or as a string with `libraryName` "base". */
export function findBaseRoutine(reference: r.RValue, libraryName: string): Routine | undefined {
  if (reference.type === "list") {
    const dll = r.fieldOf(reference, "dll");
    libraryName = dll.type === "list" ? r.firstString(r.fieldOf(dll, "name")) ?? "" : "";
    reference = r.fieldOf(reference, "name");
  }
  const name = libraryName === "base" ? r.firstString(reference) : null;
  if (name === null || !Object.hasOwn(ARGUMENT_COUNTS, name)) return undefined;
  return (baseLibrary ??= loadBaseLibrary()).find(name, ".Fortran");
}
