import { type Box, type Path, radians } from "./surface.ts";

/** Parallel lines, `spacing` apart, that shade the part of a ring that is near `within`. */
export function hatchLines(ring: Path, spacing: number, angle: number, evenOdd: boolean, within: Box): Path[] {
  const cos = Math.cos(radians(angle)), sin = Math.sin(radians(angle));
  const along = (x: number, y: number) => x * cos + y * sin, across = (x: number, y: number) => y * cos - x * sin;
  const corners = [within.left, within.right].flatMap((x) => [across(x, within.bottom), across(x, within.top)]);
  const crossings = new Map<number, { at: number; turn: number }[]>();
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const from = across(ring[j], ring[j + 1]), to = across(ring[i], ring[i + 1]);
    const start = along(ring[j], ring[j + 1]), end = along(ring[i], ring[i + 1]);
    const low = Math.max(Math.min(from, to), Math.min(...corners)),
      high = Math.min(Math.max(from, to), Math.max(...corners));
    for (let line = Math.ceil(low / spacing); line * spacing < high; line++) {
      if (!crossings.has(line)) crossings.set(line, []);
      crossings.get(line)!.push({
        at: start + (end - start) * (line * spacing - from) / (to - from),
        turn: Math.sign(to - from),
      });
    }
  }
  return [...crossings].flatMap(([line, points]) => {
    const point = (at: number) => [at * cos - line * spacing * sin, at * sin + line * spacing * cos];
    let winding = 0;
    return points.sort((a, b) => a.at - b.at).flatMap(({ at, turn }, i) => {
      winding += turn;
      const inside = evenOdd ? i % 2 === 0 : winding !== 0;
      return inside && i + 1 < points.length ? [[...point(at), ...point(points[i + 1].at)]] : [];
    });
  });
}
