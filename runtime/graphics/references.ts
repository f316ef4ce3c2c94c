/** The R objects that stand for patterns, clipping paths, masks and groups. A definition lives as long as its object. */
import { ExternalPointer, NULL, type RValue } from "../values/mod.ts";
import type { ClipPath, Group, Mask, Pattern } from "./definitions.ts";

class ReferenceTable<Definition extends object> {
  readonly #definitions = new WeakMap<RValue, Definition>();

  add(definition: Definition): RValue {
    const reference = new ExternalPointer(0n, NULL, NULL);
    this.#definitions.set(reference, definition);
    return reference;
  }

  /** `undefined` for any other object, including a reference that was saved and loaded again. */
  get(reference: RValue): Definition | undefined {
    return this.#definitions.get(reference);
  }
}

export const patternReferences = new ReferenceTable<Pattern>();
export const clipPathReferences = new ReferenceTable<ClipPath>();
export const maskReferences = new ReferenceTable<Mask>();
export const groupReferences = new ReferenceTable<Group>();
/** Functions that draw a definition when a device written in C asks for it. */
export const callbackReferences = new ReferenceTable<() => void>();
