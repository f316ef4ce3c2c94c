/** Reads a `trace_summary` that rinst or r-instrumented wrote. Keywords it does not know are passed over. */
import { excerpt } from "../input_error.ts";
import { unescapeField } from "./fields.ts";
import { type FileLine, forEachLine } from "./file_line.ts";
import { type Keyword, type Summary, SUMMARY_LAYOUT } from "./summary.ts";

const ESSENTIAL_KEYWORDS = ["AllocatedVectors", "Promises", "Duplicate", "ArgCount"] as const;

/** Versions of r-instrumented differ in the other keywords. */
export type ReadSummary = Partial<Summary> & Pick<Summary, (typeof ESSENTIAL_KEYWORDS)[number]>;

type Contents = Record<string, unknown>;

function store(contents: Contents, line: FileLine): void {
  const keyword = line.fields[0].trim(), entry = SUMMARY_LAYOUT[keyword as Keyword];
  const isTable = typeof entry === "object" && "name" in entry;
  if (keyword in contents && !isTable) line.fail(`${keyword} occurs twice; were two summaries joined?`);
  if (entry === "text") contents[keyword] = unescapeField(line.fields[1] ?? "").replace(/^""$/, "");
  else if (typeof entry === "string") contents[keyword] = line.numberAt(1, `the value of ${keyword}`);
  else {
    const record = Object.fromEntries(
      entry.labels.map((label, i) => [label, line.numberAt(i + 1, `the '${label}' of ${keyword}`)]),
    );
    if (isTable) ((contents[keyword] ??= []) as unknown[]).push(record);
    else contents[keyword] = record;
  }
}

function checkComplete(contents: Contents, end: FileLine): ReadSummary {
  const missing = ESSENTIAL_KEYWORDS.find((keyword) => !(keyword in contents));
  if (missing) end.fail(`the summary ends without ${missing}; is the file cut short?`);
  const summary = contents as ReadSummary;
  // The last table counts every call in several columns, which agree only when it is whole.
  const sums = (["calls", "npos_calls", "nkey_calls", "ndots_calls"] as const)
    .map((column) => summary.ArgCount.reduce((sum, row) => sum + row[column], 0));
  if (new Set(sums).size > 1) end.fail("the ArgCount rows do not add up; is the file cut short?");
  return summary;
}

/** The summary of the traced process, then those of its children. */
export function readSummaries(path: string): ReadSummary[] {
  const summaries: ReadSummary[] = [];
  let contents: Contents = {}, children = 0;
  const last = forEachLine(path, (line) => {
    const keyword = line.fields[0].trim();
    if (/^#!CHILD\b/.test(keyword)) {
      summaries.push(checkComplete(contents, line));
      contents = {};
    } else if (keyword === "childcount") children += line.numberAt(1, "childcount");
    else if (Object.hasOwn(SUMMARY_LAYOUT, keyword)) store(contents, line);
    else if (!keyword.startsWith("#") && !(/^\w+$/.test(keyword) && line.fields.length > 1)) {
      const isStarted = Object.keys(contents).length > 0;
      line.fail(
        `${isStarted ? "the line is cut short or damaged" : "not a trace summary"}: ` +
          `expected a keyword, a tab and values, found: ${excerpt(line.text)}`,
      );
    }
  });
  if (Object.keys(contents).length === 0 && summaries.length === 0) {
    last.fail("not a trace summary: no keyword is known");
  }
  summaries.push(checkComplete(contents, last));
  if (summaries.length <= children) last.fail(`childcount promises ${children} children; is the file cut short?`);
  return summaries;
}
