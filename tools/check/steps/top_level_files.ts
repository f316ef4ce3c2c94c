import { licenceComponents } from "../analysis/licence.ts";
import { about, step } from "../step.ts";
import { listed } from "../wording.ts";

export default step({
  name: "top-level-files",
  title: "top-level files",
  rules: {
    "defunct-file": {
      level: "WARNING",
      why: "R no longer runs install.R or R_PROFILE.R.",
      hint: "Move the code to .onLoad, and delete the file.",
      log: (items) => [`  ${items.join(" ")}`, "These files are defunct. See manual ‘Writing R Extensions’."],
    },
    "licence-file-unmentioned": {
      level: "NOTE",
      why: "A licence file counts only if the License field points to it.",
      hint: "Mention it as `file LICENSE`, or list it in .Rbuildignore.",
      log: (items, findings) =>
        items.flatMap((item) => {
          const effect = item.startsWith("inst/") ? "will install at top-level and " : "";
          return listed("File", `${effect}is not mentioned in the DESCRIPTION file.`)([item], findings);
        }),
    },
  },
  *find({ tree, description }) {
    for (const file of tree.inFolder("", /^(install|R_PROFILE)\.R$/)) {
      yield about(file, "defunct-file", "the file is defunct");
    }
    const mentioned = licenceComponents(description.get("License")).map(({ file }) => file);
    for (const file of ["", "inst"].flatMap((folder) => tree.inFolder(folder, /^LICEN[CS]E$/))) {
      if (mentioned.includes(file.replace("inst/", ""))) continue;
      yield about(file, "licence-file-unmentioned", "the file is not mentioned in the License field");
    }
  },
});
