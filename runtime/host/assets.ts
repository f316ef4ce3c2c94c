// The build keeps shipped files at the same place relative to the bundle's chunks as they are to this module.
const projectRoot = decodeURIComponent(new URL("../../", import.meta.url).pathname);

/** Where a file shipped with rinst is, given its path from the project root. */
export function assetPath(path: string): string {
  return projectRoot + path;
}

/** Reads a shipped text file: one under `runtime/library/` or under a folder named `assets/`. */
export function readAsset(path: string): string {
  return Deno.readTextFileSync(assetPath(path));
}

/** The paths, from the project root and sorted, of all shipped files below a folder. */
export function listAssets(folder: string): string[] {
  return [...Deno.readDirSync(assetPath(folder))]
    .flatMap((entry) => entry.isDirectory ? listAssets(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`])
    .sort();
}
