/** R's own packages, from facts recorded from GNU R, so that what rinst lacks makes no difference. */
import { readAsset } from "../../../runtime/host/assets.ts";
import { R_VERSION } from "../../../runtime/version.ts";
import type { KnownObject, LibraryPackage } from "./library_package.ts";

export const BASE_PACKAGES: readonly string[] =
  "base compiler datasets grDevices graphics grid methods parallel splines stats stats4 tcltk tools utils".split(" ");

/** Those that R attaches when it starts. */
export const DEFAULT_PACKAGES: readonly string[] = ["datasets", "grDevices", "graphics", "methods", "stats", "utils"];

export const RECOMMENDED_PACKAGES: readonly string[] =
  "KernSmooth MASS Matrix boot class cluster codetools foreign lattice mgcv nlme nnet rpart spatial survival".split(
    " ",
  );

/** What base, utils and grDevices export on Windows alone. Portable code calls them after a test. */
export const WINDOWS_FUNCTIONS: ReadonlySet<string> = new Set(
  `Sys.junction shell shell.exec DLL.version arrangeWindows choose.dir choose.files getClipboardFormats
   getIdentification getWindowTitle getWindowsHandle getWindowsHandles loadRconsole readClipboard readRegistry
   setStatusBar setWindowTitle shortPathName win.version winDialog winDialogString winMenuAdd winMenuAddItem winMenuDel
   winMenuDelItem winMenuItems winMenuNames winProgressBar getWinProgressBar setWinProgressBar writeClipboard zip.unpack
   bringToTop msgWindow win.graph win.metafile win.print windows windows.options windowsFont windowsFonts`.split(/\s+/),
);

export function readFacts(name: string): string[] {
  return readAsset(`tools/check/assets/${name}.txt`).split("\n").filter(Boolean);
}

/** A file of lines, by what comes before the first tab. */
function table(name: string): Map<string, string> {
  return new Map(readFacts(name).map((line) => [line.slice(0, line.indexOf("\t")), line.slice(line.indexOf("\t"))]));
}

let topics: Map<string, string> | undefined;

/** Whether a base or recommended package, or the one named, has a help topic. */
export function isStandardTopic(topic: string, inPackage?: string): boolean {
  topics ??= table("help_topics");
  const lists = inPackage === undefined ? [...topics.values()] : [topics.get(inPackage) ?? ""];
  return lists.some((list) => list.includes(`\t${topic}\t`) || list.endsWith(`\t${topic}`));
}

export class BasePackage implements LibraryPackage {
  readonly version = R_VERSION;
  private lines: Map<string, string> | undefined;
  private readonly objects = new Map<string, KnownObject>();

  constructor(readonly name: string) {}

  private line(name: string): string | undefined {
    return (this.lines ??= table(`base/${this.name}`)).get(name);
  }

  exported(name: string): KnownObject | undefined {
    const line = this.line(name);
    if (line === undefined || line === "\tprivate") return undefined;
    if (!this.objects.has(name)) {
      const [, kind, ...formals] = line.split("\t") as [string, KnownObject["kind"], ...string[]];
      const hasFormals = kind !== "variable" && kind !== "syntax";
      this.objects.set(name, { kind, formals: hasFormals ? formals : undefined, isStandard: true });
    }
    return this.objects.get(name);
  }

  defines(name: string): boolean {
    return this.line(name) !== undefined;
  }

  hasHelpTopic(topic: string): boolean {
    return isStandardTopic(topic, this.name);
  }
}
