import { realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import { Listings } from "../includes/listings";
import { ADDON_FOLDERS } from "../includes/mounts";
import { foldersUpFrom, isWithin } from "../files/paths";
import { isFolder } from "../files/read";
import { SETTINGS_NAME } from "../settings/settings";
import type { Extent } from "./extent";

/** Tells whether a run may read a file that exists. A link counts as what it leads to. */
export function boundaryOf(extent: Extent, roots: readonly string[]): (path: string) => boolean {
  const own = [...extent.folders, ...extent.mounts.map(({ folder }) => folder)];
  const listings = new Listings();
  const folders = [
    ...new Set([...own, ...own.flatMap((folder) => widerProjects(folder, listings)), ...roots]),
  ]
    .filter(isFolder)
    .map((folder) => realpathSync.native(folder));
  return (path) => {
    const real = realpathSync.native(path);
    return folders.some((folder) => isWithin(folder, real));
  };
}

/** A mission may lie below its `asl.json`, and an addon shares the `include` folder of its mod. */
function widerProjects(start: string, listings: Listings): string[] {
  const above = foldersUpFrom(start);
  const addons = above.find((folder) => ADDON_FOLDERS.includes(basename(folder).toLowerCase()));
  const withSettings = above.find((folder) => listings.child(folder, SETTINGS_NAME));
  return [addons && dirname(addons), withSettings].filter((folder) => folder !== undefined);
}
