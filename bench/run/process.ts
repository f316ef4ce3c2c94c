/**
 * Runs one shell command and measures it.
 *
 * A child of the driver would start with the driver's peak memory as its own, and Deno does not report a child's
 * resource use. So a small shell forks the command and exits, the driver adopts the orphan, and `wait4` gives
 * its figures. The command waits for its standard input to close, which starts the clock.
 */
import { systemLibrary } from "../../runtime/host/shared_library.ts";
import { InputError } from "../../trace/input_error.ts";

const libc = systemLibrary(["libc.so.6"], {
  prctl: { parameters: ["i32", "u64"], result: "i32" },
  kill: { parameters: ["i32", "i32"], result: "i32" },
  wait4: { parameters: ["i32", "buffer", "i32", "buffer"], result: "i32", nonblocking: true },
});

const PR_SET_CHILD_SUBREAPER = 36;
const SIGKILL = 9;
const RUSAGE_FIELDS = 18;
const PEAK_KIBIBYTES_FIELD = 4;
const LAUNCH = `exec 3<&0
(exec >"$2" 2>"$3"; read go <&3; [ "$go" = go ] && exec /bin/sh -c "$1" </dev/null 3<&-) &
echo $!`;

export interface Job {
  readonly command: string;
  readonly folder: string;
  readonly stdoutFile: string;
  readonly stderrFile: string;
  /** The command's `TMPDIR`, so that what a killed one leaves can be removed. */
  readonly temporaryFolder: string;
  readonly timeoutSeconds?: number;
  readonly signal: AbortSignal;
}

export interface Execution {
  /** How it ended, unless that was with status 0. */
  readonly failure?: string;
  readonly milliseconds: number;
  readonly peakBytes: number;
}

function describeEnd(status: number): string | undefined {
  if (status & 0x7f) return `killed by signal ${status & 0x7f}`;
  return status === 0 ? undefined : `exit status ${status >> 8}`;
}

export async function execute(job: Job): Promise<Execution> {
  if (Deno.build.os !== "linux") throw new InputError("running benchmarks needs Linux");
  job.signal.throwIfAborted();
  libc().prctl(PR_SET_CHILD_SUBREAPER, 1n);
  const launcher = new Deno.Command("/bin/sh", {
    args: ["-c", LAUNCH, "sh", job.command, job.stdoutFile, job.stderrFile],
    cwd: job.folder,
    env: { TMPDIR: job.temporaryFolder },
    stdin: "piped",
    stdout: "piped",
    detached: true,
  }).spawn();
  const gate = launcher.stdin.getWriter();
  const pid = Number(new TextDecoder().decode((await launcher.output()).stdout));

  let hasTimedOut = false;
  const killGroup = () => libc().kill(-launcher.pid, SIGKILL);
  const timer = job.timeoutSeconds && setTimeout(() => {
    hasTimedOut = true;
    killGroup();
  }, Math.min(2 ** 31 - 1, 1000 * job.timeoutSeconds));
  job.signal.addEventListener("abort", killGroup);
  const status = new Int32Array(1), usage = new BigInt64Array(RUSAGE_FIELDS), start = performance.now();
  if (!job.signal.aborted) await gate.write(new TextEncoder().encode("go\n"));
  await gate.close();
  while (await libc().wait4(pid, status, 0, usage) !== pid && libc().kill(pid, 0) === 0);
  const milliseconds = performance.now() - start;
  clearTimeout(timer);
  job.signal.removeEventListener("abort", killGroup);
  killGroup();
  while (await libc().wait4(-launcher.pid, null, 0, null) > 0);
  job.signal.throwIfAborted();

  const failure = hasTimedOut ? `timed out after ${job.timeoutSeconds} s` : describeEnd(status[0]);
  return { failure, milliseconds, peakBytes: 1024 * Number(usage[PEAK_KIBIBYTES_FIELD]) };
}
