/** The object structure of a PDF file. Objects are written as they are added, so memory does not grow with pages. */
import { compress } from "../../host/compression.ts";
import { SpillBuffer } from "../../host/spill_buffer.ts";
import { nodeModule } from "../../host/on_demand.ts";

const { Buffer } = nodeModule("node:buffer");
const COMPRESSION_LEVEL = 4;

/** The entries of a dictionary. Values are PDF syntax, and `undefined` omits an entry. */
export type Entries = Readonly<Record<string, string | number | undefined>>;

export const formatReference = (objectNumber: number): string => `${objectNumber} 0 R`;

export function formatDictionary(entries: Entries): string {
  const pairs = Object.entries(entries).flatMap(([key, value]) => value === undefined ? [] : [`/${key} ${value}`]);
  return `<< ${pairs.join(" ")} >>`;
}

export const formatUtf16 = (text: string): string => Buffer.from(text, "utf16le").swap16().toString("hex");

export function formatText(text: string): string {
  return /^[ -~]*$/.test(text) ? `(${text.replace(/[()\\]/g, "\\$&")})` : `<FEFF${formatUtf16(text)}>`;
}

export class PdfDocument {
  readonly #output = new SpillBuffer();
  /** The byte offset of each object, by object number less one. */
  readonly #offsets: number[] = [];

  constructor(version: string, readonly isCompressed: boolean) {
    this.#write(`%PDF-${version}\n%\x81\xE2\x81\xE3\n`);
  }

  #write(text: string): void {
    this.#output.append(Buffer.from(text, "latin1"));
  }

  /** The number of an object that is added later. */
  reserveObject(): number {
    return this.#offsets.push(0);
  }

  addObject(entries: Entries, objectNumber = this.reserveObject()): number {
    this.#offsets[objectNumber - 1] = this.#output.length;
    this.#write(`${objectNumber} 0 obj\n${formatDictionary(entries)}\nendobj\n`);
    return objectNumber;
  }

  /** A string in `content` has one character for each byte. */
  addStream(entries: Entries, content: string | Uint8Array): number {
    const objectNumber = this.#offsets.push(this.#output.length);
    const bytes = typeof content === "string" ? Buffer.from(content, "latin1") : content;
    const data = this.isCompressed ? compress("zlib", bytes, COMPRESSION_LEVEL) : bytes;
    const Filter = this.isCompressed ? "/FlateDecode" : undefined;
    this.#write(`${objectNumber} 0 obj\n${formatDictionary({ ...entries, Length: data.length, Filter })}\nstream\n`);
    this.#output.append(data);
    this.#write("\nendstream\nendobj\n");
    return objectNumber;
  }

  /** Returns the complete file. Every reserved object must have been added. */
  finish(pageTreeNumber: number, information: Entries): Uint8Array {
    const Root = formatReference(this.addObject({ Type: "/Catalog", Pages: formatReference(pageTreeNumber) }));
    const Info = formatReference(this.addObject(information));
    const Size = this.#offsets.length + 1, tableOffset = this.#output.length;
    const rows = this.#offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`).join("");
    this.#write(`xref\n0 ${Size}\n0000000000 65535 f \n${rows}`);
    this.#write(`trailer\n${formatDictionary({ Size, Root, Info })}\nstartxref\n${tableOffset}\n%%EOF\n`);
    return this.#output.takeBytes();
  }
}
