import assert from "node:assert/strict";
import { selfCommand } from "../../../runtime/host/self.ts";
import { shellQuote } from "../../../tools/cli/paths.ts";
import { readTrace } from "../../../trace/files/read_trace.ts";
import { inFolder, rinst, runCommand } from "../../rinst_process.ts";

const RINST = selfCommand().map(shellQuote).join(" ");

/** Sends the signal twice, as `timeout` does, once the program has printed something. */
async function signalled(signal, args, cwd) {
  const [command, ...flags] = selfCommand();
  const options = { args: [...flags, ...args], cwd, stdin: "piped", stdout: "piped", stderr: "piped" };
  const child = new Deno.Command(command, options).spawn(), reader = child.stderr.getReader();
  await reader.read();
  reader.releaseLock();
  child.kill(signal);
  child.kill(signal);
  const { code, stdout } = await child.output();
  await child.stdin.close();
  return [code, new TextDecoder().decode(stdout)];
}

for (const [signal, status] of [["SIGINT", 130], ["SIGTERM", 143]]) {
  Deno.test(`${signal} runs on.exit code, writes the trace and the profile, and exits with ${status}`, () =>
    inFolder({}, async (cwd) => {
      const program = (wait) => [
        "-e",
        `options(error = expression(NULL)); f <- function() { on.exit(cat("left")); message("go"); try(${wait}) }`,
        "-e",
        'f()\ncat("went on")',
      ];
      for (const wait of ["Sys.sleep(99)", 'readLines("stdin")']) {
        assert.deepEqual(await signalled(signal, program(wait), cwd), [status, "left"], wait);
      }
      const flags = ["--tracedir", "out", "--rprof", "p.out"];
      assert.deepEqual(await signalled(signal, [...flags, ...program("repeat {}")], cwd), [status, "left"]);
      assert.ok(readTrace(`${cwd}/out`).tables.functions.some((row) => row.name === "f"));
      assert.match(Deno.readTextFileSync(`${cwd}/p.out`), /sample\.interval/);
    }));
}

Deno.test("a full disk is reported, whatever was being written", async () => {
  for (const rest of ["-e 1 >/dev/full", "--tracefile /dev/full -e 1", "--rprof /dev/full -e 1", "--help >/dev/full"]) {
    const { code, stderr } = await runCommand(["sh", "-c", `${RINST} ${rest}`]);
    assert.equal(code, 1, rest);
    assert.match(stderr, /No space left on device/);
    assert.doesNotMatch(stderr, /internal error|\bat .*:\d+/);
  }
});

Deno.test("a trace that cannot be written whole leaves the earlier one", () =>
  inFolder({ "p.R": `x <- 1 # ${"long ".repeat(9000)}\n` }, async (cwd) => {
    await rinst(["--tracedir", "out", "-e", "f <- function() 1; f()"], { cwd });
    const contents = () =>
      [...Deno.readDirSync(`${cwd}/out`)].map(({ name }) => Deno.readTextFileSync(`${cwd}/out/${name}`));
    const before = contents(), limited = `trap '' XFSZ; ulimit -f 40; ${RINST} --tracedir out p.R`;
    const { code, stderr } = await runCommand(["sh", "-c", limited], { cwd });
    assert.deepEqual([code, contents()], [1, before]);
    assert.match(stderr, /cannot write the trace to 'out': File too large/);
  }));

Deno.test("a mistyped command or flag gets a suggestion", async () => {
  assert.match((await rinst(["bnech", "x.R"])).stderr, /did you mean 'bench'/);
  assert.match((await rinst(["bench", "--meeter", "time"])).stderr, /did you mean '--meter'/);
  assert.match((await rinst(["--tracdir", "out", "x.R"])).stderr, /did you mean '--tracedir'/);
  assert.match((await rinst(["trace", "reprot"])).stderr, /did you mean 'report'/);
  assert.match((await rinst(["CMD", "chek"])).stderr, /did you mean 'check'/);
});

Deno.test("help and version are commands, unless a script has the name", () =>
  inFolder({ version: 'cat("a script")' }, async (cwd) => {
    assert.match((await rinst(["help", "bench"], { cwd })).stdout, /^Usage: rinst bench/);
    assert.match((await rinst(["version"])).stdout, /^rinst \d/);
    assert.equal((await rinst(["version"], { cwd })).stdout, "a script");
  }));

Deno.test("the bash completions offer commands, flags and values", async () => {
  const script = `rinst() { ${RINST} "$@"; }; source <(rinst completions bash)
    try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _rinst; echo "\${COMPREPLY[*]}"; }
    try rinst rpr; try rinst bench --warm; try rinst --tracef; try rinst bench --rvm R-`;
  const { stdout } = await runCommand(["bash", "-c", script]);
  assert.equal(stdout, "rprof\n--warmup-rep\n--tracefile\nR-bytecode\n");
});

Deno.test("running out of memory is an R error, after which the session goes on", async () => {
  const program = `
    outcome <- function(expr) writeLines(tryCatch({ expr; "fits" }, error = conditionMessage))
    outcome(numeric(1e8))
    outcome(vector("list", 1e8))
    outcome(local({ x <- list(); repeat x[[length(x) + 1]] <- list(1, 2) }))
    outcome(local({ x <- character(); repeat x[length(x) + 1] <- paste("line", length(x)) }))
    outcome(local({ x <- list(); repeat x[[length(x) + 1]] <- numeric(1000) }))
    outcome(for (i in 1:30) x <- as.list(numeric(1e5)))
    cat(mem.maxVSize(), mem.maxVSize(1), mem.maxVSize(Inf), mem.maxNSize(1e6), "\\n")
    chain <- NULL
    outcome(repeat chain <- list(chain))
    rm(chain)
    outcome(numeric(2e7))`;
  const { stdout, stderr } = await rinst(["-"], { stdin: program, env: { R_MAX_VSIZE: "64M" } });
  const exhausted = (kind) => `${kind} memory exhausted (limit reached?)\n`;
  assert.equal(stdout, `${exhausted("vector").repeat(5)}fits\n64 64 Inf 1e+06 \n${exhausted("cons")}fits\n`, stderr);
});
