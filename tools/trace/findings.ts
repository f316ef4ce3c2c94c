/** Known causes of slow R code. The counts show that a line has the fault; its syntax supplies the names. */
import { type Call, isCallTo, type RValue } from "../../runtime/values/mod.ts";
import type { Row, Tables } from "../../trace/files/tables.ts";
import { counted, formatBytes, formatCount } from "../cli/terminal.ts";
import { callsIn, type Place, type TracedSources } from "./sources.ts";

export interface Finding extends Place {
  readonly kind: "growth" | "data-frame-writes" | "copies" | "unused-argument";
  readonly problem: string;
  readonly cost: string;
  readonly fix: string;
  /** The bytes at stake, which orders the findings. */
  readonly bytes: number;
}

/** Below these, a fault costs too little to be worth a change. */
const LEAST_REPEATS = 50;
const LEAST_GROWTH_BYTES = 1 << 14;
const LEAST_COPIES = 5;
const LEAST_BYTES_PER_COPY = 1 << 12;

const GROWTH_FIXES: Record<string, string> = {
  c: "Allocate it at its full length and assign by index, or build it with vapply().",
  append: "Allocate it at its full length and assign by index, or build it with vapply().",
  rbind: "Collect the rows in a list, and call do.call(rbind, rows) once.",
  cbind: "Collect the columns in a list, and call do.call(cbind, columns) once.",
};

function calleeName({ fn }: Call): string {
  const name = isCallTo(fn, "::") ? (fn as Call).args[1] : fn;
  return name.type === "symbol" ? name.name : "";
}

/** The variable that an assignment's target is part of. */
function variableOf(target: RValue): string | undefined {
  if (target.type === "language" && target.args.length > 0) return variableOf(target.args[0]);
  return target.type === "symbol" ? target.name : undefined;
}

function assignmentsAt(place: Place, sources: TracedSources): Call[] {
  return sources.callsAt(place).filter((call) => /^(<-|<<-|=)$/.test(calleeName(call)) && call.args.length === 2);
}

/** The variable whose part a line replaces, if there is just one. */
function modifiedVariable(place: Place, sources: TracedSources): string | undefined {
  const targets = assignmentsAt(place, sources).map(({ args }) => args[0]).filter(({ type }) => type === "language");
  const names = new Set(targets.map(variableOf));
  return names.size === 1 ? [...names][0] : undefined;
}

function growth(row: Row<"lines">, sources: TracedSources): Finding | undefined {
  if (row.executions < LEAST_REPEATS || row.growths < row.executions / 10 || row.bytes < LEAST_GROWTH_BYTES) return;
  for (const { args: [target, value] } of assignmentsAt(row, sources)) {
    const variable = variableOf(target);
    const joiner = callsIn(value).find((call) =>
      Object.hasOwn(GROWTH_FIXES, calleeName(call)) &&
      call.args.some((part) => part.type === target.type && variableOf(part) === variable)
    );
    if (!joiner) continue;
    return {
      kind: "growth",
      file: row.file,
      line: row.line,
      problem: `${variable} is grown in a loop by ${calleeName(joiner)}(), which copies all of it each time`,
      cost: `${formatBytes(row.bytes)} allocated in ${counted(row.executions, "execution")}`,
      fix: GROWTH_FIXES[calleeName(joiner)],
      bytes: row.bytes,
    };
  }
}

function dataFrameWrites(row: Row<"lines">, sources: TracedSources): Finding | undefined {
  const variable = row.data_frame_writes >= LEAST_REPEATS ? modifiedVariable(row, sources) : undefined;
  if (variable === undefined) return;
  return {
    kind: "data-frame-writes",
    file: row.file,
    line: row.line,
    problem: `the data frame ${variable} is written element by element`,
    cost: `${counted(row.data_frame_writes, "write")}, ${counted(row.calls, "call")}, ${
      formatBytes(row.bytes)
    } allocated`,
    fix: "Fill a plain vector and assign the whole column once, or vectorise the loop.",
    bytes: row.bytes,
  };
}

function repeatedCopies(row: Row<"lines">, sources: TracedSources): Finding | undefined {
  if (row.copies < LEAST_COPIES || row.copied_bytes / row.copies < LEAST_BYTES_PER_COPY) return;
  if (row.executions < LEAST_COPIES) return;
  const variable = modifiedVariable(row, sources);
  return {
    kind: "copies",
    file: row.file,
    line: row.line,
    problem: `${variable ?? "a large value"} is copied again and again, because it is changed while it is shared`,
    cost: `${counted(row.copies, "copy", "copies")}, ${formatBytes(row.copied_bytes)} in all`,
    fix: "Change it where it is owned: return only the new part from a function, and keep no second name for it.",
    bytes: row.copied_bytes,
  };
}

/** Whether a function can use an argument without evaluating it. */
function looksAtExpression(row: Row<"arguments">, sources: TracedSources): boolean {
  const calls = sources.callsAt(row).filter((call) => isCallTo(call, "function")).flatMap((call) => callsIn(call));
  const mentions = (call: Call) =>
    callsIn(call).some(({ args }) => args.some((part) => part.type === "symbol" && part.name === row.argument));
  return calls.some((call) =>
    /^(match\.call|sys\.call|UseMethod|NextMethod|standardGeneric)$/.test(calleeName(call)) ||
    /^(substitute|missing|hasArg|enquo|enexpr|ensym|~|\{\{)$/.test(calleeName(call)) && mentions(call)
  );
}

function unusedArgument(row: Row<"arguments">, sources: TracedSources): Finding | undefined {
  if (row.supplied === 0 || row.evaluated > 0 || row.argument === "..." || looksAtExpression(row, sources)) return;
  return {
    kind: "unused-argument",
    file: row.file,
    line: row.line,
    problem: `the argument ${row.argument} of ${row.function} is never used`,
    cost: `${formatCount(row.supplied)} ${row.supplied === 1 ? "promise" : "promises"} made and never evaluated`,
    fix: "Remove it from the function and its callers, unless it was meant to be used.",
    bytes: 56 * row.supplied,
  };
}

/** The costliest first. A line gets one finding at most, as the earlier causes explain the later. */
export function findingsIn(tables: Tables | undefined, sources: TracedSources): Finding[] {
  if (tables === undefined) return [];
  const inLines = tables.lines.filter((row) => row.line > 0)
    .map((row) => growth(row, sources) ?? dataFrameWrites(row, sources) ?? repeatedCopies(row, sources));
  return [...inLines, ...tables.arguments.map((row) => unusedArgument(row, sources))]
    .filter((finding) => finding !== undefined).sort((a, b) => b.bytes - a.bytes);
}
