/** The process's environment variables. */
import * as r from "../../api.ts";
import { arg, builtin, characterVector, RError } from "../../api.ts";
import { Failure, readFile } from "../../host/file_system.ts";
import { allEnvironmentVariables, environmentVariable, setEnvironmentVariable } from "../../host/process_state.ts";
import { decodeText } from "../../host/text_decoding.ts";

const INVISIBLE = { visibility: "invisible" } as const;
const texts = arg.custom((value) => r.getStrings(r.asCharacter(value)));

builtin(
  "Sys.getenv",
  'x = NULL, unset = "", names = NA',
  [arg.orNull(texts), texts, arg.logical],
  (wanted, unset, named) => {
    if (unset.length !== 1) throw new RError("wrong type for argument");
    if (wanted === null) {
      const all = allEnvironmentVariables(),
        names = r.asCharacter(r.callNamed("sort", [characterVector(Object.keys(all))]));
      const values = characterVector(r.getStrings(names).map((name) => r.toNativeElement(all[name!])));
      return named === 0 ? values : r.withClass(r.withNames(values, names), "Dlist");
    }
    if (wanted.length === 0) {
      return characterVector(
        Object.entries(allEnvironmentVariables()).map((pair) => pair.join("=")),
      );
    }
    const values = characterVector(
      wanted.map((name) =>
        r.declareText(environmentVariable(name ?? "NA") ?? unset[0], r.isUtf8Locale ? "UTF-8" : "unknown")
      ),
    );
    return named === 1 || named !== 0 && wanted.length > 1 ? r.withNames(values, wanted) : values;
  },
);

builtin("Sys.setenv", "...", [arg.dots], ({ values, names }) => {
  if (names === null || names.includes("")) throw new RError("all arguments must be named");
  const settings = values.flatMap((value) => r.getStrings(r.asCharacter(value)));
  if (settings.length !== names.length) throw new RError("wrong length for argument");
  return r.logicalVector(names.map((name, i) => setEnvironmentVariable(name, settings[i] ?? "NA")));
}, INVISIBLE);

builtin("Sys.unsetenv", "x", [texts], (names) => {
  for (const name of names) setEnvironmentVariable(name ?? "NA", undefined);
  return r.logicalVector(names.map((name) => environmentVariable(name ?? "NA") === undefined));
}, INVISIBLE);

/** Replaces `${name}`, `${name-default}` and `${name:-default}`, innermost first. */
function substituteVariables(text: string): string {
  const innermost = /\$\{([^{}:-]*)(?:(:?)-([^{}]*))?\}/g;
  for (let depth = 0; depth < 10 && text.includes("${"); depth++) {
    text = text.replace(innermost, (_, name, colon, fallback) => {
      const value = environmentVariable(name.trim());
      return value === undefined || colon && value === "" ? fallback ?? "" : value;
    });
  }
  return text;
}

function withoutQuoting(text: string): string {
  return text.replace(/'([^']*)'|"((?:\\"|[^"])*)"|\\(.)/g, (_, single, double, escaped) => {
    return single ?? double?.replaceAll('\\"', '"') ?? escaped;
  });
}

builtin("readRenviron", "path", [arg.value], (path) => {
  if (path.type !== "character" || path.length !== 1) throw new RError("argument 'x' must be a character string");
  const bytes = readFile(r.stringAt(path, 0) ?? "NA");
  if (bytes instanceof Failure) {
    r.warn(`file '${path.data[0]}' cannot be opened for reading`);
    return r.FALSE;
  }
  const invalid: string[] = [];
  for (const line of decodeText(bytes).split("\n").map((text) => text.trim())) {
    if (line === "" || line[0] === "#") continue;
    const equals = line.indexOf("="), value = line.slice(equals + 1).trim();
    if (equals < 0) invalid.push(`      ${line}\n`);
    else if (value !== "") {
      setEnvironmentVariable(line.slice(0, equals).trim(), withoutQuoting(substituteVariables(value)));
    }
  }
  if (invalid.length > 0) {
    r.warn(`\n   File ${path.data[0]} contains invalid line(s)\n${invalid.join("")}   They were ignored\n`);
  }
  return r.TRUE;
}, INVISIBLE);
