import { distance } from "fastest-levenshtein";

/** The one of `choices` that `typed` is likely a slip for. */
export function nearest(typed: string, choices: readonly string[]): string | undefined {
  const gap = (choice: string) => distance(typed.toLowerCase(), choice.toLowerCase());
  const [best] = choices.toSorted((a, b) => gap(a) - gap(b));
  return best !== undefined && gap(best) <= (best.length > 4 ? 2 : 1) ? best : undefined;
}

/** ` (did you mean 'bench'?)`, or nothing. */
export function suggestion(typed: string, choices: readonly string[]): string {
  const choice = nearest(typed, choices);
  return choice === undefined ? "" : ` (did you mean '${choice}'?)`;
}
