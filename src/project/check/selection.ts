import { resolve } from "node:path";
import { kindOfName, looksLikeConfig } from "../../config/kinds";
import { handWritten } from "../compilation/project-files";
import { findFiles } from "../files/find";
import { hasExtension, isAsl, isSource, SOURCE_EXTENSIONS } from "../files/paths";
import { readIfPossible } from "../files/read";
import { DATA_EXTENSIONS } from "../index/configs";
import type { Settings } from "../settings/settings";
import type { Surroundings } from "./surroundings";

/** Absolute paths. */
interface Selection {
  /** What is reported on. */
  readonly scripts: readonly string[];
  readonly configs: readonly string[];
  /** What is read only for what it defines. */
  readonly otherScripts: readonly string[];
  readonly otherConfigs: readonly string[];
}

/** What a build wrote is checked through its ASL, unless it is asked for by name or without that ASL. */
export function selectFiles(paths: readonly string[], around: Surroundings, settings: Settings): Selection {
  const found = findFiles(paths, {
    extensions: [...SOURCE_EXTENSIONS, ...DATA_EXTENSIONS],
    exclude: settings.exclude,
  });
  const named = new Set(paths.map((path) => resolve(path)));
  // In a project, a header that is not named is judged where it is included.
  const hasConfig = around.configs.some((path) => kindOfName(path) !== undefined);
  const isConfig = (path: string): boolean => {
    if (kindOfName(path) !== undefined) return true;
    if (isSource(path) || (hasConfig && !named.has(path))) return false;
    if (named.has(path) && [".ext", ".cpp"].some((ending) => hasExtension(path, ending))) return true;
    return looksLikeConfig(readIfPossible(path, settings.encoding)?.file.text ?? "");
  };
  const configs = new Set(found.filter(isConfig));
  const sourcesAmong = (all: readonly string[]): string[] =>
    all.some(isAsl) ? [...all.filter(isAsl), ...handWritten(all)] : [...all];
  const scripts = new Set([
    ...sourcesAmong(found.filter(isSource)),
    ...found.filter((path) => named.has(path) && !configs.has(path)),
  ]);
  return {
    scripts: [...scripts],
    configs: [...configs],
    otherScripts: sourcesAmong(around.sources).filter((path) => !scripts.has(path)),
    otherConfigs: around.configs.filter((path) => !configs.has(path)),
  };
}
