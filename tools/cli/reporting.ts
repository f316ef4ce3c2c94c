import { InputError, systemReason, UsageError } from "../../trace/input_error.ts";

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

/** Runs a command's body, and turns bad input into a message and an exit status. */
export async function reportingErrors(
  command: string,
  body: () => number | Promise<number>,
  failureStatus = EXIT_FAILURE,
): Promise<number> {
  try {
    return await body();
  } catch (error) {
    if (!(error instanceof InputError)) {
      if (Deno.env.get("RINST_DEBUG")) throw error;
      const reason = error instanceof Error ? error.message : String(error);
      console.error("%s", `${command}: internal error (${reason}); please report this as a bug`);
      return failureStatus;
    }
    console.error("%s", `${command}: ${error.message}`);
    if (!(error instanceof UsageError)) return failureStatus;
    console.error(`Try '${command} --help'.`);
    return EXIT_USAGE;
  }
}

/** Writes to standard output. A reader that has gone away, such as `head`, is no error. */
export function print(text: string | Uint8Array): void {
  const bytes = typeof text === "string" ? new TextEncoder().encode(text) : text;
  try {
    for (let written = 0; written < bytes.length;) written += Deno.stdout.writeSync(bytes.subarray(written));
  } catch (error) {
    if (!(error instanceof Deno.errors.BrokenPipe)) throw new InputError(`cannot write output: ${systemReason(error)}`);
  }
}
