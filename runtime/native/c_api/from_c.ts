/** Taking values from C, and the changes that C has made to values R already has. */
import * as r from "../../api.ts";
import { type Mirrored, NativeLink } from "../../api.ts";
import { nodeFor } from "../../eval/build.ts";
import { quoted } from "../../eval/invoke.ts";
import { setProbe } from "../../probe.ts";
import { takeJump } from "./jumps.ts";
import { boxes, definitionOfBody, keepStorage, link, links, type Numbers, slabs, storages, unlink } from "./links.ts";
import * as n from "./nodes.ts";
import type { NodeId } from "./nodes.ts";
import { storeElement, textAt } from "./strings.ts";
import { fillAttributes, fillContent, holdsNumbers } from "./to_c.ts";

/** What has no counterpart in R, such as a bare string or a cell used as a pair, travels as an external pointer. */
function boxed(id: NodeId): r.RValue {
  if (!boxes.has(id)) {
    const box = r.retain(new r.ExternalPointer(0n, r.NULL, r.NULL));
    boxes.set(id, box.link = new NativeLink(id, box));
    n.changeFlags(id, n.BOXED);
  }
  return boxes.get(id)!.value as r.RValue;
}

let altrepSource: r.ElementSource;

export function useAltrepSource(source: r.ElementSource): void {
  altrepSource = source;
}

export function valueAt(id: NodeId): r.RValue {
  const x = mirroredAt(id);
  return x.type === "promise" || x.type === "..." ? boxed(id) : x;
}

export const environmentAt = (id: NodeId): r.Environment => links[id]!.value as r.Environment;

export function nameAt(symbol: NodeId): string {
  const known = symbol < links.length ? links[symbol]?.value : undefined;
  return known?.type === "symbol" ? known.name : textAt(n.child(symbol, n.CAR));
}

export function mirroredAt(id: NodeId): Mirrored {
  const known = links[id];
  if (n.isCell(id)) return known !== undefined && n.hasFlag(id, n.CONTENT_PENDING) ? known.value : chainAt(id, known);
  if (known !== undefined) return known.value;
  const x = newValue(id);
  if (x === null) return boxed(id);
  const made = link(id, x);
  if (x.type === "symbol") return x;
  if (!holdsNumbers(x) && !(x.flags & r.LAZY)) takeContent(id, x, 0, n.word(id, n.LENGTH));
  if (x.type !== "promise") takeAttributes(id, made, x);
  return x;
}

export function storageAt(id: NodeId): Numbers {
  let storage = storages[id];
  if (storage !== undefined) return storage;
  const type = n.typeAt(id), count = n.word(id, n.CAPACITY) * (type === n.CPLXSXP ? 2 : 1);
  const slab = slabs[n.word(id, n.SLAB)]!, offset = n.word(id, n.CHANGED_FROM);
  if (type === n.REALSXP || type === n.CPLXSXP) storage = new Float64Array(slab, offset, count);
  else storage = type === n.RAWSXP ? new Uint8Array(slab, offset, count) : new Int32Array(slab, offset, count);
  keepStorage(id, storage);
  return storage;
}

function numbersAt(id: NodeId): Numbers {
  const storage = storageAt(id), count = n.word(id, n.LENGTH) * (n.typeAt(id) === n.CPLXSXP ? 2 : 1);
  return count === storage.length ? storage : storage.subarray(0, count);
}

/** A value of the node's type. Only numbers are complete. C has counted its own allocations for the tracer. */
function newValue(id: NodeId): r.RValue | r.RPromise | null {
  const code = n.typeAt(id), type = n.TYPE_NAMES[code];
  switch (code) {
    case n.SYMSXP:
      return id === n.UNBOUND_NODE ? null : r.symbol(nameAt(id));
    case n.CLOSXP:
      return new r.Closure({ formals: r.NULL, body: r.NULL }, r.globalEnv);
    case n.PROMSXP:
      return r.makePromise(nodeFor(r.NULL), r.globalEnv);
    case n.EXTPTRSXP:
      return untraced(() => new r.ExternalPointer(0n, r.NULL, r.NULL));
    case n.S4SXP:
      return new r.S4Object(n.hasFlag(id, n.IS_S4));
    case n.CHARSXP:
      return null;
  }
  if (n.getDataAddress(id) === 0) return createLazyVector(id, type as r.VectorType);
  const length = n.word(id, n.LENGTH);
  if (code === n.STRSXP) return new r.Vector("character", length, r.newArray<r.RString>(length, ""), null);
  const store = code === n.VECSXP || code === n.EXPRSXP ? [] : numbersAt(id);
  return new r.Vector(type, length, store, 0) as unknown as r.RValue;
}

