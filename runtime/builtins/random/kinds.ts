/** `RNGkind` and `set.seed`. */
import * as r from "../../api.ts";
import { arg, builtin, RError, type RValue } from "../../api.ts";
import { ENGINES } from "./engines.ts";
import { seedKnuth1997 } from "./knuth.ts";
import * as source from "./uniform.ts";
import { generator } from "./uniform.ts";

const NORMAL_KINDS = [
  "Buggy Kinderman-Ramage",
  "Ahrens-Dieter",
  "Box-Muller",
  "user-supplied",
  "Inversion",
  "Kinderman-Ramage",
];
const SAMPLE_KINDS = ["Rounding", "Rejection"];
const MARSAGLIA = 1, BUGGY = 0, AHRENS_DIETER = 1, USER_NORMAL = 3, KINDERMAN_RAMAGE = 5;

const engineNames = (): string[] => ENGINES.map((engine) => engine?.name ?? "user-supplied");

function kindArgument(names: () => string[], fallback: number): r.Param<number | null> {
  return arg.orNull(arg.custom((x, name) => {
    if (x.type !== "character" || x.length !== 1) {
      throw new RError(
        `'${name}' must be a character string of length 1${name === "kind" ? " (RNG to be used)." : ""}`,
      );
    }
    const given = r.stringAt(x, 0) ?? "NA", choices = [...names(), "default"];
    const matches = choices.includes(given) ? [given] : choices.filter((choice) => choice.startsWith(given));
    if (matches.length === 1) return matches[0] === "default" ? fallback : choices.indexOf(matches[0]);
    throw new RError(
      name === "kind" ? `'${given}' is not a valid abbreviation of an RNG` : "'NA' is not a valid choice",
    );
  }));
}

const KINDS = [
  kindArgument(engineNames, source.TWISTER),
  kindArgument(() => NORMAL_KINDS, source.INVERSION),
  kindArgument(() => SAMPLE_KINDS, source.REJECTION),
] as const;

function changeKinds(kind: number | null, normalKind: number | null, sampleKind: number | null): void {
  if (kind === null && normalKind === null && sampleKind === null) return;
  if (normalKind === BUGGY) r.warn("buggy version of Kinderman-Ramage generator used");
  if (sampleKind === 0) r.warn("non-uniform 'Rounding' sampler used");
  if (kind === MARSAGLIA) r.warn("RNGkind: Marsaglia-Multicarry has poor statistical properties");
  if (kind !== null) source.engineOf(kind);
  if (normalKind === USER_NORMAL) throw new RError("'user_norm_rand' not in load table");
  if ((kind ?? generator.kind) === MARSAGLIA && (normalKind === KINDERMAN_RAMAGE || normalKind === AHRENS_DIETER)) {
    const degree = normalKind === KINDERMAN_RAMAGE ? "severe " : "";
    r.warn(`RNGkind: ${degree}deviations from normality for ${NORMAL_KINDS[normalKind]} + Marsaglia-Multicarry`);
  }
  source.openGenerator();
  if (kind !== null) {
    const seed = source.uniform() * 4294967295 | 0;
    generator.kind = kind;
    source.reseed(seed);
  }
  if (normalKind !== null) generator.spareNormal = 0;
  generator.normalKind = normalKind ?? generator.normalKind;
  generator.sampleKind = sampleKind ?? generator.sampleKind;
  generator.state[0] = source.kindCode();
}

builtin("RNGkind", "kind = NULL, normal.kind = NULL, sample.kind = NULL", KINDS, (kind, normalKind, sampleKind) => {
  source.readKinds();
  const before = r.characterVector([
    engineNames()[generator.kind],
    NORMAL_KINDS[generator.normalKind],
    SAMPLE_KINDS[generator.sampleKind],
  ]);
  changeKinds(kind, normalKind, sampleKind);
  r.setVisible(kind === null && normalKind === null && sampleKind === null);
  return before;
}, { visibility: "own" });

function setSeed(seed: RValue, kind: number | null, normalKind: number | null, sampleKind: number | null): RValue {
  if (normalKind === BUGGY) throw new RError("buggy version of Kinderman-Ramage generator is not allowed");
  const value = seed.type === "NULL" ? source.seedFromClock() : r.firstInteger(seed);
  if (value === r.NA_INTEGER) throw new RError("supplied seed is not a valid integer");
  source.readKinds();
  changeKinds(kind, normalKind, sampleKind);
  source.reseed(value);
  return r.NULL;
}

builtin("set.seed", "seed, kind = NULL, normal.kind = NULL, sample.kind = NULL", [arg.value, ...KINDS], setSeed, {
  visibility: "invisible",
});

builtin(".TAOCP1997init", "seed", [arg.int], (seed) => {
  const state = new Int32Array(102);
  seedKnuth1997(state, seed);
  return r.integerVector(state.slice(1, 101));
});
