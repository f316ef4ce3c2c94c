import assert from "node:assert/strict";
import { collectWeakTargets, runAsMacrotask } from "../../runtime/host/garbage_collector.ts";
import { rinst } from "../rinst_process.ts";

Deno.test("Deno still lets a synchronous job clear weak references", async () => {
  const createReference = () => new WeakRef({});
  const [live, dead] = await runAsMacrotask(() => {
    const target = {}, references = [new WeakRef(target), createReference()];
    collectWeakTargets();
    return [references[0].deref() === target, references[1].deref()];
  });
  assert.deepEqual([live, dead], [true, undefined]);
});

Deno.test("unused connections are closed before descriptors run out", async () => {
  const program = `options(warn = -1); path <- tempfile(); writeLines("a", path)
    for (i in 1:1500) file(path, "r"); cat(length(dir("/proc/self/fd")) < 400)`;
  assert.equal((await rinst(["-e", program])).stdout, "TRUE");
});

Deno.test("RINST_VERIFY accepts shared values and changes no result", async () => {
  const program = "x <- as.numeric(1:500); y <- list(x, x); x <- x * 2; x <- x + 1; cat(sum(x), sum(y[[1]]))";
  assert.equal((await rinst(["-e", program], { env: { RINST_VERIFY: "1" } })).stdout, "251000 125250");
});

Deno.test("code that was evaluated once does not retain its environment", async () => {
  const program = `code <- "local({ x <- lapply(1:2e4, function(i) i + 0.5); length(x) })"
    for (i in 1:100) eval(parse(text = code)); cat("completed")`;
  assert.equal((await rinst(["-e", program], { env: { R_MAX_VSIZE: "100M" } })).stdout, "completed");
});
