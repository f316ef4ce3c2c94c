// The entry of a built rinst. It loads the chunks beside it, which `tools/build/chunks.ts` describes.
const folder = decodeURIComponent(new URL(".", import.meta.url).pathname);
const PARAMETERS = ["module", "exports", "require", "__url", "__onDemand", "__settled"];
const modules = new Map(), launchPid = Deno.pid;

/** Like a promise that has its value already. */
const settled = (value) => ({ value, then: (next) => settled(next(value)) });

function onDemand(importer) {
  let loaded;
  return () => loaded ??= importer().value;
}

/**
 * Deno keeps V8's compiled code for what `compileFunction` is given, as it does for modules. But it takes two long
 * sources of one length for the same, so the name includes the hash with which a chunk ends.
 */
function compile(source, file) {
  // That cache is an SQLite database, whose connection a forked child must not use.
  if (Deno.pid !== launchPid) return new Function(...PARAMETERS, source);
  const url = `${file}#${source.slice(-8)}`;
  const [compiled] = Deno[Deno.internal]?.core?.compileFunction?.(source, url, undefined, PARAMETERS) ?? [];
  return compiled ?? new Function(...PARAMETERS, source);
}

function load(specifier) {
  if (!specifier.startsWith("./")) return globalThis.process.getBuiltinModule(specifier);
  if (!modules.has(specifier)) {
    const module = { exports: {} },
      run = compile(Deno.readTextFileSync(folder + specifier), new URL(specifier, import.meta.url).href);
    modules.set(specifier, module);
    run(module, module.exports, load, import.meta.url, onDemand, settled());
  }
  return modules.get(specifier).exports;
}

Deno.exit(await load("./main.js").main(Deno.args));
