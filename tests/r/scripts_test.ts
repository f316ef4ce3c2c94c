/** Runs the R tests in both tiers. `deno task test:r [PATH...] [--case TEXT]` selects files and cases. */
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { diffArrays } from "diff";
import { selfCommand } from "../../runtime/host/self.ts";
import { runCommand } from "../rinst_process.ts";
import { type CaseFile, readCaseFile, runCases, type TestCase } from "./case_file.ts";
import { recordingOf, scriptsAt, transcript } from "./transcript.ts";

const SHOWN_LINES = 6;
const TIERS = ["off", "always"];
const here = import.meta.dirname!;
const { values: flags, positionals } = parseArgs({
  args: Deno.args,
  options: { case: { type: "string", default: "" } },
  allowPositionals: true,
});
const paths = positionals.length > 0
  ? positionals.map((path) => resolve(Deno.env.get("INIT_CWD") ?? ".", path))
  : [here];

const hasCompiler = (await runCommand(["sh", "-c", "command -v cc && command -v make"])).code === 0;

function firstDifference(expected: Uint8Array, actual: Uint8Array) {
  const [wanted, got] = [expected, actual].map((bytes) => new TextDecoder().decode(bytes).split("\n"));
  const at = Math.max(0, [...wanted, undefined].findIndex((line, i) => line !== got[i]));
  const from = (lines: string[], mark: string) => lines.slice(at, at + SHOWN_LINES).map((line) => `${mark} ${line}`);
  return [`from line ${at + 1} (- GNU R, + rinst):`, ...from(wanted, "-"), ...from(got, "+")].join("\n");
}

async function checkTranscript(script: string, tier: string) {
  const expected = await Deno.readFile(recordingOf(script));
  const actual = await transcript(selfCommand(), script, { RINST_JIT: tier });
  return Buffer.compare(expected, actual) === 0 ? [] : [firstDifference(expected, actual)];
}

function describeFailure(path: string, { name, line, code, expected }: TestCase, actual: string[]) {
  const difference = diffArrays(expected, actual).flatMap(({ added, removed, value }) =>
    value.map((text) => `${added ? "+" : removed ? "-" : " "} ${text}`)
  );
  return [`${relative(".", path)}:${line}: ${name}`, ...code, "(- expected, + actual)", ...difference].join("\n");
}

async function checkCases(file: CaseFile, tier: string) {
  const outputs = await runCases(selfCommand(), file, { RINST_JIT: tier });
  return file.cases.flatMap((testCase, index) => {
    if (testCase.expected.length === 0) return [`${file.path}:${testCase.line}: the case has no expected output`];
    const isEqual = testCase.expected.join("\n") === outputs[index].join("\n");
    return isEqual ? [] : [describeFailure(file.path, testCase, outputs[index])];
  });
}

for (const script of paths.flatMap(scriptsAt)) {
  const file = readCaseFile(script), isTranscript = existsSync(recordingOf(script));
  file.cases = file.cases.filter(({ name }) => name.includes(flags.case));
  if (flags.case !== "" && file.cases.length === 0) continue;
  Deno.test(relative(here, script), { ignore: script.includes("/c_api/") && !hasCompiler }, async () => {
    const results = await Promise.all(
      TIERS.map((tier) => isTranscript ? checkTranscript(script, tier) : checkCases(file, tier)),
    );
    const index = results.findIndex((failures) => failures.length > 0);
    if (index >= 0) throw new Error(`with RINST_JIT=${TIERS[index]}\n\n${results[index].join("\n\n")}\n`);
  });
}
