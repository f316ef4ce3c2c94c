/** Tables and progress lines that fit the terminal. */
import stringWidth from "string-width";

/** The columns available on standard output. Output that goes to a file or a pipe is not shortened. */
export function terminalWidth(): number {
  const requested = Number(Deno.env.get("COLUMNS"));
  if (requested > 0) return requested;
  try {
    return Deno.stdout.isTerminal() ? Deno.consoleSize().columns || 80 : Infinity;
  } catch {
    return 80;
  }
}

/** Spells out control characters, so that a name cannot break a line or drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => {
    if (character === "\n") return "\\n";
    return character === "\t" ? " " : `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  });
}

export function truncate(text: string, width: number): string {
  if (width === Infinity || stringWidth(text) <= width) return text;
  let kept = "", used = 1;
  for (const character of text) {
    if ((used += stringWidth(character)) > width) break;
    kept += character;
  }
  return `${kept}…`;
}

export function wrap(text: string, width: number, indent = ""): string {
  const lines = [indent];
  for (const word of printable(text).split(" ")) {
    const last = lines[lines.length - 1];
    if (last === indent) lines[lines.length - 1] += word;
    else if (stringWidth(`${last} ${word}`) <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines.map((line) => `${truncate(line, width)}\n`).join("");
}

/** Lays out rows whose first `figureColumns` cells are right-aligned; the text after them is cut to fit. */
export function layOutTable(rows: readonly (readonly string[])[], figureColumns: number, width: number): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, i) => cells.reduce((most, row) => Math.max(most, stringWidth(row[i] ?? "")), 0));
  return cells.map((row) => {
    const padded = row.map((cell, i) => {
      const padding = " ".repeat(widths[i] - stringWidth(cell));
      return i < figureColumns ? padding + cell : cell + padding;
    });
    return `${truncate(padded.join("  ").trimEnd(), width)}\n`;
  }).join("");
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** In powers of 1024, as R's `gc()` and `summaryRprof()` count them. */
export function formatBytes(bytes: number): string {
  const units = ["B", "KB", "MB", "GB", "TB"];
  const power = Math.max(0, Math.min(units.length - 1, Math.floor(Math.log2(Math.abs(bytes)) / 10)));
  return `${(bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${units[power]}`;
}

/** A line on standard error that follows long work. It stays silent off a terminal. */
export class ProgressLine {
  readonly #enabled = Deno.stderr.isTerminal();
  #nextUpdate = performance.now() + 200;
  #visible = false;

  /** Follows the reading of a file, unless that is over at once. */
  update(name: string, done: number, total: number): void {
    if (!this.#enabled || performance.now() < this.#nextUpdate) return;
    this.#nextUpdate = performance.now() + 100;
    const amount = total > 0 ? `${Math.floor(100 * done / total)}% of ${formatBytes(total)}` : formatBytes(done);
    this.show(`Reading ${truncate(name, 40)}: ${amount}`);
  }

  show(text: string): void {
    if (!this.#enabled) return;
    this.#visible = text !== "";
    const line = truncate(printable(text), (Deno.consoleSize().columns || 80) - 1);
    Deno.stderr.writeSync(new TextEncoder().encode(`\r\x1b[K${line}`));
  }

  clear(): void {
    if (this.#visible) this.show("");
  }
}
