import assert from "node:assert/strict";
import { gunzipSync } from "fflate";
import { inFolder, rinst, runCommand } from "../../rinst_process.ts";

const fixtures = `${import.meta.dirname}/fixtures`;
const withCompiler = { ignore: (await runCommand(["sh", "-c", "command -v cc"])).code !== 0 };

function withLibrary(body) {
  return inFolder({}, async (cwd) => {
    const built = await runCommand(["cc", "-shared", "-fPIC", `${fixtures}/routines.c`, "-o", "routines.so"], { cwd });
    assert.equal(built.stderr, "");
    await body(cwd);
  });
}

// calls.out is what Rscript prints for calls.R beside routines.so.
Deno.test(".C and .Fortran behave as in GNU R", withCompiler, () =>
  withLibrary(async (cwd) => {
    const { stdout, stderr } = await rinst([`${fixtures}/calls.R`], { cwd });
    assert.equal(stdout + stderr, await Deno.readTextFile(`${fixtures}/calls.out`));
  }));

Deno.test(
  "--trace-externalcalls logs every call, and the report adds them up",
  withCompiler,
  () =>
    withLibrary(async (cwd) => {
      const program = 'dyn.load("routines.so"); for (i in 1:5000) .C("scale", 1, 1L, 2); x <- .Fortran("twice", 1L)';
      await rinst(["--tracedir", "out", "--trace-externalcalls", "-e", program], { cwd });
      const log = new TextDecoder().decode(gunzipSync(await Deno.readFile(`${cwd}/out/external_calls.txt.gz`)));
      assert.match(log, /^(1 scale 0x[0-9a-f]+\n){5000}3 twice 0x[0-9a-f]+\n$/);
      const symbols = await Deno.readTextFile(`${cwd}/out/external_symbols.tsv`);
      assert.match(
        symbols,
        /^address\tname\tlibrary\tcalls\n0x\w+\tscale\t.*routines\.so\t5000\n0x\w+\ttwice\t.*\t1\n$/,
      );
      assert.match((await rinst(["trace", "report", "out"], { cwd })).stdout, /5,000 +\.C +scale +\S+routines\.so/);
    }),
);
