import assert from "node:assert/strict";
import { selfCommand } from "../../runtime/host/self.ts";
import { fromCsv } from "../../tools/cli/csv.ts";
import { inBrowser, withChromium } from "../browser.ts";
import { inFolder, rinst } from "../rinst_process.ts";

const fixture = (name) => Deno.readTextFileSync(new URL(`fixtures/${name}`, import.meta.url));
const rowsOf = (path) => {
  const [header, ...rows] = fromCsv(Deno.readTextFileSync(path), path);
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
};
const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

/** VMs whose programs are shell scripts, and whose reported time is 1 s plus COST seconds per repetition. */
const MOCKS = {
  "rbench.cfg": `[DEFAULT]\nCMD=sh\nHARNESS=mock.sh\nHARNESS_ARGS=TRUE
[GENERAL]\n[fast]\nENV=COST=1\n[slow]\nENV=COST=3\n[odd]\nENV=COST=-1 SAY=other\n[free]\nENV=COST=0`,
  "mock.sh": `[ $2 = FALSE ] || echo "0,0,$((10 + $3 * COST))" >.rbench.system.time; echo "cost $COST" >&2; . "./$4"`,
  "a.R": 'echo "${SAY:-same}"',
};
const PROGRAM = `setup <- function(args = "none") { cat(args, sep = "|"); cat("\\n"); 100 }
run <- function(n) { x <- numeric(n); cat("run\\n") }
if (!exists("harness_argc")) stop("no harness")`;

Deno.test("VMs take turns, and are compared by the two-phase difference", () =>
  inFolder({ ...MOCKS, "b.R": "" }, async (cwd) => {
    const flags = ["--rvm", "fast,slow", "--meter", "system.time", "--runs", "3", "--bench_log", "log"];
    const { code, stdout } = await rinst(["bench", ...flags, ".", "-o", "r.json", "-o", "r.md"], { cwd });
    assert.equal(code, 0);
    assert.match(stdout, /slow +0 ms +0 ms +3,000 ms +3,000 to 3,000 ms .* 3\.00×/);
    assert.match(stdout, /Geometric mean over 2 programs: slow takes 3\.00× the time of fast/);
    const rows = rowsOf(`${cwd}/rbench.csv`);
    assert.equal(
      Object.keys(rows[0]).join(),
      "user,system,elapsed,timestamp,benchmark,args,path,runs,Rscript,RscriptHome,RscriptArgs,env,platform",
    );
    assert.deepEqual(rows.slice(0, 4).map((row) => row.elapsed), ["1000", "3000", "1000", "3000"]);
    assert.deepEqual([rows.length, rows[6].benchmark, rows[6].runs, rows[6].path], [12, "b.R", "7", cwd]);
    assert.match(Deno.readTextFileSync(`${cwd}/log`), /^(same\ncost 1\n){2}same\ncost 3\n/);
    const { peak_bytes } = JSON.parse(Deno.readTextFileSync(`${cwd}/r.json`)).programs[0].results[0];
    assert.ok(peak_bytes > 1e5 && peak_bytes < 2e7, "the peak is the shell's, not the driver's");
    assert.match(Deno.readTextFileSync(`${cwd}/r.md`), /\| b\.R \| slow \| 0 ms \| 0 ms \| 3,000 ms \|/);
    assert.ok(!namesIn(cwd).includes(".rbench.system.time"));
  }));

Deno.test("a negative difference, noise and other output are flagged", () =>
  inFolder(MOCKS, async (cwd) => {
    const { stdout } = await rinst(["bench", "--rvm=fast,odd,free", "--meter=system.time", "a.R"], { cwd });
    assert.match(stdout, /odd +negative.*\n +free +noise/);
    assert.match(stdout, /odd: output mismatch: line 1 .*\n +fast: same\n +odd: other/);
    assert.match(stdout, /No geometric mean/);
  }));

Deno.test("failures get NaN, the rest run, and a timeout leaves no process", () =>
  inFolder({ ...MOCKS, "0.R": "echo broken >&2; exit 3", "1.R": "sleep 99 & echo $! >pid; wait" }, async (cwd) => {
    const { code, stdout, stderr } = await rinst(["bench", "--timeout", "2", "."], { cwd });
    assert.equal(code, 1);
    assert.match(stdout, /exit status 3\n +cost 1\n +broken[^]*timed out after 2 s/);
    assert.match(stderr, /2 programs failed: 0.R, 1.R/);
    assert.deepEqual(rowsOf(`${cwd}/rbench.csv`).map((row) => row.time === "NaN"), [true, true, false]);
    assert.throws(() => Deno.statSync(`/proc/${Deno.readTextFileSync(`${cwd}/pid`).trim()}`));
  }));

Deno.test("Ctrl-C keeps the rows so far, and leaves no process or temporary file", () =>
  inFolder({ ...MOCKS, "b.R": "mktemp; echo $$ >p; mv p pid; sleep 99" }, async (cwd) => {
    const [program, ...args] = [...selfCommand(), "bench", "."];
    Deno.mkdirSync(`${cwd}/tmp`);
    const options = { args, cwd, env: { TMPDIR: `${cwd}/tmp` }, stdout: "null", stderr: "null" };
    const child = new Deno.Command(program, options).spawn();
    while (!namesIn(cwd).includes("pid")) await new Promise((resume) => setTimeout(resume, 20));
    child.kill("SIGINT");
    assert.equal((await child.status).code, 130);
    assert.deepEqual([rowsOf(`${cwd}/rbench.csv`).length, namesIn(`${cwd}/tmp`)], [1, []]);
    assert.throws(() => Deno.statSync(`/proc/${Deno.readTextFileSync(`${cwd}/pid`).trim()}`));
  }));

