/** The JavaScript locals that stand for an R variable, and what is inferred of its type. */
import type { Target } from "../../eval/variables.ts";
import type { RSymbol } from "../../values/mod.ts";
import type { Tag } from "./tags.ts";

/** A known tag, or one of these. */
export const UNSEEN = 0, MIXED = -1;

export function joined(type: number, tag: Tag): number {
  if (typeof tag === "string") return MIXED;
  return type === UNSEEN || type === tag ? tag : tag === UNSEEN ? type : MIXED;
}

/** What a variable has been seen to hold. It outlives the code, so that each new version covers more. */
export class Observation {
  scalarType = UNSEEN;
  elementType = UNSEEN;
  /** Whether it may hold no number when the code starts, or after an empty loop. Reads are then checked. */
  isUnsure = false;
  /** Whether the code assigns it strings. It then stays in its environment, and is read from there. */
  isText = false;
}

export class Place {
  /** The number, and its tag if the type is mixed. */
  readonly number: string;
  readonly mixedTag: string;
  /** The tag of the last number assigned, or 0 while R's variable is up to date. */
  readonly dirtyTag: string;
  /** The vector, its typed array, and its tag if the type is mixed. */
  readonly vector: string;
  readonly data: string;
  readonly mixedElementTag: string;
  /** How many rows and columns can be read, and how many elements written. */
  readonly rows: string;
  readonly columns: string;
  readonly writable: string;
  /** Set once code has read an argument that is still a promise. */
  readonly isUsed: string;

  /** Whether the number that it has at the start may be read. */
  isLoaded = false;
  isBoxed = false;
  /** A bit for each number of subscripts with which its elements are used. */
  subscripts = 0;
  /** Set if code assigns the variable, and if it assigns its elements. */
  target: Target | null = null;
  elementTarget: Target | null = null;
  /** Whether its value may be read through a promise that has not been forced. */
  isLazy = false;

  constructor(id: string, readonly symbol: RSymbol, readonly seen: Observation) {
    this.number = `number${id}`;
    this.mixedTag = `tag${id}`;
    this.dirtyTag = `dirty${id}`;
    this.vector = `vector${id}`;
    this.data = `data${id}`;
    this.mixedElementTag = `elementTag${id}`;
    this.rows = `rows${id}`;
    this.columns = `columns${id}`;
    this.writable = `writable${id}`;
    this.isUsed = `isUsed${id}`;
  }

  get tag(): Tag {
    return this.seen.scalarType > 0 ? this.seen.scalarType : this.mixedTag;
  }

  get elementTag(): Tag {
    return this.seen.elementType > 0 ? this.seen.elementType : this.mixedElementTag;
  }

  get isScalar(): boolean {
    return this.isLoaded || this.target !== null;
  }

  get scalarDeclaration(): string {
    return `let ${this.number} = 0${this.tag === this.mixedTag ? `, ${this.mixedTag} = 0` : ""};`;
  }

  /** Code that takes the number from an R value, leaving NaN if there is none of the right type. */
  loadScalar(value: string): string {
    const { tag, number } = this;
    if (typeof tag === "number") return `${number} = numberWithTag(${value}, ${tag});`;
    return `{ const x = ${value}; ${tag} = vectorTag(x); ${number} = plainNumber(x); }`;
  }

  /** Code that sets up the elements of `vector`. One that will not do gets an empty array, so every access fails. */
  loadElements(isOwned: string): string {
    const { vector, data, elementTag, subscripts } = this, isMixed = typeof elementTag === "string";
    if (subscripts === 0) return "";
    return `let ${data} = elementsOf(${vector}, ${isMixed ? 0 : elementTag}, ${subscripts});
      ${isMixed ? `const ${elementTag} = vectorTag(${vector});` : ""}
      ${subscripts > 1 ? `const ${this.rows} = extent(${vector}, 0), ${this.columns} = extent(${vector}, 1);` : ""}
      ${this.elementTarget === null ? "" : `let ${this.writable} = ${isOwned} ? ${data}.length : 0;`}`;
  }
}
