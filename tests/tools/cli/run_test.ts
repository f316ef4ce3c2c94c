import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { selfCommand } from "../../../runtime/host/self.ts";
import { inFolder, rinst, runCommand } from "../../rinst_process.ts";

const ARGUMENTS = 'cat(commandArgs(trailingOnly = TRUE), sep = "|")';

Deno.test("a program comes from a file, -e or standard input, and gets its arguments", () =>
  inFolder({ "a.R": `#!/usr/bin/env rinst\n${ARGUMENTS}` }, async (cwd) => {
    const lines = [
      ["a.R", "x y", "--help"],
      ["--vanilla", "--slave", "-q", "--no-save", "-f", "a.R", "--args", "x y", "--help"],
      ["--file=a.R", "--args", "x y", "--help"],
      ["-e", "x <- 1", "-e", ARGUMENTS, "x y", "--help"],
      ["--no-echo", "--args", "x y", "--help"],
    ];
    for (const args of lines) {
      const { code, stdout, stderr } = await rinst(args, { cwd, stdin: ARGUMENTS });
      assert.deepEqual([code, stdout.trim(), stderr], [0, "x y|--help", ""]);
    }
  }));

Deno.test("scripts run however they were saved", async () => {
  const text = 'x <- "é"\ncat(nchar(x), x)\n';
  const saved = [`\ufeff${text}`, text.replaceAll("\n", "\r\n").trimEnd(), Buffer.from(text, "latin1")];
  for (const stdin of saved) assert.equal((await rinst([], { stdin })).stdout, "1 é");
  assert.equal((await rinst(["--encoding=koi8-r"], { stdin: Buffer.from('cat("\xd1")', "latin1") })).stdout, "я");
});

Deno.test("bad input gets a message and a failure", async () => {
  const cases = [
    [["absent.R"], 1, /^rinst: cannot open file 'absent\.R': No such file or directory\n$/],
    [["--nope"], 2, /unknown option '--nope'/],
    [["--trace-externalcalls", "-e", "1"], 2, /needs --tracedir/],
    [["--tracedir", "/dev/null/out", "-e", "1"], 1, /cannot write the trace to '\/dev\/null\/out'/],
    [["--rprof", "/dev/null/out", "-e", "1"], 1, /cannot write the profile to '\/dev\/null\/out'/],
    [["-e", "1 +* 2"], 1, /unexpected '\*' in "1 \+\*"/],
    [["-e", "f <- function() f(); f()"], 1, /^Error: (evaluation nested too deeply|C stack usage)/],
    [["-e", "numeric(1e12)"], 1, /cannot allocate vector of size 7450\.6 Gb/],
    [["-e", "quit(status = 3)"], 3, /^$/],
  ];
  for (const [args, status, message] of cases) {
    const { code, stdout, stderr } = await rinst(args);
    assert.match(stderr, message);
    assert.deepEqual([code, stdout], [status, ""]);
  }
});

Deno.test("a closed pipe ends the run quietly", async () => {
  const script = '"$@" -e \'repeat cat("line\\n")\' | head -n 1';
  const { stdout, stderr } = await runCommand(["sh", "-c", script, "sh", ...selfCommand()]);
  assert.deepEqual([stdout, stderr], ["line\n", ""]);
});

Deno.test("start-up files are read unless --vanilla", () =>
  inFolder({ ".Renviron": "COLOUR=red\n", ".Rprofile": '.First <- function() cat("first ")' }, async (cwd) => {
    const program = ["-e", 'cat(Sys.getenv("COLOUR", "none"))'];
    assert.equal((await rinst(program, { cwd })).stdout, "first red");
    assert.equal((await rinst(["--vanilla", ...program], { cwd })).stdout, "none");
  }));

Deno.test("--save keeps the workspace for --restore", () =>
  inFolder({}, async (cwd) => {
    await rinst(["--save", "-e", "x <- 42"], { cwd });
    assert.equal((await rinst(["--restore", "-e", "cat(x)"], { cwd })).stdout, "42");
  }));

Deno.test("--default-packages chooses what is attached", async () => {
  const { stdout } = await rinst(["--default-packages=utils", "-e", 'cat(grep("package", search(), value = TRUE))']);
  assert.equal(stdout, "package:utils package:base");
});

Deno.test("--help and --version answer on standard output", async () => {
  assert.match((await rinst(["--help"])).stdout, /^Usage: rinst[^]*--tracedir/);
  assert.match((await rinst(["--version"])).stdout, /^rinst \d+\.\d+\.\d+ \(R 4\.5\.3/);
});

Deno.test("CMD BATCH writes the lines, output and messages of a script to a file", () =>
  inFolder({ "a.R": "x <- commandArgs(TRUE)\nmessage('m'); x\n", "b.R": "stop(x)\n" }, async (cwd) => {
    const batch = async (...args) => (await rinst(["CMD", "BATCH", ...args], { cwd })).code;
    const text = (name) => Deno.readTextFileSync(`${cwd}/${name}`);
    assert.equal(await batch("--args p q", "a.R"), 0);
    assert.match(text("a.Rout"), /^> x <- .*\n> message.*\nm\n\[1\] "p" "q"\n> \n> proc.time\(\)\n +user/);
    assert.equal(await batch("--no-timing", "b.R", "log"), 1);
    assert.equal(text("log"), "> stop(x)\nError: pq\nExecution halted\n");
    assert.deepEqual([await batch("gone.R", "log"), await batch("b.R", "b.R"), await batch()], [1, 2, 2]);
    assert.deepEqual([text("log")[0], text("b.R")], [">", "stop(x)\n"]);
  }));

Deno.test("a program from a pipe runs as it arrives", async () => {
  const [program, ...args] = selfCommand();
  const child = new Deno.Command(program, { args, stdin: "piped", stdout: "piped" }).spawn();
  const writer = child.stdin.getWriter(), reader = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  await writer.write(new TextEncoder().encode("x <- 20\nx + 1\n"));
  assert.equal((await reader.read()).value, "[1] 21\n");
  await writer.write(new TextEncoder().encode("x +\n2\n"));
  await writer.close();
  assert.equal((await reader.read()).value, "[1] 22\n");
  await reader.cancel();
  assert.equal((await child.status).code, 0);
});
