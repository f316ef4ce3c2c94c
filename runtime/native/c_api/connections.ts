/** Connections that packages define in C, and unserializing from their streams. */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";
import type { Channel } from "../../builtins/connections/channel.ts";
import { Connection } from "../../builtins/connections/connection.ts";
import { connectionOf, register } from "../../builtins/connections/table.ts";
import { unserialize } from "../../builtins/serialize/reader.ts";
import { ByteStream } from "../../builtins/serialize/sources.ts";
import { afterCallActions, callShimRoutine, type Operation } from "./calls.ts";
import { valueAt } from "./from_c.ts";
import { textAt } from "./strings.ts";
import { nodeOf } from "./to_c.ts";

const READ_BYTES = 1 << 14;

/** The fields that `rinst_describe_connection` gives. */
function describe(pointer: RValue) {
  const [mode, flags] = (callShimRoutine("rinst_describe_connection", pointer) as r.List).data;
  const [isText, isOpen, incomplete, canRead, canWrite, canSeek, blocking] = [...(flags as r.LogicalVector).data]
    .map(Boolean);
  return { mode: r.firstString(mode)!, isText, isOpen, incomplete, canRead, canWrite, canSeek, blocking };
}

class CustomConnection extends Connection {
  constructor(className: string, description: string, readonly pointer: RValue) {
    super(className, description, (connection) => openChannel(connection, pointer), { isDuplex: true });
    this.onDestroy = () => void callShimRoutine("rinst_destroy_connection", pointer);
  }

  override open(mode: string): this {
    super.open(mode);
    const { isText, canRead, canWrite } = describe(this.pointer);
    return Object.assign(this, { isText, canRead, canWrite });
  }

  /** Takes over what the package has written into the structure since creating it. */
  synchronize(): void {
    const { mode, isText, isOpen, canRead, canWrite, blocking } = describe(this.pointer);
    Object.assign(this, { mode, isText, canRead, canWrite, blocking });
    if (isOpen) this.open(mode);
  }
}

function openChannel(connection: Connection, pointer: RValue): Channel {
  const call = (action: string, ...args: RValue[]) => callShimRoutine(`rinst_${action}_connection`, pointer, ...args);
  if (r.firstLogical(call("open", r.string(connection.mode), r.bool(connection.blocking))) !== 1) {
    throw new RError("cannot open the connection");
  }
  return {
    read() {
      const { data } = call("read", r.integer(READ_BYTES)) as r.RawVector;
      connection.incomplete = describe(pointer).incomplete;
      return data.length === 0 ? null : data;
    },
    write: (bytes) => void call("write", r.rawVector(bytes.slice())),
    flush: () => void call("flush"),
    close: () => void call("close"),
  };
}

export const CONNECTION_OPERATIONS: Record<string, Operation> = {
  newConnection(description, className, pointer) {
    const connection = new CustomConnection(textAt(className), textAt(description), r.retain(valueAt(pointer)));
    afterCallActions.push(() => connection.synchronize());
    return nodeOf(register(connection));
  },
  /** The pointer to the structure of a custom connection, or `NULL`. */
  findCustomConnection(id) {
    const connection = connectionOf(valueAt(id));
    return nodeOf(connection instanceof CustomConnection ? connection.pointer : r.NULL);
  },
  unserialize(stream, hook) {
    const pointer = valueAt(stream), restore = valueAt(hook);
    const read = (count: number) =>
      (callShimRoutine("rinst_read_stream", pointer, r.double(count)) as r.RawVector).data;
    const restoreByName = r.isFunction(restore) ? (name: RValue) => r.callFunction(restore, [name]) : null;
    return nodeOf(unserialize(new ByteStream(new Uint8Array(), read), restoreByName));
  },
};
