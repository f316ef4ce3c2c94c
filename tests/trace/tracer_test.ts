import assert from "node:assert/strict";
import { readTrace } from "../../trace/files/read_trace.ts";
import { inFolder, rinst } from "../rinst_process.ts";

function traced(program, flags = [], tier = "on") {
  return inFolder({ "p.R": program }, async (cwd) => {
    const run = await rinst(["--vanilla", "--tracedir", "out", ...flags, "-f", "p.R"], {
      cwd,
      env: { RINST_JIT: tier },
    });
    return { ...run, ...readTrace(`${cwd}/out`), text: await Deno.readTextFile(`${cwd}/out/trace_summary`) };
  });
}

const sum = (rows, column) => rows.reduce((total, row) => total + row[column], 0);

function probeCounts(summary) {
  const levels = summary.PromiseLevelDifference.map((row) => [`level${row.level_difference}`, row.count]);
  return {
    environments: summary.AllocatedEnv / 56,
    promises: summary.Promises.allocated,
    unevaluated: summary.Promises.unevaled,
    ...Object.fromEntries(
      ["calls", "by_position", "by_keyword", "by_dots"].map((key) => [key, sum(summary.ArgCount, key)]),
    ),
    ...Object.fromEntries(levels),
  };
}

const probes = (await Deno.readTextFile(`${import.meta.dirname}/fixtures/probes.tsv`)).trim().split("\n").slice(1);
for (const tier of ["off", "always"]) {
  Deno.test(`each iteration of the probe loops adds exact counts with RINST_JIT=${tier}`, async () => {
    for (const [setup, body, added] of probes.map((line) => line.split("\t"))) {
      const { summary } = await traced(`${setup}\nfor (i in 1:1000) ${body}`, ["--trace", "repl"], tier);
      const counted = Object.entries(probeCounts(summary)).filter(([, count]) => count > 0);
      assert.deepEqual(counted.map(([key, count]) => `${key}=${count / 1000}`).sort(), added.split(" ").sort(), body);
    }
  });
}

const PROGRAM = `grow <- function(n) {
  x <- numeric(n)
  y <- x
  y[1] <- 1
  y
}
fib <- function(n) if (n < 2) n else fib(n - 1) + fib(n - 2)
for (i in 1:100) {
  v <- grow(1000)
  total <- sum(rev(v) * 2) + i / 2
}
a <- lapply(1:3, function(k) integer(500))
b <- sapply(1:4, function(k) paste("n", k))
w <- identity(raw(3000))
z <- tryCatch(grow(-1), error = function(e) fib(10))
walk <- function(x) {
  k <- 0
  while (k < 300)
    for (j in 1:length(x)) {
      k <- k + 1L
      m <- max(abs(x[j] - k), sqrt(k), length(x))
      n <- abs(-j)
      x[j] <- min(j, 2L) + log(m) + exp(-k) + log2(m) + log10(m) + cos(k) + sin(k) + tan(k) + abs(k) + max(j)
      n[1] <- 0L
      zero <- 0
      if (j == 2) zero[1] <- floor(m) + ceiling(j) + trunc(m) + floor(j) + trunc(j)
      a <- b <- 1
      for (step in seq_len(j)) {
        total <- a + b
        a <- b
        b <- total
      }
      for (step in 2:j) if (step > 2) a[1] <- 0 else x[1] <- step
    }
  x
}
pair <- function(n) {
  u <- w <- 1
  for (i in seq_len(n)) {
    later <- u + w
    u <- w
    w <- later
  }
  u
}
for (i in 1:300) {
  r <- pair(i %% 9)
  names(r) <- "r"
}
for (i in 1:20) x <- walk(c(1, 2, 3))
`;

