/** The R code of an `\examples` section. */
import { childrenOf, isText, plainText, type RdNode } from "./nodes.ts";

export interface ExampleOptions {
  /** What to do with the code of `\dontrun` and `\donttest`. */
  readonly dontrun: "run" | "comment";
  readonly donttest: "run" | "comment" | "omit";
}

function commented(code: string, label: string, lastLabel: string): string {
  if (!code.includes("\n")) return `## ${label}: ${code}`;
  const lines = code.replace(/^\n/, "").replace(/\n?[ \t]*$/, "").split("\n");
  return `## ${label}: \n${lines.map((line) => `##D ${line}\n`).join("")}## End(${lastLabel})`;
}

function marked(code: string, label: string): string {
  return `## ${label}: ${code[0] === "\n" ? "" : "\n"}${code}${code.endsWith("\n") ? "" : "\n"}## End(${label})`;
}

/** The contents of a conditional that hold for examples. */
export function exampleBranch(node: RdNode): readonly RdNode[] {
  return childrenOf(node, /\b(example|TRUE)\b/.test(plainText(childrenOf(node))) ? 1 : 2);
}

export function exampleCode(nodes: readonly RdNode[], options: ExampleOptions): string {
  return nodes.map((node, i) => {
    const followsOmission = options.donttest === "omit" && nodes[i - 1]?.tag === "\\donttest";
    if (isText(node)) {
      return followsOmission && node.text === "\n" && /(^|\n)$/.test(nodes[i - 2]?.text ?? "") ? "" : node.text;
    }
    const inner = () => exampleCode(childrenOf(node), options);
    // A closing comment must not swallow code that follows on its line.
    const closed = (text: string) =>
      /^\s*$/.test(nodes[i + 1]?.text.split("\n")[0] ?? "") && !nodes[i + 1]?.args.length ? text : `${text}\n`;
    switch (node.tag) {
      case "\\dontrun":
        return options.dontrun === "run" ? inner() : closed(commented(inner(), "Not run", "Not run"));
      case "\\donttest":
        if (options.donttest === "omit") return "";
        return closed(
          options.donttest === "run" ? marked(inner(), "No test") : commented(inner(), "No test", "No test"),
        );
      case "\\dontdiff":
        return closed(`## IGNORE_RDIFF_BEGIN\n${inner().replace(/^\n/, "").replace(/\n?$/, "\n")}## IGNORE_RDIFF_END`);
      case "\\dontshow":
      case "\\testonly":
        return closed(marked(inner(), "Don't show"));
      case "\\if":
      case "\\ifelse":
        return exampleCode(exampleBranch(node), options);
      case "\\Sexpr":
        return "";
      default:
        return node.tag === "UNKNOWN" ? node.text : plainText([node]);
    }
  }).join("");
}
