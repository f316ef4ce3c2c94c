/** Reads `Authors@R` without running it. */
import { argumentOf, calleeOf, callsIn, parseCode, stringsOf } from "../source/syntax.ts";

const PERSON_FORMALS = ["given", "family", "middle", "email", "role", "comment", "first", "last"];

/** What is wrong with the field, in the words of `R CMD check`. */
export function authorsFaults(field: string): string[] {
  const { statements, error } = parseCode({ name: "<text>", text: field });
  if (error) return [`Malformed Authors@R field:\n  <text>:${error.asInR.replaceAll("\n", "\n  ")}`];
  const calls = statements.flatMap(({ code }) => callsIn(code));
  // With any other call, only running the field would tell.
  if (calls.some((call) => !/^(c|person|list)$/.test(calleeOf(call)))) return [];
  const people = calls.filter((call) => calleeOf(call) === "person").map((call) => {
    const strings = (name: string) => stringsOf(argumentOf(call, name, PERSON_FORMALS)).filter(Boolean);
    const roles = [...strings("role"), ...strings("rol")];
    return {
      roles,
      email: strings("email").join(),
      isNamed: ["given", "family", "first", "last"].some((name) => strings(name).length > 0),
    };
  });
  const maintainers = people.filter(({ roles }) => roles.includes("cre"));
  const faults: string[] = [];
  if (!people.some(({ roles, isNamed }) => isNamed && roles.length > 0)) {
    faults.push("Authors@R field gives no person with name and roles.");
  }
  if (maintainers.length > 1) faults.push("Authors@R field gives more than one person with maintainer role.");
  else if (!maintainers.some(({ email, isNamed }) => isNamed && email.includes("@"))) {
    faults.push("Authors@R field gives no person with maintainer role, valid email\naddress and non-empty name.");
  }
  return faults;
}
