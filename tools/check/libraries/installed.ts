/** Finds installed packages, whether rinst or GNU R installed them, and reads them without running their code. */
import { join } from "node:path";
import { searchLibraries } from "../../../runtime/host/library_search.ts";
import { onDemand } from "../../../runtime/host/on_demand.ts";
import { decodeText } from "../../../runtime/host/text_decoding.ts";
import { expandWildcards } from "../../../runtime/host/wildcards.ts";
import { isVector, namesOf } from "../../../runtime/values/mod.ts";
import { Description, PACKAGE_NAME } from "../../package/description.ts";
import { statIfPresent } from "../source/files.ts";
import { Namespace } from "../source/namespace.ts";
import { type KnownObject, type LibraryPackage, UNKNOWN_OBJECT } from "./library_package.ts";
import { BASE_PACKAGES, BasePackage } from "./standard.ts";
import type { LazyDatabase } from "./stored_values.ts";

export const storedValues = onDemand(import.meta, () => import("./stored_values.ts"));

/** The directories that `.libPaths()` starts with. */
export function libraryFolders(): string[] {
  const home = Deno.env.get("HOME") ?? "", { userLibraries, siteLibraries } = searchLibraries();
  return [
    ...Deno.env.get("R_LIBS")?.split(":").filter(Boolean).map((path) => path.replace(/^~/, () => home)) ?? [],
    join(Deno.env.get("XDG_DATA_HOME") || join(home, ".local/share"), "rinst/library"),
    ...[...userLibraries, ...siteLibraries].flatMap(expandWildcards),
  ];
}

export function readTextIfPresent(path: string): string | undefined {
  try {
    return decodeText(Deno.readFileSync(path));
  } catch {
    return undefined;
  }
}

class InstalledPackage implements LibraryPackage {
  readonly version: string;
  private namespace: Namespace | undefined;
  private exports: Set<string> | undefined;
  private topics: Set<string> | null | undefined;
  private readonly databases = new Map<string, LazyDatabase>();
  private readonly objects = new Map<string, KnownObject | undefined>();

  constructor(readonly name: string, readonly folder: string, readonly description: Description) {
    this.version = description.get("Version");
  }

  private database(stem: string): LazyDatabase {
    if (!this.databases.has(stem)) this.databases.set(stem, new (storedValues().LazyDatabase)(join(this.folder, stem)));
    return this.databases.get(stem)!;
  }

  exported(name: string): KnownObject | undefined {
    if (!this.objects.has(name)) this.objects.set(name, this.findExport(name));
    return this.objects.get(name);
  }

  private findExport(name: string): KnownObject | undefined {
    const text = () => readTextIfPresent(join(this.folder, "NAMESPACE")) ?? "";
    const namespace = this.namespace ??= new Namespace({ name: "NAMESPACE", text: text() });
    this.exports ??= new Set([...namespace.exports, ...namespace.exportedMethods].map((entry) => entry.name));
    const isListed = this.exports.has(name);
    if (!isListed && !(namespace.matchesExportPattern(name) && this.defines(name))) {
      return this.description.isTrue("LazyData") && this.database("data/Rdata").has(name) ? UNKNOWN_OBJECT : undefined;
    }
    const value = this.database(`R/${this.name}`).fetch(name);
    if (value?.type !== "closure") {
      return value === undefined || !isVector(value) ? UNKNOWN_OBJECT : { kind: "variable" };
    }
    return { kind: "function", formals: (namesOf(value.formals) ?? []).map(String) };
  }

  defines(name: string): boolean {
    const code = this.database(`R/${this.name}`);
    return !code.exists || code.has(name) || this.database("R/sysdata").has(name);
  }

  /** rinst installs the Rd files themselves. */
  private topicsInSources(): string | undefined {
    const folder = join(this.folder, "man");
    if (!statIfPresent(folder)?.isDirectory) return undefined;
    return [...Deno.readDirSync(folder)].flatMap(({ name }) => {
      const aliases = (readTextIfPresent(join(folder, name)) ?? "").matchAll(/\\alias\{(.*?)\}/g);
      return [name.replace(/\.[Rr]d$/, ""), ...aliases.map(([, alias]) => alias.trim().replace(/\\(.)/g, "$1"))];
    }).join("\n");
  }

  hasHelpTopic(topic: string): boolean {
    if (this.topics === undefined) {
      const index = readTextIfPresent(join(this.folder, "help/AnIndex")) ?? this.topicsInSources();
      this.topics = index === undefined ? null : new Set(index.split(/[\t\n]/));
    }
    // A package installed without its help proves no link wrong.
    return this.topics?.has(topic) ?? true;
  }
}

export class Libraries {
  private readonly found = new Map<string, LibraryPackage | undefined>();

  constructor(readonly folders: readonly string[]) {}

  find(name: string): LibraryPackage | undefined {
    if (!this.found.has(name)) this.found.set(name, this.search(name));
    return this.found.get(name);
  }

  private search(name: string): LibraryPackage | undefined {
    if (BASE_PACKAGES.includes(name)) return new BasePackage(name);
    for (const library of PACKAGE_NAME.test(name) ? this.folders : []) {
      const description = new Description(readTextIfPresent(join(library, name, "DESCRIPTION")) ?? "");
      if (description.get("Built") !== "") return new InstalledPackage(name, join(library, name), description);
    }
  }

  /** Some packages, and all that they need through some fields of their descriptions. */
  closure(names: readonly string[], ...fields: string[]): string[] {
    const all = new Set(names);
    for (const name of all) this.find(name)?.description?.packages(...fields).forEach((needed) => all.add(needed));
    return [...all];
  }
}
