/** Finds the GNU R that settles what rinst could not run. */
import { join } from "node:path";

/** Whether `command` is the `R` of a GNU R, and not rinst standing in for it. */
export function isGnuR(command: string): boolean {
  try {
    const banner = new TextDecoder().decode(new Deno.Command(command, { args: ["--version"] }).outputSync().stdout);
    return /^R (version|Under)/m.test(banner) && !banner.includes("rinst");
  } catch {
    return false;
  }
}

/** The first `R` on `PATH` that is a GNU R. */
export function findGnuR(): string | undefined {
  const directories = (Deno.env.get("PATH") ?? "").split(":").filter((directory) => directory.startsWith("/"));
  return directories.map((directory) => join(directory, "R")).find(isGnuR);
}
