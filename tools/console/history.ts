/** The lines typed at the prompt. They are appended to a file as they come, so sessions can share it. */
import { writeFileAtomically } from "../../runtime/host/atomic_write.ts";
import { attempt, expandPath, Failure } from "../../runtime/host/file_system.ts";
import { decodeText } from "../../runtime/host/text_decoding.ts";
import { HISTORY_SIZE } from "./line_editor.ts";

/** A history that cannot be read or saved is no reason to stop. */
export class History {
  /** The newest first. */
  readonly lines: string[];
  readonly #path: string;

  constructor(restores: boolean) {
    const own = Deno.env.get("R_HISTFILE"), path = expandPath(own || "~/.rinst_history");
    this.#path = path.startsWith("/") ? path : `${Deno.cwd()}/${path}`;
    const text = attempt(() => decodeText(Deno.readFileSync(path)));
    const all = text instanceof Failure ? [] : text.split("\n").filter(Boolean), kept = all.slice(-HISTORY_SIZE);
    if (!own && all.length > 2 * HISTORY_SIZE) attempt(() => writeFileAtomically(path, `${kept.join("\n")}\n`));
    this.lines = restores ? kept.reverse() : [];
  }

  add(line: string): void {
    if (line.trim() === "" || line === this.lines[0]) return;
    this.lines.unshift(line);
    attempt(() => Deno.writeTextFileSync(this.#path, `${line}\n`, { append: true, mode: 0o600 }));
  }
}
