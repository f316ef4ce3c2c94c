/** What the parallel package is built on: workers as connections, and random number streams. */
import * as r from "../../api.ts";
import { arg, RError, type RValue } from "../../api.ts";
import { type Child, startChild } from "../../host/children.ts";
import { flushFileWriters } from "../../host/file_system.ts";
import { forkWithPipes, reapDetachedChildren } from "../../host/forked_children.ts";
import { flushOutput } from "../../host/output.ts";
import { awaitPipes } from "../../host/posix.ts";
import { processorCount } from "../../host/process_state.ts";
import { Connection } from "../connections/connection.ts";
import { chunkReader } from "../connections/file_channels.ts";
import { connectionOf, register } from "../connections/table.ts";
import "./forking.ts";
import "./streams.ts";

const builtin = r.builtinsOf("parallel");
const children = new WeakMap<Connection, Child>();

function childOf(value: RValue): Child {
  const child = children.get(connectionOf(value));
  if (child === undefined) throw new RError("invalid connection");
  return child;
}

builtin("processorCount", "", [], () => r.integer(processorCount()));

function createNode(child: Child): RValue {
  const connection = new Connection("pipe", `worker ${child.pid}`, () => ({
    read: chunkReader(child.read),
    write(bytes) {
      // The worker may print, or read a file, as soon as it has the request.
      flushOutput();
      if (!child.write(bytes)) throw new RError("error writing to connection");
    },
    close: child.close,
  }));
  children.set(connection, child);
  return r.namedList({ con: register(connection.open("a+b")), pid: r.integer(child.pid) });
}

builtin("startWorkerProcess", "outfile", [arg.string], (outputFile) => {
  const child = startChild((replyPath) => `parallel:::serveRequests("${replyPath}")`, outputFile);
  if (child === null) throw new RError("unable to start a worker process");
  return createNode(child);
});

/** In the worker, `pid` is 0 and `con` leads to the parent. */
builtin("forkWorkerProcess", "", [], () => {
  const { pid, reader, writer } = forkWithPipes();
  const close = () => {
    writer.close();
    reader.close();
    reapDetachedChildren();
    return 0;
  };
  return createNode({ ...reader, pid, write: writer.write, close });
});

builtin("awaitWorkers", "cons, seconds", [arg.value, arg.number], (connections, seconds) => {
  flushFileWriters();
  return r.logicalVector(awaitPipes(r.elementsOf(connections).map(childOf), seconds < 0 ? -1 : 1000 * seconds | 0));
});
