/** NUL-terminated strings for foreign calls. Bytes that are not valid UTF-8 survive in both directions. */
import { decodeUtf8, encodeUtf8 } from "../values/utf8.ts";

export function toCString(text: string): Uint8Array<ArrayBuffer> {
  return encodeUtf8(`${text}\0`) as Uint8Array<ArrayBuffer>;
}

/** The text of the NUL-terminated bytes at `offset` from `pointer`. */
export function readCString(pointer: Deno.PointerObject, offset = 0): string {
  const view = new Deno.UnsafePointerView(pointer), bytes: number[] = [];
  for (let byte; (byte = view.getUint8(offset + bytes.length)) !== 0;) bytes.push(byte);
  return decodeUtf8(Uint8Array.from(bytes));
}
