/** Giving R's values to C. A node starts with its type, length and numbers, and gets the rest when C asks. */
import * as r from "../../api.ts";
import type { Mirrored, NativeLink } from "../../api.ts";
import { attachStorage, definitionOfBody, getLink, link, links, MAX_EXPANDED_LENGTH, pin, storages } from "./links.ts";
import * as n from "./nodes.ts";
import type { NodeId } from "./nodes.ts";
import { nodeOfElement, nodeOfText } from "./strings.ts";

type NumberVector = r.NumericVector | r.ComplexVector | r.RawVector;

export function holdsNumbers(x: Mirrored): x is NumberVector {
  const { type } = x;
  return type === "double" || type === "integer" || type === "logical" || type === "complex" || type === "raw";
}

function showNumbers(id: NodeId, x: NumberVector): void {
  if (!(x.flags & r.LAZY) && (x.length <= MAX_EXPANDED_LENGTH || x.store !== null)) {
    attachStorage(id, x.data, x.length);
    return n.changeFlags(id, 0, n.CONTENT_PENDING);
  }
  n.setWord(id, n.LENGTH, x.length);
  n.setAddressIn(id, 0n);
  n.changeFlags(id, n.CONTENT_PENDING);
  if (x.type !== "integer" || x.flags & r.LAZY) return;
  // C reads single elements of a sequence from its start and step.
  n.changeFlags(id, n.IS_SEQUENCE);
  n.setWord(id, n.CHANGED_FROM, x.first);
  n.setWord(id, n.CHANGED_TO, x.flags & r.DESCENDING ? -1 : 1);
}

function showAttributes(id: NodeId, known: NativeLink, x: r.RValue): void {
  known.attrs = x.attrs;
  n.setChild(id, n.ATTRIBUTES, n.NIL_NODE);
  const flags = (x.attrs ? n.ATTRIBUTES_PENDING : 0) | (r.isObject(x) ? n.IS_OBJECT : 0) | (r.isS4(x) ? n.IS_S4 : 0);
  n.changeFlags(id, flags, n.ATTRIBUTES_PENDING | n.IS_OBJECT | n.IS_S4);
}

/** R may have changed in place a value that was not pinned, and the attributes of an environment at any time. */
function refresh(known: NativeLink, x: Mirrored): NodeId {
  const { id } = known;
  if (x.type === "symbol" || links[id] !== known) return id;
  if (!n.hasFlag(id, n.PINNED)) {
    if (!holdsNumbers(x)) n.setWord(id, n.LENGTH, (x as r.AnyVector).length);
    else if (x.store !== storages[id] || x.length !== n.word(id, n.LENGTH)) showNumbers(id, x);
    pin(id, x);
  }
  if (x.type !== "promise" && x.type !== "..." && x.attrs !== known.attrs) showAttributes(id, known, x);
  return id;
}

export function nodeOf(x: Mirrored): NodeId {
  const known = getLink(x);
  if (known !== null) return refresh(known, x);
  if (x.type === "symbol") {
    const id = n.shim.rinst_symbol(nodeOfText(x.name));
    link(id, x);
    return id;
  }
  // C may write into what it is given, and there is only one TRUE.
  if (x.flags & r.CONSTANT && holdsNumbers(x)) return nodeOf(r.clone(x));
  if (x instanceof r.Vector && x.length <= MAX_EXPANDED_LENGTH && !(x.flags & r.LAZY)) x.data;
  const id = n.allocateNode(n.TYPE_CODES[x.type]), made = link(id, x);
  if (holdsNumbers(x)) showNumbers(id, x);
  else if (x.type === "externalptr") fillContent(id);
  else if (x.type !== "environment" && x.type !== "S4" && x.type !== "weakref") n.changeFlags(id, n.CONTENT_PENDING);
  if (x.type === "character" || x.type === "list" || x.type === "expression") n.setWord(id, n.LENGTH, x.length);
  if (x.type !== "promise" && x.type !== "..." && (x.attrs !== null || x.type === "S4")) showAttributes(id, made, x);
  return id;
}

/** What `findVar` gives for a variable. */
export function nodeOfBinding(binding: r.Binding): NodeId {
  if (binding.type === "unbound") return n.UNBOUND_NODE;
  // rinst's own functions are promises until first used.
  if (binding.type === "promise" && binding.refs >= r.ALWAYS_SHARED / 2) return nodeOf(binding.force());
  if (binding.type === "active") return nodeOf(binding.read());
  return binding.type === "..." && binding.items.length === 0 ? n.MISSING_NODE : nodeOf(binding);
}

