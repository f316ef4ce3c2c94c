/** Prints any value without dispatching on it. Objects inside it go to their methods. */
import * as r from "../../api.ts";
import { type Environment, type RValue, writeOutput } from "../../api.ts";
import { quoteName, quoteString } from "../../syntax/mod.ts";
import { arrayText, axesOf } from "./arrays.ts";
import { codeText, functionText } from "./code.ts";
import { atomicGrid, listGrid } from "./grids.ts";
import { defaultSettings, omissionNote, type PrintSettings, shownCount } from "./settings.ts";
import { vectorText } from "./vectors.ts";

/** Tags stop growing here, so deep nesting stays readable. */
const LONGEST_TAG = 256;

/** Calls `print(x, ...)`, or `show(x)` for an S4 object. */
export function printByMethod(x: RValue, env: Environment, { values, names }: r.Args): void {
  const scope = r.newEnvironment(env);
  scope.set("x", x);
  const call = r.isS4(x) ? r.makeCall(r.namespaceOf("methods").get("show")!, [r.symbol("x")]) : r.makeCall(
    r.baseEnv.get("print")!,
    [r.symbol("x"), ...values.map(quoted)],
    names && ["", ...names],
  );
  r.evaluate(call, scope);
  scope.remove("x");
}

function quoted(x: RValue): RValue {
  return x.type === "language" || x.type === "symbol" ? r.makeCall("quote", [x]) : x;
}

function printNested(x: RValue, tag: string, settings: PrintSettings): void {
  writeOutput(tag + "\n");
  if (r.isObject(x)) printByMethod(x, settings.env, settings.forwarded);
  else printPlain(x, tag, settings);
}

function elementTag(prefix: string, name: r.RString, index: number): string {
  let step = `[[${index + 1}]]`;
  if (name === null) step = "$<NA>";
  else if (name !== "") step = "$" + quoteName(name);
  if (prefix.length + step.length <= LONGEST_TAG) return prefix + step;
  return prefix.length <= LONGEST_TAG ? prefix + "$..." : prefix;
}

function printElements(x: r.List | r.Pairlist, tag: string, settings: PrintSettings): void {
  const names = r.getNameStrings(x), shown = shownCount(x.length, settings);
  if (x.length === 0) writeOutput(names === null ? "list()\n" : "named list()\n");
  for (let i = 0; i < shown; i++) {
    printNested(x.data[i], elementTag(tag, names === null ? "" : names[i], i), settings);
    writeOutput("\n");
  }
  if (shown < x.length) writeOutput(omissionNote(`${x.length - shown} entries`));
}

/** Whether an attribute shows in the layout of the value, or is never shown. */
function isImplied(x: RValue, name: string): boolean {
  switch (name) {
    case "names":
      return (r.dimOf(x)?.length ?? 1) === 1;
    case "dim":
    case "dimnames":
      return r.dimOf(x) !== null;
    case "levels":
      return r.isFactor(x);
    case "class":
      return r.isFactor(x);
    case "row.names":
      return r.hasClass(x, "data.frame");
    default:
      return name === "comment" || name === "srcref" || name === "srcfile" || name === "wholeSrcref";
  }
}

function printAttributes(x: RValue, tag: string, settings: PrintSettings): void {
  // Tags chain through attributes, but start afresh under a list element.
  const prefix = tag.endsWith(")") ? tag : "";
  for (const [name, stored] of r.attributeEntries(x)) {
    if (isImplied(x, name)) continue;
    const value = name === "row.names" ? r.callNamed("attr", [x, r.string(name)]) : stored;
    printNested(value, `${prefix}attr(,${quoteString(name, '"')})`, settings);
  }
}

function printContents(x: RValue, tag: string, settings: PrintSettings): void {
  const dim = r.dimOf(x);
  if (dim !== null && dim.length > 1 && (r.isAtomic(x) || x.type === "list")) {
    const grid = x.type === "list" ? listGrid(x, settings) : atomicGrid(x, settings);
    return writeOutput(arrayText(grid, axesOf(dim, r.dimnamesOf(x)), settings));
  }
  if (r.isAtomic(x)) return writeOutput(vectorText(x, settings));
  switch (x.type) {
    case "NULL":
      return writeOutput("NULL\n");
    case "list":
    case "pairlist":
      return printElements(x, tag, settings);
    case "symbol":
    case "language":
    case "expression":
      return writeOutput(codeText(x, settings.useSource));
    case "closure":
    case "builtin":
    case "special":
      return writeOutput(functionText(x, settings.useSource));
    case "environment":
      return writeOutput(`<environment: ${r.environmentLabel(x)}>\n`);
    case "externalptr":
      return writeOutput(`<pointer: ${x.address === 0n ? "(nil)" : `0x${x.address.toString(16)}`}>\n`);
    case "weakref":
      return writeOutput("<weak reference>\n");
    case "S4":
      return writeOutput(x.isS4 ? "<S4 Type Object>\n" : "<object>\n");
  }
}

export function printPlain(x: RValue, tag: string, settings: PrintSettings): void {
  printContents(x, tag, settings);
  if (x.attrs !== null) printAttributes(x, tag, settings);
}

r.setValuePrinter((x, env) => {
  if (r.isObject(x) || r.isFunction(x)) printByMethod(x, env, { values: [], names: null });
  else printPlain(x, "", defaultSettings(env));
});
