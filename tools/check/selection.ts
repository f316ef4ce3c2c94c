/** Which steps run and which findings count: `--only`, `--skip` and the allow-list. */
import { InputError, UsageError } from "../../trace/input_error.ts";
import { readTextIfPresent } from "./libraries/installed.ts";
import type { CheckOptions } from "./options.ts";
import type { Finding, Step } from "./step.ts";
import { STEPS } from "./steps/mod.ts";

interface Allowance {
  readonly line: number;
  readonly name: string;
  readonly files: RegExp;
  readonly text: string;
  isUsed: boolean;
}

const namesOf = (step: Step) => [step.name, ...Object.keys(step.rules)];

/** What to say if a name is neither a step nor a rule. */
export function unknownName(name: string): string | undefined {
  const names = STEPS.flatMap(namesOf);
  if (names.includes(name)) return undefined;
  const near = names.filter((known) =>
    name.split("-").some((word) => word.length > 2 && known.includes(word.toLowerCase()))
  );
  const advice = near.length > 0 ? `did you mean ${near.slice(0, 4).join(", ")}?` : "--explain all lists them";
  return `'${name}' is neither a step nor a rule; ${advice}`;
}

function readAllowList(path: string): Allowance[] {
  const content = readTextIfPresent(path);
  if (content === undefined) throw new InputError(`cannot read the allow-list ${path}`);
  return content.split("\n").flatMap((entry, index) => {
    const [, name, glob = "*", text = ""] = /^\s*([^\s#]\S*)(?:\s+(\S+))?(?:\s+(.*\S))?/.exec(entry) ?? [];
    if (name === undefined) return [];
    if (unknownName(name)) throw new InputError(`${path}:${index + 1}: ${unknownName(name)}`);
    const files = new RegExp(`^${glob.split("*").map((part) => RegExp.escape(part)).join(".*")}$`);
    return [{ line: index + 1, name, files, text, isUsed: false }];
  });
}

export class Selection {
  private readonly allowances: Allowance[];

  constructor(private readonly options: CheckOptions) {
    for (const name of [...options.only, ...options.skip]) {
      if (unknownName(name)) throw new UsageError(unknownName(name));
    }
    this.allowances = options.allow === undefined ? [] : readAllowList(options.allow);
  }

  runs(step: Step): boolean {
    const { only, skip } = this.options;
    return !skip.includes(step.name) && (only.length === 0 || namesOf(step).some((name) => only.includes(name)));
  }

  keeps(step: Step, { rule }: Finding): boolean {
    const { only, skip } = this.options;
    return !skip.includes(rule) && (only.length === 0 || only.includes(step.name) || only.includes(rule));
  }

  allows(step: Step, { rule, place, message }: Finding): boolean {
    const plain = (text: string) => text.replace(/[‘’]/g, "'");
    const matches = this.allowances.filter(({ name, files, text }) =>
      (name === rule || name === step.name) && files.test(place.file) && plain(message).includes(plain(text))
    );
    for (const allowance of matches) allowance.isUsed = true;
    return matches.length > 0;
  }

  /** The lines of the allow-list that matched nothing. */
  get unusedLines(): number[] {
    return this.allowances.filter(({ isUsed }) => !isUsed).map(({ line }) => line);
  }
}
