/**
 * The counts in the output of `perf stat -x,`, by event. A line is `value,unit,event,...`, or `value,event` from
 * an old perf. An event that the machine lacks is NaN.
 */
export function parsePerfOutput(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const line of text.split("\n")) {
    const [, value, rest] = /^\s*(\d[\d.]*|<not (?:supported|counted)>),(.*)$/.exec(line) ?? [];
    if (value === undefined) continue;
    // A raw event, such as cpu/event=0x3c,umask=0/, has commas of its own.
    const fields = rest.match(/(?<=^|,)(?:[\w.]+\/[^/]*\/\w*|[^,]*)/g)!;
    const event = /^[a-z]/i.test(fields[1] ?? "") ? fields[1] : fields[0];
    if (/^[a-z]/i.test(event)) counts.set(event.trim(), Number(value));
  }
  return counts;
}
