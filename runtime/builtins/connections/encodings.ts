/** Decoding and encoding a connection's text. Any other encoding than the native one is converted through UTF-8. */
import { decodeUtf8, encodeUtf8, warn } from "../../api.ts";
import { joinBytes } from "../../host/compression.ts";
import { type Converter, openConverter } from "../../host/iconv.ts";

const NO_BYTES = new Uint8Array(0);
/** More bytes than this that do not convert are invalid, and not the start of a character that the next read ends. */
const MAX_INCOMPLETE_BYTES = 7;

export function isNativeEncoding(encoding: string): boolean {
  return encoding === "" || encoding === "native.enc";
}

/** The name under which `iconv` reads the encoding that R calls `encoding`. */
function getSourceName(encoding: string): string {
  return /^utf-8-bom$/i.test(encoding) ? "UTF-8" : /^ucs-2$/i.test(encoding) ? "UTF-16" : encoding;
}

/** How many bytes at the end begin a UTF-8 character that is not complete. */
function countIncompleteBytes(bytes: Uint8Array): number {
  for (let count = 1; count <= 3 && count <= bytes.length; count++) {
    const byte = bytes[bytes.length - count];
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return count < (byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4) ? count : 0;
  }
  return 0;
}

/** Turns successive blocks of bytes into text. A character may be split between blocks. */
export class StreamDecoder {
  /** Whether all text so far was ASCII. */
  isAscii = true;
  /** Set at the first input that is invalid in a declared encoding. Nothing after it is read. */
  hasFailed = false;
  private heldBytes: Uint8Array = NO_BYTES;
  private skipsByteOrderMark: boolean;
  private readonly converter: Converter | null;

  constructor(encoding: string, private readonly description: string) {
    this.converter = isNativeEncoding(encoding) ? null : openConverter(getSourceName(encoding), "UTF-8", encoding, "");
    this.skipsByteOrderMark = this.converter !== null && !/^utf-?8$/i.test(encoding);
  }

  /** `null` marks the end of the input. */
  decode(block: Uint8Array | null): string {
    if (this.hasFailed) return "";
    const bytes = this.heldBytes.length === 0 ? block ?? NO_BYTES : joinBytes([this.heldBytes, block ?? NO_BYTES]);
    const { output, consumedCount } = this.converter?.convert(bytes) ?? this.takeCharacters(bytes, block === null);
    this.heldBytes = bytes.slice(consumedCount);
    if (this.heldBytes.length > (block === null ? 0 : MAX_INCOMPLETE_BYTES)) {
      this.hasFailed = true;
      warn(`invalid input found on input connection '${this.description}'`);
    }
    const text = decodeUtf8(output), hasMark = this.skipsByteOrderMark && text[0] === "\ufeff";
    this.skipsByteOrderMark &&= text === "";
    this.isAscii &&= text.length === output.length && text.isWellFormed();
    return hasMark ? text.slice(1) : text;
  }

  close(): void {
    this.converter?.close();
  }

  private takeCharacters(bytes: Uint8Array, isLast: boolean) {
    const consumedCount = bytes.length - (isLast ? 0 : countIncompleteBytes(bytes));
    return { output: bytes.subarray(0, consumedCount), consumedCount };
  }
}

/** Turns successive texts into bytes. A character that the encoding lacks is left out, with a warning. */
export class StreamEncoder {
  private readonly converter: Converter | null;

  constructor(encoding: string) {
    const isUnchanged = isNativeEncoding(encoding) || /^utf-?8(-bom)?$/i.test(encoding);
    this.converter = isUnchanged ? null : openConverter("UTF-8", encoding, "", encoding);
  }

  encode(text: string): Uint8Array {
    let rest = encodeUtf8(text), isLossy = false;
    if (this.converter === null) return rest;
    const pieces: Uint8Array[] = [];
    while (rest.length > 0) {
      const { output, consumedCount } = this.converter.convert(rest);
      pieces.push(output);
      isLossy ||= consumedCount < rest.length;
      rest = rest.subarray(consumedCount + 1);
    }
    if (isLossy) warn("invalid char string in output conversion");
    return joinBytes(pieces);
  }

  /** Returns the bytes that end the output, which only an encoding with shift states has. */
  close(): Uint8Array {
    const ending = this.converter?.finish() ?? NO_BYTES;
    this.converter?.close();
    return ending;
  }
}

export function encodeText(text: string, encoding: string): Uint8Array {
  const encoder = new StreamEncoder(encoding), bytes = encoder.encode(text), ending = encoder.close();
  return ending.length === 0 ? bytes : joinBytes([bytes, ending]);
}
