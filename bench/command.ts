/** `rinst bench`: the benchmark driver. */
import { dirname, join } from "node:path";
import { removeIfPresent, shellWord } from "../tools/cli/paths.ts";
import { print, reportingErrors } from "../tools/cli/reporting.ts";
import { layOutTable } from "../tools/cli/terminal.ts";
import { InputError, systemReason, UsageError } from "../trace/input_error.ts";
import { Configuration } from "./config/configuration.ts";
import { findPrograms, type Program } from "./config/programs.ts";
import { obstacleTo } from "./config/vm.ts";
import { HELP, type Options, parseOptions } from "./options.ts";
import { phasesOf, type Plan } from "./run/driver.ts";
import { invocationOf } from "./run/invocation.ts";
import { createMeter } from "./run/meters.ts";
import { runSession } from "./session.ts";

const SIGNALS = [["SIGHUP", 1], ["SIGINT", 2], ["SIGTERM", 15]] as const;

function vmListing(configuration: Configuration): string {
  const rows = configuration.vmNames.map((name, i) => {
    const title = i === 0 ? `${name} (default)` : name;
    try {
      const vm = configuration.vm(name), obstacle = obstacleTo(vm);
      return [title, obstacle ? "unusable" : "usable", obstacle ?? `${vm.environment} ${vm.command}`.trim()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [title, "unusable", error.message];
    }
  });
  return layOutTable(rows, 0, Infinity);
}

function commandListing(plan: Plan, programs: readonly Program[]): string {
  return programs.flatMap((program) =>
    plan.vms.flatMap((vm) =>
      phasesOf(plan, vm).map((repetitions) => {
        const { command } = invocationOf(vm, program, repetitions, plan.meter, plan.scratch);
        return `(cd ${shellWord(dirname(program.path))} && ${command})\n`;
      })
    )
  ).join("");
}

function planOf(options: Options, configuration: Configuration, scratch: string): Plan {
  const vms = (options.vms ?? configuration.vmNames.slice(0, 1)).map((name) => configuration.vm(name));
  const warmups = options.warmups ?? configuration.count("WARMUP_REP", 0);
  for (const vm of options.isDryRun ? [] : vms) {
    const obstacle = obstacleTo(vm);
    if (obstacle) throw new InputError(`the VM ${vm.name} cannot run here: ${obstacle}; see --list-rvms`);
    if (warmups === 0 && vm.harness.kind === "own") {
      console.error("%s", `rinst bench: with no warm-up, the figures of ${vm.name} include its start-up`);
    }
  }
  const iterations = options.iterations ?? configuration.count("BENCH_REP", 1);
  const meter = createMeter(options.meter, configuration, scratch, options.isDryRun);
  return { vms, meter, warmups, iterations, runs: options.runs, timeoutSeconds: options.timeoutSeconds, scratch };
}

function temporaryFolder(): string {
  try {
    return Deno.makeTempDirSync({ prefix: "rinst-bench-" });
  } catch (error) {
    throw new InputError(`cannot make a temporary folder: ${systemReason(error)}; check TMPDIR`);
  }
}

async function run(args: string[]): Promise<number> {
  const options = parseOptions(args), { index, count } = options.shard;
  if (options.help || options.listsVms) {
    print(options.help ? HELP : vmListing(new Configuration(options.config)));
    return 0;
  }
  if (options.source === undefined) throw new UsageError("give an R file, a folder or a .list");
  const configuration = new Configuration(options.config);
  const programs = findPrograms(options.source, options.programArguments).filter((_, i) => i % count === index);
  const interruption = new AbortController();
  for (const [name, number] of SIGNALS) Deno.addSignalListener(name, () => interruption.abort(128 + number));
  const folder = temporaryFolder(), scratch = join(folder, "run");
  try {
    Deno.mkdirSync(scratch);
    const plan = planOf(options, configuration, scratch);
    if (options.isDryRun) print(commandListing(plan, programs));
    const status = options.isDryRun ? 0 : await runSession(plan, programs, options, interruption.signal);
    return interruption.signal.reason ?? status;
  } finally {
    removeIfPresent(folder);
  }
}

export function main(args: string[]): Promise<number> {
  return reportingErrors("rinst bench", () => run(args));
}
