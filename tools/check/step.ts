/** What a step of the check is made of. */
import type { Package } from "./source/package.ts";

/** `INFO` is shown, but leaves the step OK. */
export type Level = "INFO" | "NOTE" | "WARNING" | "ERROR";
export const LEVELS: readonly Level[] = ["INFO", "NOTE", "WARNING", "ERROR"];

export interface Place {
  /** From the package's root. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  readonly column: number;
  readonly isWholeFile?: boolean;
}

export interface Finding<RuleName extends string = string> {
  readonly rule: RuleName;
  readonly place: Place;
  readonly message: string;
  /** What stands for the finding in `00check.log`, if that is not the message. */
  readonly item?: string;
  /** The file or help topic that the log lists the item under. */
  readonly group?: string;
  /** What a program printed, in full. */
  readonly output?: string;
  /** These two replace the rule's own. */
  readonly level?: Level;
  readonly hint?: string;
}

/** Words the distinct items of some findings as `R CMD check` does. */
export type LogWriter = (items: string[], findings: readonly Finding[]) => string | string[];

export interface Rule {
  readonly level: Level;
  /** Why it matters, for `--explain`. */
  readonly why: string;
  readonly hint: string;
  /** By default each item is a line. */
  readonly log?: LogWriter;
  /** Rules with different parts get a status each, as in `R CMD check`, and count apart. */
  readonly part?: number;
  /** The finding says that some of the step could not be carried out. */
  readonly skips?: boolean;
}

/** Thrown by a step that cannot be carried out, through no fault of the package. */
export class Skipped {
  constructor(readonly reason = "", readonly status: "SKIPPED" | "NONE" = "SKIPPED") {}
}

export interface Step<RuleName extends string = string> {
  /** For `--only` and `--skip`. */
  readonly name: string;
  /** What follows "checking" in the log. `PKG` stands for the package's name. */
  readonly title: string;
  /** In the order of the log. */
  readonly rules: Readonly<Record<RuleName, Rule>>;
  /** Whether it is an error if the step is asked for and something keeps it from running. */
  readonly mustRun?: boolean;
  /** A step that does not apply has no line in the log. */
  applies?(pkg: Package): boolean;
  find(pkg: Package): Iterable<Finding<NoInfer<RuleName>>> | Promise<Iterable<Finding<NoInfer<RuleName>>>>;
  /** Words the findings, given what the rules make of them. It is also called when there are none. */
  log?(lines: string[], findings: readonly Finding[], pkg: Package): string[];
}

export function step<RuleName extends string>(definition: Step<RuleName>): Step {
  return definition as Step;
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1, isWholeFile: true };
}

/** A finding about a whole file, which the log lists by its path. */
export function about<RuleName extends string>(file: string, rule: RuleName, message: string): Finding<RuleName> {
  return { rule, place: startOf(file), message, item: file };
}
