/** Compares what a test printed with its `.Rout.save`, leaving out what differs from run to run, as `Rdiff` does. */
import { diffArrays } from "diff";

interface Line {
  readonly text: string;
  /** In the file, from 1. */
  readonly number: number;
}

function comparable(transcript: string): Line[] {
  let lines = transcript.replace(/\n$/, "").split("\n").map((text, i) => ({ text, number: i + 1 }));
  const bannerEnd = lines.findIndex(({ text }) => text === "Type 'q()' to quit R.");
  if (bannerEnd >= 0) lines = lines.slice(bannerEnd + 1);
  while (lines[0]?.text === "") lines.shift();
  const timing = lines.findLastIndex(({ text }) => text === "> proc.time()");
  if (timing >= 0 && timing >= lines.length - 4) lines = lines.slice(0, timing);
  while (/^>? *$/.test(lines.at(-1)?.text ?? "end")) lines.pop();
  let isIgnored = false;
  return lines.filter(({ text }) => {
    if (/^[>+] +## IGNORE_RDIFF_(BEGIN|END)/.test(text)) isIgnored = text.includes("BEGIN");
    return !isIgnored && !/^(Time elapsed:|Loading required package: |<bytecode: )/.test(text);
  }).map(({ text, number }) => ({
    number,
    text: text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(
      /<(environment|pointer|promise): 0x[\da-f]+>/g,
      "<$1: 0>",
    ),
  }));
}

const squeezed = ({ text }: Line) => text.replace(/\s+/g, "");

/** The differences in the format of `diff`, and the line of the saved file where the first one is. */
export function transcriptDifference(actual: string, saved: string): { text: string; line: number } | undefined {
  const [mine, theirs] = [actual, saved].map(comparable);
  const changes = diffArrays(mine.map(squeezed), theirs.map(squeezed));
  const range = (start: number, count: number) => count > 1 ? `${start + 1},${start + count}` : `${start + count}`;
  const report: string[] = [];
  let i = 0, j = 0, line: number | undefined;
  for (let at = 0; at < changes.length;) {
    const removed = changes[at].removed ? changes[at++].count : 0;
    const added = changes[at]?.added ? changes[at++].count : 0;
    const kept = removed + added === 0 ? changes[at++].count : 0;
    if (kept === 0) {
      line ??= (theirs[j] ?? theirs.at(-1))?.number ?? 1;
      report.push(range(i, removed) + (added === 0 ? "d" : removed === 0 ? "a" : "c") + range(j, added));
      for (const { text } of mine.slice(i, i + removed)) report.push(`< ${text}`);
      if (removed > 0 && added > 0) report.push("---");
      for (const { text } of theirs.slice(j, j + added)) report.push(`> ${text}`);
    }
    i += removed + kept;
    j += added + kept;
  }
  return line === undefined ? undefined : { text: report.join("\n"), line };
}
