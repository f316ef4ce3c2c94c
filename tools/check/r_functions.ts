/** Gives `undoc`, `codoc` and their kin in the tools package the findings of the static steps. */
import { basename } from "node:path";
import * as r from "../../runtime/api.ts";
import { InputError } from "../../trace/input_error.ts";
import { ruleLines } from "./checker.ts";
import { Libraries } from "./libraries/installed.ts";
import { parseOptions } from "./options.ts";
import { Package } from "./source/package.ts";
import type { Finding } from "./step.ts";
import { STEPS } from "./steps/mod.ts";

/** Where the advice starts that R CMD check adds to what these functions print. */
const ADVICE = /^(Functions with \\usage entries|The \\usage entries for S3|The argument of a replacement)/;

function checkRules(root: string, rules: readonly string[], libraries: string[]) {
  const location = {
    root,
    shownRoot: root,
    folderName: basename(root),
    checkFolder: "",
    isTarball: false,
    asBuilt: true,
  };
  const pkg = new Package(location, parseOptions(["--no-install"], false), new Libraries(libraries));
  const error = pkg.code.find((file) => file.error)?.error;
  if (error) throw new InputError(`cannot source package code:\n${error.place.file}:${error.asInR}`);
  const step = STEPS.find((candidate) => Object.hasOwn(candidate.rules, rules[0]))!;
  const allFindings = [...step.find(pkg) as Iterable<Finding>];
  // `checkS3methods` compares the arguments of registered methods only.
  const unregistered = allFindings.filter(({ rule }) => rule === "s3-unregistered").map(({ place }) => place);
  const findings = allFindings.filter(({ rule, place }) => rules.includes(rule) && !unregistered.includes(place));
  const lines = step.name === "rd-usage" ? step.log!([], findings, pkg) : ruleLines(step, findings);
  const end = lines.findIndex((line) => ADVICE.test(line));
  return { findings, lines: lines.slice(0, end < 0 ? undefined : end).flatMap((line) => line.split("\n")) };
}

r.builtinsOf("tools")(
  "checkRules",
  "dir, rules, libraries",
  [r.arg.string, r.arg.character, r.arg.character],
  (dir, rules, libraries) => {
    try {
      const { findings, lines } = checkRules(dir, rules.data.map(String), libraries.data.map(String));
      const columns = (["rule", "group", "item"] as const).map((name) =>
        findings.map((finding) => finding[name] ?? "")
      );
      return r.withNames(r.list([...columns, lines].map((column) => r.characterVector(column))), [
        "rule",
        "group",
        "item",
        "lines",
      ]);
    } catch (error) {
      throw error instanceof InputError ? new r.RError(error.message) : error;
    }
  },
);
