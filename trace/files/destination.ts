/** Where a trace goes. It is checked before the program starts, and is unaffected by `setwd`. */
import { checkWritable, writeFileAtomically, writeFilesAtomically } from "../../runtime/host/atomic_write.ts";
import { onDemand } from "../../runtime/host/on_demand.ts";
import { InputError, systemReason } from "../input_error.ts";
import type { ExternalCallLog } from "./external_calls.ts";
import { EXTERNAL_CALLS_FILE, EXTERNAL_SYMBOLS_FILE } from "./external_symbols.ts";
import { formatSummary, type Summary, SUMMARY_FILE } from "./summary.ts";
import { formatTable, TABLE_NAMES, type Tables } from "./tables.ts";

const externalCalls = onDemand(import.meta, () => import("./external_calls.ts"));

function absolute(path: string): string {
  return path.startsWith("/") ? path : `${Deno.cwd()}/${path}`;
}

function entryAt(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

function writing<Result>(target: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new InputError(`cannot write the trace to '${target}': ${systemReason(error)}`);
  }
}

export class Destination {
  readonly externalCalls: ExternalCallLog | undefined;
  readonly #folder: string | undefined;
  readonly #file: string | undefined;

  constructor(readonly folder: string | undefined, readonly file: string | undefined, logsExternalCalls: boolean) {
    if (file !== undefined && folder === undefined) writing(file, () => checkWritable(file));
    this.#file = file && absolute(file);
    if (folder === undefined) return;
    const path = this.#folder = absolute(folder);
    this.externalCalls = writing(folder, () => {
      if (entryAt(path)?.isDirectory === false) throw new Error("it is not a directory");
      Deno.mkdirSync(path, { recursive: true });
      checkWritable(`${path}/${SUMMARY_FILE}`);
      if (file !== undefined) checkWritable(file);
      return logsExternalCalls ? new (externalCalls().ExternalCallLog)(`${path}/${EXTERNAL_CALLS_FILE}`) : undefined;
    });
  }

  write(summary: Summary, tables: Tables, childSections = ""): void {
    const text = formatSummary(summary) + childSections, folder = this.#folder, file = this.#file;
    if (file !== undefined) writing(this.file!, () => writeFileAtomically(file, text));
    if (folder === undefined) return;
    writing(this.folder!, () => {
      Deno.mkdirSync(folder, { recursive: true });
      const files: [string, string][] = TABLE_NAMES.map((name) => [`${name}.tsv`, formatTable(name, tables[name])]);
      if (this.externalCalls) files.push([EXTERNAL_SYMBOLS_FILE, this.externalCalls.close()]);
      writeFilesAtomically([...files, [SUMMARY_FILE, text]].map(([name, content]) => [`${folder}/${name}`, content]));
      if (this.externalCalls) return;
      // An earlier run's log would be taken for this one's.
      for (const name of [EXTERNAL_CALLS_FILE, EXTERNAL_SYMBOLS_FILE]) {
        if (entryAt(`${folder}/${name}`)) Deno.removeSync(`${folder}/${name}`);
      }
    });
  }
}
