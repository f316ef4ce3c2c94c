/** The parts of a file path. */
import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";

function withoutLastSlashes(path: string): string {
  let end = path.length;
  while (end > 0 && path[end - 1] === "/") end--;
  return path.slice(0, end);
}

function baseName(path: string): string {
  const trimmed = withoutLastSlashes(path);
  return trimmed.slice(trimmed.lastIndexOf("/") + 1);
}

function directoryName(path: string): string {
  if (path === "") return "";
  const trimmed = withoutLastSlashes(path), slash = trimmed.lastIndexOf("/");
  if (slash < 0) return trimmed === "" ? "/" : ".";
  return withoutLastSlashes(trimmed.slice(0, slash)) || "/";
}

function expanded(path: string): string {
  return path[0] === "~" ? r.firstString(r.callNamed("path.expand", [r.string(path)]))! : path;
}

for (const [name, part] of [["basename", baseName], ["dirname", directoryName]] as const) {
  builtin(name, "path", [arg.value], (paths) => {
    if (paths.type !== "character") throw new RError("a character vector argument expected");
    return r.characterVector(
      r.getStrings(paths).map((path) =>
        path === null ? null : r.toNativeElement(part(expanded(r.requireCharacters(path))))
      ),
    );
  });
}
