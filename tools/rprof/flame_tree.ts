import { compareText } from "../../trace/rprof/profile.ts";
import type { ProfileView } from "./view.ts";

/** Boxes below this share of the whole are left out, which bounds the page for a profile of any size. */
const SMALLEST_SHARE = 1e-5;

interface CallNode {
  weight: number;
  callees?: Map<string, CallNode>;
}

export interface FlameData {
  isTime: boolean;
  names: string[];
  /** In depth-first order. `start` is the weight to the left of the box. */
  nodes: [name: number, depth: number, start: number, weight: number][];
}

/** Merges the stacks by name into the boxes of a flame graph. */
export function flameData(view: ProfileView): FlameData {
  const root: CallNode = { weight: view.weight };
  for (const stack of view.stacks) {
    let node = root;
    for (const name of view.nodeNames(stack).reverse()) {
      const callees = node.callees ??= new Map<string, CallNode>();
      if (!callees.has(name)) callees.set(name, { weight: 0 });
      node = callees.get(name)!;
      node.weight += stack.weight;
    }
  }

  const names = new Map<string, number>(), nodes: FlameData["nodes"] = [];
  const pending = [{ name: "all", node: root, depth: 0, start: 0 }];
  for (let next; (next = pending.pop());) {
    const { name, node, depth, start } = next;
    if (!names.has(name)) names.set(name, names.size);
    nodes.push([names.get(name)!, depth, start, node.weight]);
    const callees = [...node.callees ?? []].filter(([, callee]) => callee.weight >= root.weight * SMALLEST_SHARE);
    let end = callees.reduce((sum, [, callee]) => sum + callee.weight, start);
    for (const [name, callee] of callees.sort(([a], [b]) => compareText(b, a))) {
      pending.push({ name, node: callee, depth: depth + 1, start: end -= callee.weight });
    }
  }
  return { isTime: view.isTime, names: [...names.keys()], nodes };
}
