/** Where R's printed output and messages go: the process's streams, unless `sink()` has diverted them. */
import { writeText } from "./host/output.ts";
import type { Environment, RValue } from "./values/mod.ts";

type Writer = (text: string) => void;
const diversions: { output: Writer | null; message: Writer | null } = { output: null, message: null };

export function divert(kind: "output" | "message", writer: Writer | null): void {
  diversions[kind] = writer;
}

export function writeOutput(text: string): void {
  if (diversions.output === null) writeText("stdout", text);
  else diversions.output(text);
}

export function writeMessage(text: string): void {
  if (diversions.message === null) writeText("stderr", text);
  else diversions.message(text);
}

type ValuePrinter = (value: RValue, env: Environment) => void;

/** Prints a value as the top level does: with `print` or `show` for an object, else directly. */
export let printValue: ValuePrinter = () => {};

export function setValuePrinter(printer: ValuePrinter): void {
  printValue = printer;
}
