/** The order in which GNU R lists the variables of an environment, which programs print without sorting. */
import { encodeUtf8, type Environment } from "../../api.ts";
import { omitUnlistedNames } from "../../eval/library.ts";

const LOAD_LIMIT = 0.85;
const GROWTH = 1.2;

/** Weinberger's hash of the name's bytes, taken as signed. */
function hashOf(name: string): number {
  let bytes: Int8Array | null = null;
  for (let i = 0; i < name.length && bytes === null; i++) {
    if (name.charCodeAt(i) > 127) bytes = Int8Array.from(encodeUtf8(name));
  }
  const length = bytes === null ? name.length : bytes.length;
  let hash = 0;
  for (let i = 0; i < length; i++) {
    hash = ((hash << 4) + (bytes === null ? name.charCodeAt(i) : bytes[i])) | 0;
    const top = hash & 0xf0000000;
    hash = hash ^ (top >>> 24) ^ top;
  }
  return hash;
}

export interface HashTable {
  /** For each bucket, the index of the first name in its chain, or -1. */
  readonly heads: Int32Array;
  readonly next: Int32Array;
}

/** The chained table that results from inserting `names` in turn, each at the front of its chain. */
export function replayInsertions(names: readonly string[], size: number): HashTable {
  const hashes = new Int32Array(names.length), next = new Int32Array(names.length);
  let heads = new Int32Array(size).fill(-1);
  // The load counts the chains at the last growth, plus every insertion since.
  let load = 0;
  const insert = (index: number) => {
    const bucket = hashes[index] % heads.length;
    next[index] = heads[bucket];
    heads[bucket] = index;
  };
  for (let i = 0; i < names.length; i++) {
    if (load >= Math.floor(heads.length * LOAD_LIMIT)) {
      const old = heads;
      heads = new Int32Array(1 + Math.floor(old.length * GROWTH)).fill(-1);
      for (const head of old) {
        for (let at = head, following; at >= 0; at = following) {
          following = next[at];
          insert(at);
        }
      }
      load = heads.reduce((count, head) => head < 0 ? count : count + 1, 0);
    }
    load++;
    hashes[i] = hashOf(names[i]);
    insert(i);
  }
  return { heads, next };
}

/** Without a table, the newest variable comes first, and a function's arguments last in their own order. */
function unhashedOrder(env: Environment, names: string[]): string[] {
  if (env.layout === null) return names.reverse();
  const { slotOf, formalCount = 0 } = env.layout;
  let formals = 0;
  while (formals < names.length && (slotOf.get(names[formals]) ?? formalCount) < formalCount) formals++;
  return names.slice(formals).reverse().concat(names.slice(0, formals));
}

/** All the names of `env`, in the order of `names(env)`. */
export function orderedNames(env: Environment): string[] {
  const names = omitUnlistedNames(env, env.names());
  if (names.length < 2) return names;
  if (env.hashSize === 0) return unhashedOrder(env, names);
  const { heads, next } = replayInsertions(names, env.hashSize);
  const ordered: string[] = [];
  for (const head of heads) for (let at = head; at >= 0; at = next[at]) ordered.push(names[at]);
  return ordered;
}
