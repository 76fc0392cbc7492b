import { basename, dirname, resolve } from "node:path";
import { findFiles, namesFolder } from "../files/find";
import { Listings } from "../includes/listings";
import { MISSION_FILES } from "../includes/mounts";
import { foldersUpFrom, isSource, SOURCE_EXTENSIONS } from "../files/paths";
import { SETTINGS_NAME } from "../settings/settings";
import { DATA_EXTENSIONS, isGameData } from "../index/configs";

/** The files of the missions and mods that some paths lie in. */
export interface Surroundings {
  readonly folders: readonly string[];
  readonly sources: readonly string[];
  readonly configs: readonly string[];
  /** False if a file was named that lies in no project, since anything may stand beside it. */
  readonly isComplete: boolean;
}

/** Excluded files count too: they are not reported on, but what they define exists. */
export function surroundingsOf(paths: readonly string[]): Surroundings {
  const listings = new Listings();
  const roots = paths.map((given) => {
    const path = resolve(given);
    return namesFolder(path) ? (rootOf(path, listings) ?? path) : rootOf(dirname(path), listings);
  });
  const folders = [...new Set(roots)].filter((root) => root !== undefined);
  const files = findFiles(folders, {
    extensions: [...SOURCE_EXTENSIONS, ...DATA_EXTENSIONS],
    lenient: true,
  });
  return {
    folders,
    sources: files.filter(isSource),
    configs: files.filter(isGameData),
    isComplete: !roots.includes(undefined),
  };
}

/** The nearest mission, mod or folder with settings. */
export function rootOf(start: string, listings = new Listings()): string | undefined {
  for (const folder of foldersUpFrom(start)) {
    const holds = (name: string): boolean => listings.child(folder, name) !== undefined;
    if (MISSION_FILES.some(holds) || holds(SETTINGS_NAME)) return folder;
    if (holds("config.cpp")) {
      return foldersUpFrom(folder).find((above) => basename(above).toLowerCase() === "addons") ?? folder;
    }
  }
  return undefined;
}
