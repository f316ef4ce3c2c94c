/** Reading and writing tar archives: POSIX ustar, with pax and GNU long names. */
import { decodeUtf8, encodeUtf8, RError } from "../../api.ts";
import { joinBytes } from "../../host/compression.ts";
import { expandPaxSparseMember, expandSparseData } from "./sparse_members.ts";

export interface Member {
  readonly name: string;
  readonly kind: "file" | "directory" | "symlink" | "link" | "other";
  readonly mode: number;
  /** Seconds since 1970. */
  readonly modified: number;
  readonly linkTarget: string;
  content(): Uint8Array;
}

const BLOCK = 512, RECORD = 20 * BLOCK, NAME_BYTES = 100, SPARSE_MAP = "GNU.sparse.map";
const KINDS: Record<string, Member["kind"]> = {
  "": "file",
  0: "file",
  7: "file",
  S: "file",
  1: "link",
  2: "symlink",
  5: "directory",
};

const padded = (size: number, unit = BLOCK) => Math.ceil(size / unit) * unit;
const textOf = (bytes: Uint8Array) => decodeUtf8(bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : undefined));

function numberOf(field: Uint8Array): number {
  if (field[0] === 0x80) return field.subarray(1).reduce((value, byte) => 256 * value + byte, 0);
  return parseInt(textOf(field), 8) || 0;
}

function readSparseMap(fields: Uint8Array): number[] {
  const map: number[] = [];
  for (let offset = 0; fields[offset]; offset += 12) map.push(numberOf(fields.subarray(offset, offset + 12)));
  return map;
}

function checksum(header: Uint8Array): number {
  return header.reduce((sum, byte, i) => sum + (i >= 148 && i < 156 ? 32 : byte), 0);
}

export function readTar(bytes: Uint8Array, description: string): Member[] {
  const members: Member[] = [];
  let extended = new Map<string, string>();
  for (let at = 0; at < bytes.length;) {
    const header = bytes.subarray(at, at += BLOCK),
      field = (start: number, size: number) => header.subarray(start, start + size);
    if (header.every((byte) => byte === 0)) break;
    const type = textOf(field(156, 1)), isExtension = "LKxg".includes(type || "0");
    const size = !isExtension && extended.has("size") ? Number(extended.get("size")) : numberOf(field(124, 12));
    // The map of an old sparse member starts in the header and may go on in further blocks.
    const sparseMap = type === "S" ? readSparseMap(field(386, 96)) : null;
    for (let isExtended = sparseMap && header[482]; isExtended; isExtended = bytes[at - 8]) {
      sparseMap!.push(...readSparseMap(bytes.subarray(at, (at += BLOCK) - 8)));
    }
    const data = bytes.subarray(at, at + size);
    if (header.length < BLOCK || checksum(header) !== numberOf(field(148, 8))) {
      throw new RError(`'${description}' is damaged or is not a tar archive: bad header at byte ${at - BLOCK}`);
    }
    if (!(size >= 0) || data.length < size) throw new RError(`tar archive '${description}' is cut short`);
    at += padded(size);
    if (type === "L" || type === "K") extended.set(type === "L" ? "path" : "linkpath", textOf(data));
    else if (type === "x") {
      for (const [, key, value] of decodeUtf8(data).matchAll(/^\d+ ([\w.]+)=(.*)$/gm)) {
        // Version 0.0 of sparse members has a pair of records for each part.
        if (!/^GNU.sparse.(offset|numbytes)$/.test(key)) extended.set(key, value);
        else extended.set(SPARSE_MAP, extended.has(SPARSE_MAP) ? `${extended.get(SPARSE_MAP)},${value}` : value);
      }
    } else if (type !== "g") {
      const prefix = textOf(field(257, 6)) === "ustar" ? textOf(field(345, 155)) : "";
      const records = extended, isPaxSparse = records.has("GNU.sparse.size") || records.has("GNU.sparse.realsize");
      const name = records.get("GNU.sparse.name") ?? records.get("path") ??
        (prefix && `${prefix}/`) + textOf(field(0, NAME_BYTES));
      members.push({
        name,
        kind: name.endsWith("/") && KINDS[type] === "file" ? "directory" : KINDS[type] ?? "other",
        mode: numberOf(field(100, 8)),
        modified: numberOf(field(136, 12)),
        linkTarget: extended.get("linkpath") ?? textOf(field(157, NAME_BYTES)),
        content() {
          if (sparseMap !== null) return expandSparseData(name, data, sparseMap, numberOf(field(483, 12)));
          return isPaxSparse ? expandPaxSparseMember(name, data, records) : data;
        },
      });
      extended = new Map();
    }
  }
  return members;
}

function blocksOf(type: string, member: Member, data: Uint8Array): Uint8Array[] {
  const header = new Uint8Array(BLOCK);
  const put = (start: number, text: string) => header.set(encodeUtf8(text).subarray(0, NAME_BYTES), start);
  const octal = (value: number, digits: number) => Math.max(0, Math.floor(value)).toString(8).padStart(digits, "0");
  put(0, member.name);
  put(
    100,
    [octal(member.mode & 0o7777, 7), octal(0, 7), octal(0, 7), octal(data.length, 11), octal(member.modified, 11)].join(
      "\0",
    ),
  );
  put(156, type);
  put(157, member.linkTarget);
  put(257, "ustar  ");
  put(148, `${octal(checksum(header), 6)}\0 `);
  return [header, data, new Uint8Array(padded(data.length) - data.length)];
}

export function writeTar(members: readonly Member[]): Uint8Array {
  const blocks = members.flatMap((member) => {
    const longName = (type: string, text: string) => {
      const bytes = encodeUtf8(`${text}\0`);
      return bytes.length > NAME_BYTES ? blocksOf(type, { ...member, name: "././@LongLink" }, bytes) : [];
    };
    const type = member.kind === "directory" ? "5" : member.kind === "symlink" ? "2" : "0";
    const data = member.kind === "file" ? member.content() : new Uint8Array(0);
    return [...longName("K", member.linkTarget), ...longName("L", member.name), ...blocksOf(type, member, data)];
  });
  const size = blocks.reduce((total, block) => total + block.length, 0);
  return joinBytes([...blocks, new Uint8Array(padded(size + 2 * BLOCK, RECORD) - size)]);
}
