/** The session's temporary folder, made when it is first asked for and removed at the end. */
import { arg, builtin, characterVector, getStrings, RError, type RValue, string } from "../../api.ts";
import { Failure, isDirectory, linkInfo, makeDirectory, realPath, removePath } from "../../host/file_system.ts";
import { addForkListener } from "../../host/fork_events.ts";
import { environmentVariable, processId } from "../../host/process_state.ts";
import { atSessionEnd } from "../../session.ts";

const NAME_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
let directory: string | null = null;

function makeTemporaryDirectory(): string {
  const candidates = [...["TMPDIR", "TMP", "TEMP"].map(environmentVariable), "/tmp"];
  for (const parent of candidates) {
    const root = parent ? parent[0] === "/" ? parent : realPath(parent) : null;
    if (typeof root !== "string") continue;
    const random = [...crypto.getRandomValues(new Uint8Array(6))].map((byte) => NAME_CHARACTERS[byte % 62]);
    const path = `${root}/Rtmp${random.join("")}`, owner = processId();
    if (makeDirectory(path, false, 0o700) instanceof Failure) continue;
    atSessionEnd(() => void (owner === processId() && removePath(path, true)));
    return path;
  }
  throw new RError("cannot create 'R_TempDir'");
}

export function temporaryDirectory(): string {
  return directory ??= makeTemporaryDirectory();
}

// A forked child shares the directory of its parent.
addForkListener("prepare", temporaryDirectory);

/** A path at which there is no file yet. */
export function temporaryPath(prefix: string, folder = temporaryDirectory(), extension = ""): string {
  for (;;) {
    const random = Math.floor(2 ** 28 + Math.random() * (2 ** 31 - 2 ** 28));
    const path = `${folder}/${prefix}${processId().toString(16)}${random.toString(16)}${extension}`;
    if (linkInfo(path) === null) return path;
  }
}

builtin("tempdir", "check = FALSE", [arg.flag], (check) => {
  if (check && directory !== null && !isDirectory(directory)) directory = null;
  return string(temporaryDirectory());
});

function nameParts(value: RValue, invalid: string, name: string): string[] {
  if (value.type !== "character") throw new RError(`invalid ${invalid}`);
  if (value.length === 0) throw new RError(`no '${name}'`);
  return getStrings(value).map((part) => part ?? "NA");
}

builtin(
  "tempfile",
  'pattern = "file", tmpdir = tempdir(), fileext = ""',
  [arg.value, arg.optional(arg.value), arg.value],
  (pattern, tmpdir, fileext) => {
    const prefixes = nameParts(pattern, "filename pattern", "pattern");
    const folders = tmpdir === undefined ? [temporaryDirectory()] : nameParts(tmpdir, "'tempdir'", "tempdir");
    const extensions = nameParts(fileext, "file extension", "fileext");
    const length = Math.max(prefixes.length, folders.length, extensions.length);
    const at = (parts: string[], i: number) => parts[i % parts.length];
    return characterVector(
      Array.from({ length }, (_, i) => temporaryPath(at(prefixes, i), at(folders, i), at(extensions, i))),
    );
  },
);
