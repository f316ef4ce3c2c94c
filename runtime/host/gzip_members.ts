/** Reads gzip data member by member (RFC 1952), for files that have trailing bytes or are truncated. */
import { crc32, detectCodec, EXPANSION_LIMIT, joinBytes } from "./compression.ts";
import { nodeModule } from "./on_demand.ts";

const HAS_HEADER_CRC = 2, HAS_EXTRA = 4, HAS_NAME = 8, HAS_COMMENT = 16, TRAILER_BYTES = 8;

function getHeaderLength(bytes: Uint8Array): number {
  const flags = bytes[3];
  let length = flags & HAS_EXTRA ? 12 + bytes[10] + 256 * bytes[11] : 10;
  for (const flag of [HAS_NAME, HAS_COMMENT]) if (flags & flag) length = bytes.indexOf(0, length) + 1 || bytes.length;
  return flags & HAS_HEADER_CRC ? length + 2 : length;
}

/** Returns the content of the members at the start of `bytes`, or `null` if one is corrupt. */
export function expandGzipMembers(bytes: Uint8Array): { content: Uint8Array; isTruncated: boolean } | null {
  const zlib = nodeModule("node:zlib"), chunks: Uint8Array[] = [];
  let isTruncated = false, maxOutputLength = EXPANSION_LIMIT;
  while (!isTruncated && detectCodec(bytes) === "gzip") {
    const deflated = bytes.subarray(getHeaderLength(bytes));
    let result: { buffer: Uint8Array; engine: { bytesWritten: number } };
    try {
      const options = { info: true, finishFlush: zlib.constants.Z_SYNC_FLUSH, maxOutputLength };
      result = zlib.inflateRawSync(deflated, options) as unknown as typeof result;
    } catch {
      return null;
    }
    const content = new Uint8Array(result.buffer), trailer = deflated.subarray(result.engine.bytesWritten);
    isTruncated = trailer.length < TRAILER_BYTES;
    if (!isTruncated && new DataView(trailer.buffer, trailer.byteOffset).getUint32(0, true) !== crc32(content)) {
      return null;
    }
    chunks.push(content);
    maxOutputLength = Math.max(1, maxOutputLength - content.length);
    bytes = trailer.subarray(TRAILER_BYTES);
  }
  return { content: joinBytes(chunks), isTruncated };
}
