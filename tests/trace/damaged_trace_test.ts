/** A damaged trace is read, or refused with a message that names the file. */
import assert from "node:assert/strict";
import { readTrace } from "../../mod.ts";
import { InputError } from "../../trace/input_error.ts";
import { inFolder, rinst } from "../rinst_process.ts";

Deno.test("randomly damaged trace files raise only input errors", () =>
  inFolder({ "a.R": "f <- function(x) c(x, 1)\nfor (i in 1:3) f(i)\n" }, async (cwd) => {
    await rinst(["--tracedir", "out", "a.R"], { cwd });
    const paths = [...Deno.readDirSync(`${cwd}/out`)].map(({ name }) => `${cwd}/out/${name}`).sort();
    let seed = 1, refused = 0;
    const below = (limit: number) => (seed = seed * 48271 % 2147483647) % limit;
    for (let round = 0; round < 400; round++) {
      const path = paths[below(paths.length)], text = Deno.readTextFileSync(path), at = below(text.length);
      const inserted = ["", "\t", "\n", "#!", "-", "x", "#!CHILD 1\n"][below(7)];
      Deno.writeTextFileSync(path, text.slice(0, at) + inserted + text.slice(at + [0, 1, 20, 1e6][below(4)]));
      await readTrace(`${cwd}/out`).catch((error) => {
        assert.ok(error instanceof InputError, error.stack);
        assert.match(error.message, /out/);
        refused++;
      });
      Deno.writeTextFileSync(path, text);
    }
    assert.ok(refused > 50);
  }));
