/**
 * `deno task record:numeric-headers INCLUDE_DIRECTORY` writes BLAS.h, Lapack.h and Linpack.h from the signatures that
 * a GNU R declares. Only names and types are taken, as gcc reports them.
 */
import { assetPath } from "../../runtime/host/assets.ts";
import { run } from "./application.ts";

const HEADERS = {
  BLAS: `#include <R_ext/Complex.h>
#include <R_ext/RS.h>

/* Fortran passes the length of each character argument after the others. */
#ifdef DONT_USE_FC_LEN_T
#define FCLEN
#define FCONE
#else
#define FCLEN , size_t
#define FCONE , (size_t) 1
#endif
#define BLAS_extern extern`,
  Lapack: "#include <R_ext/BLAS.h>\n\n#define La_extern extern\n\ntypedef int (*L_fp)();",
  Linpack: "#include <R_ext/BLAS.h>",
};

async function readSignatures(includeDirectory: string, header: string): Promise<string[]> {
  const directory = Deno.makeTempDirSync(), listing = `${directory}/signatures`;
  const path = `${includeDirectory}/R_ext/${header}.h`;
  await run("gcc", ["-fsyntax-only", "-w", `-I${includeDirectory}`, "-aux-info", listing, "-x", "c", path]);
  const lines = Deno.readTextFileSync(listing).split("\n").filter((line) => line.startsWith(`/* ${path}:`));
  Deno.removeSync(directory, { recursive: true });
  const format = (line: string) =>
    line.replace(/^.*?\*\/ extern /, "").replace(" (", "(").replaceAll(", size_t", " FCLEN")
      .replace(/\(\s*\/\* \?\?\? \*\/\s*\)/g, "()");
  return [...new Set(lines.map(format))];
}

for (const [header, preamble] of Object.entries(HEADERS)) {
  const guard = `RINST_R_EXT_${header.toUpperCase()}_H`, signatures = await readSignatures(Deno.args[0], header);
  const text = [
    `/* The routines of ${header.toUpperCase()}. Written by \`deno task record:numeric-headers\`. */`,
    `#ifndef ${guard}\n#define ${guard}\n\n${preamble}\n\n#ifdef __cplusplus\nextern "C" {\n#endif\n`,
    ...signatures,
    "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n",
  ];
  Deno.writeTextFileSync(assetPath(`runtime/native/assets/include/R_ext/${header}.h`), text.join("\n"));
}
