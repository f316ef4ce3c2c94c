import { startOf, step } from "../step.ts";
import { byCodes } from "../wording.ts";

const MEGABYTE = 1024 * 1024;
const LIMIT = 5 * MEGABYTE;
const BLOCK = 4096;

function megabytes(bytes: number): string {
  return `${(bytes / MEGABYTE).toFixed(1).padStart(4)}Mb`;
}

export default step({
  name: "size",
  title: "installed package size",
  rules: {
    "large-package": {
      level: "NOTE",
      why: "CRAN asks that a package take at most 5 MB. The size is estimated from the source.",
      hint: "Compress the data and documents, or move them to a package of their own.",
    },
  },
  applies: ({ options }) => options.install,
  *find({ tree }) {
    const sizes = new Map<string, number>();
    for (const { path, size } of tree.files) {
      const parts = /^(?:inst\/(?:([^/]+)\/)?|(data|R|demo|exec)\/)/.exec(path);
      const folder = parts?.[1] ?? parts?.[2] ?? "";
      if (parts) sizes.set(folder, (sizes.get(folder) ?? 0) + Math.ceil(size / BLOCK) * BLOCK);
    }
    const total = sizes.values().reduce((sum, size) => sum + size, 0);
    if (total <= LIMIT) return;
    const large = [...sizes].filter(([folder, size]) => folder && size >= MEGABYTE).sort(([a], [b]) => byCodes(a, b));
    const lines = [`  installed size is ${megabytes(total)}`];
    if (large.length > 0) lines.push("  sub-directories of 1Mb or more:");
    for (const [folder, size] of large) lines.push(`    ${folder}  ${megabytes(size)}`);
    const largest = tree.files.reduce((most, file) => file.size > most.size ? file : most);
    const message = `the installed size is about ${megabytes(total).trim()}; this is the largest file`;
    yield { rule: "large-package", place: startOf(largest.path), message, item: lines.join("\n") };
  },
});
