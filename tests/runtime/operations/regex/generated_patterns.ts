/** Seeded random patterns with subjects. */

export interface Features {
  /** Quantified groups. */
  loops?: boolean;
  lazy?: boolean;
  assertions?: boolean;
  /** Lookaround, atomic groups, references, conditions and verbs. */
  perl?: boolean;
}

/** Returns `count` pairs of a pattern and a subject. */
export function generateCases(seed: number, count: number, features: Features): [string, string][] {
  const random = (limit: number) => Math.floor((seed = seed * 48271 % 2147483647) / 2147483647 * limit);
  const pick = (items: string[]) => items[random(items.length)];
  const repeat = (times: number, create: () => string) => Array.from({ length: times }, create);
  let closedGroupCount = 0;
  const createQuantifier = () =>
    pick(["*", "+", "?", "*", "+", "?", "{2}", "{1,2}"]) +
    (features.lazy && random(3) === 0 ? "?" : features.perl && random(6) === 0 ? "+" : "");
  const createPerlItem = (depth: number) => {
    const references = closedGroupCount > 0 ? ["\\1", "(?(1)a|b)"] : [];
    if (random(2) === 0) return pick(["(?<=a)", "(?<!b|ca)", "(*SKIP)", "(*PRUNE)", "(*F)", "(?i)", ...references]);
    return `${pick(["(?=", "(?!", "(?>", "(?:"])}${createChoice(depth + 1)})`;
  };
  const createItem = (depth: number): string => {
    if (features.assertions && random(10) === 0) return pick(["^", "$", "\\b"]);
    if (features.perl && depth < 2 && random(5) === 0) return createPerlItem(depth);
    if (depth === 0 && random(8) === 0 && !features.perl) {
      return `(${repeat(2, () => pick(["a", "ab", "aa", "b", "a.", ".."])).join("|")})`;
    }
    if (depth < 2 && random(depth === 0 ? 2 : 6) === 0) {
      const group = `(${createChoice(depth + 1)})`;
      closedGroupCount += +(depth === 0);
      return group + (random(3) > 0 ? "" : features.loops ? createQuantifier() : "?");
    }
    return pick(["a", "a", "b", "b", "c", ".", "[ab]", "[^a]", " "]) + (random(5) < 2 ? createQuantifier() : "");
  };
  const createChoice = (depth: number): string =>
    repeat(
      random(depth === 0 ? 8 : 3) === 0 ? 2 : 1,
      () => repeat(1 + random(depth === 0 ? 4 : 2), () => createItem(depth)).join(""),
    ).join("|");
  return Array.from({ length: count }, () => {
    closedGroupCount = 0;
    return [createChoice(0), repeat(1 + random(10), () => pick(["a", "a", "a", "b", "b", "c", " "])).join("")];
  });
}
