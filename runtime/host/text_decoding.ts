/**
 * Decodes a text file as people save them: UTF-8 or UTF-16 with a byte-order mark, else UTF-8, else Windows-1252
 * (which includes Latin-1). Line ends become `\n`.
 */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

/** A file that is mostly UTF-8 keeps its characters, and only the lines with a stray byte are read otherwise. */
function decodeMixed(bytes: Uint8Array): string {
  const legacy = new TextDecoder("windows-1252").decode(bytes), lenient = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp) => lenient.match(pattern)?.length ?? 0;
  if (count(/[\u0080-\ufffc]/g) <= count(/\ufffd/g)) return legacy;
  const legacyLines = legacy.split("\n");
  return lenient.split("\n").map((line, i) => line.includes("\ufffd") ? legacyLines[i] : line).join("\n");
}
