/** Sums and means of rows and columns, and sums by group. */
import * as r from "../../api.ts";
import { arg, builtin, NA_INTEGER, RError, type RValue } from "../../api.ts";
import { roundTail, sumError } from "../arithmetic/extended.ts";
import { missingResult, sumDoubles, sumIntegers, sumScaled, total } from "./sums.ts";

function columnTotals(x: r.NumericVector, rows: number, out: Float64Array, skipNa: boolean, mean: boolean): void {
  for (let j = 0; j < out.length; j++) {
    const start = j * rows, end = start + rows;
    const count = x.type === "double"
      ? sumDoubles(x.data, start, end, 1, skipNa)
      : sumIntegers(x.data, start, end, 1, skipNa);
    if (total.head !== total.head) out[j] = skipNa ? NaN : missingResult(x.data, start, end, 1);
    else if (mean && x.type === "double" && !Number.isFinite(total.head)) {
      out[j] = sumScaled(x.data, start, end, 1, skipNa, count);
    } else out[j] = mean ? total.add(0).divide(count).value : total.value;
  }
}

/** Walks the matrix in storage order, with one accumulator per row. */
function rowTotals(data: Float64Array, columns: number, out: Float64Array, skipNa: boolean, mean: boolean): void {
  const rows = out.length, tails = r.newDoubles(rows), skipped = r.newIntegers(rows);
  for (let j = 0, at = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) {
      const value = data[at++];
      if (skipNa && value !== value) {
        skipped[i]++;
        continue;
      }
      const head = out[i], sum = out[i] = head + value;
      tails[i] = roundTail(sum, tails[i] + sumError(head, value, sum));
    }
  }
  for (let i = 0; i < rows; i++) {
    if (out[i] !== out[i]) out[i] = skipNa ? NaN : missingResult(data, i, rows * columns, rows);
    else if (!Number.isFinite(out[i])) {
      out[i] = sumScaled(data, i, rows * columns, rows, skipNa, mean ? columns - skipped[i] : 1);
    } else out[i] = mean ? total.set(out[i]).add(tails[i]).divide(columns - skipped[i]).value : out[i] + tails[i];
  }
}

function totals(x: RValue, rows: number, columns: number, skipNa: boolean, byRow: boolean, mean: boolean) {
  if (!r.isNumeric(x)) throw new RError("'x' must be numeric or complex");
  if (rows < 0 || columns < 0) throw r.invalidArgument(rows < 0 ? "n" : "p");
  if (rows * columns > x.length) throw new RError("'x' is too short");
  const result = r.allocDouble(byRow ? rows : columns);
  if (byRow) rowTotals(r.asDouble(x).data, columns, result.data, skipNa, mean);
  else columnTotals(x, rows, result.data, skipNa, mean);
  return result;
}

function marginTotals(table: RValue, skipNa: boolean, dims: number, byRow: boolean, mean: boolean): RValue {
  const x = r.hasClass(table, "data.frame") ? r.callNamed("as.matrix", [table]) : table, dim = r.dimOf(x);
  if (dim === null || dim.length < 2) throw new RError("'x' must be an array of at least two dimensions");
  if (dims < 1 || dims >= dim.length) throw new RError("invalid 'dims'");
  let rows = 1, columns = 1;
  for (let i = 0; i < dim.length; i++) i < dims ? rows *= dim[i] : columns *= dim[i];
  let result: RValue;
  if (x.type === "complex") {
    const { data } = x;
    const [re, im] = [0, 1].map((part) => {
      // An element is removed as a whole when either of its parts is missing.
      const values = r.allocDouble(x.length);
      for (let i = 0; i < x.length; i++) {
        values.data[i] = skipNa && Number.isNaN(data[2 * i + 1 - part]) ? NaN : data[2 * i + part];
      }
      return totals(values, rows, columns, skipNa, byRow, mean).data;
    });
    result = r.allocComplex(re.length);
    for (let i = 0; i < re.length; i++) result.data[2 * i] = re[i], result.data[2 * i + 1] = im[i];
  } else result = totals(x, rows, columns, skipNa, byRow, mean);
  const from = byRow ? 0 : dims, to = byRow ? dims : dim.length, labels = r.dimnamesOf(x);
  if (to - from === 1) return labels === null ? result : r.setAttr(result, "names", labels.data[from]);
  r.withDim(result, dim.subarray(from, to));
  const kept = labels?.data.slice(from, to);
  if (!kept?.some((label) => label !== r.NULL)) return result;
  return r.setAttr(result, "dimnames", r.list(kept, r.namesOf(labels!)?.slice(from, to)));
}

for (const name of ["rowSums", "colSums", "rowMeans", "colMeans"]) {
  const byRow = name.startsWith("row"), mean = name.endsWith("Means");
  builtin(
    name,
    "x, na.rm = FALSE, dims = 1L",
    [arg.value, arg.flag, arg.custom((dims) => r.lengthOf(dims) === 1 ? r.firstInteger(dims) : 0)],
    (x, skipNa, dims) => marginTotals(x, skipNa, dims, byRow, mean),
  );
  builtin(
    `.${name}`,
    "x, m, n, na.rm = FALSE",
    [arg.value, arg.int, arg.int, arg.flag],
    (x, rows, columns, skipNa) => totals(x, rows, columns, skipNa, byRow, mean),
  );
}

// The columns of `x` summed within the groups that `codes` numbers from 1. Integer overflow gives NA.
builtin(
  ".groupSums",
  "x, codes, groups, na.rm",
  [arg.value, arg.integers, arg.int, arg.flag],
  (x, { data: codes }, groups, skipNa) => {
    const data = r.asDouble(x).data, columns = r.dimOf(x)?.[1] ?? 1;
    const sums = r.allocDouble(groups * columns), out = sums.data;
    for (let j = 0, at = 0; j < columns; j++) {
      for (let i = 0; i < codes.length; i++) {
        const value = data[at++];
        if (!skipNa || value === value) out[j * groups + codes[i] - 1] += value;
      }
    }
    if (x.type === "double") return sums;
    return r.integerVector(Int32Array.from(out, (sum) => Math.abs(sum) <= r.MAX_INTEGER ? sum : NA_INTEGER));
  },
);
