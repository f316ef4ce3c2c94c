/** Damaged and hostile files, for which GNU R's behaviour is no model. */
import assert from "node:assert";
import { type Member, writeTar } from "../../../runtime/builtins/archives/tar_format.ts";
import { inFolder, rinst } from "../../rinst_process.ts";

async function printed(code: string, files = {}) {
  return await inFolder({ ...files, "main.R": code }, async (cwd) => {
    const { stdout, stderr } = await rinst(["--vanilla", "main.R"], { cwd });
    return stdout + stderr;
  });
}

function member(name: string, kind: Member["kind"] = "file", linkTarget = ""): Member {
  return { name, kind, linkTarget, mode: 0o4755, modified: 0, content: () => Uint8Array.of(120) };
}

Deno.test("every truncation of a stream is an error, and no changed byte is an internal one", async () => {
  const output = await printed(`
    set.seed(1)
    x <- list(1:3, c(a = "x"), quote(f(b = 1)), function(y = 2) y, list2env(list(v = 1)), matrix(0, 1, 2))
    outcome <- function(bytes) tryCatch({ suppressWarnings(unserialize(bytes)); "read" }, error = conditionMessage)
    for (ascii in c(FALSE, TRUE)) {
      good <- serialize(x, NULL, ascii = ascii)
      cut <- vapply(seq_len(length(good) - 4), function(n) outcome(good[seq_len(n)]), "")
      changed <- replicate(1500, outcome(replace(good, sample(length(good), 2), as.raw(sample(c(0:255, 0:25, 48:57), 2)))))
      print(c(sum(cut == "read"), length(grep("internal error|cannot allocate", changed, useBytes = TRUE)), any(changed != "read")))
    }`);
  assert.equal(output, "[1] 0 0 1\n[1] 0 0 1\n");
});

Deno.test("a length in a header allocates nothing", async () => {
  const output = await printed(`
    for (type in c(13, 14, 16, 19, 24)) {
      bytes <- c(serialize(NULL, NULL)[1:23], writeBin(as.integer(c(type, -1, 1000, 0)), raw(), endian = "big"))
      writeLines(tryCatch(unserialize(bytes), error = conditionMessage))
    }`);
  assert.equal(output, "read error\n".repeat(5));
});

Deno.test("a failed save leaves the earlier file", async () => {
  const output = await printed(`
    saveRDS(1, "a.rds")
    try(saveRDS(new.env(), "a.rds", refhook = function(e) stop("no")), silent = TRUE)
    readRDS("a.rds")`);
  assert.equal(output, "[1] 1\n");
});

Deno.test("untar writes nothing outside its destination", async () => {
  const output = await printed(
    `for (name in c("up", "link", "hard", "cut", "absolute"))
       writeLines(tryCatch({ untar(paste0(name, ".tar"), exdir = "out"); "done" }, error = conditionMessage))
     writeLines(c(list.files(pattern = "escaped"), format(file.mode("out/top/file") & "7000")))`,
    {
      "up.tar": writeTar([member("../escaped")]),
      "link.tar": writeTar([member("door", "symlink", ".."), member("door/escaped")]),
      "hard.tar": Uint8Array.from({ length: 512 }, (_, i) => i),
      "cut.tar": writeTar([member("a")]).subarray(0, 512),
      "absolute.tar": writeTar([member("/top/file")]),
    },
  );
  assert.deepEqual(output.split("\n"), [
    "archive member '../escaped' would be written outside the destination",
    "archive member 'door/escaped' would be written through a link that leaves the destination",
    "'hard.tar' is damaged or is not a tar archive: bad header at byte 0",
    "tar archive 'cut.tar' is cut short",
    "done",
    "0",
    "",
  ]);
});

Deno.test("zip and unzip need no outside program", async () => {
  const output = await printed(`
    dir.create("d"); writeLines("text", "d/a.txt")
    zip("z", "d", zip = "no-such-program")
    writeLines(c(unzip("z.zip", list = TRUE)$Name, unzip("z.zip", exdir = "out"), readLines("out/d/a.txt")))
    writeLines(readLines(unz("z.zip", "d/a.txt")))`);
  assert.equal(output, "d/\nd/a.txt\nout/d/a.txt\ntext\ntext\n");
});

Deno.test("a table in UTF-16 is recognised by its byte-order mark", async () => {
  const utf16 = new Uint8Array(Uint16Array.from("\ufeffa,b\r\n1,é\r\n", (unit) => unit.charCodeAt(0)).buffer);
  assert.equal(await printed('read.csv("t.csv")', { "t.csv": utf16 }), "  a b\n1 1 é\n");
});

Deno.test("mclapply goes on when a worker dies", async () => {
  const output = await printed(`
    work <- function(i) if (i == 2) tools::pskill(Sys.getpid(), tools::SIGKILL) else i
    withCallingHandlers(cat(deparse(parallel::mclapply(c(1, 2, 3), work, mc.preschedule = FALSE)), "\\n"),
      warning = function(w) { writeLines(conditionMessage(w)); invokeRestart("muffleWarning") })`);
  assert.equal(output, "1 parallel function call did not deliver a result\nlist(1, NULL, 3) \n");
});

Deno.test("a table in Latin-1 is read with a note that names the cause", async () => {
  const output = await printed('dim(read.csv("t.csv"))', { "t.csv": Uint8Array.of(97, 10, 90, 0xeb, 10) });
  assert.match(output, /^\[1\] 1 1\nNote: 'Z<eb>' is not valid UTF-8; .*fileEncoding/);
});

Deno.test("a saved copy of GNU R's compile(), as foreach holds, runs as rinst's", async () => {
  const output = await printed(`
    copy <- compiler::compile
    body(copy) <- quote(onlyInGnuR(e))
    eval(unserialize(serialize(copy, NULL))(quote(1 + 2)))`);
  assert.equal(output, "[1] 3\n");
});
