/** The files of a package's source. */
import { join } from "node:path";
import { decodeText } from "../../../runtime/host/text_decoding.ts";
import type { SourceFile } from "../../../runtime/values/mod.ts";
import { InputError, systemReason } from "../../../trace/input_error.ts";
import type { Place } from "../step.ts";
import { byCodes } from "../wording.ts";
import { placeAt } from "./syntax.ts";

export interface FileEntry {
  /** From the package's root. */
  readonly path: string;
  readonly name: string;
  /** Empty at the top. */
  readonly folder: string;
  readonly isFolder: boolean;
  readonly size: number;
  readonly mode: number;
}

export class SourceTree {
  /** In the order of their paths. */
  readonly entries: FileEntry[] = [];
  readonly files: FileEntry[];
  private readonly byPath: Map<string, FileEntry>;
  private readonly sources = new Map<string, SourceFile>();

  constructor(readonly root: string, private readonly isLeftOut: (entry: FileEntry) => boolean) {
    this.walk("", [Deno.realPathSync(root)]);
    this.entries.sort((a, b) => byCodes(a.path, b.path));
    this.files = this.entries.filter(({ isFolder }) => !isFolder);
    this.byPath = new Map(this.entries.map((entry) => [entry.path, entry]));
  }

  private walk(folder: string, ancestors: string[]): void {
    for (const { name, isSymlink } of this.reading(folder, (path) => [...Deno.readDirSync(path)])) {
      const path = folder === "" ? name : `${folder}/${name}`;
      const info = statIfPresent(this.absolute(path));
      if (info === undefined || !(info.isFile || info.isDirectory)) continue;
      const entry = { path, name, folder, isFolder: info.isDirectory, size: info.size, mode: info.mode ?? 0o644 };
      if (this.isLeftOut(entry)) continue;
      const real = isSymlink ? Deno.realPathSync(this.absolute(path)) : join(ancestors.at(-1)!, name);
      // A link to a folder above it would never end.
      if (ancestors.some((ancestor) => `${ancestor}/`.startsWith(`${real}/`) || real === "/")) continue;
      this.entries.push(entry);
      if (entry.isFolder) this.walk(path, [...ancestors, real]);
    }
  }

  private reading<T>(path: string, read: (absolute: string) => T): T {
    try {
      return read(this.absolute(path));
    } catch (error) {
      throw new InputError(`cannot read ${this.absolute(path)}: ${systemReason(error)}`);
    }
  }

  absolute(path: string): string {
    return join(this.root, path);
  }

  entry(path: string): FileEntry | undefined {
    return this.byPath.get(path);
  }

  hasFile(path: string): boolean {
    return this.byPath.get(path)?.isFolder === false;
  }

  hasFolder(path: string): boolean {
    return this.byPath.get(path)?.isFolder === true;
  }

  /** The paths of the files directly in a folder. */
  inFolder(folder: string, pattern = /./): string[] {
    return this.files.filter((file) => file.folder === folder && pattern.test(file.name)).map(({ path }) => path);
  }

  /** The paths of the files at any depth in a folder. */
  below(folder: string, pattern = /./): string[] {
    return this.files.filter(({ path, name }) => path.startsWith(`${folder}/`) && pattern.test(name))
      .map(({ path }) => path);
  }

  bytes(path: string): Uint8Array {
    return this.reading(path, (absolute) => Deno.readFileSync(absolute));
  }

  /** The first bytes of a file, one character each. */
  start(path: string, count: number): string {
    using file = this.reading(path, (absolute) => Deno.openSync(absolute));
    const bytes = new Uint8Array(count);
    return String.fromCharCode(...bytes.subarray(0, file.readSync(bytes) ?? 0));
  }

  /** A file's text, however it was saved. A missing file is empty. */
  source(path: string): SourceFile {
    if (!this.sources.has(path)) {
      this.sources.set(path, { name: path, text: this.hasFile(path) ? decodeText(this.bytes(path)) : "" });
    }
    return this.sources.get(path)!;
  }

  /** Where a pattern first matches in a file. */
  search(path: string, pattern: RegExp): Place | undefined {
    const offset = this.source(path).text.search(pattern);
    return offset < 0 ? undefined : placeAt(this.source(path), offset);
  }

  copyTo(destination: string, within = ""): void {
    Deno.mkdirSync(join(destination, within), { recursive: true });
    for (const { path, isFolder } of this.entries.filter((entry) => !within || entry.path.startsWith(`${within}/`))) {
      if (isFolder) Deno.mkdirSync(join(destination, path));
      else Deno.copyFileSync(this.absolute(path), join(destination, path));
    }
  }
}

export function statIfPresent(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
