/** `deno task compile [--self-extracting | --native]`: builds rinst as one file, `dist/rinst`. */
import { createHash } from "node:crypto";
import { parseArgs } from "node:util";
import { assetPath } from "../../runtime/host/assets.ts";
import { V8_FLAGS } from "../../runtime/host/self.ts";
import { buildApplication, BuildError, ENTRY, inStagingFolder, run } from "./application.ts";
import { selfExtractingHeader } from "./launcher.ts";
import { findFailingJob } from "./executable_trial.ts";

const TARGET = "x86_64-unknown-linux-gnu";

/** Builds with `deno compile` and tries the result. Returns why that failed, or `null`. */
async function tryCompileNatively(application: string, output: string): Promise<string | null> {
  const flags = ["--allow-all", "--no-config", "--no-lock", "--no-check", `--v8-flags=${V8_FLAGS}`, "--target", TARGET];
  // Embedded files are visible to Deno alone, so they are extracted for the C compiler and the rasteriser.
  const files = ["--self-extracting", "--include", application, "--output", output, `${application}/${ENTRY}`];
  try {
    await run(Deno.execPath(), ["compile", ...flags, ...files]);
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    return /denort/.test(error.message) ? "deno compile could not download its runtime" : error.message;
  }
  const failure = await tryInIsolation(output, application);
  return failure && `the result of deno compile fails on ${failure}`;
}

/** Runs the trial while `application` is out of the way, as it is on a user's machine. */
async function tryInIsolation(executable: string, application: string): Promise<string | null> {
  Deno.renameSync(application, `${application}.hidden`);
  try {
    return await findFailingJob(executable, `${executable}.trial`);
  } finally {
    Deno.renameSync(`${application}.hidden`, application);
  }
}

async function packSelfExtracting(application: string, output: string): Promise<void> {
  Deno.copyFileSync(Deno.execPath(), `${application}/deno`);
  const reproducible = ["--sort=name", "--mtime=@0", "--owner=0", "--group=0", "--numeric-owner"];
  await run("tar", [
    ...reproducible,
    "--use-compress-program=gzip -1n",
    "-cf",
    `${output}.tgz`,
    "-C",
    application,
    ".",
  ]);
  const archive = Deno.readFileSync(`${output}.tgz`);
  const fingerprint = createHash("sha256").update(archive).digest("hex").slice(0, 16);
  Deno.writeTextFileSync(output, selfExtractingHeader(fingerprint), { mode: 0o755 });
  Deno.writeFileSync(output, archive, { append: true });
}

const { values: flags } = parseArgs({
  args: Deno.args,
  options: { "self-extracting": { type: "boolean" }, native: { type: "boolean" } },
});

await inStagingFolder(async (staging) => {
  const application = `${staging}/app`, output = `${staging}/rinst`;
  await buildApplication(application);
  const failure = flags["self-extracting"] ? "" : await tryCompileNatively(application, output);
  if (failure && flags.native) throw new BuildError(failure);
  if (failure) console.error("%s", `${failure}\nrinst is built as a shell script with an archive instead.`);
  if (failure !== null) await packSelfExtracting(application, output);
  Deno.renameSync(output, assetPath("dist/rinst"));
  console.log(`Wrote dist/rinst (${Math.round(Deno.statSync(assetPath("dist/rinst")).size / 2 ** 20)} MB)`);
});
