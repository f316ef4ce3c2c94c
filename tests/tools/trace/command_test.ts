import assert from "node:assert/strict";
import { assetPath } from "../../../runtime/host/assets.ts";
import { inBrowser, withChromium } from "../../browser.ts";
import { inFolder, rinst } from "../../rinst_process.ts";

const SAMPLE = await Deno.readTextFile(`${import.meta.dirname}/fixtures/r_instrumented_summary`);
const example = async (name) => (await Deno.readTextFile(assetPath(`examples/${name}`))).replace("20000", "400");
const PROGRAMS = { "slow.R": `${await example("orders.R")}# </script><b>\n`, "fast.R": await example("orders_fast.R") };

function withTraces(body) {
  return inFolder(PROGRAMS, async (cwd) => {
    const [slow, fast] = await Promise.all(
      ["slow", "fast"].map((name) => rinst(["--tracedir", name, `${name}.R`], { cwd })),
    );
    assert.deepEqual([slow.stderr, slow.stdout], ["", fast.stdout]);
    await body((...args) => rinst(["trace", ...args], { cwd, env: { COLUMNS: "80" } }), cwd);
  });
}

Deno.test("the report finds each fault on its line, and none once they are fixed", () =>
  withTraces(async (trace) => {
    const findings = async (name) => JSON.parse((await trace("report", "--to", "json", name)).stdout).findings;
    assert.deepEqual(Object.fromEntries((await findings("slow")).map(({ kind, line }) => [kind, line])), {
      "unused-argument": 4,
      "copies": 9,
      "data-frame-writes": 27,
      "growth": 29,
    });
    assert.deepEqual(await findings("fast"), []);
    const { stdout } = await trace("report", "slow");
    assert.match(stdout, /slow\.R:9 +stock\[item\] <-/);
    assert.ok(stdout.split("\n").every((line) => line.length <= 80));
    assert.match(
      (await trace("report", "slow", "--to", "csv")).stdout,
      /^file,line,executions,.*,source\nslow\.R,9,400,/,
    );
  }));

Deno.test("diff pairs functions across files, and fails only on growth", () =>
  withTraces(async (trace) => {
    const better = await trace("diff", "--fail-over", "10%", "slow", "fast");
    assert.match(better.stdout, /-400 +-400 +-1,200 +take_from_stock slow\.R:8 \(gone\)/);
    assert.match((await trace("diff", "--top", "99", "slow", "fast")).stdout, /-400 +discounted fast\.R:3\n/);
    const worse = await trace("diff", "--fail-over", "10%", "fast", "slow");
    assert.match(worse.stderr, /grew by more than 10%: bytes allocated/);
    const same = await trace("diff", "--fail-over", "0", "slow", "slow");
    const broken = await trace("diff", "--fail-over", "10%", "slow", "absent");
    assert.deepEqual([better, worse, same, broken].map(({ code }) => code), [0, 1, 0, 2]);
  }));

Deno.test("a damaged table is refused with its line", () =>
  withTraces(async (trace, cwd) => {
    await Deno.copyFile(`${cwd}/slow/lines.tsv`, `${cwd}/fast/lines.tsv`);
    assert.match((await trace("report", "fast")).stderr, /fast\/lines\.tsv:1: the table is not from the same run/);
    const lines = (await Deno.readTextFile(`${cwd}/slow/lines.tsv`)).split("\n");
    await Deno.writeTextFile(`${cwd}/slow/lines.tsv`, lines.slice(0, 4).join("\n"));
    assert.match((await trace("report", "slow")).stderr, /slow\/lines\.tsv:4: the table has 2 of its \d+ rows/);
  }));

Deno.test("r-instrumented's summaries are read with their children, however they were saved", () =>
  inFolder(
    { trace_summary: `\ufeff${SAMPLE}childcount\t1\n#!CHILD\t1\n${SAMPLE}`.replaceAll("\n", "\r\n").trimEnd() },
    async (cwd) => {
      const { stdout } = await rinst(["trace", "report", "."], { cwd });
      assert.match(stdout, /with 1 child\n.*calls +34,470[^]*17,235 +41,838 +1\.01 s +child 1/);
    },
  ));

Deno.test("a cut or foreign summary is refused with its line", async () => {
  const cases = [
    [SAMPLE.slice(0, SAMPLE.indexOf("GC_count")), /summary:84: the summary ends without Promises/],
    [SAMPLE.slice(0, -9), /summary:\d+: the 'by_dots' of ArgCount is missing/],
    [SAMPLE.slice(0, SAMPLE.lastIndexOf("ArgCount")), /summary:\d+: the ArgCount rows do not add up/],
    [`${SAMPLE}childcount\t2\n#!CHILD\t1\n${SAMPLE}`, /childcount promises 2 children/],
    ["x <- 1\n", /summary:1: not a trace summary.*x <- 1/],
    ["", /summary:1: the file is empty/],
  ];
  for (const [summary, message] of cases) {
    const { code, stderr } = await inFolder({ summary }, (cwd) => rinst(["trace", "report", "summary"], { cwd }));
    assert.match(stderr, message);
    assert.equal(code, 1);
  }
});

Deno.test(
  "the page links findings to the source and draws every chart",
  withChromium,
  () =>
    withTraces(async (trace, cwd) => {
      await trace("report", "slow", "-o", "report.html");
      await inBrowser(`${cwd}/report.html`, async (page) => {
        await page.click("#findings a");
        assert.match(await page.$eval("tr:target", (row) => row.textContent), /^400.*MB.*stock\[item\] <-/);
        assert.match(await page.$eval(".source", (table) => table.textContent), /# <\/script><b>/);
        const bars = await page.$$eval("figure", (all) => all.map((figure) => figure.querySelectorAll("i").length));
        assert.ok(bars.length === 6 && bars.every((count) => count > 0));
      });
    }),
);
