/** Which LAPACK the session uses. It is chosen at the first need, from `RINST_LAPACK` or else `.libPaths()`. */
import * as r from "../../api.ts";
import { findLapack, type LapackLibrary, openLapack } from "../../host/lapack_library.ts";
import { environmentVariable } from "../../host/process_state.ts";

let selected: LapackLibrary | null | undefined;

function selectLapack(): LapackLibrary | null {
  const setting = environmentVariable("RINST_LAPACK");
  if (setting === "none") return null;
  if (!setting) return findLapack(r.asCharacter(r.callNamed(".listLibraryCandidates", [])).data.map(String));
  const library = openLapack(setting);
  if (typeof library === "string") throw new r.RError(`cannot use RINST_LAPACK=${setting}: ${library}`);
  return library;
}

/** `null` if the machine has none. */
export function getLapack(): LapackLibrary | null {
  return selected === undefined ? selected = selectLapack() : selected;
}

/** `null` unless the library is faster than the embedded code, and `options(matprod)` permits a BLAS. */
export function getOptimizedLapack(): LapackLibrary | null {
  const library = getLapack();
  if (!library?.isOptimized) return null;
  const option = r.getOption("matprod");
  return option.type === "character" && option.data[0] === "internal" ? null : library;
}

/** The path and version of the library, or empty strings. */
export function describeLapack(): r.RValue {
  const library = getLapack(), version = new Int32Array(3);
  library?.call("ilaver", version, version.subarray(1), version.subarray(2));
  return r.namedList({ path: r.string(library?.path ?? ""), version: r.string(library ? version.join(".") : "") });
}
