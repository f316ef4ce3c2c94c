/**
 * utils' hash tables. The pointer of a table protects an environment with a variable per hash code, which holds a list
 * of alternating keys and values. `serialize/hash_tables.ts` converts this to and from the layout of GNU R.
 */
import * as r from "../../api.ts";
import { arg, RError, type RValue } from "../../api.ts";
import { isIdentical } from "../types/identical.ts";
import { hashValue } from "./hashing.ts";

const builtin = r.builtinsOf("utils");
const INVISIBLE = { visibility: "invisible" } as const;

class HashTable {
  constructor(private readonly buckets: r.Environment, readonly byAddress: boolean) {}

  private find(key: RValue): { code: string; pairs: readonly RValue[]; at: number } {
    const code = this.byAddress ? r.addressOf(key) : String(hashValue(key));
    const pairs = r.elementsOf(this.buckets.get(code) ?? r.NULL);
    let at = 0;
    while (at < pairs.length && !(this.byAddress ? pairs[at] === key : isIdentical(pairs[at], key))) at += 2;
    return { code, pairs, at };
  }

  get(key: RValue): RValue | undefined {
    const { pairs, at } = this.find(key);
    return pairs[at + 1];
  }

  /** Without a value, removes the key. Says whether the key was there. */
  put(key: RValue, value?: RValue): boolean {
    const { code, pairs, at } = this.find(key), changed = pairs.toSpliced(at, 2, ...value ? [key, value] : []);
    if (changed.length === 0) this.buckets.remove(code);
    else this.buckets.set(code, r.list(changed));
    r.setAttr(this.buckets, "count", r.integer(this.size + (changed.length - pairs.length) / 2));
    return at < pairs.length;
  }

  get size(): number {
    return Math.max(0, r.firstInteger(r.getAttr(this.buckets, "count")));
  }

  /** Computes every hash code again, which a table needs after it has been unserialized. */
  rehash(): void {
    const codes = this.buckets.names(), items = codes.flatMap((code) => r.elementsOf(this.buckets.get(code)!));
    items.forEach(r.retain);
    for (const code of codes) this.buckets.remove(code);
    r.setAttr(this.buckets, "count", r.integer(0));
    for (let i = 0; i < items.length; i += 2) this.put(items[i], items[i + 1]);
  }

  keys(): RValue[] {
    return this.buckets.names().flatMap((code) => r.elementsOf(this.buckets.get(code)!).filter((_, i) => i % 2 === 0));
  }
}

function tableOf(x: RValue): HashTable | null {
  const pointer = x.type === "list" && r.hasClass(x, "hashtab") ? x.data[0] : undefined;
  if (pointer?.type !== "externalptr" || pointer.protectedValue.type !== "environment") return null;
  const table = new HashTable(pointer.protectedValue, r.firstString(pointer.tag) === "address");
  if (pointer.address === 0n) {
    table.rehash();
    pointer.address = BigInt(r.addressOf(pointer.protectedValue));
  }
  return table;
}

const tableArg = arg.custom((x) => {
  const table = tableOf(x);
  if (table === null) throw new RError("not a proper hash table object");
  return table;
});

// The table grows as needed, so the expected size is only checked.
builtin("hashtab", 'type = c("identical", "address"), size', [
  arg.choice("identical", "address"),
  arg.optional(arg.int),
], (type) => {
  const buckets = r.retain(r.newEnvironment(r.emptyEnv));
  return r.withClass(r.list([new r.ExternalPointer(BigInt(r.addressOf(buckets)), r.string(type), buckets)]), "hashtab");
});

builtin("is.hashtab", "x", [arg.value], (x) => r.bool(tableOf(x) !== null));
builtin("numhash", "h", [tableArg], (table) => r.integer(table.size));
builtin("typhash", "h", [tableArg], (table) => r.string(table.byAddress ? "address" : "identical"));
builtin("remhash", "h, key", [tableArg, arg.value], (table, key) => r.bool(table.put(key)), INVISIBLE);

builtin("gethash", "h, key, nomatch = NULL", [tableArg, arg.value, arg.value], (table, key, otherwise) => {
  return table.get(key) ?? otherwise;
});

builtin("sethash", "h, key, value", [tableArg, arg.value, arg.value], (table, key, value) => {
  table.put(key, value);
  return value;
}, INVISIBLE);

builtin("maphash", "h, FUN", [tableArg, arg.fn], (table, visit) => {
  for (const key of table.keys()) {
    const value = table.get(key);
    if (value !== undefined) r.callFunction(visit, [key, value]);
  }
  return r.NULL;
}, INVISIBLE);

builtin("clrhash", "h", [tableArg], (table) => {
  for (const key of table.keys()) table.put(key);
  return r.NULL;
}, INVISIBLE);
