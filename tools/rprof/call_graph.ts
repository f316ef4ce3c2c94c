/** Rprof2dot's call graph. */
import { compareText } from "../../trace/rprof/profile.ts";
import { printable } from "../cli/terminal.ts";
import type { ProfileView } from "./view.ts";

const DEFAULT_CUTOFF = 5;

/** Graphviz gives a meaning to backslashes and to HTML entities, even inside quotes. */
function escapeForDot(name: string): string {
  return name.split("\n").map((line) => printable(line).replace(/["\\]/g, "\\$&").replace(/&(?=#?\w+;)/g, "&amp;"))
    .join("\\n");
}

function add(counts: Map<string, number>, key: string, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

function sorted<Value>(map: Map<string, Value>): [string, Value][] {
  return [...map].sort(([a], [b]) => compareText(a, b));
}

/** From white at no share of the samples to orange-red at all of them; black text stays readable. */
function heat(share: number): string {
  const channel = (hot: number) => Math.round(255 + (hot - 255) * share).toString(16).padStart(2, "0");
  return `#ff${channel(0x70)}${channel(0x43)}`;
}

export function callGraphDot(view: ProfileView): string {
  const { cutoff = DEFAULT_CUTOFF, color } = view.options;
  const occurrences = new Map<string, number>(), calls = new Map<string, Map<string, number>>();
  const samplesWith = new Map<string, number>();
  for (const stack of view.stacks) {
    const names = view.nodeNames(stack);
    names.forEach((name, depth) => {
      add(occurrences, name, stack.count);
      if (depth === 0) return;
      if (!calls.has(name)) calls.set(name, new Map());
      add(calls.get(name)!, names[depth - 1], stack.count);
    });
    if (color) { for (const name of new Set(names)) add(samplesWith, name, stack.count); }
  }

  const lines = ["digraph {", 'graph [rankdir="LR"];'];
  for (const [name, count] of sorted(occurrences)) {
    if (count < cutoff) continue;
    const text = escapeForDot(name);
    const shade = color ? `, style=filled, fillcolor="${heat(samplesWith.get(name)! / view.count)}"` : "";
    lines.push(`"${text}" [shape=rect, fontsize=6, label="${text}\\n(${count})"${shade}];`);
  }
  for (const [caller, callees] of sorted(calls)) {
    for (const [callee, count] of sorted(callees)) {
      if (count <= cutoff) continue;
      // Recursion repeats an edge within one sample; it is no hotter than the samples that reach its callee.
      const share = color ? Math.min(count, samplesWith.get(callee)!) / view.count : 0;
      const shade = color
        ? `, penwidth=${(0.5 + 3 * share).toFixed(2)}, color="${share >= 0.25 ? "#c0392b" : "#777777"}"`
        : "";
      lines.push(`"${escapeForDot(caller)}" -> "${escapeForDot(callee)}" [label=${count}, fontsize=6${shade}];`);
    }
  }
  return `${lines.join("\n")}\n}\n`;
}

export async function callGraphSvg(view: ProfileView): Promise<string> {
  const { instance } = await import("@viz-js/viz");
  return (await instance()).renderString(callGraphDot(view), { format: "svg" });
}
