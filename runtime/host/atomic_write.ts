import { hasExtendedAttributes } from "./posix.ts";

/**
 * Replaces a file in one step, so that a failure leaves the earlier one whole. It keeps its owner and mode. Devices and
 * pipes are written to, and so is a file whose owner, hard links or access list a new one could not have.
 */
export function writeFileAtomically(path: string, content: string | Uint8Array): void {
  writeFilesAtomically([[path, content]]);
}

/** The same for files that belong together: none is replaced until all have been written. */
export function writeFilesAtomically(files: readonly (readonly [path: string, content: string | Uint8Array])[]): void {
  const moves: [temporary: string, target: string, canRename: boolean][] = [];
  try {
    for (const [path, content] of files) {
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      const existing = statIfPresent(path);
      if (existing && !existing.isFile) {
        Deno.writeFileSync(path, bytes);
        continue;
      }
      const target = existing ? Deno.realPathSync(path) : path, temporary = `${target}.${Deno.pid}.tmp`;
      const move: typeof moves[number] = [temporary, target, true];
      moves.push(move);
      Deno.writeFileSync(temporary, bytes, { mode: existing ? 0o600 : undefined });
      if (existing) {
        move[2] = existing.nlink === 1 && !hasExtendedAttributes(target) && tryCopyOwnership(existing, temporary);
      }
    }
    for (const [temporary, target, canRename] of moves) {
      if (!canRename || !tryRename(temporary, target)) Deno.writeFileSync(target, Deno.readFileSync(temporary));
    }
  } finally {
    for (const [temporary] of moves) if (statIfPresent(temporary)) Deno.removeSync(temporary);
  }
}

/** Gives the file at `path` the owner, group and mode of `original`. Returns false if this user may not. */
function tryCopyOwnership(original: Deno.FileInfo, path: string): boolean {
  try {
    Deno.chownSync(path, original.uid, original.gid);
    Deno.chmodSync(path, original.mode! & 0o7777);
    return !hasExtendedAttributes(path);
  } catch {
    return false;
  }
}

/** Fails for a file that is a mount point, as in a container. */
function tryRename(from: string, to: string): boolean {
  try {
    Deno.renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}

/** Tries what `writeFileAtomically` will do, and leaves an earlier file as it is. */
export function checkWritable(path: string): void {
  const existing = statIfPresent(path), trial = `${path}.${Deno.pid}.tmp`;
  if (existing?.isDirectory) throw new Error(`${path} is a directory`);
  if (existing && !existing.isFile) return;
  Deno.writeTextFileSync(trial, "");
  Deno.removeSync(trial);
}

function statIfPresent(path: string): Deno.FileInfo | null {
  try {
    return Deno.statSync(path);
  } catch {
    return null;
  }
}
