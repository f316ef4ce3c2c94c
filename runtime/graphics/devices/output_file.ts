/** Where a device's pages go. */
import { expandPath, Failure, fileInfo, openFile, replaceFile, workingDirectory } from "../../host/file_system.ts";
import { openCommandPipe } from "../../host/posix.ts";
import { RError } from "../../values/mod.ts";

const PAGE_NUMBER = /%(%|([ 0#+-]*)(\d*)(?:\.(\d*))?[diouxX])/g;

/** Whether a file name has at most one conversion, for the page number. */
export function isValidTemplate(template: string): boolean {
  const conversions = [...template.matchAll(PAGE_NUMBER)].filter(([, spec]) => spec !== "%");
  return conversions.length <= 1 && !template.replace(PAGE_NUMBER, "").includes("%");
}

export class OutputFile {
  /** Fixed when the device opens, because its files are written later, perhaps after `setwd`. */
  readonly #folder = workingDirectory();

  constructor(readonly template: string) {}

  name(page: number): string {
    return this.template.replace(PAGE_NUMBER, (_, spec: string, flags: string, width: string, digits = "0") => {
      if (spec === "%") return "%";
      const number = page.toString(/x$/i.test(spec) ? 16 : spec.endsWith("o") ? 8 : 10).padStart(Number(digits), "0");
      if (flags.includes("-")) return number.padEnd(Number(width));
      return number.padStart(Number(width), flags.includes("0") ? "0" : " ");
    });
  }

  #path(page: number): string {
    const path = expandPath(this.name(page));
    return path.startsWith("/") || this.#folder === null ? path : `${this.#folder}/${path}`;
  }

  /** Fails now if the page could not be written later. A file that is already there stays as it is until then. */
  reserve(page: number, complaint = "cannot open file"): void {
    if (this.template.startsWith("|")) return;
    const existing = fileInfo(this.#path(page));
    if (existing && !existing.isFile && !existing.isDirectory) return;
    const file = openFile(this.#path(page), { write: true, create: true });
    if (file instanceof Failure) throw new RError(`${complaint} '${this.name(page)}'`);
    file.close();
  }

  write(page: number, content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    if (this.template.startsWith("|")) return pipeTo(this.template.slice(1), bytes);
    const failure = replaceFile(this.#path(page), bytes);
    if (failure instanceof Failure) throw new RError(`cannot write file '${this.name(page)}': ${failure.reason}`);
  }
}

function pipeTo(command: string, bytes: Uint8Array): void {
  const pipe = openCommandPipe(command, "w");
  if (pipe === null) throw new RError(`cannot open 'pipe' file '${command}'`);
  pipe.write(bytes);
  pipe.close();
}
