/**
 * Lays out everything rinst needs besides Deno in one folder:
 *
 *   code/js/    the loader and the chunks of the bundle
 *   packages/   the fonts and the rasteriser
 *   runtime/library/ and every assets/ folder, at their paths in the project, with an index of each package
 *
 * The bundle is two folders deep, like `runtime/host/assets.ts`, so shipped files are found in the same way.
 */
import { dirname, join } from "node:path";
import { hasBuiltinPackage, indexPath, LIBRARY, packageIndex } from "../../runtime/eval/library_index.ts";
import { assetPath, listAssets } from "../../runtime/host/assets.ts";
import { PACKAGED_FILES, packagedPath } from "../../runtime/host/packaged_files.ts";
import { removeIfPresent } from "../cli/paths.ts";
import { writeChunks } from "./chunks.ts";

export const ENTRY = "code/js/mod.js";
const SOURCE_FOLDERS = ["runtime", "trace", "bench", "tools"];

export class BuildError extends Error {}

/** Runs a program in the project's root. Its output is shown only if it fails. */
export async function run(program: string, args: string[], env: Record<string, string> = {}): Promise<void> {
  const options = { args, cwd: assetPath(""), env: { NO_COLOR: "1", ...env } };
  const { success, stderr } = await new Deno.Command(program, options).output();
  if (!success) throw new BuildError(new TextDecoder().decode(stderr).trim());
}

function isShipped(path: string): boolean {
  return path.startsWith("runtime/library/") || path.includes("/assets/") && !path.startsWith("tools/build/");
}

function licencesOf(modules: string[]): string {
  const packages = modules.filter((path) => /\.[cm]?js$/.test(path)).flatMap((path) =>
    /^.*\/npm\/[^/]+\/(?:@[^/]+\/)?[^/]+\/[^/]+/.exec(path) ?? []
  );
  return [...new Set(packages)].sort().map((root) => {
    const { name, version, license } = JSON.parse(Deno.readTextFileSync(`${root}/package.json`));
    const file = [...Deno.readDirSync(root)].find((entry) => /^licen[cs]e/i.test(entry.name));
    return `== ${name} ${version} (${license})\n\n${file ? Deno.readTextFileSync(`${root}/${file.name}`) : ""}\n`;
  }).join("");
}

export async function buildApplication(folder: string): Promise<void> {
  const bundling = writeChunks(join(folder, dirname(ENTRY))).catch((error) => {
    throw new BuildError(error.message);
  });
  for (const path of ["LICENSE", ...SOURCE_FOLDERS.flatMap(listAssets).filter(isShipped)]) {
    Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
    Deno.copyFileSync(assetPath(path), join(folder, path));
  }
  for (const file of PACKAGED_FILES) {
    Deno.mkdirSync(dirname(join(folder, "packages", file)), { recursive: true });
    Deno.copyFileSync(packagedPath(file), join(folder, "packages", file));
  }
  for (const { name } of Deno.readDirSync(assetPath(LIBRARY))) {
    if (hasBuiltinPackage(name)) {
      Deno.writeTextFileSync(join(folder, indexPath(name)), JSON.stringify(packageIndex(name)));
    }
  }
  Deno.writeTextFileSync(join(folder, "THIRD_PARTY_LICENSES"), licencesOf(await bundling));
  Deno.copyFileSync(assetPath("tools/build/assets/loader.js"), join(folder, ENTRY));
}

/** Calls `build` with an empty folder inside `dist/`, from which results can be renamed into place. */
export async function inStagingFolder(build: (staging: string) => Promise<void>): Promise<void> {
  Deno.mkdirSync(assetPath("dist"), { recursive: true });
  const staging = Deno.makeTempDirSync({ dir: assetPath("dist"), prefix: ".staging-" });
  try {
    await build(staging);
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    console.error("%s", `The build failed:\n${error.message}`);
    Deno.exitCode = 1;
  } finally {
    removeIfPresent(staging);
  }
}
