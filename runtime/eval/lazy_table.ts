/** A table of variables that makes each cell when it is first asked for. A run uses few of the library's thousands. */
import { type Cell, forgetCachedLookups } from "../values/mod.ts";

export interface CellSource {
  names(): Iterable<string>;
  /** `undefined` for a name that it does not have. It is asked at most once for each name that it has. */
  cellFor(name: string): Cell | undefined;
}

export class LazyTable extends Map<string, Cell> {
  #sources: CellSource[] = [];

  /** The names of `source` that the table has no cell for become its variables. */
  include(source: CellSource): this {
    this.#sources.push(source);
    forgetCachedLookups();
    return this;
  }

  #make(name: string): Cell | undefined {
    for (const source of this.#sources) {
      const cell = source.cellFor(name);
      if (cell === undefined) continue;
      super.set(name, cell);
      return cell;
    }
  }

  #makeAll(): void {
    for (const source of this.#sources) for (const name of source.names()) this.get(name);
    this.#sources = [];
  }

  override get(name: string): Cell | undefined {
    return super.get(name) ?? this.#make(name);
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  override delete(name: string): boolean {
    this.#makeAll();
    return super.delete(name);
  }

  override get size(): number {
    this.#makeAll();
    return super.size;
  }

  override keys(): MapIterator<string> {
    this.#makeAll();
    return super.keys();
  }

  override values(): MapIterator<Cell> {
    this.#makeAll();
    return super.values();
  }

  override entries(): MapIterator<[string, Cell]> {
    this.#makeAll();
    return super.entries();
  }

  override forEach(action: (cell: Cell, name: string, table: Map<string, Cell>) => void): void {
    this.#makeAll();
    super.forEach(action);
  }

  override [Symbol.iterator](): MapIterator<[string, Cell]> {
    return this.entries();
  }
}
