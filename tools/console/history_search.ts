/** Ctrl-R: finds an earlier line by a part of it, as the part is typed. */
export const CTRL_R = "\x12";
const CTRL_G = "\x07", BACKSPACES = ["\x7f", "\b"];

export class HistorySearch {
  #query = "";
  #found = -1;
  #hasFailed = false;

  /** `lines` has the newest first. */
  constructor(private readonly lines: readonly string[], private readonly typedBefore: string) {}

  get prompt(): string {
    return `(${this.#hasFailed ? "failed " : ""}reverse-i-search)\`${this.#query}': `;
  }

  get line(): string {
    return this.lines[this.#found] ?? this.typedBefore;
  }

  /** Takes the keys that belong to the search. If one ends it, returns the rest, which are the editor's. */
  type(keys: string): string | undefined {
    const characters = [...keys];
    for (const [i, key] of characters.entries()) {
      if (key === CTRL_R) this.#seek(this.#query, this.#found + 1);
      else if (BACKSPACES.includes(key)) this.#seek([...this.#query].slice(0, -1).join(""), 0);
      else if (key >= " ") this.#seek(this.#query + key, this.#found);
      else if (key !== CTRL_G) return characters.slice(i).join("");
      else {
        this.#found = -1;
        return characters.slice(i + 1).join("");
      }
    }
  }

  #seek(query: string, from: number): void {
    const index = this.lines.findIndex((line, i) => i >= from && line.includes(query));
    this.#query = query;
    this.#hasFailed = index < 0;
    if (index >= 0) this.#found = index;
  }
}
