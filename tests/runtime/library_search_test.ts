import assert from "node:assert/strict";
import { dirname } from "node:path";
import { runCommand } from "../rinst_process.ts";
import { selfCommand } from "../../runtime/host/self.ts";

const MODULE = new URL("../../runtime/host/library_search.ts", import.meta.url).href;
const userPackage = (release) => [`R/x86_64-pc-linux-gnu-library/${release}/p/Meta/package.rds`, ""];
const installation = (home, version) => [`${home}/library/base/DESCRIPTION`, `Package: base\nVersion: ${version}\n`];

async function runInTree(files, getCommand, env = {}) {
  const root = Deno.realPathSync(Deno.makeTempDirSync());
  try {
    for (const [path, text] of files) {
      Deno.mkdirSync(dirname(`${root}/${path}`), { recursive: true });
      Deno.writeTextFileSync(`${root}/${path}`, text);
    }
    const DENO_DIR = Deno.env.get("DENO_DIR") ?? `${Deno.env.get("HOME")}/.cache/deno`;
    const { stdout } = await runCommand(getCommand(root), {
      env: { HOME: root, DENO_DIR, XDG_DATA_HOME: "", R_LIBS: "", R_LIBS_USER: "", R_LIBS_SITE: "", ...env },
    });
    return stdout.replaceAll(root, "");
  } finally {
    Deno.removeSync(root, { recursive: true });
  }
}

async function search(files, env = {}) {
  const getCode = (root) => `console.log(JSON.stringify((await import("${MODULE}")).searchLibraries("${root}")))`;
  return JSON.parse(await runInTree(files, (root) => [Deno.execPath(), "eval", getCode(root)], env));
}

Deno.test("the newest non-empty user library is selected when GNU R is not installed", async () => {
  const files = [userPackage("4.2"), userPackage("4.4"), ["R/x86_64-pc-linux-gnu-library/4.6/.keep", ""]];
  assert.deepEqual((await search(files)).userLibraries, ["/R/x86_64-*-linux-gnu-library/4.4"]);
});

Deno.test("the user library of the installed GNU R takes precedence over a newer one", async () => {
  const result = await search([userPackage("4.3"), userPackage("4.6"), installation("usr/lib/R", "4.3.1")]);
  assert.deepEqual(result.userLibraries, ["/R/x86_64-*-linux-gnu-library/4.3"]);
  assert.ok(result.siteLibraries.includes("/usr/lib/R/library"));
});

Deno.test("the site libraries belong to the selected release", async () => {
  const files = [userPackage("4.6"), installation("usr/lib/R", "4.2.2"), installation("opt/R/4.6.1/lib/R", "4.6.1")];
  assert.deepEqual((await search(files)).siteLibraries, [
    "/opt/R/4.6.1/lib/R/site-library",
    "/opt/R/4.6.1/lib/R/library",
  ]);
});

Deno.test("%v in R_LIBS_USER matches any release", async () => {
  const result = await search([["lib/4.3/p/Meta/package.rds", ""]], { R_LIBS_USER: "~/lib/%v", R_LIBS_SITE: "NULL" });
  assert.deepEqual(result, { userLibraries: ["/lib/4.3"], siteLibraries: [] });
});

Deno.test(".libPaths starts with the selected user library", async () => {
  const output = await runInTree([userPackage("4.4")], () => [...selfCommand(), "-e", "cat(.libPaths()[1])"]);
  assert.equal(output, "/R/x86_64-pc-linux-gnu-library/4.4");
});
