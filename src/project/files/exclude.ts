import picomatch from "picomatch";
import { isAbsolute } from "node:path";
import { pathBelow } from "./paths";

/** A glob and the folder that it is relative to. */
export interface Exclusion {
  readonly glob: string;
  readonly folder: string;
}

/**
 * Tells whether a path is left out. As in `.gitignore`, a glob without a slash matches at any depth, and a
 * folder takes its content with it. A glob is also tried from `searched`, the folder that the user named.
 */
export function excluder(exclusions: readonly Exclusion[], searched: string): (path: string) => boolean {
  const tests = exclusions.map(({ glob, folder }) => {
    const local = isAbsolute(glob) ? pathBelow(folder, glob) : undefined;
    const plain = (local ?? glob).replaceAll("\\", "/").replace(/\/+$/, "");
    const pattern = plain.includes("/") ? plain.replace(/^\.?\//, "") : `**/${plain}`;
    const matches = picomatch([pattern, `${pattern}/**`], { dot: true, nocase: true });
    const matchesBelow = (base: string, path: string): boolean => matches(pathBelow(base, path) ?? "");
    return (path: string) => matchesBelow(folder, path) || matchesBelow(searched, path);
  });
  return (path) => tests.some((test) => test(path));
}
