/** The commands and programs in the manual run as written, and its links and tasks exist. */
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { assetPath, listAssets, readAsset } from "../runtime/host/assets.ts";
import { selfCommand } from "../runtime/host/self.ts";
import { shellQuote } from "../tools/cli/paths.ts";
import { inFolder, rinst, runCommand } from "./rinst_process.ts";

const PAGES = ["README.md", ...listAssets("docs").filter((path) => path.endsWith(".md"))];
const LAUNCHER = `#!/bin/sh\nexec ${selfCommand().map(shellQuote).join(" ")} "$@"\n`;

async function succeeds(command, options) {
  const { code, stdout, stderr } = await runCommand(command, options);
  assert.equal(code, 0, `${command.at(-1)}: ${stderr}`);
  return stdout;
}

/** `deno task rinst` stands for the executable under test. The task that runs these very tests is passed over. */
function inShell(line, options) {
  const command = line.replace(/^npx -y deno@[\d.]+ task /, "");
  return command === "test" ? "" : succeeds(["bash", "-c", command], options);
}

const RUNNERS = {
  async sh(text, options) {
    for (const line of text.trimEnd().split("\n")) await inShell(line, options);
  },
  /** One command and its output, in which `...` is the current folder. */
  async console(text, options) {
    const [, command, output] = /^\$ (.*)\n([^]*)/.exec(text);
    assert.equal(await inShell(command, options), output.replace(".../", `${options.cwd}/`));
  },
  r: (text, options) => succeeds([...selfCommand(), "-e", text], options),
  /** A whole program imports `./mod.ts`; the rest are excerpts of the source. */
  ts: (text, options) =>
    text.includes('"./mod.ts"') &&
    succeeds([Deno.execPath(), "eval", "--config", assetPath("deno.json"), text.replace("./", assetPath(""))], options),
};

for (const page of PAGES) {
  const blocks = [...readAsset(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)].filter(([, kind]) => kind in RUNNERS);
  if (blocks.length === 0) continue;
  Deno.test(`the examples in ${page} run`, () =>
    inFolder({ "bin/rinst": LAUNCHER }, async (cwd) => {
      await Deno.chmod(`${cwd}/bin/rinst`, 0o755);
      await succeeds(["cp", "-R", assetPath("examples"), assetPath("bench"), cwd]);
      const withoutGnuR = { R_LIBS_USER: "NULL", R_LIBS_SITE: "NULL" };
      const env = { PATH: `${cwd}/bin:${Deno.env.get("PATH")}`, XDG_DATA_HOME: `${cwd}/data`, ...withoutGnuR };
      for (const [, kind, text] of blocks) await RUNNERS[kind](text, { cwd, env });
    }));
}

const mentions = (pattern) =>
  PAGES.flatMap((page) => [...readAsset(page).matchAll(pattern)].map(([, ...parts]) => [page, ...parts]));

Deno.test("each task and subcommand that the manual names exists", async () => {
  const { tasks } = JSON.parse(readAsset("deno.json"));
  for (const [page, task] of mentions(/deno(?:@[\d.]+)? task (\w[\w:-]*)/g)) {
    assert.ok(task in tasks, `${page}: ${task}`);
  }
  for (const command of new Set(mentions(/`rinst ((?:CMD |trace )?\w+)/g).map(([, command]) => command))) {
    if (command === "CMD") continue;
    const { stdout, stderr } = await rinst([...command.split(" "), "--help"]);
    assert.match(stdout, /^Examples?:/m, `${command}: ${stderr}`);
  }
});

Deno.test("each link in the manual leads to a file and a heading", () => {
  const anchorOf = (heading) => heading.toLowerCase().replace(/[^\w -]/g, "").trim().replaceAll(" ", "-");
  for (const [page, file, anchor] of mentions(/\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)/g)) {
    const text = readAsset(file === "" ? page : join(dirname(page), file));
    assert.ok(!anchor || text.match(/^#+ .*/gm).map(anchorOf).includes(anchor), `${page}: ${file}#${anchor}`);
  }
});
