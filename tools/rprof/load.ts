import { InputError } from "../../trace/input_error.ts";
import { displayName } from "../../trace/line_reader.ts";
import type { Profile } from "../../trace/rprof/profile.ts";
import { readProfile } from "../../trace/rprof/reader.ts";
import { counted, ProgressLine } from "../cli/terminal.ts";

export const DEFAULT_PROFILE = "Rprof.out";

function explainNoSamples(profile: Profile): string {
  if (profile.kind === "allocations") return "has no allocations with a size. Record again with a lower threshold";
  const interval = Math.min(...profile.intervals) / 1e6;
  const cause = profile.stacklessSamples > 0
    ? `has no samples inside a function (${counted(profile.stacklessSamples, "sample")} at top level)`
    : `has no samples: the code ran for less than the interval of ${interval} s, or called no function`;
  const shorter = interval > 0.001
    ? `a shorter interval, such as Rprof(interval = 0.001), or `
    : "a shorter interval or ";
  return `${cause}. Try ${shorter}a longer run`;
}

/** Reads profiles for a command: shows progress, reports damage, and refuses a profile with nothing in it. */
export function loadProfile(command: string, paths: readonly string[]): Profile {
  const progress = new ProgressLine();
  let profile: Profile;
  try {
    profile = readProfile(paths, {
      onProgress: (path, done, total) => progress.update(displayName(path), done, total),
    });
  } finally {
    progress.clear();
  }
  for (const warning of profile.warnings) console.error("%s", `${command}: warning: ${warning}`);
  if (profile.stacks.some((stack) => stack.count > 0)) return profile;
  throw new InputError(`${paths.map(displayName).join(" + ")} ${explainNoSamples(profile)}.`);
}

export function requireLines(profile: Profile): void {
  if (profile.stacks.some((stack) => stack.frames.some((frame) => frame.location))) return;
  throw new InputError(
    "the profile has no line information. Record it with 'rinst --rprof FILE', " +
      "or with Rprof(line.profiling = TRUE) on code read with keep.source = TRUE.",
  );
}
