import type { Diagnostic } from "../source/diagnostic";
import type { NameUse } from "../sqf/analyze/facts";
import { NO_NAMES, type NameFacts } from "../sqf/analyze/name-facts";
import type { FileFacts } from "../sqf/check";
import type { DataKind } from "./kinds";
import type { RemoteLimit } from "./remote-limits";
import type { TextKey } from "./stringtable";

export interface ClassDefinition extends NameUse {
  /** In lower case: the classes around it, joined by `/`. */
  readonly scope: string;
}

/** An entry of `CfgFunctions`, with its script as the game sees it. */
export interface Registration extends NameUse {
  readonly script: string;
  readonly preInit: boolean;
  readonly postInit: boolean;
}

/** What a config, a `mission.sqm` or a stringtable holds, and what is wrong with it alone. Plain data. */
export interface CheckedConfig {
  readonly path: string;
  readonly kind: DataKind;
  readonly diagnostics: readonly Diagnostic[];
  /** A fault or a missing header hides some of it. */
  readonly isPartial: boolean;
  /** It includes a header that is not on disk, and which may well declare classes. */
  readonly lacksClasses: boolean;
  /** The classes that a condition may have switched off. */
  readonly conditionalClasses: readonly string[];
  /** The paths of the files that it includes. */
  readonly includes: readonly string[];
  readonly functions: readonly Registration[];
  readonly classes: readonly ClassDefinition[];
  readonly keys: readonly TextKey[];
  /** The variables that the editor gives to objects, groups and triggers. */
  readonly objects: readonly NameUse[];
  readonly remoteLimits: readonly RemoteLimit[];
  readonly names: NameFacts;
  /** One for each text that is SQF. */
  readonly facts: readonly FileFacts[];
}

export function emptyConfig(path: string, kind: DataKind): CheckedConfig {
  const lists = {
    diagnostics: [],
    conditionalClasses: [],
    includes: [],
    functions: [],
    classes: [],
    keys: [],
    objects: [],
    remoteLimits: [],
    facts: [],
  };
  return { path, kind, isPartial: false, lacksClasses: false, names: NO_NAMES, ...lists };
}
