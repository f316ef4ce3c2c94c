/** Reads the `License` field against the licences that R knows. */
import { readFacts } from "../libraries/standard.ts";

export interface LicenceComponent {
  readonly text: string;
  readonly isStandard: boolean;
  /** The `LICENSE` of `file LICENSE`. */
  readonly file: string | undefined;
  readonly restrictsWithoutLeave: boolean;
  readonly lacksTemplateFile: boolean;
}

const TEMPLATES = ["MIT", "BSD_2_clause", "BSD_3_clause"];
/** Spellings that R accepts, although they are not the standard ones. */
const TOLERATED = /^(GNU )?(L?GPL|General Public Licen[cs]e)( ?[23]|,? \(?(version|ver\.?) [23](\.[01])?\b.*)$/i;

function component(text: string, isAlone: boolean): LicenceComponent {
  const [, licence, file] = /^(.*?)(?:(?:^| ?\+ ?)file (LICEN[CS]E))?$/.exec(text)!;
  const [, name, version] = /^(.*?)(?: ?\((?:[<>=!]=? ?[\d.]+(?:, ?)?)+\)|(?: [Vv]ersion | |-)([\d.]+))?$/.exec(
    licence,
  )!;
  const known = readFacts("licences").map((line) => line.split("\t")).filter(([itsVersion, , ...names]) =>
    names.includes(licence) || names.includes(name) && (version === undefined || version === itsVersion)
  );
  const stands = licence === ""
    ? file !== undefined
    : licence === "Unlimited" || known.length > 0 || isAlone && TOLERATED.test(licence);
  return {
    text,
    file,
    isStandard: stands,
    restrictsWithoutLeave: file !== undefined && licence !== "" && known.some(([, extensible]) => extensible !== "yes"),
    lacksTemplateFile: file === undefined && TEMPLATES.includes(licence),
  };
}

export function licenceComponents(field: string): LicenceComponent[] {
  return field.split("|").map((text) => component(text.trim().replace(/\s+/g, " "), !field.includes("|")));
}
