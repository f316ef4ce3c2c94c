import assert from "node:assert/strict";
import { avxKernel } from "../../../runtime/builtins/linalg/avx_kernel.ts";
import { addBlockedProduct } from "../../../runtime/builtins/linalg/blocked_product.ts";
import { Block } from "../../../runtime/builtins/linalg/multiply.ts";
import { wasmKernel } from "../../../runtime/builtins/linalg/wasm_kernel.ts";
import { vectorUnits } from "../../../runtime/host/x86.ts";

const filled = (rows, columns) => new Block(new Float64Array(rows * columns).map((_, i) => Math.sin(i)), rows, columns);
const at = (block, i, j) => block.data[block.offset + i * block.rowStep + j * block.columnStep];

for (const kernel of [wasmKernel(), ...vectorUnits().map(avxKernel)]) {
  Deno.test(`the kernel with ${kernel.tileRows} rows adds the terms of a product in order`, () => {
    for (const [m, k, n, upper] of [[7, 9, 5], [131, 515, 19], [25, 3, 1203], [130, 21, 130, true]]) {
      for (const [a, b] of [[filled(m, k), filled(k, n)], [filled(k, m).transposed(), filled(n, k).transposed()]]) {
        const c = filled(m, n), before = filled(m, n);
        addBlockedProduct(c, a, b, -1, upper, kernel);
        for (let j = 0; j < n; j++) {
          for (let i = 0; i < (upper ? j + 1 : m); i++) {
            let sum = at(before, i, j);
            for (let term = 0; term < k; term++) sum -= at(a, i, term) * at(b, term, j);
            assert.equal(at(c, i, j), sum);
          }
        }
      }
    }
  });
}
