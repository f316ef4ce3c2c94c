/** Environment variables and command-line arguments that are not valid UTF-8, which Deno's API can neither take nor return. */
import { decodeUtf8 } from "../values/utf8.ts";
import { mayHaveLostBytes } from "./byte_paths.ts";
import { readCString, toCString } from "./c_strings.ts";
import { systemLibrary } from "./shared_library.ts";

const libc = systemLibrary(["libc.so.6", "libSystem.B.dylib"], {
  getenv: { parameters: ["buffer"], result: "pointer" },
  setenv: { parameters: ["buffer", "buffer", "i32"], result: "i32" },
  unsetenv: { parameters: ["buffer"], result: "i32" },
  dlsym: { parameters: ["pointer", "buffer"], result: "pointer" },
});

const RTLD_DEFAULT = Deno.build.os === "darwin" ? -2n : 0n, POINTER_BYTES = 8;

export function getVariable(name: string): string | undefined {
  const value = libc().getenv(toCString(name));
  return value === null ? undefined : readCString(value);
}

/** `undefined` removes the variable. Returns whether `name` was acceptable. */
export function setVariable(name: string, value: string | undefined): boolean {
  if (value === undefined) return libc().unsetenv(toCString(name)) === 0;
  return libc().setenv(toCString(name), toCString(value), 1) === 0;
}

export function getAllVariables(): Record<string, string> {
  const address = libc().dlsym(Deno.UnsafePointer.create(RTLD_DEFAULT), toCString("environ"))!;
  const entries = new Deno.UnsafePointerView(new Deno.UnsafePointerView(address).getPointer()!);
  const variables: Record<string, string> = Object.create(null);
  for (let offset = 0, entry; (entry = entries.getPointer(offset)) !== null; offset += POINTER_BYTES) {
    const setting = readCString(entry), separator = setting.indexOf("=");
    variables[setting.slice(0, separator)] = setting.slice(separator + 1);
  }
  return variables;
}

/** `args`, which end the command line, with the bytes that Deno has replaced by U+FFFD. */
export function restoreArgumentBytes(args: readonly string[]): readonly string[] {
  const lossyCount = args.filter(mayHaveLostBytes).length;
  if (lossyCount === 0 || Deno.build.os !== "linux") return args;
  const originals = decodeUtf8(Deno.readFileSync("/proc/self/cmdline")).split("\0")
    .filter((argument) => mayHaveLostBytes(argument.toWellFormed())).slice(-lossyCount);
  if (originals.length < lossyCount) return args;
  return args.map((argument) => mayHaveLostBytes(argument) ? originals.shift()! : argument);
}
