/** The steps about carriage returns, in shell scripts, compiled sources and Makefiles. */
import type { SourceTree } from "../source/files.ts";
import { about, type Finding, step } from "../step.ts";
import { listed } from "../wording.ts";
import { makefilesOf } from "./makefiles.ts";

const HINT = "Save the file with LF line endings.";
const SCRIPTS = /^(configure|cleanup)(\.(ac|in))?$/;
const SOURCES = /\.([cfh]|cc|cpp|f90|f95|hpp)$/;

function withCarriageReturns<Name extends string>(tree: SourceTree, files: string[], rule: Name): Finding<Name>[] {
  return files.flatMap((file) => {
    const bytes = tree.bytes(file), at = bytes.indexOf(13);
    if (at < 0) return [];
    const line = bytes.subarray(0, at).filter((byte) => byte === 10).length + 1;
    const place = { file, line, column: at - bytes.lastIndexOf(10, at) };
    return [{ rule, place, item: file, message: "the line ends in CR or CRLF" }];
  });
}

export const scriptEndings = step({
  name: "script-line-endings",
  title: "line endings in shell scripts",
  rules: {
    "script-crlf": {
      level: "WARNING",
      why: "A shell takes the carriage return for part of the command.",
      hint: HINT,
      log: listed(
        "Found the following shell script(s) with CR or CRLF line endings:",
        "Non-Windows OSes require LF line endings.",
      ),
    },
  },
  applies: ({ tree }) => tree.files.some(({ name }) => SCRIPTS.test(name)),
  find: ({ tree }) =>
    withCarriageReturns(
      tree,
      tree.files.filter(({ name }) => SCRIPTS.test(name)).map(({ path }) => path),
      "script-crlf",
    ),
});

export const sourceEndings = step({
  name: "source-line-endings",
  title: "line endings in C/C++/Fortran sources/headers",
  rules: {
    "source-crlf": {
      level: "NOTE",
      why: "Not every compiler accepts carriage returns.",
      hint: HINT,
      log: listed(
        "Found the following sources/headers with CR or CRLF line endings:",
        "Some Unix compilers require LF line endings.",
      ),
    },
  },
  applies: ({ tree }) => tree.hasFolder("src") && tree.below("src", SOURCES).length > 0,
  find: ({ tree }) =>
    withCarriageReturns(tree, [...tree.below("src", SOURCES), ...tree.below("inst/include", SOURCES)], "source-crlf"),
});

export const makefileEndings = step({
  name: "makefile-line-endings",
  title: "line endings in Makefiles",
  rules: {
    "makefile-crlf": {
      level: "WARNING",
      why: "`make` takes the carriage return for part of a value.",
      hint: HINT,
      log: listed(
        "Found the following Makefile(s) with CR or CRLF line endings:",
        "Some Unix ‘make’ programs require LF line endings.",
      ),
    },
    "makefile-last-line": {
      level: "NOTE",
      why: "Not every `make` reads a last line that has no line end.",
      hint: "End the file with a line break.",
      log: listed(
        "Found the following Makefile(s) without a final LF:",
        "Some ‘make’ programs ignore lines not ending in LF.",
      ),
    },
  },
  applies: ({ tree }) => makefilesOf(tree).length > 0,
  find({ tree }) {
    const files = makefilesOf(tree), carriageReturns = withCarriageReturns(tree, files, "makefile-crlf");
    const unterminated = files.filter((file) => (tree.bytes(file).at(-1) ?? 10) !== 10)
      .filter((file) => !carriageReturns.some(({ item }) => item === file));
    return [
      ...carriageReturns,
      ...unterminated.map((file) => about(file, "makefile-last-line", "the last line has no LF")),
    ];
  },
});
