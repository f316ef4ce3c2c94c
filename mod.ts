/**
 * rinst: R, with a tracer built in. Run as a program, this module is the `rinst` command.
 *
 * ```ts
 * const { stdout, value, trace } = await evaluate("x <- c(a = 1, b = 2); sum(x)", { trace: true });
 * ```
 * @module
 */
import type { EvaluateOptions, Evaluation } from "./tools/api/evaluate.ts";
import type { Trace } from "./trace/files/read_trace.ts";

export type { EvaluateOptions, Evaluation, Trace };
export type { RData } from "./tools/api/plain_data.ts";
export type { Summary } from "./trace/files/summary.ts";
export type { Row, Tables } from "./trace/files/tables.ts";

/**
 * Runs R source as a script. An R error is no exception: it is in `ending` and `stderr`.
 * There is one R session per isolate, so variables last from one call to the next; use a worker for a fresh one.
 */
export async function evaluate(source: string, options: EvaluateOptions = {}): Promise<Evaluation> {
  return (await import("./tools/api/evaluate.ts")).evaluate(source, options);
}

/** Reads the folder that `--tracedir` wrote, or one `trace_summary`. Throws an error that names the line at fault. */
export async function readTrace(path: string): Promise<Trace> {
  return (await import("./trace/files/read_trace.ts")).readTrace(path);
}

if (import.meta.main) Deno.exit(await (await import("./tools/cli/main.ts")).main(Deno.args));
