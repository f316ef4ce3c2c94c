/** `R.home()`: a directory laid out as packages expect, whose `bin/R` and `bin/Rscript` start this rinst. */
import { assetPath } from "./assets.ts";
import { cachedFolder } from "./cache.ts";
import { selfCommand } from "./self.ts";

const LINKS = {
  library: "runtime/library",
  include: "runtime/native/assets/include",
  etc: "runtime/native/assets/etc",
  share: "runtime/rd/assets/share",
};

export function homeFolder(): string {
  const command = selfCommand().map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const script = `#!/bin/sh\nif [ "$*" = RHOME ]; then cd "\${0%/*}/.." && pwd; else exec ${command} "$@"; fi\n`;
  return cachedFolder("home", [script, ...Object.keys(LINKS), assetPath("")], (directory) => {
    Deno.mkdirSync(`${directory}/bin`);
    for (const name of ["R", "Rscript"]) Deno.writeTextFileSync(`${directory}/bin/${name}`, script, { mode: 0o755 });
    for (const [name, target] of Object.entries(LINKS)) Deno.symlinkSync(assetPath(target), `${directory}/${name}`);
  });
}
