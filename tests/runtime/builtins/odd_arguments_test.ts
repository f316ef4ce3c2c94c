/** Wrong types, `NULL`, NA and empty vectors give R errors, never a JavaScript exception. */
import assert from "node:assert/strict";
import { inFolder, rinst } from "../../rinst_process.ts";

Deno.test("no builtin fails internally on odd arguments", () =>
  inFolder({}, async (cwd) => {
    const { stdout, stderr, code } = await rinst([`${import.meta.dirname}/fixtures/odd_arguments.R`, "1", "30"], {
      cwd,
    });
    assert.equal(stdout, "finished \n", stderr);
    assert.equal(code, 0);
  }));

Deno.test("no reader fails internally on random text", async () => {
  const { stdout, stderr } = await rinst([`${import.meta.dirname}/fixtures/odd_text.R`, "1", "1000"]);
  assert.equal(stdout, "finished\n", stderr);
});
