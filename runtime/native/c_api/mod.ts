/** R's C API: starting rinst's `libR.so`. */
import * as r from "../../api.ts";
import { useForeignHeap } from "../../eval/collection.ts";
import { torture } from "../../eval/finalizers.ts";
import { namespaceRegistry } from "../../eval/library.ts";
import { onPoll } from "../../eval/poll.ts";
import { state } from "../../eval/stack.ts";
import { selfCommand } from "../../host/self.ts";
import { openShim } from "../../host/shim_library.ts";
import { altrepSource } from "./altrep.ts";
import { createServer } from "./calls.ts";
import { cHeap } from "./collection.ts";
import { CONNECTION_OPERATIONS } from "./connections.ts";
import { DEVICE_OPERATIONS } from "./devices.ts";
import { useAltrepSource } from "./from_c.ts";
import { link } from "./links.ts";
import * as n from "./nodes.ts";
import { OPERATIONS, SIMPLE_OPERATIONS } from "./operations.ts";
import { nodeOfText } from "./strings.ts";
import { fillForThreads, nodeOf } from "./to_c.ts";

export { callShimRoutine, callWithObjects, callWithPointers } from "./calls.ts";

export function start(): void {
  const operations = { ...SIMPLE_OPERATIONS, ...OPERATIONS, ...CONNECTION_OPERATIONS, ...DEVICE_OPERATIONS };
  const serve = createServer(Object.values(operations), Object.keys(SIMPLE_OPERATIONS).length);
  n.useShim(openShim(Object.keys(operations), serve, state.interactive));
  link(n.NIL_NODE, r.NULL);
  link(n.MISSING_NODE, r.MISSING_ARG);
  const environments = [r.globalEnv, r.emptyEnv, r.baseEnv, r.baseNamespace, namespaceRegistry].map(nodeOf);
  const temporaryDirectory = nodeOfText(r.firstString(r.callNamed("tempdir", []))!);
  const command = nodeOf(r.characterVector(selfCommand()));
  useAltrepSource(altrepSource);
  useForeignHeap(cHeap);
  r.onParentChange((id) => n.setChild(id, n.CAR, n.NIL_NODE));
  n.shim.rinst_define_constants(Int32Array.of(...environments, temporaryDirectory, command));
  onPoll(() => n.control[n.IS_TORTURING] = torture.step);
}

/** Routes the library's signal handlers to R's thread. Returns whether the library starts threads. */
export function prepareLibrary(handle: bigint): boolean {
  return n.shim.rinst_prepare_library(handle) !== 0;
}

/** What `.C` passes for a list, which is its array of elements, or for another object, which is the object. */
export function addressForDotC(x: r.RValue): bigint {
  const id = nodeOf(x);
  if (x.type !== "list") return n.addressOfNode(id);
  fillForThreads(x);
  return n.addressIn(id);
}
