/** Normal and exponential variates. Call `openGenerator` before drawing. */
import { newDoubles, newIntegers, notImplemented } from "../../api.ts";
import { ahrensDieterNormal, kindermanRamageNormal } from "./classic_normals.ts";
import { standardNormalQuantile, toNormalQuantiles } from "./normal_distribution.ts";
import { fillUniform, generator, INVERSION, uniform } from "./uniform.ts";

function boxMullerNormal(): number {
  const saved = generator.spareNormal;
  if (saved !== 0) return generator.spareNormal = 0, saved;
  const angle = 2 * Math.PI * uniform(), radius = Math.sqrt(-2 * Math.log(uniform())) + 10 * 2 ** -1022;
  generator.spareNormal = radius * Math.sin(angle);
  return radius * Math.cos(angle);
}

/** A standard normal variate of the kind that `RNGkind` chose. */
export function normal(): number {
  switch (generator.normalKind) {
    case 2:
      return boxMullerNormal();
    case 0:
    case 5:
      return kindermanRamageNormal(generator.normalKind === 0);
    case 1:
      return ahrensDieterNormal();
    case 4:
      // One uniform has too few bits for the tails.
      return standardNormalQuantile((Math.floor(134217728 * uniform()) + uniform()) / 134217728);
    default:
      throw notImplemented("a user-supplied normal generator");
  }
}

const BATCH = 2048;

export function fillNormal(out: Float64Array): void {
  if (generator.normalKind !== INVERSION) return out.forEach((_, i) => out[i] = normal());
  const size = Math.min(BATCH, out.length), pairs = newDoubles(2 * size), tails = newIntegers(size);
  for (let done = 0; done < out.length; done += size) {
    const part = out.subarray(done, done + size);
    fillUniform(pairs.subarray(0, 2 * part.length));
    for (let i = 0; i < part.length; i++) {
      pairs[i] = (Math.floor(134217728 * pairs[2 * i]) + pairs[2 * i + 1]) / 134217728;
    }
    toNormalQuantiles(pairs, part, tails);
  }
}

/** Partial sums of `log(2)^k / k!`. */
// deno-fmt-ignore
const EXPONENTIAL_STEPS = [
  0.6931471805599453, 0.9333736875190459, 0.9888777961838675, 0.9984959252914960, 0.9998292811061389,
  0.9999833164100727, 0.9999985691438767, 0.9999998906925558, 0.9999999924734159, 0.9999999995283275,
  0.9999999999728814, 0.9999999999985598, 0.9999999999999289, 0.9999999999999968, 0.9999999999999999, 1,
];

/** For each count of leading zero bits: the sum of that many `log(2)`, and the factor that shifts them out. */
const WHOLE_PARTS = new Float64Array(33), SHIFTS = WHOLE_PARTS.map((_, k) => 2 ** (k + 1));
for (let k = 1; k < WHOLE_PARTS.length; k++) WHOLE_PARTS[k] = WHOLE_PARTS[k - 1] + Math.LN2;

/** A standard exponential variate, by algorithm SA of Ahrens and Dieter (1972). */
export function exponential(): number {
  const first = uniform(), zeros = Math.clz32(first * 4294967296);
  let whole = WHOLE_PARTS[zeros], u = first * SHIFTS[zeros];
  for (; u <= 1; u += u) whole += Math.LN2;
  u -= 1;
  if (u <= Math.LN2) return whole + u;
  let least = uniform(), i = 0;
  do least = Math.min(least, uniform()); while (u > EXPONENTIAL_STEPS[++i]);
  return whole + least * Math.LN2;
}

export function fillExponential(out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = exponential();
}
