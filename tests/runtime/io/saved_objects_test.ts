import assert from "node:assert";
import { assetPath } from "../../../runtime/host/assets.ts";
import { inFolder, rinst } from "../../rinst_process.ts";

const FIXTURES = assetPath("tests/runtime/io/fixtures/saved_objects"), SCRIPT = `${FIXTURES}/objects.R`;
/** What GNU R prints for its own file. */
const EXPECTED = "0.4921 -1.346 3 3 2 3 2 19.66 1.248 21.87 0.3333 6.333 3.5 0.5 6 1.282 3 TRUE";

async function useObjects(path: string) {
  const { stdout, stderr } = await rinst([SCRIPT, "use", path]);
  return stderr + stdout;
}

Deno.test("the models, functions and reference objects that rinst 0.1.0 saved work", async () => {
  assert.equal(await useObjects(`${FIXTURES}/rinst_0.1.0.rds`), EXPECTED);
});

Deno.test("the same objects work after rinst has saved them", () =>
  inFolder({}, async (directory) => {
    await rinst([SCRIPT, "save", `${directory}/objects.rds`]);
    assert.equal(await useObjects(`${directory}/objects.rds`), EXPECTED);
  }));

Deno.test("a saved library function names no private function, and is read back unchanged", async () => {
  const { stdout } = await rinst([
    "-e",
    `f <- binomial()$dev.resids
     bytes <- serialize(f, NULL, ascii = TRUE)
     portable <- unserialize(charToRaw(sub("rinst.body", "other.body", rawToChar(bytes), fixed = TRUE)))
     environment(portable) <- baseenv()
     cat(identical(unserialize(bytes), f), portable(1, 0.5, 1) == f(1, 0.5, 1))`,
  ]);
  assert.equal(stdout, "TRUE TRUE");
});
