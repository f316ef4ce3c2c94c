/** The builtins behind `Rd2HTML` and `Rd2latex`. */
import * as r from "../../api.ts";
import { arg, type RValue } from "../../api.ts";
import { HtmlRenderer } from "../../rd/html.ts";
import * as latex from "../../rd/latex.ts";
import { descendants, isBlank, type RdNode, resolveConditionals } from "../../rd/nodes.ts";
import { getTitleNodes, listSections, toSection } from "../../rd/sections.ts";
import { rdNodes } from "./objects.ts";

const builtin = r.builtinsOf("tools");

function prepareNodes(rd: RValue, defines: r.CharacterVector): RdNode[] {
  return resolveConditionals(rdNodes(rd), r.getStrings(defines).map(String));
}

/** The sections of a fragment that starts with one; `undefined` for a fragment of text. */
function getFragmentSections(nodes: readonly RdNode[]) {
  const first = nodes.find((node) => !isBlank(node));
  return first && toSection(first) && nodes.flatMap((node) => toSection(node) ?? []);
}

builtin(
  "renderRdAsHtml",
  "Rd, defines, fragment, resolveLink, figureDirectory, typesetsMath, hasAnchors, knitsExamples, argumentIdPrefix",
  [arg.value, arg.character, arg.flag, arg.value, arg.string, arg.flag, arg.flag, arg.flag, arg.string],
  (rd, defines, isFragment, resolver, figureDirectory, typesetsMath, hasAnchors, knitsExamples, argumentIdPrefix) => {
    const resolveLink = (topic: string, packageName: string | undefined) => {
      const url = r.callNamed("do.call", [
        resolver,
        r.list([r.string(topic), r.characterVector([packageName ?? null])]),
      ]);
      return url.type === "character" ? r.stringAt(url, 0) ?? undefined : undefined;
    };
    const renderer = new HtmlRenderer({
      resolveLink,
      figureDirectory,
      typesetsMath,
      hasAnchors,
      knitsExamples,
      argumentIdPrefix,
    });
    const nodes = prepareNodes(rd, defines), sections = isFragment ? getFragmentSections(nodes) : listSections(nodes);
    return r.namedList({
      body: r.string(sections ? renderer.renderSections(sections) : renderer.renderFragment(nodes)),
      title: r.string(renderer.renderInline(getTitleNodes(nodes))),
      headingIds: r.characterVector(renderer.headings.map(({ id }) => id)),
      headings: r.characterVector(renderer.headings.map(({ title }) => title)),
      hasMath: r.bool(descendants(nodes).some(({ tag }) => tag === "\\eqn" || tag === "\\deqn")),
    });
  },
);

builtin("renderRdAsLatex", "Rd, defines, fragment", [arg.value, arg.character, arg.flag], (rd, defines, isFragment) => {
  const nodes = prepareNodes(rd, defines);
  if (!isFragment) return r.string(latex.renderPage(nodes));
  return r.string(
    getFragmentSections(nodes)?.map((section) => latex.renderSection(section)).join("") ?? latex.renderNodes(nodes),
  );
});
