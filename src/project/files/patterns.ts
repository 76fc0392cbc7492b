import { readdirSync, type Dirent } from "node:fs";
import { join, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { UserFault } from "./fault";
import { isSkippedFolder } from "./find";
import { statusOf } from "./read";

/**
 * The files and folders that a pattern such as `*.sqf` stands for, since Windows' shells leave that to each
 * program. A path that exists as written stays. Throws a `UserFault` if nothing matches.
 */
export function expandPattern(given: string): string[] {
  if (!/[*?]/.test(given) || statusOf(given) !== undefined) return [given];
  const slashed = given.replaceAll("\\", "/");
  const cut = slashed.lastIndexOf("/", slashed.search(/[*?]/)) + 1;
  const base = slashed.slice(0, cut).replaceAll("/", sep);
  const pattern = slashed.slice(cut).replace(/\/+$/, "");
  // Only `*` and `?` are special: brackets are common in the names of missions.
  const matches = picomatch(pattern.replace(/[[\](){}!+@|]/g, "\\$&"), { nocase: true });
  const root = resolve(base);
  const depth = pattern.includes("**") ? Infinity : pattern.split("/").length;
  const found = entriesBelow(root, depth).filter((path) => matches(path));
  if (found.length === 0) throw new UserFault(`no file or folder matches ${given}`);
  return found.sort().map((path) => join(base, path));
}

/** Relative paths with forward slashes. `**` follows no link, which could lead round in a circle. */
function entriesBelow(folder: string, depth: number): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const { name } = entry;
    if (isSkippedFolder(name)) return [];
    const goesOn = depth > 1 && (entry.isDirectory() || (entry.isSymbolicLink() && depth < Infinity));
    const inner = goesOn ? entriesBelow(join(folder, name), depth - 1) : [];
    return [name, ...inner.map((path) => `${name}/${path}`)];
  });
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
