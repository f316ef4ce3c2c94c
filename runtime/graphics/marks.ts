/** The shapes of plotting symbols 0 to 25. */
import type { Mark, Path } from "./surface.ts";

export const LAST_MARK = 25;

const square = (r: number): Path => [-r, -r, r, -r, r, r, -r, r];
const diamond = (r: number): Path => [-r, 0, 0, r, r, 0, 0, -r];
const plus = (r: number): Path[] => [[-r, 0, r, 0], [0, -r, 0, r]];
const cross = (r: number): Path[] => [[-r, -r, r, r], [-r, r, r, -r]];

/** An equilateral triangle with the area of the circle; a negative radius turns it over. */
function triangle(r: number, centredOnHeight = false): Path {
  const apex = r * Math.sqrt(4 * Math.PI / (3 * Math.sqrt(3))), halfBase = apex * Math.sqrt(3) / 2;
  const base = centredOnHeight ? -0.75 * apex : -apex / 2;
  return [0, apex, halfBase, base, -halfBase, base];
}

function partsOf(pch: number, r: number): Partial<Mark> {
  const long = r * Math.SQRT2;
  switch (pch) {
    case 0:
    case 15:
      return { polygons: [square(r)] };
    case 2:
    case 17:
    case 24:
      return { polygons: [triangle(r)] };
    case 3:
      return { lines: plus(long) };
    case 4:
      return { lines: cross(r) };
    case 5:
      return { polygons: [diamond(long)] };
    case 6:
    case 25:
      return { polygons: [triangle(-r)] };
    case 7:
      return { polygons: [square(r)], lines: cross(r) };
    case 8:
      return { lines: [...cross(r), ...plus(long)] };
    case 9:
      return { polygons: [diamond(long)], lines: plus(long) };
    case 10:
      return { radius: r, lines: plus(r) };
    case 11:
      return { polygons: [triangle(r, true), triangle(-r, true)] };
    case 12:
      return { polygons: [square(r)], lines: plus(r) };
    case 13:
      return { radius: r, lines: cross(r) };
    case 14:
      return { polygons: [square(r), [0, r, r, -r, -r, -r]] };
    case 18:
      return { polygons: [diamond(r)] };
    case 20:
      return { radius: r * 2 / 3 };
    case 22:
      return { polygons: [square(r * Math.sqrt(Math.PI / 4))] };
    case 23:
      return { polygons: [diamond(r * Math.sqrt(Math.PI / 2))] };
    default:
      return { radius: r };
  }
}

const MAX_CACHED_MARKS = 20_000;
const made = new Map<number, Mark>();

/** Symbol `pch` in the size that goes with a circle of that radius. */
export function markOf(pch: number, radius: number): Mark {
  const hundredths = Math.round(radius * 100), key = hundredths * 32 + pch;
  let mark = made.get(key);
  if (!mark) {
    mark = { radius: 0, polygons: [], lines: [], reach: 0.016 * hundredths, ...partsOf(pch, hundredths / 100) };
    if (made.size === MAX_CACHED_MARKS) made.clear();
    made.set(key, mark);
  }
  return mark;
}
