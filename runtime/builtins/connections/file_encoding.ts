/** The encoding in which the readers of text formats open a file. */
import { arg, builtin, firstString, getOption, string } from "../../api.ts";
import { Failure, fileInfo, openFile } from "../../host/file_system.ts";
import { isNativeEncoding } from "./encodings.ts";

function startsWithUtf16Mark(path: string): boolean {
  const file = fileInfo(path)?.isFile ? openFile(path, { read: true }) : null, start = new Uint8Array(2);
  if (file === null || file instanceof Failure) return false;
  file.readSync(start);
  file.close();
  return start[0] + start[1] === 0xff + 0xfe;
}

/** `requested`, unless that is the native encoding and the file starts with the byte-order mark of UTF-16. */
export function getFileEncoding(path: string, requested: string): string {
  if (!isNativeEncoding(requested)) return requested;
  return startsWithUtf16Mark(path) ? "UTF-16" : requested || (firstString(getOption("encoding")) ?? "");
}

builtin(
  ".getFileEncoding",
  'path, requested = ""',
  [arg.string, arg.string],
  (path, requested) => string(getFileEncoding(path, requested)),
);
