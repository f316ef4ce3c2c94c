/**
 * Compares `rinst CMD check` with `R CMD check` on each package (folder or .tar.gz) in a folder:
 * `deno task compare:check FOLDER [--verbose] [FLAG...]`. GNU R's logs and times are kept in FOLDER/.gnu.
 */
import { join, resolve } from "node:path";
import { rinst } from "../../rinst_process.ts";
import { stepsOfLog } from "./fixture.ts";
import { gnuCheck } from "./gnu_check.ts";

const [folder, ...rest] = Deno.args;
const verbose = rest.includes("--verbose"), given = rest.filter((flag) => flag !== "--verbose");
const flags = given.length > 0 ? given : ["--no-examples", "--no-tests", "--no-vignettes"];
const cache = resolve(folder, ".gnu", flags.join("")), scratch = Deno.makeTempDirSync();
const isFlagged = (status?: string) => /NOTE|WARNING|ERROR/.test(status ?? "");
const totals = {
  packages: 0,
  flagged: 0,
  found: 0,
  sameLevel: 0,
  sameText: 0,
  extraNotes: 0,
  extraWorse: 0,
  sameStatus: 0,
};
const ratios: number[] = [];

/** Seconds of processor time that this process's finished children have used. */
function childSeconds() {
  const fields = Deno.readTextFileSync("/proc/self/stat").split(") ")[1].split(" ");
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

async function timed(run: () => unknown) {
  const start = childSeconds();
  await run();
  return childSeconds() - start;
}

function exists(path: string) {
  try {
    return Boolean(Deno.statSync(path));
  } catch {
    return false;
  }
}

Deno.mkdirSync(cache, { recursive: true });
for (const entry of [...Deno.readDirSync(folder)].map(({ name }) => name).filter((name) => name[0] !== ".").sort()) {
  const name = entry.replace(/_.*/, ""), args = ["--no-manual", ...flags, resolve(folder, entry)];
  const logIn = (parent: string) => Deno.readTextFileSync(join(parent, `${name}.Rcheck/00check.log`));
  if (!exists(join(cache, `${name}.seconds`))) {
    Deno.writeTextFileSync(join(cache, `${name}.seconds`), String(await timed(() => gnuCheck(args, cache))));
  }
  const seconds = await timed(() => rinst(["CMD", "check", ...args], { cwd: scratch }));
  const logs = [logIn(cache).replaceAll(cache, "FOLDER"), logIn(scratch).replaceAll(scratch, "FOLDER")];
  const [theirs, ours] = logs.map(stepsOfLog),
    [theirStatus, ourStatus] = logs.map((log) => /^Status: (.*)/m.exec(log)?.[1]);
  const gnuSeconds = Number(Deno.readTextFileSync(join(cache, `${name}.seconds`)));
  ratios.push(gnuSeconds / seconds);
  totals.packages++;
  totals.sameStatus += Number(theirStatus === ourStatus);
  console.log(`${name}: R ${theirStatus} (${gnuSeconds.toFixed(1)} s), rinst ${ourStatus} (${seconds.toFixed(2)} s)`);
  // R stops at some errors, and rinst goes on.
  for (const title of new Set([...theirs.keys(), ...theirs.has("examples") ? ours.keys() : []])) {
    const [expected, actual] = [theirs.get(title), ours.get(title)], isSame = expected?.status === actual?.status;
    if (isFlagged(expected?.status)) {
      totals.flagged++;
      totals.found += Number(isFlagged(actual?.status));
      totals.sameLevel += Number(isSame);
      totals.sameText += Number(expected!.text === actual?.text);
    } else totals.extraNotes += Number(actual?.status === "NOTE");
    const order = ["NOTE", "WARNING", "ERROR"];
    totals.extraWorse += Number(
      order.indexOf(actual?.status ?? "") > Math.max(0, order.indexOf(expected?.status ?? "")),
    );
    const matters = isFlagged(expected?.status) || isFlagged(actual?.status);
    if (verbose ? expected?.text === actual?.text : isSame || !matters) continue;
    console.log(`  ${title}: R ${expected?.status ?? "-"}, rinst ${actual?.status ?? "-"}`);
    if (verbose && (matters || actual?.status === "SKIPPED")) {
      console.log(`R:${expected?.text ?? "\n"}rinst:${actual?.text ?? ""}`);
    }
  }
}
Deno.removeSync(scratch, { recursive: true });
ratios.sort((a, b) => a - b);
console.log(`
${totals.packages} packages, ${totals.sameStatus} with the same Status line
R flags ${totals.flagged} steps; rinst flags ${totals.found} of them,
  ${totals.sameLevel} at the same level, ${totals.sameText} in the same words
rinst adds ${totals.extraWorse} WARNINGs or ERRORs and ${totals.extraNotes} NOTEs
R takes ${ratios[ratios.length >> 1].toFixed(1)} times the processor time (median; least ${ratios[0].toFixed(1)})`);
Deno.exitCode = totals.extraWorse > 0 || totals.found < 0.95 * totals.flagged ? 1 : 0;
