/** The discrete Fourier transform: Stockham's mixed-radix passes, and Bluestein's (1970) chirp for large primes. */
import * as r from "../../api.ts";
import { arg, RError, type RValue } from "../../api.ts";

const builtin = r.builtinsOf("stats");
const LARGEST_DIRECT_PRIME = 100;

/** `exp(-2 pi i k / n)` for every `k`, exactly symmetric, so that real and even data give exact zeros. */
function rootsOfUnity(n: number): Float64Array {
  const roots = r.newDoubles(2 * n);
  for (let k = 0; 2 * k <= n; k++) {
    const mirror = n / 2 - k, turned = n / 4 - k;
    let cos: number, sin: number;
    if (4 * k > n && n % 2 === 0) cos = -roots[2 * mirror], sin = -roots[2 * mirror + 1];
    else if (8 * k > n && n % 4 === 0) cos = -roots[2 * turned + 1], sin = roots[2 * turned];
    else {
      cos = 3 * k === n ? -0.5 : 6 * k === n ? 0.5 : Math.cos(2 * Math.PI * k / n);
      sin = 8 * k === n ? cos : 12 * k === n ? 0.5 : Math.sin(2 * Math.PI * k / n);
    }
    if (k > 0) roots[2 * (n - k)] = cos, roots[2 * (n - k) + 1] = sin;
    roots[2 * k] = cos, roots[2 * k + 1] = 0 - sin;
  }
  return roots;
}

function factorsOf(n: number): number[] {
  const factors = [];
  for (; n % 4 === 0; n /= 4) factors.push(4);
  for (let p = 2; n > 1; p = p * p > n ? n : p + 1) for (; n % p === 0; n /= p) factors.push(p);
  return factors;
}

/** Each pass splits transforms of `radix * m` points, `stride` of which are interleaved. Offsets count doubles. */
function radixFour(x: Float64Array, y: Float64Array, roots: Float64Array, m: number, stride: number): void {
  const s = 2 * stride, gap = m * s;
  for (let p = 0; p < m; p++) {
    const w = p * s, c1 = roots[w], s1 = roots[w + 1], c2 = roots[2 * w], s2 = roots[2 * w + 1];
    const c3 = roots[3 * w], s3 = roots[3 * w + 1];
    for (let i = w, o = 4 * w; i < w + s; i += 2, o += 2) {
      const b = i + gap, c = b + gap, d = c + gap;
      const sumRe = x[i] + x[c], sumIm = x[i + 1] + x[c + 1], gapRe = x[i] - x[c], gapIm = x[i + 1] - x[c + 1];
      const oddRe = x[b] + x[d], oddIm = x[b + 1] + x[d + 1], turnRe = x[b + 1] - x[d + 1], turnIm = x[d] - x[b];
      y[o] = sumRe + oddRe, y[o + 1] = sumIm + oddIm;
      store(y, o + s, gapRe + turnRe, gapIm + turnIm, c1, s1);
      store(y, o + 2 * s, sumRe - oddRe, sumIm - oddIm, c2, s2);
      store(y, o + 3 * s, gapRe - turnRe, gapIm - turnIm, c3, s3);
    }
  }
}

function store(y: Float64Array, at: number, re: number, im: number, cos: number, sin: number): void {
  y[at] = re * cos - im * sin;
  y[at + 1] = re * sin + im * cos;
}

/** This and `radixFive` are `radixPrime` unrolled. */
function radixThree(x: Float64Array, y: Float64Array, roots: Float64Array, m: number, stride: number): void {
  const s = 2 * stride, gap = m * s, cos = roots[gap], sin = roots[gap + 1];
  for (let w = 0; w < gap; w += s) {
    const c1 = roots[w], s1 = roots[w + 1], c2 = roots[2 * w], s2 = roots[2 * w + 1];
    for (let i = w, o = 3 * w; i < w + s; i += 2, o += 2) {
      const a = i + gap, b = a + gap, sumRe = x[a] + x[b], sumIm = x[a + 1] + x[b + 1];
      const re = x[i] + cos * sumRe, im = x[i + 1] + cos * sumIm;
      const turnRe = 0 - sin * (x[a + 1] - x[b + 1]), turnIm = 0 + sin * (x[a] - x[b]);
      y[o] = x[i] + sumRe, y[o + 1] = x[i + 1] + sumIm;
      store(y, o + s, re + turnRe, im + turnIm, c1, s1);
      store(y, o + 2 * s, re - turnRe, im - turnIm, c2, s2);
    }
  }
}

