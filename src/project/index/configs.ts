import { FUNCTION_LIST, readRegistrations } from "../../config/check";
import type { CheckedConfig, Registration } from "../../config/checked";
import { kindOfName } from "../../config/kinds";
import type { SourceFile } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";

export const CONFIG_EXTENSIONS = [".ext", ".cpp", ".hpp", ".h"];
/** Those, and the endings of the other files that `isGameData` takes. */
export const DATA_EXTENSIONS = [...CONFIG_EXTENSIONS, ".sqm", "stringtable.xml"];

/** What checks across a project need from its configs. Plain data. */
export interface ConfigFacts {
  readonly functions: readonly Registration[];
  /** How the names start of functions that a missing header may register, in lower case. */
  readonly computedPrefixes: readonly string[];
  /** The paths of the files that they include. */
  readonly includes: readonly string[];
  /** Each config, `mission.sqm` and stringtable, and each header that none of them includes. */
  readonly files: readonly CheckedConfig[];
}

/** Whether a file may register functions: a main config, or a list of functions that may stand alone. */
export function isConfig(path: string): boolean {
  const kind = kindOfName(path);
  return kind === "mission" || kind === "addon" || FUNCTION_LIST.test(path);
}

/** Whether a check reads this file beside the scripts. */
export function isGameData(path: string): boolean {
  return kindOfName(path) !== undefined || FUNCTION_LIST.test(path);
}

/** What the configs register. Nothing is checked. */
export function readConfigs(files: readonly SourceFile[], options: CheckOptions): ConfigFacts {
  return gatherConfigs(files, (file) => readRegistrations(file, options));
}

/** A header is read alone only if no config includes it. */
export function gatherConfigs(
  all: readonly SourceFile[],
  read: (file: SourceFile) => CheckedConfig,
): ConfigFacts {
  const files: CheckedConfig[] = [];
  const includes = new Set<string>();
  const isMain = ({ path }: SourceFile): boolean => kindOfName(path) !== undefined;
  for (const file of [...all.filter(isMain), ...all.filter((each) => !isMain(each))]) {
    if (includes.has(file.path)) continue;
    const config = read(file);
    files.push(config);
    for (const path of config.includes) includes.add(path);
  }
  const tagsOf = ({ functions }: CheckedConfig): string[] =>
    functions.map(({ name }) => name.toLowerCase().replace(/_fnc_.*/, "_fnc_"));
  return {
    functions: files.flatMap(({ functions }) => functions),
    computedPrefixes: [...new Set(files.filter(({ isPartial }) => isPartial).flatMap(tagsOf))],
    includes: [...includes],
    files,
  };
}
