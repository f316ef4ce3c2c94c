/** The handle table: which node mirrors which value. */
import * as r from "../../api.ts";
import { type Mirrored, NativeLink } from "../../api.ts";
import * as n from "./nodes.ts";
import type { NodeId } from "./nodes.ts";

export type Numbers = Int32Array | Float64Array | Uint8Array;
type AnyVector = r.Vector<string, unknown, unknown>;

/** By node. Arrays, because a `Map` of a million entries costs more than everything else in a call. */
export const links: (NativeLink | undefined)[] = [];
/** The memory that each node of numbers points to, at its full capacity. */
export const storages: (Numbers | undefined)[] = [];
/** The links of the external pointers that stand for nodes with no counterpart in R. */
export const boxes = new Map<NodeId, NativeLink>();
/** The slabs that C cuts short vectors from. Number 0 is never used. */
export const slabs: (ArrayBuffer | null)[] = [null];

/** A longer `a:b` stays compact until C asks for a pointer to its elements. */
export const MAX_EXPANDED_LENGTH = 1000;
/** A compact sequence needs its `first`. */
const sequenceLinks = new WeakMap<object, NativeLink>();

export function getLink(x: Mirrored): NativeLink | null {
  if (!(x instanceof r.Vector)) return x.link;
  const first: unknown = x.first;
  if (first instanceof NativeLink) return first;
  return x.length > MAX_EXPANDED_LENGTH ? sequenceLinks.get(x) ?? null : null;
}

function setLink(x: Mirrored, link: NativeLink | null): void {
  if (!(x instanceof r.Vector)) x.link = link;
  else if (x.flags & r.LAZY || x.store !== null) (x as AnyVector).first = link ?? 0;
  else sequenceLinks.set(x, link!);
}

/** Keeps both arrays dense. */
function makeRoom(id: NodeId): void {
  while (links.length <= id) {
    links.push(undefined);
    storages.push(undefined);
  }
}

export function keepStorage(id: NodeId, storage: Numbers): void {
  makeRoom(id);
  storages[id] = storage;
}

/** While a node counts as a reference, R copies the value before changing it, so the mirror stays true. */
export function pin(id: NodeId, value: Mirrored): void {
  if (n.hasFlag(id, n.PINNED)) return;
  n.changeFlags(id, n.PINNED);
  value.refs++;
}

export function unpin(id: NodeId, value: Mirrored): void {
  if (!n.hasFlag(id, n.PINNED)) return;
  n.changeFlags(id, 0, n.PINNED);
  value.refs--;
}

export function link(id: NodeId, value: Mirrored): NativeLink {
  const made = new NativeLink(id, value);
  makeRoom(id);
  links[id] = made;
  setLink(value, made);
  n.changeFlags(id, n.LINKED | n.PINNED);
  value.refs++;
  return made;
}

export function unlink(id: NodeId, value: Mirrored): void {
  unpin(id, value);
  links[id] = undefined;
  setLink(value, null);
}

/** The last slab whose address C has reported, so that another short vector from it needs no foreign call. */
const lastSlab = { buffer: null as ArrayBufferLike | null, address: 0 };

export function attachStorage(id: NodeId, storage: Numbers, length: number): void {
  // Asking for the buffer moves a short array out of V8's heap, where it would not stay put.
  const { buffer, byteOffset } = storage;
  keepStorage(id, storage);
  if (buffer === lastSlab.buffer) {
    n.setDataAddress(id, lastSlab.address + byteOffset);
    n.setWord(id, n.LENGTH, length);
    n.setWord(id, n.CAPACITY, length);
    return;
  }
  n.shim.rinst_attach(id, storage as Uint8Array<ArrayBuffer>, length);
  if (length === 0 || buffer.byteLength > 1 << 15) return;
  lastSlab.buffer = buffer;
  lastSlab.address = n.getDataAddress(id) - byteOffset;
}

/** A function that C copies keeps its definition, and with it its compiled code or its body in TypeScript. */
export const definitionOfBody = new WeakMap<r.RValue, r.FunctionDefinition>();
