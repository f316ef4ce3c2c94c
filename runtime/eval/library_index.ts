/** Where each definition of the R library is. Nothing is parsed until it is used. */
import { assetPath, readAsset } from "../host/assets.ts";

export const LIBRARY = "runtime/library";

export interface PackageIndex {
  /** The file that defines each name. */
  readonly definitions: Record<string, string>;
  /** The names that more than one file defines. */
  readonly duplicates: string[];
  readonly exports: string[];
  /** The name `generic.class` and the function, for each registered method. */
  readonly methods: [method: string, fn: string][];
}

/** A definition starts in column 0 with a name and `<-`. */
const DEFINITION = /^(?:`([^`\n]+)`|([A-Za-z.][\w.]*)) <-(?=\s)/gm;

export function hasBuiltinPackage(name: string): boolean {
  try {
    return /^\w+$/.test(name) && Deno.statSync(assetPath(`${LIBRARY}/${name}/exports.txt`)).isFile;
  } catch {
    return false;
  }
}

export function packageFolder(name: string): string {
  return assetPath(`${LIBRARY}/${name}`);
}

export function exportLines(name: string): string[] {
  return readAsset(`${LIBRARY}/${name}/exports.txt`).trimEnd().split("\n");
}

/** Where the build keeps a package's index. A checkout has none, and reads every file instead. */
export function indexPath(name: string): string {
  return `${LIBRARY}/${name}/index.json`;
}

export function packageIndex(name: string): PackageIndex {
  try {
    return JSON.parse(readAsset(indexPath(name)));
  } catch {
    return scanPackage(name);
  }
}

function scanPackage(name: string): PackageIndex {
  const index: PackageIndex = { definitions: {}, duplicates: [], exports: [], methods: [] };
  for (const entry of Deno.readDirSync(packageFolder(name))) {
    for (const defined of entry.name.endsWith(".R") ? splitFile(name, entry.name).keys() : []) {
      if (Object.hasOwn(index.definitions, defined)) index.duplicates.push(defined);
      index.definitions[defined] = entry.name;
    }
  }
  for (const line of exportLines(name)) {
    const fields = line.split("\t");
    if (fields.length === 1) index.exports.push(line);
    else index.methods.push([`${fields[0]}.${fields[1]}`, fields[2]]);
  }
  return index;
}

const files = new Map<string, Map<string, string>>();

function splitFile(packageName: string, file: string): Map<string, string> {
  const path = `${LIBRARY}/${packageName}/${file}`;
  let sources = files.get(path);
  if (sources === undefined) {
    const text = readAsset(path), starts = [...text.matchAll(DEFINITION)];
    sources = new Map(starts.map((start, i) => [start[1] ?? start[2], text.slice(start.index, starts[i + 1]?.index)]));
    files.set(path, sources);
  }
  return sources;
}

/** The text `name <- value`. */
export function definitionSource(packageName: string, file: string, name: string): string {
  return splitFile(packageName, file).get(name)!;
}
