/** Self-contained HTML reports. Everything put into an `html` template is text unless it is itself `Html`. */
import { readAsset } from "../../runtime/host/assets.ts";

export class Html {
  constructor(readonly source: string) {}
}

type Content = Html | string | number | false | undefined | readonly Content[];

function markup(content: Content): string {
  if (content instanceof Html) return content.source;
  if (Array.isArray(content)) return content.map(markup).join("");
  if (content === false || content === undefined) return "";
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Not called `html`, which would make the formatter re-indent the markup and every row of a table with it. */
export function markupOf(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.reduce((source, part, i) => source + markup(contents[i - 1]) + part));
}
const h = markupOf;

/** Data for the page's script, as `JSON.parse(document.getElementById(id).textContent)`. */
export function embeddedData(id: string, data: unknown): Html {
  const json = new Html(JSON.stringify(data).replaceAll("<", "\\u003c"));
  return h`<script type="application/json" id="${id}">${json}</script>`;
}

/** A number in a table: `value` sorts it, and `share` (0 to 1) draws a bar behind it. */
export function figureCell(text: string, value: number, share?: number): Html {
  const bar = share !== undefined && share > 0 && h` style="--share:${(100 * Math.min(1, share)).toFixed(1)}%"`;
  return h`<td class="figure${value === 0 && " zero"}" data-value="${value}"${bar}>${text}</td>`;
}

/** A table that sorts by a click on a heading. The first `textColumns` columns are left-aligned. */
export function sortableTable(id: string, headings: string[], rows: Html[], textColumns = 1): Html {
  const cells = headings.map((text, i) => h`<th class="${i >= textColumns && "figure"}"><button>${text}</button></th>`);
  return h`<div class="scroll"><table id="${id}" class="sortable"><thead><tr>${cells}</tr></thead>
<tbody>${rows.map((row) => h`<tr>${row}</tr>\n`)}</tbody></table></div>`;
}

/** A source file with figures in its margin. Line N has the id `ID-N`. */
export function annotatedSource(
  id: string,
  lines: readonly string[],
  headings: string[],
  figuresOf: (line: number) => Html | undefined,
): Html {
  const blank = headings.map(() => h`<td></td>`);
  const rows = lines.map((text, i) =>
    h`<tr id="${id}-${i + 1}">${figuresOf(i + 1) ?? blank}<td class="number">${
      i + 1
    }</td><td class="code">${text}</td></tr>\n`
  );
  return h`<div class="scroll tall"><table class="source"><thead><tr>${
    headings.map((text) => h`<th class="figure">${text}</th>`)
  }<th></th><th></th></tr></thead><tbody>${rows}</tbody></table></div>`;
}

/** `assets` are the paths of the page's own styles and scripts. */
export function htmlPage(title: string, body: Html, assets: readonly string[]): string {
  const all = ["tools/cli/assets/page.css", "tools/cli/assets/sortable_tables.js", ...assets];
  const contents = (ending: string) =>
    new Html(all.filter((path) => path.endsWith(ending)).map((path) => readAsset(path)).join("\n"));
  return h`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title><link rel="icon" href="data:,"><style>${contents(".css")}</style></head>
<body><main>${body}</main><script type="module">${contents(".js")}</script></body></html>
`.source;
}
