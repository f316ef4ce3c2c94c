/** Reads a whole trace: the summary, and whatever else was written beside it. */
import { excerpt, InputError, systemReason } from "../input_error.ts";
import { decodeLine, detach, readLines } from "../line_reader.ts";
import { EXTERNAL_CALLS_FILE, EXTERNAL_SYMBOLS_FILE, type ExternalSymbol, INTERFACES } from "./external_symbols.ts";
import { unescapeField } from "./fields.ts";
import { forEachLine } from "./file_line.ts";
import { readSummaries, type ReadSummary } from "./read_summary.ts";
import { readTable } from "./read_table.ts";
import { SUMMARY_FILE } from "./summary.ts";
import { TABLE_NAMES, type TableName, type Tables } from "./tables.ts";

export interface Trace {
  /** As the user gave it. */
  readonly path: string;
  /** Every file that was read. */
  readonly files: string[];
  readonly summary: ReadSummary;
  readonly children: ReadSummary[];
  /** Absent from a lone summary, and from a trace by r-instrumented. */
  readonly tables?: Tables;
  readonly externalCalls?: ExternalSymbol[];
}

function exists(path: string): boolean {
  try {
    return Boolean(Deno.statSync(path));
  } catch {
    return false;
  }
}

function readExternalCalls(path: string, symbolsPath: string): ExternalSymbol[] {
  const symbols = new Map<string, ExternalSymbol>();
  let lineNumber = 0;
  const intact = readLines(path, {
    line(bytes) {
      lineNumber++;
      let symbol = symbols.get(bytes);
      if (symbol === undefined) {
        const text = decodeLine(bytes), match = /^([1-4]) (.*) (0x[0-9a-f]+|\(nil\))\s*$/i.exec(text);
        if (text.trim() === "") return;
        if (!match) {
          throw new InputError(`${path}:${lineNumber}: expected a type, a name and an address: ${excerpt(text)}`);
        }
        symbol = {
          interface: INTERFACES[Number(match[1]) - 1],
          name: match[2],
          address: match[3],
          library: "",
          calls: 0,
        };
        symbols.set(detach(bytes), symbol);
      }
      symbol.calls++;
    },
  });
  if (!intact) throw new InputError(`${path}:${lineNumber + 1}: the file is cut short`);
  if (exists(symbolsPath)) {
    forEachLine(symbolsPath, ({ fields: [address, name, library = ""] }) => {
      for (const symbol of symbols.values()) {
        if (symbol.address === address && symbol.name === name) symbol.library = unescapeField(library);
      }
    });
  }
  return [...symbols.values()].sort((a, b) => b.calls - a.calls);
}

function readTables(folder: string, summary: ReadSummary): Tables | undefined {
  if (!TABLE_NAMES.some((name) => exists(`${folder}/${name}.tsv`))) return undefined;
  const read = <Name extends TableName>(name: Name) => readTable(`${folder}/${name}.tsv`, name);
  const tables = {
    functions: read("functions"),
    lines: read("lines"),
    arguments: read("arguments"),
    sources: read("sources"),
  };
  const bytes = {
    functions: tables.functions.reduce((sum, row) => sum + row.self_bytes, 0),
    lines: tables.lines.reduce((sum, row) => sum + row.bytes, 0),
  };
  for (const [name, sum] of Object.entries(bytes)) {
    if (sum === summary.AllocatedVectors.size) continue;
    throw new InputError(
      `${folder}/${name}.tsv:1: the table is not from the same run as ${SUMMARY_FILE}: it counts ${sum} bytes, ` +
        `not ${summary.AllocatedVectors.size}. Give the path of ${SUMMARY_FILE} to read that alone`,
    );
  }
  return tables;
}

/** `path` is a trace's folder, or a summary to read on its own. */
export function readTrace(path: string): Trace {
  let isFolder: boolean;
  try {
    isFolder = Deno.statSync(path).isDirectory;
  } catch (error) {
    throw new InputError(
      `cannot open ${path}: ${systemReason(error)}; make a trace with 'rinst --tracedir DIR SCRIPT'`,
    );
  }
  const folder = path.replace(/(?<=.)\/+$/, "");
  const [summary, ...children] = readSummaries(isFolder ? `${folder}/${SUMMARY_FILE}` : path);
  if (!isFolder) return { path, files: [path], summary, children };
  const names = [SUMMARY_FILE, EXTERNAL_CALLS_FILE, EXTERNAL_SYMBOLS_FILE, ...TABLE_NAMES.map((name) => `${name}.tsv`)];
  const files = names.map((name) => `${folder}/${name}`), [, calls, symbols] = files;
  const externalCalls = exists(calls) ? readExternalCalls(calls, symbols) : undefined;
  return { path, files, summary, children, tables: readTables(folder, summary), externalCalls };
}
