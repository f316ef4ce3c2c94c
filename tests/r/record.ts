/** `deno task record PATH...` records GNU R's output as the expected output of each R test. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { writeFileAtomically } from "../../runtime/host/atomic_write.ts";
import { R_VERSION } from "../../runtime/version.ts";
import { runCommand } from "../rinst_process.ts";
import { formatCaseFile, readCaseFile, runCases } from "./case_file.ts";
import { recordingOf, scriptsAt, transcript } from "./transcript.ts";

const RSCRIPT = Deno.env.get("RSCRIPT") ?? "Rscript";
const { stdout: version } = await runCommand(["sh", "-c", '"$0" --version 2>&1', RSCRIPT]);
if (Deno.args.length === 0 || !version.includes(`version ${R_VERSION} (2`)) {
  console.error(`Usage: deno task record PATH...   (needs GNU R ${R_VERSION}'s Rscript on PATH or in RSCRIPT)`);
  Deno.exit(2);
}
for (const script of Deno.args.flatMap((path) => scriptsAt(resolve(Deno.env.get("INIT_CWD") ?? ".", path)))) {
  if (existsSync(recordingOf(script))) {
    writeFileAtomically(recordingOf(script), await transcript([RSCRIPT], script));
  } else {
    const file = readCaseFile(script), outputs = await runCases([RSCRIPT], file);
    file.cases.forEach((testCase, index) => testCase.expected = outputs[index]);
    writeFileAtomically(script, formatCaseFile(file));
  }
  console.log("%s", script);
}
