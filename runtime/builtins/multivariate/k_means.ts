/** The k-means algorithms of Hartigan and Wong (1979, AS 136), Lloyd and MacQueen. Points are stored by rows. */
import * as r from "../../api.ts";
import { arg, RError } from "../../api.ts";
import { allFinite, Matrix } from "../linalg/matrix.ts";
import { fields, routine } from "../statistics/routine.ts";
import { squaredDistance } from "./distances.ts";

const EMPTY = 1, UNCONVERGED = 2, ENDLESS_TRANSFERS = 4;
type Outcome = [iterations: number, fault: number];

class Partition {
  readonly n: number;
  readonly k: number;
  readonly width: number;
  readonly cluster: Int32Array;
  /** Each point's second-best cluster. */
  readonly runnerUp: Int32Array;
  readonly sizes: Int32Array;

  constructor(readonly points: Matrix, readonly centers: Matrix) {
    [this.n, this.k, this.width] = [points.columns, centers.columns, points.rows];
    this.cluster = r.newIntegers(this.n).fill(-1);
    this.runnerUp = r.newIntegers(this.n);
    this.sizes = r.newIntegers(this.k);
  }

  distance(i: number, c: number): number {
    return squaredDistance(this.points.re, i * this.width, this.centers.re, c * this.width, this.width);
  }

  nearest(i: number): number {
    let best = 0, least = Infinity, second = Infinity;
    for (let c = 0; c < this.k; c++) {
      const distance = this.distance(i, c);
      if (distance < least) this.runnerUp[i] = best, second = least, best = c, least = distance;
      else if (distance < second) this.runnerUp[i] = c, second = distance;
    }
    return best;
  }

  /** Gives each point to its nearest centre, and tells whether any moved. */
  assign(): boolean {
    let changed = false;
    for (let i = 0; i < this.n; i++) if (this.cluster[i] !== (this.cluster[i] = this.nearest(i))) changed = true;
    return changed;
  }

  recenter(): void {
    const { width, cluster } = this, sums = this.centers.re.fill(0), sizes = this.sizes.fill(0), data = this.points.re;
    for (let i = 0; i < this.n; i++) {
      sizes[cluster[i]]++;
      for (let j = 0; j < width; j++) sums[cluster[i] * width + j] += data[i * width + j];
    }
    sums.forEach((sum, at) => sums[at] = sum / sizes[Math.floor(at / width)]);
  }

  transfer(i: number, to: number): void {
    const { width, sizes } = this, from = this.cluster[i], centers = this.centers.re;
    for (let j = 0; j < width; j++) {
      const x = this.points.re[i * width + j];
      centers[from * width + j] = (centers[from * width + j] * sizes[from] - x) / (sizes[from] - 1);
      centers[to * width + j] = (centers[to * width + j] * sizes[to] + x) / (sizes[to] + 1);
    }
    sizes[from]--, sizes[to]++;
    this.cluster[i] = to, this.runnerUp[i] = from;
  }

  /** How much the sum of squares falls if a point leaves its cluster, and rises if it joins another. */
  saving(i: number): number {
    const size = this.sizes[this.cluster[i]];
    return this.distance(i, this.cluster[i]) * (size / (size - 1));
  }

  /** `cost(i, to) < saving(i)`, in one pass over the point. */
  gainsByMoving(i: number, from: number, to: number): boolean {
    const { width, sizes } = this, points = this.points.re, centers = this.centers.re;
    let here = 0, there = 0;
    for (let at = i * width, a = from * width, b = to * width, end = at + width; at < end; at++, a++, b++) {
      const x = points[at], toOwn = x - centers[a], toOther = x - centers[b];
      here += toOwn * toOwn, there += toOther * toOther;
    }
    return there * (sizes[to] / (sizes[to] + 1)) < here * (sizes[from] / (sizes[from] - 1));
  }

  cost(i: number, c: number): number {
    return this.distance(i, c) * (this.sizes[c] / (this.sizes[c] + 1));
  }
}

