import assert from "node:assert/strict";
import { evaluate } from "../mod.ts";

Deno.test("evaluate gives the output and the value", async () => {
  const { ending, stdout, stderr, value } = await evaluate('message("note"); print(1); invisible(c(a = 1.5, b = NA))');
  assert.deepEqual([ending, stdout, stderr], ["completed", "[1] 1\n", "note\n"]);
  const names = { type: "character", values: ["a", "b"], attributes: {} };
  assert.deepEqual(value, { type: "double", values: [1.5, null], attributes: { names } });
});

Deno.test("an error ends the source and not the session", async () => {
  const failed = await evaluate('kept <- 7L; f <- function() stop("no"); f()');
  assert.deepEqual([failed.ending, failed.status], ["error", 1]);
  assert.match(failed.stderr, /^Error in f\(\) : no\n/);
  assert.deepEqual((await evaluate("kept")).value.values, [7]);
});

Deno.test("evaluate gives the trace as data, for that source alone", async () => {
  await evaluate("f <- function(x) NULL; for (i in 1:100) f(i)");
  for (const calls of [200, 300]) {
    const { trace } = await evaluate(`for (i in 1:${calls}) f(i)`, { trace: true });
    assert.equal(trace.summary.Promises.unevaled, calls);
    assert.equal(trace.tables.functions.find((row) => row.name === "f").calls, calls);
  }
});
