/**
 * Python's ConfigParser syntax. The INI libraries on npm forget line numbers, and know neither its continuation
 * lines nor its `%(NAME)s`. Faults inside a section are kept until that section is used.
 */
import { excerpt, InputError } from "../../trace/input_error.ts";

const DEFAULT = "DEFAULT";
const LONGEST_VALUE = 1 << 16;

export class Section {
  readonly entries = new Map<string, { value: string; readonly line: number }>();
  fault: InputError | undefined;

  constructor(readonly file: string, readonly name: string, readonly line: number, readonly defaults?: Section) {}

  #entry(key: string) {
    return this.entries.get(key) ?? this.defaults?.entries.get(key);
  }

  error(key: string, problem: string): InputError {
    return new InputError(`${this.file}:${this.#entry(key)?.line ?? this.line}: [${this.name}] ${key} ${problem}`);
  }

  /** The value of an upper-case key, with its references resolved. `overrides` stand in for keys it refers to. */
  get(key: string, overrides: Record<string, string> = {}): string | undefined {
    const fault = this.fault ?? this.defaults?.fault;
    if (fault) throw fault;
    return this.#resolve(key, new Map(Object.entries(overrides)), []);
  }

  #resolve(key: string, known: Map<string, string>, path: string[]): string | undefined {
    if (known.has(key)) return known.get(key);
    if (path.includes(key)) throw this.error(key, `refers to itself: ${[...path, key].join(" -> ")}`);
    const value = this.#entry(key)?.value.replace(/%%|%\(([^)]*)(\)s)?/g, (whole, name?: string, end?: string) => {
      if (name === undefined) return "%";
      if (end === undefined) throw this.error(key, `has a faulty reference '${excerpt(whole)}'; write %(NAME)s`);
      const referred = this.#resolve(name.toUpperCase(), known, [...path, key]);
      if (referred === undefined) throw this.error(key, `refers to ${excerpt(name)}, which is not defined`);
      return referred;
    });
    if (value === undefined) return undefined;
    if (value.length > LONGEST_VALUE) throw this.error(key, `is longer than ${LONGEST_VALUE} characters`);
    known.set(key, value);
    return value;
  }
}

/** The shell would drop a `#` comment and the rest of the command with it. In `ENV`, `;` may end a shell command. */
function withoutComment(line: string): string {
  const comment = /^\s*env\s*[=:]/i.test(line) ? /("[^"]*"|'[^']*')|\s#.*/g : /("[^"]*"|'[^']*')|\s[#;].*/g;
  return line.replace(comment, "$1");
}

/** The sections in order, without `[DEFAULT]`, which each of them inherits. */
export function parseIni(text: string, file: string): Map<string, Section> {
  const defaults = new Section(file, DEFAULT, 1), sections = new Map([[DEFAULT, defaults]]);
  let section: Section | undefined, open: { entry: { value: string }; indent: number } | undefined;
  for (const [index, whole] of text.split("\n").entries()) {
    const content = withoutComment(whole).trim(), line = index + 1, indent = whole.search(/\S/);
    if (content === "" || /^[#;]/.test(content)) continue;
    if (open && indent > open.indent) {
      open.entry.value = `${open.entry.value} ${content}`.trim();
      continue;
    }
    open = undefined;
    const name = /^\[([^\]]+)\]/.exec(content)?.[1].trim(), pair = /^([^=:[]+)[=:](.*)$/.exec(content);
    if (name !== undefined) {
      sections.set(name, section = sections.get(name) ?? new Section(file, name, line, defaults));
    } else if (section === undefined || content.startsWith("[")) {
      throw new InputError(`${file}:${line}: expected a section such as [GENERAL], not '${excerpt(content)}'`);
    } else if (pair === null) {
      section.fault ??= new InputError(
        `${file}:${line}: [${section.name}] expected KEY=VALUE, not '${excerpt(content)}'`,
      );
    } else {
      const entry = { value: pair[2].trim(), line };
      section.entries.set(pair[1].trim().toUpperCase(), entry);
      open = { entry, indent };
    }
  }
  sections.delete(DEFAULT);
  return sections;
}
