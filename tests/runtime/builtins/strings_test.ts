/** String behaviour that GNU R's output cannot pin down: memory, and the start-up locale. */
import assert from "node:assert";
import { selfCommand } from "../../../runtime/host/self.ts";
import { rinst, runCommand } from "../../rinst_process.ts";

const PART_EXPRESSIONS = [
  "substr(source, 1, 30)",
  "sub(',.*', '', source)",
  "strsplit(source, ',')[[1]][1]",
  "regmatches(source, regexpr('^[^,]*', source))",
  "strtrim(source, 30)",
  "sprintf('%.30s', source)",
  "trimws(chartr('x,', '  ', source))",
  "readLines(textConnection(sub(',', '\\n', source)))[1]",
  "scan(text = source, what = '', sep = ',', quiet = TRUE)[1]",
  "str2lang(paste0(\"'\", sub(',', \"' #\", source)))",
];

Deno.test("a short part does not keep its source alive", async () => {
  const { stdout, stderr } = await rinst([
    "-e",
    `
    get_megabytes <- function() sum(gc()[, 2])
    for (expression in expression(${PART_EXPRESSIONS.join(", ")})) {
      before <- get_megabytes()
      parts <- lapply(1:20, function(i) {
        source <- paste0("the first field of ", i, ",", strrep("x", 1e6))
        eval(expression)
      })
      closeAllConnections()
      if (get_megabytes() - before > 10) print(expression)
      rm(parts)
    }
    cat("done")`,
  ]);
  assert.equal(stdout + stderr, "done");
});

Deno.test("parts are still copied once the code that cuts them is optimized", async () => {
  const { stdout, stderr } = await rinst([
    "-e",
    `
    cut_parts <- function() lapply(1:20, function(i) trimws(paste0("the first field of ", i, strrep(" ", 1e6))))
    before <- sum(gc()[, 2])
    parts <- replicate(3, cut_parts())
    cat(sum(gc()[, 2]) - before < 10)`,
  ]);
  assert.equal(stdout + stderr, "TRUE");
});

Deno.test("input that is invalid in a connection's encoding is reported", async () => {
  const { stdout } = await rinst([
    "-e",
    `
    writeBin(as.raw(c(0x61, 0xe9, 10)), path <- tempfile())
    cat(tryCatch(readLines(file(path, encoding = "UTF-8")), warning = conditionMessage))`,
  ]);
  assert.match(stdout, /^invalid input found on input connection/);
});

Deno.test("code and Rd files are read as UTF-16 if they start with its byte-order mark", async () => {
  const { stdout, stderr } = await rinst([
    "-e",
    String.raw`
    write_utf16 <- function(text) {
      writeBin(iconv(text, "UTF-8", "UTF-16", toRaw = TRUE)[[1]], path <- tempfile())
      path
    }
    script <- write_utf16("'é'\r\n")
    cat(source(script)$value, parse(script)[[1]], unlist(tools::parse_Rd(write_utf16("\\title{é}"))[[1]]))`,
  ]);
  assert.equal(stdout + stderr, "é é é");
});

Deno.test("command-line arguments keep their bytes", { ignore: Deno.build.os !== "linux" }, async () => {
  const program = "for (argument in commandArgs(TRUE)) cat(Encoding(argument), charToRaw(argument), '')";
  const script = String.raw`exec "$@" é "$(printf '\351')" "$(printf '\350')"`;
  const { stdout } = await runCommand(["sh", "-c", script, "sh", ...selfCommand(), "-e", program]);
  assert.equal(stdout, "unknown c3 a9 unknown e9 unknown e8 ");
});

const LOCALE_PROGRAM = 'cat(sort(c("b", "A", "a", "B")), sQuote("q"), nchar("é"), "é", "\\u00e9")';

Deno.test("a session in the C locale has ASCII as its native encoding", async () => {
  const { stdout, stderr } = await rinst(["-e", LOCALE_PROGRAM], { env: { LC_ALL: "C" } });
  assert.equal(stdout + stderr, "A B a b 'q' 2 é <U+00E9>");
});

Deno.test("a plot in the C locale draws undeclared text as UTF-8", async () => {
  const program = 'svg(path <- tempfile()); plot(1, main = "Zürich"); dev.off(); writeLines(readLines(path))';
  const { stdout } = await rinst(["-e", program], { env: { LC_ALL: "C" } });
  assert.match(stdout, />Zürich</);
});

Deno.test("a locale that is not installed is replaced by C with a warning", async () => {
  const { stdout, stderr } = await rinst(["-e", LOCALE_PROGRAM], { env: { LC_ALL: "xx_XX.UTF-8" } });
  assert.equal(stdout, "A B a b 'q' 2 é <U+00E9>");
  assert.match(stderr, /Setting LC_CTYPE failed, using "C"/);
});
