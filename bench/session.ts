/** One use of the driver: measures the programs, saves and shows each result as it comes, and gives the verdict. */
import { checkWritable } from "../runtime/host/atomic_write.ts";
import { isSameFile } from "../tools/cli/paths.ts";
import { print } from "../tools/cli/reporting.ts";
import { emit } from "../tools/cli/subcommand.ts";
import { counted, ProgressLine } from "../tools/cli/terminal.ts";
import { InputError, systemReason } from "../trace/input_error.ts";
import { Baseline } from "./baseline.ts";
import type { Program } from "./config/programs.ts";
import type { Format, Options } from "./options.ts";
import { htmlReport } from "./report/html.ts";
import { markdownReport } from "./report/markdown.ts";
import { textClosing, textOfProgram, textOpening, textReport } from "./report/text.ts";
import { describeChange } from "./report/wording.ts";
import { type ProgramResult, type Report, reportOf, resultOf, settingOf } from "./results.ts";
import { measure, type Plan } from "./run/driver.ts";
import { TimingFile } from "./timing_file.ts";

const RENDERERS: Record<Format, (report: Report) => string> = {
  text: textReport,
  json: (report) => `${JSON.stringify(report, null, 2)}\n`,
  markdown: markdownReport,
  html: htmlReport,
};

function writing(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${systemReason(error)}`);
  }
}

function openLog(path: string | undefined): ((bytes: Uint8Array) => void) | undefined {
  if (path === undefined) return undefined;
  if (path === "stdout") return print;
  const append = (bytes: Uint8Array) => writing(path, () => Deno.writeFileSync(path, bytes, { append: true }));
  append(new Uint8Array());
  return append;
}

/** Finds a bad destination before any time is spent. */
function checkOutputs({ exports, log, source, config, baseline }: Options, programs: readonly Program[]): void {
  const inputs = [source, config, baseline, ...programs.map(({ path }) => path)];
  for (const path of [...exports.map(({ path }) => path), ...log && log !== "stdout" ? [log] : []]) {
    if (inputs.some((input) => input && isSameFile(input, path))) {
      throw new InputError(`${path} is an input; choose another file to write`);
    }
    writing(path, () => checkWritable(path));
  }
}

/** The reasons for a non-zero exit. */
function complaintsAbout({ programs }: Report, { failOver, baseline }: Options): string[] {
  const all = programs.flatMap(({ program, results }) => results.map((result) => ({ program, ...result })));
  const failed = new Set(all.filter(({ failure }) => failure).map(({ program }) => program));
  const complaints = failed.size > 0 ? [`${counted(failed.size, "program")} failed: ${[...failed].join(", ")}`] : [];
  if (failOver === undefined || all.length === 0) return complaints;
  if (!all.some(({ changes }) => changes?.length)) complaints.push(`no result could be compared with ${baseline}`);
  for (const { program, vm, changes = [] } of all) {
    const grown = changes.filter(({ percent }) => percent > failOver).map(describeChange).join(", ");
    if (grown) complaints.push(`regression of more than ${failOver}% in ${program} on ${vm}: ${grown}`);
  }
  return complaints;
}

/** When `signal` aborts, what has been measured is still reported. */
export async function runSession(plan: Plan, programs: readonly Program[], options: Options, signal: AbortSignal) {
  checkOutputs(options, programs);
  const baseline = options.baseline === undefined ? undefined : new Baseline(options.baseline, plan.meter);
  const timings = new TimingFile(options.timingFile, plan.meter, plan.warmups + plan.iterations);
  const log = openLog(options.log), progress = new ProgressLine(), setting = settingOf(plan);
  const showText = options.printedFormat === "text" ? print : () => {}, results: ProgramResult[] = [];
  showText(textOpening(setting));
  try {
    for (const [index, program] of programs.entries()) {
      const measurements = await measure(plan, program, {
        signal,
        starting: (vm, run) =>
          progress.show(
            `[${index + 1}/${programs.length}] ${program.label} on ${vm.name}, run ${run + 1}/${plan.runs}`,
          ),
        printed: log && ((bytes) => (progress.clear(), log(bytes))),
        measured: (vm, figures) => timings.add(program, vm, figures),
      });
      progress.clear();
      results.push(resultOf(plan, program, measurements, baseline));
      showText(textOfProgram(setting, results[index]));
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    progress.clear();
  }
  const report = reportOf(setting, results), complaints = complaintsAbout(report, options);
  if (signal.aborted) complaints.push(`interrupted; the rows measured so far are in ${timings.path}`);
  print(options.printedFormat === "text" ? textClosing(report) : RENDERERS[options.printedFormat](report));
  // An interrupted run is no reason to replace a whole report.
  for (const { path, format } of signal.aborted ? [] : options.exports) {
    emit(RENDERERS[format](report), path, [timings.path]);
  }
  for (const complaint of complaints) console.error("%s", `rinst bench: ${complaint}`);
  return complaints.length > 0 ? 1 : 0;
}
