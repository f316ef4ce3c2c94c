/** Rd trees as the R objects that `parse_Rd` gives, and back. */
import * as r from "../../api.ts";
import type { RValue } from "../../api.ts";
import { MACROS } from "../../rd/macros.ts";
import type { RdArgument, RdNode } from "../../rd/nodes.ts";
import { LineIndex } from "../../syntax/positions.ts";

function hasSeveralArguments({ tag, args }: RdNode): boolean {
  return args.length > 1 || (MACROS.get(tag)?.args.length ?? 0) > 1;
}

export function rdObject(nodes: readonly RdNode[], text: string, srcfile: RValue): RValue {
  const index = new LineIndex(text);
  const located = <Value extends RValue>(x: Value, { start, end }: { start: number; end: number }) => {
    const ends = [start, Math.max(start, end - 1)].map((offset) => Math.min(offset, text.length));
    const [first, last] = ends.map((offset) => index.lineAt(offset));
    const [from, to] = ends.map((offset) => offset - index.startOfLine(index.lineAt(offset)) + 1);
    const srcref = r.setAttr(r.integerVector([first, from, last, to, from, to]), "srcfile", srcfile);
    return r.setAttr(x, "srcref", r.withClass(srcref, "srcref"));
  };
  const argument = (part: RdArgument) => located(r.list(part.nodes.map(convert)), part);
  const convert = (node: RdNode): RValue => {
    const { tag, args, option, macro } = node;
    const x = args.length > 0 || MACROS.has(tag) || tag === "\\item"
      ? r.list(hasSeveralArguments(node) ? args.map(argument) : args[0]?.nodes.map(convert) ?? [])
      : r.characterVector([node.text, ...macro?.values ?? []]);
    r.setAttr(located(x, node), "Rd_tag", r.string(tag));
    if (option) r.setAttr(x, "Rd_option", convert(option));
    if (macro) r.setAttr(x, "macro", r.string(macro.name));
    return x;
  };
  return r.withClass(located(r.list(nodes.map(convert)), { start: 0, end: text.length }), "Rd");
}

function tagOf(x: RValue): string | undefined {
  const tag = r.getAttr(x, "Rd_tag");
  return tag.type === "character" ? r.stringAt(tag, 0) ?? undefined : undefined;
}

/** The places of the nodes are line numbers here. */
export function rdNodes(x: RValue): RdNode[] {
  if (x.type !== "list") throw new r.RError("invalid Rd object");
  return x.data.map((element) => {
    const tag = tagOf(element) ?? "LIST", srcref = r.getAttr(element, "srcref");
    const [start, , end] = r.isNumeric(srcref) ? srcref.data : [0, 0, 0];
    if (element.type === "character") return { tag, text: r.stringAt(element, 0) ?? "", args: [], start, end };
    if (element.type !== "list") throw new r.RError("invalid Rd object");
    const isSplit = element.length > 0 && element.data.every((part) => tagOf(part) === undefined);
    const takesNone = tag === "\\item" || MACROS.get(tag)?.args.length === 0;
    const parts = isSplit ? element.data : takesNone ? [] : [element];
    const args = parts.map((part) => ({ nodes: rdNodes(part), start, end }));
    const option = r.getAttr(element, "Rd_option");
    return {
      tag,
      text: "",
      args,
      option: option.type === "character" ? rdNodes(r.list([option]))[0] : undefined,
      start,
      end,
    };
  });
}
