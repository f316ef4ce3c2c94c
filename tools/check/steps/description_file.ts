import { startOf, step } from "../step.ts";
import { named, quoted } from "../wording.ts";

const REQUIRED = ["Author", "Description", "License", "Maintainer", "Package", "Title", "Version"];

export default step({
  name: "description-file",
  title: "for file ‘FOLDER/DESCRIPTION’",
  rules: {
    "description-missing": {
      level: "ERROR",
      why: "DESCRIPTION is what makes a folder a package.",
      hint: "Check that the path is the package's top folder.",
    },
    "description-syntax": {
      level: "ERROR",
      why: "DESCRIPTION is one record of `Field: value` lines, and R reads none of it if one line is anything else.",
      hint: "Indent the lines that continue a field, and remove blank lines.",
      log: (items) => ["file ‘DESCRIPTION’ is not in valid DCF format", ...items],
    },
    "description-encoding-mark": {
      level: "ERROR",
      why: "R takes a byte-order mark for part of the first field's name, and cannot read UTF-16.",
      hint: "Save the file as UTF-8 without a byte-order mark.",
    },
    "required-field": {
      level: "ERROR",
      why: `Every package needs the fields ${REQUIRED.join(", ")}. Building fills in two of them from Authors@R.`,
      hint: "Add the field.",
      log: named("Required (field|fields) missing or empty:"),
    },
  },
  *find({ tree, description, location }) {
    if (!tree.hasFile("DESCRIPTION")) {
      return yield { rule: "description-missing", place: startOf("DESCRIPTION"), message: "there is no DESCRIPTION" };
    }
    if (/^(\xef\xbb|\xff\xfe|\xfe\xff)/.test(tree.start("DESCRIPTION", 2))) {
      const message = "DESCRIPTION starts with a byte-order mark";
      yield { rule: "description-encoding-mark", place: startOf("DESCRIPTION"), message };
    }
    for (const { line, message } of description.problems) {
      const place = { file: "DESCRIPTION", line, column: 1 };
      yield { rule: "description-syntax", place, message, item: `line ${line}: ${message}` };
    }
    const derived = location.asBuilt && description.get("Authors@R") !== "" ? ["Author", "Maintainer"] : [];
    for (const item of REQUIRED.filter((field) => description.get(field) === "" && !derived.includes(field))) {
      const message = `the field ${quoted(item)} is missing or empty`;
      yield { rule: "required-field", place: startOf("DESCRIPTION"), message, item };
    }
  },
});
