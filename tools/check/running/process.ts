/** Runs R, either rinst or GNU R, and says how it went. */
import { selfCommand } from "../../../runtime/host/self.ts";
import { decodeText } from "../../../runtime/host/text_decoding.ts";
import type { CheckOptions } from "../options.ts";

export interface Run {
  /** Standard output and standard error together. */
  readonly output: string;
  /** The error, if the run failed. */
  readonly failure?: string;
  /** Why the failure is rinst's and not the package's. */
  readonly gap?: string;
}

export interface Launch {
  readonly folder: string;
  /** The file that takes the output. */
  readonly transcript: string;
  readonly env?: Record<string, string>;
}

const GAP =
  /^(?![>+] ).*(?:(?:not implemented|internal error) in rinst|rinst (?:has no|cannot)|rinst.*: internal error).*$/m;

/** The last error in some output, on one line. */
function lastError(output: string): string | undefined {
  const errors = output.match(/^(?:Error|ERROR)\b.*(?:\n(?:[ \t].*))*/gm);
  return (errors?.findLast((error) => error.startsWith("Error")) ?? errors?.at(-1))?.replace(/\s+/g, " ").trim();
}

export async function runR(options: CheckOptions, args: string[], { folder, transcript, env }: Launch): Promise<Run> {
  const command = [...options.rvm === undefined ? selfCommand() : [options.rvm], ...args];
  // Only a shell can send both streams to one file, in the order in which they were written.
  const script = 'exec >"$0" 2>&1; exec "$@"';
  const child = new Deno.Command("sh", {
    args: ["-c", script, transcript, ...command],
    cwd: folder,
    env,
    stdin: "null",
  }).spawn();
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    child.kill("SIGKILL");
  }, options.timeout * 1000);
  const { success, code, signal } = await child.status;
  clearTimeout(timer);
  const output = decodeText(Deno.readFileSync(transcript));
  if (success) return { output };
  const stopped = timedOut ? `it did not end within ${options.timeout} seconds` : signal && `it was ended by ${signal}`;
  const failure = stopped ?? lastError(output) ?? `it ended with status ${code}`;
  return { output, failure, gap: options.rvm === undefined ? stopped ?? gapIn(output) : undefined };
}

export function gapIn(output: string): string | undefined {
  return GAP.exec(output)?.[0].replace(/^(Error( in .*? )?:)?\s*/, "");
}
