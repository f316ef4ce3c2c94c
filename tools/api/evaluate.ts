import "../../runtime/builtins/mod.ts";
import { runAsMacrotask } from "../../runtime/host/garbage_collector.ts";
import "../check/register.ts";
import "../../trace/rprof/builtins.ts";
import { flushFileWriters } from "../../runtime/host/file_system.ts";
import { flushOutput, redirectOutput } from "../../runtime/host/output.ts";
import { type Outcome, runProgram, startSession } from "../../runtime/session.ts";
import { type TraceData, Tracing } from "../../trace/tracing.ts";
import { plainData, type RData } from "./plain_data.ts";

export interface EvaluateOptions {
  /** What the source is called in a trace. */
  readonly name?: string;
  readonly trace?: boolean;
}

export interface Evaluation {
  readonly ending: Outcome["ending"];
  /** What `rinst` would exit with. */
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
  /** Of the last expression that completed. */
  readonly value: RData;
  readonly trace?: TraceData;
}

let isStarted = false;

export function evaluate(text: string, options: EvaluateOptions): Promise<Evaluation> {
  return runAsMacrotask(() => evaluateNow(text, options));
}

function evaluateNow(text: string, { name = "<expression>", trace = false }: EvaluateOptions): Evaluation {
  const output = { stdout: "", stderr: "" }, decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  redirectOutput((stream, bytes) => output[stream] += decoders[stream].decode(bytes, { stream: true }));
  if (!isStarted) startSession({ commandArgs: ["rinst"] });
  isStarted = true;
  const tracing = trace ? new Tracing({ folder: "", scriptArguments: [] }) : undefined;
  tracing?.resume();
  const { ending, status, value } = runProgram({ name, text });
  const traceData = tracing?.finish();
  flushOutput();
  flushFileWriters();
  return { ending, status, ...output, value: plainData(value), trace: traceData };
}
