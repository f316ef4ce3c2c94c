/** Writes `fixtures/recorded_matches.tsv` from the GNU R that `RSCRIPT` names. */
import { type Features, generateCases } from "./generated_patterns.ts";

const SAMPLES: [string, Features][] = [
  ["posix", {}],
  ["posix", { loops: true, assertions: true }],
  ["posix", { lazy: true }],
  ["perl", { loops: true, lazy: true, assertions: true, perl: true }],
];
const PROGRAM = `for (line in readLines(commandArgs(TRUE))) {
  fields <- strsplit(line, intToUtf8(9))[[1]]
  perl <- fields[1] == "perl"
  result <- tryCatch(c(paste(regmatches(fields[3], regexec(fields[2], fields[3], perl = perl))[[1]], collapse = ","),
                       gsub(fields[2], "-", fields[3], perl = perl)), condition = function(condition) NULL)
  if (length(result)) writeLines(paste(c(line, result), collapse = intToUtf8(9)))
}`;

const lines = SAMPLES.flatMap(([dialect, features], index) =>
  generateCases(1001 + index, 500, features).map((fields) => [dialect, ...fields].join("\t") + "\n")
);
const path = Deno.makeTempFileSync();
Deno.writeTextFileSync(path, lines.join(""));
const { stdout } = new Deno.Command(Deno.env.get("RSCRIPT") ?? "Rscript", { args: ["-e", PROGRAM, path] }).outputSync();
Deno.removeSync(path);
Deno.writeFileSync(new URL("fixtures/recorded_matches.tsv", import.meta.url), stdout);
