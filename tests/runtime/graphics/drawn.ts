/** Runs R code that draws, and reads what it drew. */
import assert from "node:assert/strict";
import { inFolder, rinst } from "../../rinst_process.ts";

/** The outcome of a script, with the files it leaves. */
export function filesDrawnBy(code: string, before = {}) {
  return inFolder({ "script.R": code, ...before }, async (cwd) => {
    const outcome = await rinst(["script.R"], { cwd }), files = {};
    for (const { name, isFile } of Deno.readDirSync(cwd)) {
      if (isFile && name !== "script.R") files[name] = Deno.readFileSync(`${cwd}/${name}`);
    }
    return { ...outcome, files };
  });
}

export const latin1 = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

/** The elements of an SVG page. Each has its attributes, those of the groups around it, and its text. */
export function elementsOf(svg: string) {
  const groups = [], elements = [];
  for (const [, closing, tag, attributes, text] of svg.matchAll(/<(\/?)(\w+)([^>]*)>([^<]*)/g)) {
    const own = Object.fromEntries([...attributes.matchAll(/([\w:-]+)="([^"]*)"/g)].map((match) => match.slice(1)));
    if (tag === "g" || tag === "clipPath") closing ? groups.pop() : groups.push(tag === "g" ? own : { clips: own.id });
    else if (!closing) elements.push(Object.assign({}, ...groups, own, { tag, text }));
  }
  return elements;
}

/** The elements of each page that the code draws on a device seven inches square. */
export async function pagesOf(code: string) {
  const { code: status, stderr, files } = await filesDrawnBy(`svg("page%02d.svg")\n${code}`);
  assert.deepEqual([status, stderr], [0, ""]);
  return Object.keys(files).sort().map((name) => elementsOf(new TextDecoder().decode(files[name])));
}

export const tagged = (page, tag: string) => page.filter((element) => element.tag === tag && !element.clips);
export const labelsOf = (page) => tagged(page, "text").map(({ text }) => text);
