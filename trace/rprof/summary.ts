/** The tables of `summaryRprof()` and `CMD Rprof`, with R's labels: `"f"` in quotes, `file.R#12`, `<no location>`. */
import { compareText, type Profile, type Stack, type StackFrame, type Totals, totalsBy } from "./profile.ts";

export type LineMode = "hide" | "show" | "both";

function lastComponents(path: string, count: number): string {
  return count <= 0 ? path : path.split(/[\\/]/).slice(-count).join("/");
}

/** `basenames` is the number of components of a path to keep; 0 keeps them all. */
export function summaryRows(profile: Profile, lines: LineMode, basenames = 1): Totals[] {
  const labelsOfFrame = new Map<StackFrame, string[]>();
  function frameLabels(frame: StackFrame): string[] {
    let labels = labelsOfFrame.get(frame);
    if (!labels) {
      const { name, location } = frame;
      labelsOfFrame.set(frame, labels = []);
      if (location && lines !== "hide") labels.push(`${lastComponents(location.file, basenames)}#${location.line}`);
      if (name !== undefined && lines !== "show") labels.push(`"${name}"`);
    }
    return labels;
  }
  function stackLabels(stack: Stack): string[] {
    const labels = stack.frames.flatMap(frameLabels);
    return labels.length > 0 ? labels : ["<no location>"];
  }
  return totalsBy(profile.stacks.filter((stack) => stack.count > 0), stackLabels);
}

/** Orders `file.R#12` labels by file, then by line. */
export function byLocation(a: Totals, b: Totals): number {
  const split = (label: string) => /^(.*?)(?:#(\d+))?$/s.exec(label)!;
  const [, fileA, lineA] = split(a.name), [, fileB, lineB] = split(b.name);
  return compareText(fileA, fileB) || Number(lineA) - Number(lineB);
}
