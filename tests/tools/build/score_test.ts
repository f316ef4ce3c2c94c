import assert from "node:assert/strict";
import { findMismatch, isSameDrawing, isSameOutput } from "../../../tools/build/score/comparison.ts";
import { findUnexpected, formatUpdatedList, parseKnownFailures } from "../../../tools/build/score/known_failures.ts";

Deno.test("output may differ in rounding noise only where GNU R prints some", () => {
  assert.ok(isSameOutput("[1] 1.000e+00 2.2e-16\n", "[1] 1 0\n"));
  assert.ok(!isSameOutput("[1] 1 0\n", "[1] 1.000e+00 2.2e-16\n"));
  assert.ok(!isSameOutput("[1] 1 2.2e-16\n", "[1] 2 0\n"));
});

Deno.test("a drawing needs the same page count and most of the words", () => {
  const expected = [1, ["a1", "b2", "c3", "d4"]];
  assert.ok(isSameDrawing(expected, [1, ["a1", "b2", "c3"]]));
  assert.ok(!isSameDrawing(expected, [1, ["a1", "b2"]]));
  assert.ok(!isSameDrawing(expected, [2, expected[1]]));
});

Deno.test("the cause of a failed run is its error message", () => {
  const recording = { stdout: "", drawing: [0, []] };
  const stderr = "Loading\nError in f(x) : no such object\nExecution halted\n";
  assert.equal(findMismatch(recording, { ...recording, exitCode: 1, stderr }), "no such object");
  assert.equal(findMismatch(recording, { ...recording, exitCode: 0, stderr }), undefined);
});

const known = parseKnownFailures("# header\np/fixed  # old cause\np/broken  # edited cause\nq/unscored\n");
const outcomes = new Map([["p/fixed", undefined], ["p/broken", "new cause"], ["p/new", "error"], ["p/ok", undefined]]);

Deno.test("an unlisted failure and a listed pass are both unexpected", () => {
  assert.deepEqual(findUnexpected(known, outcomes), { failures: ["p/new"], passes: ["p/fixed"] });
});

Deno.test("an update keeps unscored pages and listed causes", () => {
  const updated = parseKnownFailures(formatUpdatedList(known, outcomes));
  assert.deepEqual([...updated], [["p/broken", "edited cause"], ["p/new", "error"], ["q/unscored", ""]]);
});
