/** Reads GNU R's byte code as the expression it was compiled from, which is its first constant. */
import { type Attributes, Call, NULL, pairlist, RError, type RValue } from "../../api.ts";
import { Code } from "./codes.ts";

export interface ItemReader {
  int(): number;
  count(): number;
  value(): RValue;
  attributes(onto: Attributes | null): Attributes | null;
}

/** Calls among the constants share cells, so they are read cell by cell and only the wanted ones are assembled. */
class CodeCell {
  readonly type = "cell";
  head: Constant = NULL;
  tail: Constant = NULL;
  assembled: RValue | null = null;

  constructor(readonly isCall: boolean, readonly attrs: Attributes | null, readonly tag: RValue) {}
}

type Constant = RValue | CodeCell;

const CELL_CODES: number[] = [Code.language, Code.pairlist, Code.languageWithAttributes, Code.pairlistWithAttributes];

export function readBytecode(reader: ItemReader): RValue {
  reader.count();
  return assemble(readCode(reader, new Map()));
}

function readCode(reader: ItemReader, shared: Map<number, CodeCell>): Constant {
  reader.value();
  let expression: Constant = NULL;
  for (let i = 0, count = reader.count(); i < count; i++) {
    const code = reader.int();
    const constant = code === Code.bytecode ? readCode(reader, shared) : readConstant(reader, code, shared);
    if (i === 0) expression = constant;
  }
  return expression;
}

function readConstant(reader: ItemReader, code: number, shared: Map<number, CodeCell>): Constant {
  if (code === Code.sharedCellUse) {
    const cell = shared.get(reader.int());
    if (cell === undefined) throw new RError("reference index out of range");
    return cell;
  }
  const position = code === Code.sharedCellDefinition ? reader.int() : null;
  if (position !== null) code = reader.int();
  if (!CELL_CODES.includes(code)) return reader.value();
  const attrs = code > Code.altrep ? reader.attributes(null) : null;
  const cell = new CodeCell(code === Code.language || code === Code.languageWithAttributes, attrs, reader.value());
  cell.head = readConstant(reader, reader.int(), shared);
  cell.tail = readConstant(reader, reader.int(), shared);
  // Only a finished cell can be shared, which rules out cycles.
  if (position !== null) shared.set(position, cell);
  return cell;
}

function assemble(first: Constant): RValue {
  if (first.type !== "cell") return first;
  if (first.assembled !== null) return first.assembled;
  const values: RValue[] = [], names: string[] = [];
  for (let cell: Constant = first; cell.type === "cell"; cell = cell.tail) {
    values.push(assemble(cell.head));
    names.push(cell.tag.type === "symbol" ? cell.tag.name : "");
  }
  if (!first.isCall) return first.assembled = pairlist(values, names);
  const call = new Call(values[0], values.slice(1), names.slice(1));
  call.attrs = first.attrs;
  return first.assembled = call;
}
