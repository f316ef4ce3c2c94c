/** Child rinst processes. Each reads requests on its standard input and answers on a pipe of its own. */
import { flushFileWriters } from "./file_system.ts";
import { flushOutput } from "./output.ts";
import { openCommandPipe, openPipe, type PipeEnd } from "./posix.ts";
import { selfCommand } from "./self.ts";

export interface Child extends PipeEnd {
  readonly pid: number;
}

let flagsForChild: () => string[] = () => [];

/** Lets the tracer follow children: `flags` gives the command-line flags of the next one. */
export function setChildFlags(flags: () => string[]): void {
  flagsForChild = flags;
}

const quoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

/** `code` gives the R program for the path to answer on. `outputFile` takes what the child prints, unless empty. */
export function startChild(code: (replyPath: string) => string, outputFile: string): Child | null {
  flushOutput();
  flushFileWriters();
  const pipe = openPipe();
  if (pipe === null) return null;
  const [replies, childEnd] = pipe, replyPath = `/dev/fd/${childEnd.descriptor}`;
  const words = [...selfCommand(), "--vanilla", ...flagsForChild(), "-e", code(replyPath)].map(quoted).join(" ");
  const redirection = outputFile && `>>${quoted(outputFile)} 2>&1`;
  const requests = openCommandPipe(`printf %12d $$ >${replyPath}; exec ${words} ${redirection}`, "w");
  childEnd.close();
  const digits = new Uint8Array(12);
  replies.read(digits);
  const pid = Number(new TextDecoder().decode(digits));
  if (requests === null || !(pid > 0)) {
    replies.close();
    return null;
  }
  return {
    pid,
    descriptor: replies.descriptor,
    read: replies.read,
    write: requests.write,
    close() {
      replies.close();
      return requests.close();
    },
  };
}
