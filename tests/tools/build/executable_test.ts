import assert from "node:assert/strict";
import { assetPath } from "../../../runtime/host/assets.ts";
import { inFolder, runCommand } from "../../rinst_process.ts";

const FILES = {
  "a b.R": "#!/usr/bin/env rinst\nset.seed(1)\nprint(sd(runif(3)) > 0)\n",
  "bench": 'cat("a script")\n',
  "b.R": "run <- function() sum(1:10)\n",
};

/** The executable under test if it is dist/rinst, as in a release; otherwise a fresh self-extracting one. */
async function builtExecutable() {
  if (Deno.env.get("RINST_EXECUTABLE") !== assetPath("dist/rinst")) {
    const build = await runCommand([Deno.execPath(), "task", "compile", "--self-extracting"], { cwd: assetPath("") });
    assert.equal(build.code, 0, build.stderr);
  }
  return assetPath("dist/rinst");
}

Deno.test("the built executable does every job when copied, with no checkout, Deno or Node around", () =>
  inFolder(FILES, async (cwd) => {
    await Deno.copyFile(await builtExecutable(), `${cwd}/rinst`);
    await Deno.copyFile(assetPath("tests/tools/rprof/fixtures/plain.out"), `${cwd}/Rprof.out`);
    await Deno.symlink("rinst", `${cwd}/Rscript`);
    await Deno.chmod(`${cwd}/a b.R`, 0o755);
    await Deno.chmod(cwd, 0o777);
    const NOBODY = 65534, user = Deno.uid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    const run = (...command) =>
      runCommand(command, { cwd, clearEnv: true, env: { HOME: cwd, PATH: `${cwd}:/usr/bin:/bin` }, ...user });

    const firstRuns = await Promise.all([run("./rinst", "--tracedir", "out", "-f", "a b.R"), run("./a b.R")]);
    for (const { code, stdout, stderr } of firstRuns) assert.deepEqual([code, stdout, stderr], [0, "[1] TRUE\n", ""]);
    assert.match((await run("rinst", "trace", "report", "--to", "html", "out")).stdout, /sd\(runif\(3\)\)/);
    assert.match((await run("rinst", "rprof", "--to", "svg")).stdout, /<svg/);
    assert.match((await run("rinst", "bench", "--meter", "trace", "b.R")).stdout, /rinst +\d+ +\d+ B/);
    await run("rinst", "-e", 'f <- function() 1; package.skeleton("p", "f")');
    assert.match((await run("rinst", "check", "p")).stdout, /checking .*DESCRIPTION/);
    assert.equal((await run("Rscript", "bench")).stdout, "a script");
    assert.match((await run("Rscript", "--version")).stdout, /^Rscript \(R\) version 4\.5\.3/);
  }));
