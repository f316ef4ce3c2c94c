/** Values as R source. */
import * as v from "../values/mod.ts";
import { getAttr, MISSING_ARG, NULL, type RString, type RValue } from "../values/mod.ts";
import { atomSource, isIntegerRange, needsTypedNa } from "./deparse_atoms.ts";
import { CallWriter, type ValueWriter } from "./deparse_calls.ts";
import { DEFAULT_CONTROL, DeparseControl as Control, type DeparseOptions } from "./deparse_options.ts";
import { ENOUGH_LINES, LineWriter } from "./line_writer.ts";
import { isSyntacticName } from "./names.ts";
import { quoteName, quoteString } from "./quote.ts";

/** Inside code nothing is quoted again and no attributes are shown. */
const WITHIN_CODE = ~(Control.quoteExpressions | Control.showAttributes);
/** What the slot of an S4 object holds in place of `NULL`. */
const NULL_SLOT = "\x01NULL\x01";
const LONGEST_CUTOFF = 500;

/** What only layers that can run R code know. */
export const deparseHooks = {
  /** The text that a `srcref` refers to. */
  sourceLines: (_reference: RValue): readonly RString[] | null => null,
  /** The slots of an S4 object's class, in order, or `null` if the class is not known. */
  slotNames: (_object: RValue): readonly RString[] | null => null,
};

class Deparser implements ValueWriter {
  readonly out: LineWriter;
  /** Whether the text fails to recreate the value. */
  incomplete = false;
  private control: number;
  private readonly backtick: boolean;
  private readonly calls: CallWriter;

  constructor(options: DeparseOptions) {
    this.out = new LineWriter(options.cutoff ?? 60, options.maxLines ?? Infinity);
    this.control = options.control ?? DEFAULT_CONTROL;
    this.backtick = options.backtick ?? true;
    this.calls = new CallWriter(this);
  }

  value(x: RValue): void {
    if (x.attrs !== null && v.isS4(x) && this.instance(x)) return;
    switch (x.type) {
      case "NULL":
        return this.out.write("NULL");
      case "symbol":
        return this.symbol(x);
      case "language":
        return this.language(x);
      case "builtin":
      case "special":
        return this.out.write(`.Primitive(${quoteString(x.name)})`);
      case "environment":
        return this.opaque("<environment>");
      case "externalptr":
        return this.opaque(`<pointer: ${x.address === 0n ? "(nil)" : `0x${x.address.toString(16)}`}>`);
      case "weakref":
        return this.opaque("<weak reference>");
      case "S4":
        return this.opaque(x.isS4 ? "<S4 object of class NULL>" : "<object>");
      default:
        return this.structure(x);
    }
  }

  tag(name: string): string {
    return quoteName(name, this.backtick ? "`" : '"');
  }

  source(reference: RValue): boolean {
    const lines = reference !== NULL && this.control & Control.useSource ? deparseHooks.sourceLines(reference) : null;
    lines?.forEach((line, i) => {
      if (i > 0) this.out.endLine();
      this.out.write(line ?? "NA");
    });
    return lines !== null;
  }

  private opaque(text: string): void {
    this.incomplete = true;
    this.out.write(text);
  }

  private asCode(write: () => void): void {
    const { control } = this;
    this.control &= WITHIN_CODE;
    write();
    this.control = control;
  }

  private symbol(x: v.RSymbol): void {
    if (x === MISSING_ARG) return;
    const quote = this.control & Control.S_compatible ? '"' : this.backtick ? "`" : "";
    const text = quote === "" ? x.name : quoteName(x.name, quote);
    this.out.write(this.control & Control.quoteExpressions ? `quote(${text})` : text);
  }

  private language(x: v.Call): void {
    if (x.attrs !== null && !v.isCallTo(x, "{")) this.incomplete = true;
    if (!(this.control & Control.quoteExpressions)) return this.calls.call(x);
    const quoted = !v.isCallTo(x, "~");
    if (quoted) this.out.write("quote(");
    this.asCode(() => this.calls.call(x));
    if (quoted) this.out.write(")");
  }

  /** Writes an S4 object as a call to `new`, and says whether its class allowed that. */
  private instance(x: RValue): boolean {
    const className = v.firstString(getAttr(x, "class"));
    if (className === null) return false;
    const slots = deparseHooks.slotNames(x) ??
      [...x.type === "S4" ? [] : [".Data"], ...v.attributeEntries(x).map(([name]) => name)];
    const names = slots.filter((name): name is string => name !== "class" && name !== null);
    this.out.write(`new(${quoteString(className)}${names.length > 0 ? ", " : ""}`);
    this.elements(names.map((name) => slotOf(x, name)), names, NULL);
    this.out.write(")");
    return true;
  }

  /** Writes a vector or closure, inside `structure()` if it has attributes to show. */
  private structure(x: v.AnyVector | v.Closure): void {
    if (x.attrs === null) return this.contents(x, null);
    if (x.type === "closure" && this.source(getAttr(x, "srcref"))) return;
    const names = this.inlineNames(x);
    const attributes = this.control & Control.showAttributes
      ? v.attributeEntries(x).filter(([name]) => name !== "srcref" && (name !== "names" || names === null))
      : [];
    if (attributes.length > 0) this.out.write("structure(");
    this.contents(x, names);
    for (const [name, value] of attributes) {
      this.out.write(`, ${isSyntacticName(name) ? name : `"${this.backtick ? quoteName(name) : name}"`} = `);
      this.value(value);
    }
    if (attributes.length > 0) this.out.write(")");
  }

