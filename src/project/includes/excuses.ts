import { basename, dirname, join, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import type { SourceFile } from "../../source/file";
import { isSkippedFolder } from "../files/find";
import { displayPath, foldedPath, foldersUpFrom, isAsl, isWithin, pathBelow } from "../files/paths";
import { isFile, isFolder, readIfPossible, statusOf } from "../files/read";
import { Listings, stepsOf } from "./listings";
import { HOME_FILES, MISSION_FILES, PROJECT_FILES } from "./mounts";

const TEMPLATE_WORDS = ["example", "sample", "template", "dist", "default", "in"];
/** How far below the project's root the parts of a mission are looked for. */
const SEARCH_DEPTH = 3;
/** Bounds the search in a folder that is no project, such as a user's home. */
const MOST_FOLDERS = 2000;

/** Why a checkout may lack the header that `from` includes by a relative path, if anything says that it may. */
export function excuseMissing(written: string, from: SourceFile): string | undefined {
  const includer = resolve(from.path);
  const wanted = resolve(dirname(includer), ...stepsOf(written));
  if (isGitIgnored(wanted) && !isGitIgnored(includer)) return "it is git-ignored";
  if (isInSubmodule(wanted)) return "it lies in a git submodule that is not checked out";
  if (isIgnoredElsewhere(wanted)) return "`.gitignore` lists a file of this name";
  const listings = new Listings();
  // What asl builds, it also puts in place itself.
  const model =
    templateOf(wanted, listings) ?? (isAsl(includer) ? undefined : partOf(wanted, includer, listings));
  return model && `${displayPath(model)} exists`;
}

/** Compiling the patterns is slow, and one `.gitignore` is asked about each missing file. */
let lastMatcher: { readonly patterns: string; readonly matcher: Ignore } | undefined;

function matcherOf(patterns: string): Ignore {
  if (lastMatcher?.patterns !== patterns) lastMatcher = { patterns, matcher: ignore().add(patterns) };
  return lastMatcher.matcher;
}

function isGitIgnored(path: string): boolean {
  for (const folder of foldersUpFrom(dirname(path))) {
    const patterns = readIfPossible(join(folder, ".gitignore"))?.file.text;
    const below = pathBelow(folder, path);
    if (patterns !== undefined && below && ignore.isPathValid(below)) {
      const { ignored, unignored } = matcherOf(patterns).test(below);
      if (ignored || unignored) return ignored;
    }
    if (statusOf(join(folder, ".git"))) break;
  }
  return false;
}

/** A build copies such a header, and the files that include it, to the place where it is ignored. */
function isIgnoredElsewhere(path: string): boolean {
  const folders = foldersUpFrom(dirname(path));
  const last = folders.findIndex((folder) => statusOf(join(folder, ".git")));
  const ending = `/${basename(path).toLowerCase()}`;
  return folders
    .slice(0, last < 0 ? undefined : last + 1)
    .flatMap((folder) => readIfPossible(join(folder, ".gitignore"))?.file.text.split("\n") ?? [])
    .some((line) => /^[^#!].*\*|^\*/.test(line) && line.trim().toLowerCase().endsWith(ending));
}

function isInSubmodule(path: string): boolean {
  return foldersUpFrom(dirname(path)).some((folder) => {
    const list = readIfPossible(join(folder, ".gitmodules"))?.file.text ?? "";
    const modules = [...list.matchAll(/^\s*path\s*=\s*(.*\S)/gm)].map(([, name]) => join(folder, name));
    return modules.some(
      (module) => isWithin(foldedPath(module), foldedPath(path)) && !statusOf(join(module, ".git")),
    );
  });
}

/** Such as `keys.hpp.example` or `keys.example.hpp` for `keys.hpp`. */
function templateOf(wanted: string, listings: Listings): string | undefined {
  const name = basename(wanted);
  const names = TEMPLATE_WORDS.flatMap((word) => [`${name}.${word}`, name.replace(/(?=\.\w+$)/, `.${word}`)]);
  return names.map((each) => listings.child(dirname(wanted), each)).find(Boolean);
}

/** The header in another part of a mission that a build puts together from several folders. */
function partOf(wanted: string, includer: string, listings: Listings): string | undefined {
  const holds = (folder: string, name: string): boolean => listings.child(folder, name) !== undefined;
  const holdsAny = (names: readonly string[]) => (folder: string) =>
    names.some((name) => holds(folder, name));
  const above = foldersUpFrom(dirname(includer));
  const root = above.find(holdsAny(PROJECT_FILES)) ?? process.cwd();
  if (!isWithin(root, includer)) return undefined;
  const home = above.find(holdsAny(HOME_FILES));
  const fileIn = (folders: readonly string[], steps: readonly string[]): string | undefined =>
    folders.map((folder) => listings.follow(folder, steps)).find((path) => path && isFile(path));

  if (home === undefined) {
    // The file is copied into a mission or an addon, at a depth that is not known, and the header may be too.
    const folders = foldersBelow(root, listings);
    const homes = folders.filter(holdsAny(HOME_FILES));
    if (homes.length === 0) return undefined;
    const steps = stepsOf(pathBelow(root, wanted) ?? basename(wanted));
    return (
      steps.map((_, first) => fileIn(homes, steps.slice(first))).find(Boolean) ??
      fileIn(folders, steps.slice(-1))
    );
  }
  // A mission that lacks one of its two files gets the rest from a folder that has that one.
  const [had, ...others] = MISSION_FILES.filter((name) => holds(home, name));
  const below = pathBelow(home, wanted);
  if (had === undefined || others.length > 0 || below === undefined) return undefined;
  const parts = foldersBelow(root, listings).filter(
    (folder) => holdsAny(MISSION_FILES)(folder) && !holds(folder, had),
  );
  return fileIn(parts, stepsOf(below));
}

function foldersBelow(root: string, listings: Listings): string[] {
  const all = [root];
  for (let depth = 0, first = 0; depth < SEARCH_DEPTH && all.length < MOST_FOLDERS; depth++) {
    const level = all.slice(first);
    first = all.length;
    for (const folder of level) {
      for (const name of listings.names(folder)) {
        if (!isSkippedFolder(name) && isFolder(join(folder, name))) all.push(join(folder, name));
      }
    }
  }
  return all;
}
