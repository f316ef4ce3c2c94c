/** Matches a call's arguments to a function's formals, as R will when the call runs. */
import { quoteName } from "../../../runtime/syntax/mod.ts";
import { type Call, DOTS_SYMBOL, MISSING_ARG } from "../../../runtime/values/mod.ts";
import { codeText } from "../source/syntax.ts";

export interface Match {
  readonly partial: readonly (readonly [written: string, formal: string])[];
  /** R's message, if the call cannot match. */
  readonly error?: string;
}

export function matchCall(call: Call, formals: readonly string[]): Match {
  const args = call.args.map((value, i) => ({ value, name: call.names?.[i] ?? "", isUsed: false }))
    .filter(({ value }) => value !== DOTS_SYMBOL);
  const dots = formals.indexOf("...");
  const positional = dots < 0 ? formals : formals.slice(0, dots);
  const taken = new Set<string>(), partial: [string, string][] = [];
  const twice = (formal: string) => `formal argument "${formal}" matched by multiple actual arguments`;

  for (const argument of args.filter(({ name }) => name !== "..." && formals.includes(name))) {
    if (taken.has(argument.name)) return { partial, error: twice(argument.name) };
    taken.add(argument.name);
    argument.isUsed = true;
  }
  const abbreviated = args.filter(({ name, isUsed }) => name !== "" && !isUsed);
  for (const formal of positional.filter((name) => !taken.has(name))) {
    for (const argument of abbreviated.filter(({ name }) => formal.startsWith(name))) {
      const position = args.indexOf(argument) + 1;
      if (argument.isUsed) return { partial, error: `argument ${position} matches multiple formal arguments` };
      if (taken.has(formal)) return { partial, error: twice(formal) };
      taken.add(formal);
      argument.isUsed = true;
      partial.push([argument.name, formal]);
    }
  }
  if (dots >= 0) return { partial };
  let free = formals.length - taken.size;
  const unused = args.filter(({ name, isUsed }) => !isUsed && (name !== "" || free-- <= 0));
  if (unused.length === 0) return { partial };
  const shown = unused.map(({ name, value }) =>
    (name && `${quoteName(name)} = `) + (value === MISSING_ARG ? "alist()" : codeText(value))
  );
  return { partial, error: `unused argument${unused.length > 1 ? "s" : ""} (${shown.join(", ")})` };
}
