/** This process: its environment variables, waiting, and running shell commands. */
import { encodeUtf8 } from "../values/utf8.ts";
import { getAllVariables, getVariable, setVariable } from "./byte_environment.ts";
import { attempt, Failure, flushFileWriters } from "./file_system.ts";
import { nodeModule } from "./on_demand.ts";
import { flushOutput } from "./output.ts";
import { isSignalPending, SIGNAL_CHECK_MS } from "./signals.ts";

export const processId = (): number => Deno.pid;
export const allEnvironmentVariables = (): Record<string, string> => getAllVariables();
export const secondsSinceStart = (): number => performance.now() / 1000;
export const processorCount = (): number => navigator.hardwareConcurrency;

export function environmentVariable(name: string): string | undefined {
  const value = attempt(() => Deno.env.get(name));
  return value instanceof Failure || !name.isWellFormed() ? getVariable(name) : value;
}

/** `undefined` removes the variable. Says whether the name was acceptable. */
export function setEnvironmentVariable(name: string, value: string | undefined): boolean {
  if (!name.isWellFormed() || value?.isWellFormed() === false) return setVariable(name, value);
  return !(attempt(() => value === undefined ? Deno.env.delete(name) : Deno.env.set(name, value)) instanceof Failure);
}

export function pause(seconds: number): void {
  flushOutput();
  flushFileWriters();
  const neverSet = new Int32Array(new SharedArrayBuffer(4)), end = performance.now() + seconds * 1000;
  while (performance.now() < end && !isSignalPending()) {
    Atomics.wait(neverSet, 0, 0, Math.min(SIGNAL_CHECK_MS, end - performance.now()));
  }
}

export function computeDigest(algorithm: string, bytes: Uint8Array): string {
  return nodeModule("node:crypto").createHash(algorithm).update(bytes).digest("hex");
}

/** An ASCII command that runs `command`, which has bytes that Deno cannot pass as an argument. */
function wrapByteCommand(command: string): string {
  const escapes = Array.from(encodeUtf8(command), (byte) => `\\${byte.toString(8).padStart(3, "0")}`);
  return `eval "$(printf '${escapes.join("")}')"`;
}

/** Runs a command in `sh` and waits. After `timeout` seconds, unless that is 0, it is stopped with status 124. */
export function runShell(command: string, capture: boolean, timeout = 0): { status: number; output: Uint8Array } {
  flushOutput();
  flushFileWriters();
  const [program, ...args] = [
    ...timeout > 0 ? ["timeout", "-k", "20", String(timeout)] : [],
    "/bin/sh",
    "-c",
    command.isWellFormed() ? command : wrapByteCommand(command),
    "sh",
  ];
  const stdout = capture ? "piped" : "inherit";
  const result = attempt(() =>
    new Deno.Command(program, { args, stdin: "inherit", stdout, stderr: "inherit" }).outputSync()
  );
  if (result instanceof Failure) return { status: 127, output: new Uint8Array(0) };
  return {
    status: result.signal ? result.code - 128 : result.code,
    output: capture ? result.stdout : new Uint8Array(0),
  };
}
