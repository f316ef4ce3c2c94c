/** Conversion between character encodings, by the C library's `iconv`. */
import { RError } from "../values/errors.ts";
import { isUtf8Locale } from "../values/native_encoding.ts";
import { newBytes } from "../values/storage.ts";
import { toCString } from "./c_strings.ts";
import { joinBytes } from "./compression.ts";
import { systemLibrary } from "./shared_library.ts";
import { runInUtf8Locale } from "./locales.ts";

const libc = systemLibrary(["libc.so.6", "libiconv.2.dylib"], {
  iconv_open: { parameters: ["buffer", "buffer"], result: "isize" },
  iconv: { parameters: ["isize", "buffer", "buffer", "buffer", "buffer"], result: "isize" },
  iconv_close: { parameters: ["isize"], result: "i32" },
});

const OUTPUT_CAPACITY = 1 << 16;
/** No character needs more, in any encoding or as a transliteration. */
const MAX_CHARACTER_BYTES = 32;

/** The buffers and the `char **` and `size_t *` arguments of `iconv`, which all converters share. */
function createWorkspace() {
  const [input, output] = [new Uint8Array(OUTPUT_CAPACITY), new Uint8Array(OUTPUT_CAPACITY)];
  const [inputAddress, outputAddress] = [input, output].map((bytes) =>
    Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes))
  );
  const [inputPointer, outputPointer] = [0, 1].map(() => new BigUint64Array(new ArrayBuffer(8)));
  const [inputLeft, outputLeft] = [0, 1].map(() => new Uint32Array(new ArrayBuffer(8)));
  return { input, output, inputAddress, outputAddress, inputPointer, inputLeft, outputPointer, outputLeft };
}

let workspace: ReturnType<typeof createWorkspace> | undefined;

export interface ConversionResult {
  readonly output: Uint8Array;
  /** Less than the input's length if it continues with an invalid, incomplete or unrepresentable character. */
  readonly consumedCount: number;
}

/** A conversion that keeps its shift state between calls. It comes from `openConverter`, and must be closed. */
export class Converter {
  private descriptor = -1n;
  private readonly transliterates: boolean;
  /** glibc's reset keeps the byte order that a byte-order mark has chosen. */
  private readonly mustReopenToReset: boolean;

  constructor(private readonly from: string, private readonly to: string) {
    this.transliterates = /\/\/TRANSLIT/i.test(to);
    this.mustReopenToReset = /^(utf-?(16|32)|unicode)$/i.test(from);
  }

  /** Returns whether the conversion is supported. */
  open(): boolean {
    this.close();
    this.descriptor = BigInt(libc().iconv_open(toCString(this.to), toCString(this.from)));
    return this.descriptor !== -1n;
  }

  convert(bytes: Uint8Array): ConversionResult {
    const pieces: Uint8Array[] = [];
    let consumedCount = 0;
    while (consumedCount < bytes.length) {
      // The first block is short, so that input with many errors is not copied again and again.
      const blockLength = pieces.length === 0 ? 8 * MAX_CHARACTER_BYTES : OUTPUT_CAPACITY;
      const step = this.convertBlock(bytes.subarray(consumedCount, consumedCount + blockLength));
      pieces.push(step.output);
      consumedCount += step.consumedCount;
      const isStopped = blockLength - step.consumedCount > MAX_CHARACTER_BYTES &&
        step.output.length < OUTPUT_CAPACITY - MAX_CHARACTER_BYTES;
      if (isStopped || step.consumedCount === 0) break;
    }
    return { output: pieces.length === 1 ? pieces[0] : joinBytes(pieces), consumedCount };
  }

  /** Returns the bytes that end the output in the initial shift state, and resets the converter to that state. */
  finish(): Uint8Array {
    const { output } = this.convertBlock(null);
    if (this.mustReopenToReset) this.open();
    return output;
  }

  close(): void {
    if (this.descriptor !== -1n) libc().iconv_close(this.descriptor);
    this.descriptor = -1n;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  private convertBlock(block: Uint8Array | null): ConversionResult {
    const space = workspace ??= createWorkspace(), { inputPointer, inputLeft, outputPointer, outputLeft } = space;
    if (block !== null) space.input.set(block);
    inputPointer[0] = block === null ? 0n : space.inputAddress;
    inputLeft[0] = block?.length ?? 0;
    outputPointer[0] = space.outputAddress;
    outputLeft[0] = OUTPUT_CAPACITY;
    const run = () => libc().iconv(this.descriptor, inputPointer, inputLeft, outputPointer, outputLeft);
    // The transliteration tables belong to the locale, and the C locale has almost none.
    if (this.transliterates) runInUtf8Locale(run);
    else run();
    const output = newBytes(OUTPUT_CAPACITY - outputLeft[0]);
    if (output.length > 0) output.set(space.output.subarray(0, output.length));
    return { output, consumedCount: (block?.length ?? 0) - inputLeft[0] };
  }
}

/** Names that R's users know from other implementations of `iconv`. */
const ALIASES: Readonly<Record<string, string>> = { macroman: "MACINTOSH", "8859-1": "ISO-8859-1" };

/**
 * An empty name is the native encoding, and `to` may end in `//TRANSLIT`. An unsupported conversion is an error, which
 * calls the encodings `fromLabel` and `toLabel`.
 */
export function openConverter(from: string, to: string, fromLabel = from, toLabel = to): Converter {
  const resolveName = (name: string) =>
    name === "" ? (isUtf8Locale ? "UTF-8" : "ASCII") : ALIASES[name.toLowerCase()] ?? name;
  const converter = new Converter(resolveName(from), resolveName(to));
  if (!converter.open()) throw new RError(`unsupported conversion from '${fromLabel}' to '${toLabel}'`);
  return converter;
}
