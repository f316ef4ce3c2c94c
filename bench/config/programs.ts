/** The programs that a source names: one file, a folder, or a `.list`. */
import { dirname, join, relative, resolve } from "node:path";
import { split } from "shlex";
import { entryAt } from "../../tools/cli/paths.ts";
import { excerpt, InputError, systemReason } from "../../trace/input_error.ts";
import { readText } from "./text_file.ts";

export interface Program {
  /** What reports call it: its path from the source, and its arguments. */
  readonly label: string;
  readonly path: string;
  readonly args: readonly string[];
}

function program(name: string, path: string, args: readonly string[]): Program {
  return { label: [name, ...args].join(" "), path: resolve(path), args };
}

function scriptsIn(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder)].filter(({ name }) => !name.startsWith(".")).flatMap(({ name, isDirectory }) =>
      isDirectory ? scriptsIn(join(folder, name)) : /\.[Rr]$/.test(name) ? [join(folder, name)] : []
    );
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`cannot read ${folder}: ${systemReason(error)}`);
  }
}

/** A path needs no quotes, even with spaces in it: it ends at `.R`. */
function wordsOf(line: string, place: string): string[] {
  const [, path, rest] = /^([^"'].*?\.[Rr])(?:\s+(.*))?$/.exec(line) ?? [line, undefined, line];
  const uncommented = (rest ?? "").replace(/("[^"]*"|'[^']*')|(?:^|\s)#.*/g, "$1");
  try {
    return [...path === undefined ? [] : [path], ...split(uncommented)];
  } catch {
    throw new InputError(`${place}: a quote is not closed in '${excerpt(line)}'`);
  }
}

function listedPrograms(list: string, args: readonly string[]): Program[] {
  return readText(list).split("\n").flatMap((whole, index) => {
    const line = whole.trim();
    if (line === "" || line.startsWith("#")) return [];
    const [written, ...own] = wordsOf(line, `${list}:${index + 1}`);
    const name = entryAt(resolve(dirname(list), written)) ? written : written.replaceAll("\\", "/");
    return program(name, resolve(dirname(list), name), [...own, ...args]);
  });
}

export function findPrograms(source: string, args: readonly string[]): Program[] {
  const entry = entryAt(source);
  if (entry === undefined) throw new InputError(`cannot find ${source}`);
  const programs = entry.isDirectory
    ? scriptsIn(source).sort().map((path) => program(relative(source, path), path, args))
    : /\.list$/i.test(source)
    ? listedPrograms(source, args)
    : [program(source, source, args)];
  if (programs.length === 0) throw new InputError(`${source} holds no R program`);
  return programs;
}
