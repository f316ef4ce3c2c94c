import assert from "node:assert";
import { selfCommand } from "../../../runtime/host/self.ts";
import { findFailingJob } from "../../../tools/build/executable_trial.ts";
import { inFolder } from "../../rinst_process.ts";

const tryScript = (body: string) =>
  inFolder({}, (directory) => {
    Deno.writeTextFileSync(`${directory}/rinst`, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    return findFailingJob(`${directory}/rinst`, `${directory}/trial`);
  });

Deno.test("a working executable passes the trial", async () => {
  assert.equal(await tryScript(`exec '${selfCommand().join("' '")}' "$@"`), null);
});

Deno.test("the trial names the first job that fails", async () => {
  const failure = await tryScript('case "$3" in *png*) echo "no font" >&2; exit 1;; esac');
  assert.equal(failure, "text in a PNG: no font");
});
