import assert from "node:assert/strict";
import { inFolder, rinst } from "../rinst_process.ts";

// The programs run until they have used some processor time, so a busy machine gives as many samples as an idle one.
const SPIN = `spin <- function() {
  end <- sum(proc.time()[1:2]) + 0.3
  while (sum(proc.time()[1:2]) < end) for (i in 1:20000) x <- sqrt(i)
}
outer <- function() try(spin())
`;

function profiled(program, flags = [], tier = "on") {
  return inFolder({ "p.R": SPIN + program }, async (cwd) => {
    const { stderr } = await rinst([...flags, "p.R"], { cwd, env: { RINST_JIT: tier } });
    assert.equal(stderr, "");
    return await Deno.readTextFile(`${cwd}/p.out`);
  });
}

for (const tier of ["off", "always"]) {
  Deno.test(`--rprof records stacks with their lines with RINST_JIT=${tier}`, async () => {
    const profile = await profiled("outer()", ["--rprof", "p.out"], tier);
    assert.match(profile, /^memory profiling: line profiling: sample\.interval=5000\n#File 1: p\.R\n/);
    assert.match(profile, /^:0:\d+:\d+:0:.*1#3 "spin" .*"try" 1#5 "outer" 1#6 $/m);
  });
}

Deno.test("Rprof appends, filters frames, and leaves out waiting", async () => {
  const profile = await profiled(`Rprof("p.out", interval = 0.01); outer(); Sys.sleep(0.3); Rprof(NULL)
    Rprof("p.out", append = TRUE, interval = 0.005, gc.profiling = TRUE, filter.callframes = TRUE); outer()`);
  const [, first, second] = profile.split(/^(?:sample\.interval=10000|GC profiling: sample\.interval=5000)\n/m);
  assert.match(first, /"spin" .*"try" "outer" $/m);
  assert.ok((first.match(/Sys\.sleep/g)?.length ?? 0) < 10);
  assert.match(second, /"spin" "outer" $/m);
});

Deno.test("a long builtin gets its samples", async () => {
  const profile = await profiled(
    'm <- matrix(1, 700, 700); f <- function() m %*% m; Rprof("p.out", interval = 0.002); x <- f()',
  );
  assert.ok(profile.match(/^"%\*%" "f" $/gm).length > 5);
});

Deno.test("Rprofmem logs large vectors with their stacks, also while tracing", async () => {
  const program =
    'f <- function(n) numeric(n); Rprofmem("p.out", threshold = 9000); x <- f(1e4); x <- f(1e3); Rprofmem(NULL); x <- f(1e4)';
  for (const flags of [[], ["--tracedir", "out"]]) {
    assert.equal(await profiled(program, flags), '80048 :"numeric" "f" \n');
  }
});