/** Makes `head` the first of a chain of cells. */
function fillCells(head: NodeId, items: readonly Mirrored[], names: readonly r.RString[] | null, owner = 0): NodeId {
  for (let i = 0, cell = head; i < items.length; i++, cell = n.child(cell, n.CDR)) {
    n.setChild(cell, n.CAR, nodeOf(items[i]));
    if (names !== null && names[i] !== "") n.setChild(cell, n.TAG, nodeOf(r.symbol(names[i] ?? "NA")));
    if (owner !== 0) {
      n.setChild(cell, n.DATA, owner);
      n.changeFlags(cell, n.IS_ATTRIBUTE);
    }
    if (i + 1 === items.length) break;
    n.setChild(cell, n.CDR, n.allocateNode(n.LISTSXP));
    n.setChild(n.child(cell, n.CDR), n.DATA, cell);
  }
  return head;
}

function fillCall(id: NodeId, call: r.Call): void {
  const parts = r.elementsOf(call);
  fillCells(id, parts, r.getNameStrings(call));
  for (const part of parts) if (part.type === "language") links[nodeOf(part)]!.outerId = id;
}

function fillElements(id: NodeId, length: number, nodeAt: (index: number) => NodeId): void {
  const ids = r.newIntegers(length);
  for (let i = 0; i < length; i++) ids[i] = nodeAt(i);
  if (!n.shim.rinst_write_elements(id, length, ids as Int32Array<ArrayBuffer>)) {
    throw new r.RError("cannot allocate memory for native code");
  }
}

function fillParts(id: NodeId, car: NodeId, cdr: NodeId, tag: NodeId): void {
  n.setChild(id, n.CAR, car);
  n.setChild(id, n.CDR, cdr);
  n.setChild(id, n.TAG, tag);
}

export function fillContent(id: NodeId): void {
  const x = links[id]!.value;
  pin(id, x);
  if (x.flags & r.LAZY) (x as r.AnyVector).data;
  if (holdsNumbers(x)) attachStorage(id, x.data, x.length);
  else if (x.type === "character") fillElements(id, x.length, (i) => nodeOfElement(x, i));
  else if (x.type === "list" || x.type === "expression") fillElements(id, x.length, (i) => nodeOf(x.data[i]));
  else if (x.type === "pairlist") fillCells(id, x.data, r.getNameStrings(x));
  else if (x.type === "language") fillCall(id, x);
  else if (x.type === "...") fillCells(id, x.items, x.names);
  else if (x.type === "closure") {
    definitionOfBody.set(x.body, x.definition);
    fillParts(id, nodeOf(x.formals), nodeOf(x.body), nodeOf(x.env));
  } else if (x.type === "promise") {
    fillParts(id, x.value === null ? n.UNBOUND_NODE : nodeOf(x.value), nodeOf(x.expr), nodeOf(x.env ?? r.NULL));
  } else if (x.type === "externalptr") {
    n.setAddressIn(id, x.address);
    fillParts(id, nodeOf(x.protectedValue), n.NIL_NODE, nodeOf(x.tag));
  }
  n.changeFlags(id, 0, n.CONTENT_PENDING);
}

export function fillAttributes(id: NodeId): void {
  const x = links[id]!.value as r.RValue;
  const entries = r.attributeEntries(x).filter(([name]) => name !== "names" || x.type !== "pairlist");
  if (entries.length > 0) {
    const head = n.allocateNode(n.LISTSXP);
    n.setChild(id, n.ATTRIBUTES, fillCells(head, entries.map(([, value]) => value), entries.map(([name]) => name), id));
  }
  n.changeFlags(id, 0, n.ATTRIBUTES_PENDING);
}

/** Only R's own thread can call back, so a library that starts others gets its vectors complete. */
export function fillForThreads(x: r.RValue): void {
  if (!(r.isVector(x) || x.type === "S4") || x.type === "pairlist") return;
  if (x.flags & r.CONSTANT && holdsNumbers(x)) return;
  const id = nodeOf(x);
  if (n.hasFlag(id, n.CONTENT_PENDING)) fillContent(id);
  if (n.hasFlag(id, n.ATTRIBUTES_PENDING)) fillAttributes(id);
  for (let attribute = x.attrs; attribute !== null; attribute = attribute.earlier) fillForThreads(attribute.value);
  if (x.type === "list" && r.getPendingSource(x) === null) x.data.forEach(fillForThreads);
}
