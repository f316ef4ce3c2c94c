/** The Kalman filter for one series. Transition matrices are mostly zeros, so only their other elements are visited. */
import * as r from "../../api.ts";
import { arg, RError } from "../../api.ts";
import { Matrix } from "../linalg/matrix.ts";
import { DOUBLES, fields, routine } from "../statistics/routine.ts";

type Numbers = Float64Array;

class SparseMatrix {
  private readonly rows: Int32Array;
  private readonly columns: Int32Array;
  private readonly values: Numbers;

  constructor(dense: Numbers, private readonly size: number) {
    let count = 0;
    for (let at = 0; at < dense.length; at++) count += +(dense[at] !== 0);
    [this.rows, this.columns, this.values] = [r.newIntegers(count), r.newIntegers(count), r.newDoubles(count)];
    for (let at = 0, k = 0; k < count; at++) {
      if (dense[at] !== 0) this.rows[k] = at % size, this.columns[k] = at / size, this.values[k++] = dense[at];
    }
  }

  /** Adds to `out` this matrix times the `count` columns of `x`; with `flipped`, `x` times its transpose. */
  addProduct(out: Numbers, x: Numbers, count: number, flipped = false): Numbers {
    const { rows, columns, values, size } = this, line = flipped ? size : 1, step = flipped ? 1 : size;
    for (let k = 0; k < values.length; k++) {
      const value = values[k], to = rows[k] * line, from = columns[k] * line;
      for (let j = 0; j < count * step; j += step) out[to + j] += value * x[from + j];
    }
    return out;
  }
}

/** On a few numbers, `fill` costs ten times as much. */
function cleared(values: Numbers): Numbers {
  for (let i = 0; i < values.length; i++) values[i] = 0;
  return values;
}

/** Returns how much `P` changed. */
function updateCovariance(P: Numbers, Pn: Numbers, M: Numbers, gain: number): number {
  let change = 0;
  for (let j = 0, at = 0; j < M.length; j++) {
    for (let i = 0; i < M.length; i++, at++) change += Math.abs(P[at] - (P[at] = Pn[at] - M[i] * M[j] / gain));
  }
  return change;
}

/** Observations whose prediction variance reaches `diffuse` do not count towards the likelihood. */
function filter(y: Numbers, model: r.List, given: number, diffuse: number, detailed: boolean): r.RValue {
  const [Z, a, P, T, V, [h], Pn] = ["Z", "a", "P", "T", "V", "h", "Pn"].map((name) => {
    const part = r.fieldOf(model, name);
    if (!r.isNumeric(part)) throw new RError("invalid argument type");
    return r.asDouble(part).data.slice();
  });
  const p = a.length, n = y.length, transition = new SparseMatrix(T, p), sums = r.newDoubles(3);
  if (Z.length !== p || [P, T, V, Pn].some((square) => square.length !== p * p)) {
    throw new RError("non-conformable arguments");
  }
  const work = r.newDoubles(p * p), next = r.newDoubles(p), M = r.newDoubles(p), kept = detailed ? n : 0;
  const resid = r.newDoubles(kept), gains = r.newDoubles(kept), states = Matrix.zeros(kept, p);
  // Once the covariance has stopped changing, only a missing value can change it again.
  for (let t = 0, steady = false, lastGain = NaN, logGain = NaN; t < n; t++) {
    transition.addProduct(cleared(next), a, 1);
    if (t > given && !steady) {
      Pn.set(V);
      transition.addProduct(Pn, transition.addProduct(cleared(work), P, p), p, true);
    }
    let error = y[t], gain = h;
    cleared(M);
    for (let j = 0; j < p; j++) if (Z[j] !== 0) { for (let i = 0; i < p; i++) M[i] += Pn[i + j * p] * Z[j]; }
    for (let j = 0; j < p; j++) error -= Z[j] * next[j], gain += Z[j] * M[j];
    if (y[t] !== y[t]) a.set(next), P.set(Pn), steady = false;
    else {
      if (gain !== lastGain) logGain = Math.log(lastGain = gain);
      if (!(gain >= diffuse)) sums[0] += error * error / gain, sums[1] += logGain, sums[2]++;
      for (let j = 0; j < p; j++) a[j] = next[j] + M[j] * error / gain;
      steady ||= updateCovariance(P, Pn, M, gain) <= 1e-15 * gain && t > given;
    }
    if (!detailed) continue;
    resid[t] = y[t] === y[t] ? error / Math.sqrt(gain) : r.naReal();
    gains[t] = gain;
    for (let j = 0; j < p; j++) states.re[t + j * n] = a[j];
  }
  if (!detailed) return fields({ sums });
  const updated: Record<string, Numbers | undefined> = { a, P, Pn }, names = r.getNameStrings(model)!;
  const parts = model.data.map((part, i) => {
    const values = updated[names[i] ?? ""];
    return values ? Object.assign(r.doubleVector(values), { attrs: part.attrs }) : part;
  });
  return fields({ sums, resid, gains, states: states.toValue(), mod: r.list(parts, names) });
}

routine("kalmanFilter", "y, mod, nit, diffuse, detailed", [
  DOUBLES,
  arg.custom(r.asList),
  arg.int,
  arg.number,
  arg.flag,
], filter);
