import { basename, dirname } from "node:path";
import { findGameRoot, gamePrefix } from "../build/game-root";
import { CONFIG_EXTENSIONS, isConfig } from "../index/configs";
import { rootOf } from "../check/surroundings";
import { findFiles, namesFolder } from "../files/find";
import { Listings, stepsOf } from "../includes/listings";
import type { Mount } from "../includes/mounts";
import { foldersUpFrom, isSource, isTestFile, isWithin, SOURCE_EXTENSIONS } from "../files/paths";
import { isFolder } from "../files/read";
import type { Settings } from "../settings/settings";

export type RunSettings = Pick<Settings, "input" | "output" | "prefix" | "roots" | "exclude" | "encoding">;

/** What belongs to the project that a script or a test lies in. */
export interface Extent {
  /** The folders that hold its files. */
  readonly folders: readonly string[];
  /** Where the paths that scripts name start. */
  readonly mounts: readonly Mount[];
  /** Without tests. */
  readonly sources: readonly string[];
  readonly configs: readonly string[];
}

function upToWorkingFolder(start: string): string[] {
  const working = process.cwd();
  return isWithin(working, start) ? foldersUpFrom(start).filter((each) => isWithin(working, each)) : [start];
}

/** The top folder of a mod often holds nothing that marks it but its `addons`. */
function projectRoot(start: string, listings: Listings): string | undefined {
  return (
    rootOf(start, listings) ?? upToWorkingFolder(start).find((folder) => listings.child(folder, "addons"))
  );
}

/** The folder that stands for the project of tests in `start`: the marked one, or else the likeliest. */
export function homeOfTests(start: string, given: string): string {
  const root = projectRoot(start, new Listings());
  if (root !== undefined) return root;
  if (isWithin(process.cwd(), start)) return process.cwd();
  return /^tests?$/i.test(basename(given)) ? dirname(given) : given;
}

/** The folders where a change can alter the outcome of the tests at `operand`. */
export function watchedFolders(operand: string, settings: RunSettings): readonly string[] {
  const folder = namesFolder(operand) ? operand : dirname(operand);
  return extentOf(folder, settings, homeOfTests(folder, folder)).folders;
}

/**
 * @param start the folder of the script
 * @param home the folder to search if no mission, mod or `asl.json` is at or above `start`. Without one, such
 * a script stands alone, since its folder may hold anything.
 */
export function extentOf(start: string, settings: RunSettings, home?: string): Extent {
  const { input, output, prefix, exclude } = settings;
  const listings = new Listings();
  const root = projectRoot(start, listings);
  const mission = findGameRoot(output ?? start)?.folder;
  const top = root ?? home;
  const folders = [...new Set([top, input, mission].filter((each) => each !== undefined))].filter(isFolder);
  const extensions = [...SOURCE_EXTENSIONS, ...CONFIG_EXTENSIONS];
  const files = findFiles(folders, { extensions, exclude, lenient: true });
  const owners = new Map<string, string | undefined>();
  const isOwn = (path: string): boolean => {
    const folder = dirname(path);
    if (root === undefined && !owners.has(folder)) owners.set(folder, rootOf(folder, listings));
    return owners.get(folder) === undefined;
  };

  const nearby = upToWorkingFolder(start);
  const lists = nearby.flatMap((folder) => listings.child(folder, "CfgFunctions.hpp") ?? []);
  const starts = root === undefined ? [...nearby, home] : [mission, root, input];
  const built = output === undefined ? [] : [{ folder: output, prefix: stepsOf(gamePrefix(output, prefix)) }];
  return {
    folders,
    mounts: [
      ...starts.filter((folder) => folder !== undefined).map((folder) => ({ folder, prefix: [] })),
      ...built,
    ],
    sources: files.filter((path) => isSource(path) && !isTestFile(path) && isOwn(path)),
    configs: [
      ...new Set([
        ...files.filter((path) => isConfig(path) && isOwn(path)),
        ...(top === undefined ? lists : []),
      ]),
    ],
  };
}
