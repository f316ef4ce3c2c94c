import assert from "node:assert/strict";
import { gunzipSync } from "fflate";
import { selfCommand } from "../../../runtime/host/self.ts";
import { transcript } from "../../r/transcript.ts";
import { inFolder, rinst, runCommand } from "../../rinst_process.ts";

const fixtures = `${import.meta.dirname}/fixtures`;
const tools = await runCommand([
  "sh",
  "-c",
  "command -v cc && command -v c++ && command -v gfortran && command -v make",
]);
const withCompilers = { ignore: tools.code !== 0 };

Deno.test("packages in C, C++ and Fortran install and behave as in GNU R", withCompilers, async () => {
  const output = await transcript(selfCommand(), `${fixtures}/c_api.R`);
  assert.equal(new TextDecoder().decode(output), await Deno.readTextFile(`${fixtures}/c_api.out`));
});

const SOURCE = `#include <Rinternals.h>
void GEXspline(void);
SEXP big(void) { R_alloc(4096, 1); return allocVector(REALSXP, 100000); }
SEXP first(SEXP args) { return CADR(args); }
SEXP draw(void) { GEXspline(); return R_NilValue; }
`;

Deno.test(
  "CMD SHLIB, tracing, and the gaps of the C API",
  withCompilers,
  (t) =>
    inFolder({ "a.c": SOURCE }, async (cwd) => {
      assert.equal((await rinst(["CMD", "SHLIB", "a.c"], { cwd })).code, 0);

      await t.step("calls are logged and allocations counted", async () => {
        const program = 'dyn.load("a.so"); for (i in 1:3) x <- .Call("big"); y <- .External("first", 1)';
        await rinst(["--tracedir", "out", "--trace-externalcalls", "-e", program], { cwd });
        const log = new TextDecoder().decode(gunzipSync(await Deno.readFile(`${cwd}/out/external_calls.txt.gz`)));
        assert.deepEqual(log.match(/big|first/g), ["big", "big", "big", "first"]);
        const summary = await Deno.readTextFile(`${cwd}/out/trace_summary`);
        assert.ok(Number(/^AllocatedLargeVectors\t\d+\t(\d+)/m.exec(summary)[1]) >= 300000, summary);
      });

      await t.step("a missing entry point is an error that names it", async () => {
        const { stdout } = await rinst(["-e", 'dyn.load("a.so"); cat(try(.Call("draw"), silent = TRUE))'], { cwd });
        assert.match(stdout, /the C entry point 'GEXspline' is not implemented in rinst/);
      });

      await t.step("without a compiler the message says so", async () => {
        const program = 'Sys.setenv(PATH = "", XDG_CACHE_HOME = getwd()); dyn.load("a.so")';
        const { stderr, code } = await rinst(["-e", program], { cwd });
        assert.match(stderr, /needs a C compiler/);
        assert.equal(code, 1);
      });
    }),
);
