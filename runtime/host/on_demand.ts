/** Loads a library or a heavy module when it is first needed. An R program is one synchronous job, so `await` is out. */
let requireModule: ((path: string) => unknown) | undefined;

/**
 * Returns a function that gives the module, loading it on the first call:
 *
 * ```ts
 * const fflate = onDemand(import.meta, () => import("fflate"));
 * fflate().gzipSync(bytes);
 * ```
 *
 * `importer` must be exactly an `import()` of a string literal. It is read and never called: written this way, the
 * type checker sees the module, and the build gives it a chunk and replaces this function. The module cannot
 * use top-level `await`. A CommonJS package's exports are in `default`. For Node's own modules use `nodeModule`.
 */
export function onDemand<Module>(meta: ImportMeta, importer: () => Promise<Module>): () => Module {
  let loaded: Module | undefined;
  return () => loaded ??= load(meta, String(importer)) as Module;
}

/** One of Node's built-in modules. Importing some of them statically adds tens of milliseconds to every start. */
export const nodeModule: typeof process.getBuiltinModule = (name: string) => process.getBuiltinModule(name);

function load(meta: ImportMeta, importerSource: string): unknown {
  const specifier = /"([^"]+)"/.exec(importerSource)![1];
  if (specifier.startsWith("node:")) return nodeModule(specifier);
  requireModule ??= nodeModule("node:module").createRequire(import.meta.url);
  const exports = requireModule(decodeURIComponent(new URL(meta.resolve(specifier)).pathname)) as object;
  const isNamespace = Object.prototype.toString.call(exports) === "[object Module]";
  return isNamespace ? exports : { ...exports, default: exports };
}
