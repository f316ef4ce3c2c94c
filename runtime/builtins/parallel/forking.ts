/** The primitives below `mcfork` and the other functions that manage forked children. */
import * as r from "../../api.ts";
import { arg, RError } from "../../api.ts";
import { answerPoll, pollFlags } from "../../eval/poll.ts";
import { state } from "../../eval/stack.ts";
import { getAffinity, MAX_PROCESSORS, setAffinity } from "../../host/affinity.ts";
import { exitForkedProcess, sendSignal } from "../../host/fork.ts";
import { addForkListener } from "../../host/fork_events.ts";
import * as forking from "../../host/forked_children.ts";
import { forkedChildren } from "../../host/forked_children.ts";
import { flushOutput } from "../../host/output.ts";
import { awaitPipes, redirectDescriptor } from "../../host/posix.ts";
import { atSessionEnd } from "../../session.ts";

const builtin = r.builtinsOf("parallel");
const SIGKILL = 9, POLL_MILLISECONDS = 50;

atSessionEnd(() => forkedChildren.forEach((child) => forking.detachChild(child, SIGKILL)));
// This runs first, so a child that calls quit() leaves the devices, connections and tempdir() of its parent alone.
addForkListener("child", () => atSessionEnd(() => exitForkedProcess(0)));

function getBytes(value: r.RValue): Uint8Array {
  if (value.type !== "raw") throw new RError("content to send must be RAW, use serialize() if needed");
  return value.data;
}

/** Gives the child's process ID, or 0 in the child, and then the descriptors of the pipes to the other process. */
builtin("forkChild", "estranged", [arg.flag], (isEstranged) => {
  if (isEstranged) return r.integerVector([forking.forkDetachedChild(), r.NA_INTEGER, r.NA_INTEGER]);
  const child = forking.forkAttachedChild();
  if (child === null) return r.integerVector([0, forking.parentPipe!.descriptor, 0]);
  return r.integerVector([child.pid, child.messages.descriptor, child.input.descriptor]);
});

builtin("exitChild", "status", [arg.int], (status) => {
  if (!forking.isForkedChild) throw new RError("'mcexit' can only be used in a child process");
  return exitForkedProcess(status);
});

builtin("isChild", "", [], () => r.bool(forking.isForkedChild));

builtin("masterDescriptor", "", [], () => r.integer(forking.parentPipe?.descriptor ?? -1));

builtin("listChildPids", "", [], () => r.integerVector([...forkedChildren.keys()].reverse()));

builtin("childrenDescriptors", "index = 0L", [arg.int], (index) => {
  const pipes = [...forkedChildren.values()].reverse().map((child) => index === 0 ? child.messages : child.input);
  return r.integerVector(pipes.map(({ descriptor }) => descriptor));
});

builtin("sendToParent", "bytes", [arg.custom(getBytes)], (bytes) => {
  if (!forking.isForkedChild) throw new RError("only children can send data to the master process");
  if (forking.parentPipe === null) throw new RError("there is no pipe to the master");
  flushOutput();
  if (!forking.writeMessage(forking.parentPipe, bytes)) throw new RError("write error, closing pipe to the master");
  return r.TRUE;
});

builtin("sendToChild", "pid, bytes", [arg.int, arg.custom(getBytes)], (pid, bytes) => {
  const child = forkedChildren.get(pid);
  if (child === undefined) throw new RError(`child ${pid} does not exist`);
  if (!child.input.write(bytes)) throw new RError("write error");
  return r.TRUE;
});

/** Returns the `children` that have sent a message or have ended; none after `seconds`, unless that is negative. */
function waitForChildren(children: readonly forking.ForkedChild[], seconds: number): forking.ForkedChild[] {
  const deadline = seconds < 0 ? Infinity : performance.now() + 1000 * seconds;
  const pipes = children.map(({ messages }) => messages);
  flushOutput();
  for (;;) {
    const isReady = awaitPipes(
      pipes,
      Math.ceil(Math.max(0, Math.min(POLL_MILLISECONDS, deadline - performance.now()))),
    );
    if (isReady.includes(true) || performance.now() >= deadline) return children.filter((_, i) => isReady[i]);
    if (pollFlags[0] !== 0) answerPoll();
  }
}

builtin("waitForChildren", "pids, timeout", [arg.integers, arg.number], (pids, seconds) => {
  const children = [...pids.data].flatMap((pid) => forkedChildren.get(pid) ?? []);
  return r.integerVector(children.length === 0 ? [] : waitForChildren(children, seconds).map(({ pid }) => pid));
});

/** Gives the next message, the process ID if the child has ended, or `NULL` if there is no such child. */
builtin("receiveFromChild", "pid", [arg.int], (pid) => {
  const child = forkedChildren.get(pid);
  if (child === undefined) return r.NULL;
  waitForChildren([child], -1);
  return forking.readMessage(child, r.allocRaw) ?? r.integer(pid);
});

builtin("detachChild", "pid, signal", [arg.int, arg.int], (pid, signal) => {
  const child = forkedChildren.get(pid);
  if (child !== undefined) forking.detachChild(child, signal);
  return r.bool(child !== undefined);
});

builtin("signalProcess", "pid, signal", [arg.int, arg.int], (pid, signal) => r.bool(sendSignal(pid, signal)));

builtin("redirectStream", "descriptor, path", [arg.int, arg.string], (descriptor, path) => {
  flushOutput();
  if (!redirectDescriptor(descriptor, path)) throw new RError(`cannot open file '${path}'`);
  return r.NULL;
});

builtin("mcinteractive", "interactive", [arg.flag], (isInteractive) => r.bool(state.interactive = isInteractive));

builtin("mcaffinity", "affinity = NULL", [arg.value], (affinity) => {
  if (affinity !== r.NULL && affinity.type !== "integer" && affinity.type !== "double") {
    throw new RError("invalid CPU affinity specification");
  }
  if (affinity.type === "integer" || affinity.type === "double") {
    const processors = [...affinity.data].map(Math.trunc);
    if (!processors.every((processor) => processor >= 1)) throw new RError("invalid CPU affinity specification");
    if (Math.max(...processors) > MAX_PROCESSORS) throw new RError("requested CPU set is too large for this system");
    setAffinity(processors.map((processor) => processor - 1));
  }
  const processors = getAffinity();
  return processors === null ? r.NULL : r.integerVector(processors.map((index) => index + 1));
});
