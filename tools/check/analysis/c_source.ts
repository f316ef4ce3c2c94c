/** Reads C and C++ far enough to tell which names the compiled code uses. */

const COMMENT_OR_LITERAL = /\/\*[^]*?\*\/|\/\/.*|R"(\w*)\([^]*?\)\1"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n]){1,4}'/g;

/** The macros that R's compiler flags and this platform define. */
const PREDEFINED = ["NDEBUG", "__GNUC__", "__linux__", "__unix__", "unix", "__STDC__", "__x86_64__", "USING_R"];

const blank = (text: string) => text.replace(/[^\n]/g, " ");

/** `undefined` if it takes a preprocessor to tell. */
function holds(directive: string, condition: string, defined: ReadonlySet<string>): boolean | undefined {
  const [, negated, name] = /^(!?)\s*(?:defined\s*\(?\s*(\w+)\s*\)?)$/.exec(condition) ?? [];
  if (directive === "ifdef" || directive === "ifndef") return defined.has(condition) === (directive === "ifdef");
  if (name !== undefined) return defined.has(name) === (negated === "");
  return /^\d+$/.test(condition) ? condition !== "0" : undefined;
}

export interface ActiveCode {
  /** The text at its places, with blanks for comments, literals, directives and what may not be compiled. */
  readonly text: string;
  /** The bodies of the macros, at their places in the file. */
  readonly macros: readonly { readonly name: string; readonly body: string; readonly offset: number }[];
  readonly includes: readonly string[];
}

export function activeCode(source: string, givenMacros: readonly string[]): ActiveCode {
  const defined = new Set([...PREDEFINED, ...givenMacros]);
  const macros: ActiveCode["macros"][number][] = [], includes: string[] = [];
  const branches: { isActive: boolean; isSettled: boolean }[] = [];
  let offset = 0;
  const bare = source.replace(
    COMMENT_OR_LITERAL,
    (found) => found[0] === "/" ? blank(found) : `0${blank(found.slice(1))}`,
  );
  const lines = bare.split(/(?<!\\)\n/).map((line) => {
    const start = offset, [, directive, rest] = /^\s*#\s*(\w+)\s*([^]*?)\s*$/.exec(line) ?? [];
    offset += line.length + 1;
    const isActive = branches.every((branch) => branch.isActive), branch = branches.at(-1);
    if (directive === undefined) return isActive ? line : blank(line);
    if (directive.startsWith("if")) {
      const truth = holds(directive, rest, defined);
      branches.push({ isActive: truth === true, isSettled: truth !== false });
    } else if (branch && directive.startsWith("el")) {
      const truth = directive === "else" || holds("if", rest, defined);
      branch.isActive = !branch.isSettled && truth === true;
      branch.isSettled ||= truth !== false;
    } else if (directive === "endif") branches.pop();
    else if (isActive && directive === "undef") defined.delete(rest);
    else if (directive === "include" && isActive) {
      includes.push(/["<](.*)[">]/.exec(source.slice(start, offset))?.[1] ?? "");
    } else if (directive === "define") {
      const name = /^\w*/.exec(rest)![0], at = line.indexOf(rest) + name.length;
      if (isActive) defined.add(name);
      macros.push({ name, body: isActive ? line.slice(at) : "", offset: start + at });
    }
    return blank(line);
  });
  return { text: lines.join("\n"), macros, includes };
}