function lloyd(partition: Partition, limit: number): Outcome {
  for (let turn = 1; turn <= limit; turn++) {
    if (!partition.assign()) return [turn, 0];
    partition.recenter();
  }
  return [limit + 1, UNCONVERGED];
}

function macQueen(partition: Partition, limit: number): Outcome {
  partition.assign();
  partition.recenter();
  for (let turn = 1; turn <= limit; turn++) {
    let changed = false;
    for (let i = 0; i < partition.n; i++) {
      const best = partition.nearest(i);
      if (best !== partition.cluster[i]) partition.transfer(i, best), changed = true;
    }
    if (!changed) return [turn, 0];
  }
  return [limit + 1, UNCONVERGED];
}

/** Tries only each point's runner-up, until a whole round moves nothing. Returns the transfers, or -1 if endless. */
function quickTransfers(partition: Partition, changedAt: Float64Array, live: Float64Array): number {
  const { n, cluster, runnerUp, sizes } = partition;
  let transfers = 0;
  for (let step = 1, quiet = 0, i = 0; quiet < n; step++, i = i + 1 < n ? i + 1 : 0) {
    if (step >= 50 * n) return -1;
    const from = cluster[i], to = runnerUp[i];
    quiet++;
    if (sizes[from] === 1 || (step >= changedAt[from] && step >= changedAt[to])) continue;
    if (!partition.gainsByMoving(i, from, to)) continue;
    partition.transfer(i, to);
    changedAt[from] = changedAt[to] = step + n;
    live[from] = live[to] = n + 1;
    quiet = 0, transfers++;
  }
  return transfers;
}

function hartiganWong(partition: Partition, limit: number): Outcome {
  const { n, k, cluster, runnerUp, sizes } = partition;
  partition.assign();
  partition.recenter();
  if (sizes.includes(0)) return [0, EMPTY];
  // A cluster is live, and worth trying for any point, until a whole round has passed since it last changed.
  const live = new Float64Array(k).fill(n + 1), changedAt = new Float64Array(k).fill(-1);
  for (let turn = 1, quiet = 0; turn <= limit; turn++) {
    for (let i = 0; i < n; i++) {
      const from = cluster[i], second = runnerUp[i];
      quiet++;
      if (sizes[from] > 1) {
        let least = partition.cost(i, second);
        for (let c = 0; c < k; c++) {
          if (c === from || c === second || (i + 1 >= live[from] && i + 1 >= live[c])) continue;
          const cost = partition.cost(i, c);
          if (cost < least) least = cost, runnerUp[i] = c;
        }
        if (least < partition.saving(i)) {
          live[from] = live[runnerUp[i]] = n + i + 1;
          changedAt[from] = changedAt[runnerUp[i]] = i + 1;
          partition.transfer(i, runnerUp[i]);
          quiet = 0;
        }
      }
      if (quiet === n) return [turn, 0];
    }
    live.forEach((until, c) => live[c] = until - n);
    const transfers = quickTransfers(partition, changedAt, live);
    if (transfers < 0 || k === 2) return [turn, transfers < 0 ? ENDLESS_TRANSFERS : 0];
    if (transfers > 0) quiet = 0;
    changedAt.fill(0);
  }
  return [limit + 1, UNCONVERGED];
}

routine(
  "partitionAround",
  "x, centers, algorithm, limit",
  [arg.value, arg.value, arg.int, arg.int],
  (x, centers, algorithm, limit) => {
    const partition = new Partition(Matrix.from(x).adjoint(), Matrix.from(centers).adjoint());
    if (!allFinite(partition.points.re)) throw new RError("NA/NaN/Inf in foreign function call (arg 1)");
    const [iterations, fault] = [hartiganWong, lloyd, macQueen][algorithm - 1](partition, limit),
      within = r.newDoubles(partition.k);
    partition.recenter();
    partition.cluster.forEach((c, i) => within[c] += partition.distance(i, c));
    return fields({
      cluster: partition.cluster.map((c) => c + 1),
      centers: partition.centers.adjoint().toValue(),
      withinss: within,
      size: partition.sizes,
      iter: r.integer(iterations),
      fault: r.integer(fault),
    });
  },
);
