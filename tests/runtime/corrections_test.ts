/** What docs/corrections.md promises: corrections, and the additions of R 4.6. GNU R 4.5.3 cannot record these. */
import assert from "node:assert/strict";
import { inFolder, rinst } from "../rinst_process.ts";

async function holds(code, options = {}) {
  const { code: status, stderr } = await rinst(["-e", code], options);
  assert.equal(status, 0, stderr);
}

Deno.test("the faults of GNU R are corrected", () =>
  holds(`
    library(tools, include.only = "toTitleCase")
    library(tools, include.only = "file_ext")
    f <- structure(function() 1, class = "k", note = "kept")
    trace("f", quote(cat("in")), print = FALSE)
    stopifnot(
      identical(names(expand.grid(NULL, 1:2)), "Var2"),
      nchar(substring(strrep("a", 1000005), 2)) == 1000004,
      identical(sprintf(c("%s", "%d"), 2), c("2", "2")),
      identical(capture.output(invisible(f())), "in"),
      identical(attr(f, "note"), "kept"),
      nchar(tryCatch(stop(strrep("x", 10000)), error = conditionMessage)) == 10000,
      nchar(tryCatch(warning(strrep("x", 10000)), warning = conditionMessage)) == 10000,
      identical(ls("package:tools"), c("file_ext", "toTitleCase"))
    )`));

Deno.test("the additions of R 4.6 work", () =>
  holds(`
    directory <- tempfile()
    dir.create(directory)
    file.create(file.path(directory, c("a.b", "axb")))
    value <- 1
    stopifnot(
      !"%notin%" %in% c(ls(baseenv()), names(baseenv())),
      identical(1:2 %notin% 2, c(TRUE, FALSE)),
      identical(class(messageCondition("text", class = "note")), c("note", "message", "condition")),
      identical(mtfrm(.Date(3)), 3),
      identical(list.files(directory, "a.b", fixed = TRUE), "a.b"),
      identical((function(value) mget("value", pos = 1))(2), list(value = 1)),
      identical(names(dimnames(provideDimnames(matrix(1), use.names = TRUE))), c(".", ".1")),
      identical(sequence(2, 1:2, recycle = TRUE), c(1L, 2L, 2L, 3L)),
      identical(summary(c("a", "a"), character.method = "factor"), c(a = 2L)),
      identical(substr("abc", 2, NULL), "bc")
    )`));

Deno.test("a damaged zone file reads as an unknown zone", () =>
  inFolder(
    { "Bad/Zone": "TZif2" + "\x7f".repeat(60) },
    (folder) => holds(`stopifnot(format(.POSIXct(0, "Bad/Zone"), "%T") == "00:00:00")`, { env: { TZDIR: folder } }),
  ));

Deno.test("a function is taken for a copy of GNU R's only if its digest is recorded", () =>
  holds(`
    stopifnot(
      .isCopyOfGnuFunction("identity", function(x) x, identity),
      !.isCopyOfGnuFunction("identity", function(x) -x, identity),
      !.isCopyOfGnuFunction("identity", function(x) x, function(x) NULL)
    )`));
