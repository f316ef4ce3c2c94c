/** What `R CMD build` leaves out of a package. */
import type { FileEntry } from "./files.ts";
import { compilePattern } from "./patterns.ts";

const FOLDERS = /^(CVS|\.(svn|arch-ids|bzr|git|hg|metadata|Rproj\.user)|_darcs|check|chm|.*\.Rcheck|.*[Oo]ld)$/;
const FILES = new RegExp(
  "^(\\.(Rbuildignore|RData|Rhistory|Rprofile|Renviron|DS_Store|git|gitignore|gitattributes|gitmodules" +
    "|hgignore|hgtags|cvsignore|project|seed|settings|tm_properties|directory)|\\._.*|\\.#.*|#.*#|.*~|.*\\.(bak|swp))$",
);
const PATHS =
  /^(src\/.*\.(o|so|dll|d|mod)|src\/symbols\.rds|GNUMakefile|Read-and-delete-me|config\.(cache|log|status))$/;

export class BuildIgnore {
  private readonly patterns: RegExp[] = [];
  /** The lines, from 1, that hold no valid pattern. */
  readonly invalidLines: number[] = [];

  constructor(text: string, private readonly packageName: string) {
    for (const [index, line] of text.split("\n").entries()) {
      const pattern = line.trim() === "" ? null : compilePattern(line, "i");
      if (pattern === undefined) this.invalidLines.push(index + 1);
      else if (pattern !== null) this.patterns.push(pattern);
    }
  }

  /** Whether the package's own `.Rbuildignore` names a path. */
  lists(path: string): boolean {
    return this.patterns.some((pattern) => pattern.test(path));
  }

  leavesOut({ path, name, isFolder }: FileEntry): boolean {
    const isTarball = path.startsWith(`${this.packageName}_`) && /^[^/]*\.(tar\.gz|tgz|zip)$/.test(path);
    return (isFolder ? FOLDERS : FILES).test(name) || PATHS.test(path) || isTarball || this.lists(path);
  }
}