function radixFive(x: Float64Array, y: Float64Array, roots: Float64Array, m: number, stride: number): void {
  const s = 2 * stride, gap = m * s;
  const cos1 = roots[gap], sin1 = roots[gap + 1], cos2 = roots[2 * gap], sin2 = roots[2 * gap + 1];
  for (let w = 0; w < gap; w += s) {
    for (let i = w, o = 5 * w; i < w + s; i += 2, o += 2) {
      const a = i + gap, b = a + gap, c = b + gap, d = c + gap, re = x[i], im = x[i + 1];
      const outerRe = x[a] + x[d], outerIm = x[a + 1] + x[d + 1], innerRe = x[b] + x[c], innerIm = x[b + 1] + x[c + 1];
      const wideRe = x[a] - x[d], wideIm = x[a + 1] - x[d + 1], nearRe = x[b] - x[c], nearIm = x[b + 1] - x[c + 1];
      const re1 = re + cos1 * outerRe + cos2 * innerRe, im1 = im + cos1 * outerIm + cos2 * innerIm;
      const re2 = re + cos2 * outerRe + cos1 * innerRe, im2 = im + cos2 * outerIm + cos1 * innerIm;
      const turnRe1 = 0 - sin1 * wideIm - sin2 * nearIm, turnIm1 = 0 + sin1 * wideRe + sin2 * nearRe;
      const turnRe2 = 0 - sin2 * wideIm + sin1 * nearIm, turnIm2 = 0 + sin2 * wideRe - sin1 * nearRe;
      y[o] = re + outerRe + innerRe, y[o + 1] = im + outerIm + innerIm;
      store(y, o + s, re1 + turnRe1, im1 + turnIm1, roots[w], roots[w + 1]);
      store(y, o + 2 * s, re2 + turnRe2, im2 + turnIm2, roots[2 * w], roots[2 * w + 1]);
      store(y, o + 3 * s, re2 - turnRe2, im2 - turnIm2, roots[3 * w], roots[3 * w + 1]);
      store(y, o + 4 * s, re1 - turnRe1, im1 - turnIm1, roots[4 * w], roots[4 * w + 1]);
    }
  }
}

function radixPrime(x: Float64Array, y: Float64Array, roots: Float64Array, m: number, stride: number, radix: number) {
  const s = 2 * stride, gap = m * s;
  for (let w = 0; w < gap; w += s) {
    for (let i = w, o = radix * w; i < w + s; i += 2, o += 2) {
      if (radix === 2) {
        y[o] = x[i] + x[i + gap], y[o + 1] = x[i + 1] + x[i + gap + 1];
        store(y, o + s, x[i] - x[i + gap], x[i + 1] - x[i + gap + 1], roots[w], roots[w + 1]);
        continue;
      }
      // Outputs k and radix - k share their sums.
      for (let k = 0; 2 * k < radix; k++) {
        let re = x[i], im = x[i + 1], turnRe = 0, turnIm = 0;
        for (let j = 1, power = k; 2 * j < radix; j++, power += power + k < radix ? k : k - radix) {
          const a = i + j * gap, b = i + (radix - j) * gap, cos = roots[power * gap], sin = roots[power * gap + 1];
          re += cos * (x[a] + x[b]), im += cos * (x[a + 1] + x[b + 1]);
          turnRe -= sin * (x[a + 1] - x[b + 1]), turnIm += sin * (x[a] - x[b]);
        }
        const other = radix - k;
        store(y, o + k * s, re + turnRe, im + turnIm, roots[k * w], roots[k * w + 1]);
        if (k > 0) store(y, o + other * s, re - turnRe, im - turnIm, roots[other * w], roots[other * w + 1]);
      }
    }
  }
}

type Transform = (data: Float64Array) => void;

function conjugate(data: Float64Array): void {
  for (let i = 1; i < data.length; i += 2) data[i] = 0 - data[i];
}

