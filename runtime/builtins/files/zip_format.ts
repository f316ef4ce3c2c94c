/** Reading the directory and the members of a zip archive (PKWARE's APPNOTE, with its Zip64 extension). */
import { decodeUtf8, RError } from "../../api.ts";
import { crc32, expand, EXPANSION_LIMIT } from "../../host/compression.ts";

export interface ZipEntry {
  readonly name: string;
  readonly size: number;
  /** Local time, as `YYYY-MM-DD HH:MM`. */
  readonly modified: string;
  content(): Uint8Array;
}

const END_RECORD = 0x06054b50, ZIP64_LOCATOR = 0x07064b50, DIRECTORY_RECORD = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0, DEFLATED = 8, BZIP2 = 12;

function dosTime(date: number, time: number): string {
  const two = (value: number) => String(value).padStart(2, "0");
  return `${1980 + (date >> 9)}-${two(date >> 5 & 15)}-${two(date & 31)} ${two(time >> 11)}:${two(time >> 5 & 63)}`;
}

function readDirectory(bytes: Uint8Array): ZipEntry[] | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true), u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => u32(at) + u32(at + 4) * 2 ** 32;
  let end = bytes.length - 22;
  while (u32(end) !== END_RECORD) end--;
  const zip64End = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : null;
  const count = zip64End === null ? u16(end + 10) : u64(zip64End + 32);
  const entries: ZipEntry[] = [];
  for (let at = zip64End === null ? u32(end + 16) : u64(zip64End + 48); entries.length < count;) {
    if (u32(at) !== DIRECTORY_RECORD) return null;
    const encrypted = u16(at + 8) & 1, method = u16(at + 10), checksum = u32(at + 16);
    const nameEnd = at + 46 + u16(at + 28), extraEnd = nameEnd + u16(at + 30);
    const name = decodeUtf8(bytes.subarray(at + 46, nameEnd));
    let wide = nameEnd;
    while (wide < extraEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    wide -= 4;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      u32(at + field) === IN_ZIP64_FIELD ? u64(wide += 8) : u32(at + field)
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28), packed = bytes.subarray(start, start + packedSize);
    const content = () => {
      if (encrypted) throw new RError(`zip entry '${name}' is encrypted`);
      if (size > EXPANSION_LIMIT) throw new RError(`zip entry '${name}' expands to more than the limit of 4 GiB`);
      if (![STORED, DEFLATED, BZIP2].includes(method)) {
        throw new RError(`zip entry '${name}' uses compression method ${method}, which is not supported`);
      }
      const data = method === STORED ? packed : expand(method === BZIP2 ? "bzip2" : "deflate", packed, size);
      if (data?.length !== size || crc32(data) !== checksum) throw new RError(`zip entry '${name}' is damaged`);
      return data;
    };
    entries.push({ name, size, modified: dosTime(u16(at + 14), u16(at + 12)), content });
    at = extraEnd + u16(at + 32);
  }
  return entries;
}

/** `null` if the bytes are no zip archive. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] | null {
  try {
    return readDirectory(bytes);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}
