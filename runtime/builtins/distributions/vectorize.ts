/** Lifts the scalar distribution functions to vectors, with R's rules for recycling, attributes and missing values. */
import * as r from "../../api.ts";
import { type NumericVector, type RValue } from "../../api.ts";
import { openGenerator } from "../random/uniform.ts";

/** Takes its numbers, then any flags. */
export type Scalar = (...args: never[]) => number;
type Spread = (...args: (number | boolean)[]) => number;

function applyAt(fn: Spread, columns: Float64Array[], i: number, first: boolean, second: boolean): number {
  const x = columns[0], a = x[i < x.length ? i : i % x.length];
  if (columns.length === 1) return fn(a, first, second);
  const y = columns[1], b = y[y.length === 1 ? 0 : i % y.length];
  if (columns.length === 2) return fn(a, b, first, second);
  const z = columns[2], c = z[z.length === 1 ? 0 : i % z.length];
  return columns.length === 3
    ? fn(a, b, c, first, second)
    : fn(a, b, c, columns[3][i % columns[3].length], first, second);
}

type Loop = (out: Float64Array, columns: Float64Array[], first: boolean, second: boolean) => void;
const FEWEST_FOR_OWN_LOOP = 5000;
let loops: Map<Spread, Loop> | undefined;

/** A loop for one function, which V8 can inline so that no number is boxed. */
function loopFor(fn: Spread, arity: number): Loop {
  const each = (text: (k: number) => string) => Array.from({ length: arity }, (_, k) => text(k)).join("");
  // V8 shares feedback between functions with the same source, hence the number.
  const source = `return function distributionLoop${loops!.size}(out, columns, first, second) {
    ${each((k) => `const x${k} = columns[${k}]; let at${k} = 0;`)}
    for (let i = 0; i < out.length; i++) {
      out[i] = fn(${each((k) => `x${k}[at${k}], `)}first, second);
      ${each((k) => `if (++at${k} === x${k}.length) at${k} = 0;`)}
    }
  }`;
  return new Function("fn", source)(fn);
}

function applyToAll(fn: Spread, out: Float64Array, columns: Float64Array[], first: boolean, second: boolean): void {
  if (out.length < FEWEST_FOR_OWN_LOOP) {
    for (let i = 0; i < out.length; i++) out[i] = applyAt(fn, columns, i, first, second);
    return;
  }
  if (!(loops ??= new Map()).has(fn)) loops.set(fn, loopFor(fn, columns.length));
  loops.get(fn)!(out, columns, first, second);
}

function hasNaN(data: Float64Array): boolean {
  for (let i = 0; i < data.length; i++) if (data[i] !== data[i]) return true;
  return false;
}

/** The value of `fn` if every argument is a plain number, as in a loop; otherwise `undefined`. */
function applyToScalars(fn: Spread, args: NumericVector[], first: boolean, second: boolean): number | undefined {
  for (let i = 0; i < args.length; i++) {
    const x = args[i];
    if (x.store !== null || x.length !== 1 || x.attrs !== null || x.first === r.NA_INTEGER) return undefined;
  }
  const a = args[0].first;
  if (args.length <= 2) return args.length === 1 ? fn(a, first, second) : fn(a, args[1].first, first, second);
  if (args.length === 3) return fn(a, args[1].first, args[2].first, first, second);
  return fn(a, args[1].first, args[2].first, args[3].first, first, second);
}

/** A density, probability or quantile function, for every element. */
export function evaluate(fn: Scalar, args: NumericVector[], first: boolean, second: boolean): RValue {
  const single = applyToScalars(fn as Spread, args, first, second);
  if (Number.isNaN(single)) r.warn("NaNs produced");
  if (single !== undefined) return r.double(single);
  const n = args.some((x) => x.length === 0) ? 0 : args.reduce((longest, x) => Math.max(longest, x.length), 0);
  const columns = args.map((x) => r.asDouble(x).data), incomplete = columns.filter(hasNaN);
  const result = r.allocDouble(n), out = result.data;
  result.attrs = (n === 0 ? args.slice(0, 1) : args).find((x) => x.length === n)?.attrs ?? null;
  let invalid = false;
  if (incomplete.length === 0) {
    applyToAll(fn as Spread, out, columns, first, second);
    invalid = hasNaN(out);
  }
  for (let i = 0; incomplete.length > 0 && i < n; i++) {
    if (incomplete.some((data) => Number.isNaN(data[i % data.length]))) {
      out[i] = incomplete.some((data) => r.isNaReal(data[i % data.length])) ? r.naReal() : NaN;
    } else if (Number.isNaN(out[i] = applyAt(fn as Spread, columns, i, first, second))) invalid = true;
  }
  if (invalid) r.warn("NaNs produced");
  return result;
}

/** `n` variates. Counts are integers unless one is too large. */
export function draw(fn: Scalar, n: number, args: NumericVector[], counts: boolean): RValue {
  const single = n === 1 ? (openGenerator(), applyToScalars(fn as Spread, args, false, false)) : undefined;
  if (Number.isNaN(single)) return r.warn("NAs produced"), counts ? r.integer(r.NA_INTEGER) : r.double(NaN);
  if (single !== undefined) return counts ? r.count(single) : r.double(single);
  const columns = args.map((x) => r.asDouble(x).data), result = r.allocDouble(n), out = result.data;
  let invalid = n > 0 && args.some((x) => x.length === 0), largest = 0;
  if (invalid) out.fill(r.naReal());
  else if (n > 0) {
    openGenerator();
    applyToAll(fn as Spread, out, columns, false, false);
    for (let i = 0; i < n; i++) {
      const value = out[i];
      if (value > largest) largest = value;
      else if (value !== value) invalid = true;
    }
  }
  if (invalid) r.warn("NAs produced");
  return counts && largest <= r.MAX_INTEGER ? r.asInteger(result) : result;
}
