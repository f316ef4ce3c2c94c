/** The three-stage algorithm of Jenkins and Traub (1970, 1972). Coefficients run from the highest power down. */
import { add, type Complex, cx, divide, modulus, multiply, scale, subtract } from "../arithmetic/complex.ts";

const EPSILON = 2 ** -52, PRODUCT_ERROR = 2 * Math.SQRT2 * EPSILON, ZERO = cx(0, 0);

/** Horner's partial sums: the quotient by `z - at`, then the value. */
function horner(p: Complex[], at: Complex): Complex[] {
  let sum = ZERO;
  return p.map((coefficient) => sum = add(multiply(sum, at), coefficient));
}

/** Cauchy's lower bound on the moduli of the roots. */
function innerRadius(p: Complex[]): number {
  const n = p.length - 1, sizes = p.map((c, i) => i === n ? -modulus(c) : modulus(c));
  let x = Math.exp((Math.log(-sizes[n]) - Math.log(sizes[0])) / n);
  if (sizes[n - 1] !== 0) x = Math.min(x, -sizes[n] / sizes[n - 1]);
  while (sizes.reduce((sum, size) => sum * (x * 0.1) + size) > 0) x *= 0.1;
  for (let step = x; Math.abs(step / x) > 0.005; x -= step) {
    let value = 0, slope = 0;
    for (const size of sizes) slope = slope * x + value, value = value * x + size;
    step = value / slope;
  }
  return x;
}

/** The search for one root of `p`: the shift, and the auxiliary polynomial `h`. */
class Search {
  shift = ZERO;
  partial: Complex[] = [];
  private hPartial: Complex[] = [];
  private correction = ZERO;
  private vanishes = false;
  private relativeStep = 0;

  constructor(private readonly p: Complex[], private h: Complex[]) {}

  private moveTo(shift: Complex): void {
    this.partial = horner(this.p, this.shift = shift);
  }

  private correct(): void {
    this.hPartial = horner(this.h, this.shift);
    const value = this.hPartial.at(-1)!;
    this.vanishes = modulus(value) <= EPSILON * 10 * modulus(this.h.at(-1)!);
    this.correction = this.vanishes ? ZERO : divide(scale(this.partial.at(-1)!, -1), value);
  }

  private advance(): void {
    const { hPartial, partial, correction, vanishes } = this;
    this.h = this.h.map((_, j) => {
      if (vanishes) return hPartial[j - 1] ?? ZERO;
      return j === 0 ? partial[0] : add(multiply(correction, hPartial[j - 1]), partial[j]);
    });
    this.correct();
  }

  private hasConverged(): boolean {
    const size = modulus(this.shift), residual = modulus(this.partial.at(-1)!), both = EPSILON + PRODUCT_ERROR;
    const sum = this.partial.reduce((e, q) => e * size + modulus(q), modulus(this.partial[0]) * PRODUCT_ERROR / both);
    return residual <= 20 * (sum * both - residual * PRODUCT_ERROR);
  }

  private variableShift(start: Complex): boolean {
    this.shift = start;
    for (let turn = 0, before = 0, nudged = false; turn < 10; turn++) {
      this.moveTo(this.shift);
      if (this.hasConverged()) return true;
      const residual = modulus(this.partial.at(-1)!);
      if (turn > 0 && !nudged && residual >= before && this.relativeStep < 0.05) {
        // A cluster of roots stalls the iteration: a few fixed shifts beside it make one of them dominate.
        const nudge = Math.sqrt(Math.max(EPSILON, this.relativeStep));
        this.moveTo(multiply(this.shift, cx(1 + nudge, nudge)));
        this.correct();
        for (let i = 0; i < 5; i++) this.advance();
        [nudged, before] = [true, Infinity];
      } else if (turn > 0 && residual * 0.1 > before) return false;
      else before = residual;
      this.correct();
      this.advance();
      if (this.vanishes) continue;
      this.relativeStep = modulus(this.correction) / modulus(this.shift);
      this.shift = add(this.shift, this.correction);
    }
    return false;
  }

  /** Tells whether `shift` has become a root. */
  fixedShift(shift: Complex, turns: number): boolean {
    this.moveTo(shift);
    this.correct();
    for (let turn = 1, testing = true, passed = false; turn <= turns; turn++) {
      const before = this.correction;
      this.advance();
      if (this.vanishes || !testing || turn === turns) continue;
      const estimate = add(shift, this.correction), h = this.h;
      if (modulus(subtract(this.correction, before)) >= modulus(estimate) * 0.5) passed = false;
      else if (!passed) passed = true;
      else {
        if (this.variableShift(estimate)) return true;
        [testing, this.h] = [false, h];
        this.moveTo(shift);
        this.correct();
      }
    }
    return this.variableShift(add(shift, this.correction));
  }
}

/** The derivative after five steps without a shift, which bring out the small roots. */
function unshifted(p: Complex[]): Complex[] {
  const n = p.length - 1;
  let h = p.slice(0, n).map((c, i) => cx((n - i) * c.re / n, (n - i) * c.im / n));
  for (let turn = 0; turn < 5; turn++) {
    if (modulus(h[n - 1]) <= EPSILON * 10 * modulus(p[n - 1])) h = [ZERO, ...h.slice(0, -1)];
    else {
      const factor = divide(scale(p[n], -1), h[n - 1]);
      h = [p[0], ...h.slice(0, -1).map((c, j) => add(multiply(factor, c), p[j + 1]))];
    }
  }
  return h;
}

/** `null` if the search fails. The leading coefficient is not zero. */
export function polynomialRoots(coefficients: Complex[]): Complex[] | null {
  const largest = Math.max(...coefficients.map(modulus)), roots: Complex[] = [];
  let p = coefficients.map((c) => scale(c, 2 ** -Math.max(-1000, Math.round(Math.log2(largest)))));
  for (; modulus(p.at(-1)!) === 0; p.pop()) roots.push(ZERO);
  const turn = cx(Math.cos(94 * Math.PI / 180), Math.sin(94 * Math.PI / 180));
  for (let direction = cx(Math.SQRT1_2, -Math.SQRT1_2); p.length > 2;) {
    const radius = innerRadius(p), h = unshifted(p);
    for (let attempt = 0;; attempt++) {
      if (attempt === 18) return null;
      const search = new Search(p, h);
      if (!search.fixedShift(scale(direction = multiply(turn, direction), radius), 10 * (attempt % 9 + 1))) continue;
      roots.push(search.shift);
      p = search.partial.slice(0, -1);
      break;
    }
  }
  return p.length < 2 ? roots : [...roots, divide(scale(p[1], -1), p[0])];
}
