/** The k-d tree at whose vertices loess is computed, and the blending between them (Cleveland and Grosse, 1991). */

export interface Cell {
  low: number[];
  high: number[];
  /** The axis that is cut, or -1 in a leaf. */
  axis: number;
  cut: number;
  halves: Cell[];
  /** What `channel` gives for each corner. */
  channels: number[];
}

export class KdTree {
  readonly cells: Cell[] = [];
  readonly vertices: number[][] = [];
  private readonly numbers = new Map<string, number>();

  constructor(private readonly columns: Float64Array[], private readonly axes: number[], size: number) {
    const all = [...columns[0].keys()], ends = columns.map((column) => rangeOf(column, all));
    const margins = ends.map(([a, b]) => 0.005 * Math.max(b - a, 1e-10 * Math.max(Math.abs(a), Math.abs(b)) + 1e-30));
    const members = [all];
    this.addCell(ends.map(([a], k) => a - margins[k]), ends.map(([, b], k) => b + margins[k]));
    for (let c = 0; c < this.cells.length; c++) {
      if (members[c].length > size) members.push(...this.split(this.cells[c], members[c]));
    }
  }

  private addCell(low: number[], high: number[]): Cell {
    const channels = [];
    for (let corner = 0; corner < 2 ** low.length; corner++) {
      const vertex = low.map((value, k) => corner >> k & 1 ? high[k] : value);
      if (!this.numbers.has(`${vertex}`)) this.numbers.set(`${vertex}`, this.vertices.push(vertex) - 1);
      channels.push(this.channel(vertex));
    }
    this.cells.push({ low, high, axis: -1, cut: 0, halves: [], channels });
    return this.cells.at(-1)!;
  }

  /** Cuts the widest axis at the median, moved to the nearest place that does not separate ties. */
  private split(cell: Cell, points: number[]): number[][] {
    const widths = this.axes.map((k) => rangeOf(this.columns[k], points)).map(([a, b]) => b - a);
    const axis = this.axes[widths.indexOf(Math.max(...widths))], x = this.columns[axis];
    points.sort((i, j) => x[i] - x[j]);
    let middle = (points.length - 1) >> 1;
    for (
      let offset = 0;
      middle + offset + 1 < points.length && middle + offset >= 0;
      offset = offset > 0 ? -offset : 1 - offset
    ) {
      if (x[points[middle + offset]] === x[points[middle + offset + 1]]) continue;
      middle += offset;
      break;
    }
    const cut = x[points[middle]];
    if (points.length < 2 || cut === cell.low[axis] || cut === cell.high[axis]) return [];
    const halves = [
      this.addCell(cell.low, cell.high.with(axis, cut)),
      this.addCell(cell.low.with(axis, cut), cell.high),
    ];
    Object.assign(cell, { axis, cut, halves });
    return [points.slice(0, middle + 1), points.slice(middle + 1)];
  }

  /** The number of a vertex's value; its slopes follow it. */
  channel(vertex: number[]): number {
    return this.numbers.get(`${vertex}`)! * (vertex.length + 1);
  }

  /** A point on a cut belongs to the lower half, except along the axis `upwards`. */
  leaf(point: number[], upwards = -1): Cell {
    let cell = this.cells[0];
    while (cell.axis >= 0) {
      cell = cell.halves[+(cell.axis === upwards ? point[cell.axis] >= cell.cut : point[cell.axis] > cell.cut)];
    }
    return cell;
  }
}

function rangeOf(x: Float64Array, points: number[]): [number, number] {
  return [
    points.reduce((least, i) => Math.min(least, x[i]), Infinity),
    points.reduce((most, i) => Math.max(most, x[i]), -Infinity),
  ];
}

/** The cubic Hermite weights of the value and the slope at each end. */
function hermite(x: number, low: number, high: number): [end: number, value: number, slope: number][] {
  const width = high - low, u = (x - low) / width;
  return [[low, (1 - u) ** 2 * (1 + 2 * u), u * (1 - u) ** 2 * width], [
    high,
    u * u * (3 - 2 * u),
    u * u * (u - 1) * width,
  ]];
}

/** The surface at `point`, as the weight of each vertex value and slope. */
export function interpolate(tree: KdTree, point: number[]): Map<number, number> {
  const { low, high, channels } = tree.leaf(point), d = point.length, weights = new Map<number, number>();
  const add = (first: number, part: number, weight: number) => {
    const channel = first + part;
    weights.set(channel, (weights.get(channel) ?? 0) + weight);
  };
  const bases = point.map((x, k) => hermite(x, low[k], high[k]));
  for (let corner = 0; corner < 2 ** d; corner++) {
    const ends = bases.map((basis, k) => basis[corner >> k & 1]);
    for (let part = 0; part <= d; part++) {
      add(
        channels[corner],
        part,
        ends.reduce((product, end, k) => product * end[k + 1 === part ? 2 : 1], d === 2 ? -1 : 1),
      );
    }
  }
  // In the plane, Coons's blend of the four edges makes the surface smooth where a neighbour has finer cells.
  for (const across of d === 2 ? [0, 1] : []) {
    const along = 1 - across;
    bases[across].forEach(([edge, valueWeight, slopeWeight], side) => {
      const beyond = tree.leaf(point.with(across, edge), side === 1 ? across : -1);
      const from = Math.max(low[along], beyond.low[along]), to = Math.min(high[along], beyond.high[along]);
      for (const [end, value, slope] of hermite(point[along], from, to)) {
        const vertex = tree.channel(point.with(across, edge).with(along, end));
        add(vertex, 0, valueWeight * value);
        add(vertex, 1 + along, valueWeight * slope);
        add(vertex, 1 + across, slopeWeight * value);
      }
    });
  }
  return weights;
}
