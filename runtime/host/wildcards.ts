/** Shell wildcard expansion. */
import { directoryEntries, expandPath, linkInfo } from "./file_system.ts";

function wildcardExpression(part: string): RegExp | null {
  const literal = (text: string) => text.replace(/[^\w]/gu, (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`);
  const source = part.replace(/\\(.)|\[([!^]?)(\]?[^\]]*)\]|(.)/gsu, (_, escaped, negated, set, plain) => {
    if (set !== undefined) return `[${negated ? "^" : ""}${set.split("-").map(literal).join("-")}]`;
    return plain === "*" ? ".*" : plain === "?" ? "." : literal(escaped ?? plain);
  });
  try {
    return new RegExp(`^${source}$`, "su");
  } catch {
    return null;
  }
}

/** The paths that a shell would expand `pattern` to. */
export function expandWildcards(pattern: string): string[] {
  let paths = [""];
  expandPath(pattern).split("/").forEach((part, depth) => {
    const prefixes = depth === 0 ? paths : paths.map((path) => `${path}/`);
    if (!/[*?[]/.test(part)) return paths = prefixes.map((prefix) => prefix + part.replace(/\\(.)/g, "$1"));
    const expression = wildcardExpression(part);
    paths = prefixes.flatMap((prefix) =>
      (directoryEntries(prefix || ".") ?? [])
        .filter(({ name }) => (name[0] !== "." || part[0] === ".") && expression?.test(name))
        .map(({ name }) => prefix + name)
    );
  });
  return paths.filter((path) => linkInfo(path) !== null).sort();
}
