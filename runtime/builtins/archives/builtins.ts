/** What `tar`, `untar`, `zip` and `unzip` are built on. */
import * as r from "../../api.ts";
import { arg, RError } from "../../api.ts";
import { compress } from "../../host/compression.ts";
import { fileInfo, readFile, replaceFile } from "../../host/file_system.ts";
import { expandIfCompressed } from "../connections/file_channels.ts";
import { usingConnection } from "../connections/text_output.ts";
import { extract, orFail } from "./extract.ts";
import { membersAt, readZip, writeZip, zipMember } from "./members.ts";
import { readTar, writeTar } from "./tar_format.ts";

const builtin = r.builtinsOf("utils");
const namesArg = arg.custom((value) => r.getStrings(r.asCharacter(value)).map((name) => name ?? "NA"));

builtin(
  "readTarArchive",
  "tarfile, files, list, exdir, restore_times",
  [arg.value, namesArg, arg.flag, arg.string, arg.flag],
  (file, wanted, onlyList, folder, restoreTimes) => {
    const path = file.type === "character" ? r.firstString(file) ?? "NA" : null, description = path ?? "connection";
    const bytes = path === null
      ? usingConnection(file, "rb", ({ input }) => input.readBytes(Infinity), "tarfile")
      : orFail(readFile(path), `open '${path}'`);
    const all = readTar(expandIfCompressed(bytes, description), description);
    const isUnder = (name: string, top: string) => `${name}/`.startsWith(top.replace(/\/*$/, "/"));
    const absent = wanted.find((top) => !all.some(({ name }) => isUnder(name, top)));
    if (absent !== undefined) throw new RError(`'${absent}' is not in the archive`);
    const members = all.filter(({ name }) => wanted.length === 0 || wanted.some((top) => isUnder(name, top)));
    if (!onlyList) extract(members, folder, restoreTimes);
    return r.characterVector(members.map(({ name }) => name));
  },
);

builtin(
  "writeArchive",
  "file, paths, format, level",
  [arg.value, namesArg, arg.choice("none", "gzip", "bzip2", "xz", "zstd", "zip"), arg.int],
  (file, paths, format, level) => {
    const members = [...new Map(paths.flatMap(membersAt).map((member) => [member.name, member])).values()];
    const archive = format === "zip" ? writeZip(members) : writeTar(members);
    const bytes = format === "zip" || format === "none" ? archive : compress(format, archive, level);
    const path = file.type === "character" ? r.firstString(file) ?? "NA" : null;
    if (path === null) usingConnection(file, "wb", (connection) => connection.writeBytes(archive), "tarfile");
    else orFail(replaceFile(path, bytes), `write '${path}'`);
    return r.integer(0);
  },
  { visibility: "invisible" },
);

builtin("zipListing", "zipfile", [arg.string], (path) => {
  const entries = readZip(path);
  return entries === null ? r.NULL : r.namedList({
    Name: r.characterVector(entries.map(({ name }) => name)),
    Length: r.doubleVector(entries.map(({ size }) => size)),
    Date: r.characterVector(entries.map(({ modified }) => modified)),
  });
});

builtin(
  "extractZipArchive",
  "zipfile, positions, overwrite, junkpaths, exdir, setTimes, call",
  [arg.string, arg.integers, arg.flag, arg.flag, arg.string, arg.flag, arg.value],
  (path, positions, overwrite, dropFolders, folder, setTimes, call) => {
    const entries = readZip(path) ?? [];
    const members = [...positions.data].map((at) => zipMember(entries[at - 1], dropFolders)).filter(
      ({ name, kind }) => {
        if (overwrite || kind !== "file" || fileInfo(`${folder}/${name}`) === null) return true;
        r.warn(` not overwriting file '${folder}/${name}`, call);
      },
    );
    extract(members, folder, setTimes);
    return r.characterVector(members.filter(({ kind }) => kind === "file").map(({ name }) => `${folder}/${name}`));
  },
);
