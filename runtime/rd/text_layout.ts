/** Lays out the paragraphs and lines of a help page as plain text. */

export class TextLayout {
  readonly lines: string[] = [];
  indent = 0;
  private words = "";
  /** What stands before the first line of the next paragraph, such as a bullet. */
  private label: string | undefined;

  constructor(private readonly width: number) {}

  add(text: string): void {
    this.words += text;
  }

  startItem(label: string): void {
    this.blankLine();
    this.label = label;
  }

  /** Ends the paragraph. A sentence keeps two spaces after it if it had them. */
  flush(): void {
    const words = this.words.match(/[^ \t\n]+[ \t\n]*/g) ?? [], margin = " ".repeat(this.indent);
    this.words = "";
    if (words.length === 0) return;
    let line = this.label ?? margin, gap = "";
    this.label = undefined;
    for (const spaced of words) {
      const word = spaced.replace(/[ \t\n]+$/, "");
      if (gap !== "" && line.length + gap.length + word.length >= this.width) {
        this.lines.push(line);
        [line, gap] = [margin, ""];
      }
      line += gap + word;
      gap = /[.?!][)"']?[ \t\n]{2}/.test(spaced) ? "  " : " ";
    }
    this.lines.push(line);
  }

  endItem(): void {
    this.flush();
    if (this.label !== undefined) this.lines.push(this.label.trimEnd());
    this.label = undefined;
  }

  blankLine(): void {
    this.flush();
    if (this.lines.length > 0 && this.lines.at(-1)!.trim() !== "") this.lines.push("");
  }

  verbatim(text: string): void {
    this.endItem();
    for (const line of text.split("\n")) this.lines.push(" ".repeat(this.indent) + line);
  }

  indented(indent: number, write: () => void): void {
    this.flush();
    const outer = this.indent;
    this.indent = indent;
    write();
    this.endItem();
    this.indent = outer;
  }
}