  /** The names to write as `name = element`, if the vector has some that can be. */
  private inlineNames(x: v.AnyVector | v.Closure): readonly RString[] | null {
    const names = v.getNameStrings(x);
    if (names === null || x.type === "pairlist") return names;
    if (!(this.control & Control.niceNames) || isIntegerRange(x)) return null;
    if (!(this.control & Control.showAttributes)) return names;
    const takenByC = (name: RString) => v.isAtomic(x) && (name === "recursive" || name === "use.names");
    return names.some((name) => name === null || takenByC(name)) || names.every((name) => name === "") ? null : names;
  }

  private contents(x: v.AnyVector | v.Closure, names: readonly RString[] | null): void {
    const { out } = this;
    switch (x.type) {
      case "closure":
        return this.asCode(() => this.closure(x));
      case "pairlist":
        return this.pairlist(x, names);
      case "list":
        out.write("list(");
        this.elements(x.data, names, NULL);
        return out.write(")");
      case "expression":
        out.write("expression(");
        this.asCode(() => this.elements(x.data, names, getAttr(x, "srcref")));
        return out.write(")");
      default:
        return this.atomic(x, names);
    }
  }

  private closure({ formals, body }: v.Closure): void {
    this.out.write("function (");
    this.calls.formals(formals);
    this.out.write(") ");
    this.out.endLine();
    this.value(body);
  }

  private label(names: readonly RString[] | null, i: number): void {
    if (names !== null && names[i] !== "") this.out.write(`${this.tag(names[i] ?? "NA")} = `);
  }

  private elements(elements: readonly RValue[], names: readonly RString[] | null, references: RValue): void {
    const { out } = this;
    let indented = false;
    for (let i = 0; i < elements.length; i++) {
      if (i > 0) out.write(", ");
      indented = out.wrap(indented);
      this.label(names, i);
      if (references.type !== "list" || !this.source(references.data[i] ?? NULL)) this.value(elements[i]);
    }
    if (indented) out.indent--;
  }

  private pairlist(x: v.Pairlist, names: readonly RString[] | null): void {
    const hasEmpty = x.data.includes(MISSING_ARG);
    this.out.write(hasEmpty ? "as.pairlist(alist(" : "pairlist(");
    x.data.forEach((element, i) => {
      if (i > 0) this.out.write(", ");
      this.label(names, i);
      this.value(element);
    });
    this.out.write(hasEmpty ? "))" : ")");
  }

  private atomic(x: v.AtomicVector, names: readonly RString[] | null): void {
    const { out, control } = this;
    const { length } = x;
    if (length === 0) return out.write(`${x.type === "double" ? "numeric" : x.type}(0)`);
    if (x.type === "integer" && isIntegerRange(x)) return out.write(`${v.numberAt(x, 0)}:${v.numberAt(x, length - 1)}`);
    const onlyNa = needsTypedNa(x, control);
    const converted = x.type === "raw" ||
      (control & Control.S_compatible && (onlyNa || (x.type === "integer" && control & Control.keepInteger)));
    const typedNa = onlyNa && !converted ? `NA_${x.type === "double" ? "real" : x.type}_` : null;
    const combined = length > 1 || names !== null;
    if (converted) out.write(`as.${x.type}(`);
    if (combined) out.write("c(");
    for (let i = 0; i < length; i++) {
      this.label(names, i);
      out.write(typedNa ?? atomSource(x, i, control));
      if (i < length - 1) out.write(", ");
      if (length > 1 && out.isFull) out.endLine();
    }
    if (combined) out.write(")");
    if (converted) out.write(")");
  }
}

function slotOf(object: RValue, name: string): RValue {
  if (name !== ".Data") {
    const slot = getAttr(object, name);
    return slot.type === "symbol" && slot.name === NULL_SLOT ? NULL : slot;
  }
  const data = v.clone(object);
  if (data === object) return NULL;
  data.attrs = null;
  for (const kept of ["dim", "dimnames"]) v.setAttr(data, kept, getAttr(object, kept));
  return data;
}

export function deparse(x: RValue, options: DeparseOptions = {}): string[] {
  const deparser = new Deparser(options);
  try {
    deparser.value(x);
    deparser.out.endLine();
  } catch (signal) {
    if (signal !== ENOUGH_LINES) throw signal;
  }
  if (deparser.incomplete && (options.control ?? 0) & Control.warnIncomplete) v.warn("deparse may be incomplete");
  return deparser.out.lines;
}

/** The first line only: how errors and warnings show a call. */
export function deparseLine(x: RValue): string {
  return deparse(x, { maxLines: 1, control: DEFAULT_CONTROL & ~Control.showAttributes })[0];
}

/** Everything in one string, with long lines and no type marks: how `as.character` shows an element of a list. */
export function deparseElement(x: RValue): string {
  return deparse(x, { cutoff: LONGEST_CUTOFF, control: Control.niceNames }).join("\n");
}

v.setElementDeparser(deparseElement);
