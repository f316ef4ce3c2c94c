/**
 * The current uniform generator. Its state is the very array of `.Random.seed`, changed in place, so a draw costs one
 * lookup and no copy, and an error in mid-draw loses nothing.
 */
import * as r from "../../api.ts";
import { RError } from "../../api.ts";
import { processId } from "../../host/process_state.ts";
import { type Engine, ENGINES, fillFromTwister, nextTwister, nextTwisterWord, scramble } from "./engines.ts";

export const TWISTER = 3, INVERSION = 4, REJECTION = 1;
const SEED = ".Random.seed";

export const generator = {
  kind: TWISTER,
  normalKind: INVERSION,
  sampleKind: REJECTION,
  /** The second variate of a Box-Muller pair, or 0. */
  spareNormal: 0,
  state: new Int32Array(0) as Int32Array,
};

export function engineOf(kind: number): Engine {
  const engine = ENGINES[kind];
  if (engine === null) throw new RError("'user_unif_rand' not in load table");
  return engine;
}

/** The first element of `.Random.seed`. */
export const kindCode = (): number => generator.kind + 100 * generator.normalKind + 10000 * generator.sampleKind;

export const seedFromClock = (): number => Math.floor(performance.now() * 1e6) ^ Date.now() ^ (processId() << 16);

/** Starts the current generator afresh. */
export function reseed(seed: number): void {
  const engine = engineOf(generator.kind), vector = r.allocInteger(engine.size + 1), state = vector.data;
  for (let i = 0; i < 50; i++) seed = scramble(seed);
  if (engine.seed) engine.seed(state, seed);
  else for (let i = 1; i < state.length; i++) state[i] = seed = scramble(seed);
  engine.repair?.(state);
  state[0] = kindCode();
  generator.spareNormal = 0;
  generator.state = state;
  r.globalEnv.set(SEED, vector);
}

function faultOf(seed: r.RValue): string | null {
  if (seed.type !== "integer") return `'.Random.seed' is not an integer vector but of type '${seed.type}', so ignored`;
  const code = seed.data[0];
  if (!(code >= 0 && code <= 11000)) return "'.Random.seed[1]' is not a valid integer, so ignored";
  if (code % 10000 >= 600) return "'.Random.seed[1]' is not a valid Normal type, so ignored";
  return ENGINES[code % 100] ? null : "'.Random.seed[1]' is not a valid RNG kind so ignored";
}

/** Takes the kinds from `.Random.seed`, which it returns if there is a usable one. */
export function readKinds(): r.IntegerVector | undefined {
  const seed = r.globalEnv.get(SEED);
  if (seed === undefined) return undefined;
  const fault = faultOf(seed);
  const code = fault === null ? (seed as r.IntegerVector).data[0] : TWISTER + 100 * INVERSION + 10000 * REJECTION;
  generator.kind = code % 100;
  generator.normalKind = Math.floor(code / 100) % 100;
  generator.sampleKind = Math.floor(code / 10000);
  if (fault === null) return seed as r.IntegerVector;
  r.warn(fault);
  return undefined;
}

export function isGeneratorOpen(): boolean {
  const current = r.globalEnv.binding(SEED);
  return current.type === "integer" && current.store === generator.state && current.refs === 1 &&
    generator.state[0] === kindCode();
}

/** Call this before drawing, and again after running any R code. */
export function openGenerator(): void {
  if (isGeneratorOpen()) return;
  const seed = readKinds(), engine = engineOf(generator.kind);
  if (seed === undefined || seed.length === 1) return reseed(seedFromClock());
  if (seed.length <= engine.size) throw new RError("'.Random.seed' has wrong length");
  const own = r.integerVector(seed.data.slice(0, engine.size + 1));
  engine.repair?.(own.data);
  generator.state = own.data;
  r.globalEnv.set(SEED, own);
}

const HALF_STEP = 0.5 * 2.328306437080797e-10;

/** A number strictly between 0 and 1. */
export function uniform(): number {
  const value = generator.kind === TWISTER ? nextTwister(generator.state) : nextOfOtherKind();
  return value > 0 ? value : HALF_STEP;
}

export function fillUniform(out: Float64Array): void {
  if (generator.kind === TWISTER) fillFromTwister(generator.state, out, HALF_STEP);
  else for (let i = 0; i < out.length; i++) out[i] = uniform();
}

function sixteenBits(): number {
  return generator.kind === TWISTER ? nextTwisterWord(generator.state) >>> 16 : uniform() * 65536 | 0;
}

function nextOfOtherKind(): number {
  const value = ENGINES[generator.kind]!.next(generator.state);
  return value < 1 ? value : 1 - HALF_STEP;
}

function roundedIndex(n: number): number {
  const isKnuth = generator.kind === 4 || generator.kind === 6;
  if (n <= (isKnuth ? 33554431 : r.MAX_INTEGER)) return Math.floor(n * uniform());
  return Math.floor(n * ((Math.floor(33554432 * uniform()) + uniform()) / 33554432));
}

function wideIndex(n: number): number {
  const bits = Math.ceil(Math.log2(n)), leadingBits = bits % 16;
  for (;;) {
    let value = Math.floor(uniform() * 65536) % 2 ** leadingBits;
    for (let have = leadingBits; have < bits; have += 16) value = value * 65536 + Math.floor(uniform() * 65536);
    if (value < n) return value;
  }
}

/** Draws with replacement, counting from 1. A rejected draw is overwritten, which spares an unpredictable branch. */
export function fillIndices(out: Int32Array | Float64Array, n: number): void {
  if (generator.sampleKind !== REJECTION || !(out instanceof Int32Array) || n !== (n | 0)) {
    for (let i = 0; i < out.length; i++) out[i] = uniformIndex(n) + 1;
    return;
  }
  const bits = 32 - Math.clz32(n - 1), mask = ~(-1 << bits), size = n | 0;
  for (let i = 0; i < out.length;) {
    const value = (bits >= 16 ? sixteenBits() << 16 | sixteenBits() : sixteenBits()) & mask;
    out[i] = value + 1;
    i += (value - size) >>> 31;
  }
}

/** What `uniformIndex` gives for `n`, then `n - 1`, and so on. */
export function fillShrinkingIndices(out: Int32Array | Float64Array, n: number): void {
  if (generator.sampleKind !== REJECTION || !(out instanceof Int32Array)) {
    for (let i = 0; i < out.length; i++) out[i] = uniformIndex(n - i);
    return;
  }
  for (let i = 0, total = n | 0; i < out.length;) {
    const size = total - i, bits = 32 - Math.clz32(size - 1);
    const value = out[i] = (bits >= 16 ? sixteenBits() << 16 | sixteenBits() : sixteenBits()) & ~(-1 << bits);
    i += (value - size) >>> 31;
  }
}

/** A whole number from 0 up to but not including `n`, built from 16 bits of each uniform. */
export function uniformIndex(n: number): number {
  if (generator.sampleKind !== REJECTION) return roundedIndex(n);
  if (n > r.MAX_INTEGER) return wideIndex(n);
  if (n <= 0) return 0;
  const bits = 32 - Math.clz32(Math.ceil(n) - 1), mask = ~(-1 << bits);
  for (;;) {
    let value = sixteenBits();
    if (bits >= 16) value = value << 16 | sixteenBits();
    value &= mask;
    if (value < n) return value;
  }
}