function createLazyVector(id: NodeId, type: r.VectorType): r.RValue {
  n.shim.rinst_measure_altrep(id);
  if (n.control[n.ANSWER] < 0) throw takeJump();
  return new r.LazyVector(type, n.word(id, n.LENGTH), altrepSource) as unknown as r.RValue;
}

function untraced<T>(make: () => T): T {
  const listener = r.probe;
  setProbe(null);
  const made = make();
  setProbe(listener);
  return made;
}

function elementNodes(id: NodeId, from: number, to: number): Int32Array {
  const ids = r.newIntegers(Math.max(to - from, 0));
  n.shim.rinst_read_elements(id, from, ids.length, ids as Int32Array<ArrayBuffer>);
  return ids;
}

function takeElements(id: NodeId, x: r.AnyVector, from: number, to: number): void {
  if (n.getDataAddress(id) === 0 && x.flags & r.LAZY) return void Object.assign(x, { store: null });
  Object.assign(x, { type: n.TYPE_NAMES[n.typeAt(id)], length: n.word(id, n.LENGTH) });
  if (holdsNumbers(x)) return void Object.assign(x, { store: numbersAt(id) });
  const ids = elementNodes(id, from, Math.min(to, x.length)), data = x.data as unknown[];
  data.length = x.length;
  for (let i = 0; i < ids.length; i++) {
    if (x.type === "character") storeElement(x, from + i, ids[i]);
    else data[from + i] = r.retain(valueAt(ids[i]));
  }
}

function takeContent(id: NodeId, x: Mirrored, from: number, to: number): void {
  const part = (field: number) => r.retain(valueAt(n.child(id, field)));
  switch (x.type) {
    case "closure": {
      const formals = part(n.CAR), body = part(n.CDR), env = part(n.TAG), original = definitionOfBody.get(body);
      const definition = original?.formals === formals ? original : { formals, body };
      return void Object.assign(x, { definition, env: env.type === "environment" ? env : r.globalEnv, cache: null });
    }
    case "promise": {
      const env = part(n.TAG), isForced = n.child(id, n.CAR) !== n.UNBOUND_NODE;
      const parts = { code: nodeFor(part(n.CDR)), value: isForced ? part(n.CAR) : null };
      return void Object.assign(x, parts, { env: env.type === "environment" ? env : null });
    }
    case "externalptr":
      return void Object.assign(x, { address: n.addressIn(id), protectedValue: part(n.CAR), tag: part(n.TAG) });
    case "...":
    case "language":
    case "pairlist":
      return void mirroredAt(id);
  }
  if (r.isVector(x)) takeElements(id, x, from, to);
}

function takeAttributes(id: NodeId, known: NativeLink, x: r.RValue): void {
  if (x.flags & r.CONSTANT) return;
  let attrs = x.type === "pairlist" ? r.attributesWith(null, "names", r.getAttr(x, "names")) : null;
  for (let cell = n.child(id, n.ATTRIBUTES); cell !== n.NIL_NODE; cell = nextCell(cell)) {
    if (n.hasFlag(cell, n.CONTENT_PENDING)) fillContent(cell);
    const tag = n.child(cell, n.TAG);
    if (n.typeAt(tag) === n.SYMSXP) attrs = r.attributesWith(attrs, nameAt(tag), valueAt(n.child(cell, n.CAR)));
  }
  x.attrs = attrs;
  if (n.hasFlag(id, n.IS_S4) || x.type === "S4") r.setS4(x, n.hasFlag(id, n.IS_S4));
  known.attrs = x.attrs;
}

const nextCell = (cell: NodeId): NodeId => n.child(cell, n.CDR);

export interface Cells {
  readonly items: NodeId[];
  readonly names: string[] | null;
}

/** The heads and tags of a chain of cells, or `null` if R could not hold it as a list. */
export function cellsAt(head: NodeId): Cells | null {
  const items: NodeId[] = [];
  let names: string[] | null = null, cell = head;
  for (; n.isCell(cell); cell = nextCell(cell)) {
    if (n.hasFlag(cell, n.CONTENT_PENDING)) fillContent(cell);
    const tag = n.child(cell, n.TAG);
    if (tag !== n.NIL_NODE && n.typeAt(tag) !== n.SYMSXP) return null;
    if (tag !== n.NIL_NODE) (names ??= items.map(() => "")).push(nameAt(tag));
    else names?.push("");
    items.push(n.child(cell, n.CAR));
    const next = nextCell(cell);
    if (n.isCell(next) && !n.hasFlag(next, n.IS_ATTRIBUTE)) n.setChild(next, n.DATA, cell);
  }
  return cell === n.NIL_NODE ? { items, names } : null;
}

