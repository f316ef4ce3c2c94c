/** Gauss-Kronrod rules, with the error estimate of Piessens and others (1983). */
import { newDoubles } from "../../api.ts";
import { EPSILON } from "./problem.ts";

/** Nodes from the outside in, without the centre, whose weights come last. */
export interface Rule {
  nodes: number[];
  kronrod: number[];
  gauss: number[];
}

// deno-fmt-ignore
export const POINTS_21: Rule = {
  nodes: [
    0.995657163025808080735527280689003, 0.973906528517171720077964012084452, 0.930157491355708226001207180059508,
    0.865063366688984510732096688423493, 0.780817726586416897063717578345042, 0.679409568299024406234327365114874,
    0.562757134668604683339000099272694, 0.433395394129247190799265943165784, 0.294392862701460198131126603103866,
    0.14887433898163121088482600112972,
  ],
  kronrod: [
    0.011694638867371874278064396062192, 0.03255816230796472747881897245939, 0.05475589657435199603138130024458,
    0.07503967481091995276704314091619, 0.093125454583697605535065465083366, 0.109387158802297641899210590325805,
    0.123491976262065851077958109585166, 0.134709217311473325928054001771707, 0.142775938577060080797094273138717,
    0.147739104901338491374841515972068, 0.149445554002916905664936468389821,
  ],
  gauss: [
    0, 0.066671344308688137593568809893332, 0, 0.149451349150580593145776339657697,
    0, 0.219086362515982043995534934228163, 0, 0.269266719309996355091226921569469,
    0, 0.295524224714752870173815619188769, 0,
  ],
};

// deno-fmt-ignore
export const POINTS_15: Rule = {
  nodes: [
    0.991455371120812639206854697526329, 0.949107912342758524526189684047851, 0.864864423359769072789712788640926,
    0.741531185599394439863864773280788, 0.58608723546769113029414483825873, 0.405845151377397166906606412076961,
    0.207784955007898467600689403773245,
  ],
  kronrod: [
    0.022935322010529224963732008058970, 0.063092092629978553290700663189204, 0.104790010322250183839876322541518,
    0.140653259715525918745189590510238, 0.16900472663926790282658342659855, 0.190350578064785409913256402421014,
    0.204432940075298892414161999234649, 0.209482141084727828012999174891714,
  ],
  gauss: [
    0, 0.129484966168869693270611432679082, 0, 0.27970539148927666790146777142378,
    0, 0.381830050505118944950369775488975, 0, 0.417959183673469387755102040816327,
  ],
};

export interface Piece {
  from: number;
  to: number;
  area: number;
  error: number;
  /** The integrals of `|f|` and of its distance from its mean. */
  size: number;
  spread: number;
}

export type Integrand = (points: Float64Array) => Float64Array;

export function applyRule({ nodes, kronrod, gauss }: Rule, f: Integrand, from: number, to: number): Piece {
  const center = (from + to) / 2, half = (to - from) / 2, n = nodes.length, points = newDoubles(2 * n + 1);
  // The Gauss nodes of the 21-point rule come first, which fixes the order of the sums.
  const nodeAt = (i: number) => gauss[n] !== 0 ? i : 2 * i < n ? 2 * i + 1 : 2 * i - n;
  points[0] = center;
  for (let i = 0; i < n; i++) {
    points[2 * i + 1] = center - half * nodes[nodeAt(i)];
    points[2 * i + 2] = center + half * nodes[nodeAt(i)];
  }
  const values = f(points);
  let fine = kronrod[n] * values[0], coarse = gauss[n] * values[0], size = Math.abs(fine);
  for (let i = 0; i < n; i++) {
    const k = nodeAt(i), left = values[2 * i + 1], right = values[2 * i + 2];
    fine += kronrod[k] * (left + right);
    coarse += gauss[k] * (left + right);
    size += kronrod[k] * (Math.abs(left) + Math.abs(right));
  }
  let spread = kronrod[n] * Math.abs(values[0] - fine / 2), error = Math.abs((fine - coarse) * half);
  for (let i = 0; i < n; i++) {
    spread += kronrod[nodeAt(i)] * (Math.abs(values[2 * i + 1] - fine / 2) + Math.abs(values[2 * i + 2] - fine / 2));
  }
  size *= Math.abs(half), spread *= Math.abs(half);
  if (spread !== 0 && error !== 0) error = spread * Math.min(1, Math.pow(error * 200 / spread, 1.5));
  return { from, to, area: fine * half, error: Math.max(EPSILON * 50 * size, error), size, spread };
}
