/** Reads values that R has saved, without loading any package that they refer to. */
import { fetchEntry } from "../../../runtime/builtins/serialize/lazy_load.ts";
import { detachedFromSession, unserialize, unserializeVariables } from "../../../runtime/builtins/serialize/reader.ts";
import { ByteStream } from "../../../runtime/builtins/serialize/sources.ts";
import { detectCodec, expand } from "../../../runtime/host/compression.ts";
import * as v from "../../../runtime/values/mod.ts";

/** `undefined` if the file is missing or damaged. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return detachedFromSession(read);
  } catch {
    return undefined;
  }
}

function expanded(path: string): Uint8Array {
  const bytes = Deno.readFileSync(path), codec = detectCodec(bytes);
  return codec === null ? bytes : expand(codec, bytes)!;
}

/** The value in an `.rds` file. */
export function readObject(path: string): v.RValue | undefined {
  return attempt(() => unserialize(new ByteStream(expanded(path)), null));
}

/** The variables of an `.rda` file. */
export function readWorkspace(path: string): Map<string, v.RValue> | undefined {
  return attempt(() => {
    const variables = unserializeVariables(new ByteStream(expanded(path).subarray("RDX3\n".length)));
    return new Map(variables.map(([name, value]) => [name, value as v.RValue]));
  });
}

/** A lazy-load database: `stem.rdx` says where in `stem.rdb` each variable is. */
export class LazyDatabase {
  private readonly keys = new Map<string, v.RValue>();
  private level = 1;
  readonly exists: boolean;

  constructor(private readonly stem: string) {
    const index = readObject(`${stem}.rdx`);
    this.exists = index?.type === "list";
    if (index?.type !== "list") return;
    const variables = v.fieldOf(index, "variables"), compressed = v.fieldOf(index, "compressed");
    if (v.isNumeric(compressed)) this.level = compressed.data[0];
    if (variables.type === "list") {
      v.getNameStrings(variables)?.forEach((name, i) => this.keys.set(name!, variables.data[i]));
    }
  }

  has(name: string): boolean {
    return this.keys.has(name);
  }

  fetch(name: string): v.RValue | undefined {
    const key = this.keys.get(name);
    if (key === undefined || !v.isNumeric(key)) return undefined;
    return attempt(() => fetchEntry(`${this.stem}.rdb`, key.data[0], key.data[1], this.level, () => v.emptyEnv));
  }
}

export function isWorkspace(path: string): boolean {
  return /^RD[XAB][123]/.test(attempt(() => String.fromCharCode(...expanded(path).subarray(0, 4))) ?? "");
}
