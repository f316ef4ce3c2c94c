/** `srcref` objects for the code of one text. */
import * as v from "../values/mod.ts";
import type { Call, Environment, RValue } from "../values/mod.ts";
import type { ReferenceMaker } from "./parser.ts";
import { LineIndex } from "./positions.ts";

export class SourceReferences implements ReferenceMaker {
  private readonly index: LineIndex;

  constructor(text: string, private readonly srcfile: Environment) {
    this.index = new LineIndex(text);
  }

  reference(start: number, end: number): RValue {
    const firstLine = this.index.lineAt(start);
    return this.endingAt(firstLine, this.index.countBytesBefore(start, firstLine) + 1, this.index.columnAt(start), end);
  }

  annotateBlock(block: Call, statements: RValue[], end: number): void {
    this.annotate(block, statements, this.endingAt(1, 0, 0, end));
  }

  /** Marks the top-level expressions of a text that was read up to `end`. */
  annotateWhole(expressions: RValue, references: RValue[], end: number): void {
    const nextLine = this.index.lineAt(end);
    this.annotate(expressions, references, this.srcref([1, 0, nextLine, 0, 0, 0, 1, nextLine]));
  }

  private annotate(x: RValue, references: RValue[], whole: RValue): void {
    v.setAttr(x, "srcref", v.list(references));
    v.setAttr(x, "srcfile", this.srcfile);
    v.setAttr(x, "wholeSrcref", whole);
  }

  private endingAt(firstLine: number, firstByte: number, firstColumn: number, end: number): RValue {
    const lastLine = this.index.lineAt(end - 1);
    const lastByte = this.index.countBytesBefore(end, lastLine), lastColumn = this.index.columnAt(end - 1);
    return this.srcref([firstLine, firstByte, lastLine, lastByte, firstColumn, lastColumn, firstLine, lastLine]);
  }

  private srcref(positions: number[]): RValue {
    return v.withClass(v.setAttr(v.integerVector(positions), "srcfile", this.srcfile), "srcref");
  }
}
