/** Traces the contour lines of a grid by marching squares. */

export interface Grid {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** By column, with a row for each x. */
  readonly z: Float64Array;
}

/** Where a contour crosses the side between two grid points, which `side` identifies. */
export interface Crossing {
  readonly x: number;
  readonly y: number;
  readonly side: number;
}

/** The least and greatest finite values. */
export function finiteRange(values: Float64Array): [number, number] {
  let low = Infinity, high = -Infinity;
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

/** The part of each cell that a contour crosses. A cell with one missing corner counts as a triangle. */
function segmentsOf({ x, y, z }: Grid, level: number, nudge: number): [Crossing, Crossing][] {
  const rows = x.length, segments: [Crossing, Crossing][] = [];
  const height = (i: number) => z[i] === level ? level + nudge : z[i];
  const crossing = ([a, b]: number[]): Crossing[] => {
    if (!((height(a) - level) * (height(b) - level) < 0) || !Number.isFinite(z[a] + z[b])) return [];
    const t = (level - height(a)) / (height(b) - height(a)),
      between = (from: number, to: number) => from + t * (to - from);
    const side = Math.min(a, b) * z.length + Math.max(a, b);
    return [{
      x: between(x[a % rows], x[b % rows]),
      y: between(y[Math.floor(a / rows)], y[Math.floor(b / rows)]),
      side,
    }];
  };
  for (let i = 0; i < rows - 1; i++) {
    for (let j = 0; j < y.length - 1; j++) {
      const sw = i + j * rows, se = sw + 1, nw = sw + rows, ne = nw + 1, above = z[sw] >= level;
      if (z[se] >= level === above && z[nw] >= level === above && z[ne] >= level === above) continue;
      const sides = [[sw, se], [sw, nw], [se, ne], [nw, ne]];
      if (!Number.isFinite(z[sw] + z[ne])) sides.push([nw, se]);
      else if (!Number.isFinite(z[se] + z[nw])) sides.push([sw, ne]);
      const found = sides.flatMap(crossing);
      if (found.length === 2) segments.push([found[0], found[1]]);
      else if (found.length === 4) {
        // A saddle: each side crossing joins the nearer, along x, of the other two.
        const [south, west, east, north] = found,
          [nearer, further] = south.x <= north.x ? [south, north] : [north, south];
        segments.push([further, east], [west, nearer]);
      }
    }
  }
  return segments;
}

/** The lines at one level. A closed line ends where it starts. */
export function contourLines(grid: Grid, level: number): Crossing[][] {
  const [low, high] = finiteRange(grid.z), segments = segmentsOf(grid, level, 1e-3 * (high - low));
  const touching = new Map<number, number[]>(), used = new Set<number>();
  segments.forEach((ends, i) => ends.forEach(({ side }) => touching.set(side, [...touching.get(side) ?? [], i])));
  const follow = (end: Crossing): Crossing[] => {
    const points = [end];
    while (true) {
      const { side } = points.at(-1)!, next = touching.get(side)!.find((i) => !used.has(i));
      if (next === undefined) return points;
      used.add(next);
      points.push(segments[next][segments[next][0].side === side ? 1 : 0]);
    }
  };
  return segments.flatMap(([start, end], i) => {
    if (used.has(i)) return [];
    used.add(i);
    const forwards = follow(end);
    return [[...follow(start).reverse(), ...forwards]];
  });
}
