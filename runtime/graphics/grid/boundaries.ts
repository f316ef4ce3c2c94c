/** Bounding boxes, convex hulls, and where a ray from a shape's centre leaves it. */
import { type Box, type Path, radians } from "../surface.ts";

type Point = readonly [x: number, y: number];

const TOLERANCE = 1e-10;

/** The box around the finite vertices of `paths`, or `null` if there are none. */
export function findBounds(paths: readonly Path[]): Box | null {
  let left = Infinity, right = -Infinity, bottom = Infinity, top = -Infinity;
  for (const path of paths) {
    for (let i = 0; i < path.length; i += 2) {
      const x = path[i], y = path[i + 1];
      if (!Number.isFinite(x + y)) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  return left <= right ? { left, right, bottom, top } : null;
}

export function outlineBox({ left, right, bottom, top }: Box): Path {
  return [left, bottom, left, top, right, top, right, bottom];
}

function listPoints(path: Path): Point[] {
  return Array.from({ length: path.length / 2 }, (_, i): Point => [path[2 * i], path[2 * i + 1]])
    .filter(([x, y]) => Number.isFinite(x + y));
}

/** Andrew's monotone chain. */
function findConvexHull(points: Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const findChain = (ordered: Point[]) => {
    const chain: Point[] = [];
    for (const [x, y] of ordered) {
      while (chain.length >= 2) {
        const [[x0, y0], [x1, y1]] = chain.slice(-2);
        if ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) > 0) break;
        chain.pop();
      }
      chain.push([x, y]);
    }
    return chain.slice(0, -1);
  };
  return [...findChain(sorted), ...findChain(sorted.toReversed())];
}

/** Where the ray from the centre of `bounds` at `angle` degrees leaves the convex hull of `paths`. */
export function findEdgePoint(paths: readonly Path[], bounds: Box, angle: number): Point {
  const x = (bounds.left + bounds.right) / 2, y = (bounds.bottom + bounds.top) / 2;
  const cos = Math.cos(radians(angle)), sin = Math.sin(radians(angle));
  // In these coordinates the ray is the positive x axis.
  const hull = findConvexHull(paths.flatMap(listPoints))
    .map(([px, py]) => [(px - x) * cos + (py - y) * sin, (py - y) * cos - (px - x) * sin]);
  let distance = 0;
  hull.forEach(([along, across], i) => {
    const [nextAlong, nextAcross] = hull[(i + 1) % hull.length];
    if (Math.abs(across) < TOLERANCE) distance = Math.max(distance, along);
    else if (across * nextAcross < 0) {
      distance = Math.max(distance, along + (nextAlong - along) * across / (across - nextAcross));
    }
  });
  return [x + distance * cos, y + distance * sin];
}

/** Whether two rectangles at any angle, given by their corners, overlap or touch. */
export function areOverlapping(a: Path, b: Path): boolean {
  const project = (path: Path, dx: number, dy: number) => [0, 2, 4, 6].map((i) => path[i] * dx + path[i + 1] * dy);
  return [a, b].every((rectangle) =>
    [0, 2].every((i) => {
      const dx = rectangle[i + 2] - rectangle[i], dy = rectangle[i + 3] - rectangle[i + 1];
      const first = project(a, dx, dy), second = project(b, dx, dy);
      return Math.max(...first) >= Math.min(...second) && Math.max(...second) >= Math.min(...first);
    })
  );
}
