/** The kernel of `model.matrix`: each term's columns are the row-wise products of its variables' columns. */
import * as r from "../../api.ts";
import { NA_INTEGER, RError, type RValue } from "../../api.ts";

/** The columns that one variable brings to a term. */
interface Coding {
  readonly labels: readonly string[];
  /** Multiplies `target` by column `k`. */
  scale(target: Float64Array, k: number): void;
}

function columnSuffixes(matrix: RValue, count: number): string[] {
  const names = r.dimnamesOf(matrix)?.data[1];
  return Array.from(
    { length: count },
    (_, k) => names?.type === "character" ? r.stringAt(names, k) ?? "NA" : `${k + 1}`,
  );
}

function numericCoding(name: string, x: RValue, rows: number): Coding {
  if (x.type === "complex") throw new RError("complex variables are not currently allowed in model matrices");
  if (!r.isNumeric(x)) throw new RError(`variables of type '${x.type}' are invalid in model matrices`);
  const values = r.asDouble(x).data, count = r.dimOf(x)?.[1] ?? 1;
  if (values.length < rows * count) throw new RError(`variable lengths differ (found for '${name}')`);
  return {
    labels: count === 1 ? [name] : columnSuffixes(x, count).map((suffix) => name + suffix),
    scale(target, k) {
      for (let i = 0; i < rows; i++) target[i] *= values[i + k * rows];
    },
  };
}

/** With no `contrasts`, a column per level. */
function factorCoding(name: string, x: RValue, contrasts: RValue): Coding {
  const isLogical = x.type === "logical", codes = r.asInteger(x).data, first = isLogical ? 0 : 1;
  const levels = isLogical ? ["FALSE", "TRUE"] : r.asCharacter(r.getAttr(x, "levels")).data;
  const table = contrasts === r.NULL ? null : r.asDouble(contrasts).data;
  const suffixes = table === null ? levels : columnSuffixes(contrasts, r.dimOf(contrasts)?.[1] ?? 1);
  return {
    labels: suffixes.map((suffix) => name + (suffix ?? "NA")),
    scale(target, k) {
      for (let i = 0; i < target.length; i++) {
        const level = codes[i] - first;
        if (codes[i] === NA_INTEGER) target[i] = r.naReal();
        else target[i] *= table === null ? +(level === k) : table[level + k * levels.length];
      }
    },
  };
}

function columnCount(term: readonly Coding[]): number {
  return term.length === 0 ? 0 : term.reduce((count, coding) => count * coding.labels.length, 1);
}

/** `pattern` is the `factors` of a terms object; `contrasts` has a matrix for each variable that is a factor. */
export function designMatrix(
  variables: readonly RValue[],
  contrasts: readonly RValue[],
  pattern: RValue,
  intercept: boolean,
  rowNames: RValue,
): RValue {
  const rows = r.lengthOf(rowNames), codes = r.asInteger(pattern).data;
  const names = r.asCharacter(r.dimnamesOf(pattern)?.data[0] ?? r.NULL).data.map(String);
  const terms = Array.from({ length: r.dimOf(pattern)?.[1] ?? 0 }, (_, j) =>
    names.flatMap((name, i) => {
      const code = codes[i + j * names.length];
      if (code === 0) return [];
      if (contrasts[i] === r.NULL) return [numericCoding(name, variables[i], rows)];
      return [factorCoding(name, variables[i], code === 1 ? contrasts[i] : r.NULL)];
    }));
  const total = terms.reduce((count, term) => count + columnCount(term), +intercept);
  if (total * rows > r.MAX_INTEGER) throw new RError(`matrix would require ${total * rows} elements`);
  const result = r.allocDouble(rows * total), data = result.data.fill(1);
  const labels = intercept ? ["(Intercept)"] : [], assign = intercept ? [0] : [];
  terms.forEach((term, j) => {
    const count = columnCount(term);
    if (count === 0) r.warn(`problem with term ${j + 1} in model.matrix: no columns are assigned`);
    for (let column = 0; column < count; column++) {
      const target = data.subarray(labels.length * rows, (labels.length + 1) * rows);
      let rest = column;
      const parts = term.map((coding) => {
        const k = rest % coding.labels.length;
        rest = Math.floor(rest / coding.labels.length);
        coding.scale(target, k);
        return coding.labels[k];
      });
      labels.push(parts.join(":"));
      assign.push(j + 1);
    }
  });
  r.withDim(result, [rows, total]);
  r.setAttr(result, "dimnames", r.list([rows > 0 ? rowNames : r.NULL, total ? r.characterVector(labels) : r.NULL]));
  return r.setAttr(result, "assign", r.integerVector(assign));
}
