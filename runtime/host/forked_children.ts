/** The forked children of this process, and the messages that a child sends to its parent. */
import { RError } from "../values/errors.ts";
import { forkProcess, reapProcess, sendSignal } from "./fork.ts";
import { duplicateDescriptor, openPipe, type PipeEnd } from "./posix.ts";

const STDIN = 0, SIGKILL = 9;

export interface ForkedChild {
  readonly pid: number;
  /** Carries the child's messages. */
  readonly messages: PipeEnd;
  /** The child's standard input. */
  readonly input: PipeEnd;
}

/** The attached children by process ID, oldest first. */
export const forkedChildren = new Map<number, ForkedChild>();
/** Children that are no longer listened to, and whose exit status has not been collected. */
const detachedPids = new Set<number>();
/** In a forked child, the pipe to its parent, or `null` if it has none. */
export let parentPipe: PipeEnd | null = null;
export let isForkedChild = false;

export function reapDetachedChildren(): void {
  for (const pid of detachedPids) if (reapProcess(pid, false)) detachedPids.delete(pid);
}

function closePipes({ messages, input }: ForkedChild): void {
  messages.close();
  input.close();
}

/** Forks a child that has no pipes to this process. Returns its process ID, or 0 in the child. */
export function forkDetachedChild(): number {
  reapDetachedChildren();
  const pid = forkProcess();
  if (pid !== 0) {
    detachedPids.add(pid);
    return pid;
  }
  forkedChildren.forEach(closePipes);
  forkedChildren.clear();
  detachedPids.clear();
  parentPipe?.close();
  parentPipe = null;
  isForkedChild = true;
  return 0;
}

/** Calls `forkDetachedChild` and keeps, on each side, one end of a pipe in either direction. */
export function forkWithPipes(): { pid: number; reader: PipeEnd; writer: PipeEnd } {
  const toParent = openPipe(true),
    toChild = openPipe(true),
    unusedEnds = new Set([toParent ?? [], toChild ?? []].flat());
  try {
    if (toParent === null || toChild === null) throw new RError("unable to create a pipe");
    const pid = forkDetachedChild();
    const [reader, writer] = pid === 0 ? [toChild[0], toParent[1]] : [toParent[0], toChild[1]];
    unusedEnds.delete(reader);
    unusedEnds.delete(writer);
    return { pid, reader, writer };
  } finally {
    for (const end of unusedEnds) end.close();
  }
}

/** Returns the new child, or `null` in the child. */
export function forkAttachedChild(): ForkedChild | null {
  const { pid, reader, writer } = forkWithPipes();
  if (pid === 0) {
    parentPipe = writer;
    duplicateDescriptor(reader.descriptor, STDIN);
    reader.close();
    return null;
  }
  const child = { pid, messages: reader, input: writer };
  detachedPids.delete(pid);
  forkedChildren.set(pid, child);
  return child;
}

/** Stops listening to `child`, after sending it `signal` unless that is 0. */
export function detachChild(child: ForkedChild, signal: number): void {
  if (signal !== 0) sendSignal(child.pid, signal);
  closePipes(child);
  forkedChildren.delete(child.pid);
  if (signal === SIGKILL) reapProcess(child.pid, true);
  else detachedPids.add(child.pid);
  reapDetachedChildren();
}

/** Returns false if the parent no longer listens. */
export function writeMessage(pipe: PipeEnd, message: Uint8Array): boolean {
  return pipe.write(new Uint8Array(Float64Array.of(message.length).buffer)) && pipe.write(message);
}

function readFully(pipe: PipeEnd, bytes: Uint8Array): boolean {
  for (let offset = 0, count; offset < bytes.length; offset += count) {
    if ((count = pipe.read(bytes.subarray(offset))) === 0) return false;
  }
  return true;
}

/** Reads the next message of `child` into the result of `allocate`. Returns `null`, and removes it, if it has ended. */
export function readMessage<Message extends { data: Uint8Array }>(
  child: ForkedChild,
  allocate: (length: number) => Message,
): Message | null {
  const length = new Float64Array(1);
  if (readFully(child.messages, new Uint8Array(length.buffer))) {
    const message = allocate(length[0]);
    if (readFully(child.messages, message.data)) return message;
  }
  detachChild(child, SIGKILL);
  return null;
}
