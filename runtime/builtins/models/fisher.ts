/**
 * Fisher's exact test for r x c tables, by Mehta and Patel's (1983) network: columns are filled one at a time, partial
 * tables with the same remaining row totals are merged, and bounds settle most of them without being completed.
 */
import * as r from "../../api.ts";
import { RError, type RValue } from "../../api.ts";

const TOLERANCE = 1e-7;
const MOST_PARTIAL_TABLES = 2e7;

/** Row totals still to fill. A table's weight is minus the sum of its cells' log factorials. */
interface Node {
  readonly totals: readonly number[];
  /** The probability of reaching here, by the weight so far in units of `TOLERANCE / 100`. */
  readonly pasts: Map<number, number>;
}

class Network {
  private readonly logFactorial: Float64Array;

  constructor(total: number) {
    this.logFactorial = new Float64Array(total + 1);
    for (let k = 2; k <= total; k++) this.logFactorial[k] = this.logFactorial[k - 1] + Math.log(k);
  }

  weight(cells: readonly number[]): number {
    return cells.reduce((weight, cell) => weight - this.logFactorial[cell], 0);
  }

  /** The logarithm of the summed exponential weights of all tables with these margins. */
  logMass(rows: readonly number[], columns: readonly number[]): number {
    return this.logFactorial[sum(rows)] + this.weight(rows) + this.weight(columns);
  }

  /** The weight of sharing each of `totals` as evenly as the increasing `limits` allow, ignoring one another. */
  private evenly(totals: readonly number[], limits: readonly number[]): number {
    let weight = 0;
    for (let left of totals) {
      for (let k = 0; k < limits.length; k++) {
        const cell = Math.min(limits[k], Math.floor(left / (limits.length - k)));
        weight -= this.logFactorial[cell];
        left -= cell;
      }
    }
    return weight;
  }

  /** The same for heaping each into the fewest cells. */
  private heaped(totals: readonly number[], limits: readonly number[]): number {
    let weight = 0;
    for (let left of totals) {
      for (let k = limits.length - 1; left > 0; left -= limits[k--]) {
        weight -= this.logFactorial[Math.min(limits[k], left)];
      }
    }
    return weight;
  }

  /** Bounds on the weight of any table with these increasing margins. */
  bounds(rows: readonly number[], columns: readonly number[]): [least: number, most: number] {
    return [
      Math.max(this.heaped(rows, columns), this.heaped(columns, rows)),
      Math.min(this.evenly(rows, columns), this.evenly(columns, rows)),
    ];
  }
}

function forEachColumn(limits: readonly number[], total: number, visit: (cells: readonly number[]) => void): void {
  const cells = limits.map(() => 0);
  const fill = (k: number, left: number, room: number): void => {
    if (k === limits.length) return visit(cells);
    for (let cell = Math.max(0, left - (room - limits[k])); cell <= Math.min(left, limits[k]); cell++) {
      cells[k] = cell;
      fill(k + 1, left - cell, room - limits[k]);
    }
  };
  fill(0, total, sum(limits));
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Cochran's rule for the chi-squared approximation: enough cells expect more than `large`, and all `least`. */
function isDense(rows: readonly number[], columns: readonly number[], [large, percent, least]: Float64Array): boolean {
  const total = sum(rows), expected = rows.flatMap((row) => columns.map((column) => row * column / total));
  return columns.length > 1 && expected.every((count) => count >= least && count > 0) &&
    expected.filter((count) => count >= large).length >= expected.length * percent / 100;
}

/** Freeman and Halton's (1951) approximate chances of a table no likelier than each of `logChances`. */
function approximateTails(rows: readonly number[], columns: readonly number[], logChances: Float64Array): Float64Array {
  const df = (rows.length - 1) * (columns.length - 1);
  const constant = df * Math.log(2 * Math.PI) - (rows.length * columns.length - 1) * Math.log(sum(rows)) +
    (columns.length - 1) * sum(rows.map(Math.log)) + (rows.length - 1) * sum(columns.map(Math.log));
  const statistics = r.doubleVector(logChances.map((logChance) => -2 * logChance - constant));
  return r.asDouble(r.callNamed("stats::pchisq", [statistics, r.double(df), r.FALSE], ["", "", "lower.tail"])).data;
}

const increasing = (values: readonly number[]): number[] => values.toSorted((a, b) => a - b);

/** The probability of a table with these margins that is no likelier than `cells`. */
function tailProbability(cells: readonly number[], rows: number[], columns: number[], cochran: Float64Array): number {
  const network = new Network(sum(rows)), unit = TOLERANCE / 100;
  const threshold = network.weight(cells) + TOLERANCE;
  let nodes: Iterable<Node> = [{ totals: rows, pasts: new Map([[0, 1]]) }], tail = 0;
  for (let k = 0; k < columns.length; k++) {
    const next = new Map<string, Node>(), later = columns.slice(k + 1);
    let partialTables = 0;
    for (const { totals, pasts } of nodes) {
      const keys = Float64Array.from(pasts.keys()).sort(), chances = keys.map((key) => pasts.get(key)!);
      const before = new Float64Array(keys.length + 1), logMass = network.logMass(totals, columns.slice(k));
      if (cochran.length > 0 && isDense(totals, columns.slice(k), cochran)) {
        const tails = approximateTails(totals, columns.slice(k), keys.map((key) => threshold - key * unit - logMass));
        chances.forEach((chance, i) => tail += chance * tails[i]);
        continue;
      }
      chances.forEach((chance, i) => before[i + 1] = before[i] + chance);
      forEachColumn(totals, columns[k], (column) => {
        const left = increasing(totals.map((total, i) => total - column[i])), weight = network.weight(column);
        const chance = Math.exp(weight + network.logMass(left, later) - logMass);
        const [least, most] = network.bounds(left, later);
        let i = countAtMost(keys, (threshold - weight - most) / unit);
        tail += chance * before[i];
        const undecided = countAtMost(keys, (threshold - weight - least) / unit);
        if (i >= undecided) return;
        const name = left.join(), shift = Math.round(weight / unit);
        if (!next.has(name)) next.set(name, { totals: left, pasts: new Map() });
        const target = next.get(name)!.pasts;
        partialTables -= target.size;
        for (; i < undecided; i++) {
          target.set(keys[i] + shift, (target.get(keys[i] + shift) ?? 0) + chance * chances[i]);
        }
        if ((partialTables += target.size) > MOST_PARTIAL_TABLES) {
          throw new RError("the table is too large for an exact p-value: consider using 'simulate.p.value=TRUE'");
        }
      });
    }
    nodes = next.values();
  }
  return tail;
}

function countAtMost(sorted: Float64Array, limit: number): number {
  let low = 0, high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** With the three numbers of Cochran's rule, parts of the table that meet it are approximated. */
export function fisherProbability(x: RValue, cochran: r.DoubleVector): RValue {
  const cells = [...r.asInteger(x).data], [height, width] = r.dimOf(x)!;
  const rows = new Array<number>(height).fill(0), columns = new Array<number>(width).fill(0);
  cells.forEach((cell, k) => {
    rows[k % height] += cell;
    columns[Math.floor(k / height)] += cell;
  });
  const [fewer, more] = [rows, columns].map((totals) => increasing(totals.filter((total) => total > 0)))
    .sort((a, b) => a.length - b.length);
  return r.double(fewer.length < 2 ? 1 : tailProbability(cells, fewer, more, cochran.data));
}
