import assert from "node:assert";
import { readSummaries } from "../../trace/files/read_summary.ts";
import { inFolder, rinst } from "../rinst_process.ts";

Deno.test("the summaries of workers follow the parent's", () =>
  inFolder({}, async (cwd) => {
    const code = "f <- function(n) if (n > 0) f(n - 1); x <- parallel::mclapply(c(0, 200), f)";
    assert.equal((await rinst(["--tracefile", "summary", "-e", code], { cwd })).stderr, "");
    const isDeep = readSummaries(`${cwd}/summary`).map((summary) => Number(summary.MaxCallDepth) > 200);
    assert.deepEqual(isDeep, [false, false, true]);
  }));
