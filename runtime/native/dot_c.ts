/** `.C` and `.Fortran`: routines that take a pointer to the elements of each argument, and change them in place. */
import * as r from "../api.ts";
import { arg, type Args, primitive, probe, RError, type RValue } from "../api.ts";
import { flushOutput } from "../host/output.ts";
import { addressOfBuffer } from "../host/shared_library.ts";
import * as host from "../host/dynamic_loader.ts";
import { findBaseRoutine } from "./base_routines.ts";
import { checkArgumentCount, resolveRoutine, type Routine } from "./libraries.ts";
import { cApi } from "./linking.ts";

type Interface = ".C" | ".Fortran";
const MOST_ARGUMENTS = 65;
const FORTRAN_STRING_BYTES = 255;

/** An argument on its way through native code. */
interface Passage {
  /** Memory, or the address of the object that stands for a value that has no elements to point to. */
  readonly buffer: host.NativeBuffer | bigint | null;
  /** Set when `buffer` is not the result's own storage. */
  readonly copyBack?: () => void;
}

function requireFinite(x: RValue, position: number): void {
  let problem: string | undefined;
  if (x.type === "integer" || x.type === "logical") problem = x.data.includes(r.NA_INTEGER) ? "NAs" : undefined;
  else if (x.type === "double" || x.type === "complex") {
    const data = x.data;
    let i = 0;
    while (i < data.length && Number.isFinite(data[i])) i++;
    if (i < data.length) problem = x.type === "double" ? "NA/NaN/Inf" : "complex NA/NaN/Inf";
  }
  if (problem) throw new RError(`${problem} in foreign function call (arg ${position})`);
}

function scratchString(text: r.RString, leastBytes = 0): Uint8Array {
  const bytes = host.cString(text ?? "NA");
  // Never a short array of its own: V8 keeps those in its heap, where they move.
  const copy = r.newBytes(Math.max(bytes.length, leastBytes));
  copy.set(bytes);
  if (probe !== null) probe.scratch("external", copy.length);
  return copy;
}

function passStrings(x: r.CharacterVector): Passage {
  const strings = r.getStrings(x).map((text) => scratchString(text));
  const pointers = BigUint64Array.from(strings, addressOfBuffer);
  if (probe !== null) probe.scratch("external", pointers.byteLength);
  const copyBack = () => strings.forEach((_, i) => x.data[i] = r.decodeUtf8(host.bytesOfCString(pointers[i])));
  return { buffer: pointers, copyBack };
}

function passFortranString(x: r.CharacterVector): Passage {
  r.warn(
    x.length > 1
      ? "only the first string in a char vector used in .Fortran"
      : "passing a char vector to .Fortran is not portable",
  );
  if (x.length === 0) return { buffer: null };
  const buffer = scratchString(r.stringAt(x, 0), FORTRAN_STRING_BYTES + 1);
  const copyBack = () => {
    buffer[FORTRAN_STRING_BYTES] = 0;
    x.data[0] = r.decodeUtf8(buffer.subarray(0, buffer.indexOf(0)));
  };
  return { buffer, copyBack };
}

function passLogicals({ data }: r.LogicalVector): Passage {
  const copyBack = () => data.forEach((flag, i) => data[i] = flag === r.NA_INTEGER || flag === 0 ? flag : 1);
  return { buffer: data, copyBack };
}

function passSingles({ data }: r.DoubleVector): Passage {
  const singles = Float32Array.from(data);
  if (probe !== null) probe.scratch("external", singles.byteLength);
  return { buffer: singles, copyBack: () => data.set(singles) };
}

function pass(x: RValue, position: number, through: Interface): Passage {
  switch (x.type) {
    case "double":
      return x.attrs !== null && r.firstLogical(r.getAttr(x, "Csingle")) === 1 ? passSingles(x) : { buffer: x.data };
    case "integer":
    case "complex":
    case "raw":
      return { buffer: x.data };
    case "logical":
      return passLogicals(x);
    case "character":
      return through === ".C" ? passStrings(x) : passFortranString(x);
  }
  if (through === ".C" && x.type !== "NULL") return { buffer: cApi().addressForDotC(x) };
  const target = through === ".C" ? "C or Fortran" : ".Fortran";
  throw new RError(`invalid mode (${x.type}) to pass to ${target} (arg ${position})`, { call: r.NULL });
}

/** Native code writes into the array, which a compact vector's other fields would not follow. */
function writable(x: RValue): RValue {
  if (!r.isAtomic(x)) return x;
  const own = r.unshared(x);
  own.data;
  return own;
}

function enter(routine: Routine, buffers: Passage["buffer"][]): void {
  const { address } = routine.pointer;
  flushOutput();
  if (routine.library.usesCApi || !buffers.every((buffer) => typeof buffer !== "bigint")) {
    const addressOf = (buffer: Passage["buffer"]) =>
      typeof buffer === "bigint" ? buffer : buffer === null ? 0n : addressOfBuffer(buffer);
    cApi().callWithPointers(address, BigUint64Array.from(buffers, addressOf));
  } else (routine.callers[buffers.length] ??= host.pointerRoutine(address, buffers.length))(buffers);
  host.flushNativeOutput();
}

function callRoutine(through: Interface, routine: Routine, args: Args, allowsNA: boolean): RValue {
  if (args.values.length > MOST_ARGUMENTS) throw new RError("too many arguments in foreign function call");
  checkArgumentCount(routine, args.values.length);
  if (!allowsNA) args.values.forEach((x, i) => requireFinite(x, i + 1));
  const values = args.values.map(writable);
  const passages = values.map((x, i) => pass(x, i + 1, through));
  if (probe !== null) probe.nativeCall(through, routine.name, routine.pointer.address, routine.library.path);
  enter(routine, passages.map(({ buffer }) => buffer));
  for (const { copyBack } of passages) copyBack?.();
  return r.list(values, args.names);
}

// DUP and ENCODING are accepted and have no effect, as R documents.
for (const through of [".C", ".Fortran"] as const) {
  primitive(
    through,
    ".NAME, ..., NAOK = FALSE, DUP = TRUE, PACKAGE, ENCODING",
    [arg.value, arg.dots, arg.flag, arg.value, arg.optional(arg.string), arg.optional(arg.value), arg.callerEnv],
    (reference, args, allowsNA, _duplicates, library = "", _encoding, env) => {
      const baseRoutine = through === ".Fortran" ? findBaseRoutine(reference, library) : undefined;
      return callRoutine(through, baseRoutine ?? resolveRoutine(reference, library, through, env), args, allowsNA);
    },
  );
}
