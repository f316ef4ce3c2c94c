/**
 * Bundles the code into chunks for `assets/loader.js`: one with all that every R program needs, and one for each
 * subcommand and each `onDemand` module.
 *
 * The chunks are CommonJS, so that one can be loaded in the middle of an R program without Node's `require`, which
 * takes longer to start than all of rinst. Constants stay `const` within a chunk, where V8 can fold them.
 */
import { createHash } from "node:crypto";
import { createRequire, isBuiltin } from "node:module";
import { fileURLToPath } from "node:url";
import { type Plugin, rolldown } from "rolldown";
import { minifySync } from "rolldown/utils";
import { assetPath } from "../../runtime/host/assets.ts";

const MAIN = assetPath("tools/cli/main.ts");
const ALWAYS_LOADED = [MAIN, assetPath("tools/cli/run_program.ts")];
const ON_DEMAND = /\bonDemand\(\s*import\.meta,/g;

/** npm packages are in Deno's cache, and not in a `node_modules` folder. */
const denoPackages: Plugin = {
  name: "deno-packages",
  resolveId(specifier, importer) {
    if (/^[./\0]/.test(specifier) || importer === undefined) return null;
    const isOurs = importer.startsWith(assetPath("")) && importer.endsWith(".ts");
    if (isOurs && !specifier.startsWith("node:")) return fileURLToPath(import.meta.resolve(specifier));
    return isBuiltin(specifier) ? { id: specifier, external: true } : createRequire(importer).resolve(specifier);
  },
};

/** Hands each `onDemand` import to the loader, which has the module at once instead of a promise of it. */
const synchronousImports: Plugin = {
  name: "synchronous-imports",
  transform: { filter: { code: "onDemand(" }, handler: (code) => code.replace(ON_DEMAND, "__onDemand(") },
  renderChunk: (code) => code.replace(/(\(\) => )Promise\.resolve\(\)(?=\.then\()/g, "$1__settled"),
};

/** Reads what a chunk takes from the main one into constants, unless it can change: `exports` is a slow table. */
function withConstantImports(code: string, main: string): string {
  const IMPORT = /^const (\w+) = require\("\.\/main\.js"\);$/m, [, alias] = IMPORT.exec(code) ?? [];
  if (alias === undefined) return code;
  const names = new Set<string>();
  const rewritten = code.replace(new RegExp(`\\b${alias}\\.([\\w$]+)`, "g"), (whole, name) => {
    if (!main.includes(`\nexports.${name} = `)) return whole;
    names.add(name);
    return `main$${name}`;
  });
  const bindings = [...names].map((name) => `${name}: main$${name}`).join(", ");
  return rewritten.replace(IMPORT, (line) => `${line}\nconst { ${bindings} } = ${alias};`);
}

/** The bundler declares classes with `var`, which keeps V8 from folding `new` and `instanceof`. */
function withConstantClasses(code: string): string {
  return code.replace(/^var (?=[\w$]+ = class\b)/gm, "const ");
}

/** Every byte of the main chunk is read at each start. `RINST_DEBUG` keeps the names, for stacks and profiles. */
function shrunk(fileName: string, code: string): string {
  if (Deno.env.get("RINST_DEBUG")) return code;
  const mangle = { toplevel: true, keepNames: { class: true, function: false } };
  const { code: minified, errors } = minifySync(fileName, code, { compress: false, mangle });
  if (errors.length > 0) throw new Error(`${fileName}: ${errors[0].message}`);
  return minified;
}

/** A text that is all ASCII is read several times faster, and takes half the memory. */
function inAscii(code: string): string {
  return code.replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Returns the paths of the modules that went in. */
export async function writeChunks(folder: string): Promise<string[]> {
  const alwaysLoaded = new Set<string>();
  const findAlwaysLoaded: Plugin = {
    name: "find-always-loaded",
    buildEnd() {
      ALWAYS_LOADED.forEach((id) => alwaysLoaded.add(id));
      for (const id of alwaysLoaded) this.getModuleInfo(id)?.importedIds.forEach((next) => alwaysLoaded.add(next));
    },
  };
  await using build = await rolldown({
    input: { main: MAIN },
    platform: "node",
    plugins: [denoPackages, synchronousImports, findAlwaysLoaded],
    preserveEntrySignatures: "allow-extension",
    transform: { define: { "import.meta.url": "__url" } },
    onLog(_level, log, report) {
      if (log.code === "UNRESOLVED_IMPORT" || log.code === "MISSING_EXPORT") report("error", log);
    },
  });
  const { output } = await build.generate({
    format: "cjs",
    dynamicImportInCjs: false,
    comments: false,
    codeSplitting: { groups: [{ name: "main", test: (id) => alwaysLoaded.has(id) }] },
  });
  const chunks = output.filter((file) => file.type === "chunk"), main = chunks.find(({ isEntry }) => isEntry)!.code;
  Deno.mkdirSync(folder, { recursive: true });
  for (const { fileName, code } of chunks) {
    const text = inAscii(shrunk(fileName, withConstantImports(withConstantClasses(code), main)));
    Deno.writeTextFileSync(`${folder}/${fileName}`, `${text}\n// ${createHash("sha256").update(text).digest("hex")}`);
  }
  return chunks.flatMap(({ moduleIds }) => moduleIds);
}
