// Inside the program a file's path is absolute. It is made short only to be shown.
import { dirname, isAbsolute, relative, sep } from "node:path";
import { fileName, type Language } from "../../source/file";

/** The path below `folder`, with forward slashes: empty for the folder itself, nothing for one outside it. */
export function pathBelow(folder: string, path: string): string | undefined {
  if (path.startsWith(folder) && path[folder.length] === sep) return slashed(path.slice(folder.length + 1));
  // Two paths that are spelled in full and plainly differ need no `relative`, which is slow.
  const start = (each: string): string => each.slice(0, folder.length).toLowerCase();
  if (isPlain(folder) && isPlain(path) && start(folder) !== start(path)) return undefined;
  const below = relative(folder, path);
  return below === ".." || below.startsWith(`..${sep}`) || isAbsolute(below) ? undefined : slashed(below);
}

function isPlain(path: string): boolean {
  return isAbsolute(path) && !(sep === "/" ? /\/\.{0,2}(\/|$)/ : /\/|.\\\.{0,2}(\\|$)|^\\/).test(path);
}

export function isWithin(folder: string, path: string): boolean {
  return pathBelow(folder, path) !== undefined;
}

/** Relative to the working folder when it lies there. A name such as `<stdin>` stays as it is. */
export function displayPath(path: string): string {
  return isAbsolute(path) ? (pathBelow(process.cwd(), path) ?? path) || "." : path;
}

/** `folder`, then each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** `extension` is in lower case, with its dot. */
export function hasExtension(path: string, extension: string): boolean {
  return path.slice(-extension.length).toLowerCase() === extension;
}

export const SOURCE_EXTENSIONS = [".sqf", ".asl"];

export function isAsl(path: string): boolean {
  return hasExtension(path, ".asl");
}

/** With `.sqf` in place of `.asl`. Any other path stays as it is. */
export function asSqfPath(path: string): string {
  return path.replace(/\.asl$/i, ".sqf");
}

export function isSource(path: string): boolean {
  return SOURCE_EXTENSIONS.some((extension) => hasExtension(path, extension));
}

/** A header or a config is read as SQF. */
export function languageOfPath(path: string): Language {
  return isAsl(path) ? "asl" : "sqf";
}

export function isTestFile(path: string): boolean {
  return /\.test\.(asl|sqf)$/i.test(path);
}

function slashed(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** The same for two paths that Windows or macOS takes for one file. */
export function foldedPath(path: string): string {
  return path.normalize().toLowerCase();
}

/** The last part of a path as the game compares it, in lower case. */
export function fileNameKey(path: string): string {
  return fileName(path).toLowerCase();
}
