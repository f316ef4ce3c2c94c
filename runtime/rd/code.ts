/** The code of `\usage`, `\examples` and `\code`, as every output format shows it. */
import { childrenOf, plainText, type RdNode, selectBranch } from "./nodes.ts";

export interface CodeFormat {
  /** The name that `\if` tests for. */
  readonly name: string;
  readonly escape: (text: string) => string;
  /** Returns the output for a markup node inside code, or `undefined` to show only its contents. */
  readonly renderMarkup?: (node: RdNode) => string | undefined;
}

const METHOD = /^\\(S4method|S3method|method)$/;
/** Stands for rendered markup while the surrounding code is rearranged and escaped. */
const PLACEHOLDER = "\ufdd0";

function formatMethodHeading({ tag }: RdNode, className: string, isReplacement: boolean): string {
  const kind = isReplacement ? "replacement method" : "method";
  if (tag === "\\S4method") return `## S4 ${kind} for signature '${className}'`;
  return className === "default" ? `## Default S3 ${kind}:` : `## S3 ${kind} for class '${className}'`;
}

/** The call of an operator's method, as it is written in code. */
function formatOperatorCall(generic: string, args: string[]): string | undefined {
  if (generic === "[" || generic === "[[") {
    return `${args[0]}${generic}${args.slice(1).join(", ")}${"]".repeat(generic.length)}`;
  }
  if (generic === "$") return args.join("$");
  if (!/^([-+*/^<>&|!]|[<>=!]=|%.*%)$/.test(generic)) return undefined;
  return args.length === 1 ? generic + args[0] : args.join(` ${generic} `);
}

/** A method's markup, and the code `rest` that follows it. */
function formatMethod(node: RdNode, rest: string): string {
  const [generic, className] = [0, 1].map((index) => plainText(childrenOf(node, index)));
  let end = 0;
  for (let depth = 0; end < rest.length && (depth += Number(rest[end] === "(") - Number(rest[end++] === ")")) > 0;);
  const call = formatOperatorCall(generic, rest.slice(1, end - 1).split(/, */)) ?? generic + rest.slice(0, end);
  return `${formatMethodHeading(node, className, /^\s*<-/.test(rest.slice(end)))}\n${call}${rest.slice(end)}`;
}

export function renderCode(nodes: readonly RdNode[], format: CodeFormat): string {
  const markups: string[] = [];
  const renderNode = (node: RdNode): string => {
    const { tag } = node, children = childrenOf(node);
    if (tag === "\\dontshow" || tag === "\\testonly" || METHOD.test(tag)) return "";
    if (tag === "\\if" || tag === "\\ifelse") return renderNodes(selectBranch(node, format.name));
    if (tag === "\\dontrun") {
      const code = renderNodes(children);
      if (children.length <= 1) return `## Not run: ${code}`;
      return format.name === "text"
        ? `## Not run:\n${code.replace(/\n?$/, "\n")}## End(Not run)\n`
        : `## Not run: ${code}\n## End(Not run)`;
    }
    const markup = format.renderMarkup?.(node);
    if (markup === undefined) return node.args.length > 0 ? renderNodes(children) : plainText([node]);
    markups.push(markup);
    return PLACEHOLDER;
  };
  const renderNodes = (siblings: readonly RdNode[]): string => {
    const pieces = siblings.map(renderNode);
    return siblings.reduceRight(
      (rest, node, index) => METHOD.test(node.tag) ? formatMethod(node, rest) : pieces[index] + rest,
      "",
    );
  };
  return format.escape(renderNodes(nodes)).replaceAll(PLACEHOLDER, () => markups.shift() ?? "");
}
