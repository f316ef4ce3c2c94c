/** The kernel of `merge`: pairing the rows of two frames whose keys are equal. */
import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";
import { matchPositions } from "../matching/match.ts";
import { type Sortable, sortedPositions } from "../sorting/keys.ts";
import { gatherPresent } from "../subset/transfer.ts";
import { automaticRowNames, isPlainFrame, singleColumn } from "./frame.ts";
import { takeRows } from "./rows.ts";

/**
 * Sorts `keys` in place and returns their original positions, from 1. It is Shell's sort with Knuth's gaps because
 * the order in which that leaves equal keys is the order of GNU R's rows.
 */
function shellSort(keys: Int32Array): Int32Array {
  const n = keys.length, rows = r.newIntegers(n);
  for (let i = 0; i < n; i++) rows[i] = i + 1;
  let gap = 1;
  while (gap <= Math.floor(n / 9)) gap = 3 * gap + 1;
  for (; gap > 0; gap = Math.floor(gap / 3)) {
    for (let i = gap; i < n; i++) {
      const key = keys[i], row = rows[i];
      let j = i;
      for (; j >= gap && keys[j - gap] > key; j -= gap) {
        keys[j] = keys[j - gap];
        rows[j] = rows[j - gap];
      }
      keys[j] = key;
      rows[j] = row;
    }
  }
  return rows;
}

function runEnd(keys: Int32Array, start: number, key: number): number {
  while (start < keys.length && keys[start] === key) start++;
  return start;
}

/** Keys are positive where both sides have them and 0 elsewhere. They are left sorted. */
function joinRows(xKeys: Int32Array, yKeys: Int32Array) {
  const xRows = shellSort(xKeys), yRows = shellSort(yKeys);
  const xAlone = runEnd(xKeys, 0, 0), yAlone = runEnd(yKeys, 0, 0);
  const forEachKey = (visit: (xStart: number, xEnd: number, yStart: number, yEnd: number) => void) => {
    for (let i = xAlone, j = yAlone; i < xKeys.length;) {
      const xEnd = runEnd(xKeys, i, xKeys[i]), yEnd = runEnd(yKeys, j, xKeys[i]);
      visit(i, xEnd, j, yEnd);
      i = xEnd;
      j = yEnd;
    }
  };
  let count = 0, next = 0;
  forEachKey((xStart, xEnd, yStart, yEnd) => count += (xEnd - xStart) * (yEnd - yStart));
  if (count > r.MAX_INTEGER) throw new RError("number of rows in the result exceeds maximum vector length");
  const xPaired = r.newIntegers(count), yPaired = r.newIntegers(count);
  forEachKey((xStart, xEnd, yStart, yEnd) => {
    for (let i = xStart; i < xEnd; i++) {
      for (let j = yStart; j < yEnd; j++) {
        xPaired[next] = xRows[i];
        yPaired[next++] = yRows[j];
      }
    }
  });
  return { xPaired, yPaired, xAlone: xRows.subarray(0, xAlone), yAlone: yRows.subarray(0, yAlone) };
}

builtin(".joinRows", "x, y", [arg.integers, arg.integers], (x, y) => {
  const { xPaired, yPaired, xAlone, yAlone } = joinRows(x.data.slice(), y.data.slice());
  return r.namedList({
    x: r.integerVector(xPaired),
    y: r.integerVector(yPaired),
    x_alone: r.integerVector(xAlone.slice()),
    y_alone: r.integerVector(yAlone.slice()),
  });
});

function pairsOf(xKey: Sortable, yKey: Sortable) {
  const xIds = matchPositions(xKey, xKey), yIds = matchPositions(yKey, xKey), isShared = r.newBytes(xKey.length + 1);
  for (let j = 0; j < yIds.length; j++) isShared[yIds[j]] = 1;
  for (let i = 0; i < xIds.length; i++) xIds[i] *= isShared[xIds[i]];
  return joinRows(xIds, yIds);
}

function fromZero(positions: Int32Array): Int32Array {
  for (let i = 0; i < positions.length; i++) positions[i]--;
  return positions;
}

const isPlainKey = (x: r.RValue): x is Sortable => (r.isNumeric(x) || x.type === "character") && x.attrs === null;

// The sorted inner join on one plain column, which is all that the frames' names share; `NULL` for anything else.
r.primitive(".plainMerge", "x, y, by", [arg.value, arg.value, arg.value], (x, y, by) => {
  if (!isPlainFrame(x) || !isPlainFrame(y) || by.type !== "character" || r.firstString(by) === "row.names") {
    return r.NULL;
  }
  const xAt = singleColumn(x, by), yAt = singleColumn(y, by), xKey = x.data[xAt], yKey = y.data[yAt];
  if (xAt < 0 || yAt < 0 || !isPlainKey(xKey) || !isPlainKey(yKey) || r.isNumeric(xKey) !== r.isNumeric(yKey)) {
    return r.NULL;
  }
  const xNames = r.namesOf(x)!, names = [xNames[xAt], ...xNames.toSpliced(xAt, 1), ...r.namesOf(y)!.toSpliced(yAt, 1)];
  if (new Set(r.getTexts(names)).size < names.length) return r.NULL;
  const { xPaired, yPaired } = pairsOf(xKey, yKey), order = sortedPositions(gatherPresent(xKey, fromZero(xPaired)));
  const [xRows, yRows] = [xPaired, fromZero(yPaired)].map((rows) => gatherPresent(r.integerVector(rows), order).data);
  const columns = [xKey, ...x.data.toSpliced(xAt, 1)].map((column) => takeRows(column, xRows));
  for (const column of y.data.toSpliced(yAt, 1)) columns.push(takeRows(column, yRows));
  return r.withClass(r.setAttr(r.list(columns, names), "row.names", automaticRowNames(xRows.length)), "data.frame");
});
