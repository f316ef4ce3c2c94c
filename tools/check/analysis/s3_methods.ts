/** Tells which of a package's functions are S3 methods, and of what. */
import type { KnownObject } from "../libraries/library_package.ts";
import { readFacts } from "../libraries/standard.ts";
import type { Package } from "../source/package.ts";

/** The field of `DESCRIPTION` that lists dotted functions which are no methods. */
export const NOT_METHODS_FIELD = "Config/check/not-methods";

const GROUP_GENERICS: Record<string, string[]> = {
  Math: ["x", "..."],
  Ops: ["e1", "e2"],
  Summary: ["...", "na.rm"],
  Complex: ["z"],
};

/** They dispatch without calling `UseMethod`. */
const INTERNAL_GENERICS = new Set(
  `[ [[ $ [<- [[<- $<- @<- + - * / ^ %% %/% == != < > <= >= & | ! abs acos acosh all any anyNA Arg as.call
   as.character as.complex as.double as.environment as.integer as.logical as.numeric as.raw as.vector asin asinh atan
   atanh c cbind ceiling Conj cos cosh cospi cummax cummin cumprod cumsum digamma dim dim<- dimnames dimnames<- exp
   expm1 floor gamma Im is.array is.finite is.infinite is.matrix is.na is.nan is.numeric is.unsorted length length<-
   lengths levels<- lgamma log log10 log1p log2 max min Mod names names<- nchar prod range rbind Re rep rep.int rep_len
   round seq.int sign signif sin sinh sinpi sqrt sum tan tanh tanpi trigamma trunc unlist xtfrm`.split(/\s+/),
);

/** Where the generics that every package can see are, in the order of the log. */
const HOMES = ["base", "graphics", "stats", "utils"];

export interface Generic {
  readonly name: string;
  readonly formals: readonly string[] | undefined;
  /** 0 for the package's own, then by `HOMES`, then the groups. */
  readonly rank: number;
}

export function genericNamed(pkg: Package, name: string): Generic | undefined {
  const own = pkg.scope.defined(name);
  if (own?.kind === "generic") return { name, formals: own.formals, rank: 0 };
  if (own !== undefined && !pkg.definitions.generics.has(name)) return undefined;
  if (Object.hasOwn(GROUP_GENERICS, name)) return { name, formals: GROUP_GENERICS[name], rank: HOMES.length + 1 };
  for (const [index, home] of HOMES.entries()) {
    const found: KnownObject | undefined = pkg.libraries.find(home)!.exported(name);
    if (found?.kind === "generic" || found && INTERNAL_GENERICS.has(name)) {
      return { name, formals: found.formals, rank: index + 1 };
    }
  }
}

/** The generic that a function's name makes it look like a method of, unless it is known to be no method. */
export function apparentGeneric(pkg: Package, name: string): Generic | undefined {
  const exempt = pkg.once(
    "not methods",
    () => new Set([...readFacts("not_methods"), ...pkg.description.get(NOT_METHODS_FIELD).split(/[\s,]+/)]),
  );
  if (exempt.has(name) || pkg.scope.defined(name)?.kind === "generic") return undefined;
  for (let dot = name.lastIndexOf(".", name.length - 2); dot > 0; dot = name.lastIndexOf(".", dot - 1)) {
    const generic = genericNamed(pkg, name.slice(0, dot));
    if (generic !== undefined) return generic.rank > 0 || pkg.scope.isExported(generic.name) ? generic : undefined;
  }
}
