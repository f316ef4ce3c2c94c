import assert from "node:assert/strict";
import { Configuration } from "../../bench/config/configuration.ts";
import { parseIni } from "../../bench/config/ini.ts";
import { findPrograms } from "../../bench/config/programs.ts";
import { parsePerfOutput } from "../../bench/run/perf_output.ts";
import { differ, geometricMean, summarise } from "../../bench/statistics.ts";
import { inFolder } from "../rinst_process.ts";

Deno.test("a configuration follows ConfigParser", () => {
  const text = "[a]\nenv : X=%(Home)s 5%%\nHOME=%(base)s/R\nARGS=-a\n  -b\nEMPTY=\n[DEFAULT]\n; note\nBASE=/opt\n";
  const section = parseIni(text, "c").get("a");
  assert.deepEqual(["ENV", "ARGS", "EMPTY", "NONE"].map((key) => section.get(key)), [
    "X=/opt/R 5%",
    "-a -b",
    "",
    undefined,
  ]);
});

Deno.test("a fault names its section, key and line, and only when the section is used", async () => {
  const text = `[GENERAL]\nBENCH_REP=five\n[ok]\nCMD=sh\nHARNESS=r_harness.R\nHARNESS_ARGS=TRUE
[windows]\nENV=set R_HOME=%(NOWHERE)s&&\nCMD=bin\\R.exe\nHARNESS=r_harness.R\n[loop]\nCMD=%(A)s\nA=%(CMD)s\n[odd]\nwhat
[lost]\nCMD=sh\nHARNESS=gone.R\n[raw]\nCMD=python\nHARNESS=raw_harness.py\nHARNESS_ARGS=9 . R`;
  await inFolder({ "c.cfg": text }, (folder) => {
    const configuration = new Configuration(`${folder}/c.cfg`);
    assert.equal(configuration.vm(configuration.vmNames[0]).command, "sh");
    assert.throws(() => configuration.count("BENCH_REP", 1), /c.cfg:2: \[GENERAL\] BENCH_REP needs a whole number/);
    assert.throws(() => configuration.vm("windows"), /c.cfg:8: \[windows\] ENV refers to NOWHERE/);
    assert.throws(() => configuration.vm("loop"), /c.cfg:12: \[loop\] CMD refers to itself/);
    assert.throws(() => configuration.vm("odd"), /c.cfg:15: \[odd\] expected KEY=VALUE/);
    assert.throws(() => configuration.vm("lost"), /c.cfg:18: \[lost\] HARNESS names gone.R/);
    assert.throws(() => configuration.vm("raw"), /c.cfg:22: \[raw\] HARNESS_ARGS must be ARGC/);
    assert.throws(() => configuration.vm("rinsr"), /did you mean 'rinst'/);
  });
});

Deno.test("a list takes comments, spaces, quotes, a byte-order mark and CRLF", async () => {
  await inFolder({ "s.list": '\ufeff# note\r\nmy prog.R 1 "a #b" # why\r\n\r\nsub\\b.R' }, (folder) => {
    assert.deepEqual(findPrograms(`${folder}/s.list`, ["9"]).map(({ path, args }) => [path, ...args]), [
      [`${folder}/my prog.R`, "1", "a #b", "9"],
      [`${folder}/sub/b.R`, "9"],
    ]);
  });
});

Deno.test("perf's output is read in its old and new forms", () => {
  const counts = parsePerfOutput(Deno.readTextFileSync(new URL("fixtures/perf_stat.txt", import.meta.url)));
  assert.deepEqual([counts.size, counts.get("task-clock"), counts.get("cycles")], [8, 3.24, NaN]);
  const others = parsePerfOutput("12.5,task-clock,0.5%\n7,,cpu/event=0x3c,umask=0/u,99,100.00,,\n,,,,,0.4,stalled\n");
  assert.deepEqual([...others], [["task-clock", 12.5], ["cpu/event=0x3c,umask=0/u", 7]]);
});

Deno.test("intervals and tests agree with t.test", () => {
  const { median, interval } = summarise([10, 12, 11, 15]);
  assert.deepEqual([median, ...interval.map((end) => end.toFixed(2))], [11.5, "8.56", "15.44"]);
  assert.deepEqual([differ([10, 12, 11, 15], [13, 14, 16]), differ([10, 12, 11], [20, 21, 23])], [false, true]);
  assert.equal(geometricMean([2, 8]), 4);
});
