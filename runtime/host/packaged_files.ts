/** Files of npm packages that cannot be bundled as code: fonts, and the rasteriser's shared library. */
import { assetPath } from "./assets.ts";
import { nodeModule } from "./on_demand.ts";

const FACES = ["400Regular", "700Bold", "400Regular_Italic", "700Bold_Italic"];
const RASTERISER = `@resvg/resvg-js-linux-${process.arch}-gnu`;

/** The TrueType file of a face (1 to 4) of Arimo, Tinos or Cousine. */
export function fontFile(family: string, face: number): string {
  return `@expo-google-fonts/${family.toLowerCase()}/${FACES[face - 1]}/${family}_${FACES[face - 1]}.ttf`;
}

export const FALLBACK_FONT_FILE = "dejavu-fonts-ttf/ttf/DejaVuSans.ttf";
export const RASTERISER_FILE = `${RASTERISER}/resvgjs.linux-${process.arch}-gnu.node`;

/** What the build copies into its `packages/` folder. */
export const PACKAGED_FILES: readonly string[] = [
  ...["Arimo", "Tinos", "Cousine"].flatMap((family) => [
    ...[1, 2, 3, 4].map((face) => fontFile(family, face)),
    `@expo-google-fonts/${family.toLowerCase()}/LICENSE_FONT`,
  ]),
  FALLBACK_FONT_FILE,
  "dejavu-fonts-ttf/LICENSE",
  RASTERISER_FILE,
];

/** Where one of `PACKAGED_FILES` is: beside the built program, or in Deno's cache when running from source. */
export function packagedPath(file: string): string {
  const shipped = assetPath(`packages/${file}`);
  try {
    Deno.statSync(shipped);
    return shipped;
  } catch {
    if (file !== RASTERISER_FILE) return decodeURIComponent(new URL(import.meta.resolve(file)).pathname);
    return nodeModule("node:module").createRequire(import.meta.resolve("@resvg/resvg-js")).resolve(RASTERISER);
  }
}

export function readPackagedFile(file: string): Uint8Array {
  return Deno.readFileSync(packagedPath(file));
}
