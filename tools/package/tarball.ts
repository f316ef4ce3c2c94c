/** Unpacks a package's tarball without trusting it. */
import { dirname, join, posix } from "node:path";
import { type Member, readTar } from "../../runtime/builtins/archives/tar_format.ts";
import { detectCodec } from "../../runtime/host/compression.ts";
import { nodeModule } from "../../runtime/host/on_demand.ts";
import { RError } from "../../runtime/values/errors.ts";
import { InputError, systemReason } from "../../trace/input_error.ts";

/** The most that a tarball may unpack to. */
export const UNPACKED_LIMIT = 1024 ** 3;

function readMembers(path: string, limit: number): Member[] {
  const tooLarge = new InputError(
    `${path} unpacks to more than ${Math.round(limit / 1024 ** 2)} MB, which is the limit`,
  );
  try {
    if (Deno.statSync(path).size > limit) throw tooLarge;
    const bytes = Deno.readFileSync(path), codec = detectCodec(bytes);
    if (codec !== null && codec !== "gzip") {
      throw new InputError(`${path} is compressed with ${codec}; unpack it, and give the folder`);
    }
    return readTar(codec ? nodeModule("node:zlib").gunzipSync(bytes, { maxOutputLength: limit }) : bytes, path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if ((error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") throw tooLarge;
    throw new InputError(error instanceof RError ? error.message : `cannot read ${path}: ${systemReason(error)}`);
  }
}

/**
 * Unpacks into `folder`, and returns the name of the one folder that the tarball holds. A link to a file of the
 * package becomes a copy, so nothing that is written can lead elsewhere.
 */
export function unpackPackage(path: string, folder: string, limit = UNPACKED_LIMIT): string {
  const refuse = (member: Member, problem: string) =>
    new InputError(`${path}: ${JSON.stringify(member.name)} ${problem}`);
  const members = new Map<string, Member>();
  for (const member of readMembers(path, limit)) {
    if (member.name[0] === "/" || member.name.split("/").includes("..")) throw refuse(member, "is outside the package");
    const name = posix.normalize(member.name).replace(/\/$/, "");
    // macOS's tar adds a ._NAME beside the top folder.
    if (name !== "." && !/^\._[^/]*$/.test(name)) members.set(name, member);
  }
  const tops = new Set([...members.keys()].map((name) => name.split("/")[0])), [top] = tops;
  if (tops.size !== 1 || members.get(top)?.kind === "file") {
    throw new InputError(`${path} does not hold exactly one folder, as a package's tarball does`);
  }
  let total = 0;
  const contents = [...members].map(([name, member]) => {
    if (member.kind === "other") throw refuse(member, "is neither a file nor a folder");
    if (member.kind === "directory") return { name, member };
    const from = member.kind === "symlink" ? posix.dirname(name) : "";
    const target = member.kind === "file" ? member : members.get(posix.join(from, member.linkTarget));
    if (target?.kind !== "file" || member.linkTarget[0] === "/") {
      throw refuse(member, "links to no file of the package");
    }
    if ((total += target.content().length) > limit) throw refuse(member, "takes the package past the size limit");
    return { name, member: target };
  });
  for (const { name, member } of contents) {
    const destination = join(folder, name);
    try {
      Deno.mkdirSync(member.kind === "directory" ? destination : dirname(destination), { recursive: true });
      if (member.kind === "file") {
        Deno.writeFileSync(destination, member.content(), { mode: member.mode & 0o755 | 0o600 });
      }
    } catch (error) {
      throw refuse(member, `cannot be unpacked: ${systemReason(error)}`);
    }
  }
  return top;
}
