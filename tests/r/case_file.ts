/**
 * A case file, `tests/r/<package>/<function or topic>.R`: setup code, then named cases with GNU R's output inline.
 *
 *     ## rle counts each NA as a run
 *     rle(c(1, NA, NA))$lengths
 *     #> [1] 1 1 1
 *
 * A case may use the setup code and must not depend on other cases. An error is printed and the run continues.
 */
import { basename, dirname } from "node:path";
import { runCommand } from "../rinst_process.ts";

export interface TestCase {
  name: string;
  /** The 1-based line of the heading. */
  line: number;
  code: string[];
  expected: string[];
}

export interface CaseFile {
  path: string;
  setup: string[];
  cases: TestCase[];
}

const HEADING = "## ", OUTPUT_PREFIX = "#>", CASE_SEPARATOR = "\x1e";
const ENVIRONMENT = {
  LANG: "C.UTF-8",
  LC_ALL: "",
  LANGUAGE: "",
  TZ: "UTC",
  RINST_LAPACK: "none",
  R_LIBS: "",
  R_LIBS_USER: "NULL",
  OPENBLAS_NUM_THREADS: "1",
};

function trimTrailingBlankLines(lines: string[]) {
  return lines.slice(0, lines.findLastIndex((line) => line !== "") + 1);
}

export function readCaseFile(path: string): CaseFile {
  const file: CaseFile = { path, setup: [], cases: [] };
  Deno.readTextFileSync(path).split("\n").forEach((text, index) => {
    const current = file.cases.at(-1);
    if (text.startsWith(HEADING)) {
      file.cases.push({ name: text.slice(HEADING.length), line: index + 1, code: [], expected: [] });
    } else if (current === undefined) file.setup.push(text);
    else if (text.startsWith(OUTPUT_PREFIX)) current.expected.push(text.slice(OUTPUT_PREFIX.length + 1));
    else current.code.push(text);
  });
  for (const testCase of file.cases) testCase.code = trimTrailingBlankLines(testCase.code);
  return file;
}

export function formatCaseFile({ setup, cases }: CaseFile) {
  const formatCase = ({ name, code, expected }: TestCase) => [
    HEADING + name,
    ...code,
    ...expected.map((line) => line === "" ? OUTPUT_PREFIX : `${OUTPUT_PREFIX} ${line}`),
  ];
  const sections = [trimTrailingBlankLines(setup), ...cases.map(formatCase)].filter((lines) => lines.length > 0);
  return sections.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

/**
 * Runs the cases in one process, in the directory of the file. Returns the lines that each case wrote to standard
 * output and standard error. Throws if the setup code prints or the process exits before the end of the last case.
 */
export async function runCases(command: string[], { path, setup, cases }: CaseFile, env = {}): Promise<string[][]> {
  const separator = 'base::cat("\\036")';
  const source = [
    "options(error = expression(NULL), showErrorCalls = FALSE)",
    ...setup,
    ...cases.flatMap(({ code }) => [separator, ...code]),
    separator,
  ];
  const directory = await Deno.makeTempDir({ prefix: "rinst-cases-" }), script = `${directory}/${basename(path)}`;
  try {
    await Deno.writeTextFile(script, `${source.join("\n")}\n`);
    const { code, stdout } = await runCommand(["sh", "-c", 'exec "$@" 2>&1', "sh", ...command, "--vanilla", script], {
      cwd: dirname(path),
      env: { ...ENVIRONMENT, ...env },
    });
    const [setupOutput, ...outputs] = stdout.split(CASE_SEPARATOR);
    if (setupOutput !== "") throw new Error(`${path}: the setup code printed:\n${setupOutput}`);
    if (code !== 0 || outputs.length !== cases.length + 1) {
      const name = cases[outputs.length - 1]?.name;
      throw new Error(`${path}: exit status ${code} in case "${name}":\n${outputs.at(-1)}`);
    }
    return outputs.slice(0, -1).map((output) => output === "" ? [] : output.replace(/\n$/, "").split("\n"));
  } finally {
    await Deno.remove(directory, { recursive: true });
  }
}
