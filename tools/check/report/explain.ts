/** `--explain`. */
import { UsageError } from "../../../trace/input_error.ts";
import { unknownName } from "../selection.ts";
import type { Rule, Step } from "../step.ts";
import { STEPS } from "../steps/mod.ts";
import { filled } from "../wording.ts";

function ruleText(name: string, { level, why, hint }: Rule, step: Step): string {
  const heading = `${name} (${level}), in the step ${step.name}: checking ${step.title}`;
  return [heading, "", ...filled(why, 2), "", ...filled(hint, 2), ""].join("\n");
}

export function explain(name: string): string {
  if (name === "all") {
    return STEPS.flatMap(({ name, title, rules }) => [
      `${name}: checking ${title}\n`,
      ...Object.entries(rules).map(([rule, { level }]) => `  ${rule.padEnd(36)}${level}\n`),
    ]).join("");
  }
  if (unknownName(name)) throw new UsageError(unknownName(name));
  const step = STEPS.find((step) => step.name === name || Object.hasOwn(step.rules, name))!;
  const rules = Object.entries(step.rules).filter(([rule]) => step.name === name || rule === name);
  return rules.map(([rule, details]) => ruleText(rule, details, step)).join("\n") ||
    `${name}: checking ${step.title}\n\n  rinst does not carry this step out, and reports it as SKIPPED.\n`;
}