export function argumentAt(id: NodeId): r.Argument {
  return n.typeAt(id) === n.PROMSXP ? mirroredAt(id) as r.RPromise : valueAt(id);
}

/** rinst's calls cannot hold a promise. */
function codeAt(id: NodeId): r.RValue {
  const argument = argumentAt(id);
  return argument.type === "promise" ? quoted(argument.force()) : argument;
}

function isSame<T>(a: readonly T[] | null, b: readonly T[] | null): boolean {
  return a === null || b === null ? a === b : a.length === b.length && a.every((item, i) => item === b[i]);
}

let changeCount = 0;

/** The evaluator keeps what it has made of a call, which is stale once C changes the call or one within it. */
function updateCall(known: NativeLink, { items, names }: Cells): r.Call {
  const call = known.value as r.Call, [fn, ...args] = items.map(codeAt), labels = names && names.slice(1);
  call.fnName = names?.[0] ?? "";
  const hasChangedPart = items.some((item) => (links[item]?.changedAt ?? 0) > known.changedAt);
  if (hasChangedPart || call.fn !== fn || !isSame(call.args, args) || !isSame(call.names, labels)) {
    const { names: tidied } = new r.Call(fn, args, labels);
    Object.assign(call, { fn, args, names: tidied });
    changeCount++;
    for (let at = links[known.id]; at?.value.type === "language" && at.changedAt !== changeCount;) {
      at.changedAt = changeCount;
      at.value.cache = null;
      at = links[at.outerId];
    }
  }
  return call;
}

function updatePairlist(known: NativeLink, { items, names }: Cells): r.Pairlist {
  const list = known.value as r.Pairlist, values = items.map(valueAt);
  if (!isSame(list.data, values)) Object.assign(list, { store: values.map(r.retain), length: values.length });
  if (!isSame(r.namesOf(list), names)) known.attrs = r.withNames(list, names).attrs;
  return list;
}

/** Cells can be shared among lists in ways the runtime does not follow, so a chain is read anew whenever it crosses. */
function chainAt(id: NodeId, known: NativeLink | undefined): Mirrored {
  const cells = cellsAt(id), type = n.typeAt(id), old = known?.value;
  if (cells === null) return boxed(id);
  const { items, names } = cells;
  let x: Mirrored;
  if (type === n.DOTSXP) {
    const args = items.map(argumentAt);
    if (old?.type === "..." && isSame(old.items, args) && isSame(old.names, names)) return old;
    x = new r.Dots(args, names);
  } else if (type === n.LANGSXP) {
    if (old?.type === "language") return updateCall(known!, cells);
    const elements = items.map(codeAt);
    x = untraced(() => r.callOfElements(elements, names));
  } else {
    if (old?.type === "pairlist") return updatePairlist(known!, cells);
    const elements = items.map(valueAt);
    x = untraced(() => r.pairlist(elements, names));
  }
  if (old !== undefined && n.hasFlag(id, n.ATTRIBUTES_PENDING)) fillAttributes(id);
  if (old !== undefined) unlink(id, old);
  const made = link(id, x);
  made.changedAt = changeCount;
  if (x.type !== "...") takeAttributes(id, made, x);
  return x;
}

/** Brings R's values up to date with what C has done to them. */
export function takeChanges(): void {
  while (n.control[n.CHANGED_COUNT] !== 0) {
    const id = n.shim.rinst_next_changed(), x = links[id]!.value, flags = n.word(id, n.FLAGS);
    n.changeFlags(id, 0, n.CONTENT_CHANGED | n.ATTRIBUTES_CHANGED);
    if (flags & n.CONTENT_CHANGED) takeContent(id, x, n.word(id, n.CHANGED_FROM), n.word(id, n.CHANGED_TO));
    const hasNewAttributes = flags & n.ATTRIBUTES_CHANGED && !(flags & n.ATTRIBUTES_PENDING);
    const now = links[id]!, { value } = now;
    if (hasNewAttributes && value.type !== "promise" && value.type !== "...") takeAttributes(id, now, value);
  }
}

/** A package may replace the parts of a closure by writing to its node, as covr does. */
export function takeDirectWrites(closure: r.Closure): void {
  const id = closure.link?.id ?? 0;
  if (id === 0 || n.hasFlag(id, n.CONTENT_PENDING | n.CONTENT_CHANGED)) return;
  const isMirrored = (field: number, part: r.RValue) => links[n.child(id, field)]?.value === part;
  if (isMirrored(n.CAR, closure.formals) && isMirrored(n.CDR, closure.body) && isMirrored(n.TAG, closure.env)) return;
  takeContent(id, closure, 0, 0);
}
