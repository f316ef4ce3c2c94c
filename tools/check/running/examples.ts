/** Runs the examples of help pages in one session, and goes on in a new one after a failure. */
import { join } from "node:path";
import { readAsset } from "../../../runtime/host/assets.ts";
import { exampleCode } from "../../../runtime/rd/examples.ts";
import { childrenOf } from "../../../runtime/rd/nodes.ts";
import { quoteString } from "../../../runtime/syntax/mod.ts";
import type { HelpPage } from "../source/help_page.ts";
import type { Package } from "../source/package.ts";
import { filled } from "../wording.ts";
import { gapIn, type Run } from "./process.ts";

export interface ExampleRun extends Run {
  readonly page: HelpPage;
}

const START = "cleanEx() # starts a help page";

function scriptOf({ options }: Package, page: HelpPage): string {
  const header = (label: string, text: string) => `### ${filled(`${label}: ${text}`, 0, 2).join("\n### ")}`;
  const code = exampleCode(childrenOf(page.section("\\examples")), {
    dontrun: options.runDontrun ? "run" : "comment",
    donttest: options.runDonttest ? "run" : "omit",
  });
  const heading = [
    header("Name", page.name),
    header("Title", page.values("\\title")[0] ?? ""),
    header("Aliases", page.aliases.join(" ")),
  ];
  return [START, ...heading, "", "### ** Examples", code].join("\n");
}

export async function runExamples(pkg: Package, pages: readonly HelpPage[]): Promise<ExampleRun[]> {
  await pkg.session.requireLoadable();
  const folder = pkg.location.checkFolder, script = `${pkg.name}-Ex.R`, transcript = join(folder, `${script}out`);
  const setup = `${readAsset("tools/check/assets/example_setup.R")}library(${quoteString(pkg.name)})\n`;
  const write = (rest: readonly HelpPage[]) =>
    Deno.writeTextFileSync(join(folder, script), [setup, ...rest.map((page) => scriptOf(pkg, page))].join("\n"));
  const runs: ExampleRun[] = [];
  let wholeOutput = "";
  while (runs.length < pages.length) {
    const rest = pages.slice(runs.length);
    write(rest);
    const run = await pkg.session.runScript(script, { folder, transcript, echo: true });
    wholeOutput += run.output;
    const outputs = run.output.split(`> ${START}\n`).slice(1, rest.length + 1);
    if (outputs.length === 0) outputs.push(run.output);
    for (const [i, output] of outputs.entries()) {
      const failure = i === outputs.length - 1 ? run.failure : undefined;
      // A gap that an earlier page met and survived does not excuse this one.
      const gap = run.gap !== undefined && run.gap !== failure ? gapIn(output) : run.gap;
      runs.push({ page: rest[i], output, failure, gap: failure === undefined ? undefined : gap });
    }
  }
  write(pages);
  Deno.writeTextFileSync(transcript, wholeOutput);
  return runs;
}
