/** Builds and opens rinst's `libR.so`, whose source is in `runtime/native/assets/`. */
import { RError } from "../values/errors.ts";
import { assetPath, listAssets, readAsset } from "./assets.ts";
import { cachedFolder } from "./cache.ts";
import { openSharedObject, symbolAddress } from "./dynamic_loader.ts";

const ASSETS = "runtime/native/assets";
export const INCLUDE_FOLDER: string = assetPath(`${ASSETS}/include`);

const CONTROL_BYTES = 320;

const EXPORTS = {
  rinst_start: { parameters: ["function", "i32"], result: "pointer" },
  rinst_define_constants: { parameters: ["buffer"], result: "void" },
  rinst_numbers: { parameters: [], result: "pointer" },
  rinst_control: { parameters: [], result: "pointer" },
  rinst_prepare_library: { parameters: ["u64"], result: "i32" },
  rinst_intern: { parameters: ["buffer", "i32", "i32"], result: "i32" },
  rinst_symbol: { parameters: ["i32"], result: "i32" },
  rinst_read_string: { parameters: ["i32", "buffer"], result: "void" },
  rinst_attach: { parameters: ["i32", "buffer", "i32"], result: "void" },
  rinst_use_slab: { parameters: ["buffer", "i32"], result: "void" },
  rinst_read_elements: { parameters: ["i32", "i32", "i32", "buffer"], result: "void" },
  rinst_write_elements: { parameters: ["i32", "i32", "buffer"], result: "i32" },
  rinst_next_changed: { parameters: [], result: "i32" },
  rinst_measure_altrep: { parameters: ["i32"], result: "void" },
  rinst_call: { parameters: [], result: "void" },
  rinst_call_with_pointers: { parameters: ["buffer"], result: "void" },
  rinst_mark_roots: { parameters: [], result: "void" },
  rinst_mark: { parameters: ["i32"], result: "void" },
  rinst_find_edges: { parameters: [], result: "i32" },
  rinst_read_edges: { parameters: ["buffer"], result: "void" },
  rinst_sweep: { parameters: ["buffer"], result: "void" },
} as const;

export type Shim = Deno.DynamicLibrary<typeof EXPORTS>["symbols"];

/** A weak stand-in for each of R's entry points, which a real definition replaces. */
function standIns(): string {
  const names = readAsset(`${ASSETS}/shim/entry_points.txt`).trim().split(/\s+/);
  const standIn = (entry: string) => {
    const [name, bytes] = entry.split(":");
    return bytes === undefined
      ? `__attribute__((weak)) void ${name}(void) { rinst_missing_entry_point("${name}"); }`
      : `__attribute__((weak, aligned(8))) char ${name}[${bytes}];`;
  };
  return ["void rinst_missing_entry_point(const char *);", ...names.map(standIn), ""].join("\n");
}

function compile(folder: string, operations: readonly string[]): void {
  Deno.writeTextFileSync(`${folder}/operations.h`, `enum { ${operations.map((name) => `OP_${name}`).join(", ")} };\n`);
  Deno.writeTextFileSync(`${folder}/stand_ins.c`, standIns());
  const commands = [
    ["-c", "-fPIC", "-fno-builtin", "-w", "stand_ins.c"],
    [
      ...["-O1", "-shared", "-fPIC", "-fno-semantic-interposition", "-w", "-I.", `-I${INCLUDE_FOLDER}`],
      ...[
        assetPath(`${ASSETS}/shim/library.c`),
        "stand_ins.o",
        "-o",
        "libR.so",
        "-lm",
        "-ldl",
        "-pthread",
        "-Wl,-soname,libR.so",
      ],
    ],
  ];
  for (const args of commands) {
    let result: Deno.CommandOutput;
    try {
      result = new Deno.Command("cc", { args, cwd: folder }).outputSync();
    } catch {
      throw new RError("using a package's compiled code needs a C compiler once, and there is no 'cc' on the PATH");
    }
    if (!result.success) throw new RError(`cannot build rinst's libR.so:\n${new TextDecoder().decode(result.stderr)}`);
  }
}

function memoryAt(start: Deno.PointerValue, bytes: number): ArrayBuffer {
  return Deno.UnsafePointerView.getArrayBuffer(start!, bytes);
}

export interface OpenShim {
  readonly shim: Shim;
  readonly numbers: Float64Array;
  /** The structure `control` of `shim.h`. */
  readonly control: ArrayBuffer;
  getRoutineAddress(name: string): bigint;
  /** The high half of every node's address. */
  readonly addressPrefix: number;
  /** The first `bytes` of the nodes' memory. */
  nodeMemory(bytes: number): ArrayBuffer;
}

/** Once this has run, the system's loader gives rinst's library to every package that asks for `libR.so`. */
export function openShim(operations: readonly string[], serve: () => void, isInteractive: boolean): OpenShim {
  const inputs = [Deno.build.arch, ...operations, ...listAssets(ASSETS).map(readAsset)];
  const path = `${cachedFolder("libR", inputs, (folder) => compile(folder, operations))}/libR.so`;
  const handle = openSharedObject(path, false, true);
  if (typeof handle === "string") throw new RError(`cannot load rinst's libR.so: ${handle}`);
  const shim = Deno.dlopen(path, EXPORTS).symbols;
  const callback = new Deno.UnsafeCallback({ parameters: [], result: "void" }, serve);
  const nodes = shim.rinst_start(callback.pointer, +isInteractive);
  if (nodes === null) throw new RError("compiled code needs 8 GB of address space, which the system refuses");
  return {
    shim,
    numbers: new Float64Array(memoryAt(shim.rinst_numbers(), 64)),
    control: memoryAt(shim.rinst_control(), CONTROL_BYTES),
    getRoutineAddress: (name) => symbolAddress(handle, name),
    addressPrefix: Number(Deno.UnsafePointer.value(nodes) >> 32n),
    nodeMemory: (bytes) => memoryAt(nodes, bytes),
  };
}
