/** A package's `DESCRIPTION` file. A line that makes no sense is noted, and the rest is still read. */

export interface DescriptionField {
  readonly value: string;
  /** From 1. */
  readonly line: number;
}

export interface Dependency {
  readonly name: string;
  readonly field: string;
  /** The entry as it is written. */
  readonly entry: string;
  /** Both are empty when any version will do. */
  readonly operator: string;
  readonly version: string;
  readonly isWellFormed: boolean;
}

export const PACKAGE_NAME = /^[A-Za-z][A-Za-z0-9.]*[A-Za-z0-9]$/;
export const PACKAGE_VERSION = /^(\d+[.-])+\d+$/;

export class Description {
  readonly fields = new Map<string, DescriptionField>();
  readonly problems: { readonly line: number; readonly message: string }[] = [];

  constructor(text: string) {
    let field: { value: string; line: number } | undefined;
    let blankLine = 0;
    for (const [index, content] of text.split("\n").entries()) {
      const line = index + 1;
      if (content[0] === "#") continue;
      if (content.trim() === "") {
        if (field !== undefined) blankLine ||= line;
        continue;
      }
      if (blankLine > 0) this.problems.push({ line: blankLine, message: "a blank line ends the fields too early" });
      blankLine = 0;
      const start = /^([^\s:]+):(.*)$/s.exec(content);
      if (start) this.fields.set(start[1], field = { value: start[2].trim(), line });
      else if (field !== undefined && /^\s/.test(content)) field.value = `${field.value}\n${content.trim()}`.trim();
      else this.problems.push({ line, message: "the line neither starts a field nor continues one" });
    }
  }

  /** A field's value, which is empty if there is none. */
  get(name: string): string {
    return this.fields.get(name)?.value ?? "";
  }

  isTrue(name: string): boolean {
    return /^(yes|true)$/i.test(this.get(name));
  }

  /** The entries of a field that is separated by commas. */
  list(name: string): string[] {
    return this.get(name).split(",").map((entry) => entry.trim().replace(/\s+/g, " ")).filter(Boolean);
  }

  dependencies(...fields: string[]): Dependency[] {
    return fields.flatMap((field) =>
      this.list(field).map((entry) => {
        const parts = /^[A-Za-z][A-Za-z0-9.]*(?: ?\( ?([^\s()\d]+) ([^\s()]+) ?\))?$/.exec(entry);
        const [, operator = "", version = ""] = parts ?? [];
        return { name: /^[^\s(]*/.exec(entry)![0], field, entry, operator, version, isWellFormed: parts !== null };
      })
    );
  }

  /** The packages that some fields name. R itself is none. */
  packages(...fields: string[]): string[] {
    return [...new Set(this.dependencies(...fields).map(({ name }) => name))].filter((name) => name !== "R");
  }
}

/** Whether `have OPERATOR want` holds for two versions, or `undefined` if the operator is no comparison. */
export function versionsCompare(have: string, operator: string, want: string): boolean | undefined {
  const [a, b] = [have, want].map((version) => version.split(/[.-]/).map(Number));
  let order = 0;
  for (let i = 0; order === 0 && i < Math.max(a.length, b.length); i++) order = (a[i] ?? 0) - (b[i] ?? 0);
  const outcomes = { ">=": order >= 0, ">": order > 0, "<=": order <= 0, "<": order < 0, "==": !order, "!=": !!order };
  return Object.hasOwn(outcomes, operator) ? outcomes[operator as keyof typeof outcomes] : undefined;
}
