/** Entering code that uses the C API, and answering its requests. */
import * as r from "../../api.ts";
import { settle } from "../../eval/conditions.ts";
import { requestCollectionUnderPressure } from "../../eval/finalizers.ts";
import { state } from "../../eval/stack.ts";
import { flushOutput } from "../../host/output.ts";
import { takeChanges, takeDirectWrites, valueAt } from "./from_c.ts";
import { holdJump, takeJump } from "./jumps.ts";
import { getLink, links, unpin } from "./links.ts";
import * as n from "./nodes.ts";
import { control } from "./nodes.ts";
import { fillContent, fillForThreads, holdsNumbers, nodeOf } from "./to_c.ts";

/** Takes up to three nodes or integers, and gives a node or an integer from 0 up. */
export type Operation = (a: number, b: number, c: number) => number | void;

/** Whether the running routine belongs to a library that starts threads. */
export let isThreadedCall = false;
/** Work that waits for the running routine to return. */
export const afterCallActions: (() => void)[] = [];

/**
 * The function that C calls back. The first `simpleCount` operations read no value that C may have changed. Nothing
 * may be thrown into C: an error is signalled here, while R's call stack is intact, and C is told to unwind.
 */
export function createServer(operations: readonly Operation[], simpleCount: number): () => void {
  return () => {
    const { frame } = state, { primitiveCall } = frame, wasThreaded = isThreadedCall;
    const operation = control[n.OPERATION], a = control[n.OPERANDS], b = control[n.OPERANDS + 1];
    const c = control[n.OPERANDS + 2];
    try {
      if (operation >= simpleCount) {
        // What goes wrong in R code that C runs is not blamed on `.Call`.
        frame.primitiveCall = null;
        takeChanges();
      }
      const answer = operations[operation](a, b, c) ?? 0;
      frame.primitiveCall = primitiveCall;
      // C may crash, or write to the same stream.
      flushOutput();
      control[n.ANSWER] = answer;
    } catch (thrown) {
      try {
        holdJump(settle(thrown));
      } catch (overflow) {
        holdJump(overflow);
      }
      state.frame = frame;
      control[n.ANSWER] = -1;
    }
    isThreadedCall = wasThreaded;
  };
}

/** A vector that C has not kept, and whose mirror R cannot outdate, is R's alone again: a change needs no copy. */
function release(id: n.NodeId): void {
  const x = links[id]?.value;
  if (x === undefined || n.hasFlag(id, n.CAPTURED) || x.flags & r.LAZY) return;
  const isUnread = (x.type === "list" || x.type === "character") && n.hasFlag(id, n.CONTENT_PENDING);
  if (isUnread || holdsNumbers(x)) unpin(id, x);
}

let callCount = 0;

function enterRoutine(address: bigint, argumentCount: number, enter: () => void): number {
  if ((++callCount & 15) === 0) requestCollectionUnderPressure();
  flushOutput();
  n.routineAddress[0] = address;
  control[n.ARGUMENT_COUNT] = argumentCount;
  control[n.IS_TRACING] = r.probe === null ? 0 : 1;
  enter();
  return control[n.ANSWER];
}

function runAfterCallActions(): void {
  for (const action of afterCallActions.splice(0)) action();
}

const callOnObjects = () => n.shim.rinst_call();

/** Calls a routine that takes and returns R objects. */
export function callWithObjects(through: string, address: bigint, args: r.RValue[], usesThreads: boolean): r.RValue {
  // Bit `i` says that argument `i` is pinned for this call alone. Those after the 31st stay pinned.
  let pinnedNow = 0;
  for (let i = 0; i < args.length && i < 31; i++) {
    const known = getLink(args[i]);
    if (known === null || !n.hasFlag(known.id, n.PINNED)) pinnedNow |= 1 << i;
  }
  if (usesThreads) args.forEach(fillForThreads);
  for (let i = 0; i < args.length; i++) {
    const argumentId = nodeOf(args[i]);
    control[n.ARGUMENTS + i] = argumentId;
    // A package may read the parts of a closure from its node without an accessor.
    if (args[i].type === "closure" && n.hasFlag(argumentId, n.CONTENT_PENDING)) fillContent(argumentId);
  }
  isThreadedCall = usesThreads;
  const id = enterRoutine(address, args.length, callOnObjects), jump = takeJump();
  const depthBefore = control[n.OPERANDS], depthAfter = control[n.OPERANDS + 1];
  for (let i = 0; i < args.length; i++) if (args[i].type === "closure") takeDirectWrites(args[i] as r.Closure);
  takeChanges();
  if (id < 0) throw jump;
  if (depthAfter !== depthBefore) {
    r.writeMessage(`Warning: stack imbalance in '${through}', ${depthBefore} then ${depthAfter}\n`);
  }
  if (id === 0) r.warn("converting NULL pointer to R NULL");
  const isNew = id !== 0 && links[id] === undefined, result = id === 0 ? r.NULL : valueAt(id);
  if (isNew) release(id);
  for (let i = 0; i < args.length && i < 31; i++) {
    const known = pinnedNow & 1 << i ? getLink(args[i]) : null;
    if (known !== null) release(known.id);
  }
  if (afterCallActions.length > 0) runAfterCallActions();
  return result;
}

/** Calls a routine that takes plain pointers, and may raise an error. */
export function callWithPointers(address: bigint, pointers: BigUint64Array<ArrayBuffer>): void {
  const answer = enterRoutine(address, pointers.length, () => n.shim.rinst_call_with_pointers(pointers));
  const jump = takeJump();
  takeChanges();
  if (answer < 0) throw jump;
}

/** Calls a function of `libR.so` that takes and returns R objects. */
export function callShimRoutine(name: string, ...args: r.RValue[]): r.RValue {
  const { visible } = state, result = callWithObjects(".Call", n.getRoutineAddress(name), args, false);
  state.visible = visible;
  return result;
}
