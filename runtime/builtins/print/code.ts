/** Functions and language objects, from their source if it was kept. */
import * as r from "../../api.ts";
import type { RValue } from "../../api.ts";
import { deparse, DeparseControl } from "../../syntax/mod.ts";

const CONTROL = DeparseControl.keepInteger | DeparseControl.keepNA | DeparseControl.niceNames;

function linesOf(text: RValue): string {
  return r.asCharacter(text).data.join("\n") + "\n";
}

/** Attributes are left out, because they are printed after the code. */
export function codeText(x: RValue, useSource: boolean): string {
  let bare = x;
  if (x.attrs !== null) {
    bare = r.clone(x);
    bare.attrs = r.attributesWith(null, "names", r.getAttr(x, "names"));
    r.setAttr(bare, "srcref", r.getAttr(x, "srcref"));
  }
  const control = CONTROL | (useSource ? DeparseControl.useSource : 0);
  return deparse(bare, { control, cutoff: r.integerOption("deparse.cutoff", 60) }).join("\n") + "\n";
}

function primitiveText(x: r.Primitive): string {
  const shape = r.callNamed("args", [x]);
  const header = shape.type === "closure" ? codeText(shape, false).replace(/\nNULL\n$/, " ") : "";
  return `${header}.Primitive("${x.name}")\n`;
}

export function functionText(x: r.RFunction, useSource: boolean): string {
  if (x.type !== "closure") return primitiveText(x);
  const srcref = useSource ? r.getAttr(x, "srcref") : r.NULL;
  const code = srcref.type === "NULL" ? codeText(x, useSource) : linesOf(r.callNamed("as.character", [srcref]));
  return x.env === r.globalEnv ? code : `${code}<environment: ${r.environmentLabel(x.env)}>\n`;
}
