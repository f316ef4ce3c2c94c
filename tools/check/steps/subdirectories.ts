import { parseRd } from "../../../runtime/rd/parser.ts";
import { DATA_FILE } from "../source/data_sets.ts";
import { baseName } from "../source/files.ts";
import { CODE_FILE, HELP_FILE } from "../source/package.ts";
import { parseCode, placeAt } from "../source/syntax.ts";
import { about, type LogWriter, step } from "../step.ts";
import { groupsOf, indented, itemsOf, listed, quoted, quotedList, seeManual } from "../wording.ts";

const VALID_NAMES: [folder: string, pattern: RegExp][] = [
  ["R", new RegExp(`${CODE_FILE.source}|^sysdata\\.rda$|\\.in$|^Makefile`)],
  ["man", new RegExp(`${HELP_FILE.source}|\\.[Rr]d\\.(gz|in)$`)],
  ["demo", /^([A-Za-z].*\.[Rr]|00Index|.*\.Rout\.save)$/],
];
const USED_BY_R = ["Meta", "R", "data", "demo", "exec", "libs", "man", "help", "html", "latex", "R-ex", "build"];

const messages: LogWriter = (_, findings) => findings.map(({ message }) => message);

export default step({
  name: "subdirectories",
  title: "package subdirectories",
  rules: {
    "check-folder": {
      level: "WARNING",
      why: "The folder holds the results of an earlier check.",
      hint: "Delete it.",
      log: listed(
        "Found the following (directory with the name of a check directory|" +
          "directories with names of check directories):",
        "Most likely, these were included erroneously.",
      ),
    },
    "version-control-folder": {
      level: "WARNING",
      why: "The folder holds the package's history, which its users do not need.",
      hint: "Check the built package.",
      log: listed(
        "Found the following (directory with the name of a version control directory|" +
          "directories with names of version control directories):",
        "These should not be in a package tarball.",
      ),
    },
    "miscased-folder": {
      level: "WARNING",
      why: "R looks for the folders R and man by exactly those names.",
      hint: "Rename the folder.",
      log: messages,
    },
    "invalid-name-in-folder": {
      level: "WARNING",
      why: "R ignores a file here unless it starts with a letter or digit and has the folder's extension.",
      hint: "Rename or remove the file.",
      log: (_, findings) => [
        ...groupsOf(findings).flatMap(([folder, files]) => [
          `Subdirectory '${folder}' contains invalid file names:`,
          ...quotedList(itemsOf(files)),
        ]),
        "Please remove or rename the files.",
        ...seeManual("section", "Package subdirectories"),
      ],
    },
    "empty-folder": {
      level: "WARNING",
      why: "R finds nothing that it can use in the folder.",
      hint: "Remove the folder.",
      log: messages,
    },
    "reserved-folder": {
      level: "WARNING",
      why: "The contents of inst are copied over the installed package, where R keeps a folder of this name.",
      hint: "Rename the folder; inst/extdata is the usual place for raw data.",
      log: listed(
        "Found the following non-empty subdirectories of ‘inst’ also used by R:",
        "It is recommended not to interfere with package subdirectories used by",
        "R.",
      ),
    },
    "news-syntax": {
      level: "WARNING",
      why: "news() cannot read the file.",
      hint: "Correct the markup.",
      log: listed("Problems with news in ‘inst/NEWS.Rd’:"),
    },
    "citation-syntax": {
      level: "WARNING",
      why: "citation() runs this file as R code.",
      hint: "Correct the syntax.",
      log: (items) => ["Invalid citation information in ‘inst/CITATION’:", ...indented(items[0].split("\n"))],
    },
    "citation-misplaced": {
      level: "NOTE",
      why: "citation() reads only inst/CITATION.",
      hint: "Move the file there.",
      log: listed(
        "Found the following CITATION (file in a non-standard place|files in non-standard places):",
        "Most likely ‘inst/CITATION’ should be used instead.",
      ),
    },
  },
  *find({ tree, location }) {
    for (const { path, name } of tree.entries.filter(({ isFolder }) => isFolder)) {
      const item = `./${path}`;
      if (name.endsWith(".Rcheck")) yield { ...about(path, "check-folder", "this is a check folder"), item };
      if (location.isTarball && /^(CVS|\.(svn|git|hg|bzr))$/.test(name)) {
        yield { ...about(path, "version-control-folder", "this folder belongs to version control"), item };
      }
      if (path === "r" || path === "Man") yield about(path, "miscased-folder", `Found subdirectory ${quoted(path)}.`);
    }
    for (const [group, pattern] of location.isTarball || location.asBuilt ? VALID_NAMES : []) {
      for (
        const file of tree.inFolder(group, location.isTarball ? /./ : /^[^.]/).filter((path) =>
          !pattern.test(baseName(path))
        )
      ) {
        const finding = about(file, "invalid-name-in-folder", "R ignores a file of this name");
        // Building would drop the file, so R CMD check would never see it.
        yield { ...finding, group, item: baseName(file), level: location.asBuilt ? "NOTE" : "WARNING" };
      }
    }
    const contents = [["data", DATA_FILE, "data sets"], ["demo", /\.[Rr]$/, "demos"], ["exec", /./, "files"], [
      "inst",
      /./,
      "files",
    ], ["src", /\.([cfmM]|cc|cpp|f90|f95|mm)$|^(Make|install)/, "source files"]] as const;
    for (const [folder, pattern, what] of contents) {
      const isDropped = location.asBuilt && tree.below(folder).length === 0;
      if (!tree.hasFolder(folder) || isDropped || tree.below(folder, pattern).length > 0) continue;
      yield about(folder, "empty-folder", `Subdirectory ${quoted(folder)} contains no ${what}.`);
    }
    for (const folder of USED_BY_R.map((name) => `inst/${name}`).filter((path) => tree.below(path).length > 0)) {
      yield about(folder, "reserved-folder", "R uses a folder of this name");
    }
    const news = tree.source("inst/NEWS.Rd");
    for (
      const { message, offset } of parseRd(news.text).problems.filter((p) => !p.message.startsWith("unknown macro"))
    ) {
      const place = placeAt(news, offset);
      yield { rule: "news-syntax", place, message, item: `${news.name}:${place.line}: ${message}` };
    }
    const { error } = parseCode(tree.source("inst/CITATION"));
    if (error) yield { rule: "citation-syntax", ...error, item: `inst/CITATION:${error.asInR}` };
    for (const { path } of tree.files) {
      if (/^(CITATION|inst\/doc\/CITATION|inst\/citation)$/.test(path)) {
        yield about(path, "citation-misplaced", "the file is in a place where R does not look");
      }
    }
  },
});
