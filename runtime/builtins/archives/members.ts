/** Archive members, from files on disk and to and from zip archives. */
import { RError } from "../../api.ts";
import * as fs from "../../host/file_system.ts";
import { onDemand } from "../../host/on_demand.ts";
import { zipEntries, type ZipEntry } from "../files/zip_format.ts";
import { orFail } from "./extract.ts";
import type { Member } from "./tar_format.ts";

const fflate = onDemand(import.meta, () => import("fflate"));
const UNIX = 3;

/** A path and everything below it. */
export function membersAt(path: string): Member[] {
  const info = fs.linkInfo(path);
  if (info === null) throw new RError(`file '${path}' not found`);
  const kind = info.isDirectory ? "directory" : info.isSymlink ? "symlink" : "file", name = path.replace(/\/+$/, "");
  const children = info.isDirectory ? (fs.directoryEntries(path) ?? []).map((entry) => entry.name).sort() : [];
  const member: Member = {
    name: info.isDirectory ? `${name}/` : name,
    kind,
    mode: info.mode ?? 0o644,
    modified: (info.mtime?.getTime() ?? 0) / 1000,
    linkTarget: info.isSymlink ? fs.linkTarget(path) ?? "" : "",
    content: () => orFail(fs.readFile(path), `read '${path}'`),
  };
  return [member, ...children.flatMap((child) => membersAt(`${name}/${child}`))];
}

export function readZip(path: string): ZipEntry[] | null {
  const bytes = fs.readFile(path);
  return bytes instanceof fs.Failure ? null : zipEntries(bytes);
}

export function zipMember({ name, modified, content }: ZipEntry, dropFolders: boolean): Member {
  const kind = name.endsWith("/") ? "directory" : "file", seconds = Date.parse(modified.replace(" ", "T")) / 1000 || 0;
  return {
    name: dropFolders ? name.replace(/.*\//, "") : name,
    kind,
    mode: 0o666,
    modified: seconds,
    linkTarget: "",
    content,
  };
}

export function writeZip(members: readonly Member[]): Uint8Array {
  const earliest = new Date(1980, 0, 2).getTime();
  return fflate().zipSync(Object.fromEntries(members.map(({ name, kind, mode, modified, content }) => {
    const options = {
      level: 9,
      os: UNIX,
      attrs: (kind === "symlink" ? 0o644 : mode) << 16,
      mtime: Math.max(earliest, 1000 * modified),
    } as const;
    return [name.replace(/^(\.?\/)+/, ""), [kind === "directory" ? new Uint8Array(0) : content(), options]];
  })));
}
