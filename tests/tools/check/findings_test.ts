/** What rinst finds beyond R CMD check, or on purpose does not. */
import assert from "node:assert/strict";
import { DESCRIPTION, findingsFor, HELP_PAGE } from "./packages.ts";

const STATIC = "--no-install";

Deno.test("a clean package passes, however its files were saved", async () => {
  const { status, step } = await findingsFor(`-- DESCRIPTION | crlf latin1 unterminated --
${DESCRIPTION.replace("Clean", "Cléan")}Encoding: latin1
-- NAMESPACE | crlf bom --
export(twice)
-- R/twice.R | crlf latin1 unterminated --
twice <- function(x) 2 * x # café
-- man/twice.Rd | crlf latin1 --
${HELP_PAGE.replace("Doubles", "Doublés")}-- tests/a.R | crlf --
demo::twice(2)
-- tests/a.Rout.save | crlf --
> demo::twice(2)
[1] 4
`);
  assert.equal(status, "OK");
  assert.deepEqual(["install", "load", "examples", "tests"].map((name) => step(name).status), ["OK", "OK", "OK", "OK"]);
  assert.deepEqual(step("tests").findings, []);
});

Deno.test("findings are at the line and column of the use", async () => {
  const { places, findings } = await findingsFor(
    String.raw`-- R/more.R --
f <- function(x) {
  x$total + c(total = 1, quote(total), total) + median(x)
}
-- man/twice.Rd --
${HELP_PAGE.replace("{sum}", "{summ}").replace("twice(x)", "\n  twice(x, y)")}`,
    STATIC,
  );
  assert.deepEqual(places, [
    "undefined-variable R/more.R:2:40",
    "undefined-function R/more.R:2:49",
    "missing-link man/twice.Rd:4:43",
    "codoc-arguments man/twice.Rd:6:3",
    "undocumented-argument man/twice.Rd:6:3",
  ]);
  assert.equal(findings[1].hint, 'Add importFrom("stats", "median") to NAMESPACE.');
  assert.equal(findings[2].excerpt, String.raw`\description{Doubles, by 100\%. See \code{\link{summ}}.}`);
});

Deno.test("a broken file is one finding, and the other steps go on", async () => {
  const { places } = await findingsFor(
    String.raw`-- DESCRIPTION --
${DESCRIPTION}no colon
-- R/broken.R --
g <- function() "é"
f <- function(x) {
  x +* 2
}
-- man/open.Rd --
\name{open}
\alias{open}
\title{Open}
\description{An open { brace.}
-- R/more.R --
h <- function() nchar(1, foo = 2)
`,
    STATIC,
  );
  assert.deepEqual(places, [
    "description-syntax DESCRIPTION:7:1",
    "syntax-error R/broken.R:3:6",
    "call-mismatch R/more.R:1:17",
    "rd-syntax man/open.Rd:4:13",
  ]);
});

Deno.test("a dotted function is no method if R or the package says so", async () => {
  const files = (field: string) =>
    String.raw`-- DESCRIPTION --
${DESCRIPTION}${field}-- NAMESPACE --
export(twice, qr.R, print.width)
-- R/more.R --
qr.R <- function(qr) 1
print.width <- function(text) 1
-- man/dotted.Rd --
\name{dotted}\alias{qr.R}\alias{print.width}\title{Dotted}\description{Dotted.}\keyword{testing}
\usage{qr.R(qr); print.width(text)}\arguments{\item{qr, text}{anything.}}
`;
  assert.deepEqual((await findingsFor(files(""), STATIC)).places, [
    "s3-unregistered R/more.R:2:1",
    "s3-arguments R/more.R:2:1",
    "method-full-name man/dotted.Rd:2:18",
  ]);
  assert.deepEqual((await findingsFor(files("Config/check/not-methods: print.width\n"), STATIC)).places, []);
});

Deno.test("a folder is checked as it would be built", async () => {
  const { places } = await findingsFor(
    `-- .Rbuildignore --
^notes$
^\\.github$
(
-- notes/a b.txt --
-- .github/check.yml --
-- .git/config --
-- R/twice.R~ --
-- .travis.yml --
-- inst/tool --
\x7fELF
`,
    STATIC,
  );
  assert.deepEqual(places, [
    "executable-file inst/tool:1:1",
    "hidden-file .travis.yml:1:1",
    "build-ignore-pattern .Rbuildignore:3:1",
  ]);
});

