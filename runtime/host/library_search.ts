/** Locates the package libraries of GNU R, whichever 4.x release built them. */
import { R_VERSION } from "../version.ts";
import { expandWildcards } from "./wildcards.ts";

/** The `x.y` releases whose installed packages load, newest first. */
const RELEASES = ["4.6", "4.5", "4.4", "4.3", "4.2", "4.1", "4.0"];
const SYSTEM_HOMES = ["/usr/lib/R", "/usr/local/lib/R", "/usr/lib64/R"];
const SYSTEM_LIBRARIES = [
  "/usr/local/lib/R/site-library",
  "/usr/lib/R/site-library",
  "/usr/lib/R/library",
  "/usr/local/lib/R/library",
  "/usr/lib64/R/library",
  "/usr/share/R/library",
];
const DEFAULT_USER_LIBRARY = "~/R/%p-library/%v";

export interface LibrarySearch {
  /** Glob patterns, in the order of `.libPaths()`. A pattern may match nothing. */
  readonly userLibraries: string[];
  readonly siteLibraries: string[];
}

/** Expands `~` and the specifiers of `?libPaths` for `release`, with `*` for the patch level and the vendor. */
function expandTemplate(template: string, release: string): string {
  const values: Record<string, string> = {
    V: `${release}.*`,
    v: release,
    p: "x86_64-*-linux-gnu",
    a: "x86_64",
    o: "linux-gnu",
    "%": "%",
  };
  return template.replace(/^~(?=\/|$)/, () => Deno.env.get("HOME") ?? "").replace(
    /%([Vvpao%])/g,
    (_, key) => values[key],
  );
}

function readPathList(variable: string, defaults: string[], placeholder = ""): string[] {
  const value = Deno.env.get(variable);
  if (!value) return defaults;
  return value === "NULL"
    ? []
    : value.split(":").filter(Boolean).flatMap((path) => path === placeholder ? defaults : path);
}

/** The `R_HOME` directories of GNU R, by `x.y` release. The system's installation takes precedence. */
function findInstallations(root: string): Map<string, string> {
  const descriptions = ["/opt/R/*/lib/R", ...SYSTEM_HOMES].flatMap((home) =>
    expandWildcards(`${root}${home}/library/base/DESCRIPTION`)
  );
  return new Map(descriptions.map((file) => [
    /^Version: (\d+\.\d+)/m.exec(Deno.readTextFileSync(file))?.[1] ?? "",
    file.slice(root.length, -"/library/base/DESCRIPTION".length),
  ]));
}

/**
 * Selects one release and returns its libraries, since packages built by different releases can disagree about each
 * other's compiled interfaces. Among the releases with a non-empty user library it prefers those whose GNU R is
 * installed, then the newest. `root` is prepended to the paths of installations.
 */
export function searchLibraries(root = ""): LibrarySearch {
  const templates = readPathList("R_LIBS_USER", [DEFAULT_USER_LIBRARY], "%U");
  const versioned = templates.filter((template) => /%[vV]/.test(template));
  const populated = RELEASES.filter((release) =>
    versioned.some((template) => expandWildcards(`${expandTemplate(template, release)}/*`).length > 0)
  );
  const installations = findInstallations(root);
  const systemRelease = [...installations].find(([, home]) => SYSTEM_HOMES.includes(home))?.[0];
  const release = populated.find((candidate) => installations.has(candidate)) ?? populated[0] ?? systemRelease ??
    RELEASES.find((candidate) => installations.has(candidate)) ?? R_VERSION.replace(/\.\d+$/, "");
  const home = installations.get(release);
  const defaultSites = home === undefined || SYSTEM_HOMES.includes(home)
    ? SYSTEM_LIBRARIES
    : [`${home}/site-library`, `${home}/library`];
  const sites = readPathList("R_LIBS_SITE", defaultSites.map((path) => root + path), "%S");
  return {
    userLibraries: templates.map((template) => expandTemplate(template, release)),
    siteLibraries: sites.map((template) => expandTemplate(template, release)),
  };
}

/** Glob patterns of every library that GNU R creates by default, in any release. */
export function listDefaultLibraries(): string[] {
  return [...SYSTEM_LIBRARIES, "/opt/R/*/lib/R/*library", expandTemplate(DEFAULT_USER_LIBRARY, "*")];
}
