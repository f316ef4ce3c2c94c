/** The compiler never changes an answer: random programs print the same, and count the same, in both tiers. */
import assert from "node:assert/strict";
import { inFolder, rinst } from "../../rinst_process.ts";
import { randomScript } from "./programs.ts";

const NOISY = /^(Rusage|GC_count|PeakMemory|freeslot|minfree|TraceDate|.*Time|Args|TraceDir|Workdir|Hostname|#)/i;

function inBothTiers<Result>(script: string, run: (folder: string, env: Record<string, string>) => Promise<Result>) {
  return Promise.all(
    ["off", "always"].map((tier) => inFolder({ "random.R": script }, (folder) => run(folder, { RINST_JIT: tier }))),
  );
}

Deno.test("random programs give the same output, warnings and errors in both tiers", async () => {
  const [interpreted, compiled] = await inBothTiers(
    randomScript(1, 100),
    (cwd, env) => rinst(["random.R"], { cwd, env }),
  );
  assert.equal(interpreted.code, 0, interpreted.stderr);
  assert.match(interpreted.stdout, /seed 100 /);
  assert.doesNotMatch(interpreted.stdout, /internal error/);
  assert.equal(compiled.stdout, interpreted.stdout);
});

Deno.test("random programs give the same trace counts in both tiers", async () => {
  const [interpreted, compiled] = await inBothTiers(randomScript(2100, 60), async (cwd, env) => {
    const { stdout } = await rinst(["--tracedir", "trace", "random.R"], { cwd, env });
    const summary = await Deno.readTextFile(`${cwd}/trace/trace_summary`);
    return { stdout, counts: summary.split("\n").filter((line) => !NOISY.test(line)) };
  });
  assert.ok(interpreted.counts.some((line) => line.startsWith("AllocatedVectors")));
  assert.deepEqual(compiled, interpreted);
});
