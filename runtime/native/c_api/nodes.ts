/** The nodes that C's `SEXP`s point to, read and written in place. `assets/shim/shim.h` describes them. */
import type { OpenShim, Shim } from "../../host/shim_library.ts";
import { RError } from "../../values/errors.ts";

/** A node's number; 0 stands for C's `NULL`. */
export type NodeId = number;

export const NIL_NODE = 1, UNBOUND_NODE = 2, MISSING_NODE = 3, NA_STRING_NODE = 4;

export const NILSXP = 0, SYMSXP = 1, LISTSXP = 2, CLOSXP = 3, ENVSXP = 4, PROMSXP = 5, LANGSXP = 6, CHARSXP = 9;
export const LGLSXP = 10, INTSXP = 13, REALSXP = 14, CPLXSXP = 15, STRSXP = 16, DOTSXP = 17, VECSXP = 19;
export const EXPRSXP = 20, EXTPTRSXP = 22, WEAKREFSXP = 23, RAWSXP = 24, S4SXP = 25;

export const TYPE_CODES = {
  NULL: NILSXP,
  symbol: SYMSXP,
  pairlist: LISTSXP,
  closure: CLOSXP,
  environment: ENVSXP,
  promise: PROMSXP,
  language: LANGSXP,
  special: 7,
  builtin: 8,
  logical: LGLSXP,
  integer: INTSXP,
  double: REALSXP,
  complex: CPLXSXP,
  character: STRSXP,
  "...": DOTSXP,
  list: VECSXP,
  expression: EXPRSXP,
  externalptr: EXTPTRSXP,
  weakref: WEAKREFSXP,
  raw: RAWSXP,
  S4: S4SXP,
} as const;

export const TYPE_NAMES: string[] = [];
for (const [name, code] of Object.entries(TYPE_CODES)) TYPE_NAMES[code] = name;

export const LINKED = 1, CONTENT_PENDING = 2, ATTRIBUTES_PENDING = 4, CONTENT_CHANGED = 8, ATTRIBUTES_CHANGED = 16;
export const IS_OBJECT = 32, IS_S4 = 64, CAPTURED = 128, PINNED = 256, MARKED = 1024, IS_ATTRIBUTE = 4096;
export const BOXED = 8192, IS_SEQUENCE = 16384;

/** The fields, as offsets in 32-bit words. A vector has the last four in place of `CAR`, `CDR` and `TAG`. */
export const HEADER = 0, FLAGS = 1, ATTRIBUTES = 2, LENGTH = 4, CAR = 8, CDR = 10, TAG = 12, DATA = 14;
export const CAPACITY = 8, SLAB = 9, CHANGED_FROM = 10, CHANGED_TO = 11;

/** The fields of `control`, as offsets in 32-bit words. The routine's address comes first. */
export const OPERATION = 2, OPERANDS = 3, ANSWER = 6, CHANGED_COUNT = 7, FREE_NODE = 8, NODE_LIMIT = 9;
export const IS_TRACING = 10, IS_TORTURING = 11, NEW_NODE_COUNT = 12, ARGUMENT_COUNT = 13, ARGUMENTS = 14;

const MAX_NODE_COUNT = 2 ** 26;
/** Bit `type` is set if the node has no `CAR`, `CDR` and `TAG`. */
const VECTOR_TYPES = [LGLSXP, INTSXP, REALSXP, CPLXSXP, STRSXP, VECSXP, EXPRSXP, RAWSXP]
  .reduce((bits, type) => bits | 1 << type, 0);

export let control: Int32Array;
export let routineAddress: BigUint64Array;
export let shim: Shim;
/** Doubles on their way to and from C. */
export let numbers: Float64Array;
let opened: OpenShim;
let addressPrefix = 0;
// V8 counts a view's memory as allocated, so it covers only the nodes in use.
let words: Int32Array = new Int32Array(0);

export function useShim(library: OpenShim): void {
  ({ shim, numbers } = opened = library);
  control = new Int32Array(library.control);
  routineAddress = new BigUint64Array(library.control, 0, 1);
  addressPrefix = library.addressPrefix;
}

const routineAddresses = new Map<string, bigint>();

export function getRoutineAddress(name: string): bigint {
  if (!routineAddresses.has(name)) routineAddresses.set(name, opened.getRoutineAddress(name));
  return routineAddresses.get(name)!;
}

export const getNodeLimit = (): number => control[NODE_LIMIT];

/** Takes a node from C's free list without a foreign call. A free node is all zeros but for `HEADER` and `CDR`. */
export function allocateNode(type: number): NodeId {
  let id = control[FREE_NODE];
  if (id !== 0) control[FREE_NODE] = child(id, CDR);
  else if (control[NODE_LIMIT] < MAX_NODE_COUNT) id = control[NODE_LIMIT]++;
  else throw new RError("cons memory exhausted (limit reached?)");
  control[NEW_NODE_COUNT]++;
  setWord(id, HEADER, type);
  setChild(id, ATTRIBUTES, NIL_NODE);
  if (VECTOR_TYPES >> type & 1) words[id * 16 + CDR] = words[id * 16 + CDR + 1] = 0;
  else for (let field = CAR; field <= TAG; field += 2) setChild(id, field, NIL_NODE);
  return id;
}

function indexOf(id: NodeId, field: number): number {
  const index = id * 16 + field;
  if (index >= words.length) words = new Int32Array(opened.nodeMemory(Math.min(128 * (id + 4096), 2 ** 32)));
  return index;
}

export function word(id: NodeId, field: number): number {
  const index = indexOf(id, field);
  return words[index];
}

export function setWord(id: NodeId, field: number, value: number): void {
  const index = indexOf(id, field);
  words[index] = value;
}

export const typeAt = (id: NodeId): number => word(id, HEADER) & 0xffff;
export const hasFlag = (id: NodeId, flags: number): boolean => (word(id, FLAGS) & flags) !== 0;
export const child = (id: NodeId, field: number): NodeId => word(id, field) >>> 6;

export function changeFlags(id: NodeId, added: number, removed = 0): void {
  const index = indexOf(id, FLAGS);
  words[index] = words[index] & ~removed | added;
}

export function setChild(id: NodeId, field: number, target: NodeId): void {
  const index = indexOf(id, field);
  words[index] = target << 6;
  words[index + 1] = addressPrefix;
}

export function isCell(id: NodeId): boolean {
  const type = typeAt(id);
  return type === LISTSXP || type === LANGSXP || type === DOTSXP;
}

export function addressIn(id: NodeId): bigint {
  return BigInt(word(id, DATA + 1) >>> 0) << 32n | BigInt(word(id, DATA) >>> 0);
}

export function setAddressIn(id: NodeId, address: bigint): void {
  setWord(id, DATA, Number(BigInt.asIntN(32, address)));
  setWord(id, DATA + 1, Number(BigInt.asIntN(32, address >> 32n)));
}

export function addressOfNode(id: NodeId): bigint {
  return BigInt(addressPrefix) << 32n | BigInt(id * 64);
}

/** An address of user space has 47 bits, so a double holds it. */
export function getDataAddress(id: NodeId): number {
  return word(id, DATA + 1) * 2 ** 32 + (word(id, DATA) >>> 0);
}

export function setDataAddress(id: NodeId, address: number): void {
  setWord(id, DATA, address >>> 0);
  setWord(id, DATA + 1, address / 2 ** 32);
}
