/** The steps about `data/` and `R/sysdata.rda`. */
import { detectCodec } from "../../../runtime/host/compression.ts";
import { storedValues } from "../libraries/installed.ts";
import { DATA_FILE, SAVED_FILE } from "../source/data_sets.ts";
import { baseName, type SourceTree } from "../source/files.ts";
import type { Package } from "../source/package.ts";
import { parseCode } from "../source/syntax.ts";
import { about, type Finding, type Rule, step } from "../step.ts";
import { indented, named, quoted } from "../wording.ts";

const hasData = ({ tree }: Package) => tree.inFolder("data").length > 0;

/** Below this size, compression saves too little to matter. */
const WORTH_COMPRESSING = 100_000;

function uncompressed<Name extends string>(tree: SourceTree, files: string[], rule: Name): Finding<Name>[] {
  return files.filter((file) => {
    const start = Uint8Array.from(tree.start(file, 6), (character) => character.charCodeAt(0));
    return tree.entry(file)!.size > WORTH_COMPRESSING && detectCodec(start) === null;
  }).map((file) => ({ ...about(file, rule, "the file is large and not compressed"), item: baseName(file) }));
}

const COMPRESSION: Rule = {
  level: "WARNING",
  why: "Saved data are often several times smaller when they are compressed.",
  hint: 'Save it again with compress = "xz".',
  log: (items) => ["", "  Warning: large data file(s) saved inefficiently:", ...indented(items)],
};

export const dataContents = step({
  name: "data-contents",
  title: "contents of ‘data’ directory",
  rules: {
    "data-file-type": {
      level: "WARNING",
      why: "data() reads only R code, saved workspaces and tables.",
      hint: "Move the file to inst/extdata.",
      log: named(
        "Files not of a type allowed in a ‘data’ directory:",
        "Please use e.g. ‘inst/extdata’ for non-R data files",
      ),
    },
    "data-unreadable": {
      level: "WARNING",
      why: "data() fails for this file.",
      hint: "Correct the file or save it again.",
    },
  },
  applies: hasData,
  *find({ tree, location }) {
    for (const file of tree.inFolder("data", /^[^.]/)) {
      if (!DATA_FILE.test(file) && baseName(file) !== "datalist" && (location.isTarball || location.asBuilt)) {
        yield { ...about(file, "data-file-type", "data() cannot read a file of this type"), item: baseName(file) };
      }
      const error = /\.r$/i.test(file) ? parseCode(tree.source(file)).error : undefined;
      if (error) yield { rule: "data-unreadable", place: error.place, message: `${file}: ${error.message}` };
      if (SAVED_FILE.test(file) && !storedValues().isWorkspace(tree.absolute(file))) {
        yield { ...about(file, "data-unreadable", `${quoted(file)} was not written by save()`), item: undefined };
      }
    }
  },
});

export const dataEncoding = step({
  name: "data-encoding",
  title: "data for non-ASCII characters",
  rules: {
    "data-non-ascii": {
      level: "NOTE",
      why: "A table or script in data is read in the user's encoding unless the package declares its own.",
      hint: "Add `Encoding: UTF-8` to DESCRIPTION, or save the data with save().",
    },
  },
  applies: hasData,
  find: ({ tree, description }) =>
    tree.inFolder("data", /\.(r|tab|txt|csv)$/i).flatMap((file) => {
      const place = description.get("Encoding") === "" ? tree.search(file, /[^\0-\x7f](?<!#.*)/) : undefined;
      return place ? [{ rule: "data-non-ascii", place, message: `found a non-ASCII string in ${quoted(file)}` }] : [];
    }),
});

export const lazyData = step({
  name: "lazy-data",
  title: "LazyData",
  rules: {
    "lazy-data-without-data": {
      level: "NOTE",
      why: "The field has no effect in a package without data sets.",
      hint: "Remove the field.",
      log: (items) => indented(items),
    },
  },
  applies: (pkg) => pkg.description.isTrue("LazyData") && pkg.options.install,
  // Building drops the field from a package without data.
  find: (pkg) =>
    pkg.tree.hasFolder("data") || pkg.location.asBuilt ? [] : [{
      rule: "lazy-data-without-data",
      place: pkg.placeOfField("LazyData"),
      message: "'LazyData' is specified without a 'data' directory",
    }],
});

export const dataCompression = step({
  name: "data-compression",
  title: "data for ASCII and uncompressed saves",
  rules: { "data-uncompressed": COMPRESSION },
  applies: hasData,
  find: ({ tree }) => uncompressed(tree, tree.inFolder("data", SAVED_FILE), "data-uncompressed"),
});

export const systemData = step({
  name: "sysdata",
  title: "R/sysdata.rda",
  rules: { "sysdata-uncompressed": COMPRESSION },
  applies: ({ tree }) => tree.hasFile("R/sysdata.rda"),
  find: ({ tree }) => uncompressed(tree, ["R/sysdata.rda"], "sysdata-uncompressed"),
});