Deno.test("rows never land under other columns", () =>
  inFolder({ ...MOCKS, "rbench.csv": "x,y\n1,2\n" }, async (cwd) => {
    assert.match((await rinst(["bench", "a.R"], { cwd })).stderr, /go to rbench-time.csv/);
    const refusal = await rinst(["bench", "--timingfile", "rbench.csv", "a.R"], { cwd });
    assert.deepEqual([refusal.code, Deno.readTextFileSync(`${cwd}/rbench.csv`)], [1, "x,y\n1,2\n"]);
  }));

Deno.test("shards, dry runs and the list of VMs", () =>
  inFolder({ ...MOCKS, "b c.R": "", "d.R": "" }, async (cwd) => {
    const { stdout } = await rinst(["bench", "--dry-run", "--shard", "2/2", "--warmup_rep", "1", ".", "-5"], { cwd });
    const line = (count) => `(cd ${cwd} && COST=1 sh ${cwd}/mock.sh TRUE FALSE ${count} 'b c.R' -5)\n`;
    assert.equal(stdout, line(1) + line(6));
    assert.ok(!namesIn(cwd).includes("rbench.csv"));
    assert.match((await rinst(["bench", "--list-rvms"], { cwd })).stdout, /^fast \(default\) +usable[^]*R-bytecode/);
  }));

Deno.test("the perf meter adds a column per event, or says how to get perf", () =>
  inFolder({
    ...MOCKS,
    "perf.sh": 'out=$1; shift; printf "$(($# * 5)),,page-faults\\n<not supported>,,cycles\\n" >"$out"; exec "$@"',
  }, async (cwd) => {
    const withPerf = (command) => {
      const text = MOCKS["rbench.cfg"].replace("[GENERAL]", `[GENERAL]\nPERF_TMP=_p\nPERF_CMD=${command} %(PERF_TMP)s`);
      Deno.writeTextFileSync(`${cwd}/rbench.cfg`, text);
      return rinst(["bench", "--meter", "perf", "a.R"], { cwd });
    };
    assert.equal((await withPerf(`sh ${cwd}/perf.sh`)).code, 0);
    const [row] = rowsOf(`${cwd}/rbench.csv`);
    assert.deepEqual([row["page-faults"], row.cycles], ["0", "NaN"]);
    assert.match((await withPerf("no-such-perf")).stderr, /apt-get install linux-perf/);
  }));

Deno.test("the built-in, raw and own harnesses run on rinst, and arguments stay text", () =>
  inFolder({ "it's $x.R": PROGRAM, "none.R": "x <- 1", "own.R": fixture("own_harness.R") }, async (cwd) => {
    const command = selfCommand();
    Deno.writeTextFileSync(
      `${cwd}/rbench.cfg`,
      `[own]\nCMD=${command.join(" ")}\nHARNESS=own.R\nHARNESS_ARGS=TRUE
[raw]\nCMD=python\nHARNESS=raw_harness.py\nHARNESS_ARGS=${command.length + 2} / ${command.join(" ")}`,
    );
    const flags = ["--meter", "system.time", "--warmup-rep", "1", "--bench-rep", "1", "--bench-log", "log"];
    const { code } = await rinst(["bench", "--rvm", "rinst,raw,own", ...flags, "it's $x.R", '$(a) "b"', "c"], { cwd });
    const phases = (extra) => `$(a) "b"|c\n${extra}run\n$(a) "b"|c\n${extra}run\nrun\n`;
    assert.deepEqual([code, Deno.readTextFileSync(`${cwd}/log`)], [0, phases("").repeat(2) + phases("own harness\n")]);
    assert.match((await rinst(["bench", "--rvm", "rinst", "none.R"], { cwd })).stdout, /defines no function run\(\)/);
  }));

Deno.test("the trace meter counts per iteration, and a baseline catches growth", () =>
  inFolder({ "p.R": "f <- function(x) x\nrun <- function() f(numeric(1000))" }, async (cwd) => {
    const bench = (...flags) => rinst(["bench", "--meter", "trace", ...flags, "p.R"], { cwd });
    await bench("--timingfile", "old.csv");
    const [row] = rowsOf(`${cwd}/old.csv`);
    assert.ok(row.bytes >= 8000 && row.bytes < 8100 && row.calls === "3" && row.copies === "0", JSON.stringify(row));
    assert.equal((await bench("--baseline", "old.csv", "--fail-over", "0%")).code, 0);
    Deno.writeTextFileSync(`${cwd}/p.R`, "f <- function(x) x\nrun <- function() f(numeric(1100))");
    const { code, stderr } = await bench("--baseline", "old.csv", "--fail-over", "5%");
    assert.equal(code, 1);
    assert.match(stderr, /regression of more than 5% in p.R on rinst: bytes 7.8 KB -> 8.6 KB/);
  }));

Deno.test("the HTML page draws a bar per VM", withChromium, () =>
  inFolder({ ...MOCKS, "<b>.R": "" }, async (cwd) => {
    await rinst(["bench", "--rvm", "fast,slow", "--meter", "system.time", "<b>.R", "-o", "r.html"], { cwd });
    await inBrowser(`${cwd}/r.html`, async (page) => {
      const [fast, slow] = await page.$$eval(".bar i", (bars) => bars.map((bar) => bar.offsetWidth));
      assert.equal(Math.round(slow / fast), 3);
      assert.equal(await page.$eval("#chart .name", (name) => name.textContent), "<b>.R");
    });
  }));
