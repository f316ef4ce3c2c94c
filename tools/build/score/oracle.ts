/** Runs example scripts offline, and keeps a cache of what GNU R prints for them. */
import { existsSync } from "node:fs";
import { availableParallelism, homedir } from "node:os";
import { basename, delimiter, dirname, join } from "node:path";
import { InputError } from "../../../trace/input_error.ts";
import { writeFileAtomically } from "../../../runtime/host/atomic_write.ts";
import { R_VERSION } from "../../../runtime/version.ts";
import type { Drawing, Recording, RunResult } from "./comparison.ts";

const TIMEOUT_SECONDS = 30, TIMEOUT_EXIT_CODE = 124;
/** An empty network namespace keeps examples from reaching any host. */
const OFFLINE = Deno.uid() === 0 ? ["unshare", "--net"] : ["unshare", "--net", "--map-current-user"];

/** Applies `task` to each of `items`, with one task running for each processor. */
export async function mapConcurrently<Item, Result>(items: readonly Item[], task: (item: Item) => Promise<Result>) {
  const results: Result[] = [], queue = items.entries();
  await Promise.all(Array.from({ length: availableParallelism() }, async () => {
    for (const [index, item] of queue) results[index] = await task(item);
  }));
  return results;
}

function findOnPath(program: string): string | undefined {
  return (Deno.env.get("PATH") ?? "").split(delimiter).map((directory) => join(directory, program)).find(existsSync);
}

async function readDrawing(pdf: string): Promise<Drawing> {
  if (!existsSync(pdf)) return [0, []];
  const text = new TextDecoder().decode((await new Deno.Command("pdftotext", { args: [pdf, "-"] }).output()).stdout);
  return [text.split("\f").length - 1, [...new Set(text.match(/[A-Za-z0-9.]{2,}/g))].sort()];
}

function getSiblingPath(script: string, extension: string): string {
  return script.replace(/\.R$/, extension);
}

export function readRecording(script: string): Recording {
  return {
    stdout: Deno.readTextFileSync(getSiblingPath(script, ".out")),
    drawing: JSON.parse(Deno.readTextFileSync(getSiblingPath(script, ".drawing"))),
  };
}

export class Oracle {
  private readonly rscript: string;
  private readonly cacheDirectory: string;
  private readonly env: Record<string, string>;

  /** Finds GNU R under `R_ORACLE_PREFIX`, or else by the `Rscript` on `PATH`. */
  constructor() {
    const onPath = findOnPath("Rscript");
    const prefix = Deno.env.get("R_ORACLE_PREFIX") || onPath && dirname(dirname(onPath));
    if (!prefix || !existsSync(join(prefix, "bin/Rscript"))) {
      throw new InputError(`GNU R ${R_VERSION} not found: set R_ORACLE_PREFIX, or put its Rscript on PATH`);
    }
    const missing = ["unshare", "timeout", "pdftotext"].find((program) => !findOnPath(program));
    if (missing) throw new InputError(`the program ${missing} is not on PATH`);
    this.rscript = join(prefix, "bin/Rscript");
    const { stdout } = new Deno.Command(this.rscript, { args: ["--vanilla", "-e", "cat(format(getRversion()))"] })
      .outputSync();
    const version = new TextDecoder().decode(stdout);
    if (version !== R_VERSION) {
      throw new InputError(`${this.rscript} is R ${version}, not ${R_VERSION}: set R_ORACLE_PREFIX`);
    }
    this.cacheDirectory = join(
      Deno.env.get("XDG_CACHE_HOME") || join(homedir(), ".cache"),
      "rinst-examples",
      basename(prefix),
    );
    this.env = {
      LANG: "C.UTF-8",
      LC_ALL: "C.UTF-8",
      TZ: "UTC",
      PAGER: "cat",
      R_MAX_VSIZE: "4G",
      R_LIBS: `${prefix}/lib/R/site-library:${prefix}/lib/R/library`,
      R_LIBS_SITE: "NULL",
    };
  }

  /** Runs `script` with `executable` in an empty directory, with the packages of GNU R. */
  async runScript(executable: string, script: string): Promise<RunResult> {
    const cwd = await Deno.makeTempDir({ prefix: "rinst-score-" });
    try {
      const args = ["--kill-after=2", String(TIMEOUT_SECONDS), ...OFFLINE, executable, "--vanilla", script];
      const output = await new Deno.Command("timeout", { args, cwd, env: this.env, stdin: "null" }).output();
      const [stdout, stderr] = [output.stdout, output.stderr].map((bytes) => new TextDecoder().decode(bytes));
      return {
        exitCode: output.code,
        stdout,
        stderr: output.code === TIMEOUT_EXIT_CODE ? `Error: timeout after ${TIMEOUT_SECONDS} s` : stderr,
        drawing: await readDrawing(join(cwd, "Rplots.pdf")),
      };
    } finally {
      await Deno.remove(cwd, { recursive: true });
    }
  }

  private async extractScripts(packageName: string, directory: string): Promise<void> {
    if (existsSync(directory)) await Deno.remove(directory, { recursive: true });
    await Deno.mkdir(directory, { recursive: true });
    const extractor = join(import.meta.dirname!, "extract_examples.R");
    const args = [...OFFLINE.slice(1), this.rscript, "--vanilla", extractor, packageName, directory];
    const { success, stderr } = await new Deno.Command(OFFLINE[0], { args, env: this.env }).output();
    if (!success) {
      throw new InputError(`cannot extract the examples of ${packageName}:\n${new TextDecoder().decode(stderr)}`);
    }
    await Deno.writeTextFile(join(directory, "extracted"), "");
  }

  /** A script is recorded only if GNU R runs it without error and prints the same twice. */
  private async recordScript(script: string): Promise<void> {
    const first = await this.runScript(this.rscript, script);
    const second = first.exitCode === 0 && !first.stdout.includes("<bytecode")
      ? await this.runScript(this.rscript, script)
      : undefined;
    if (second?.exitCode === 0 && second.stdout === first.stdout) {
      writeFileAtomically(getSiblingPath(script, ".drawing"), JSON.stringify(first.drawing));
      writeFileAtomically(getSiblingPath(script, ".out"), first.stdout);
    }
    await Deno.writeTextFile(getSiblingPath(script, ".tried"), "");
  }

  /** The recorded scripts of a package, from an evenly spaced sample of at most `maxPageCount` pages. */
  async listScripts(packageName: string, maxPageCount = Infinity): Promise<string[]> {
    const directory = join(this.cacheDirectory, packageName);
    if (!existsSync(join(directory, "extracted"))) await this.extractScripts(packageName, directory);
    const names = [...Deno.readDirSync(directory)].map(({ name }) => name).filter((name) => name.endsWith(".R")).sort();
    const count = Math.min(names.length, maxPageCount);
    const scripts = Array.from(
      { length: count },
      (_, index) => join(directory, names[Math.floor(index * names.length / count)]),
    );
    const untried = scripts.filter((script) => !existsSync(getSiblingPath(script, ".tried")));
    await mapConcurrently(untried, (script) => this.recordScript(script));
    return scripts.filter((script) => existsSync(getSiblingPath(script, ".out")));
  }
}
