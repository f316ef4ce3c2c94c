import assert from "node:assert/strict";
import { inBrowser, withChromium } from "../../browser.ts";
import { inFolder, rinst } from "../../rinst_process.ts";

const fixtures = `${import.meta.dirname}/fixtures`;
const SMALL = `sample.interval=20000\n${'"leaf" "fib" "fib" "main" \n'.repeat(6)}${'"rare" "main" \n'.repeat(2)}`;
const HOSTILE = `sample.interval=20000\n${'"</script><b>&amp;" "x[["a\\"]]" "=cmd(1);\nb" \n'.repeat(6)}`;

async function output(args, stdin = SMALL, env = {}) {
  const { code, stdout, stderr } = await rinst(["rprof", ...args, "-"], { stdin, env });
  assert.deepEqual([code, stderr], [0, ""]);
  return stdout;
}

Deno.test("CMD Rprof prints what R CMD Rprof does", async () => {
  const cases = { cmd_plain: ["plain.out"], cmd_lines: ["--lines", "--min%total=10", "--min%self=5", "full.out"] };
  for (const [name, args] of Object.entries(cases)) {
    const { stdout } = await rinst(["CMD", "Rprof", ...args], { cwd: fixtures });
    assert.equal(stdout, await Deno.readTextFile(`${fixtures}/${name}.txt`));
  }
});

Deno.test("the tables fit the terminal and show source lines", async () => {
  const args = ["rprof", "--lines", "--memory", "--top", "3", "full.out", "appended.out"];
  const { stdout } = await rinst(args, { cwd: fixtures, env: { COLUMNS: "72" } });
  assert.match(stdout, /MB {2}analysis\.R:3 +for \(i in/);
  assert.ok(stdout.split("\n").every((line) => line.length <= 72));
});

Deno.test("csv counts a recursive function once per sample", async () => {
  assert.equal(
    await output(["--to", "csv"]),
    "name,self.time,self.pct,total.time,total.pct\nleaf,0.12,75,0.12,75\nrare,0.04,25,0.04,25\n" +
      "main,0,0,0.16,100\nfib,0,0,0.12,75\n",
  );
});

Deno.test("--focus keeps stacks and --hide gives time to callers", async () => {
  assert.equal(await output(["--to", "folded", "--focus", "fib", "--hide", "^le"]), "main;fib;fib 6\n");
});

Deno.test("json and speedscope carry the whole weight", async () => {
  assert.equal(JSON.parse(await output(["--to", "json"]))["sampling.time"], 0.16);
  const { shared, profiles: [profile] } = JSON.parse(await output(["--to", "speedscope"]));
  assert.deepEqual(profile.samples[1].map((i) => shared.frames[i].name), ["main", "rare"]);
  assert.deepEqual(profile.weights, [0.12, 0.04]);
});

Deno.test("the call graph keeps nodes at the cutoff and edges above it", async () => {
  const { stdout } = await rinst(["CMD", "Rprof2dot", "--cutoff=2", "-"], { stdin: SMALL });
  assert.deepEqual(stdout.split("\n").slice(1, -2), [
    'graph [rankdir="LR"];',
    '"fib" [shape=rect, fontsize=6, label="fib\\n(12)"];',
    '"leaf" [shape=rect, fontsize=6, label="leaf\\n(6)"];',
    '"main" [shape=rect, fontsize=6, label="main\\n(8)"];',
    '"rare" [shape=rect, fontsize=6, label="rare\\n(2)"];',
    '"fib" -> "fib" [label=6, fontsize=6];',
    '"fib" -> "leaf" [label=6, fontsize=6];',
    '"main" -> "fib" [label=6, fontsize=6];',
  ]);
});

Deno.test("names stay text in svg and csv", async () => {
  const svg = await output(["--to", "svg", "--color"], HOSTILE);
  assert.ok(svg.includes(">&lt;/script&gt;&lt;b&gt;&amp;amp;</text>") && svg.includes(">x[[&quot;a\\&quot;]]</text>"));
  assert.ok((await output(["--to", "csv"], HOSTILE)).includes(`"'=cmd(1);\nb"`));
});

Deno.test("an Rprofmem log is summarised by function", async () => {
  const { stdout } = await rinst(["rprof", "--to", "csv", "allocations.out"], { cwd: fixtures });
  assert.match(stdout, /^name,self\.bytes,self\.pct,total\.bytes,total\.pct,allocations\n[^]*\nnumeric,240096,/);
});

Deno.test("bad input gets a message and a failure", async () => {
  const cases = [
    [["empty.out"], 1, /no samples.*shorter interval/],
    [["analysis.R"], 1, /analysis\.R:1: not a profile/],
    [[], 1, /cannot open Rprof\.out: No such file/],
    [["plain.out", "--lines"], 1, /no line information/],
    [["plain.out", "--focus", "Inner"], 1, /similar names: inner/],
    [["plain.out", "allocations.out"], 1, /cannot be merged/],
    [["plain.out", "--to", "csv", "-o", "plain.out"], 1, /is an input/],
    [["plain.out", "-o", "x.pdf"], 2, /implies no format/],
    [["--nope"], 2, /unknown option '--nope'/],
  ];
  for (const [args, status, message] of cases) {
    const { code, stderr } = await rinst(["rprof", ...args], { cwd: fixtures });
    assert.match(stderr, message);
    assert.equal(code, status);
  }
});

Deno.test(
  "the page zooms, searches and shows source",
  withChromium,
  () =>
    inFolder({ "hostile.out": HOSTILE }, async (cwd) => {
      await rinst(["rprof", `${fixtures}/full.out`, "hostile.out", "-o", "p.html"], { cwd });
      await inBrowser(`${cwd}/p.html`, async (page) => {
        const box = '#flame button[title^="inner:"]';
        const width = () => page.$eval(box, (element) => parseFloat(element.style.width));
        assert.ok(await width() < 100);
        await page.click(box);
        assert.equal(await width(), 100);
        await page.click("#reset");
        await page.type("#search", "<b>");
        assert.deepEqual(await page.$$eval(".match", (all) => all.map((e) => e.textContent)), ["</script><b>&amp;"]);
        assert.match(await page.$eval("#file0-3", (row) => row.textContent), /\d s.*x <- c\(x, i\)/);
        await page.click("#functions th:first-child");
        assert.match(await page.$eval("#functions td", (cell) => cell.textContent), /^</);
      });
    }),
);
