import assert from "node:assert/strict";
import { inFolder, rinst, runCommand } from "../../rinst_process.ts";

const SOURCE = {
  "tiny/DESCRIPTION": "\ufeffPackage: tiny\r\nVersion: 1.0\r\nTitle: Tiny",
  "tiny/NAMESPACE": "export(answer)\n",
  "tiny/R/answer.R": "answer <- function() 42\n",
  "tiny/.Rbuildignore": "^notes$\n",
  "tiny/notes/plan.txt": "private",
  "tiny/R/answer.R~": "backup",
  "gnu/other/Meta/package.rds": "",
};

Deno.test("build and install", (t) =>
  inFolder(SOURCE, async (cwd) => {
    const options = { cwd, env: { XDG_DATA_HOME: `${cwd}/data`, R_LIBS: `${cwd}/gnu` } };
    const library = `${cwd}/data/rinst/library`;

    await t.step("the tarball leaves out what is ignored", async () => {
      assert.equal((await rinst(["build", "tiny"], options)).code, 0);
      const { stdout } = await runCommand(["tar", "tzf", "tiny_1.0.tar.gz"], { cwd });
      assert.deepEqual(stdout.match(/.*[^/\n]$/gm).sort(), ["tiny/DESCRIPTION", "tiny/NAMESPACE", "tiny/R/answer.R"]);
    });

    await t.step("a library of GNU R's is never written to", async () => {
      const refused = await rinst(["install", "-l", "gnu", "tiny"], options);
      assert.match(refused.stderr, /belongs to GNU R/);
      assert.equal(refused.code, 1);
      assert.equal((await rinst(["CMD", "INSTALL", "tiny_1.0.tar.gz"], options)).code, 0);
      assert.deepEqual([...Deno.readDirSync(`${cwd}/gnu`)].map(({ name }) => name), ["other"]);
    });

    await t.step("a failed install names the cause and leaves the earlier version whole", async () => {
      const faults = [
        ["R/more.R", "\nf <- function( {", /tiny\/R\/more\.R:2:16: unexpected '\{'/],
        ["R/more.R", '.onLoad <- function(...) stop("no licence")', /no licence[^]*ERROR: loading failed/],
        ["DESCRIPTION", "Package: tiny\nVersion: 2.0\nImports: absent\n", /dependency .absent. is not available/],
        ["DESCRIPTION", "Package: tiny\n", /DESCRIPTION. has no .Version. field/],
      ];
      for (const [file, text, message] of faults) {
        await Deno.writeTextFile(`${cwd}/tiny/${file}`, text);
        const { stderr, code } = await rinst(["install", "tiny"], options);
        assert.match(stderr, message);
        assert.equal(code, 1);
      }
      assert.deepEqual([...Deno.readDirSync(library)].map(({ name }) => name), ["tiny"]);
      assert.equal((await rinst(["-e", "cat(tiny::answer())"], options)).stdout, "42");
    });

    await t.step("REMOVE takes away only what is in rinst's library", async () => {
      for (const name of ["stats", "other", "../library"]) {
        assert.equal((await rinst(["CMD", "REMOVE", "tiny", name], options)).code, 1, name);
      }
      assert.equal((await rinst(["CMD", "REMOVE", "tiny"], options)).code, 0);
      assert.deepEqual([...Deno.readDirSync(library)], []);
    });
  }));
