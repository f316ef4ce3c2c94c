/** The uniform generators that `?Random` lists. Each keeps its state in `.Random.seed`, from the second element on. */
import { seedKnuth1997, seedKnuth2002, stepKnuth } from "./knuth.ts";

export interface Engine {
  readonly name: string;
  /** The number of integers of state. */
  readonly size: number;
  /** A number in [0, 1]. */
  next(state: Int32Array): number;
  /** Fills the state from a scrambled seed; by default with successive values of `scramble`. */
  seed?(state: Int32Array, seed: number): void;
  /** Replaces seeds that the generator cannot work with. */
  repair?(state: Int32Array): void;
}

export const scramble = (seed: number): number => Math.imul(69069, seed) + 1 | 0;

const TO_UNIT = 2.328306437080797e-10;
const TWISTER_WORDS = 624, TWISTER_OFFSET = 397;

function twisted(own: number, next: number, far: number): number {
  const y = (own & 0x80000000) | (next & 0x7fffffff);
  return far ^ (y >>> 1) ^ (-(y & 1) & 0x9908b0df);
}

function twist(state: Int32Array): void {
  const last = TWISTER_WORDS + 1, turn = last + 1 - TWISTER_OFFSET;
  for (let k = 2; k < turn; k++) state[k] = twisted(state[k], state[k + 1], state[k + TWISTER_OFFSET]);
  for (let k = turn; k < last; k++) state[k] = twisted(state[k], state[k + 1], state[k + 2 - turn]);
  state[last] = twisted(state[last], state[2], state[TWISTER_OFFSET + 1]);
  state[1] = 0;
}

function tempered(y: number): number {
  y ^= y >>> 11;
  y ^= (y << 7) & 0x9d2c5680;
  y ^= (y << 15) & 0xefc60000;
  return y ^ (y >>> 18);
}

/** The next 32 bits of Matsumoto and Nishimura (1998). The first integer of state is the position in the other 624. */
export function nextTwisterWord(state: Int32Array): number {
  if (state[1] >= TWISTER_WORDS) twist(state);
  return tempered(state[2 + state[1]++]);
}

export const nextTwister = (state: Int32Array): number => (nextTwisterWord(state) >>> 0) * 2.3283064365386963e-10;

/** As many calls of `nextTwister`, with `least` in place of zero. */
export function fillFromTwister(state: Int32Array, out: Float64Array, least: number): void {
  for (let done = 0; done < out.length;) {
    if (state[1] >= TWISTER_WORDS) twist(state);
    const from = state[1] + 2, count = Math.min(TWISTER_WORDS - state[1], out.length - done);
    for (let k = 0; k < count; k++) {
      const word = tempered(state[from + k]);
      out[done + k] = word === 0 ? least : (word >>> 0) * 2.3283064365386963e-10;
    }
    state[1] += count;
    done += count;
  }
}

const WICHMANN_HILL = [[171, 30269], [172, 30307], [170, 30323]];
const LECUYER_M1 = 4294967087, LECUYER_M2 = 4294944443;

function residue(x: number, modulus: number): number {
  const rest = x % modulus;
  return rest < 0 ? rest + modulus : rest;
}

function replaceZeros(state: Int32Array): void {
  for (let i = 1; i < state.length; i++) state[i] ||= 1;
}

/** By the code in `.Random.seed`. The gap is the user-supplied generator. */
export const ENGINES: readonly (Engine | null)[] = [
  {
    name: "Wichmann-Hill",
    size: 3,
    next(state) {
      let sum = 0;
      for (let i = 0; i < 3; i++) {
        const [multiplier, modulus] = WICHMANN_HILL[i];
        sum += (state[i + 1] = state[i + 1] * multiplier % modulus) / modulus;
      }
      return sum % 1;
    },
    repair: (state) => WICHMANN_HILL.forEach(([, modulus], i) => state[i + 1] = (state[i + 1] >>> 0) % modulus || 1),
  },
  {
    name: "Marsaglia-Multicarry",
    size: 2,
    next(state) {
      state[1] = 36969 * (state[1] & 0xffff) + (state[1] >>> 16);
      state[2] = 18000 * (state[2] & 0xffff) + (state[2] >>> 16);
      return (((state[1] << 16) ^ (state[2] & 0xffff)) >>> 0) * TO_UNIT;
    },
    repair: replaceZeros,
  },
  {
    name: "Super-Duper",
    size: 2,
    next(state) {
      state[1] ^= state[1] >>> 15;
      state[1] ^= state[1] << 17;
      state[2] = Math.imul(state[2], 69069);
      return ((state[1] ^ state[2]) >>> 0) * TO_UNIT;
    },
    repair(state) {
      state[1] ||= 1;
      state[2] |= 1;
    },
  },
  {
    name: "Mersenne-Twister",
    size: TWISTER_WORDS + 1,
    next: nextTwister,
    seed(state, seed) {
      for (let i = 1; i < state.length; i++) state[i] = seed = scramble(seed);
      state[1] = TWISTER_WORDS;
    },
    repair(state) {
      if (state[1] <= 0) state[1] = TWISTER_WORDS;
    },
  },
  { name: "Knuth-TAOCP", size: 101, next: stepKnuth, seed: seedKnuth1997 },
  null,
  { name: "Knuth-TAOCP-2002", size: 101, next: stepKnuth, seed: seedKnuth2002 },
  {
    name: "L'Ecuyer-CMRG",
    size: 6,
    next(state) {
      const first = residue(1403580 * (state[2] >>> 0) - 810728 * (state[1] >>> 0), LECUYER_M1);
      const second = residue(527612 * (state[6] >>> 0) - 1370589 * (state[4] >>> 0), LECUYER_M2);
      for (let i = 1; i < 6; i++) state[i] = state[i + 1];
      state[3] = first;
      state[6] = second;
      return (first > second ? first - second : first - second + LECUYER_M1) * 2.328306549295727688e-10;
    },
    seed(state, seed) {
      for (let i = 1; i < state.length; i++) {
        do seed = scramble(seed); while (seed >>> 0 >= LECUYER_M2);
        state[i] = seed;
      }
    },
  },
];
