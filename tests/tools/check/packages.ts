/** Small packages for the checker's tests. */
import { inFolder, rinst } from "../../rinst_process.ts";
import { writePackage } from "./fixture.ts";

export const DESCRIPTION = `Package: demo
Version: 1.0
Title: A Clean Package
Description: Passes every step.
Authors@R: person("Ann", "Author", email = "ann@example.org", role = c("aut", "cre"))
License: GPL-2
`;

export const HELP_PAGE = String.raw`\name{twice}
\alias{twice}
\title{Twice}
\description{Doubles, by 100\%. See \code{\link{sum}}.}
\usage{twice(x)}
\arguments{\item{x}{a number.}}
\examples{stopifnot(twice(2) == 4)}
`;

/** Later files of a fixture replace these. */
export const CLEAN = `-- DESCRIPTION --
${DESCRIPTION}-- NAMESPACE --
export(twice)
-- R/twice.R --
twice <- function(x) 2 * x
-- man/twice.Rd --
${HELP_PAGE}`;

/** Writes the clean package with some more files into `demo`, in a new folder. */
export function withPackage<Result>(files: string, body: (cwd: string) => Result | Promise<Result>) {
  return inFolder({}, (cwd) => {
    writePackage(`${cwd}/demo`, CLEAN + files);
    return body(cwd);
  });
}

export function check(cwd: string, ...args: string[]) {
  return rinst(["check", "--no-manual", ...args], { cwd });
}

/** Checks the clean package with some more files, and gives each finding as `rule file:line:column`. */
export function findingsFor(files: string, ...flags: string[]) {
  return withPackage(files, async (cwd) => {
    const [{ steps, status }] = JSON.parse((await check(cwd, "--format", "json", ...flags, "demo")).stdout).packages;
    const findings = steps.flatMap((step) => step.findings);
    const places = findings.map(({ rule, file, line, column }) =>
      `${rule} ${file.replace("demo/", "")}:${line}:${column}`
    );
    return { status, findings, places, step: (name) => steps.find((step) => step.name === name) };
  });
}
