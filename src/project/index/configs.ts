import { basename } from "node:path";
import { hasErrors } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { readCfgFunctions } from "../../config/functions";
import type { NameUse } from "../../sqf/analyze/facts";
import type { PreprocessOptions } from "../../preprocess/options";
import { preprocess } from "../../preprocess/preprocess";

export const CONFIG_EXTENSIONS = [".ext", ".cpp", ".hpp", ".h"];

/** What checks across a project need from its configs. Plain data. */
export interface ConfigFacts {
  /** The entries of `CfgFunctions`, each with its script as the game sees it. */
  readonly functions: readonly (NameUse & {
    readonly script: string;
    readonly preInit: boolean;
    readonly postInit: boolean;
  })[];
  /** How the names start of functions that a missing header may register, in lower case. */
  readonly computedPrefixes: readonly string[];
  /** The paths of the files that they include. */
  readonly includes: readonly string[];
}

const MAIN_CONFIG = /^(description\.ext|config\.cpp)$/i;
const FUNCTION_LIST = /functions\.(hpp|h|cpp)$/i;
const UNEXPANDED_MACRO = /^\s*[A-Z_][A-Z_\d]*\(/m;

/** Whether `readConfigs` wants this file: a main config, or a list of functions that may stand alone. */
export function isConfig(path: string): boolean {
  return MAIN_CONFIG.test(basename(path)) || FUNCTION_LIST.test(path);
}

export function readConfigs(files: readonly SourceFile[], options: PreprocessOptions): ConfigFacts {
  const functions: ConfigFacts["functions"][number][] = [];
  const computedPrefixes = new Set<string>();
  const includes = new Set<string>();
  const isMain = ({ path }: SourceFile): boolean => MAIN_CONFIG.test(basename(path));
  for (const file of [...files.filter(isMain), ...files.filter((each) => !isMain(each))]) {
    if (includes.has(file.path)) continue;
    const config = preprocess(file, options);
    for (const { path } of config.includes) includes.add(path);
    const { text } = config.output;
    // A list that no config includes yet may be meant to stand inside `class CfgFunctions`.
    const opening = isMain(file) || /class\s+CfgFunctions/i.test(text) ? "" : "class CfgFunctions {";
    const isPartial = config.lacksHeader && (hasErrors(config.diagnostics) || UNEXPANDED_MACRO.test(text));
    for (const { name, file: script, start, end, preInit, postInit } of readCfgFunctions(opening + text)) {
      const { span } = config.originOf({ start: start - opening.length, end: end - opening.length });
      functions.push({ name, script, span, preInit, postInit });
      if (isPartial) computedPrefixes.add(name.toLowerCase().replace(/_fnc_.*/, "_fnc_"));
    }
  }
  return { functions, computedPrefixes: [...computedPrefixes], includes: [...includes] };
}
