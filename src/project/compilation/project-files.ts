import { basename } from "node:path";
import { recordFinder } from "../outputs/record";
import type { ProjectFiles } from "./compilation";
import type { Source } from "./unit";
import { hasExtension, isAsl, SOURCE_EXTENSIONS } from "../files/paths";
import { readSource } from "../files/read";

const CONFIG_NAMES = ["description.ext", "config.cpp"];

/** The endings to search for, to find what `readProjectFiles` takes. */
export const PROJECT_ENDINGS = [...SOURCE_EXTENSIONS, ...CONFIG_NAMES];

/** Sorts paths by their kind and reads them, passing over the SQF that a build wrote. */
export function readProjectFiles(
  paths: readonly string[],
  partial: boolean,
  read: (path: string) => Source = readSource,
): ProjectFiles {
  const configs = paths.filter((path) => CONFIG_NAMES.includes(basename(path).toLowerCase()));
  return {
    asl: paths.filter(isAsl).map((path) => read(path)),
    sqf: handWritten(paths).map((path) => read(path).file),
    configs: configs.map((path) => read(path).file),
    partial,
  };
}

/** The `.sqf` among `paths` that no record lists and that have no `.asl` of their name beside them. */
export function handWritten(paths: readonly string[]): string[] {
  const stemOf = (path: string): string => path.slice(0, -".asl".length).toLowerCase();
  const sqf = paths.filter((path) => hasExtension(path, ".sqf"));
  if (sqf.length === 0) return sqf;
  const compiled = new Set(paths.filter(isAsl).map(stemOf));
  const entriesOf = recordFinder();
  return sqf.filter((path) => !compiled.has(stemOf(path)) && entriesOf(path).length === 0);
}
