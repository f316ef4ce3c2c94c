import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { listAssets, readAsset } from "../runtime/host/assets.ts";

const MAY_NOT_IMPORT = {
  "runtime/values": /^(?!runtime\/(values\/|probe\.ts))/,
  "runtime/syntax": /^(?!runtime\/(values\/|syntax\/|host\/|probe\.ts))/,
  runtime: /^(?!runtime\/)/,
  trace: /^(?!runtime\/|trace\/)/,
  bench: /^(tests\/|mod\.ts)/,
  tools: /^(tests\/|mod\.ts)/,
};

function importsOf(folder: string) {
  return listAssets(folder).filter((file) => file.endsWith(".ts")).flatMap((file) =>
    [...readAsset(file).matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm)].map(([, target]) => ({ file, target }))
  );
}

for (const [folder, forbidden] of Object.entries(MAY_NOT_IMPORT)) {
  Deno.test(`${folder} imports only from the layers below it`, () => {
    const imports = importsOf(folder).filter(({ target }) => target.startsWith("."));
    assert.ok(imports.length > 0);
    assert.deepEqual(imports.filter(({ file, target }) => forbidden.test(join(dirname(file), target))), []);
  });
}
