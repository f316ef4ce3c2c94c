/** `deno task bench:table` prints the tables of `docs/performance.md` from the report that `deno task bench` left. */
import { basename, dirname } from "node:path";
import type { ProgramResult, Report } from "../../bench/results.ts";
import { geometricMean } from "../../bench/statistics.ts";

const KINDS: Record<string, string> = {
  scalar: "Scalar loops, recursion, element-wise matrix code",
  short: "Short vectors, lists, environments, strings, the apply family",
  package: "Package-style code: closures, `...`, S3, `tryCatch`, `eval`, data frames",
  vector: "Long vectors: arithmetic, ordering, matching, random numbers, grouping, CSV",
  matrix: "`%*%` and `crossprod`, 1000 × 1000",
};

const { programs } = JSON.parse(Deno.readTextFileSync(Deno.args[0])) as Report;
const resultOn = (program: ProgramResult, vm: string) => program.results.find((result) => result.vm === vm)!;
const kindOf = ({ path }: ProgramResult) => basename(dirname(path));

/** `undefined` where the driver found no trustworthy ratio. */
function speedUp(program: ProgramResult, vm: string): number | undefined {
  const { ratio } = resultOn(program, vm);
  return ratio && 1 / ratio;
}

const times = (ratio: number | undefined) => ratio === undefined ? "no result" : `${ratio.toFixed(1)}×`;
const megabytes = (program: ProgramResult, vm: string) =>
  Math.round((resultOn(program, vm).peak_bytes ?? NaN) / 2 ** 20);
const row = (...cells: (string | number)[]) => console.log("%s", `| ${cells.join(" | ")} |`);

function meansRow(label: string, members: readonly ProgramResult[]): void {
  const [plain, traced] = ["rinst", "rinst-traced"].map((vm) =>
    members.flatMap((program) => speedUp(program, vm) ?? [])
  );
  row(label, plain.length, times(geometricMean(plain)), times(geometricMean(traced)));
}

row("Kind of program", "Programs", "Speed", "Traced");
row("---", "---:", "---:", "---:");
for (const [kind, label] of Object.entries(KINDS)) {
  meansRow(
    label,
    programs.filter((program) => kindOf(program) === kind),
  );
}
meansRow("The whole suite", programs);

console.log();
row("Program", "GNU R, ms", "Speed", "Traced", "GNU R, MB", "rinst, MB");
row("---", ...Array(5).fill("---:"));
for (const program of programs) {
  row(
    `${kindOf(program)}/${basename(program.program, ".R")}`,
    Math.round(resultOn(program, "R-bytecode").figures.time),
    times(speedUp(program, "rinst")),
    times(speedUp(program, "rinst-traced")),
    megabytes(program, "R-bytecode"),
    megabytes(program, "rinst"),
  );
}
