/** The vignettes of a package, and the R code in them. */
import type { SourceFile } from "../../../runtime/values/mod.ts";
import type { Description } from "../../package/description.ts";
import { baseName, type SourceTree } from "./files.ts";

export interface Vignette {
  readonly file: string;
  readonly stem: string;
  /** The package whose engine builds it; `utils` for Sweave. */
  readonly builder: string;
}

const SWEAVE = /\.[RrSs](nw|tex)$/;

export function vignettesOf(tree: SourceTree, description: Description): Vignette[] {
  return tree.inFolder("vignettes", /\.([RrSs](nw|tex)|Rmd|Rhtml|Rrst|qmd|rsp|asis|md)$/).flatMap((file) => {
    const engine = /\\VignetteEngine\{(?:([\w.]+)::)?/.exec(tree.source(file).text);
    const isBuilt = SWEAVE.test(file) || engine !== null && description.get("VignetteBuilder") !== "";
    const stem = baseName(file).replace(/(\.(pdf|html|tex|md)(?=\.(asis|rsp)$))?\.\w+$/, "");
    return isBuilt ? [{ file, stem, builder: engine?.[1] ?? "utils" }] : [];
  });
}

/** Each chunk that is evaluated, padded with empty lines to its place in the file. */
export function chunksOf(source: SourceFile): SourceFile[] {
  const chunk = /^(?:<<(.*)>>=.*|[ \t]*```+ ?\{r\b(.*)\}.*)\n([^]*?)^(?:@|[ \t]*```|(?=<<.*>>=))/gm;
  if (/opts_chunk\$set\([^)]*eval *=|\\SweaveOpts\{[^}]*eval *=/.test(source.text)) return [];
  return [...source.text.matchAll(chunk)].flatMap(({ 1: noweb, 2: markdown, 3: code, index }) => {
    if (/\b(eval|purl) *= *(?!T|true)/.test(noweb ?? markdown)) return [];
    const padding = "\n".repeat(source.text.slice(0, index).split("\n").length);
    return [{ name: source.name, text: padding + code.replace(/^<<.*>>\s*?$/gm, "") }];
  });
}
