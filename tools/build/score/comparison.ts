/** Decides whether a run of rinst matches the recorded run of GNU R. */

/** The page count of `Rplots.pdf`, and the sorted set of words on its pages. */
export type Drawing = [pageCount: number, words: string[]];

export interface Recording {
  readonly stdout: string;
  readonly drawing: Drawing;
}

export interface RunResult extends Recording {
  readonly exitCode: number;
  readonly stderr: string;
}

const MIN_SHARED_WORD_FRACTION = 0.7;
const MAX_CAUSE_LENGTH = 110;
/** A number of magnitude 1e-12 or less. */
const ROUNDING_NOISE = /-?\d(\.\d+)?e-(1[2-9]|[2-9]\d)\b/g;

function normalizeNumbers(output: string): string {
  const words = output.replace(ROUNDING_NOISE, "0").trim().split(/\s+/);
  return words.map((word) => /^-?\d+\.?\d*(e[-+]\d+)?$/.test(word) ? Number(word) : word).join(" ");
}

/** Outputs must be equal, except that where `expected` has rounding noise, the noise and the padding may differ. */
export function isSameOutput(expected: string, actual: string): boolean {
  return expected === actual ||
    expected.search(ROUNDING_NOISE) >= 0 && normalizeNumbers(expected) === normalizeNumbers(actual);
}

export function isSameDrawing([expectedPages, expectedWords]: Drawing, [actualPages, actualWords]: Drawing): boolean {
  const sharedCount = new Set(expectedWords).intersection(new Set(actualWords)).size;
  return expectedPages === actualPages && sharedCount >= MIN_SHARED_WORD_FRACTION * expectedWords.length;
}

function extractErrorMessage(stderr: string): string {
  const lines = stderr.trim().split("\n"), start = Math.max(0, lines.findIndex((line) => /^error/i.test(line)));
  const text = lines.slice(start, start + 2).join(" ").replace("Execution halted", "");
  return text.replace(/^Error( in .*? )?: +/, "").slice(0, MAX_CAUSE_LENGTH).trim();
}

/** Returns why `actual` does not match `expected`, or `undefined` if it does. */
export function findMismatch(expected: Recording, actual: RunResult): string | undefined {
  if (actual.exitCode !== 0) return extractErrorMessage(actual.stderr) || `exit status ${actual.exitCode}`;
  if (!isSameOutput(expected.stdout, actual.stdout)) return "output differs";
  return isSameDrawing(expected.drawing, actual.drawing) ? undefined : "drawing differs";
}
