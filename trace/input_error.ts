/** A fault in a file or an argument that the user gave. Its message names the cause and the place. */
export class InputError extends Error {}

/** A command line that makes no sense. */
export class UsageError extends InputError {}

/** The operating system's reason for a failed file operation, without Deno's decoration. */
export function systemReason(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/ \(os error \d+\)[^]*$/, "");
}

/** The start of a line of input, safe to show in a message. */
export function excerpt(line: string): string {
  const visible = line.slice(0, 60).replace(/\p{Cc}/gu, "?");
  return line.length > 60 ? `${visible}...` : visible;
}
