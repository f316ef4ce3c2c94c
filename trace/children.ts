/** Follows the workers that a traced program starts, each of which writes a summary of its own. */
import { setChildFlags } from "../runtime/host/children.ts";

export class ChildTraces {
  #folder: string | undefined;
  #started = 0;

  constructor() {
    setChildFlags(() => [`--tracefile=${this.reserveSummaryPath()}`]);
  }

  /** Returns the file that the next child must write its summary to. */
  reserveSummaryPath(): string {
    this.#folder ??= Deno.makeTempDirSync({ prefix: "rinst-children-" });
    return `${this.#folder}/${++this.#started}`;
  }

  /** The text that follows the parent's summary. A worker that was killed has left nothing. */
  sections(): string {
    const folder = this.#folder;
    if (folder === undefined) return "";
    const summaries = [...Deno.readDirSync(folder)].map(({ name }) => Number(name)).filter(Number.isInteger)
      .sort((a, b) => a - b)
      // The children of a child are listed beside it.
      .flatMap((name) => Deno.readTextFileSync(`${folder}/${name}`).split(/^(?:childcount\t.*\n)?#!CHILD.*\n/m));
    Deno.removeSync(folder, { recursive: true });
    this.#folder = undefined;
    const sections = summaries.map((summary, i) => `#!CHILD\t${i + 1}\n${summary}`);
    return sections.length === 0 ? "" : `childcount\t${sections.length}\n${sections.join("")}`;
  }
}
