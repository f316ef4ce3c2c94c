/** The objects that a package's `data` folder holds. */
import { hasClass, namesOf, type RValue } from "../../../runtime/values/mod.ts";
import { assignedNames } from "../analysis/locals.ts";
import { storedValues } from "../libraries/installed.ts";
import { baseName, type SourceTree } from "./files.ts";
import { calleeOf, nameOf, parseCode } from "./syntax.ts";

export const DATA_FILE = /\.(R|r|RData|rdata|rda|(tab|txt|TXT|csv|CSV)(\.(gz|bz2|xz))?)$/;
export const SAVED_FILE = /\.(RData|rdata|rda)$/;

export interface DataSet {
  readonly name: string;
  readonly file: string;
  /** What `data()` is given to load it. */
  readonly stem: string;
  /** Known for a saved object alone. */
  readonly value?: RValue;
  /** Known for most data frames. */
  readonly columns?: readonly string[];
  /** A script assigns it, and may remove it again. */
  readonly isUncertain?: boolean;
}

function tableColumns(file: string, text: string): string[] | undefined {
  const [header = ""] = text.split("\n", 1);
  const names = header.trim().split(/\.csv$/i.test(file) ? ";" : /\s+/).map((name) => name.replace(/^"(.*)"$/, "$1"));
  return names.every((name) => /^[A-Za-z][\w.]*$/.test(name)) ? names : undefined;
}

export function dataSetsOf(tree: SourceTree): DataSet[] {
  return tree.inFolder("data", DATA_FILE).flatMap((file): DataSet[] => {
    const stem = baseName(file).replace(DATA_FILE, "");
    if (SAVED_FILE.test(file)) {
      return [...storedValues().readWorkspace(tree.absolute(file)) ?? []].map(([name, value]) => {
        const columns = hasClass(value, "data.frame") ? namesOf(value)?.map(String) : undefined;
        return { name, file, stem, value, columns };
      });
    }
    if (!/\.r$/i.test(file)) {
      const isPacked = /\.(gz|bz2|xz)$/.test(file);
      return [{ name: stem, file, stem, columns: isPacked ? undefined : tableColumns(file, tree.source(file).text) }];
    }
    const code = parseCode(tree.source(file)).statements.map((statement) => statement.code);
    const names = assignedNames(code), removals = code.filter((x) => /^(rm|remove)$/.test(calleeOf(x)));
    for (const x of removals) if (x.type === "language") x.args.forEach((name) => names.delete(nameOf(name) ?? ""));
    return [...names].map((name) => ({ name, file, stem, isUncertain: removals.length > 0 && name !== stem }));
  });
}
