/** C's part in a collection: a node lives while C can reach it or its value is reachable in JavaScript. */
import { NativeLink } from "../../api.ts";
import type { ForeignHeap } from "../../eval/collection.ts";
import { takeChanges } from "./from_c.ts";
import { boxes, links, slabs, storages } from "./links.ts";
import * as n from "./nodes.ts";
import { forgetDeadTexts } from "./strings.ts";

let currentSlab = 0;

export function startSlab(bytes: number): void {
  const free = slabs.indexOf(null, currentSlab + 1), slab = new Uint8Array(bytes);
  currentSlab = free < 0 ? slabs.length : free;
  slabs[currentSlab] = slab.buffer;
  n.shim.rinst_use_slab(slab, currentSlab);
}

/** An array stands for each node. It and the node's links refer to each other, so they live and die together. */
function exposeReferences(): void {
  takeChanges();
  n.shim.rinst_mark_roots();
  const edges = new Int32Array(2 * n.shim.rinst_find_edges()), proxies = new Array<object[]>(n.getNodeLimit());
  n.shim.rinst_read_edges(edges);
  const attach = (proxy: object[], link: NativeLink | undefined) => link && (link.successors = proxy).push(link);
  const getProxy = (id: n.NodeId) => {
    if (proxies[id] !== undefined) return proxies[id];
    const proxy = proxies[id] = [];
    attach(proxy, links[id]);
    if (n.hasFlag(id, n.BOXED)) attach(proxy, boxes.get(id));
    return proxy;
  };
  for (let index = 0; index < edges.length; index += 2) getProxy(edges[index]).push(getProxy(edges[index + 1]));
  for (const id of boxes.keys()) if (!n.hasFlag(id, n.MARKED)) getProxy(id);
  // Code that V8 has optimised in mid-loop can hold the array as a constant.
  proxies.length = 0;
}

let weakLinks: WeakRef<NativeLink>[] = [];

function weakenLinks(): void {
  for (let id = 1; id < links.length; id++) {
    if (links[id] === undefined || n.hasFlag(id, n.MARKED)) continue;
    weakLinks.push(new WeakRef(links[id]!));
    links[id] = undefined;
  }
  for (const [id, box] of boxes) {
    if (n.hasFlag(id, n.MARKED)) continue;
    weakLinks.push(new WeakRef(box));
    boxes.delete(id);
  }
}

function restoreLink(link: NativeLink): void {
  const isBox = link.value.type === "externalptr" && n.typeAt(link.id) !== n.EXTPTRSXP;
  if (isBox) boxes.set(link.id, link);
  else links[link.id] = link;
  link.successors = null;
  n.shim.rinst_mark(link.id);
}

function sweep(resurrected: ReadonlySet<object>): number {
  for (const weakLink of weakLinks) {
    const link = weakLink.deref();
    if (link !== undefined) restoreLink(link);
  }
  weakLinks = [];
  for (const object of resurrected) if (object instanceof NativeLink) restoreLink(object);
  let releasedBytes = 0;
  for (let id = 1; id < storages.length; id++) {
    if (storages[id] === undefined || n.hasFlag(id, n.MARKED)) continue;
    releasedBytes += storages[id]!.byteLength;
    storages[id] = undefined;
  }
  forgetDeadTexts();
  const slabIsUsed = new Uint8Array(slabs.length);
  n.shim.rinst_sweep(slabIsUsed);
  slabIsUsed.forEach((isUsed, number) => isUsed || (slabs[number] = null));
  // The next slab takes the lowest free number. C drops the one it was cutting from.
  currentSlab = 0;
  return releasedBytes;
}

export const cHeap: ForeignHeap = { exposeReferences, weakenLinks, sweep };
