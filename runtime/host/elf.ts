/** Reading a shared library without loading it. */

const HEADER_BYTES = 64, SECTION_HEADER_BYTES = 64, SHT_DYNSYM = 11;

function readRange(file: Deno.FsFile, offset: bigint, length: number): DataView {
  const bytes = new Uint8Array(Math.min(length, file.statSync().size));
  file.seekSync(offset, Deno.SeekMode.Start);
  return new DataView(bytes.buffer, 0, file.readSync(bytes) ?? 0);
}

/**
 * The names of the symbols and libraries that a 64-bit ELF file imports and exports, each after a NUL. Empty for a
 * file that cannot be read as one, which the system's loader then refuses with the reason.
 */
export function readDynamicStrings(path: string): string {
  try {
    using file = Deno.openSync(path);
    const header = readRange(file, 0n, HEADER_BYTES), sectionCount = header.getUint16(0x3c, true);
    const sections = readRange(file, header.getBigUint64(0x28, true), sectionCount * SECTION_HEADER_BYTES);
    let symbols = 0;
    while (sections.getUint32(symbols + 4, true) !== SHT_DYNSYM) symbols += SECTION_HEADER_BYTES;
    const strings = sections.getUint32(symbols + 0x28, true) * SECTION_HEADER_BYTES;
    const offset = sections.getBigUint64(strings + 0x18, true), length = sections.getBigUint64(strings + 0x20, true);
    return new TextDecoder().decode(readRange(file, offset, Number(length)));
  } catch {
    return "";
  }
}
