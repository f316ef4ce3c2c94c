/** Cuts geometry to a box. Devices clip exactly; this keeps coordinates within what file formats can hold. */
import type { Box, Path } from "./surface.ts";

export function boxOf(x0: number, y0: number, x1: number, y1: number): Box {
  return { left: Math.min(x0, x1), right: Math.max(x0, x1), bottom: Math.min(y0, y1), top: Math.max(y0, y1) };
}

export function intersection(a: Box, b: Box): Box | null {
  const left = Math.max(a.left, b.left), right = Math.min(a.right, b.right);
  const bottom = Math.max(a.bottom, b.bottom), top = Math.min(a.top, b.top);
  return left <= right && bottom <= top ? { left, right, bottom, top } : null;
}

export function isNear(box: Box, x: number, y: number, distance: number): boolean {
  return x >= box.left - distance && x <= box.right + distance && y >= box.bottom - distance && y <= box.top + distance;
}

function isInside(path: Path, box: Box): boolean {
  for (let i = 0; i < path.length; i += 2) if (!isNear(box, path[i], path[i + 1], 0)) return false;
  return true;
}

type Point = readonly number[];

/** A side of a box: the coordinate that it limits, the limit, and the direction that is inside. */
type Side = readonly [axis: number, limit: number, inwards: number];

function sidesOf(box: Box): Side[] {
  return [[0, box.left, 1], [0, box.right, -1], [1, box.bottom, 1], [1, box.top, -1]];
}

const isWithin = (point: Point, [axis, limit, inwards]: Side): boolean => (point[axis] - limit) * inwards >= 0;

/** Measured from the nearer point, because the other may be so far away that it swamps the result. */
function crossing(a: Point, b: Point, [axis, limit]: Side): Point {
  const [near, far] = Math.abs(a[axis] - limit) < Math.abs(b[axis] - limit) ? [a, b] : [b, a];
  const other = near[1 - axis] + (far[1 - axis] - near[1 - axis]) * ((limit - near[axis]) / (far[axis] - near[axis]));
  return axis === 0 ? [limit, other] : [other, limit];
}

const pointsOf = (path: Path): Point[] =>
  Array.from({ length: path.length / 2 }, (_, i) => path.slice(2 * i, 2 * i + 2));

/** A ring cut by Sutherland and Hodgman's method. What was outside runs along the edge of the box. */
export function clipRing(ring: Path, box: Box): Path {
  if (isInside(ring, box)) return ring;
  const cut = (points: Point[], side: Side) =>
    points.flatMap((to, i) => {
      const from = points.at(i - 1)!, kept = isWithin(to, side);
      return [...kept === isWithin(from, side) ? [] : [crossing(from, to, side)], ...kept ? [to] : []];
    });
  return sidesOf(box).reduce(cut, pointsOf(ring)).flat();
}

/** The stretches of a line that lie in the box. */
export function clipLine(path: Path, box: Box): Path[] {
  if (isInside(path, box)) return [path];
  const cut = (points: Point[], side: Side) => {
    const stretches: Point[][] = [];
    points.forEach((to, i) => {
      const kept = isWithin(to, side), crosses = i > 0 && kept !== isWithin(points[i - 1], side);
      if (kept && (crosses || i === 0)) stretches.push([]);
      if (crosses) stretches.at(-1)!.push(crossing(points[i - 1], to, side));
      if (kept) stretches.at(-1)!.push(to);
    });
    return stretches;
  };
  const inside = sidesOf(box).reduce((lines, side) => lines.flatMap((line) => cut(line, side)), [pointsOf(path)]);
  return inside.map((line) => line.flat());
}
