/** An assembler for the few x86-64 instructions that the numeric kernels use, and the way to call what it makes. */
import { installCode } from "./machine_code.ts";

export type Code = number[];

/** The System V convention passes arguments in `RDI`, `RSI`, `RDX`, `RCX`, `R8` and `R9`. */
export const RAX = 0, RCX = 1, RDX = 2, RBX = 3, RSI = 6, RDI = 7, R8 = 8, R9 = 9, R10 = 10, R11 = 11;

/** A vector register, or the memory at one of the general registers above plus an offset in bytes. */
export type Operand = number | readonly [base: number, offset: number];

const int32 = (value: number): Code => [...new Uint8Array(Int32Array.of(value).buffer)];
const bit = (register: number, position: number) => register >> position & 1;
const registerOf = (operand: Operand) => typeof operand === "number" ? operand : operand[0];

function operands(register: number, other: Operand): Code {
  const fields = (register & 7) << 3 | registerOf(other) & 7;
  return typeof other === "number" ? [0xc0 | fields] : [0x80 | fields, ...int32(other[1])];
}

function general(opcode: number, register: number, other: Operand): Code {
  return [0x48 | bit(register, 3) << 2 | bit(registerOf(other), 3), opcode, ...operands(register, other)];
}

export const move = (to: number, from: Operand): Code => general(0x8b, to, from);
export const add = (to: number, value: Operand): Code => general(0x03, to, value);
export const addConstant = (to: number, value: number): Code => [...general(0x81, 0, to), ...int32(value)];

/** Stores the low 32 bits of one of the first eight registers, at an address in another of them. */
export const storeWord = (to: Operand, from: number): Code => [0x89, ...operands(from, to)];

/** Runs `body` as many times as the register says, which is at least once. */
export function countDown(counter: number, ...body: Code[]): Code {
  const code = [...body.flat(), ...addConstant(counter, -1), 0x0f, 0x85];
  return [...code, ...int32(-code.length - 4)];
}

/** Instructions on vectors of 4 doubles (AVX, with 16 registers) or 8 (AVX-512, with 32). */
export class VectorUnit {
  constructor(readonly lanes: 4 | 8) {}

  /** `form` is the bit for a whole register and the two for a prefix, which by default says doubles. */
  protected encode(map: number, opcode: number, target: number, source: number, other: Operand, form = 0b101): Code {
    const rest = registerOf(other), high = ~(bit(target, 3) << 2 | bit(rest, 4) << 1 | bit(rest, 3)) & 7;
    const second = (~source & 15) << 3 | form;
    const prefix = this.lanes === 4
      ? [0xc4, high << 5 | map, second]
      : [0x62, high << 5 | bit(~target, 4) << 4 | map, 0x80 | second, 0x40 | bit(~source, 4) << 3];
    return [...prefix, opcode, ...operands(target, other)];
  }

  load = (to: number, from: Operand): Code => this.encode(1, 0x10, to, 0, from);
  store = (to: Operand, from: number): Code => this.encode(1, 0x11, from, 0, to);
  /** Copies one double to every lane. */
  broadcast = (to: number, from: Operand): Code => this.encode(2, 0x19, to, 0, from);
  add = (to: number, x: number, y: Operand): Code => this.encode(1, 0x58, to, x, y);
  multiply = (to: number, x: number, y: Operand): Code => this.encode(1, 0x59, to, x, y);
  subtract = (to: number, x: number, y: Operand): Code => this.encode(1, 0x5c, to, x, y);
}

/** What AVX2 adds for numbers taken apart into bits. A comparison sets all the bits of a lane, or none. */
export class Avx2 extends VectorUnit {
  constructor() {
    super(4);
  }

