import { RError } from "../values/errors.ts";

/** A system library that is opened when it is first needed, under the first of `names` that the system has. */
export function systemLibrary<const S extends Deno.ForeignLibraryInterface>(
  names: readonly string[],
  symbols: S,
): () => Deno.DynamicLibrary<S>["symbols"] {
  let library: Deno.DynamicLibrary<S> | undefined;
  return () => {
    for (let i = 0; library === undefined; i++) {
      if (i === names.length) throw new RError(`this needs the system library '${names[0]}', which cannot be loaded`);
      try {
        library = Deno.dlopen(names[i], symbols);
      } catch {
        // Try the next name.
      }
    }
    return library.symbols;
  };
}

export function addressOfBuffer(buffer: ArrayBuffer | ArrayBufferView): bigint {
  return Deno.UnsafePointer.value(Deno.UnsafePointer.of(buffer as ArrayBuffer));
}
