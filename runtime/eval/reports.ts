/** Printing errors and warnings as GNU R lays them out. */
import { writeMessage } from "../console.ts";
import { flagOption, getOption, integerOption } from "../options.ts";
import { deparseLine } from "../syntax/mod.ts";
import * as v from "../values/mod.ts";
import { NULL, type RValue } from "../values/mod.ts";
import { activeFrames, state } from "./stack.ts";

/** A heading and first line longer than this are put on two lines. */
const LONGEST_LINE = 75;
const MOST_WARNINGS_LISTED = 10;
const SIGNALLERS = ["stop", "warning", "suppressWarnings", ".signalSimpleWarning"];

let errorMessage = "";
let deferred: { message: string; call: RValue; calls: string }[] = [];

export function lastErrorMessage(): string {
  return errorMessage;
}

export function setErrorMessage(message: string): void {
  errorMessage = message;
}

function functionName(call: RValue): string {
  return call.type === "language" && call.fn.type === "symbol" ? call.fn.name : "<Anonymous>";
}

/** The text after `Calls:`, or nothing if it would only repeat the call that is blamed. */
function callChain(blamed: RValue): string {
  const names = activeFrames().map((frame) => functionName(frame.call));
  names.splice(0, names.findLastIndex((name) => SIGNALLERS.includes(name)) + 1);
  if (blamed === NULL || (names.length === 1 && names[0] === functionName(blamed))) return "";
  const longest = integerOption("showNCalls", 50);
  let chain = "";
  for (const name of names) {
    if (chain.length > longest) return `${names.at(-1)} ... ${chain}`;
    chain = chain === "" ? name : `${name} -> ${chain}`;
  }
  return chain;
}

/** `call : message`, where `overhead` is what GNU R reckons the rest of the line to take. */
function placed(call: RValue, message: string, overhead: number, beforeBreak: string): string {
  const place = deparseLine(call);
  const width = overhead + [...place].length + [...message.split("\n", 1)[0]].length;
  return `${place} :${width > LONGEST_LINE ? `${beforeBreak}\n ` : ""} ${message}`;
}

function truncated(message: string, mark: string, reserved = 0): string {
  const longest = integerOption("warning.length", 1000) - reserved;
  return message.length > longest ? message.slice(0, longest) + mark : message;
}

export function setBaseVariable(name: string, value: RValue): void {
  const cell = v.baseEnv.cell(name);
  if (cell !== undefined) cell.value = v.retain(value);
  else {
    v.baseEnv.table!.set(name, new v.Cell(v.retain(value)));
    v.symbol(name).noteRebinding();
  }
}

export function reportError(message: string, call: RValue): void {
  let text = call === NULL
    ? `Error: ${truncated(message, "", "Error: ".length + 1)}`
    : `Error in ${placed(call, truncated(message, "", "Error in ".length + 1), 14, " ")}`;
  if (!text.endsWith("\n")) text += "\n";
  const chain = flagOption("showErrorCalls") ? callChain(call) : "";
  errorMessage = chain === "" ? text : `${text}Calls: ${chain}\n`;
  if (state.interactive || continuesAfterError()) {
    setBaseVariable(".Traceback", v.pairlist(activeFrames().map((frame) => frame.call)));
  }
  if (v.firstLogical(getOption("show.error.messages")) === 0) return;
  writeMessage(errorMessage);
  printDeferredWarnings("In addition: ");
}

export interface WarningStyle {
  readonly immediate?: boolean;
  /** Keeps an immediate warning on one line. */
  readonly noBreaks?: boolean;
}

export function recordWarning(message: string, call: RValue, { immediate, noBreaks }: WarningStyle): void {
  message = truncated(message, " [... truncated]");
  const chain = flagOption("showWarnCalls") ? callChain(call) : "", calls = chain && `Calls: ${chain}\n`;
  if (immediate) {
    writeMessage(
      `Warning${
        call === NULL ? `: ${message}` : ` in ${placed(call, message, noBreaks ? -Infinity : 18, "")}`
      }\n${calls}`,
    );
  } else if (deferred.length < integerOption("nwarnings", 50)) deferred.push({ message, call: v.retain(call), calls });
}

function listing(warnings: typeof deferred): string {
  const count = warnings.length, most = integerOption("nwarnings", 50);
  if (count > MOST_WARNINGS_LISTED) {
    return count < most
      ? `There were ${count} warnings (use warnings() to see them)\n`
      : `There were ${most} or more warnings (use warnings() to see the first ${most})\n`;
  }
  const lines = warnings.map(({ message, call, calls }, i) => {
    const text = call === NULL ? `${message} ` : `In ${placed(call, message, count === 1 ? 6 : 10, "")}`;
    return `${count === 1 ? "" : `${i + 1}: `}${text}\n${calls}`;
  });
  return `Warning message${count === 1 ? "" : "s"}:\n${lines.join("")}`;
}

export function printDeferredWarnings(prefix = ""): void {
  if (deferred.length === 0) return;
  const warnings = deferred;
  deferred = [];
  writeMessage(prefix + listing(warnings));
  setBaseVariable("last.warning", v.list(warnings.map(({ call }) => call), warnings.map(({ message }) => message)));
}

/** Whether a script continues with its next top-level expression after an error. */
export function continuesAfterError(): boolean {
  return getOption("error") !== NULL || flagOption("catch.script.errors");
}