  divide = (to: number, x: number, y: Operand): Code => this.encode(1, 0x5e, to, x, y);
  and = (to: number, x: number, y: Operand): Code => this.encode(1, 0x54, to, x, y);
  or = (to: number, x: number, y: Operand): Code => this.encode(1, 0x56, to, x, y);
  xor = (to: number, x: number, y: Operand): Code => this.encode(1, 0x57, to, x, y);
  root = (to: number, x: Operand): Code => this.encode(1, 0x51, to, 0, x);
  round = (to: number, x: Operand, isUp: boolean): Code => [...this.encode(3, 0x09, to, 0, x), isUp ? 10 : 9];
  /** `predicate` is that of `vcmppd`. */
  compare = (
    to: number,
    x: number,
    y: Operand,
    predicate: number,
  ): Code => [...this.encode(1, 0xc2, to, x, y), predicate];
  equal = (to: number, x: number, y: Operand): Code => this.compare(to, x, y, 0x00);
  less = (to: number, x: number, y: Operand): Code => this.compare(to, x, y, 0x11);
  greater = (to: number, x: number, y: Operand): Code => this.compare(to, x, y, 0x1e);
  addIntegers = (to: number, x: number, y: Operand): Code => this.encode(1, 0xd4, to, x, y);
  shiftLeft = (to: number, x: number, places: number): Code => [...this.encode(1, 0x73, 6, to, x), places];
  shiftRight = (to: number, x: number, places: number): Code => [...this.encode(1, 0x73, 2, to, x), places];
  /** `yes` in the lanes where `mask` is set, and `no` in the others. */
  choose = (
    to: number,
    no: number,
    yes: number,
    mask: number,
  ): Code => [...this.encode(3, 0x4b, to, no, yes), mask << 4];
  /** The sign bits of the lanes, into a general register. */
  signs = (to: number, from: number): Code => this.encode(1, 0x50, to, 0, from);

  /** Four 32-bit integers to doubles, and back. NaN becomes the least integer. */
  widen = (to: number, from: Operand): Code => this.encode(1, 0xe6, to, 0, from, 0b110);
  narrow = (to: number, from: number): Code => this.encode(1, 0xe6, to, 0, from);
  broadcastInteger = (to: number, from: Operand): Code => this.encode(2, 0x18, to, 0, from);
  /** These store the first double, the first integer, and the first four integers. */
  storeDouble = (to: Operand, from: number): Code => this.encode(1, 0x11, from, 0, to, 0b011);
  storeInteger = (to: Operand, from: number): Code => this.encode(1, 0x11, from, 0, to, 0b010);
  storeIntegers = (to: Operand, from: number): Code => this.encode(1, 0x11, from, 0, to, 0b000);

  /** Copies two doubles to both halves, or to the upper half alone. */
  loadPairTwice = (to: number, from: Operand): Code => this.encode(2, 0x1a, to, 0, from);
  loadUpperPair = (to: number, from: Operand): Code => [...this.encode(3, 0x18, to, to, from), 1];
  /** The first, or the second, of each pair of `x` and `y` in turn. */
  firsts = (to: number, x: number, y: number): Code => this.encode(1, 0x14, to, x, y);
  seconds = (to: number, x: number, y: number): Code => this.encode(1, 0x15, to, x, y);
}

const RETURN = 0xc3, CLEAR_UPPER_LANES = [0xc5, 0xf8, 0x77];

/** The code as a function, or `null` where it cannot run. A call costs about two microseconds. */
function callable<const P extends readonly Deno.NativeType[]>(parameters: P, code: Code) {
  const address = installCode([...code, RETURN]), definition = { parameters, result: "u32" } as const;
  if (address === null) return null;
  return new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(address) as Deno.PointerObject<never>, definition);
}

export function vectorFunction<const P extends readonly Deno.NativeType[]>(parameters: P, ...code: Code[]) {
  return callable(parameters, [...code.flat(), ...CLEAR_UPPER_LANES])!;
}

/** One register of what the `cpuid` instruction says about a leaf. */
function processorFeatures(leaf: number, register: number): number {
  const pushRbx = 0x53, popRbx = 0x5b, cpuid = [0x0f, 0xa2], clearRcx = [0x31, 0xc9];
  const code = [pushRbx, ...move(RAX, RDI), ...clearRcx, ...cpuid, ...move(RAX, register), popRbx];
  return callable(["u32"], code)?.call(leaf) ?? 0;
}

let units: VectorUnit[] | undefined;

/** The vector units that both the processor and the system support, widest first. */
export function vectorUnits(): readonly VectorUnit[] {
  if (units !== undefined) return units;
  const OSXSAVE_AND_AVX = 3 << 27, AVX512F = 1 << 16, AVX_STATE = 0x06, AVX512_STATE = 0xe6;
  units = [];
  if ((processorFeatures(1, RCX) & OSXSAVE_AND_AVX) !== OSXSAVE_AND_AVX) return units;
  const xgetbv = [0x31, 0xc9, 0x0f, 0x01, 0xd0], saved = callable([], xgetbv)!.call();
  if ((saved & AVX512_STATE) === AVX512_STATE && processorFeatures(7, RBX) & AVX512F) units.push(new VectorUnit(8));
  if ((saved & AVX_STATE) === AVX_STATE) units.push(new VectorUnit(4));
  return units;
}

export const hasAvx2 = (): boolean => vectorUnits().length > 0 && (processorFeatures(7, RBX) & 1 << 5) !== 0;
