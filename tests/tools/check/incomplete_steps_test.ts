import assert from "node:assert";
import { selfCommand } from "../../../runtime/host/self.ts";
import { rinst } from "../../rinst_process.ts";
import { withPackage } from "./packages.ts";

/** Checks a package with no GNU R on `PATH`, or with a stand-in for one that sets `IS_STAND_IN` and runs rinst. */
function checkWithPath(files: string, hasGnuR: boolean, ...flags: string[]) {
  return withPackage(files, async (cwd) => {
    Deno.mkdirSync(`${cwd}/bin`);
    for (const name of ["sh", "kill", "test"]) Deno.symlinkSync(`/bin/${name}`, `${cwd}/bin/${name}`);
    const script = `#!/bin/sh\n[ "$1" = --version ] && echo "R version 4.5.3" && exit\n` +
      `IS_STAND_IN=1 exec '${selfCommand().join("' '")}' "$@"\n`;
    if (hasGnuR) Deno.writeTextFileSync(`${cwd}/bin/R`, script, { mode: 0o755 });
    const args = ["check", "--format", "json", "--only", "examples,tests", ...flags, "demo"];
    const { code, stdout } = await rinst(args, { cwd, env: { PATH: `${cwd}/bin` } });
    const { steps } = JSON.parse(stdout).packages[0];
    return { code, getStep: (name: string) => steps.find((step) => step.name === name) };
  });
}

const CRASH = 'if (!nzchar(Sys.getenv("IS_STAND_IN"))) tools::pskill(Sys.getpid(), tools::SIGKILL)';

Deno.test("an example or a test that crashes rinst is an error", async () => {
  const page = `\\name{a}\\alias{a}\\title{T}\\description{D}\n\\examples{\n${CRASH}\n}\n`;
  const { code, getStep } = await checkWithPath(`-- man/a.Rd --\n${page}-- tests/a.R --\n${CRASH}\n`, false);
  assert.deepEqual([code, getStep("examples").status, getStep("tests").status], [1, "ERROR", "ERROR"]);
  assert.match(getStep("tests").findings[0].message, /SIGKILL/);
});

Deno.test("tests of a package that cannot be loaded are an error", async () => {
  const files = '-- R/zzz.R --\n.onLoad <- function(libname, pkgname) stop("no")\n-- tests/a.R --\n1\n';
  const { code, getStep } = await checkWithPath(files, false, "--no-examples");
  assert.deepEqual([code, getStep("tests").status], [1, "ERROR"]);
});

Deno.test("a GNU R on PATH settles a test that crashes rinst", async () => {
  const passing = await checkWithPath(`-- tests/a.R --\n${CRASH}\n`, true, "--no-examples");
  assert.deepEqual([passing.code, passing.getStep("tests").status], [0, "OK"]);
  assert.match(passing.getStep("tests").reason, /^run by .*\/bin\/R, since in rinst: tests\/a.R/);
  const failing = await checkWithPath(`-- tests/a.R --\n${CRASH}\nstop("fails")\n`, true, "--no-examples");
  assert.deepEqual([failing.code, failing.getStep("tests").findings[0].rule], [1, "test-failed"]);
});
