import assert from "node:assert";
import { rinst } from "../../rinst_process.ts";

Deno.test("a forked child has as many V8 background threads as its parent", async () => {
  const { stdout, stderr } = await rinst([
    "-e",
    `countThreads <- function(i) sum(startsWith(vapply(Sys.glob("/proc/self/task/*/comm"), readLines, ""), "V8"))
     cat(countThreads() > 0, unlist(parallel::mclapply(1:2, countThreads)) == countThreads())`,
  ]);
  assert.equal(stderr + stdout, "TRUE TRUE TRUE");
});

Deno.test("children that are forked while V8 compiles and collects give the parent's results", async () => {
  const { stdout, stderr } = await rinst([
    "-e",
    `work <- function(k) {
       cells <- list()
       for (i in 1:4000) cells[[i %% 300 + 1]] <- list(paste(i), i %% k)
       gc()
       cells
     }
     cat(all(vapply(1:5, function(k) identical(lapply(k + 0:1, work), parallel::mclapply(k + 0:1, work)), NA)))`,
  ]);
  assert.equal(stderr + stdout, "TRUE");
});

Deno.test("quit() in a forked child leaves the parent's temporary directory", async () => {
  const code = `x <- suppressWarnings(parallel::mclapply(1:2, function(i) quit("no"))); cat(dir.exists(tempdir()))`;
  assert.equal((await rinst(["-e", code])).stdout, "TRUE");
});
