/**
 * A fixture is one text file that holds a package: each `-- PATH --` line starts a file. Words after a `|` in that
 * line say how the file is saved: `crlf`, `latin1`, `bom`, `unterminated`, `executable`, `repeat=N`. A path that ends
 * in `/` is a folder. The lines before the first file are the flags to check it with.
 */
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const FIXTURES = fileURLToPath(new URL("fixtures/", import.meta.url));

export function fixtureNames() {
  return [...Deno.readDirSync(FIXTURES)].flatMap(({ name }) => name.endsWith(".txt") ? [name.slice(0, -4)] : []).sort();
}

function encode(text: string, forms: string[]) {
  text = text.repeat(Number(forms.find((form) => form.startsWith("repeat="))?.slice(7) ?? 1));
  if (forms.includes("unterminated")) text = text.replace(/\n$/, "");
  if (forms.includes("crlf")) text = text.replaceAll("\n", "\r\n");
  if (forms.includes("bom")) text = `\ufeff${text}`;
  return forms.includes("latin1") ? Uint8Array.from(text, (c) => c.charCodeAt(0)) : new TextEncoder().encode(text);
}

/** Writes the files of a fixture's text into `root`, and returns its flags. */
export function writePackage(root: string, text: string) {
  const [flags, ...parts] = text.split(/^-- (.+) --\n/m);
  for (let i = 0; i < parts.length; i += 2) {
    const [name, how = ""] = parts[i].split(" | ");
    const path = join(root, name), forms = how.split(" ");
    Deno.mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (name.endsWith("/")) continue;
    Deno.writeFileSync(path, encode(parts[i + 1], forms), { mode: forms.includes("executable") ? 0o755 : 0o644 });
  }
  return flags.split(/\s+/).filter(Boolean);
}

export function unpackFixture(name: string, folder: string) {
  return writePackage(join(folder, name), Deno.readTextFileSync(`${FIXTURES}${name}.txt`));
}

/** A log without what depends on the machine: its heading and the folder it was made in. */
export function portableLog(log: string, folder: string) {
  return log.replace(/^\* using (log directory|R version|platform|rinst).*\n/gm, "").replaceAll(folder, "FOLDER");
}

/** The steps of a `00check.log` by title: the worst status of each, and all its text. */
export function stepsOfLog(log: string) {
  const entries = log.split(/^(?=\* )/m).flatMap((entry) => {
    const [, title, text] = /^\* checking (.*?) \.\.\.([^]*)/.exec(entry) ?? [];
    const status = ["ERROR", "WARNING", "NOTE", "SKIPPED"].find((level) => new RegExp(`^ ${level}$`, "m").test(text));
    return title === undefined ? [] : [[title, { status: status ?? "OK", text }] as const];
  });
  return new Map(entries);
}
