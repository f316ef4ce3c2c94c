/** Collects the fields that `scan` reads for one vector of its result. */
import * as r from "../../api.ts";
import { NA_INTEGER, RError, type RString, type RValue } from "../../api.ts";
import { TextBuilder } from "../strings/builder.ts";
import { RecentTexts } from "../strings/sharing.ts";
import { parseComplex, parseDouble, parseInteger } from "./numbers.ts";
import type { FieldKind } from "./scanner.ts";

export interface FieldOptions {
  readonly mark: string;
  readonly missing: readonly RString[];
  readonly encoding: r.StringEncoding;
}

const EXPECTED = { logical: "a logical", integer: "an integer", double: "a real", complex: "a complex", raw: "a raw" };

/** Stands for NA among the spellings of numbers. */
const MISSING_SPELLING = "?";

export class Column {
  readonly kind: FieldKind;
  private readonly type: keyof typeof EXPECTED | "character" | "NULL";
  private readonly strings: RString[] = [];
  private numbers = new Float64Array(16);
  private used = 0;
  private readonly recent = new RecentTexts();
  /**
   * `read.table` asks for text that becomes numbers if every field is one. While that is so far true, the fields are
   * kept in one text, each ended by a NUL, in case a later one is not.
   */
  private spellings: TextBuilder | null = null;
  private areWhole = true;
  private areAllMissing = true;

  constructor(template: RValue, readonly strip: boolean, private readonly options: FieldOptions) {
    const { type } = template;
    if (r.getAttr(template, ".orNumbers") !== r.NULL) this.spellings = new TextBuilder();
    if (type !== "NULL" && type !== "character" && !(type in EXPECTED)) throw new RError("invalid 'what' specified");
    this.type = type as Column["type"];
    this.kind = type === "character" || type === "NULL"
      ? "text"
      : type === "double" || type === "integer"
      ? "number"
      : "other";
  }

  add(field: string): void {
    const { type } = this, { missing, mark } = this.options;
    if (type === "NULL") return;
    const isMissing = missing.length === 1 ? field === missing[0] : missing.includes(field);
    if (type === "character") return this.addText(isMissing ? null : field);
    if (isMissing || field === "") return this.addMissing();
    const value = type === "double"
      ? parseDouble(field, mark)
      : type === "integer"
      ? parseInteger(field)
      : this.addRare(field);
    if (value === undefined) throw new RError(`scan() expected '${EXPECTED[type]}', got '${field}'`);
    this.push(value);
  }

  private addText(field: RString): void {
    if (this.spellings !== null && this.addIfNumber(field, this.spellings)) return;
    this.giveUpNumbers();
    this.strings.push(field === null ? null : this.recent.share(field, true));
  }

  private addIfNumber(field: RString, spellings: TextBuilder): boolean {
    if (field === null || field === "") this.push(r.naReal());
    else {
      const whole = this.areWhole ? parseInteger(field) : undefined,
        value = whole ?? parseDouble(field, this.options.mark);
      // A zero may have lost its sign, which matters once the column proves not to be whole.
      if (value === undefined || whole === 0 && field.length > 1) return false;
      this.areWhole = whole !== undefined;
      this.areAllMissing = false;
      this.push(value);
    }
    spellings.add(field ?? MISSING_SPELLING);
    spellings.addUnit(0);
    return true;
  }

  private giveUpNumbers(): void {
    if (this.spellings === null) return;
    for (const field of this.spellings.take().split("\0", this.used)) {
      this.strings.push(field === MISSING_SPELLING ? null : r.detachText(field));
    }
    this.spellings = null;
  }

  /** Gives the last number of the field, having added any before it. */
  private addRare(field: string): number | undefined {
    if (this.type === "raw") return /^[\da-f]{1,2}$/i.test(field) ? parseInt(field, 16) : undefined;
    if (this.type === "logical") return r.textToLogical(field) === NA_INTEGER ? undefined : r.textToLogical(field);
    const parts = parseComplex(field, this.options.mark);
    if (parts !== undefined) this.push(parts[0]);
    return parts?.[1];
  }

  addMissing(): void {
    if (this.type === "character") return this.addText(null);
    if (this.type === "complex") this.push(r.naReal());
    this.push(this.type === "raw" ? 0 : this.type === "double" || this.type === "complex" ? r.naReal() : NA_INTEGER);
  }

  private push(value: number): void {
    if (this.used === this.numbers.length) {
      const larger = r.newDoubles(2 * this.used) as Float64Array<ArrayBuffer>;
      larger.set(this.numbers);
      r.recycle(this.numbers);
      this.numbers = larger;
    }
    this.numbers[this.used++] = value;
  }

  /** `isAscii` says that no field needs a declared encoding. */
  finish(isAscii: boolean): RValue {
    const { type } = this, numbers = this.numbers.subarray(0, this.used);
    if (type === "NULL") return r.NULL;
    if (this.areAllMissing) this.giveUpNumbers();
    if (this.spellings !== null) {
      if (!this.areWhole) return r.doubleVector(numbers.slice());
      const whole = r.allocUnset("integer", numbers.length), to = whole.data;
      for (let i = 0; i < to.length; i++) to[i] = numbers[i] === numbers[i] ? numbers[i] : NA_INTEGER;
      return whole;
    }
    if (type === "character") {
      const { strings, options } = this;
      return r.characterVector(isAscii ? strings : strings.map((text) => r.declareText(text, options.encoding)));
    }
    if (type === "double" || type === "complex") {
      return (type === "double" ? r.doubleVector : r.complexVector)(numbers.slice());
    }
    if (type === "raw") return r.rawVector(new Uint8Array(numbers));
    return (type === "integer" ? r.integerVector : r.logicalVector)(new Int32Array(numbers));
  }
}
