/** Finding and calling a LAPACK shared library, with the BLAS that it is linked to. */
import { type NativeBuffer, openSharedObject, symbolAddress } from "./dynamic_loader.ts";

const SYSTEM_NAMES = ["liblapack.so.3", "libopenblas.so.0", "libflexiblas.so.3", "libmkl_rt.so"];
const OPTIMIZED_MARKERS = ["openblas_get_config", "mkl_get_version", "bli_info_get_version_str", "flexiblas_avail"];

/** A Fortran argument: a string is a one-letter option, a number is an integer, and doubles come in arrays. */
export type FortranArgument = string | number | NativeBuffer;

/** A routine, with one cell for each argument that is passed by value, followed by the lengths of the strings. */
interface Routine {
  call(...args: (NativeBuffer | number)[]): number;
  cells: Int32Array[];
  args: (NativeBuffer | number)[];
}

export class LapackLibrary {
  /** Whether the BLAS is tuned for the processor, and so not the reference implementation. */
  readonly isOptimized: boolean;
  private readonly routines = new Map<string, Routine>();

  constructor(readonly path: string, handle: bigint) {
    this.isOptimized = OPTIMIZED_MARKERS.some((name) => symbolAddress(handle, name) !== 0n);
  }

  /**
   * Calls the routine `name`, always with the same kinds of argument. The result has a meaning only for a function that
   * returns a double.
   */
  call(name: string, ...inputs: FortranArgument[]): number {
    const { call, cells, args } = this.routines.get(name) ?? this.bindRoutine(name, inputs);
    for (let i = 0; i < inputs.length; i++) {
      const input = inputs[i];
      if (typeof input === "object") args[i] = input;
      else cells[i][0] = typeof input === "string" ? input.charCodeAt(0) : input;
    }
    const result = call(...args);
    for (let i = 0; i < inputs.length; i++) args[i] = cells[i];
    return result;
  }

  private bindRoutine(name: string, inputs: FortranArgument[]): Routine {
    const cells = inputs.map(() => new Int32Array(new ArrayBuffer(4)));
    const args = [...cells, ...inputs.filter((input) => typeof input === "string").map(() => 1)];
    const parameters = args.map((argument) => typeof argument === "number" ? "usize" : "buffer");
    const { symbols } = Deno.dlopen(this.path, { routine: { name: `${name}_`, parameters, result: "f64" } });
    const routine = { call: symbols.routine as Routine["call"], cells, args };
    this.routines.set(name, routine);
    return routine;
  }
}

/** Opens the library at `path`, or returns the reason why it is no usable LAPACK. */
export function openLapack(path: string): LapackLibrary | string {
  const handle = openSharedObject(path, true, true);
  if (typeof handle === "string") return handle;
  if (symbolAddress(handle, "dsyevr_") === 0n) return "it has no routine dsyevr";
  return new LapackLibrary(path.includes("/") ? Deno.realPathSync(path) : path, handle);
}

/**
 * Opens the LAPACK of the first GNU R installation that owns one of the package `libraries` (`PREFIX/lib/R/library`
 * beside `PREFIX/lib/liblapack.so.3`), or else the system's. Returns `null` if there is none.
 */
export function findLapack(libraries: readonly string[]): LapackLibrary | null {
  const bundled = libraries.map((library) => `${library}/../../${SYSTEM_NAMES[0]}`);
  for (const path of [...bundled, ...SYSTEM_NAMES]) {
    const library = openLapack(path);
    if (typeof library !== "string") return library;
  }
  return null;
}
