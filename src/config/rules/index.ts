import { duplicateEntry } from "./duplicate-entry";
import { missingControl } from "./missing-control";
import { missionParameter } from "./mission-parameter";
import { misspeltEntry } from "./misspelt-entry";
import type { ConfigRule } from "./rule";
import { undefinedParent } from "./undefined-parent";

export const CONFIG_RULES: readonly ConfigRule[] = [
  undefinedParent,
  duplicateEntry,
  misspeltEntry,
  missionParameter,
  missingControl,
];
