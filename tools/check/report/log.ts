/** `00check.log`, in the layout of `R CMD check`. */
import { VERSION } from "../../cli/version.ts";
import type { StepResult } from "../checker.ts";
import { R_VERSION } from "../../../runtime/version.ts";
import type { Package } from "../source/package.ts";
import { quoted } from "../wording.ts";

const lines = (texts: readonly string[]) => texts.map((text) => `${text}\n`).join("");

export function logHeading({ location, options: { loggedFlags, rvm } }: Package): string {
  return lines([
    `* using log directory ${quoted(location.checkFolder)}`,
    `* using R version ${R_VERSION} (rinst ${VERSION}${rvm === undefined ? "" : `, running code with ${rvm}`})`,
    "* using platform: x86_64-pc-linux-gnu (64-bit)",
    "* using session charset: UTF-8",
    ...loggedFlags.length === 0
      ? []
      : [`* using option${loggedFlags.length > 1 ? "s" : ""} ${quoted(loggedFlags.join(" "))}`],
  ]);
}

function introduction({ description, name }: Package): string[] {
  const [type, encoding] = [description.get("Type"), description.get("Encoding")];
  return [
    ...type === "" ? [] : [`* checking extension type ... ${type}`],
    `* this is package ${quoted(name)} version ${quoted(description.get("Version"))}`,
    ...encoding === "" ? [] : [`* package encoding: ${encoding}`],
  ];
}

export function logEntry({ name, title, parts, status }: StepResult, pkg: Package): string {
  const entry = `* checking ${title} ...${parts.map((part) => lines([` ${part.status}`, ...part.lines])).join("")}`;
  return name === "description-file" && status === "OK" ? entry + lines(introduction(pkg)) : entry;
}

/** What follows `Status: `. */
export function statusText(results: readonly StepResult[]): string {
  const statuses = results.flatMap(({ parts }) => parts.map(({ status }) => status));
  const counts = ["ERROR", "WARNING", "NOTE"].flatMap((level) => {
    const count = statuses.filter((status) => status === level).length;
    return count === 0 ? [] : [`${count} ${level}${count > 1 ? "s" : ""}`];
  });
  return counts.join(", ") || "OK";
}

export function logEnding(results: readonly StepResult[]): string {
  return lines(["* DONE", `Status: ${statusText(results)}`]);
}
