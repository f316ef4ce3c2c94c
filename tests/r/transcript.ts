/** What a script under `tests/r/` prints. GNU R and rinst are run in exactly the same way. */
import { basename, dirname } from "node:path";
import { runCommand } from "../rinst_process.ts";

/** The scripts at `path`: a file, or a folder searched in depth. Folders named `fixtures` hold no tests. */
export function scriptsAt(path: string): string[] {
  if (!Deno.statSync(path).isDirectory) return [path.replace(/\.out$/, ".R")];
  return [...Deno.readDirSync(path)]
    .filter((entry) => entry.isDirectory ? entry.name !== "fixtures" : entry.name.endsWith(".R"))
    .flatMap((entry) => scriptsAt(`${path.replace(/\/$/, "")}/${entry.name}`))
    .sort();
}

export function recordingOf(script: string): string {
  return script.replace(/\.R$/, ".out");
}

/** Standard output and error together, then the exit status unless it is 0. The script runs in its own folder. */
export async function transcript(command: string[], script: string, env = {}): Promise<Uint8Array> {
  const { code, stdoutBytes } = await runCommand(
    ["sh", "-c", 'exec "$@" 2>&1', "sh", ...command, "--vanilla", basename(script)],
    {
      cwd: dirname(script),
      env: { LANG: "C.UTF-8", LC_ALL: "", LANGUAGE: "", TZ: "UTC", RINST_LAPACK: "none", ...env },
    },
  );
  return new Blob([stdoutBytes, code === 0 ? "" : `[exit status ${code}]\n`]).bytes();
}
