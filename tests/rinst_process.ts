/** Runs rinst as a user does. `deno task test` points RINST_EXECUTABLE at a fresh bundle; otherwise the source runs. */
import { dirname } from "node:path";
import { selfCommand } from "../runtime/host/self.ts";

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  stdin?: string | Uint8Array;
  clearEnv?: boolean;
  uid?: number;
  gid?: number;
}

const TIME_LIMIT_MS = 120_000;

export async function runCommand([program, ...args]: string[], { stdin, ...options }: RunOptions = {}) {
  const child = new Deno.Command(program, {
    ...options,
    args,
    stdin: stdin === undefined ? "null" : "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const timer = setTimeout(() => child.kill("SIGKILL"), TIME_LIMIT_MS);
  const feeding = stdin !== undefined && new Blob([stdin as BlobPart]).stream().pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  clearTimeout(timer);
  await feeding;
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr), stdoutBytes: stdout };
}

export function rinst(args: string[], options: RunOptions = {}) {
  return runCommand([...selfCommand(), ...args], options);
}

/** Calls `body` with a new folder that holds `files`, and removes the folder afterwards. */
export async function inFolder<Result>(
  files: Record<string, string | Uint8Array>,
  body: (folder: string) => Result | Promise<Result>,
): Promise<Result> {
  const folder = await Deno.realPath(await Deno.makeTempDir({ prefix: "rinst-test-" }));
  try {
    for (const [name, content] of Object.entries(files)) {
      await Deno.mkdir(dirname(`${folder}/${name}`), { recursive: true });
      await Deno.writeFile(
        `${folder}/${name}`,
        typeof content === "string" ? new TextEncoder().encode(content) : content,
      );
    }
    return await body(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
