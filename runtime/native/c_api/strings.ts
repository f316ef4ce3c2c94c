/** Strings on their way to and from C, where each text has one node. */
import * as r from "../../api.ts";
import * as n from "./nodes.ts";
import type { NodeId } from "./nodes.ts";

const ENCODING_CODES: Record<r.StringEncoding, number> = { unknown: 0, "UTF-8": 1, latin1: 2, bytes: 3 };
const BYTES_BIT = 2, LATIN1_BIT = 4, UTF8_BIT = 8, ASCII_BIT = 64;
const LONGEST_BUILT_BY_CHARACTER = 12;

/** By node. */
const texts: (string | r.EncodedString | undefined)[] = [];
const scratch = new Uint8Array(1 << 16);

function asciiNode(text: string): NodeId | undefined {
  if (text.length > scratch.length) return undefined;
  let seen = 0;
  for (let i = 0; i < text.length; i++) seen |= scratch[i] = text.charCodeAt(i) > 127 ? 128 : text.charCodeAt(i);
  return seen < 128 ? n.shim.rinst_intern(scratch, text.length, 0) : undefined;
}

function nodeOfBytes(bytes: Uint8Array, mark: r.StringEncoding): NodeId {
  return n.shim.rinst_intern(bytes as Uint8Array<ArrayBuffer>, bytes.length, ENCODING_CODES[mark]);
}

export function nodeOfText(text: string): NodeId {
  return asciiNode(text) ?? nodeOfBytes(r.getBytes(text), r.getEncoding(text));
}

export function nodeOfElement(x: r.CharacterVector, index: number): NodeId {
  const element = r.getStringElement(x, index);
  if (element === null) return n.NA_STRING_NODE;
  return asciiNode(r.getText(element)) ?? nodeOfBytes(r.getBytes(element), r.getEncoding(element));
}

function markOf(id: NodeId): r.StringEncoding {
  const levels = n.word(id, n.HEADER) >>> 16;
  return levels & LATIN1_BIT ? "latin1" : levels & BYTES_BIT ? "bytes" : levels & UTF8_BIT ? "UTF-8" : "unknown";
}

/** The text of a string's node. NA reads as `"NA"`. */
export function textAt(id: NodeId): string {
  return r.getText(readElement(id));
}

function readElement(id: NodeId): string | r.EncodedString {
  let text = id < texts.length ? texts[id] : undefined;
  if (text !== undefined) return text;
  const length = n.word(id, n.LENGTH), bytes = length <= scratch.length ? scratch : new Uint8Array(length);
  n.shim.rinst_read_string(id, bytes);
  if (length <= LONGEST_BUILT_BY_CHARACTER && n.word(id, n.HEADER) >>> 16 & ASCII_BIT) {
    text = "";
    for (let i = 0; i < length; i++) text += String.fromCharCode(bytes[i]);
  } else text = r.decodeElement(bytes.subarray(0, length), markOf(id));
  while (texts.length <= id) texts.push(undefined);
  texts[id] = text;
  return text;
}

export function storeElement(x: r.CharacterVector, index: number, id: NodeId): void {
  x.data[index] = id === n.NA_STRING_NODE ? null : readElement(id);
}

/** Call before the sweep, which frees the unmarked nodes for reuse. */
export function forgetDeadTexts(): void {
  for (let id = 0; id < texts.length; id++) {
    if (texts[id] !== undefined && !n.hasFlag(id, n.MARKED)) texts[id] = undefined;
  }
}
