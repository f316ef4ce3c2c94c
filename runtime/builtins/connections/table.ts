/** The numbered connections that R code can hold. There is no limit on how many. */
import { arg, ExternalPointer, firstInteger, hasClass, integer, NULL, RError } from "../../api.ts";
import {
  decodeUtf8,
  type Param,
  type RValue,
  setAttr,
  symbol,
  warn,
  type WeakReference,
  withClass,
} from "../../api.ts";
import { weakReferences } from "../../eval/collection.ts";
import { createWeakReference } from "../../eval/finalizers.ts";
import { flushOutput, type Stream, writeBytes, writeText } from "../../host/output.ts";
import { atSessionEnd } from "../../session.ts";
import type { Channel } from "./channel.ts";
import { Connection } from "./connection.ts";
import { readConsoleLine } from "./console_input.ts";

const STANDARD_CONNECTIONS = 3;
const table: (Connection | undefined)[] = [];
/** By number. The key is the `conn_id` attribute of the values that stand for the connection. */
const identities: WeakReference[] = [];
let lowestFree = STANDARD_CONNECTIONS;
let made = 0;

function terminal(stream: Stream): Connection {
  const channel: Channel = {
    writeText: (text) => writeText(stream, text),
    write: (bytes) => bytes.length < 4096 ? writeText(stream, decodeUtf8(bytes)) : writeBytes(stream, bytes),
    flush: flushOutput,
  };
  return new Connection("terminal", stream, () => channel).open("w");
}

/** Every connection, at its number. */
export function connections(): readonly (Connection | undefined)[] {
  if (table.length === 0) {
    const stdin = new Connection("terminal", "stdin", () => ({ readText: () => readConsoleLine() })).open("r");
    table.push(stdin, terminal("stdout"), terminal("stderr"));
  }
  return table;
}

export function numberOf(connection: Connection): number {
  return connections().indexOf(connection);
}

/** Gives a connection a number, and returns the R value that stands for it. */
export function register(connection: Connection, className = connection.className): RValue {
  if (made === 0) atSessionEnd(() => table.slice(STANDARD_CONNECTIONS).forEach((open) => open?.close()));
  while (connections()[lowestFree] !== undefined) lowestFree++;
  table[lowestFree] = connection;
  const identity = new ExternalPointer(BigInt(++made + 2), symbol("connection"), NULL);
  identities[lowestFree] = createWeakReference(identity, NULL, NULL, false, destroyUnused.bind(null, lowestFree));
  return connectionValue(lowestFree, className);
}

function destroyUnused(number: number): void {
  const connection = table[number]!;
  destroy(connection);
  if (connection.className === "textConnection") return;
  warn(`closing unused connection ${number} (${connection.description})`);
}

/** Puts `replacement` in the place of `connection`, which it wraps. */
export function supersede(connection: Connection, replacement: Connection): RValue {
  const number = numberOf(connection);
  table[number] = replacement;
  return connectionValue(number);
}

export function connectionValue(number: number, className = connections()[number]!.className): RValue {
  const value = withClass(integer(number), className, "connection");
  return setAttr(value, "conn_id", identities[number]?.key ?? NULL);
}

export function destroy(connection: Connection): number | void {
  const number = numberOf(connection);
  table[number] = undefined;
  weakReferences.delete(identities[number]);
  identities[number].key = NULL;
  lowestFree = Math.min(lowestFree, number);
  const status = connection.close();
  connection.onDestroy?.();
  return status;
}

export function isConnection(value: RValue): boolean {
  return hasClass(value, "connection");
}

/** The connection that a value or a bare number stands for. */
export function connectionOf(value: RValue): Connection {
  const connection = connections()[firstInteger(value)];
  if (connection === undefined) throw new RError("invalid connection");
  return connection;
}

export const connectionArg: Param<Connection> = arg.custom((value, name) => {
  if (!isConnection(value)) throw new RError(`'${name}' is not a connection`);
  return connectionOf(value);
});
