/** Makes the check folder for a path, and finds or unpacks the package. */
import { basename, dirname, join, resolve } from "node:path";
import { InputError, systemReason } from "../../trace/input_error.ts";
import type { CheckOptions } from "./options.ts";
import { statIfPresent } from "./source/files.ts";
import type { PackageLocation } from "./source/package.ts";

function isInside(path: string, folder: string): boolean {
  return `${path}/`.startsWith(folder.replace(/\/?$/, "/"));
}

function freshCheckFolder(parent: string, name: string, input: string): string {
  try {
    Deno.mkdirSync(parent, { recursive: true });
    const folder = join(Deno.realPathSync(parent), `${name}.Rcheck`);
    if (isInside(input, folder)) throw new InputError(`${input} is inside ${folder}, which a check replaces; use -o`);
    if (statIfPresent(folder)) Deno.removeSync(folder, { recursive: true });
    Deno.mkdirSync(folder);
    return folder;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`cannot make the check folder in ${parent}: ${systemReason(error)}`);
  }
}

export async function locatePackage(path: string, options: CheckOptions): Promise<PackageLocation> {
  const info = statIfPresent(path);
  if (info === undefined) throw new InputError(`cannot read ${path}: No such file or directory`);
  const input = Deno.realPathSync(path);
  if (info.isDirectory) {
    const folderName = basename(resolve(path));
    // The source is never written to unless -o asks for that.
    const usual = () => isInside(Deno.cwd(), input) ? Deno.makeTempDirSync({ prefix: "rinst-check-" }) : ".";
    const checkFolder = freshCheckFolder(options.output ?? usual(), folderName, input);
    return { root: input, shownRoot: path, folderName, checkFolder, isTarball: false, asBuilt: !options.standsInForR };
  }
  const [, name] = /^([^_]+?)(?:_.*)?\.(?:tar\.gz|tgz|tar)$/.exec(basename(path)) ?? [];
  if (name === undefined) {
    const advice = basename(path) === "DESCRIPTION" ? `; give its folder, ${dirname(path)}` : "";
    throw new InputError(`${path} is neither a package's folder nor a .tar.gz${advice}`);
  }
  const { unpackPackage } = await import("../package/tarball.ts");
  const parent = options.output ?? ".";
  // Unpacked aside first, so that a bad tarball leaves the results of an earlier check alone.
  const staging = freshCheckFolder(parent, `.${name}-${Deno.pid}`, input);
  try {
    const folderName = unpackPackage(path, staging), checkFolder = freshCheckFolder(parent, name, input);
    Deno.renameSync(staging, join(checkFolder, "00_pkg_src"));
    const root = join(checkFolder, "00_pkg_src", folderName);
    return { root, shownRoot: folderName, folderName, checkFolder, isTarball: true, asBuilt: false };
  } finally {
    if (statIfPresent(staging)) Deno.removeSync(staging, { recursive: true });
  }
}
