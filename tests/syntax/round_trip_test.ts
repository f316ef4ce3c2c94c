import assert from "node:assert/strict";
import fc from "fast-check";
import { deparse, parseExpression } from "../../runtime/syntax/mod.ts";
import * as r from "../../runtime/values/mod.ts";

const SETTINGS = { seed: 422, numRuns: 1500 };

const text = fc.string({ unit: fc.constantFrom(..."ab.1_ \"'`\\\n\t%é日😀\x01") });
const name = fc.oneof(fc.constantFrom("x", "y.z", ".a", "if", "TRUE", "...", "+", "_b"), text.filter((s) => s !== ""));
const symbol = name.map(r.symbol);
const constant = fc.oneof(
  fc.nat().map(r.integer),
  fc.tuple(fc.nat(99999), fc.integer({ min: -30, max: 30 })).map(([m, e]) => r.double(Number(`${m}e${e}`))),
  text.map(r.string),
  fc.constantFrom(r.TRUE, r.FALSE, r.NA, r.NULL, r.string(null), r.integer(r.NA_INTEGER), r.double(Infinity)),
);
const BINARY = "+ - * / ^ %% %in% : < == & && | || ~ <- <<-".split(" ");
const call = (fn, ...args) => r.makeCall(fn, args);

const { code } = fc.letrec((tie) => {
  const part = tie("code");
  const args = fc.array(fc.tuple(fc.oneof(fc.constant(""), name), part), { maxLength: 3 });
  const applied = (fn, list, ...first) =>
    r.makeCall(fn, [...first, ...list.map(([, value]) => value)], [
      ...first.map(() => ""),
      ...list.map(([tag]) => tag),
    ]);
  return {
    code: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(symbol, constant),
      fc.tuple(fc.constantFrom(...BINARY), part, part).map((parts) => call(...parts)),
      fc.tuple(fc.constantFrom("-", "+", "!", "~", "(", "repeat"), part).map((parts) => call(...parts)),
      fc.tuple(fc.constantFrom("f", "a b"), args).map(([fn, list]) => applied(fn, list)),
      fc.tuple(fc.constantFrom("[", "[["), part, args).map(([fn, x, list]) => applied(fn, [["", x], ...list], x)),
      fc.tuple(fc.constantFrom("$", "@"), part, fc.constantFrom("a", "b c").map(r.symbol)).map((p) => call(...p)),
      fc.array(part, { maxLength: 3 }).map((statements) => call("{", ...statements)),
      fc.tuple(fc.constantFrom("if", "while"), part, part).map((parts) => call(...parts)),
      fc.tuple(part, part, part).map(([test, yes, no]) => call("if", test, call("{", yes), no)),
      part.map((body) => call("(", call("function", r.pairlist([r.MISSING_ARG], ["p"]), body, r.NULL))),
    ),
  };
});

/** The tree as plain data, without the parentheses that the deparser adds to keep its shape. */
function shape(x) {
  if (r.isCallTo(x, "(")) return shape(x.args[0]);
  if (x.type === "language") return [shape(x.fn), x.names, ...x.args.map(shape)];
  if (x.type === "symbol") return x.name;
  if (x.type === "character") return { type: x.type, elements: r.getStrings(x) };
  return { type: x.type, elements: x.type === "pairlist" ? x.data.map(shape) : [...x.data] };
}

Deno.test("deparsed code parses to the same tree, at any width", () => {
  fc.assert(
    fc.property(code, fc.integer({ min: 20, max: 500 }), (tree, cutoff) => {
      const source = deparse(tree, { cutoff, backtick: true }).join("\n");
      assert.deepEqual(shape(parseExpression(source)), shape(tree), source);
    }),
    SETTINGS,
  );
});
