import { basename, isAbsolute, join } from "node:path";
import { decodeText } from "../../runtime/host/text_decoding.ts";

const LARGEST_SOURCE = 8 << 20;

/** Finds the R files that a profile or a trace names, to show their lines. */
export class SourceFiles {
  readonly #files = new Map<string, string[] | undefined>();

  /** `folders` are searched in order, for the path as recorded and then for its last component. */
  constructor(private readonly folders: readonly string[]) {}

  lines(file: string): string[] | undefined {
    if (!this.#files.has(file)) this.#files.set(file, this.#find(file));
    return this.#files.get(file);
  }

  /** One line without its indentation, or "" when the file is not at hand. */
  text(file: string, line: number): string {
    return this.lines(file)?.[line - 1]?.trim() ?? "";
  }

  #find(file: string): string[] | undefined {
    const asRecorded = isAbsolute(file) ? [file] : this.folders.map((folder) => join(folder, file));
    const moved = this.folders.map((folder) => join(folder, basename(file.replaceAll("\\", "/"))));
    for (const path of [...asRecorded, ...moved]) {
      try {
        const info = Deno.statSync(path);
        if (!info.isFile || info.size > LARGEST_SOURCE) continue;
        return decodeText(Deno.readFileSync(path)).replace(/\r?\n$/, "").split(/\r\n?|\n/);
      } catch {
        // Sources are optional: try the next place.
      }
    }
  }
}
