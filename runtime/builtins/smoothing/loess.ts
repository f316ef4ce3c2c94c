/** Local regression, after Cleveland and Grosse (1991). A fit is linear in the response: an operator of weights. */
import * as r from "../../api.ts";
import { arg, RError } from "../../api.ts";
import { addScaled, dot, Matrix } from "../linalg/matrix.ts";
import { applyLimitedPivotQ, limitedPivotQr } from "../linalg/qr.ts";
import { singularValues } from "../linalg/svd.ts";
import { select } from "../sorting/sort.ts";
import { DOUBLES, fields, routine } from "../statistics/routine.ts";
import { type Cell, interpolate, KdTree } from "./kd_tree.ts";
import { cube, robustnessWeights } from "./local_lines.ts";

type Numbers = Float64Array;

class Smoother {
  readonly columns: Numbers[];
  /** The predictors that count towards distances. */
  readonly local: number[];
  private readonly terms: number[][] = [[]];
  private readonly span: number;
  readonly cellSize: number;

  constructor(x: r.RValue, readonly weights: Numbers, settings: r.List) {
    const [[span], [degree], [cell], parametric, dropSquare] = ["span", "degree", "cell", "parametric", "drop.square"]
      .map((name) => r.asDouble(r.fieldOf(settings, name)).data);
    this.columns = columnsOf(x);
    const all = [...this.columns.keys()];
    this.local = all.filter((k) => !parametric[k]);
    if (degree > 0) this.terms.push(...all.map((k) => [k]));
    for (const k of degree > 1 ? all : []) {
      this.terms.push(...all.slice(dropSquare[k] ? k + 1 : k).map((other) => [k, other]));
    }
    this.span = span;
    this.cellSize = Math.floor(weights.length * span * cell);
  }

  /** The weights that give the fit at `point` and, after it, its slope along each predictor. */
  operator(point: number[]): Numbers[] {
    const { columns, terms, span } = this, n = this.weights.length, squares = r.newDoubles(n);
    for (const k of this.local) {
      for (let i = 0; i < n; i++) squares[i] += (columns[k][i] - point[k]) * (columns[k][i] - point[k]);
    }
    const count = Math.min(n, Math.floor(n * span + 1e-5)), ranked = squares.slice();
    if (count <= 0) throw new RError("span is too small");
    select(ranked, 0, n - 1, count - 1);
    const reach = ranked[count - 1] * Math.max(1, span), near: number[] = [];
    for (let i = 0; i < n; i++) if (squares[i] < reach) near.push(i);
    const result = [0, ...point].map(() => r.newDoubles(n)), m = Math.max(near.length, terms.length), p = terms.length;
    if (near.length === 0) return r.warn("zero-width neighborhood. make span bigger"), result;
    const roots = near.map((i) => Math.sqrt(this.weights[i] * cube(1 - cube(Math.sqrt(squares[i] / reach))))),
      design = Matrix.zeros(m, p);
    const scales = terms.map((term, j) => {
      near.forEach((i, row) =>
        design.re[row + j * m] = term.reduce((product, k) => product * (columns[k][i] - point[k]), roots[row])
      );
      const length = design.length(j * m, m) || 1;
      for (let row = 0; row < m; row++) design.re[row + j * m] /= length;
      return length;
    });
    const { qraux } = limitedPivotQr(design, 0),
      { d, u, v } = singularValues(design.resized(p, p).clearLower(), true, false)!;
    const floor = d[0] * 100 * 2 ** -52, wanted = Math.min(p, result.length), rows = Matrix.zeros(m, wanted);
    if (d[p - 1] <= floor) r.warn(`pseudoinverse used at ${point.map((x) => +x.toPrecision(5)).join(" ")}`);
    for (let j = 0; j < wanted; j++) {
      d.forEach((value, k) =>
        value > floor && addScaled(rows.re, j * m, u!.re, k * p, p, v!.re[j + k * p] / value / scales[j])
      );
    }
    applyLimitedPivotQ(design.re, qraux.re, p, rows, false);
    for (let j = 0; j < wanted; j++) near.forEach((i, row) => result[j][i] = rows.re[row + j * m] * roots[row]);
    return result;
  }

  /** Gives `use` the weights of the fit at each row of `at`, as a sum of multiples of vertex operators. */
  visit(
    at: Numbers[],
    tree: KdTree | null,
    use: (row: number, parts: [factor: number, weights: Numbers][]) => void,
  ): void {
    const operators = tree?.vertices.flatMap((vertex) => this.operator(vertex));
    at[0].forEach((_, row) => {
      const point = at.map((column) => column[row]);
      use(
        row,
        tree
          ? [...interpolate(tree, point)].map(([k, factor]) => [factor, operators![k]])
          : [[1, this.operator(point)[0]]],
      );
    });
  }
}

function columnsOf(x: r.RValue): Numbers[] {
  const data = r.asDouble(x).data, [n, d] = r.dimOf(x)!;
  return Array.from({ length: d }, (_, k) => data.subarray(k * n, (k + 1) * n));
}

const inner = (x: Numbers, y: Numbers): number => dot(x, 0, y, 0, x.length);

function describe(tree: KdTree, values: Numbers): r.List {
  const field = (get: (cell: Cell) => number) => Float64Array.from(tree.cells, get), { low, high } = tree.cells[0];
  return fields({
    vertices: r.integer(tree.vertices.length),
    a: Int32Array.from(field((cell) => cell.axis + 1)),
    xi: field((cell) => cell.cut),
    vert: Float64Array.of(...low, ...high),
    vval: values,
  });
}

const MODEL = [arg.value, DOUBLES, arg.custom(r.asList), arg.flag, arg.value] as const;

/** The fit at the rows of `at`; also the trace of the operator, which has meaning when `at` is `x`. */
routine("loessFit", "x, weights, pars, direct, at, y", [...MODEL, DOUBLES], (x, weights, settings, direct, at, y) => {
  const smoother = new Smoother(x, weights, settings), points = columnsOf(at), fitted = r.newDoubles(points[0].length);
  const tree = direct ? null : new KdTree(smoother.columns, smoother.local, smoother.cellSize),
    known = new Map<Numbers, number>();
  let trace = 0;
  smoother.visit(points, tree, (row, parts) => {
    for (const [factor, operator] of parts) {
      const value = known.get(operator) ?? inner(operator, y);
      if (tree) known.set(operator, value);
      fitted[row] += factor * value;
      trace += factor * operator[row];
    }
  });
  const values = (kd: KdTree) =>
    Float64Array.from(kd.vertices.flatMap((vertex) => smoother.operator(vertex)), (operator) => inner(operator, y));
  return fields({ fitted, trace, kd: tree && at === x ? describe(tree, values(tree)) : r.NULL });
});

/** The operator, with a column for each row of `at`. */
routine("loessOperator", "x, weights, pars, direct, at", MODEL, (x, weights, settings, direct, at) => {
  const smoother = new Smoother(x, weights, settings), points = columnsOf(at), n = weights.length;
  const result = Matrix.zeros(n, points[0].length),
    tree = direct ? null : new KdTree(smoother.columns, smoother.local, smoother.cellSize);
  smoother.visit(
    points,
    tree,
    (row, parts) => parts.forEach(([factor, operator]) => addScaled(result.re, row * n, operator, 0, n, factor)),
  );
  return result.toValue();
});

routine(
  "biweights",
  "residuals",
  [DOUBLES],
  (residuals) => r.doubleVector(robustnessWeights(residuals, 2 ** -1022) ?? residuals.map(() => 1)),
);
