import assert from "node:assert";
import { createEngine } from "../../../../runtime/operations/regex/engines.ts";
import { compilePattern } from "../../../../runtime/operations/regex/pattern.ts";
import { rinst } from "../../../rinst_process.ts";
import { generateCases } from "./generated_patterns.ts";

const getFixturePath = (name: string) => decodeURIComponent(new URL(`fixtures/${name}`, import.meta.url).pathname);

// The known differences are patterns on which GNU R misses the leftmost or the longest match, or that repeat or make
// optional something that can be empty.
Deno.test("generated patterns give GNU R's recorded matches, but for the known differences", async () => {
  const { stdout, stderr } = await rinst([
    "-e",
    `cases <- read.delim(commandArgs(TRUE), header = FALSE, quote = "", colClasses = "character")
     isSame <- function(dialect, pattern, text, groups, replaced) {
       perl <- dialect == "perl"
       paste(regmatches(text, regexec(pattern, text, perl = perl))[[1]], collapse = ",") == groups &&
         gsub(pattern, "-", text, perl = perl) == replaced
     }
     writeLines(cases$V2[!unlist(.mapply(isSame, unname(cases), NULL))])`,
    getFixturePath("recorded_matches.tsv"),
  ]);
  assert.equal(stderr + stdout, Deno.readTextFileSync(getFixturePath("known_differences.txt")));
});

Deno.test("where V8 is chosen, it agrees with the engines of rinst", () => {
  for (const dialect of ["posix", "perl"] as const) {
    const features = { loops: true, assertions: true, lazy: dialect === "perl", perl: dialect === "perl" };
    for (const [source, text] of generateCases(7, 3000, features)) {
      const pattern = compilePattern(source, dialect), engine = createEngine(pattern.tree, dialect === "perl", true);
      const expected = engine.createSearch(text, true)(0, "visible"), actual = pattern.findFirst(text, true);
      assert.deepEqual([...actual?.indices ?? []], expected?.indices ?? [], `${source} on '${text}'`);
      assert.equal(pattern.test(text), expected !== null, `${source} on '${text}'`);
    }
  }
});

Deno.test("every match in a long subject is found in linear time", async () => {
  const { stdout } = await rinst([
    "-e",
    `text <- strrep("a", 2e5)
     cat(nchar(gsub("a|a*b", "", text)), lengths(strsplit(text, "a(a*b)?")), lengths(gregexpr("(a|aa)*c|a", text)),
         grepl("a+[bc]", text), grepl("(a+)+[bc]", text, perl = TRUE), grepl("(a|aa)+(?=b)", text, perl = TRUE))`,
  ]);
  assert.equal(stdout, "0 200000 200000 FALSE FALSE FALSE");
});
