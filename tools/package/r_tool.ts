/** The package commands are written in R, in `runtime/library/tools/`. This runs one of them. */
import "../../runtime/builtins/mod.ts";
import { selfCommand } from "../../runtime/host/self.ts";
import { endSession, runProgram, startSession } from "../../runtime/session.ts";
import { quoteString } from "../../runtime/syntax/mod.ts";

type Setting = string | boolean | readonly string[] | undefined;

function literal(value: Exclude<Setting, undefined>): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return `as.character(c(${[value].flat().map((text) => quoteString(text)).join(", ")}))`;
}

/** Calls a private function of the tools package, and returns the exit status. An error is one plain message. */
export function runRTool(name: string, settings: Record<string, Setting>): number {
  const args = Object.entries(settings).flatMap(([key, value]) =>
    value === undefined ? [] : `${key} = ${literal(value)}`
  );
  startSession({ commandArgs: [selfCommand().at(-1)!] });
  const outcome = runProgram({ name: "<command>", text: `tools:::runCommand(tools:::${name}(${args.join(", ")}))` });
  endSession(outcome);
  return outcome.status;
}
