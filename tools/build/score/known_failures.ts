/** The committed list of example pages that are known not to match: one `package/page  # cause` to a line. */

/** The cause of the mismatch of each scored `package/page`; `undefined` for a page that matches. */
export type Outcomes = ReadonlyMap<string, string | undefined>;

const HEADER =
  "# Example pages on which rinst does not match GNU R. `deno task score --update PACKAGE...` rewrites this list.";

export function parseKnownFailures(text: string): Map<string, string> {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== "" && !line.startsWith("#"));
  return new Map(lines.map((line) => {
    const [, page, cause = ""] = /^(.*?)(?:\s+#\s*(.*))?$/.exec(line.trim())!;
    return [page, cause];
  }));
}

export function findUnexpected(known: ReadonlyMap<string, string>, outcomes: Outcomes) {
  const pages = [...outcomes.keys()];
  return {
    failures: pages.filter((page) => outcomes.get(page) !== undefined && !known.has(page)),
    passes: pages.filter((page) => outcomes.get(page) === undefined && known.has(page)),
  };
}

/** The list after `outcomes`. Pages that were not scored stay, and a page that still fails keeps its listed cause. */
export function formatUpdatedList(known: ReadonlyMap<string, string>, outcomes: Outcomes): string {
  const updated = new Map(known);
  for (const [page, cause] of outcomes) {
    if (cause === undefined) updated.delete(page);
    else if (!updated.get(page)) updated.set(page, cause);
  }
  return [HEADER, ...[...updated.keys()].sort().map((page) => `${page}  # ${updated.get(page)}`), ""].join("\n");
}