function chirpTransform(n: number): Transform {
  const size = 2 ** Math.ceil(Math.log2(2 * n - 1)), inner = transformOf(size), roots = rootsOfUnity(2 * n);
  const chirp = r.newDoubles(2 * n), kernel = r.newDoubles(2 * size), work = r.newDoubles(2 * size);
  for (let k = 0, square = 0; k < n; square = (square + 2 * k++ + 1) % (2 * n)) {
    const mirror = 2 * ((size - k) % size);
    kernel[2 * k] = kernel[mirror] = chirp[2 * k] = roots[2 * square];
    kernel[2 * k + 1] = kernel[mirror + 1] = -(chirp[2 * k + 1] = roots[2 * square + 1]);
  }
  inner(kernel);
  return (data) => {
    work.fill(0);
    for (let i = 0; i < 2 * n; i += 2) store(work, i, data[i], data[i + 1], chirp[i], chirp[i + 1]);
    inner(work);
    for (let i = 0; i < 2 * size; i += 2) store(work, i, work[i], -work[i + 1], kernel[i], -kernel[i + 1]);
    inner(work);
    for (let i = 0; i < 2 * n; i += 2) store(data, i, work[i] / size, -work[i + 1] / size, chirp[i], chirp[i + 1]);
  };
}

function transformOf(n: number): Transform {
  const factors = factorsOf(n);
  if (factors.at(-1)! > LARGEST_DIRECT_PRIME) return chirpTransform(n);
  const roots = rootsOfUnity(n), work = r.newDoubles(2 * n);
  return (data) => {
    let from = data, to = work, stride = 1;
    for (const radix of factors) {
      const pass = radix === 4 ? radixFour : radix === 3 ? radixThree : radix === 5 ? radixFive : radixPrime;
      pass(from, to, roots, n / stride / radix, stride, radix);
      [from, to, stride] = [to, from, stride * radix];
    }
    if (from !== data) data.set(from);
  };
}

let latest: { n: number; transform: Transform } | undefined;

function transformAxis(data: Float64Array, n: number, step: number): void {
  if (n <= 1) return;
  const transform = latest?.n === n ? latest.transform : transformOf(n), line = r.newDoubles(step === 1 ? 0 : 2 * n);
  if (n <= 2 ** 20) latest = { n, transform };
  for (let block = 0; block < data.length; block += 2 * n * step) {
    if (step === 1) transform(data.subarray(block, block + 2 * n));
    for (let first = block; step > 1 && first < block + 2 * step; first += 2) {
      for (let k = 0, at = first; k < 2 * n; k += 2, at += 2 * step) line[k] = data[at], line[k + 1] = data[at + 1];
      transform(line);
      for (let k = 0, at = first; k < 2 * n; k += 2, at += 2 * step) data[at] = line[k], data[at + 1] = line[k + 1];
    }
  }
}

function fourier(z: RValue, extents: Iterable<number>, inverse: boolean): RValue {
  if (!r.isNumeric(z) && z.type !== "complex") throw new RError("non-numeric argument");
  const result = z.type === "complex" ? r.clone(z) : r.asComplex(z), data = result.data;
  result.attrs = z.attrs;
  if (inverse) conjugate(data);
  let step = 1;
  for (const n of extents) transformAxis(data, n, step), step *= n;
  if (inverse) conjugate(data);
  return result;
}

builtin(
  "fft",
  "z, inverse = FALSE",
  [arg.value, arg.flag],
  (z, inverse) => fourier(z, r.dimOf(z) ?? [r.lengthOf(z)], inverse),
);

builtin("mvfft", "z, inverse = FALSE", [arg.value, arg.flag], (z, inverse) => {
  const dim = r.dimOf(z);
  if (dim === null || dim.length > 2) throw new RError("vector-valued (multivariate) series required");
  return fourier(z, [dim[0]], inverse);
});

builtin("nextn", "n, factors = c(2, 3, 5)", [arg.doubles, arg.integers], (n, { data: factors }) => {
  if (factors.length === 0) throw new RError("no factors");
  if (factors.some((factor) => factor <= 1)) throw new RError("invalid factors");
  const least = (target: number, product: number, k: number): number => {
    if (product >= target || k === factors.length) return product >= target ? product : Infinity;
    return Math.min(least(target, product * factors[k], k), least(target, product, k + 1));
  };
  const result = r.doubleVector(
    n.data.map((target) => target === target ? least(Math.trunc(target), 1, 0) : r.naReal()),
  );
  return result.data.some((value) => value > r.MAX_INTEGER) ? result : r.asInteger(result);
});
