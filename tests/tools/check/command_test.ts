import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { writeTar } from "../../../runtime/builtins/archives/tar_format.ts";
import { STEPS } from "../../../tools/check/steps/mod.ts";
import { unpackPackage } from "../../../tools/package/tarball.ts";
import { inFolder, rinst } from "../../rinst_process.ts";
import { check, DESCRIPTION, withPackage } from "./packages.ts";

const NOTED = "-- R/a&b.R --\nf <- function() c(`<a>`, median(1))\n";
const quick = (cwd, ...args) => check(cwd, "--no-install", ...args);
const listing = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

function tarball(...members) {
  const complete = ([name, text = "", kind = "file"]) => (
    {
      name,
      kind,
      mode: 0o644,
      modified: 0,
      linkTarget: kind === "file" ? "" : text,
      content: () => new TextEncoder().encode(text),
    }
  );
  return gzipSync(writeTar(members.map(complete)));
}

Deno.test("the report shows each finding in its source", () =>
  withPackage(NOTED, async (cwd) => {
    const { stdout, code } = await quick(cwd, "-q", "--skip", "undefined-variable", "demo");
    assert.equal(
      stdout,
      `* this is package ‘demo’ version ‘1.0’
* checking R code for possible problems ... NOTE
  demo/R/a&b.R:1:26: NOTE: f: no visible global function definition for ‘median’ [undefined-function]
    1 | f <- function() c(\`<a>\`, median(1))
      |                          ^
    hint: Add importFrom("stats", "median") to NAMESPACE.
* DONE; the log is ${cwd}/demo.Rcheck/00check.log
Status: 1 NOTE
`,
    );
    assert.equal(code, 0);
  }));

Deno.test("junit and github keep text as text, and --error-on sets the exit status", () =>
  withPackage(NOTED, async (cwd) => {
    const junit = await quick(cwd, "--format=junit", "--error-on=note", "--only=possible-problems", "demo");
    assert.match(junit.stdout, /tests="1" failures="1"[^]*<failure type="NOTE" message="[^"<]*‘&#60;a&#62;’">/);
    const github = await quick(cwd, "--format=github", "--error-on=warning", "demo");
    assert.match(github.stdout, /^::notice file=demo\/R\/a&b.R,line=1,col=19,title=undefined-variable::f: .*%0ACheck/);
    assert.deepEqual([junit.code, github.code], [1, 0]);
  }));

Deno.test("an allow-list lets known findings pass, and says which lines are stale or wrong", () =>
  withPackage(NOTED, async (cwd) => {
    Deno.writeTextFileSync(
      `${cwd}/allow`,
      "\ufeff# known\r\nundefined-function R/* 'median'\r\nundefined-variable\r\nhidden-file",
    );
    const allowed = await quick(cwd, "--allow=allow", "--error-on=note", "demo");
    assert.match(allowed.stdout, /possible problems \.\.\. OK \(2 allowed\)[^]*Status: OK/);
    assert.deepEqual([allowed.code, allowed.stderr], [0, "rinst check: allow:4 allows nothing that was found\n"]);
    Deno.writeTextFileSync(`${cwd}/allow`, "\nhidden");
    assert.match((await quick(cwd, "--allow=allow", "demo")).stderr, /allow:2: 'hidden' is neither .* hidden-files/);
  }));

Deno.test("the source is not written to, and --no-install runs none of it", () =>
  withPackage("", async (cwd) => {
    Deno.writeTextFileSync(`${cwd}/demo/R/run.R`, `file.create(${JSON.stringify(`${cwd}/ran`)})\n`);
    const before = listing(`${cwd}/demo`);
    const { stdout } = await rinst(["check", "--no-install", "."], { cwd: `${cwd}/demo`, env: { TMPDIR: cwd } });
    assert.match(stdout, /the log is .*rinst-check-\w+\/demo.Rcheck\/00check.log\nStatus: OK/);
    assert.ok(!listing(cwd).includes("ran"));
    await check(cwd, "--no-examples", "--no-tests", "-o", "out", "demo");
    assert.ok(listing(cwd).includes("ran") && listing(`${cwd}/out/demo.Rcheck`).includes("00install.out"));
    assert.deepEqual(listing(`${cwd}/demo`), before);
  }));

Deno.test("bad paths and flags are named, and the other packages are still checked", () =>
  inFolder({
    "good_1.0.tar.gz": tarball([
      "demo/DESCRIPTION",
      `${DESCRIPTION}Author: A\nMaintainer: A <a@b.c>\nPackaged: today\n`,
    ]),
    "escape_1.0.tar.gz": tarball(["demo/DESCRIPTION"], ["demo/../../escaped"]),
    "link_1.0.tar.gz": tarball(["demo/out", "..", "symlink"], ["demo/out/escaped"]),
    "cut_1.0.tar.gz": tarball(["demo/DESCRIPTION"]).subarray(0, 30),
    "notes.txt": "",
  }, async (cwd) => {
    const before = listing(cwd);
    const { stdout, stderr, code } = await quick(cwd, ...before, "absent");
    assert.deepEqual(stderr.replaceAll("rinst check: ", "").split("\n"), [
      "cannot read cut_1.0.tar.gz: unexpected end of file",
      'escape_1.0.tar.gz: "demo/../../escaped" is outside the package',
      'link_1.0.tar.gz: "demo/out" links to no file of the package',
      "notes.txt is neither a package's folder nor a .tar.gz",
      "cannot read absent: No such file or directory",
      "",
    ]);
    assert.match(stdout, /Status: OK\n$/);
    assert.deepEqual([code, listing(cwd)], [1, [...before, "good.Rcheck"].sort()]);
    assert.throws(() => unpackPackage(`${cwd}/good_1.0.tar.gz`, cwd, 5000), /unpacks to more than/);
    const flag = await check(cwd, "--format=yaml", ".");
    assert.deepEqual([flag.code, flag.stderr.split("\n")[0]], [
      2,
      "rinst check: --format needs one of text, log, json, junit, github, not 'yaml'",
    ]);
  }));

Deno.test("every step and rule has one name, which --explain and the manual know", async () => {
  const names = STEPS.flatMap(({ name, rules }) => [name, ...Object.keys(rules)]);
  assert.deepEqual(names.filter((name, i) => names.indexOf(name) < i), []);
  const manual = Deno.readTextFileSync(new URL("../../../docs/checking.md", import.meta.url));
  assert.deepEqual(STEPS.map(({ name }) => name).filter((name) => !manual.includes(`\`${name}\``)), []);
  const { stdout } = await rinst(["check", "--explain", "replacement-value"]);
  assert.match(stdout, /^replacement-value \(WARNING\), in the step replacement-functions[^]*Name the last argument/);
});
