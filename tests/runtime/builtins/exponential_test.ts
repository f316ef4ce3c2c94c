import assert from "node:assert/strict";
import { fillInBatches, portableBatches } from "../../../runtime/builtins/math/exponential.ts";
import { vectorBatches } from "../../../runtime/builtins/math/exponential_avx.ts";

let seed = 1;
const random = () => (seed = seed * 48271 % 2147483647) / 2147483647;
const spread = Float64Array.from(
  { length: 300001 },
  (_, i) => (random() + random() * 1e-9 - 0.5) * [1e-6, 0.01, 2, 40, 1500][i % 5],
);
spread.set([NaN, Infinity, -Infinity, 0, -0, 1, -1, 5e-324, 1e-305, 1e305, 699.99, -708.5]);

for (
  const [name, batches] of Object.entries({ portable: portableBatches, ...vectorBatches && { AVX2: vectorBatches } })
) {
  Deno.test(`${name} exp and log give the engine's very bits`, () => {
    for (const from of [spread, spread.map(Math.exp), spread.map((x) => x + 1).subarray(1)]) {
      for (const exact of [Math.exp, Math.log]) {
        const out = from.slice();
        assert.equal(
          fillInBatches(out, out, exact === Math.log, batches),
          exact === Math.log && from.some((x) => x < 0),
        );
        assert.equal(from.findIndex((x, i) => !Object.is(out[i], exact(x))), -1);
      }
    }
  });
}