Deno.test("the tiers count alike, and the tables add up to the summary", async () => {
  const [interpreted, compiled] = [await traced(PROGRAM, [], "off"), await traced(PROGRAM, [], "always")];
  const exact = ({ summary }) =>
    Object.entries(summary).filter(([key]) => /^(Alloc|Vector|Promise|Dup|Arg|Max|High)/.test(key));
  assert.deepEqual(exact(compiled), exact(interpreted));
  const untimed = (rows) => rows.map((row) => Object.entries(row).filter(([key]) => !key.endsWith("seconds")));
  for (const name of ["functions", "lines"]) {
    assert.deepEqual(untimed(compiled.tables[name]), untimed(interpreted.tables[name]));
  }

  const { summary, tables: { functions, lines } } = compiled;
  const classes = ["Zero", "One", "Small", "Large"].map((size) => summary[`Allocated${size}Vectors`]);
  for (const [key, total] of Object.entries(summary.AllocatedVectors)) {
    assert.deepEqual([sum(classes, key), sum(summary.VectorAllocBin, key)], [total, total]);
  }
  const totals = [summary.AllocatedVectors.allocs, summary.Duplicate.object, sum(summary.ArgCount, "calls")];
  assert.deepEqual(["self_vectors", "copies", "calls"].map((key) => sum(functions, key)), totals);
  assert.deepEqual(["vectors", "copies", "calls"].map((key) => sum(lines, key)), totals);
  assert.deepEqual([sum(functions, "promises"), sum(functions, "unevaluated")], [
    summary.Promises.allocated,
    summary.Promises.unevaled,
  ]);
});

Deno.test("work is charged to the line and the function that asked for it", async () => {
  const { tables: { functions, lines } } = await traced(PROGRAM);
  const line = (number) => lines.find((row) => row.line === number);
  assert.deepEqual([line(2).executions, line(2).bytes >= 800000], [101, true]);
  assert.deepEqual([line(4).executions, line(4).copies, line(4).copied_bytes], [100, 100, 800000]);
  assert.ok(line(10).bytes >= 800000 && line(9).bytes < 1000 && line(14).bytes >= 3000);
  const named = (name) => functions.filter((row) => row.name === name && row.line > 0);
  assert.deepEqual(named("FUN").map((row) => [row.line, row.calls]), [[12, 3], [13, 4]]);
  const [grow] = named("grow"), [fib] = named("fib");
  assert.ok(grow.total_bytes >= 1600000 && grow.total_bytes < 1620000);
  assert.deepEqual([fib.calls, fib.by_position, fib.total_bytes], [177, 177, fib.self_bytes]);
});

Deno.test("sizes are rounded to GNU R's classes", async () => {
  const { summary } = await traced("a <- logical(5); b <- numeric(9); d <- raw(129)", ["--trace", "repl"]);
  assert.deepEqual(summary.AllocatedSmallVectors, { allocs: 2, elements: 14, size: 92, asize: 160 });
  assert.deepEqual(summary.AllocatedLargeVectors, { allocs: 1, elements: 129, size: 129, asize: 136 });
});

Deno.test("the summary is written after an error or quit, in the form that traceR imports", async () => {
  for (const [ending, status] of [['stop("no")', 1], ["quit(status = 4)", 4]]) {
    const { code, text, summary } = await traced(
      `setwd(".."); f <- function(n) if (n > 1) f(n - 1) else ${ending}\nf(50)`,
    );
    assert.deepEqual([code, summary.MaxCallDepth >= 50], [status, true]);
    const keywords = (summaryText) => new Set(summaryText.match(/^(\w+|#!.*)/gm));
    const sample = await Deno.readTextFile(`${import.meta.dirname}/../tools/trace/fixtures/r_instrumented_summary`);
    assert.deepEqual(keywords(text).symmetricDifference(keywords(sample)), new Set(["TraceDir", "MaxCallDepth"]));
    assert.match(text, /^([^\t\n]+(\t[^\t\n]+)+\n)+$/);
  }
});

Deno.test("--trace bootstrap leaves the program out, and --tracefile writes one file", () =>
  inFolder({}, async (cwd) => {
    await rinst(["--tracefile", "t", "--trace", "bootstrap", "-e", "x <- numeric(1e6)", "a\tb", "c"], { cwd });
    const { summary } = readTrace(`${cwd}/t`);
    assert.deepEqual([summary.AllocatedVectors.size < 1e6, summary.Args], [true, "a\tb c"]);
    assert.deepEqual([...Deno.readDirSync(cwd)].map((entry) => entry.name), ["t"]);
  }));