Deno.test("compiled code is traced to its source, in another package's header too", async () => {
  const { places, findings } = await findingsFor(
    `-- DESCRIPTION --
${DESCRIPTION}Imports: headers
LinkingTo: headers
-- .Rbuildignore --
^library$
-- library/headers/DESCRIPTION --
Package: headers
Version: 1.0
Built: R 4.2.2
-- library/headers/include/headers.h --
inline void complain() { std::cerr << "no"; }
inline void unused() { abort(); }
-- src/a.cpp --
#include <headers.h>
#define printf Rprintf
void f(Thing *thing) { long long n = 1; complain(); printf("exit(1)"); thing->exit(); }
#if 0
void g() { exit(1); }
#else
void g() { std::abort(); }
#endif
-- src/Makevars --
PKG_LIBS = \`"\${R_HOME}/bin/Rscript" -e 1\` # Rscript -e 1
PKG_CPPFLAGS = \`\${R_HOME}/bin/Rscript -e 1\`
-- configure | executable --
R CMD config CC
`,
    STATIC,
    "-l",
    "demo/library",
  );
  assert.deepEqual(places.slice(0, 3), [
    "bare-r-command configure:1:1",
    "bare-r-command src/Makevars:2:17",
    "terminates-r src/a.cpp:7:17",
  ]);
  assert.match(places.slice(3).join(), /^writes-to-terminal \S*library\/headers\/include\/headers.h:1:31$/);
  assert.equal(findings[3].message, "compiled code uses ‘std::cerr’, through src/a.cpp");
});

Deno.test("the smaller rules each find their fault", async () => {
  const { places } = await findingsFor(
    String.raw`-- DESCRIPTION --
${DESCRIPTION}SystemRequirements: GNU make
-- R/zzz.R --
.onLoad <- function(libname, pkgname) packageStartupMessage("hello")
f <- function() 1 <- 2
-- data/bad.rda --
not saved by R
-- data/notes.doc --
-- R/_draft.R --
-- inst/${"a".repeat(100)} --
-- src/a.c --
-- src/Makevars --
PKG_CXXFLAGS = -DX
-- man/draft.Rd --
\name{draft}\alias{draft}\title{What the package does (short line)}\description{A draft.}
`,
    STATIC,
  );
  assert.deepEqual(places.map((place) => place.split(" ")[0]), [
    "long-path",
    "invalid-name-in-folder",
    "hook-message-on-load",
    "bad-assignment",
    "placeholder-text",
    "data-unreadable",
    "data-file-type",
    "gnu-make-required",
    "unused-flags",
  ]);
});

Deno.test("an error in installing or loading is the package's, at its place", async () => {
  const atTop = await findingsFor("-- R/more.R --\nx <- 1\ny <- nowhere(x)\n", "--no-examples", "--no-tests");
  assert.deepEqual([atTop.status, atTop.places, atTop.step("load").status], [
    "1 ERROR",
    ["install-failed R/more.R:2:6"],
    "SKIPPED",
  ]);
  const inHook = await findingsFor('-- R/zzz.R --\n\n.onLoad <- function(libname, pkgname) stop("no")\n');
  assert.deepEqual(inHook.places, ["install-failed R/zzz.R:2:1"]);
  const bare = await findingsFor("-- R/zzz.R --\n.onLoad <- function(libname, pkgname) head(1)\n", "--no-examples");
  assert.deepEqual(["load", "load-namespace"].map((name) => bare.step(name).status), ["OK", "WARNING"]);
});

Deno.test("every failing example is reported", async () => {
  const page = (name: string, code: string) =>
    `-- man/${name}.Rd --\n\\name{${name}}\\alias{${name}}\\title{T}\\description{D}\n\\examples{\n${code}\n}\n`;
  const failures = await findingsFor(page("a", 'x <- 1\nstop("first")') + page("b", "x"));
  assert.deepEqual(failures.places, ["example-failed man/a.Rd:4:1", "example-failed man/b.Rd:3:1"]);
});

Deno.test("--partial-matches reports abbreviations as they run", async () => {
  const files = "-- tests/a.R --\nx <- list(value = 1)\nx$val\n";
  assert.deepEqual((await findingsFor(files, "--no-examples", "--partial-matches")).places, [
    "test-partial-match tests/a.R:2:1",
  ]);
});
