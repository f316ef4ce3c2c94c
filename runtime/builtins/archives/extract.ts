/** Puts the members of an archive on disk, and never outside the folder they are meant for. */
import { RError, warn } from "../../api.ts";
import * as fs from "../../host/file_system.ts";
import type { Member } from "./tar_format.ts";

export function orFail<T>(outcome: T | fs.Failure, action: string): T {
  if (outcome instanceof fs.Failure) throw new RError(`cannot ${action}: ${outcome.reason}`);
  return outcome;
}

/** A leading slash is dropped, as tar and unzip do. */
function partsOf(name: string): string[] {
  const parts = name.split("/").filter((part) => part !== "" && part !== ".");
  if (parts.includes("..")) throw new RError(`archive member '${name}' would be written outside the destination`);
  return parts;
}

/** The path of a member, once its folders exist. A link among them may not lead out of `root`. */
function preparedPath(root: string, name: string): string {
  const parts = partsOf(name);
  let folder = root;
  for (const part of parts.slice(0, -1)) {
    const info = fs.linkInfo(folder += `/${part}`);
    if (info === null) orFail(fs.makeDirectory(folder), `create '${folder}'`);
    else if (info.isSymlink && !`${fs.realPath(folder)}/`.startsWith(`${root}/`)) {
      throw new RError(`archive member '${name}' would be written through a link that leaves the destination`);
    }
  }
  return [root, ...parts].join("/");
}

/** Nothing is written if a member's name leaves `folder`. */
export function extract(members: readonly Member[], folder: string, restoreTimes: boolean): void {
  for (const member of members) partsOf(member.name), member.kind === "link" && partsOf(member.linkTarget);
  orFail(fs.makeDirectory(folder, true), `create '${folder}'`);
  const root = orFail(fs.realPath(folder), `open '${folder}'`).replace(/^\/$/, ""), mask = fs.creationMask();
  for (const member of members) {
    const { kind, name, linkTarget } = member, path = preparedPath(root, name), action = `extract '${name}'`;
    if (kind === "other") warn(`skipping '${name}', which is not a file, folder or link`);
    else if (kind === "directory") orFail(fs.makeDirectory(path, true), action);
    else {
      const content = kind === "file" ? member.content() : null, existing = fs.linkInfo(path);
      // Writing to a link would change what it points at.
      if (existing !== null && (content === null || !existing.isFile || existing.nlink !== 1)) {
        orFail(fs.removePath(path), action);
      }
      if (content === null) {
        orFail(
          fs.makeLink(kind === "link" ? preparedPath(root, linkTarget) : linkTarget, path, kind === "symlink"),
          action,
        );
        continue;
      }
      orFail(fs.replaceFile(path, content), action);
      fs.changeMode(path, member.mode & 0o777 & ~mask);
      if (restoreTimes) fs.setModificationTime(path, member.modified);
    }
  }
}
