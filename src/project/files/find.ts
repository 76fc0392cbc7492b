import { statSync, type Dirent } from "node:fs";
import { resolve, sep } from "node:path";
import { excluder, type Exclusion } from "./exclude";
import { fileFault, isMissing, UserFault } from "./fault";
import { displayPath, hasExtension, isWithin } from "./paths";
import { readFolder, realPathOf, statusOf } from "./read";

interface Search {
  /** In lower case, with the dot. Names match in any case. */
  readonly extensions: readonly string[];
  /** Unless false, folders inside folders are searched too. */
  readonly recursive?: boolean;
  readonly exclude?: readonly Exclusion[];
  /** Passes over a folder that cannot be read, which is otherwise a fault. */
  readonly lenient?: boolean;
}

const SKIPPED_FOLDERS = new Set([".git", ".hg", ".svn", ".hemttout", "node_modules"]);

export function isSkippedFolder(name: string): boolean {
  return SKIPPED_FOLDERS.has(name);
}

/** Editors keep locks and macOS keeps metadata under a source's own extension. */
function isSideFile(name: string): boolean {
  return name.startsWith(".#") || name.startsWith("._");
}

/**
 * The absolute paths, sorted, of the files in the given folders, and of the given files whatever their
 * extension. Throws a `UserFault` for a path that does not exist.
 */
export function findFiles(paths: readonly string[], search: Search): string[] {
  const found = new Set<string>();
  for (const given of paths) {
    const path = resolve(given);
    const isExcluded = excluder(search.exclude ?? [], path);
    if (namesFolder(path)) searchFolder(path, [realPathOf(path) ?? path], { ...search, isExcluded, found });
    else if (!isExcluded(path)) found.add(path);
  }
  return [...found].sort();
}

/** A script may have any ending, but the game's other formats would only give a flood of syntax errors. */
export function refuseOtherFormat(verb: string, path: string): void {
  if (/\.(ext|cpp|sqm|fsm|sqs|xml|json|pbo|sqfc)$/i.test(path) && !namesFolder(path))
    throw new UserFault(`cannot ${verb} ${displayPath(resolve(path))}: it is not SQF or ASL`);
}

/** Throws a `UserFault` if `path` names nothing. */
export function namesFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileFault("read", path, error);
  }
}

interface Walk extends Search {
  readonly isExcluded: (path: string) => boolean;
  readonly found: Set<string>;
}

/** @param trail the real paths of the folders that led here, `folder`'s own last */
function searchFolder(folder: string, trail: readonly string[], walk: Walk): void {
  for (const entry of entriesOf(folder, walk)) {
    const { name } = entry;
    const path = childOf(folder, name);
    const kind = entry.isSymbolicLink() ? statusOf(path) : entry;
    if (kind?.isFile()) {
      const wanted = walk.extensions.some((extension) => hasExtension(name, extension));
      if (wanted && !isSideFile(name) && !walk.isExcluded(path)) walk.found.add(path);
    } else if (kind?.isDirectory() && walk.recursive !== false) {
      if (isSkippedFolder(name) || walk.isExcluded(path)) continue;
      const real = kind === entry ? childOf(trail[trail.length - 1], name) : (realPathOf(path) ?? path);
      const loops = kind !== entry && trail.some((visited) => isWithin(real, visited));
      if (!loops) searchFolder(path, [...trail, real], walk);
    }
  }
}

function entriesOf(folder: string, { lenient }: Walk): Dirent[] {
  try {
    return readFolder(folder);
  } catch (error) {
    if (lenient || isMissing(error)) return [];
    throw fileFault("read", folder, error);
  }
}

function childOf(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}
