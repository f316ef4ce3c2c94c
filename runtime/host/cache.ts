/** Files that rinst makes once and keeps between runs. */
import { RError } from "../values/errors.ts";
import { attempt, Failure, isDirectory, linkInfo, makeDirectory, removePath } from "./file_system.ts";
import { nodeModule } from "./on_demand.ts";

/** A directory in `TMPDIR` that only this user can write to. The launcher of a built rinst uses the same one. */
function getFallbackDirectory(): string {
  const path = `${Deno.env.get("TMPDIR") || "/tmp"}/rinst-cache-${Deno.uid()}`;
  makeDirectory(path, false, 0o700);
  const info = linkInfo(path);
  if (info?.isDirectory && info.uid === Deno.uid() && (info.mode! & 0o022) === 0) return Deno.realPathSync(path);
  throw new RError(`cannot use ${path} as a cache; set XDG_CACHE_HOME to a directory of yours`);
}

function createStagingDirectory(parent: string): string | Failure {
  makeDirectory(parent, true);
  return attempt(() => Deno.makeTempDirSync({ dir: parent, prefix: ".staging-" }));
}

/**
 * The folder for something that depends on `inputs` alone. If there is none yet, `build` fills an empty one, which
 * then takes its place in one step, so that sessions running at once do not disturb each other.
 */
export function cachedFolder(kind: string, inputs: readonly string[], build: (folder: string) => void): string {
  const digest = nodeModule("node:crypto").createHash("sha256").update(inputs.join("\0")).digest("hex");
  const name = `${kind}-${digest.slice(0, 16)}`;
  const home = Deno.env.get("XDG_CACHE_HOME") || `${Deno.env.get("HOME") || "/dev/null"}/.cache`;
  for (const getParent of [() => `${home}/rinst`, getFallbackDirectory]) {
    const parent = getParent(), directory = `${parent}/${name}`;
    if (isDirectory(directory)) return directory;
    const staging = createStagingDirectory(parent);
    if (!(staging instanceof Failure)) return buildDirectory(directory, staging, build);
  }
  throw new RError(`cannot write to ${home}/rinst or to TMPDIR; set XDG_CACHE_HOME to a directory of yours`);
}

function buildDirectory(directory: string, staging: string, build: (directory: string) => void): string {
  try {
    build(staging);
    Deno.renameSync(staging, directory);
  } catch (error) {
    removePath(staging, true);
    if (!isDirectory(directory)) throw error;
  }
  return directory;
}
