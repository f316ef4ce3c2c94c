/** The package that is being checked. Each part of it is read once, when a step first asks for it. */
import { join } from "node:path";
import { systemMacros, type UserMacros } from "../../../runtime/rd/macros.ts";
import { parseRd } from "../../../runtime/rd/parser.ts";
import { Description } from "../../package/description.ts";
import { Scope } from "../analysis/scope.ts";
import { type Libraries, readTextIfPresent } from "../libraries/installed.ts";
import type { CheckOptions } from "../options.ts";
import { Session } from "../running/session.ts";
import { type Place, startOf } from "../step.ts";
import { BuildIgnore } from "./build_ignore.ts";
import { type DataSet, dataSetsOf } from "./data_sets.ts";
import { Definitions } from "./definitions.ts";
import { SourceTree, statIfPresent } from "./files.ts";
import { HelpPage } from "./help_page.ts";
import { Namespace } from "./namespace.ts";
import { parseCode, type ParsedCode, placeAt } from "./syntax.ts";
import { type Vignette, vignettesOf } from "./vignettes.ts";

export const CODE_FILE = /^[A-Za-z0-9].*\.[RrSsq]$/;
export const HELP_FILE = /^[A-Za-z0-9].*\.[Rr]d$/;

export interface PackageLocation {
  readonly root: string;
  /** The root as the user knows it, which the places of findings start with. */
  readonly shownRoot: string;
  /** The name of the folder, which the log goes by. */
  readonly folderName: string;
  readonly checkFolder: string;
  readonly isTarball: boolean;
  /** Check the folder as `R CMD build` would pack it. */
  readonly asBuilt: boolean;
}

export class Package {
  readonly tree: SourceTree;
  readonly description: Description;
  readonly buildIgnore: BuildIgnore;
  readonly name: string;
  readonly session = new Session(this);
  private readonly parts = new Map<unknown, unknown>();

  constructor(readonly location: PackageLocation, readonly options: CheckOptions, readonly libraries: Libraries) {
    const { root, folderName, checkFolder, asBuilt } = location;
    this.description = new Description(readTextIfPresent(join(root, "DESCRIPTION")) ?? "");
    this.name = this.description.get("Package") || folderName;
    this.buildIgnore = new BuildIgnore(readTextIfPresent(join(root, ".Rbuildignore")) ?? "", this.name);
    this.tree = new SourceTree(
      root,
      (entry) => join(root, entry.path) === checkFolder || asBuilt && this.buildIgnore.leavesOut(entry),
    );
  }

  /** Computes something about the package once, so that steps can share it. */
  once<T>(key: unknown, compute: () => T): T {
    if (!this.parts.has(key)) this.parts.set(key, compute());
    return this.parts.get(key) as T;
  }

  get namespace(): Namespace {
    return this.once("namespace", () => new Namespace(this.tree.source("NAMESPACE")));
  }

  get hasCode(): boolean {
    return this.tree.hasFolder("R");
  }

  /** The files that `Collate` lists, if it is there. */
  get collation(): string[] | undefined {
    const field = this.description.get("Collate.unix") || this.description.get("Collate");
    const names = [...field.matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g)];
    return field === "" ? undefined : names.map((found) => `R/${found[1] ?? found[2] ?? found[3]}`);
  }

  /** In the order in which they are loaded. */
  get code(): readonly ParsedCode[] {
    return this.once("code", () => {
      const files = [...this.tree.inFolder("R", CODE_FILE), ...this.tree.inFolder("R/unix", CODE_FILE)];
      const order = this.collation ?? [];
      files.sort((a, b) => order.indexOf(a) - order.indexOf(b));
      return files.map((file) => parseCode(this.tree.source(file)));
    });
  }

  /** Whether all of the code and `NAMESPACE` could be read. If not, that a name is missing proves nothing. */
  get isFullyParsed(): boolean {
    return this.code.every(({ error }) => error === undefined) && this.namespace.problems.length === 0;
  }

  get definitions(): Definitions {
    return this.once("definitions", () => new Definitions(this.code.flatMap(({ statements }) => statements)));
  }

  get scope(): Scope {
    return this.once("scope", () => new Scope(this));
  }

  get hasHelp(): boolean {
    return this.tree.hasFolder("man");
  }

  get pages(): readonly HelpPage[] {
    return this.once("pages", () => {
      const macros = this.helpMacros();
      const files = [...this.tree.inFolder("man", HELP_FILE), ...this.tree.inFolder("man/unix", HELP_FILE)];
      return files.map((file) => new HelpPage(this.tree.source(file), macros));
    });
  }

  private helpMacros(): UserMacros {
    const borrowed = this.description.packages("RdMacros").flatMap((name) => {
      const folder = join(this.libraries.find(name)?.folder ?? "/nowhere", "help/macros");
      if (!statIfPresent(folder)?.isDirectory) return [];
      return [...Deno.readDirSync(folder)].map((file) => readTextIfPresent(join(folder, file.name)) ?? "");
    });
    const own = this.tree.inFolder("man/macros", HELP_FILE).map((file) => this.tree.source(file).text);
    return [...borrowed, ...own].reduce((macros, text) => parseRd(text, { macros }).macros, systemMacros());
  }

  get aliases(): ReadonlySet<string> {
    return this.once("aliases", () => new Set(this.pages.flatMap(({ aliases }) => aliases)));
  }

  get dataSets(): readonly DataSet[] {
    return this.once("dataSets", () => dataSetsOf(this.tree));
  }

  get vignettes(): readonly Vignette[] {
    return this.once("vignettes", () => vignettesOf(this.tree, this.description));
  }

  /** The place of a field of `DESCRIPTION`, or of a word in it. */
  placeOfField(name: string, word?: string): Place {
    const field = this.description.fields.get(name);
    if (field === undefined) return startOf("DESCRIPTION");
    const source = this.tree.source("DESCRIPTION");
    const start = source.text.split("\n", field.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    const at = word === undefined ? -1 : source.text.slice(start + name.length).search(wordPattern(word));
    return placeAt(source, at < 0 ? start : start + name.length + at);
  }
}

function wordPattern(word: string): RegExp {
  return new RegExp(`(?<![\\w.])${RegExp.escape(word)}(?![\\w.])`);
}
